// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_BUFFER_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_BUFFER_HPP

#include <boost/core/noinit_adaptor.hpp>
#include <boost/graph/girth/detail/support/memory_hints.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

namespace boost
{
namespace girth_detail
{

using vertex_id = std::uint32_t;
using arc_id = std::size_t;
using mark_bits = std::uint64_t;

constexpr vertex_id no_vertex = ~vertex_id(0);

// Half of the range, which leaves room for the stamps of search_tree.
constexpr std::size_t max_vertices = no_vertex / 2;

template < class T >
struct large_page_allocator
{
    using value_type = T;

    large_page_allocator() = default;
    template < class U >
    large_page_allocator(const large_page_allocator< U >& /*other*/)
    {
    }

    T* allocate(std::size_t count)
    {
        T* block = std::allocator< T >().allocate(count);
        girth_detail::prefer_large_pages(block, count * sizeof(T));
        return block;
    }

    void deallocate(T* block, std::size_t count)
    {
        std::allocator< T >().deallocate(block, count);
    }

    bool operator==(const large_page_allocator& /*other*/) const
    {
        return true;
    }
    bool operator!=(const large_page_allocator& /*other*/) const
    {
        return false;
    }
};

// A vector for arrays the size of the graph. It resizes without writing, so
// that the threads that fill it share its page faults.
template < class T >
using buffer = std::vector< T, noinit_adaptor< large_page_allocator< T > > >;

template < class Container >
void release(Container& container)
{
    Container().swap(container);
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_BUFFER_HPP
