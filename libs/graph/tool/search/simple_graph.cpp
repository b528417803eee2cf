// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "search/search.hpp"

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <map>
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
    std::uint32_t edge = 0;
    if (!directed)
        for (const auto [a, b] : input.edges)
            function(std::min(a, b), row_entry { std::max(a, b), edge++ });
    else
        for (const auto [a, b] : input.edges)
        {
            function(a, row_entry { b, edge });
            if (a != b && runs_both_ways(input.kinds[edge]))
                function(b, row_entry { a, edge });
            ++edge;
        }
}

// Decides which of the edges between one pair of vertices stay.
struct bundle_filter
{
    const input_graph& input;
    simple_graph& graph;
    bool multigraph;
    std::uint32_t source = 0; // of the row in hand
    std::size_t kept = 0;

    // In place, since no more edges are kept than were read.
    void run()
    {
        auto& edges = graph.edges;
        std::vector< row_entry > row;
        for (std::size_t next = 0; next < edges.size(); row.clear())
        {
            source = edges[next].first;
            for (; next < edges.size() && edges[next].first == source; ++next)
                row.push_back({ edges[next].second, graph.origins[next] });
            std::sort(row.begin(), row.end());
            for (std::size_t first = 0, last = 0; first < row.size();
                 first = last)
            {
                while (
                    last < row.size() && row[last].target == row[first].target)
                    ++last;
                add(row.data() + first, row.data() + last);
            }
        }
        edges.resize(kept);
        graph.origins.resize(kept);
    }

    void add(row_entry* first, row_entry* last)
    {
        const auto count = std::size_t(last - first);
        const bool loop = source == first->target;
        if (loop && !multigraph)
        {
            graph.merged.loops_dropped += count;
            graph.merged.negative_loops_dropped += std::count_if(first, last,
                [&](const row_entry& entry)
                { return input.lengths.is_negative(entry.origin); });
            return;
        }
        const auto shorter = [&](const row_entry& a, const row_entry& b)
        { return is_shorter(input, a.origin, b.origin); };
        const std::size_t before = kept;
        if (!multigraph && count > 1 && !graph.directed
            && !is_one_edge_both_ways(first, last))
            ++graph.merged.pairs_dropped;
        if (!multigraph || count == 1)
            keep(*std::min_element(first, last, shorter));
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
                keep_parallel(first, end, !loop && !graph.directed);
            }
        }
        graph.merged.repeats_dropped += count - (kept - before);
    }

    std::uint64_t mark(const row_entry& entry) const
    {
        return graph.kind == cycle_kind::marked ? input.marks[entry.origin] : 0;
    }

    bool is_one_edge_both_ways(
        const row_entry* first, const row_entry* last) const
    {
        const std::uint32_t a = first[0].origin;
        const std::uint32_t b = first[1].origin;
        return last - first == 2 && pairs_with_reverse(input.kinds[a])
            && pairs_with_reverse(input.kinds[b])
            && input.edges[a].source != input.edges[b].source;
    }

    // The n-th shortest arc and the n-th shortest reverse arc are one edge.
    void keep_parallel(
        const row_entry* first, const row_entry* last, bool merge)
    {
        std::size_t arcs[2] = {};
        std::size_t rows[2] = {};
        for (; first != last; ++first)
        {
            const int way = input.edges[first->origin].source == source ? 0 : 1;
            const edge_kind kind = input.kinds[first->origin];
            rows[way] += merge && kind == edge_kind::row ? 1 : 0;
            if (!merge || !pairs_with_reverse(kind)
                || ++arcs[way] > arcs[1 - way])
                keep(*first);
        }
        graph.merged.reverse_rows += std::min(rows[0], rows[1]);
    }

    void keep(const row_entry& entry)
    {
        graph.edges[kept] = { source, entry.target };
        graph.origins[kept++] = entry.origin;
    }
};

// A counting sort, which keeps the file's order within each row.
void sort_by_source(const input_graph& input, simple_graph& graph)
{
    constexpr std::size_t without_allocation = 32;
    boost::container::small_vector< std::uint32_t, without_allocation > next(
        std::size_t(graph.vertex_count) + 1, 0);
    for_each_arc(input, graph.directed,
        [&](std::uint32_t source, row_entry) { ++next[source + 1]; });
    std::partial_sum(next.begin(), next.end(), next.begin());
    graph.edges.resize(next.back());
    graph.origins.resize(next.back());
    for_each_arc(input, graph.directed,
        [&](std::uint32_t source, row_entry entry)
        {
            const std::uint32_t place = next[source]++;
            graph.edges[place] = { source, entry.target };
            graph.origins[place] = entry.origin;
        });
}

// Whether the rows are sorted, and hold no loop and no repeat.
bool is_plain(const simple_graph& graph)
{
    std::uint64_t last = 0;
    for (const auto& [source, target] : graph.edges)
    {
        const std::uint64_t ends = std::uint64_t(source) << 32U | target;
        if (source == target || std::exchange(last, ends) >= ends)
            return false;
    }
    return true;
}

// A shift within blocks is to follow the numbers in labels such as v12 and c3,
// whose vertices are in the order of their first use. Empty for other labels.
std::vector< std::uint32_t > order_of_labels(const vertex_names& names)
{
    constexpr std::size_t most_prefixes = 2;
    constexpr std::uint32_t unused = UINT32_MAX;
    if (names.texts().size() != names.size())
        return {};
    // For each prefix, the vertex of each number.
    std::map< std::string_view, std::vector< std::uint32_t > > sides;
    for (std::uint32_t vertex = 0; vertex < names.size(); ++vertex)
    {
        const std::string_view label = names.texts()[vertex];
        const std::size_t digits = label.find_last_not_of("0123456789") + 1;
        const auto number = to_unsigned(label.substr(digits));
        auto& side = sides[label.substr(0, digits)];
        if (!number || *number > names.size() || sides.size() > most_prefixes)
            return {};
        side.resize(std::max< std::size_t >(side.size(), *number + 1), unused);
        if (std::exchange(side[*number], vertex) != unused)
            return {};
    }
    std::vector< std::uint32_t > order;
    for (const auto& [prefix, side] : sides)
        std::remove_copy(
            side.begin(), side.end(), std::back_inserter(order), unused);
    return order;
}

} // namespace

bool is_shorter(const input_graph& input, std::uint32_t a, std::uint32_t b)
{
    const edge_lengths& lengths = input.lengths;
    if (lengths.empty() || lengths.is_negative(a) != lengths.is_negative(b))
        return lengths.is_negative(a);
    return lengths.is_negative(a) ? lengths[b] < lengths[a]
                                  : lengths[a] < lengths[b];
}

void simple_graph::assign(
    const input_graph& input, const search_options& options)
{
    vertex_count = input.names.size();
    directed = options.directed;
    kind = options.kind == cycle_kind::any && !input.marks.empty()
        ? cycle_kind::marked
        : options.kind;
    merged = {};

    sort_by_source(input, *this);
    merged.edges_doubled = edges.size() - input.edges.size();
    // The library merges marked edges itself, where their marks are equal.
    const bool multigraph = options.multigraph || kind == cycle_kind::marked;
    if (!is_plain(*this))
        bundle_filter { input, *this, multigraph }.run();

    marks.resize(kind == cycle_kind::marked ? edges.size() : 0);
    for (std::size_t edge = 0; edge < marks.size(); ++edge)
        marks[edge] = input.marks[origins[edge]];
    block_order = order_of_labels(input.names);
}

} // namespace girth_tool
