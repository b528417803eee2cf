// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_SCALED_SEARCH_HPP
#define BOOST_GRAPH_TOOL_SCALED_SEARCH_HPP

#include "search/anchor.hpp"
#include "search/local_girth_record.hpp"
#include "search/scaled_graph.hpp"
#include "search/search.hpp"
#include "search/search_watch.hpp"

#include <algorithm>

#include <boost/graph/approximate_girth.hpp>
#include <boost/graph/exact_girth.hpp>
#include <boost/graph/girth/statistics.hpp>
#include <boost/graph/girth/tbb.hpp>
#include <boost/graph/girth_bounds.hpp>
#include <boost/graph/local_girth.hpp>
#include <boost/graph/short_cycles.hpp>
#include <boost/graph/shortest_odd_cycle.hpp>

namespace girth_tool
{

// Calls the library with lengths of one integer type. Which calls it makes
// never depends on a stop, since every rank has to make the same.
template < class Length >
class scaled_search
{
public:
    explicit scaled_search(const search_task& task)
        : m_task(task)
        , m_wanted(task.options)
        , m_watch(task)
        , m_graph(task)
    {
        if (m_wanted.statistics)
            m_answer.statistics.emplace();
        if (m_wanted.next)
            m_edge = find_anchor_edge(task);
        else if (m_wanted.through)
            m_vertex = find_anchor_vertex(task);
    }

    answer run()
    {
        // Such a vertex has no edge.
        if (m_wanted.through && !m_edge && !m_vertex)
            m_answer.complete = true;
        else
            search();
        m_answer.stopped = m_watch.has_stopped();
        return std::move(m_answer);
    }

private:
    using result = boost::girth_result< csr_graph, Length >;

    struct watcher : boost::default_girth_visitor
    {
        explicit watcher(scaled_search* watched)
            : search(watched)
        {
        }

        void finish_cluster(std::uint32_t center,
            const boost::girth_cluster_summary& cluster,
            const csr_graph& g) const
        {
            if (search->m_answer.statistics)
                search->m_answer.statistics->finish_cluster(center, cluster, g);
        }

        void finish_search(
            std::uint32_t source, std::size_t steps, const csr_graph& g) const
        {
            if (search->m_answer.statistics)
                search->m_answer.statistics->finish_search(source, steps, g);
        }

        void report_progress(const boost::girth_progress< Length >& progress,
            const csr_graph&) const
        {
            search->m_watch.report({ progress.phase, progress.done,
                progress.total, search->m_graph.to_text(progress.length),
                search->m_graph.to_text(progress.lower_bound) });
        }

        scaled_search* search;
    };

    void search()
    {
        const bool has_limit = m_wanted.below || m_wanted.below_infinity;
        Length limit = m_graph.limit();
        if (!m_wanted.list || !has_limit)
        {
            const result shortest = find_one_cycle();
            record(shortest);
            if (!has_limit && shortest.has_cycle())
                limit = shortest.length + 1U;
        }
        if (m_wanted.histogram || m_wanted.per_vertex)
            find_local_girths();
        if (m_wanted.wants_many())
            m_watch.expect(boost::girth_phase::short_cycles);
        if (m_wanted.count)
            record(count_cycles(limit));
        if (m_wanted.list)
            m_answer.complete = list_cycles(limit);
    }

    boost::girth_options plain_options()
    {
        auto options
            = m_task.on_ranks ? *m_task.on_ranks : boost::girth_options();
        options.seed(m_wanted.seed)
            .prune(m_wanted.prune)
            .multigraph(m_wanted.multigraph)
            .ignore_direction(!m_wanted.directed)
            .stop_when([this] { return m_watch.should_stop(); });
        if (!m_task.on_ranks && m_wanted.threads > 1 && !m_task.is_small())
            options.executor(boost::girth_tbb_executor(m_wanted.threads));
        return options;
    }

    auto options_below(const Length& limit)
    {
        return plain_options().below(limit).visitor(watcher(this));
    }

    auto library_options()
    {
        if constexpr (std::is_integral_v< Length >)
            if (!m_wanted.below)
                return plain_options().visitor(watcher(this));
        return options_below(m_graph.limit());
    }

    result find_one_cycle()
    {
        const csr_graph& g = m_graph.rows();
        const auto weight = m_graph.weights();
        const auto options = library_options();
        if (m_edge)
            return boost::shortest_cycle_through(
                g, m_graph.edge(m_edge->edge), weight, options);
        if (m_vertex)
            return boost::shortest_cycle_through(g, *m_vertex, weight, options);
        if (m_wanted.kind == cycle_kind::odd)
            return boost::shortest_odd_cycle(g, weight, options);
        if (m_wanted.kind == cycle_kind::marked)
            return boost::shortest_odd_cycle(
                g, weight, m_graph.marks(), options);
        if (m_wanted.method == search_method::exact)
            return boost::exact_girth(g, weight, options);
        if (m_wanted.method == search_method::approximate)
            return boost::approximate_girth(g, weight, m_wanted.k, options);
        return boost::girth_bounds(g, weight, m_wanted.k, options);
    }

    void find_local_girths()
    {
        local_girth_record< Length > girths(m_task.input.names, m_graph);
        boost::local_girths(
            m_graph.rows(), girths.map(), m_graph.weights(), library_options());
        girths.tabulate(m_answer);
    }

    boost::cycle_counts< Length > count_cycles(const Length& limit)
    {
        const csr_graph& g = m_graph.rows();
        const auto weight = m_graph.weights();
        const auto options = options_below(limit);
        if (m_edge)
            return boost::count_short_cycles_through(
                g, m_graph.edge(m_edge->edge), weight, options);
        if (m_vertex)
            return boost::count_short_cycles_through(
                g, *m_vertex, weight, options);
        if (!m_wanted.per_vertex)
            return boost::count_short_cycles(g, weight, options);
        m_answer.cycles_through.resize(num_vertices(g));
        return boost::count_short_cycles(
            g, weight, m_answer.cycles_through.data(), options);
    }

    bool list_cycles(const Length& limit)
    {
        std::vector< std::uint32_t > vertices;
        Length length = m_graph.infinity();
        length_text text;
        const auto hand_over
            = [&](const boost::short_cycle< csr_graph, Length >& found)
        {
            if (m_task.listener == nullptr)
                return;
            if (found.length != length)
                text = m_graph.to_text(length = found.length);
            vertices = found.vertices;
            start_at_through(vertices);
            m_watch.make_way_for_output();
            m_task.listener->take(*text, vertices);
        };
        const csr_graph& g = m_graph.rows();
        const auto weight = m_graph.weights();
        const auto options = options_below(limit);
        if (m_edge)
            return boost::short_cycles_through(
                g, m_graph.edge(m_edge->edge), hand_over, weight, options);
        if (m_vertex)
            return boost::short_cycles_through(
                g, *m_vertex, hand_over, weight, options);
        return boost::short_cycles(g, hand_over, weight, options);
    }

    bool is_turned() const { return m_edge && m_edge->is_turned; }

    // From b, a, x, y to a, b, y, x.
    void start_at_through(std::vector< std::uint32_t >& cycle) const
    {
        if (!is_turned() || cycle.empty())
            return;
        std::swap(cycle[0], cycle[1]);
        std::reverse(cycle.begin() + 2, cycle.end());
    }

    void record(const result& found)
    {
        if (found.has_cycle())
            m_answer.length = m_graph.to_text(found.length);
        m_answer.lower_bound = m_graph.to_text(found.lower_bound);
        m_answer.cycle = found.vertices;
        start_at_through(m_answer.cycle);
        for (const csr_edge& edge : found.edges)
            m_answer.cycle_edges.push_back(m_graph.index(edge));
    }

    void record(const boost::cycle_counts< Length >& counts)
    {
        m_answer.complete = counts.complete;
        for (const auto& [length, cycles] : counts)
            m_answer.counts.push_back({ *m_graph.to_text(length), cycles });
    }

    const search_task& m_task;
    const search_options& m_wanted;
    search_watch m_watch;
    scaled_graph< Length > m_graph;
    std::optional< anchor_edge > m_edge;
    std::optional< std::uint32_t > m_vertex;
    answer m_answer;
};

} // namespace girth_tool

#endif
