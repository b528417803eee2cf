// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_BUFFER_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_BUFFER_HPP

#include <boost/core/noinit_adaptor.hpp>
#include <boost/graph/girth/detail/support/compilation.hpp>

#include <memory>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace boost
{
namespace girth_detail
{

// The searches wait on memory far more than they compute. These hints change
// no result, and do nothing where they are not available.

inline void prefetch(const void* address)
{
#if defined(__GNUC__)
    __builtin_prefetch(address);
    // Without this, GCC deletes a function that does nothing but prefetch.
    __asm__ __volatile__("");
#else
    static_cast< void >(address);
#endif
}

// The start of a range; the processor sees the rest coming by itself.
template < class T >
inline void prefetch_range(const T* items, std::size_t first, std::size_t last)
{
    const std::size_t in_a_line = (64 + sizeof(T) - 1) / sizeof(T);
    const std::size_t most_lines = 4;
    for (std::size_t i = first; i < last && i < first + most_lines * in_a_line;
         i += in_a_line)
        girth_detail::prefetch(items + i);
    if (first < last)
        girth_detail::prefetch(items + last - 1);
}

// Large pages spare most of the page faults and TLB misses of a big array.
inline void prefer_large_pages(void* block, std::size_t bytes)
{
#if defined(MADV_HUGEPAGE)
    const std::size_t page = std::size_t(1) << 21;
    const std::size_t lead
        = (page - reinterpret_cast< std::uintptr_t >(block) % page) % page;
    if (bytes >= lead + page)
        ::madvise(static_cast< char* >(block) + lead,
            (bytes - lead) / page * page, MADV_HUGEPAGE);
#else
    static_cast< void >(block);
    static_cast< void >(bytes);
#endif
}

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

// A vector that resizes without writing, so that the threads that fill a large
// one share its page faults. Small arrays of numbers use it too, since each
// further kind of vector takes long to compile.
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
