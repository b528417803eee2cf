// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_CYCLE_PRINTER_HPP
#define BOOST_GRAPH_TOOL_CYCLE_PRINTER_HPP

#include "search/search.hpp"

#include <chrono>
#include <cstdint>
#include <string>
#include <vector>

namespace girth_tool
{

// Prints each cycle of --list on a line of its own, as it comes.
class cycle_printer final : public cycle_listener
{
public:
    // The lines of each graph but the first say its number.
    cycle_printer(const search_task& task, bool json, std::uint64_t graph);

    void take(const std::string& length,
        const std::vector< std::uint32_t >& cycle) override;
    void attend() override;

    std::uint64_t cycles() const { return m_cycles; }

private:
    using clock = std::chrono::steady_clock;

    const std::string& label(std::uint32_t vertex);

    const vertex_names& m_names;
    const simple_graph& m_graph;
    bool m_json;
    std::string m_line_end;
    std::vector< std::string > m_labels; // each escaped when first needed
    std::string m_line;
    std::uint64_t m_cycles = 0;
    clock::time_point m_next_flush = clock::now();
};

} // namespace girth_tool

#endif
