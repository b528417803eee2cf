// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_OPTIONS_HPP
#define BOOST_GRAPH_GIRTH_OPTIONS_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/config.hpp>
#include <boost/graph/girth/detail/support/any_executor.hpp>
#include <boost/graph/girth/detail/support/detect.hpp>
#include <boost/graph/girth/detail/support/limit.hpp>
#include <boost/graph/girth/executor.hpp>
#include <boost/graph/girth/visitor.hpp>

#include <cstddef>
#include <cstdint>
#include <functional>
#include <type_traits>
#include <utility>

namespace boost
{
namespace girth_detail
{

struct no_index_map
{
};

// The options whose types never vary.
struct settings
{
    std::uint64_t seed = 0;
    bool prune = true;
    bool multigraph = false;
    bool ignore_direction = false;
    any_executor executor;
    std::function< bool() > stop_when;
};

template < class Visitor, class IndexMap, class Limit >
struct option_values : settings
{
    option_values() = default;
    option_values(const settings& plain, Visitor its_visitor,
        IndexMap its_index_map, Limit its_limit)
        : settings(plain)
        , visitor(std::move(its_visitor))
        , index_map(std::move(its_index_map))
        , limit(std::move(its_limit))
    {
    }

    Visitor visitor;
    IndexMap index_map;
    Limit limit;
};

// The setters. Those that keep the type change this object and return it. The
// others leave it alone and return a new one.
template < class Visitor, class IndexMap, class Limit >
class basic_options
{
public:
    basic_options() = default;

    basic_options& seed(std::uint64_t value) &
    {
        m_values.seed = value;
        return *this;
    }

    basic_options& prune(bool value) &
    {
        m_values.prune = value;
        return *this;
    }

    basic_options& multigraph(bool value = true) &
    {
        m_values.multigraph = value;
        return *this;
    }

    basic_options& ignore_direction(bool value = true) &
    {
        m_values.ignore_direction = value;
        return *this;
    }

    basic_options& stop_when(std::function< bool() > predicate) &
    {
        m_values.stop_when = std::move(predicate);
        return *this;
    }

    template < class Executor >
    basic_options& executor(Executor value) &
    {
        m_values.executor = girth_detail::erase_executor(std::move(value));
        return *this;
    }

    template < class Number,
        std::enable_if_t< is_machine_number< Number >::value, int > = 0 >
    basic_options& below(Number limit) &
    {
        m_values.limit = machine_limit(limit);
        return *this;
    }

    // On a constant or a temporary, the setters above return a changed copy.

    BOOST_ATTRIBUTE_NODISCARD basic_options seed(std::uint64_t value) const&
    {
        return basic_options(m_values).self().seed(value);
    }

    BOOST_ATTRIBUTE_NODISCARD basic_options prune(bool value) const&
    {
        return basic_options(m_values).self().prune(value);
    }

    BOOST_ATTRIBUTE_NODISCARD basic_options multigraph(bool value = true) const&
    {
        return basic_options(m_values).self().multigraph(value);
    }

    BOOST_ATTRIBUTE_NODISCARD basic_options ignore_direction(
        bool value = true) const&
    {
        return basic_options(m_values).self().ignore_direction(value);
    }

    BOOST_ATTRIBUTE_NODISCARD basic_options stop_when(
        std::function< bool() > predicate) const&
    {
        return basic_options(m_values).self().stop_when(std::move(predicate));
    }

    template < class Executor >
    BOOST_ATTRIBUTE_NODISCARD basic_options executor(Executor value) const&
    {
        return basic_options(m_values).self().executor(std::move(value));
    }

    template < class Number,
        std::enable_if_t< is_machine_number< Number >::value, int > = 0 >
    BOOST_ATTRIBUTE_NODISCARD basic_options below(Number limit) const&
    {
        return basic_options(m_values).self().below(limit);
    }

    template < class Number,
        std::enable_if_t< !is_machine_number< Number >::value, int > = 0 >
    BOOST_ATTRIBUTE_NODISCARD
        basic_options< Visitor, IndexMap, evaluated_t< Number > >
        below(const Number& limit) const&
    {
        evaluated_t< Number > value = limit;
        girth_detail::check_limit(value);
        return with(m_values.visitor, m_values.index_map, std::move(value));
    }

    // Each call works on a copy of the visitor, unless it is a std::ref.
    template < class NewVisitor >
    BOOST_ATTRIBUTE_NODISCARD basic_options< NewVisitor, IndexMap, Limit >
    visitor(NewVisitor value) const
    {
        return with(std::move(value), m_values.index_map, m_values.limit);
    }

    template < class NewIndexMap >
    BOOST_ATTRIBUTE_NODISCARD basic_options< Visitor, NewIndexMap, Limit >
    vertex_index_map(NewIndexMap map) const
    {
        return with(m_values.visitor, std::move(map), m_values.limit);
    }

private:
    using values = option_values< Visitor, IndexMap, Limit >;

    template < class, class, class >
    friend class basic_options;
    friend struct options_access;

    explicit basic_options(values initial)
        : m_values(std::move(initial))
    {
    }

    basic_options& self() { return *this; }

    template < class V, class Index, class L >
    basic_options< V, Index, L > with(
        V its_visitor, Index its_index_map, L its_limit) const
    {
        return basic_options< V, Index, L >({ m_values, std::move(its_visitor),
            std::move(its_index_map), std::move(its_limit) });
    }

    values m_values;
};

struct options_access
{
    template < class... Types >
    static const auto& values(const basic_options< Types... >& options)
    {
        return options.m_values;
    }
};

template < class T >
struct is_options : std::false_type
{
};
template < class... Types >
struct is_options< basic_options< Types... > > : std::true_type
{
};

// These tell the overloads' optional arguments apart.
template < class T >
using if_options = std::enable_if_t< is_options< T >::value, int >;
template < class T >
using if_weight_map = std::enable_if_t<
    !is_options< T >::value && !std::is_arithmetic< T >::value, int >;

} // namespace girth_detail

using girth_options = girth_detail::basic_options< default_girth_visitor,
    girth_detail::no_index_map, girth_detail::machine_limit >;

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif // BOOST_GRAPH_GIRTH_OPTIONS_HPP
