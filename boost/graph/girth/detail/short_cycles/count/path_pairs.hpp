// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_PATH_PAIRS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_PATH_PAIRS_HPP

#include <boost/graph/girth/detail/short_cycles/space/rooted_graph.hpp>

namespace boost
{
namespace girth_detail
{

// Counts cycles of a sparse undirected graph by their halves: two paths from
// different neighbours of the root that share only their ends. That takes a few
// steps for each cycle, where a search walks its whole second half.
class path_pairs
{
public:
    // The halves of longer cycles would fill their signatures.
    static constexpr std::size_t longest_cycle = 32;

    path_pairs(const hop_rows& rows, std::size_t most_edges)
        : m_rows(rows)
        , m_most_edges(most_edges)
        , m_lists(rows.vertex_count())
        , m_on_path(rows.vertex_count(), 0)
    {
    }

    // The cycles through the root and later vertices: by their vertices in its
    // orbit, and then by their edges.
    std::vector< std::vector< std::uint64_t > > counts;

    // Gives up, and returns false, where a search would do better: if the root
    // has many neighbours or paths, or most paths that meet have met before.
    bool run(vertex_id root, vertex_id orbit_size, step_counter& steps)
    {
        m_orbit_end = root + orbit_size;
        const arc_id first = m_rows.begin(root);
        arc_id last = first;
        while (last < m_rows.end(root) && root < m_rows.target(last))
            ++last;
        if (last - first > (m_rows.vertex_count() - root) / (last - first + 1))
            return false;
        start(root);
        for (arc_id arc = first; arc < last; ++arc)
        {
            const std::size_t branch = m_size;
            // The later branch has the longer half.
            const std::size_t edges
                = (m_most_edges + (arc > first ? 1 : 0)) / 2;
            if (!spread(m_rows.target(arc), edges, steps)
                || (arc > first && !pair_with_earlier(branch, steps)))
                return false;
            if (arc + 1 < last)
                add_to_earlier(branch);
        }
        return true;
    }

private:
    // A place in m_paths. The first is the root's.
    using path_id = std::uint32_t;

    // Two bits for each vertex between the root and a path's end. Paths that
    // cross share one in each word.
    struct signature
    {
        // By multiplicative hashing.
        static signature of(vertex_id v)
        {
            return { std::uint64_t(1) << (v * 0x9E3779B1U >> 26),
                std::uint64_t(1) << (v * 0x85EBCA6BU >> 26) };
        }

        bool meets(const signature& other) const
        {
            return ((first & other.first) != 0)
                & ((second & other.second) != 0);
        }

        signature operator|(const signature& other) const
        {
            return { first | other.first, second | other.second };
        }

        std::uint64_t first;
        std::uint64_t second;
    };

    struct path
    {
        signature inner;
        vertex_id end;
        path_id parent;
        // The vertex before the end.
        vertex_id back;
        std::uint16_t edges;
        // Of the inner vertices.
        std::uint16_t in_orbit;
    };

    struct list
    {
        std::uint32_t start;
        std::uint32_t size;
    };

    void start(vertex_id root)
    {
        for (std::size_t id = 0; id < m_listed; ++id)
            m_lists[m_paths[id].end].size = 0;
        m_copied = 0;
        m_listed = m_size = 0;
        make_room(1);
        m_paths[m_size++] = { {}, root, 0, root, 0, 0 };
        counts.resize(m_orbit_end - root > 1 ? m_most_edges + 1 : 2);
        for (std::vector< std::uint64_t >& by_edges : counts)
            by_edges.assign(m_most_edges + 1, 0);
        m_credit = 0;
    }

    void make_room(std::size_t more)
    {
        if (m_paths.size() < m_size + more)
            m_paths.resize(2 * (m_size + more));
    }

    std::size_t in_orbit_up_to_end(const path& half) const
    {
        return half.in_orbit + (half.end < m_orbit_end ? 1U : 0U);
    }

    bool passes(path_id id, vertex_id v) const
    {
        while (id != 0 && m_paths[id].end != v)
            id = m_paths[id].parent;
        return id != 0;
    }

    bool spread(vertex_id branch, std::size_t edges, step_counter& steps)
    {
        // This bounds the memory. A root that stands for many may take more.
        const std::size_t most_paths = std::size_t(1)
            << (m_orbit_end - m_paths[0].end > 1 ? 22 : 17);
        const vertex_id root = m_paths[0].end;
        auto id = static_cast< path_id >(m_size);
        make_room(1);
        m_paths[m_size++] = { {}, branch, 0, root, 1, 0 };
        for (; id < m_size && m_paths[id].edges < edges; ++id)
        {
            const path from = m_paths[id];
            const arc_id first = m_rows.begin(from.end);
            const arc_id last = m_rows.end(from.end);
            if (m_size + (last - first) > most_paths)
                return false;
            make_room(last - first);
            const signature inner = from.inner | signature::of(from.end);
            // Only a vertex before the last two can be met again.
            const signature earlier = m_paths[from.parent].inner;

            const auto edges_on = static_cast< std::uint16_t >(from.edges + 1);
            const auto in_orbit
                = static_cast< std::uint16_t >(in_orbit_up_to_end(from));
            path* out = m_paths.data() + m_size;
            for (arc_id arc = first; arc < last && root < m_rows.target(arc);
                 ++arc)
            {
                const vertex_id w = m_rows.target(arc);
                *out = { inner, w, id, from.end, edges_on, in_orbit };
                if (!earlier.meets(signature::of(w)) || !passes(from.parent, w))
                    out += w == from.back ? 0 : 1;
            }
            m_size = static_cast< std::size_t >(out - m_paths.data());
            steps.add(1 + (last - first));
        }
        return true;
    }

    bool pair_with_earlier(std::size_t branch, step_counter& steps)
    {
        steps.add(m_size - branch);
        m_credit += tries_for_a_find * std::int64_t(m_size - branch);
        for (std::size_t id = branch; id < m_size; ++id)
            if (m_lists[m_paths[id].end].size != 0)
            {
                pair_with_earlier(m_paths[id], steps);
                if (m_credit < 0)
                    return false;
            }
        return true;
    }

    void pair_with_earlier(const path& half, step_counter& steps)
    {

        std::size_t found = 0;
        bool is_marked = false;
        std::vector< std::uint64_t >* const by_orbit
            = &counts[1 + in_orbit_up_to_end(half)];
        const list others = m_lists[half.end];
        for (std::size_t i = others.start; i < others.start + others.size; ++i)
        {
            const path& other = m_copies[i];
            if (other.edges > half.edges || other.edges + 1 < half.edges
                || other.back == half.back)
                continue;
            if (half.inner.meets(other.inner))
            {
                if (!is_marked)
                    mark(half, 1);
                is_marked = true;
                if (meets_marks(other))
                    continue;
            }
            ++by_orbit[other.in_orbit][half.edges + other.edges];
            ++found;
        }
        if (is_marked)
            mark(half, 0);
        steps.add(others.size);
        m_credit += tries_for_a_find * std::int64_t(found)
            - std::int64_t(others.size);
    }

    void mark(const path& half, std::uint8_t value)
    {
        for (path_id id = half.parent; id != 0; id = m_paths[id].parent)
            m_on_path[m_paths[id].end] = value;
    }

    bool meets_marks(const path& half) const
    {
        path_id id = half.parent;
        while (id != 0 && m_on_path[m_paths[id].end] == 0)
            id = m_paths[id].parent;
        return id != 0;
    }

    // The longer halves of odd cycles are needed no more.
    void add_to_earlier(std::size_t branch)
    {
        const std::uint32_t first_room = 2;
        for (; branch < m_size && 2 * m_paths[branch].edges <= m_most_edges;
             ++branch)
        {
            list own = m_lists[m_paths[branch].end];
            const std::size_t needed
                = std::size_t(m_copied) + 2 * own.size + first_room;
            if (m_copies.size() < needed)
                m_copies.resize(2 * needed);
            // Without a branch, since this is as likely as not.
            const std::uint32_t is_new = own.size == 0 ? ~0U : 0U;
            own.start = (m_copied & is_new) | (own.start & ~is_new);
            m_copied += first_room & is_new;
            // A full list moves to the end, with room for as many more.
            if ((own.size >= first_room) & ((own.size & (own.size - 1)) == 0))
            {
                std::copy_n(
                    &m_copies[own.start], own.size, &m_copies[m_copied]);
                own.start = std::exchange(m_copied, m_copied + 2 * own.size);
            }
            m_copies[own.start + own.size++] = m_paths[branch];
            m_lists[m_paths[branch].end] = own;
        }
        m_listed = m_size = branch;
    }

    // What a path or a cycle would cost a search.
    static constexpr std::int64_t tries_for_a_find = 6;

    hop_rows m_rows;
    std::size_t m_most_edges;
    // The first m_size are in use, and the first m_listed are in lists.
    buffer< path > m_paths;
    std::size_t m_size = 0;
    std::size_t m_listed = 0;
    // The paths of earlier branches again, those with one end together.
    buffer< path > m_copies;
    std::uint32_t m_copied = 0;
    std::vector< list > m_lists;

    buffer< std::uint8_t > m_on_path;
    vertex_id m_orbit_end = 0;
    std::int64_t m_credit = 0;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_PATH_PAIRS_HPP
