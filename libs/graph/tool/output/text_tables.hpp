// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_TEXT_TABLES_HPP
#define BOOST_GRAPH_TOOL_TEXT_TABLES_HPP

#include "output/report.hpp"

#include <string>

namespace girth_tool
{

std::string count_table(const answer& found);
std::string histogram_table(const search_task& task, const answer& found);
void write_vertex_table(
    const search_task& task, const answer& found, const text_sink& write);

} // namespace girth_tool

#endif
