// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_RANK_REPORT_HPP
#define BOOST_GRAPH_TOOL_RANK_REPORT_HPP

#include "search/answer.hpp"

#include <string>
#include <vector>

namespace girth_tool
{

// What another rank tells rank 0 of its part in a search.

std::string report_of(const answer& found);

// Of the exception that is being handled.
std::string report_of_failure();

// Throws the failure of the first rank that had one of its own.
void check_reports(const std::vector< std::string >& reports);

// Adds the other ranks' stops and statistics to the answer of rank 0.
void add_reports(const std::vector< std::string >& reports, answer& found);

} // namespace girth_tool

#endif
