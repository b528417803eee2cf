// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_VERTEX_NUMBERING_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_VERTEX_NUMBERING_HPP

#include <boost/config.hpp>
#include <boost/container_hash/hash.hpp>
#include <boost/graph/girth/detail/caller/graph/graph_requirements.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/compilation.hpp>
#include <boost/graph/girth/detail/support/errors.hpp>
#include <boost/graph/girth/detail/support/fingerprint.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>
#include <boost/graph/girth/options.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <map>
#include <string>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <vector>

namespace boost
{
namespace girth_detail
{

// Numbers the vertices through an integer key. The keys need not be dense: a
// filtered graph leaves gaps, and a pointer is a key too.
template < class Vertex, class Key >
class keyed_lookup
{
public:
    explicit keyed_lookup(Key key)
        : m_key(std::move(key))
    {
    }

    void assign(const std::vector< Vertex >& listed, step_counter& steps)
    {
        std::uint64_t greatest = 0;
        for (std::size_t id = 0; id < listed.size(); ++id)
        {
            const std::uint64_t key = key_of(listed[id]);
            m_is_identity = m_is_identity && key == id;
            greatest = (std::max)(greatest, key);
        }
        if (m_is_identity)
            return;

        // Dense keys are their own hash.
        const std::size_t widest_gap = 8;
        m_is_dense = greatest / widest_gap < listed.size();
        std::size_t slots = 1;
        while (slots <= (m_is_dense ? greatest : 2 * listed.size()))
            slots *= 2;
        m_table = std::vector< vertex_id >(
            m_is_dense ? greatest + 1 : slots, no_vertex);
        m_keys = std::vector< std::uint64_t >(m_is_dense ? 0 : listed.size());
        for (vertex_id id = 0; id < listed.size(); ++id)
        {
            steps.add(1);
            const std::uint64_t key = key_of(listed[id]);
            if (std::exchange(m_table[slot_of(key)], id) != no_vertex)
                girth_detail::fail(fault::invalid_argument,
                    { { "girth: two vertices have the index ", key } });
            if (!m_is_dense)
                m_keys[id] = key;
        }
    }

    // no_vertex, or any number past the last, for a vertex that is not listed.
    std::uint64_t find(const Vertex& v) const
    {
        const std::uint64_t key = key_of(v);
        if (m_is_identity)
            return key;
        const std::uint64_t slot = slot_of(key);
        return slot < m_table.size() ? m_table[slot] : no_vertex;
    }

private:
    std::uint64_t key_of(const Vertex& v) const
    {
        return static_cast< std::uint64_t >(m_key(v));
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

    Key m_key;
    bool m_is_identity = true;
    bool m_is_dense = false;
    std::vector< vertex_id > m_table;
    std::vector< std::uint64_t > m_keys;
};

// Numbers the vertices through a map from their descriptors.
template < class Map >
class mapped_lookup
{
public:
    using vertex = typename Map::key_type;

    void assign(const std::vector< vertex >& listed, step_counter& steps)
    {
        for (vertex_id id = 0; id < listed.size(); ++id)
        {
            steps.add(1);
            m_ids.emplace(listed[id], id);
        }
    }

    std::uint64_t find(const vertex& v) const
    {
        const auto place = m_ids.find(v);
        return place == m_ids.end() ? no_vertex : place->second;
    }

private:
    Map m_ids;
};

template < class Graph >
using gets_vertex_index
    = decltype(get(vertex_index, std::declval< const Graph& >()));
template < class T >
using std_hashes = decltype(std::hash< T >()(std::declval< const T& >()));
template < class T >
using boost_hashes = decltype(hash_value(std::declval< const T& >()));
template < class T >
using orders
    = decltype(std::declval< const T& >() < std::declval< const T& >());

enum class lookup_kind
{
    integer,
    pointer,
    interior_index,
    std_hash,
    boost_hash,
    order,
    none
};

template < lookup_kind Kind >
using by = std::integral_constant< lookup_kind, Kind >;

// A list-based graph's interior index is passed over: it is often unset or
// stale, and its pointers serve as well.
template < class Graph, class Vertex = vertex_t< Graph >,
    bool
    = std::is_integral< Vertex >::value || std::is_pointer< Vertex >::value >
struct lookup_kind_of
    : by< std::is_pointer< Vertex >::value ? lookup_kind::pointer
                                           : lookup_kind::integer >
{
};

template < class Graph, class Vertex >
struct lookup_kind_of< Graph, Vertex, false >
    : by< compiles< gets_vertex_index, Graph >::value
              ? lookup_kind::interior_index
              : compiles< std_hashes, Vertex >::value ? lookup_kind::std_hash
              : compiles< boost_hashes, Vertex >::value
              ? lookup_kind::boost_hash
              : compiles< orders, Vertex >::value ? lookup_kind::order
                                                  : lookup_kind::none >
{
};

template < class Vertex, class Key >
keyed_lookup< Vertex, Key > lookup_by_key(Key key)
{
    return keyed_lookup< Vertex, Key >(std::move(key));
}

template < class Graph, class IndexMap >
auto make_lookup(const Graph& /*g*/, const IndexMap& index)
{
    return girth_detail::lookup_by_key< vertex_t< Graph > >(
        [index](const vertex_t< Graph >& v) { return get(index, v); });
}

template < class Graph >
auto make_lookup(const Graph& /*g*/, by< lookup_kind::integer > /*kind*/)
{
    return girth_detail::lookup_by_key< vertex_t< Graph > >(
        [](vertex_t< Graph > v) { return v; });
}

template < class Graph >
auto make_lookup(const Graph& /*g*/, by< lookup_kind::pointer > /*kind*/)
{
    return girth_detail::lookup_by_key< vertex_t< Graph > >(
        [](vertex_t< Graph > v)
        { return reinterpret_cast< std::uintptr_t >(v); });
}

template < class Graph >
auto make_lookup(const Graph& g, by< lookup_kind::interior_index > /*kind*/)
{
    return girth_detail::make_lookup(g, get(vertex_index, g));
}

template < class Graph >
auto make_lookup(const Graph& /*g*/, by< lookup_kind::std_hash > /*kind*/)
{
    return mapped_lookup<
        std::unordered_map< vertex_t< Graph >, vertex_id > >();
}

template < class Graph >
auto make_lookup(const Graph& /*g*/, by< lookup_kind::boost_hash > /*kind*/)
{
    return mapped_lookup< std::unordered_map< vertex_t< Graph >, vertex_id,
        boost::hash< vertex_t< Graph > > > >();
}

template < class Graph >
auto make_lookup(const Graph& /*g*/, by< lookup_kind::order > /*kind*/)
{
    return mapped_lookup< std::map< vertex_t< Graph >, vertex_id > >();
}

template < class Graph >
auto make_lookup(const Graph& g, no_map /*index*/)
{
    constexpr lookup_kind kind = lookup_kind_of< Graph >::value;
    static_assert(kind != lookup_kind::none,
        "The vertices cannot be told apart: pass vertex_index_map(), or give "
        "their descriptor a hash or an operator<.");
    return girth_detail::make_lookup(g, by< kind >());
}

// The vertices in the order of vertices(g), numbered from 0. num_vertices is
// not to be trusted: a filtered graph counts the hidden ones.
template < class Graph, class IndexMap >
class vertex_numbering
{
public:
    vertex_numbering(const Graph& g, const IndexMap& index)
        : m_lookup(girth_detail::make_lookup(g, index))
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
        m_lookup.assign(m_listed, steps);
    }

    vertex_id size() const { return static_cast< vertex_id >(m_listed.size()); }
    const vertex_t< Graph >& operator[](vertex_id id) const
    {
        return m_listed[id];
    }

    vertex_id id_of(const vertex_t< Graph >& v) const
    {
        const std::uint64_t id = m_lookup.find(v);
        if (id >= m_listed.size())
            girth_detail::fail(fault::invalid_argument,
                { "girth: a vertex is not among vertices(g)" });
        return static_cast< vertex_id >(id);
    }

    std::vector< vertex_t< Graph > > descriptors(
        const std::vector< vertex_id >& ids) const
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
    phrase name(vertex_id id, std::true_type /*integral*/) const
    {
        return { "", m_listed[id] };
    }
    static phrase name(vertex_id id, std::false_type /*integral*/)
    {
        return { "vertex #", id };
    }

    std::vector< vertex_t< Graph > > m_listed;
    decltype(girth_detail::make_lookup(std::declval< const Graph& >(),
        std::declval< const IndexMap& >())) m_lookup;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_VERTEX_NUMBERING_HPP
