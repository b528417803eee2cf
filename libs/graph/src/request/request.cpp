// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "request/request.hpp"

#include "request/rows.hpp"

#include <boost/graph/girth/detail/support/counts.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <algorithm>
#include <array>
#include <numeric>

namespace girth_request
{

namespace
{

using boost::girth_detail::lowest_bit;

constexpr std::uint32_t most_tiny_vertices = 16;

// All but 1, largest first.
std::vector< std::uint32_t > divisors_of(std::uint32_t count)
{
    std::vector< std::uint32_t > divisors { count };
    for (std::uint32_t small = 2; small <= count / small; ++small)
        if (count % small == 0)
            divisors.insert(divisors.end(), { small, count / small });
    std::sort(divisors.rbegin(), divisors.rend());
    return divisors;
}

// Most small graphs have a triangle, and bit sets show it in a tenth of the
// time that a call of the library takes to set out. It is the one that the
// library would find: the lowest vertex first, then the lowest third and second
// ones.
bool find_triangle(const graph& g, answer& found)
{
    std::array< unsigned, most_tiny_vertices > later = {};
    std::array< std::array< std::uint32_t, most_tiny_vertices >,
        most_tiny_vertices >
        places; // NOLINT(*-member-init)
    std::uint32_t place = 0;
    for (const auto& [tail, head] : g.edges)
    {
        if (tail >= head || (later[tail] >> head & 1U) != 0)
            return false;
        later[tail] |= 1U << head;
        places[tail][head] = place++;
    }
    for (std::uint32_t a = 0; a < g.vertex_count; ++a)
    {
        unsigned thirds = 0;
        for (unsigned rest = later[a]; rest != 0; rest &= rest - 1)
            thirds |= later[lowest_bit(rest)] & later[a];
        if (thirds == 0)
            continue;
        const std::uint32_t c = lowest_bit(thirds);
        std::uint32_t b = a + 1;
        while ((later[a] >> b & later[b] >> c & 1U) == 0)
            ++b;
        cycle& triangle = found.shortest.emplace();
        triangle.vertices = { a, b, c };
        triangle.edges = { places[a][b], places[b][c], places[a][c] };
        found.lower_bound = triangle.length = std::int64_t(3);
        return true;
    }
    return false;
}

bool is_tiny_girth(const question& asked, const graph& g)
{
    const auto* const lengths
        = std::get_if< std::vector< std::int64_t > >(&g.lengths);
    return g.vertex_count <= most_tiny_vertices && !g.directed
        && lengths != nullptr && lengths->empty() && g.images.empty()
        && asked.one_cycle && !asked.has_kind() && !asked.has_anchor()
        && !asked.below && asked.prune && asked.k > 0
        && asked.statistics == nullptr && asked.on_ranks == nullptr;
}

} // namespace

rows::rows(const graph& g)
    : m_graph(g)
    , m_starts(std::size_t(g.vertex_count) + 1, 0)
{
    std::uint32_t last_tail = 0;
    bool is_by_tail = true;
    for (const auto& [tail, head] : g.edges)
    {
        ++m_starts[tail + 1];
        is_by_tail &= std::exchange(last_tail, tail) <= tail;
    }
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    if (is_by_tail)
        return;
    auto next = m_starts;
    m_order.resize(g.edges.size());
    for (std::uint32_t place = 0; place < g.edges.size(); ++place)
        m_order[next[g.edges[place].first]++] = place;
}

std::vector< std::uint32_t > rows::guess_symmetry(
    const likeness& are_alike) const
{
    constexpr std::size_t samples = 16;
    const std::size_t stride = m_graph.edges.size() / samples + 1;
    const std::vector< std::uint32_t >& order = m_graph.block_order;
    std::vector< std::uint32_t > places(order.size());
    for (std::uint32_t place = 0; place < order.size(); ++place)
        places[order[place]] = place;
    // Takes each vertex to the next of its block, and the last to the first.
    const auto shift = [&](std::uint32_t v, std::uint32_t size)
    {
        const std::uint32_t next = (order.empty() ? v : places[v]) + 1;
        const std::uint32_t place = next % size == 0 ? next - size : next;
        return order.empty() ? place : order[place];
    };
    std::size_t steps = 0;
    const auto has_like
        = [&](std::uint32_t edge, std::uint32_t tail, std::uint32_t head)
    {
        for (const auto other :
            boost::make_iterator_range(out_edges(tail, *this)))
        {
            ++steps;
            if (target(other, *this) == head
                && are_alike(edge, std::uint32_t(other)))
                return true;
        }
        return false;
    };
    // Each sample goes round its orbit, since a grid fails only at its border.
    // A limit on the steps keeps long rows from making that quadratic.
    const auto survives = [&](std::uint32_t size)
    {
        for (std::size_t edge = stride / 2; edge < m_graph.edges.size();
             edge += stride)
        {
            auto [tail, head] = m_graph.edges[edge];
            steps = 0;
            for (std::uint32_t turn = 1; turn < size && steps < stride; ++turn)
            {
                tail = shift(tail, size);
                head = shift(head, size);
                if (!has_like(edge, tail, head)
                    && (m_graph.directed || !has_like(edge, head, tail)))
                    return false;
            }
        }
        return true;
    };
    const auto sizes = divisors_of(m_graph.vertex_count);
    const auto size = std::find_if(sizes.begin(), sizes.end(), survives);
    std::vector< std::uint32_t > images(
        size == sizes.end() ? 0 : m_graph.vertex_count);
    for (std::uint32_t v = 0; v < images.size(); ++v)
        images[v] = shift(v, *size);
    return images;
}

const char* name_of(boost::girth_phase phase)
{
    switch (phase)
    {
    case boost::girth_phase::clusters:
        return "clusters";
    case boost::girth_phase::lower_bound:
        return "lower bound";
    case boost::girth_phase::local_search:
        return "local girths";
    case boost::girth_phase::short_cycles:
        return "short cycles";
    default:
        return "exact search";
    }
}

void ask(const graph& g, const question& asked, sink& listener, answer& found)
{
    if (!is_tiny_girth(asked, g) || listener.should_stop()
        || !find_triangle(g, found) || asked.local_girths || asked.wants_many())
        g.its_search(g, asked, listener, found);
}

} // namespace girth_request
