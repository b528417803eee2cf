// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_READING_HPP
#define BOOST_GRAPH_TOOL_READING_HPP

#include "read/read_graphs.hpp"
#include "support/input_error.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include <boost/test/unit_test.hpp>

namespace tool_test
{

using girth_tool::input_graph;
using girth_tool::read_options;

struct test_file
{
    std::string bytes;
    std::string name = "-";
    read_options options = {};
};

inline std::vector< input_graph > graphs_in(const test_file& file)
{
    std::vector< input_graph > graphs;
    girth_tool::read_graphs(girth_tool::open_memory(file.bytes), file.name,
        file.options,
        [&](input_graph&& graph) { graphs.push_back(std::move(graph)); });
    return graphs;
}

// "a-b:1.5 b>c:2", in the file's order; '>' marks an arc.
inline std::string edges_of(const input_graph& graph)
{
    std::string text;
    for (std::size_t i = 0; i < graph.edges.size(); ++i)
    {
        text += (i == 0 ? "" : " ") + graph.names[graph.edges[i].source]
            + (graph.kinds[i] == girth_tool::edge_kind::arc ? '>' : '-')
            + graph.names[graph.edges[i].target];
        if (!graph.lengths.empty())
            text += (graph.lengths.is_negative(i) ? ":-" : ":")
                + format_decimal(graph.lengths[i]);
    }
    return text;
}

// The edges of each graph, or "line 3: cause".
inline std::string outcome(const test_file& file)
{
    try
    {
        std::string text;
        for (const input_graph& graph : graphs_in(file))
            text += " | " + edges_of(graph);
        return text.erase(0, 3);
    }
    catch (const girth_tool::input_error& error)
    {
        return "line " + std::to_string(error.line()) + ": " + error.what();
    }
}

inline void expect_edges(const test_file& file, const std::string& edges)
{
    BOOST_TEST_CONTEXT(girth_tool::quote(file.bytes))
    BOOST_CHECK_EQUAL(outcome(file), edges);
}

inline void expect_part(const std::string& text, const std::string& part)
{
    BOOST_CHECK_MESSAGE(text.find(part) != std::string::npos,
        "no \"" + part + "\" in: " + text);
}

inline void expect_refusal(
    const test_file& file, int line, const std::string& cause)
{
    const std::string found = outcome(file);
    BOOST_TEST_CONTEXT(girth_tool::quote(file.bytes))
    {
        expect_part(found, "line " + std::to_string(line) + ": ");
        expect_part(found, cause);
    }
}

inline void expect_note(const test_file& file, const std::string& part)
{
    const input_graph graph = graphs_in(file).at(0);
    std::string notes;
    for (const std::string& note : graph.notes)
        notes += note + '\n';
    expect_part(notes, part);
}

inline void expect_no_note(const test_file& file)
{
    const auto graphs = graphs_in(file);
    for (const std::string& note : graphs.at(0).notes)
        BOOST_ERROR(file.bytes + note);
}

template < class Member, class Value >
read_options with(Member read_options::*member, const Value& value)
{
    read_options options;
    options.*member = value;
    return options;
}

inline read_options unweighted()
{
    return with(&read_options::unweighted, true);
}
inline read_options weight(const std::string& name)
{
    return with(&read_options::weight, name);
}
inline read_options format(const std::string& name)
{
    return with(&read_options::format, name);
}

} // namespace tool_test

#endif
