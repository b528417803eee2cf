// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_CYCLE_PRINTER_HPP
#define BOOST_GRAPH_TOOL_CYCLE_PRINTER_HPP

#include "output/report.hpp"

namespace girth_tool
{

// Prints each cycle of --list on a line of its own, as it comes.
class cycle_printer final : public girth_request::sink
{
public:
    // The lines of each graph but the first say its number. `has_cycle` is set
    // before the first is printed, since a closed pipe may end all there.
    cycle_printer(const search_task& task, bool json, std::uint64_t graph,
        bool& has_cycle)
        : m_task(task)
        , m_json(json)
        , m_has_cycle(has_cycle)
        , m_labels(task.input.names.size())
    {
        if (graph > 1)
            m_line_end
                = (json ? ",\"graph\":" : "\tgraph ") + std::to_string(graph);
        m_line_end += json ? "}\n" : "\n";
    }

    bool take(const cycle& found) override
    {
        m_has_cycle = true;
        if (m_length != found.length)
            m_length_text = m_task.text_of(m_length.emplace(found.length));
        if (m_json)
            print_json(found);
        else
            print_text(found);
        ++m_cycles; // A stall counts the ends of the lines that it loses.
        print(m_line_end);
        return true;
    }

    // Where cycles are rare, the reader must not wait for a buffer to fill, nor
    // the search go on for one that has left.
    bool should_stop() override
    {
        constexpr std::chrono::milliseconds longest_wait(20);
        if (now() >= m_next_flush)
        {
            m_next_flush = now() + longest_wait;
            flush_output();
            check_for_reader();
        }
        return false;
    }

    std::uint64_t cycles() const { return m_cycles; }

private:
    void print_text(const cycle& found)
    {
        print(m_length_text, "\t");
        for (const std::uint32_t vertex : found.vertices)
            print(label(vertex), link_in(m_task.graph));
        print(label(found.vertices[0]));
        for (std::size_t i = 0;
             m_task.input.error_text && i < found.edges.size(); ++i)
            print(i == 0 ? "\t" : "; ", m_task.error_text(found.edges[i]));
    }

    void print_json(const cycle& found)
    {
        print("{\"length\":", m_length_text);
        print_json_array(",\"cycle\":", found.vertices,
            [&](std::uint32_t vertex) { print(label(vertex)); });
        print_json_array(",\"edge_numbers\":", found.edges,
            [&](std::uint32_t edge)
            { print(m_task.input.number_of(m_task.graph.origins[edge])); });
        print_json_errors(m_task, found);
    }

    const std::string& label(std::uint32_t vertex)
    {
        std::string& text = m_labels[vertex];
        if (text.empty())
            text = m_json
                ? json_string(m_task.input.names[vertex])
                : text_label(m_task.input.names[vertex], m_task.graph);
        return text;
    }

    const search_task& m_task;
    bool m_json;
    bool& m_has_cycle;
    std::string m_line_end;
    std::vector< std::string > m_labels; // each escaped when first needed
    extended_number m_length; // of the last cycle
    std::string m_length_text;
    std::uint64_t m_cycles = 0;
    moment m_next_flush = now();
};

} // namespace girth_tool

#endif
