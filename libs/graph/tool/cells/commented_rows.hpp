// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_COMMENTED_ROWS_HPP
#define BOOST_GRAPH_TOOL_COMMENTED_ROWS_HPP

#include "graph/input_graph.hpp"

#include <map>

namespace girth_tool
{

// Lines that start like comments but may be rows. They wait here until the
// labels of the graph's other rows are known.
class commented_rows
{
public:
    struct comment
    {
        std::string text;
        std::size_t line;
        std::uint64_t number; // of the next edge below it
        std::uint64_t numbers = 0; // that it took, once it is read
        std::size_t edges[2] = {}; // the first that it gave, and the end
    };

    explicit commented_rows(input_graph& graph)
        : m_graph(graph)
    {
    }

    void keep(
        std::string_view first_cell, std::string_view text, std::size_t line)
    {
        if (m_comments.size() < max_kept_comments)
            m_comments.emplace(first_cell,
                comment { std::string(text), line, m_graph.next_number() });
        else
            ++m_unkept;
    }

    // Offers `read` each line that starts with one of the labels, to which it
    // may add. Returns how many it took.
    std::uint64_t read_labelled(
        const std::function< bool(std::string_view) >& read)
    {
        const label_table& labels = m_graph.names.texts();
        m_other_edges = m_graph.edges.size();
        for (std::uint32_t index = 0;
             index < labels.size() && !m_comments.empty(); ++index)
            for (auto [found, last]
                 = m_comments.equal_range(std::string(labels[index]));
                 found != last;)
                try
                {
                    comment& row = found->second;
                    row.edges[0] = m_graph.edges.size();
                    m_graph.set_next_number(row.number);
                    const bool taken = read(row.text);
                    row.edges[1] = m_graph.edges.size();
                    row.numbers = m_graph.next_number() - row.number;
                    if (taken)
                        m_taken.emplace(row.line, row);
                    found = taken ? m_comments.erase(found) : std::next(found);
                }
                catch (const input_error& error)
                {
                    throw input_error(error.what(), found->second.line);
                }
        return m_taken.size();
    }

    // Moves their edges from the end of the finished graph to their places.
    void restore_order(input_graph& graph) const
    {
        if (m_taken.empty())
            return;
        input_graph old;
        old.edges.swap(graph.edges);
        old.kinds.swap(graph.kinds);
        old.marks.swap(graph.marks);
        old.jumps.swap(graph.jumps);
        std::swap(old.lengths, graph.lengths);
        std::uint64_t inserted = 0;
        const auto copy = [&](std::size_t edge)
        {
            graph.set_next_number(old.number_of(edge) + inserted);
            graph.edges.push_back(old.edges[edge]);
            graph.kinds.push_back(old.kinds[edge]);
            if (!old.lengths.empty())
            {
                decimal length = old.lengths[edge];
                length.rounded = old.lengths.rounded();
                graph.lengths.push_back(length, old.lengths.is_negative(edge));
            }
            if (!old.marks.empty())
                graph.marks.push_back(old.marks[edge]);
        };
        std::size_t next = 0;
        for (const auto& [line, row] : m_taken)
        {
            while (next < m_other_edges && old.number_of(next) < row.number)
                copy(next++);
            for (std::size_t edge = row.edges[0]; edge < row.edges[1]; ++edge)
                copy(edge);
            inserted += row.numbers;
        }
        while (next < m_other_edges)
            copy(next++);
    }

    const auto& left() const { return m_comments; } // by their first cells

    // Those past the limit, which stay comments whatever they are.
    std::uint64_t unkept() const { return m_unkept; }

private:
    input_graph& m_graph;
    std::multimap< std::string, comment > m_comments;
    std::map< std::size_t, comment > m_taken; // by line
    std::size_t m_other_edges = 0;
    std::uint64_t m_unkept = 0;
};

} // namespace girth_tool

#endif
