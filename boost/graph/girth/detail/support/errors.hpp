// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_ERRORS_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_ERRORS_HPP

#include <boost/graph/exception.hpp>
#include <boost/graph/girth/detail/support/compilation.hpp>
#include <boost/throw_exception.hpp>

#include <initializer_list>
#include <memory>
#include <stdexcept>
#include <string>
#include <type_traits>

namespace boost
{
namespace girth_detail
{

// boost::negative_edge has a fixed message, and this one names the edge.
class named_negative_edge : public negative_edge
{
public:
    explicit named_negative_edge(const std::string& message)
        : m_message(std::make_shared< const std::string >(message))
    {
    }

    const char* what() const noexcept override { return m_message->c_str(); }

private:
    // Shared, since copying an exception must not throw.
    std::shared_ptr< const std::string > m_message;
};

// Some text of a message, and perhaps a whole number after it.
struct phrase
{
    phrase(const char* its_text)
        : text(its_text)
    {
    }

    template < class Integer >
    phrase(const char* its_text, Integer its_number)
        : text(its_text)
        , has_number(true)
        , is_signed(std::is_signed< Integer >::value)
        , number(static_cast< std::uintmax_t >(its_number))
    {
    }

    std::string str() const
    {
        return !has_number ? text
                           : text
                + (is_signed
                        ? std::to_string(static_cast< std::intmax_t >(number))
                        : std::to_string(number));
    }

    const char* text;
    bool has_number = false;
    bool is_signed = false;
    std::uintmax_t number = 0;
};

// Named after what is thrown.
enum class fault
{
    invalid_argument,
    negative_edge,
    overflow_error,
    length_error
};

// Exceptions are slow to compile. This is a template only so that it can come
// from the compiled library.
template < class Unused = std::uint64_t >
[[noreturn]] BOOST_GRAPH_GIRTH_COLD void fail(
    fault kind, std::initializer_list< phrase > phrases)
{
    std::string text;
    for (const phrase& part : phrases)
        text += part.str();

    if (kind == fault::negative_edge)
        BOOST_THROW_EXCEPTION(named_negative_edge(text));
    if (kind == fault::overflow_error)
        BOOST_THROW_EXCEPTION(std::overflow_error(text));
    if (kind == fault::length_error)
        BOOST_THROW_EXCEPTION(std::length_error(text));
    BOOST_THROW_EXCEPTION(std::invalid_argument(text));
}
BOOST_GRAPH_GIRTH_COMPILED(fail)

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_ERRORS_HPP
