// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_LIST_CYCLES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_LIST_CYCLES_HPP

#include <boost/graph/girth/detail/short_cycles/walk/edge_choices.hpp>

namespace boost
{
namespace girth_detail
{

// Hands the cycles of a space to the calling thread, root by root. Workers
// gather them in payloads of bounded size. A root whose cycles do not fit is
// left to the calling thread, which delivers each as it finds it: there are so
// many that the delivery takes most of the time anyway.
template < class Length >
class cycle_lister
{
public:
    cycle_lister(const cycle_space< Length >& space,
        search_state< Length >& state, cycle_sink< Length > visit)
        : m_space(space)
        , m_state(state)
        , m_visit(visit)
        , m_walkers(state.pool())
        , m_choices(space, false)
        , m_steps(state.pool())
    {
    }

    void run()
    {
        m_choices.visit_bundles(m_steps, m_visit);
        const std::size_t size
            = m_space.has_long_cycles() ? m_space.graph.roots.size() : 0;
        batch_runner< Length > batches(
            m_state, girth_phase::short_cycles, size);
        batches.most_chunks = batches.usual_chunks;
        batches.collect(
            [&](std::size_t index, std::size_t worker, trial< Length >& attempt,
                payload< Length >& out)
            {
                this->gather(m_space.graph.roots[index].vertex, worker,
                    attempt.steps(), out);
            },
            [&](const payload< Length >& in) { this->deliver(in); });
    }

private:
    // A cycle is its size and its vertices. A size of 0 and a root stand for
    // all the cycles of that root.
    void gather(vertex_id root, std::size_t worker, step_counter& steps,
        payload< Length >& out)
    {
        const std::size_t most_numbers = 1 << 12;
        const std::size_t numbers = out.numbers.size();
        const std::size_t lengths = out.lengths.size();
        const auto append
            = [&](const measured_cycle< Length >& found, vertex_id /*in orbit*/)
        {
            out.numbers.push_back(found.vertices.size());
            out.numbers.insert(out.numbers.end(), found.vertices.begin(),
                found.vertices.end());
            out.lengths.insert(
                out.lengths.end(), found.lengths.begin(), found.lengths.end());
            return out.numbers.size() < most_numbers;
        };
        if (m_walkers.get(worker, m_space).run(root, 1, steps, append))
            return;
        out.lengths.resize(lengths);
        out.numbers.resize(numbers);
        out.numbers.insert(out.numbers.end(), { 0, root });
    }

    void deliver(const payload< Length >& in)
    {
        // After a stop, a worker's search may be in disorder.
        m_state.pool().poll();
        const auto expand = [this](const measured_cycle< Length >& found,
                                vertex_id /*in orbit*/)
        {
            m_choices.expand(found, m_steps, m_visit);
            return true;
        };
        auto length = in.lengths.begin();
        for (auto number = in.numbers.begin(); number != in.numbers.end();)
        {
            const auto size = static_cast< std::size_t >(*number++);
            if (size == 0)
            {
                m_walkers.get(0, m_space)
                    .run(static_cast< vertex_id >(*number++), 1, m_steps,
                        expand);
                continue;
            }
            m_cycle.vertices.assign(number, number + size);
            m_cycle.lengths.assign(length, length + size);
            number += size;
            length += size;
            expand(m_cycle, 1);
        }
    }

    const cycle_space< Length >& m_space;
    search_state< Length >& m_state;
    cycle_sink< Length > m_visit;
    per_worker< cycle_walker< Length > > m_walkers;
    edge_choices< Length > m_choices;
    measured_cycle< Length > m_cycle;
    step_counter m_steps;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_LIST_CYCLES_HPP
