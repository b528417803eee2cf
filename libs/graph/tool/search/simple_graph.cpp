// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "search/simple_graph.hpp"

#include <algorithm>
#include <numeric>

namespace girth_tool
{

namespace
{

struct row_entry
{
    std::uint32_t target;
    std::uint32_t origin;

    bool operator<(const row_entry& other) const
    {
        return target != other.target ? target < other.target
                                      : origin < other.origin;
    }
};

bool runs_both_ways(edge_kind kind)
{
    return kind == edge_kind::undirected || kind == edge_kind::symmetric;
}
bool pairs_with_reverse(edge_kind kind)
{
    return kind == edge_kind::arc || kind == edge_kind::symmetric;
}

template < class Function >
void for_each_arc(const input_graph& input, bool directed, Function function)
{
    for (std::uint32_t edge = 0; edge < input.edges.size(); ++edge)
    {
        const auto [a, b] = input.edges[edge];
        if (!directed)
            function(std::min(a, b), row_entry { std::max(a, b), edge });
        else
        {
            function(a, row_entry { b, edge });
            if (a != b && runs_both_ways(input.kinds[edge]))
                function(b, row_entry { a, edge });
        }
    }
}

// Decides which of the edges between one pair of vertices stay.
class bundle_filter
{
public:
    bundle_filter(
        const input_graph& input, simple_graph& graph, bool multigraph)
        : m_input(input)
        , m_graph(graph)
        , m_multigraph(multigraph)
    {
    }

    void add(std::uint32_t source, row_entry* first, row_entry* last)
    {
        const auto count = std::size_t(last - first);
        const bool loop = source == first->target;
        if (loop && !m_multigraph)
        {
            m_graph.loops_dropped += count;
            return;
        }
        const auto shorter = [&](const row_entry& a, const row_entry& b)
        {
            return !m_input.lengths.empty()
                && m_input.lengths[a.origin] < m_input.lengths[b.origin];
        };
        const std::size_t before = m_graph.edges.size();
        if (!m_multigraph && count > 1 && !m_graph.directed
            && !is_one_edge_both_ways(first, last))
            ++m_graph.pairs_dropped;
        if (!m_multigraph || count == 1)
            keep(source, *std::min_element(first, last, shorter));
        else
        {
            std::stable_sort(first, last,
                [&](const row_entry& a, const row_entry& b) {
                    return mark(a) != mark(b) ? mark(a) < mark(b)
                                              : shorter(a, b);
                });
            // An arc and a reverse with another mark are not one edge.
            for (row_entry* end = first; first != last; first = end)
            {
                while (end != last && mark(*end) == mark(*first))
                    ++end;
                keep_parallel(source, first, end, !loop && !m_graph.directed);
            }
        }
        m_graph.repeats_dropped += count - (m_graph.edges.size() - before);
    }

private:
    std::uint64_t mark(const row_entry& entry) const
    {
        return m_input.marks.empty() ? 0 : m_input.marks[entry.origin];
    }

    bool is_one_edge_both_ways(
        const row_entry* first, const row_entry* last) const
    {
        const std::uint32_t a = first[0].origin;
        const std::uint32_t b = first[1].origin;
        return last - first == 2 && pairs_with_reverse(m_input.kinds[a])
            && pairs_with_reverse(m_input.kinds[b])
            && m_input.edges[a].source != m_input.edges[b].source;
    }

    // The n-th shortest arc and the n-th shortest reverse arc are one edge.
    void keep_parallel(std::uint32_t source, const row_entry* first,
        const row_entry* last, bool merge)
    {
        std::size_t arcs[2] = {};
        std::size_t rows[2] = {};
        for (; first != last; ++first)
        {
            const int way
                = m_input.edges[first->origin].source == source ? 0 : 1;
            const edge_kind kind = m_input.kinds[first->origin];
            rows[way] += merge && kind == edge_kind::row ? 1 : 0;
            if (!merge || !pairs_with_reverse(kind)
                || ++arcs[way] > arcs[1 - way])
                keep(source, *first);
        }
        m_graph.reverse_rows += std::min(rows[0], rows[1]);
    }

    void keep(std::uint32_t source, const row_entry& entry)
    {
        m_graph.edges.emplace_back(source, entry.target);
        m_graph.origins.push_back(entry.origin);
    }

    const input_graph& m_input;
    simple_graph& m_graph;
    bool m_multigraph;
};

} // namespace

simple_graph::simple_graph(
    const input_graph& input, bool follow_arcs, bool multigraph)
    : directed(follow_arcs)
{
    // A counting sort by source, which leaves each row's end in `ends`.
    std::vector< std::uint32_t > ends(std::size_t(input.names.size()) + 1);
    for_each_arc(input, directed,
        [&](std::uint32_t source, row_entry) { ++ends[source + 1]; });
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    std::vector< row_entry > entries(ends.back());
    for_each_arc(input, directed,
        [&](std::uint32_t source, row_entry entry)
        { entries[ends[source]++] = entry; });
    edges_doubled = entries.size() - input.edges.size();

    edges.reserve(entries.size());
    origins.reserve(entries.size());
    bundle_filter filter(input, *this, multigraph);
    row_entry* first = entries.data();
    for (std::uint32_t source = 0; source < input.names.size(); ++source)
    {
        row_entry* const row_end = entries.data() + ends[source];
        std::sort(first, row_end);
        while (first != row_end)
        {
            row_entry* last = first + 1;
            while (last != row_end && last->target == first->target)
                ++last;
            filter.add(source, first, last);
            first = last;
        }
    }
}

} // namespace girth_tool
