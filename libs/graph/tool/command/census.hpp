// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_CENSUS_HPP
#define BOOST_GRAPH_TOOL_CENSUS_HPP

#include "command/command.hpp"
#include "output/report.hpp"

#include <future>

namespace girth_tool
{

// Answers a long file of small graphs in batches on a second thread, while the
// first reads and prints.
class census
{
public:
    using note_sink = std::function< void(const std::vector< std::string >&) >;

    census(const command_line& command, note_sink take_notes)
        : m_command(command)
        , m_take_notes(std::move(take_notes))
    {
    }

    // Whether the search is brief and cannot fail, and its line is all it
    // yields.
    bool suits(const input_graph& input) const
    {
        constexpr std::size_t most_edges = 200;
        const search_options& options = m_command.search;
        return input.edges.size() <= most_edges && input.lengths.empty()
            && input.marks.empty() && m_command.json && m_command.draw.empty()
            && !m_command.fail_on_cycle && options.question.threads > 1
            && !options.wants_many() && !options.per_vertex && !options.through
            && !options.seconds && !options.statistics;
    }

    void add(const input_graph& input)
    {
        constexpr std::size_t batch_size = 1024;
        // A copy reuses the arrays of both.
        if (m_next.count == m_next.graphs.size())
            m_next.graphs.emplace_back();
        m_next.graphs[m_next.count++] = input;
        if (m_next.count == batch_size)
            pass_on(std::launch::async | std::launch::deferred);
    }

    // Prints the answers for all that was added.
    void catch_up()
    {
        while (m_next.count > 0 || m_busy.valid())
            pass_on(std::launch::deferred);
    }

private:
    struct batch
    {
        std::vector< input_graph > graphs;
        std::size_t count = 0;
        std::string lines;
        std::vector< std::string > notes;
    };

    static batch answer_all(batch work, const search_options& options)
    {
        const text_sink write
            = [&](std::string_view text) { work.lines += text; };
        simple_graph graph;
        for (std::size_t i = 0; i < work.count && !was_interrupted(); ++i)
        {
            graph.assign(work.graphs[i], options);
            const search_task task { work.graphs[i], graph, options };
            const answer found = find_answer(task);
            for (std::string& note : notes_on(task, found.cycle.empty()))
                work.notes.push_back(std::move(note));
            write_json_report(task, found, write);
        }
        work.count = 0;
        return work;
    }

    void pass_on(std::launch how)
    {
        batch done = m_busy.valid() ? m_busy.get() : batch();
        if (m_next.count > 0)
            m_busy = std::async(how, answer_all, std::move(m_next),
                std::cref(m_command.search));
        m_next = std::move(done);
        m_take_notes(std::exchange(m_next.notes, {}));
        print(m_next.lines);
        m_next.lines.clear();
    }

    const command_line& m_command;
    note_sink m_take_notes;
    batch m_next;
    std::future< batch > m_busy;
};

} // namespace girth_tool

#endif
