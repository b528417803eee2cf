// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_CYCLE_PRINTER_HPP
#define BOOST_GRAPH_TOOL_CYCLE_PRINTER_HPP

#include "output/report.hpp"

namespace girth_tool
{

// Prints each cycle of --list on a line of its own, as it comes.
class cycle_printer final : public cycle_listener
{
public:
    // The lines of each graph but the first say its number. `has_cycle` is set
    // before the first is printed, since a closed pipe may end all at that
    // line.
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

    void take(
        const std::string& length, const girth_request::cycle& found) override
    {
        const std::string_view link = m_json ? "," : link_in(m_task.graph);
        m_line.assign(m_json ? "{\"length\":" : "")
            .append(length)
            .append(m_json ? ",\"cycle\":[" : "\t");
        for (const std::uint32_t vertex : found.vertices)
            m_line.append(label(vertex)).append(link);
        if (m_json)
        {
            m_line.replace(m_line.size() - 1, 1, "],\"edge_numbers\":[");
            for (const std::uint32_t edge : found.edges)
                m_line.append(number(edge)) += ',';
            m_line.back() = ']';
        }
        else
            m_line.append(label(found.vertices[0]));
        if (m_task.input.error_text)
            add_errors(found);
        ++m_cycles;
        m_has_cycle = true;
        print(m_line.append(m_line_end));
    }

    // Where cycles are rare, the reader must not wait for a buffer to fill, nor
    // the search go on for one that has left.
    void attend() override
    {
        constexpr std::chrono::milliseconds longest_wait(20);
        if (now() < m_next_flush)
            return;
        m_next_flush = now() + longest_wait;
        flush_output();
        check_for_reader();
    }

    std::uint64_t cycles() const { return m_cycles; }

private:
    void add_errors(const girth_request::cycle& found)
    {
        const char* before = m_json ? ",\"errors\":[\"" : "\t";
        for (const std::uint32_t edge : found.edges)
            m_line.append(std::exchange(before, m_json ? "\",\"" : "; "))
                .append(m_task.error_text(edge));
        m_line.append(m_json ? "\"]" : "");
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

    std::string number(std::uint32_t edge) const
    {
        return std::to_string(
            m_task.input.number_of(m_task.graph.origins[edge]));
    }

    const search_task& m_task;
    bool m_json;
    bool& m_has_cycle;
    std::string m_line_end;
    std::vector< std::string > m_labels; // each escaped when first needed
    std::string m_line;
    std::uint64_t m_cycles = 0;
    moment m_next_flush = now();
};

} // namespace girth_tool

#endif
