// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Calls the library. It is compiled once for each BOOST_GRAPH_REQUEST_LENGTH.

#include "request/request.hpp"
#include "request/rows.hpp"

#include <boost/graph/approximate_girth.hpp>
#include <boost/graph/exact_girth.hpp>
#include <boost/graph/girth/tbb.hpp>
#include <boost/graph/girth_bounds.hpp>
#include <boost/graph/local_girth.hpp>
#include <boost/graph/minimum_cycle_basis.hpp>
#include <boost/graph/short_cycles.hpp>
#include <boost/graph/shortest_odd_cycle.hpp>

#include <algorithm>
#include <map>

namespace girth_request
{

namespace
{

namespace detail = boost::girth_detail;
using length = BOOST_GRAPH_REQUEST_LENGTH;
using edge = rows::edge_descriptor;
using result = boost::girth_result< rows, length >;
using listed_cycle = boost::short_cycle< rows, length >;
// One type for every receiver, so that each list is compiled once.
using cycle_taker = detail::function_ref< bool(const listed_cycle&) >;

// A property map on an array. If that is empty, every value is 1.
template < class Key, class Value >
struct array_map
{
    using key_type = Key;
    using value_type = Value;
    using reference = Value;
    using category = boost::readable_property_map_tag;

    array_map() = default;
    explicit array_map(const std::vector< Value >& array)
        : values(array.empty() ? nullptr : array.data())
    {
    }

    friend Value get(const array_map& map, Key key)
    {
        return map.values != nullptr ? map.values[std::uint32_t(key)]
                                     : Value(1);
    }

    const Value* values = nullptr;
};

// Above the length of every cycle, and not above the library's infinity.
length beyond_cycles(const std::vector< length >& lengths)
{
    if (detail::has_greatest< length >::value)
        return detail::greatest< length >();
    length total(1);
    for (const length& x : lengths)
        total += x < 0 ? -x : x;
    return total;
}

extended_number if_finite(const length& x, const length& infinity)
{
    return x < infinity
        ? extended_number(std::in_place, std::in_place_type< length >, x)
        : std::nullopt;
}

struct watcher : boost::default_girth_visitor
{
    void finish_cluster(std::uint32_t center,
        const boost::girth_cluster_summary& cluster, const rows& g) const
    {
        if (statistics != nullptr)
            statistics->finish_cluster(center, cluster, g);
    }

    void finish_search(
        std::uint32_t start, std::size_t steps, const rows& g) const
    {
        if (statistics != nullptr)
            statistics->finish_search(start, steps, g);
    }

    void report_progress(
        const boost::girth_progress< length >& now, const rows& /*g*/) const
    {
        listener->report(
            { now.phase, now.done, now.total, if_finite(now.length, *infinity),
                if_finite(now.lower_bound, *infinity) });
    }

    sink* listener = nullptr;
    const boost::girth_statistics_visitor* statistics = nullptr;
    const length* infinity = nullptr;
};

// Numbers the local girths as they come. A stop leaves some unwritten.
struct local_girth_map
{
    using key_type = std::uint32_t;
    using value_type = length;
    using reference = void;
    using category = boost::writable_property_map_tag;

    friend void put(const local_girth_map& map, key_type v, const length& girth)
    {
        const std::uint32_t next = map.numbers->size();
        map.by_vertex[v] = map.numbers->try_emplace(girth, next).first->second;
    }

    std::map< length, std::uint32_t >* numbers;
    std::uint32_t* by_vertex;
};

// One type of options serves every question, so the library is compiled once.
using library_options
    = decltype(boost::girth_options()
                   .below(length())
                   .visitor(watcher())
                   .vertex_index_map(
                       boost::typed_identity_property_map< std::uint32_t >())
                   .marks(array_map< edge, std::uint64_t >())
                   .symmetry(array_map< std::uint32_t, std::uint32_t >()));

class library_call
{
public:
    library_call(
        const graph& g, const question& asked, sink& listener, answer& found)
        : m_graph(g)
        , m_asked(asked)
        , m_listener(listener)
        , m_answer(found)
    {
        set_options();
    }

    void run()
    try
    {
        if (m_asked.one_cycle && !m_answer.shortest)
            find_one_cycle();
        if (m_asked.local_girths)
            find_local_girths();
        if (m_asked.wants_many())
            find_many();
    }
    catch (const boost::negative_edge&)
    {
        if (!m_asked.negative_weights)
            throw;
        find_negative_cycle();
    }

private:
    auto& values() { return detail::options_access::values(m_options); }

    void set_options()
    {
        auto& set = values();
        if (m_asked.on_ranks != nullptr)
            set.executor
                = detail::options_access::values(*m_asked.on_ranks).executor;
        else if (m_asked.threads > 1)
            set.executor = boost::girth_tbb_executor(m_asked.threads);
        set.seed = m_asked.seed;
        set.prune = m_asked.prune;
        set.multigraph = m_asked.multigraph;
        set.ignore_direction = !m_graph.directed;
        set.negative_weights = m_asked.negative_weights;
        set.chordless = m_asked.chordless;
        set.odd = m_asked.kind == cycle_kind::odd;
        set.marked = m_asked.kind == cycle_kind::marked;
        set.marks = decltype(set.marks)(m_graph.marks);
        set.stop_when = [this]
        { return m_stopped = m_stopped || m_listener.should_stop(); };
        set.visitor = { {}, &m_listener, m_asked.statistics, &m_infinity };
        set.images = decltype(set.images)(m_graph.images);
        if (!m_graph.images.empty())
            set.symmetry = detail::symmetry_claim::certain;
        if (m_asked.below)
            set.below = std::get< length >(*m_asked.below);
    }

    // The library's check costs more than it saves on a small graph or a ring.
    bool symmetry_may_pay(bool for_one_cycle) const
    {
        const std::size_t fewest_edges = for_one_cycle ? 1000 : 50;
        return m_graph.edges.size() >= fewest_edges
            && m_graph.edges.size() > m_graph.vertex_count && !m_asked.list
            && !m_asked.has_anchor()
            && (for_one_cycle || !m_asked.is_of_basis());
    }

    // One guess serves all the outputs.
    void set_symmetry(bool for_one_cycle)
    {
        if (!m_asked.guess_symmetry || !m_graph.images.empty())
            return;
        values().symmetry = detail::symmetry_claim::none;
        if (!symmetry_may_pay(for_one_cycle))
            return;
        if (!m_guess)
            m_guess = m_rows.guess_symmetry(
                [&](std::uint32_t a, std::uint32_t b)
                {
                    return get(m_weights, edge(a)) == get(m_weights, edge(b))
                        && (!values().marked
                            || m_graph.marks[a] == m_graph.marks[b]);
                });
        const std::vector< std::uint32_t >& images = *m_guess;
        // A torus, unlike a code, is shifted along its own edges, and its girth
        // costs less than the check.
        const auto is_shift = [&](const auto& ends)
        {
            return images[ends.first] == ends.second
                || images[ends.second] == ends.first;
        };
        if (images.empty()
            || (for_one_cycle
                && std::any_of(
                    m_graph.edges.begin(), m_graph.edges.end(), is_shift)))
            return;
        values().images.values = images.data();
        values().symmetry = detail::symmetry_claim::guessed;
    }

    result shortest_cycle() const
    {
        if (m_asked.through_edge)
            return boost::shortest_cycle_through(
                m_rows, edge(*m_asked.through_edge), m_weights, m_options);
        if (m_asked.through_vertex)
            return boost::shortest_cycle_through(
                m_rows, *m_asked.through_vertex, m_weights, m_options);
        if (m_asked.has_kind())
            return boost::shortest_odd_cycle(m_rows, m_weights, m_options);
        if (m_asked.how == method::exact)
            return boost::exact_girth(m_rows, m_weights, m_options);
        if (m_asked.how == method::bounds)
            return boost::girth_bounds(m_rows, m_weights, m_asked.k, m_options);
        return boost::approximate_girth(
            m_rows, m_weights, m_asked.k, m_options);
    }

    // A basis, and the relevant cycles, start with a shortest cycle of all.
    void find_one_cycle()
    {
        set_symmetry(true);
        if (m_asked.chordless || (m_asked.has_kind() && m_asked.has_anchor()))
            return find_first_of_list();
        result found = shortest_cycle();
        m_answer.complete = found.is_exact() || !m_stopped;
        m_answer.may_be_negative = found.lower_bound < 0;
        if (found.has_cycle() || !found.is_exact())
            m_answer.lower_bound = found.lower_bound;
        if (found.has_cycle())
            translate(std::move(found), m_answer.shortest.emplace());
    }

    // For the kinds that have no search for their shortest cycle.
    void find_first_of_list()
    {
        // Unless a cycle is under the limit, the list without one may be slow.
        if (m_asked.below && list([](const listed_cycle&) { return false; }))
        {
            m_answer.lower_bound = m_asked.below;
            return;
        }
        const auto limit = std::exchange(values().below, {});
        const bool has_none = list(
            [&](const listed_cycle& first)
            {
                m_answer.lower_bound
                    = translate(first, m_answer.shortest.emplace()).length;
                // A helper's stop might reach the others before the cycle does.
                return m_asked.only_helps;
            });
        values().below = limit;
        m_answer.complete = has_none || m_answer.shortest;
        if (!m_answer.complete)
            m_answer.lower_bound = length(0);
        m_answer.may_be_negative
            = !m_answer.complete && m_asked.negative_weights;
    }

    void find_local_girths()
    {
        set_symmetry(false);
        std::map< length, std::uint32_t > numbers;
        auto& by_vertex = m_answer.local_girth_of;
        by_vertex.assign(m_graph.vertex_count, answer::unfinished);
        m_answer.complete = boost::local_girths(m_rows,
            local_girth_map { &numbers, by_vertex.data() }, m_weights,
            m_options);
        std::vector< std::uint32_t > places(numbers.size());
        for (const auto& [girth, its_number] : numbers)
        {
            places[its_number] = std::uint32_t(m_answer.local_girths.size());
            m_answer.local_girths.push_back(if_finite(girth, m_infinity));
        }
        for (std::uint32_t& place : by_vertex)
            if (place != answer::unfinished)
                place = places[place];
    }

    void find_many()
    {
        m_listener.start_many();
        set_symmetry(false);
        if (m_asked.below_infinity)
            values().below = m_infinity;
        if (m_asked.list || m_asked.kind == cycle_kind::basis)
        {
            cycle found;
            m_answer.complete = list(
                [&](const listed_cycle& next)
                {
                    return m_asked.list
                        ? m_listener.take(translate(next, found))
                        : tally(next);
                });
            return;
        }
        const auto counts = count();
        m_answer.counts.assign(counts.begin(), counts.end());
        m_answer.complete = counts.complete;
        if (!counts.complete)
            m_answer.cycles_through.clear();
    }

    // The library has no count for a basis, but lists it by rising length.
    bool tally(const listed_cycle& next)
    {
        auto& counts = m_answer.counts;
        if (counts.empty() || counts.back().first != number(next.length))
            counts.emplace_back(next.length, 0);
        ++counts.back().second;
        return true;
    }

    boost::cycle_counts< length > count()
    {
        if (m_asked.kind == cycle_kind::relevant)
            return boost::count_relevant_cycles(m_rows, m_weights, m_options);
        if (m_asked.through_edge)
            return boost::count_short_cycles_through(
                m_rows, edge(*m_asked.through_edge), m_weights, m_options);
        if (m_asked.through_vertex)
            return boost::count_short_cycles_through(
                m_rows, *m_asked.through_vertex, m_weights, m_options);
        if (!m_asked.by_vertex)
            return boost::count_short_cycles(m_rows, m_weights, m_options);
        m_answer.cycles_through.resize(m_graph.vertex_count);
        return boost::count_short_cycles(
            m_rows, m_weights, m_answer.cycles_through.data(), m_options);
    }

    // Returns whether `take` has had all the cycles.
    bool list(cycle_taker take)
    {
        if (m_asked.kind == cycle_kind::basis)
        {
            const auto basis
                = boost::minimum_cycle_basis(m_rows, m_weights, m_options);
            if (basis.complete)
                m_answer.total_length = basis.total_length;
            return std::all_of(basis.begin(), basis.end(), take)
                && basis.complete;
        }
        if (m_asked.kind == cycle_kind::relevant)
            return boost::relevant_cycles(m_rows, take, m_weights, m_options);
        if (m_asked.through_edge)
            return boost::short_cycles_through(m_rows,
                edge(*m_asked.through_edge), take, m_weights, m_options);
        if (m_asked.through_vertex)
            return boost::short_cycles_through(
                m_rows, *m_asked.through_vertex, take, m_weights, m_options);
        return boost::short_cycles(m_rows, take, m_weights, m_options);
    }

    template < class Found >
    const cycle& translate(Found&& found, cycle& to) const
    {
        to.length = found.length;
        to.edges.resize(found.edges.size());
        std::transform(found.edges.begin(), found.edges.end(), to.edges.begin(),
            [](edge e) { return std::uint32_t(e); });
        to.vertices = std::forward< Found >(found).vertices;
        if (m_asked.through_vertex.value_or(to.vertices[0]) != to.vertices[0])
        {
            // The anchor is stored the other way: b a x y becomes a b y x.
            std::swap(to.vertices[0], to.vertices[1]);
            std::reverse(to.vertices.begin() + 2, to.vertices.end());
            std::reverse(to.edges.begin() + 1, to.edges.end());
        }
        return to;
    }

    // Alone, unstopped and of any kind, so that the cycle is sure to be found.
    void find_negative_cycle()
    {
        static_cast< detail::settings& >(values()) = {};
        values().negative_weights = true;
        // A loop may be the only negative cycle, and a marked one counts.
        values().multigraph
            = m_asked.multigraph || m_asked.kind == cycle_kind::marked;
        const result found = boost::exact_girth(m_rows, m_weights, m_options);
        cycle& negative = m_answer.negative_cycle.emplace(
            cycle { found.vertices, {}, found.length });
        for (const edge e : found.edges)
            negative.edges.push_back(std::uint32_t(e));
    }

    const graph& m_graph;
    const question& m_asked;
    sink& m_listener;
    answer& m_answer;
    const rows m_rows { m_graph };
    const std::vector< length >& m_lengths
        = std::get< std::vector< length > >(m_graph.lengths);
    const array_map< edge, length > m_weights { m_lengths };
    const length m_infinity = beyond_cycles(m_lengths);
    std::optional< std::vector< std::uint32_t > > m_guess;
    library_options m_options;
    bool m_stopped = false;
};

} // namespace

template < class Length >
void search(
    const graph& g, const question& asked, sink& listener, answer& found)
{
    library_call(g, asked, listener, found).run();
}

template decltype(search< length >) search< length >;

} // namespace girth_request
