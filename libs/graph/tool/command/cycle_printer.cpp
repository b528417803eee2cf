// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "command/cycle_printer.hpp"

#include "output/report.hpp"
#include "terminal/standard_output.hpp"

namespace girth_tool
{

cycle_printer::cycle_printer(
    const search_task& task, bool json, std::uint64_t graph)
    : m_names(task.input.names)
    , m_graph(task.graph)
    , m_json(json)
    , m_labels(m_names.size())
{
    if (graph > 1)
        m_line_end
            = (json ? ",\"graph\":" : "\tgraph ") + std::to_string(graph);
    m_line_end += json ? "}\n" : "\n";
}

void cycle_printer::take(
    const std::string& length, const std::vector< std::uint32_t >& cycle)
{
    const std::string_view link = m_json ? "," : link_in(m_graph);
    m_line.assign(m_json ? "{\"length\":" : "")
        .append(length)
        .append(m_json ? ",\"cycle\":[" : "\t");
    for (const std::uint32_t vertex : cycle)
        m_line.append(label(vertex)).append(link);
    if (m_json)
        m_line.back() = ']';
    else
        m_line.append(label(cycle[0]));
    print(m_line.append(m_line_end));
    ++m_cycles;
}

// Where cycles are rare, the reader must not wait for a buffer to fill, nor the
// search go on for one that has left.
void cycle_printer::attend()
{
    const clock::time_point now = clock::now();
    if (now < m_next_flush)
        return;
    m_next_flush = now + std::chrono::milliseconds(20);
    flush_output();
    check_for_reader();
}

const std::string& cycle_printer::label(std::uint32_t vertex)
{
    std::string& text = m_labels[vertex];
    if (text.empty())
        text = m_json ? json_string(m_names[vertex])
                      : text_label(m_names[vertex], m_graph);
    return text;
}

} // namespace girth_tool
