// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_COMPILATION_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_COMPILATION_HPP

#include <boost/config.hpp>
#include <boost/type_traits/detected_or.hpp>
#include <boost/type_traits/is_detected.hpp>

// The other headers of detail/ take these for granted.
#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

// For code that is seldom run, and so is not worth the optimiser's time.
#if defined(__GNUC__)
#define BOOST_GRAPH_GIRTH_COLD __attribute__((cold, noinline))
#else
#define BOOST_GRAPH_GIRTH_COLD
#endif

// Follows each function template that libs/graph/src/searches.cpp compiles for
// the built-in length types.
#if defined(BOOST_GIRTH_SEPARATE_COMPILATION)
// NOLINTBEGIN(bugprone-macro-parentheses): the argument names a template.
#define BOOST_GRAPH_GIRTH_COMPILED(function)                                   \
    extern template decltype(function< std::uint64_t >)                        \
        function< std::uint64_t >;                                             \
    extern template decltype(function< double >) function< double >;           \
    extern template decltype(function< long double >) function< long double >;
// NOLINTEND(bugprone-macro-parentheses)
#define BOOST_GRAPH_GIRTH_INLINE_UNLESS_COMPILED
#else
#define BOOST_GRAPH_GIRTH_COMPILED(function)
#define BOOST_GRAPH_GIRTH_INLINE_UNLESS_COMPILED BOOST_FORCEINLINE
#endif

namespace boost
{
namespace girth_detail
{

template < bool Value >
using bool_constant = std::integral_constant< bool, Value >;

// Whether Expression< Arguments... > is well formed.
template < template < class... > class Expression, class... Arguments >
using compiles
    = bool_constant< is_detected< Expression, Arguments... >::value >;

// Orders overloads: the highest preference that is viable wins.
template < int Rank >
struct preference : preference< Rank - 1 >
{
};
template <>
struct preference< 0 >
{
};

// Calls then(x) if the condition holds. If not, a generic lambda is not
// compiled.
template < class T, class Then >
void compiled_if(std::true_type /*condition*/, T& x, Then then)
{
    then(x);
}

template < class T, class Then >
void compiled_if(std::false_type /*condition*/, T& /*x*/, Then /*then*/)
{
}

// A callable without its type, and without a copy. A function that takes one is
// compiled once, and not once for each lambda.
template < class Signature >
class function_ref;

template < class Result, class... Arguments >
class function_ref< Result(Arguments...) >
{
public:
    template < class Function >
    function_ref(const Function& function)
        : m_function(&function)
        , m_call(
              [](const void* erased, Arguments... arguments) -> Result
              {
                  return (*static_cast< const Function* >(erased))(
                      std::forward< Arguments >(arguments)...);
              })
    {
    }

    Result operator()(Arguments... arguments) const
    {
        return m_call(m_function, std::forward< Arguments >(arguments)...);
    }

private:
    const void* m_function;
    Result (*m_call)(const void*, Arguments...);
};

// Far less code than std::sort, for the sorts whose speed does not matter.
template < class Iterator >
void heap_sort(Iterator first, Iterator last)
{
    if (std::is_sorted(first, last))
        return;
    std::make_heap(first, last);
    std::sort_heap(first, last);
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_COMPILATION_HPP
