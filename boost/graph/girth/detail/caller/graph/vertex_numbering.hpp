// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_VERTEX_NUMBERING_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_VERTEX_NUMBERING_HPP

#include <boost/config.hpp>
#include <boost/container_hash/hash.hpp>
#include <boost/graph/girth/detail/caller/graph/requirements.hpp>
#include <boost/graph/girth/detail/support/fingerprint.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <functional>
#include <iterator>
#include <map>
#include <string>
#include <type_traits>
#include <unordered_map>

namespace boost
{
namespace girth_detail
{

template < class T >
using std_hashes = decltype(std::hash< T >()(std::declval< const T& >()));

template < class T >
using boost_hashes = decltype(hash_value(std::declval< const T& >()));

template < class T >
using orders
    = decltype(std::declval< const T& >() < std::declval< const T& >());

// Numbers descriptors in the order in which it first sees them.
template < class Vertex >
class order_of_sight
{
    static constexpr bool has_hash = compiles< std_hashes, Vertex >::value
        || compiles< boost_hashes, Vertex >::value;
    static_assert(has_hash || compiles< orders, Vertex >::value,
        "The vertices cannot be told apart: pass vertex_index_map(), or give "
        "their descriptor a hash or an operator<.");

public:
    std::size_t operator()(const Vertex& v) const
    {
        const auto seen = m_seen.find(v);
        return (seen != m_seen.end() ? seen
                                     : m_seen.emplace(v, m_seen.size()).first)
            ->second;
    }

private:
    using hash = std::conditional_t< compiles< std_hashes, Vertex >::value,
        std::hash< Vertex >, boost::hash< Vertex > >;

    mutable std::conditional_t< has_hash,
        std::unordered_map< Vertex, std::size_t, hash >,
        std::map< Vertex, std::size_t > >
        m_seen;
};

template < class Graph >
using is_its_own_key
    = bool_constant< std::is_integral< vertex_t< Graph > >::value
        || std::is_pointer< vertex_t< Graph > >::value >;

// These return a function from a vertex to an integer of its own, its key.
template < class Graph, class IndexMap,
    std::enable_if_t< !std::is_same< IndexMap, no_map >::value, int > = 0 >
auto vertex_key(
    const Graph& /*g*/, const IndexMap& index, preference< 2 > /*first*/)
{
    return [index](const vertex_t< Graph >& v) { return get(index, v); };
}

// A list-based graph's interior index is passed over: it is often unset or
// stale, and its pointers serve as well.
template < class Graph,
    std::enable_if_t< is_its_own_key< Graph >::value, int > = 0 >
auto vertex_key(const Graph& /*g*/, no_map /*index*/, preference< 2 > /*first*/)
{
    return [](vertex_t< Graph > v) { return std::uint64_t(v); };
}

template < class Graph,
    std::enable_if_t< !is_its_own_key< Graph >::value, int > = 0,
    class = decltype(get(vertex_index, std::declval< const Graph& >())) >
auto vertex_key(const Graph& g, no_map /*index*/, preference< 1 > /*second*/)
{
    return girth_detail::vertex_key(g, get(vertex_index, g), preference< 2 >());
}

template < class Graph >
auto vertex_key(const Graph& /*g*/, no_map /*index*/, preference< 0 > /*last*/)
{
    return order_of_sight< vertex_t< Graph > >();
}

// The vertices in the order of vertices(g), numbered from 0. num_vertices is
// not to be trusted: a filtered graph counts the hidden ones.
template < class Graph, class IndexMap >
class vertex_numbering
{
public:
    vertex_numbering(const Graph& g, const IndexMap& index)
        : m_key(girth_detail::vertex_key(g, index, preference< 2 >()))
    {
    }

    void assign(const Graph& g, work_pool& pool)
    {
        step_counter steps(pool);
        const auto all = vertices(g);
        m_listed.reserve(
            static_cast< std::size_t >(std::distance(all.first, all.second)));
        for (auto v = all.first; v != all.second; ++v)
        {
            steps.add(1);
            m_listed.push_back(*v);
        }
        if (m_listed.size() > max_vertices)
            girth_detail::fail(fault::length_error,
                { "girth: the graph has 2^31 vertices or more" });
        index_keys(pool);
    }

    vertex_id size() const { return static_cast< vertex_id >(m_listed.size()); }
    const vertex_t< Graph >& operator[](vertex_id id) const
    {
        return m_listed[id];
    }

    vertex_id id_of(const vertex_t< Graph >& v) const
    {
        std::uint64_t id = key_of(v);
        if (!m_is_identity)
        {
            const std::uint64_t slot = slot_of(id);
            id = slot < m_table.size() ? m_table[slot] : no_vertex;
        }
        if (id >= m_listed.size())
            girth_detail::fail(fault::invalid_argument,
                { "girth: a vertex is not among vertices(g)" });
        return static_cast< vertex_id >(id);
    }

    std::vector< vertex_t< Graph > > descriptors(
        const buffer< vertex_id >& ids) const
    {
        std::vector< vertex_t< Graph > > result;
        result.reserve(ids.size());
        for (const vertex_id id : ids)
            result.push_back(m_listed[id]);
        return result;
    }

    // For messages: the descriptor if it is a number, else its place.
    phrase name(vertex_id id) const
    {
        return name(id, std::is_integral< vertex_t< Graph > >());
    }

private:
    std::uint64_t key_of(const vertex_t< Graph >& v) const
    {
        return static_cast< std::uint64_t >(m_key(v));
    }

    // The keys need not be dense: a filtered graph leaves gaps, and a pointer
    // is a key too.
    void index_keys(work_pool& pool)
    {
        std::uint64_t greatest = 0;
        for (const vertex_id id : pool.polled(size()))
        {
            const std::uint64_t key = key_of(m_listed[id]);
            m_is_identity = m_is_identity && key == id;
            greatest = (std::max)(greatest, key);
        }
        if (m_is_identity)
            return;

        // Dense keys are their own hash.
        const std::size_t widest_gap = 8;
        m_is_dense = greatest / widest_gap < size();
        std::size_t slots = 1;
        while (slots <= 2 * m_listed.size())
            slots *= 2;
        buffer< vertex_id >(m_is_dense ? greatest + 1 : slots, no_vertex)
            .swap(m_table);
        m_keys = std::vector< std::uint64_t >(m_is_dense ? 0 : size());
        for (const vertex_id id : pool.polled(size()))
        {
            const std::uint64_t key = key_of(m_listed[id]);
            if (std::exchange(m_table[slot_of(key)], id) != no_vertex)
                girth_detail::fail(fault::invalid_argument,
                    { { "girth: two vertices have the index ", key } });
            if (!m_is_dense)
                m_keys[id] = key;
        }
    }

    // By linear probing. A std::unordered_map would slow every call's
    // compiling.
    BOOST_NOINLINE std::uint64_t slot_of(std::uint64_t key) const
    {
        if (m_is_dense)
            return key;
        std::uint64_t slot
            = girth_detail::scrambled(key) & (m_table.size() - 1);
        while (m_table[slot] != no_vertex && m_keys[m_table[slot]] != key)
            slot = (slot + 1) & (m_table.size() - 1);
        return slot;
    }

    phrase name(vertex_id id, std::true_type /*integral*/) const
    {
        return { "", m_listed[id] };
    }
    static phrase name(vertex_id id, std::false_type /*integral*/)
    {
        return { "vertex #", id };
    }

    std::vector< vertex_t< Graph > > m_listed;
    decltype(girth_detail::vertex_key(std::declval< const Graph& >(),
        std::declval< const IndexMap& >(), preference< 2 >())) m_key;
    bool m_is_identity = true;
    bool m_is_dense = false;
    buffer< vertex_id > m_table;
    std::vector< std::uint64_t > m_keys;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_VERTEX_NUMBERING_HPP
