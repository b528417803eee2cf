// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_BAD_WEIGHT_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_BAD_WEIGHT_HPP

#include <boost/config.hpp>
#include <boost/graph/exception.hpp>
#include <boost/throw_exception.hpp>

#include <memory>
#include <stdexcept>
#include <string>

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

BOOST_NORETURN inline void throw_bad_weight(
    const std::string& tail, const std::string& head, bool not_a_number)
{
    const std::string start
        = "girth: the weight of the edge (" + tail + ", " + head + ") is ";
    if (not_a_number)
        BOOST_THROW_EXCEPTION(std::invalid_argument(start + "NaN"));
    BOOST_THROW_EXCEPTION(named_negative_edge(start + "negative"));
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_BAD_WEIGHT_HPP
