// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CYCLE_SPACE_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CYCLE_SPACE_HPP

#include <boost/graph/girth/detail/local/local.hpp>
#include <boost/graph/girth/detail/odd/odd.hpp>
#include <boost/graph/girth/detail/reduce/length_window.hpp>
#include <boost/graph/girth/detail/short_cycles/space/rooted_graph.hpp>
#include <boost/graph/girth/detail/solve/solve.hpp>

namespace boost
{
namespace girth_detail
{

// What a count or a list asks for, besides its options.
struct cycle_query
{
    cycle_anchor anchor;
    // Without one, the shortest cycles are wanted.
    bool has_limit = false;
    bool by_vertex = false;
};

// For each vertex of the caller's graph, the other end of every edge, whatever
// its length and direction.
template < class Length >
compact_graph< Length > chords_of(
    const edge_set< Length >& edges, work_pool& pool)
{
    compact_graph< Length > g = girth_detail::empty_rows(
        edges.vertex_count(), Length(0), Length(0), pool);
    girth_detail::fill_rows(g, pool,
        [&](auto add_arc)
        {
            for (const std::size_t i : pool.polled(edges.all.size()))
            {
                const auto& e = edges.all[i];
                add_arc(e.from, e.to, e.length);
                add_arc(e.to, e.from, e.length);
            }
        });
    return g;
}

// The cycles that a call asks for, in the form that counting and listing take.
// The searches see only the lightest edge between two vertices, and the others
// are put back from `edges`.
template < class Length >
class cycle_space
{
public:
    // Finds a shortest cycle first, which is cheap beside finding all. Without
    // a limit, that sets it. Uses up the list.
    cycle_space(edge_list< Length >& list, const settings& its_options,
        const cycle_query& query, search_state< Length >& state)
        : options(its_options)
        , anchor(query.anchor)
        , window(list, state)
        , knows_shortest(!options.chordless
              && !(options.has_kind() && anchor.has_vertex()))
        , m_pool(state.pool())
    {
        const Length limit = state.bound();
        state.set_range(window.infinity(), window.widened(limit));
        find_shortest(list, state);
        if (!state.has_cycle() || !keep_edges(list))
            return;
        is_empty = false;
        shortest = state.length();
        if (!options.has_kind() && Length(0) < shortest)
            fewest_edges
                = (std::max)(fewest_edges, state.best().vertices.size());
        if (query.has_limit)
            window.set_below(limit);
        else
            window.set_up_to(window.widened(shortest));
        m_has_limit = query.has_limit;

        core_graph< Length > core(
            girth_detail::build_rows(list, girth_detail::orientation_of(list),
                m_pool,
                query.has_limit || knows_shortest ? &window.reach() : nullptr),
            list.directed, m_pool, core_graph< Length >::trim::to_cycles);
        list.links = {};
        choose_roots(core, query.by_vertex, state);
        set_window(window);
    }

    void set_window(const length_window< Length >& wanted)
    {
        window = wanted;
        if (!graph.has_equal_lengths)
            return;
        most_edges = static_cast< vertex_id >(girth_detail::most_edges(
            Length(graph.forward.length(0)), graph.forward.vertex_count(),
            [&](const Length& sum)
            {
                return has_given_weights() ? !(window.reach() < sum)
                                           : window.admits(sum);
            }));
        if (most_edges % 2 == 1 && !graph.directed && is_bipartite())
            --most_edges;
    }

    void set_limit(const Length& longest)
    {
        length_window< Length > narrowed = window;
        narrowed.set_up_to(longest);
        set_window(narrowed);
    }

    // No cycle is longer.
    Length longest_cycle() const
    {
        return window.widened(girth_detail::times(m_longest_edge,
            static_cast< int >(graph.forward.vertex_count()) + 2));
    }

    // Whether the searches have anything to find.
    bool has_long_cycles() const
    {
        return !graph.roots.empty()
            && (!graph.has_equal_lengths
                || most_edges >= (graph.directed ? 2U : 3U));
    }

    // Whether a cycle's length follows from the number of its edges.
    bool has_plain_lengths() const
    {
        return graph.has_equal_lengths && !looks_up_edges && !anchor.has_edge();
    }

    bool heeds_marks() const { return options.odd || options.marked; }
    bool has_given_weights() const { return m_has_given_weights; }

    // Whether only cycles of the least length are wanted, and sums tell that.
    bool wants_only_shortest() const
    {
        return knows_shortest && !m_has_given_weights
            && (window.sums_round() ? graph.has_equal_lengths && !m_has_limit
                                    : !(shortest < window.reach()));
    }

    const settings& options;
    cycle_anchor anchor;
    Length anchor_weight {};
    length_window< Length > window;
    // Empty where the graph says it all.
    edge_set< Length > edges;
    // Only for chordless cycles.
    compact_graph< Length > chords;
    rooted_graph< Length > graph;
    // Without it, `shortest` is only a lower bound.
    bool knows_shortest;
    Length shortest {};
    Length least_positive_edge {};
    bool is_empty = true;
    bool looks_up_edges = false;
    // The rows have the marks of all edges that they stand for.
    bool prunes_by_marks = false;
    bool uses_orbits = false;
    // For a graph of equal lengths: the edges of any cycle, and of a wanted
    // one.
    std::size_t fewest_edges = 3;
    vertex_id most_edges = 0;

private:
    void find_shortest(
        edge_list< Length > list, search_state< Length >& state) const
    {
        if (heeds_marks())
            girth_detail::solve_odd(list, options, state);
        else if (anchor.has_vertex())
            girth_detail::solve_through(
                list, anchor, options.multigraph, state);
        else
            girth_detail::solve(list,
                girth_detail::choose_strategy(method::exact, 1, options, list),
                state);
    }

    // Returns false if the anchor's edge is not among them.
    bool keep_edges(const edge_list< Length >& list)
    {
        m_has_given_weights = !list.links.given.empty();
        m_longest_edge = least_positive_edge = list.longest;
        if (!knows_shortest || !(Length(0) < list.shortest))
            list.for_each(m_pool,
                [&](const edge_array< Length >& all, std::size_t i)
                {
                    if (Length(0) < all.length(i)
                        && all.length(i) < least_positive_edge)
                        least_positive_edge = all.length(i);
                });
        else
            least_positive_edge = list.shortest;

        if (options.multigraph || options.marked || options.chordless
            || m_has_given_weights)
            edges = edge_set< Length >(list, options.multigraph, m_pool);
        looks_up_edges
            = options.marked || m_has_given_weights || edges.has_parallel_links;
        prunes_by_marks
            = options.odd || (options.marked && !edges.has_mixed_marks);
        if (options.chordless)
            chords = girth_detail::chords_of(edges, m_pool);
        if (!looks_up_edges && !edges.has_loops && !options.chordless)
            edges = {};
        if (!anchor.has_edge())
            return true;
        const buffer< Length > weights
            = girth_detail::parallels_of(anchor, list, true, m_pool);
        if (anchor.edge.rank < weights.size())
            anchor_weight = weights[anchor.edge.rank];
        return anchor.edge.rank < weights.size();
    }

    void choose_roots(core_graph< Length >& core, bool by_vertex,
        const search_state< Length >& state)
    {
        // A walk home could otherwise pick up its marks in another block.
        if (prunes_by_marks && !core.directed)
            girth_detail::split_blocks(core.forward, m_pool);
        const vertex_id count = core.forward.vertex_count();
        buffer< vertex_id > sources;
        bool has_sources = anchor.has_vertex() || prunes_by_marks;
        for (vertex_id v = 0; anchor.has_vertex() && v < count; ++v)
            if (core.forward.origins[v] == anchor.tail)
                sources.push_back(v);
        if (!anchor.has_vertex() && prunes_by_marks)
        {
            attach_marks(core);
            sources = odd_sources< Length >(core, m_pool).vertices;
        }
        if (!anchor.has_vertex() && core.directed && count > 0)
            has_sources = reduce_sources(core, sources, has_sources);

        orbits alike;
        if (!prunes_by_marks && !anchor.has_vertex() && !by_vertex)
            alike = orbits(core.forward, state.symmetry);
        // Counting by orbits rules out faster ways, which small ones do not
        // repay.
        const std::size_t least_orbit = 8;
        uses_orbits = count > 0 && !state.symmetry.empty()
            && least_orbit * alike.leaders(count).size() <= count;
        if (!uses_orbits)
            alike = {};
        graph = rooted_graph< Length >(
            core, has_sources ? &sources : nullptr, alike, m_pool);
        if (prunes_by_marks)
            attach_marks(graph);
    }

    // In a directed graph, a few sources may do where searches go far.
    bool reduce_sources(const core_graph< Length >& core,
        buffer< vertex_id >& sources, bool has_sources) const
    {
        const compact_graph< Length >& g = core.forward;
        const buffer< vertex_id > sample { 0, g.vertex_count() / 3,
            g.vertex_count() / 3 * 2 };
        const Length& unreached = window.infinity();
        const buffer< Length > distances = girth_detail::distances_from(g,
            sample, girth_detail::half_up(window.reach()), unreached, m_pool);
        std::size_t steps = 0;
        for (vertex_id v = 0; v < g.vertex_count(); ++v)
            steps += distances[v] < unreached ? 1 + g.degree(v) : 0;
        const std::size_t steps_each = steps / sample.size();
        if (!girth_detail::dwarfs_a_pass(steps_each, g))
            return has_sources;
        if (!has_sources)
            sources = source_picker< Length >(
                g, true, source_order::changed, m_pool)
                          .sources;
        girth_detail::find_fewer_sources(core, sources, steps_each, m_pool);
        return has_sources || 2 * sources.size() < g.vertex_count();
    }

    void attach_marks(core_graph< Length >& core) const
    {
        for (compact_graph< Length >* g : { &core.forward, &core.turned })
        {
            g->marks.resize(options.marked ? g->arc_count() : 0);
            if (!g->marks.empty())
                girth_detail::for_each_arc(*g, m_pool,
                    [&](vertex_id v, arc_id arc)
                    {
                        const vertex_id here = g->origins[v];
                        const vertex_id there = g->origins[g->targets[arc]];
                        g->marks[arc]
                            = (g == &core.forward ? edges.between(here, there)
                                                  : edges.between(there, here))
                                  .first->choice.mark;
                    });
        }
    }

    bool is_bipartite() const
    {
        const std::vector< bool > bipartite
            = girth_detail::in_bipartite_component(graph.forward, m_pool);
        return std::find(bipartite.begin(), bipartite.end(), false)
            == bipartite.end();
    }

    work_pool& m_pool;
    bool m_has_limit = false;
    bool m_has_given_weights = false;
    Length m_longest_edge {};
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CYCLE_SPACE_HPP
