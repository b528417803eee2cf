// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CYCLE_FAMILIES_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CYCLE_FAMILIES_HPP

#include <boost/graph/girth/detail/basis/source_tree.hpp>

namespace boost
{
namespace girth_detail
{

// Vismara's families of the cycles through a source. A relevant cycle is two
// shortest paths, which meet in a link or in a vertex. Every choice among the
// tied paths gives a cycle that differs from the others by shorter ones, so all
// are relevant or none, and they can be counted without being listed.
template < class Length >
class cycle_families
{
public:
    struct family
    {
        // The paths lead to these two nodes, which one or two links join.
        node_id left;
        node_id right;
        dart from_left;
        dart from_right;
    };

    cycle_families(
        const cycle_span< Length >& span, const buffer< vertex_id >& ranks)
        : m_span(span)
        , m_tree(span, ranks)
    {
    }

    // Calls visit(family, length, marks) for those up to `reach` whose marks do
    // not cancel. Paths within `slack` of each other are tied.
    void run(vertex_id root, const Length& reach, const Length& slack,
        Length& beyond, step_counter& steps,
        function_ref< void(const family&, const Length&, mark_bits) > visit)
    {
        const compact_graph< Length >& g = m_span.rows;
        const auto offer = [&](const way& one, const way& other)
        {
            steps.add(1);
            const Length length = girth_detail::add(one.length, other.length);
            if (one.marks == other.marks
                || !m_tree.part_at_root(one.from, other.from))
                return;
            if (reach < length)
                beyond = (std::min)(beyond, length);
            else
                visit({ one.from, other.from, one.by, other.by }, length,
                    one.marks ^ other.marks);
        };
        m_ways.clear();
        m_closings.clear();
        m_ends.assign(1, { no_way, 1 });
        m_tree.run(root, reach, beyond, steps,
            [&](node_id from, arc_id arc, node_id to)
            {
                m_ends.resize(m_tree.size(), { no_way, 0 });
                way onward { girth_detail::add(
                                 m_tree[from].distance, g.length(arc)),
                    m_tree[from].marks ^ g.marks[arc], from, m_span.darts[arc],
                    to };
                if (from == to
                    || girth_detail::add(m_tree[to].distance, slack)
                        < onward.length)
                    return m_closings.push_back(onward);
                onward.next = std::exchange(m_ends[to].first_way,
                    static_cast< std::uint32_t >(m_ways.size()));
                m_ways.push_back(onward);
                m_ends[to].paths = girth_detail::add_up_to_greatest(
                    m_ends[to].paths, m_ends[from].paths);
            });
        for (const way& closing : m_closings)
            offer(closing,
                { m_tree[closing.next].distance, m_tree[closing.next].marks,
                    closing.next, no_dart, no_way });
        for (const way& one : m_ways)
            for (std::uint32_t other = one.next; other != no_way;
                 other = m_ways[other].next)
                offer(one, m_ways[other]);
    }

    std::uint64_t size(const family& cycles) const
    {
        const std::uint64_t count = girth_detail::multiply_counts(
            m_ends[cycles.left].paths, m_ends[cycles.right].paths);
        if (count == greatest_count)
            girth_detail::throw_count_overflow();
        return count;
    }

    // Calls visit(cycle of links) for each member, until that returns false.
    void for_each_member(
        const family& cycles, function_ref< bool(const buffer< dart >&) > visit)
    {
        m_left.clear();
        m_right.clear();
        lead_to_root(cycles.left, m_left);
        lead_to_root(cycles.right, m_right);
        do
        {
            m_member.clear();
            for (auto id = m_left.rbegin(); id != m_left.rend(); ++id)
                m_member.push_back(m_ways[*id].by);
            m_member.push_back(cycles.from_left);
            if (cycles.from_right != no_dart)
                m_member.push_back(cycles.from_right ^ 1);
            for (const std::uint32_t id : m_right)
                m_member.push_back(m_ways[id].by ^ 1);
        } while (visit(m_member)
            && (advance(cycles.right, m_right)
                || advance(cycles.left, m_left)));
    }

private:
    enum : std::uint32_t
    {
        no_way = ~std::uint32_t(0)
    };

    // The path to a node, and one more link.
    struct way
    {
        Length length;
        mark_bits marks;
        node_id from;
        dart by;
        // The next tied way to the same node. For a closing link, that node.
        std::uint32_t next;
    };

    struct end
    {
        std::uint32_t first_way;
        std::uint64_t paths;
    };

    void lead_to_root(node_id id, buffer< std::uint32_t >& path) const
    {
        for (; id != 0; id = m_ways[path.back()].from)
            path.push_back(m_ends[id].first_way);
    }

    // As an odometer does. Returns false when it is back at the first path.
    bool advance(node_id id, buffer< std::uint32_t >& path) const
    {
        while (!path.empty() && m_ways[path.back()].next == no_way)
            path.pop_back();
        const bool has_more = !path.empty();
        if (has_more)
        {
            path.back() = m_ways[path.back()].next;
            id = m_ways[path.back()].from;
        }
        lead_to_root(id, path);
        return has_more;
    }

    const cycle_span< Length >& m_span;
    source_tree< Length > m_tree;
    std::vector< way > m_ways;
    std::vector< way > m_closings;
    // By node.
    std::vector< end > m_ends;
    buffer< std::uint32_t > m_left;
    buffer< std::uint32_t > m_right;
    buffer< dart > m_member;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CYCLE_FAMILIES_HPP
