// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_VERTEX_NUMBERING_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_VERTEX_NUMBERING_HPP

#include <boost/config.hpp>
#include <boost/graph/girth/detail/caller/graph/graph_requirements.hpp>
#include <boost/graph/girth/detail/caller/graph/vertex_lookup.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/errors.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace boost
{
namespace girth_detail
{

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
