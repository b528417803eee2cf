// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_OPTIONS_HPP
#define BOOST_GRAPH_GIRTH_OPTIONS_HPP

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/config.hpp>
#include <boost/graph/girth/detail/support/any_executor.hpp>
#include <boost/graph/girth/detail/support/compilation.hpp>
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

// In place of a map that the options were not given.
struct no_map
{
};

enum class symmetry_claim
{
    none,
    // A wrong map is refused.
    certain,
    // A wrong map is ignored.
    guessed
};

// The options whose types never vary.
struct settings
{
    // Whether only some kind of cycle is wanted.
    bool has_kind() const { return chordless || odd || marked; }

    std::uint64_t seed = 0;
    bool prune = true;
    bool multigraph = false;
    bool ignore_direction = false;
    bool negative_weights = false;
    bool chordless = false;
    bool odd = false;
    bool marked = false;
    symmetry_claim symmetry = symmetry_claim::none;
    any_executor executor;
    std::function< bool() > stop_when;
};

template < class Visitor, class IndexMap, class Limit, class MarkMap,
    class SymmetryMap >
struct option_values : settings
{
    option_values() = default;

    option_values(const settings& plain, Visitor its_visitor,
        IndexMap its_index_map, Limit its_limit, MarkMap its_marks,
        SymmetryMap its_images)
        : settings(plain)
        , visitor(std::move(its_visitor))
        , index_map(std::move(its_index_map))
        , below(std::move(its_limit))
        , marks(std::move(its_marks))
        , images(std::move(its_images))
    {
    }

    Visitor visitor;
    IndexMap index_map;
    Limit below;
    MarkMap marks;
    SymmetryMap images;
};

// A setter that keeps the type of the options. It changes a variable, and
// returns a changed copy of a constant or a temporary.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define BOOST_GRAPH_GIRTH_SETTER(name, parameter)                              \
    basic_options& name(parameter)&                                            \
    {                                                                          \
        m_values.name = std::move(value);                                      \
        return *this;                                                          \
    }                                                                          \
    BOOST_ATTRIBUTE_NODISCARD basic_options name(parameter) const&             \
    {                                                                          \
        basic_options changed = *this;                                         \
        changed.name(std::move(value));                                        \
        return changed;                                                        \
    }
// NOLINTEND(bugprone-macro-parentheses)

template < class... Types >
class basic_options
{
public:
    basic_options() = default;

    // NOLINTBEGIN(performance-move-const-arg)
    BOOST_GRAPH_GIRTH_SETTER(seed, std::uint64_t value)
    BOOST_GRAPH_GIRTH_SETTER(prune, bool value)
    BOOST_GRAPH_GIRTH_SETTER(multigraph, bool value = true)
    BOOST_GRAPH_GIRTH_SETTER(ignore_direction, bool value = true)
    BOOST_GRAPH_GIRTH_SETTER(negative_weights, bool value = true)
    BOOST_GRAPH_GIRTH_SETTER(chordless, bool value = true)
    BOOST_GRAPH_GIRTH_SETTER(odd, bool value = true)
    BOOST_GRAPH_GIRTH_SETTER(stop_when, std::function< bool() > value)
    BOOST_GRAPH_GIRTH_SETTER(executor, any_executor value)
    BOOST_GRAPH_GIRTH_SETTER(below, machine_limit value)
    // NOLINTEND(performance-move-const-arg)

    // The setters from here on return options of a new type.

    template < class Number,
        std::enable_if_t< !is_machine_number< Number >::value, int > = 0 >
    BOOST_ATTRIBUTE_NODISCARD auto below(const Number& limit) const
    {
        const evaluated_t< Number > value = limit;
        girth_detail::check_limit(value);
        return with(m_values.visitor, m_values.index_map,
            boost::make_optional(value), m_values.marks, m_values.images);
    }

    // Each call works on a copy of the visitor, unless it is a std::ref.
    template < class Visitor >
    BOOST_ATTRIBUTE_NODISCARD auto visitor(Visitor value) const
    {
        return with(std::move(value), m_values.index_map, m_values.below,
            m_values.marks, m_values.images);
    }

    template < class IndexMap >
    BOOST_ATTRIBUTE_NODISCARD auto vertex_index_map(IndexMap map) const
    {
        return with(m_values.visitor, std::move(map), m_values.below,
            m_values.marks, m_values.images);
    }

    template < class MarkMap >
    BOOST_ATTRIBUTE_NODISCARD auto marks(MarkMap map) const
    {
        auto changed = with(m_values.visitor, m_values.index_map,
            m_values.below, std::move(map), m_values.images);
        changed.m_values.marked = true;
        return changed;
    }

    template < class SymmetryMap >
    BOOST_ATTRIBUTE_NODISCARD auto symmetry(SymmetryMap map) const
    {
        auto changed = with(m_values.visitor, m_values.index_map,
            m_values.below, m_values.marks, std::move(map));
        changed.m_values.symmetry = symmetry_claim::certain;
        return changed;
    }

private:
    template < class... >
    friend class basic_options;
    friend struct options_access;

    explicit basic_options(option_values< Types... > values)
        : m_values(std::move(values))
    {
    }

    template < class... Parts >
    basic_options< Parts... > with(Parts... parts) const
    {
        return basic_options< Parts... >(
            option_values< Parts... >(m_values, std::move(parts)...));
    }

    option_values< Types... > m_values;
};

#undef BOOST_GRAPH_GIRTH_SETTER

struct options_access
{
    template < class Options >
    static auto& values(Options& options)
    {
        return options.m_values;
    }
};

} // namespace girth_detail

using girth_options = girth_detail::basic_options< default_girth_visitor,
    girth_detail::no_map, girth_detail::machine_limit, girth_detail::no_map,
    girth_detail::no_map >;

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif // BOOST_GRAPH_GIRTH_OPTIONS_HPP
