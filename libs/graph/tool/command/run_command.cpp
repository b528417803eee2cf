// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "command/command.hpp"

#include "output/cycle_printer.hpp"
#include "read/read_graphs.hpp"
#include "support/input_error.hpp"

#include <set>

#include <sys/stat.h>
#include <unistd.h>

namespace girth_tool
{

namespace
{

constexpr int cycle_status = 1;

void flush_if_possible()
try
{
    flush_output();
}
catch (...)
{
    // The command is ending for another reason.
}

void remark(const std::string& message)
{
    flush_output();
    print_error("girth: " + message + '\n');
}

int complain(const std::string& message)
{
    flush_if_possible();
    remark(message);
    return failure_status;
}

std::string input_name(const command_line& command)
{
    return command.file == "-"
        ? "standard input"
        : printable(command.generate.value_or(command.file));
}

bool errors_go_with_output()
{
    struct stat output = {};
    struct stat errors = {};
    return fstat(STDOUT_FILENO, &output) == 0
        && fstat(STDERR_FILENO, &errors) == 0 && output.st_dev == errors.st_dev
        && output.st_ino == errors.st_ino;
}

class answerer
{
public:
    answerer(const command_line& command, const search_function& search,
        bool on_terminal)
        : m_command(command)
        , m_search(search)
        , m_on_terminal(on_terminal)
    {
    }

    void answer_input()
    try
    {
        if (!m_command.reply.empty())
            print(m_command.reply);
        else if (m_command.generate)
            answer_graph(generate_graph(*m_command.generate,
                m_command.generated_lengths, m_command.search.seed));
        else
            answer_file();
        flush_output();
        if (!m_command.draw.empty() && !m_drawn)
            remark("no cycle was found, so nothing was drawn");
        else if (m_drawn && m_graphs > 1)
            remark("only the first cycle was drawn");
    }
    catch (const output_error& error)
    {
        // A reader such as head has seen all that it wanted.
        if (error.code() != std::errc::broken_pipe)
            throw;
    }

    // Of a command that has met no error.
    int status() const
    {
        if (m_command.fail_on_cycle && m_has_cycle)
            return cycle_status;
        return m_command.fail_on_cycle && m_has_doubt
            ? complain("--fail-on-cycle: no cycle was found, but the search "
                       "ended before it could rule one out")
            : 0;
    }

private:
    void answer_file()
    {
        // Before waiting for more input, hand over the answers so far. With
        // nothing left to lose, Ctrl-C can then end the wait.
        const auto source
            = [file = open_file(m_command.file)](char* bytes, std::size_t size)
        {
            flush_output();
            exit_on_interrupt();
            return file(bytes, size);
        };
        read_graphs(source, m_command.file, m_command.read,
            [this](const input_graph& input) { answer_graph(input); });
    }

    void answer_graph(const input_graph& input)
    {
        const search_options& options = m_command.search;
        ++m_graphs;
        m_graph.assign(input, options);
        if (m_graph.kind == cycle_kind::marked
            && !m_command.conflict_with_marks.empty())
            throw input_error(
                "the file has marks of its own, which do not go with "
                + m_command.conflict_with_marks + "; leave that out");
        search_task task { input, m_graph, options };
        if (options.time_limit)
            task.deadline = now() + *options.time_limit;
        defer_interrupt();
        if (options.list)
            list(task);
        else
            report(task);
        if (m_on_terminal)
            flush_output();
        if (was_interrupted())
            throw interrupted();
    }

    std::string graph_name() const
    {
        return m_graphs == 1 ? m_name
                             : m_name + ", graph " + std::to_string(m_graphs);
    }

    void report(const search_task& task)
    {
        const answer found = search(task);
        m_has_cycle |= found.shortest.has_value();
        m_has_doubt |= !found.proves_none;
        const text_list notes = notes_on(task, !found.shortest);
        if (m_command.json || !m_errors_go_with_output)
            repeat_notes(notes);
        if (m_command.json)
        {
            print_json_report(task, found, notes);
            if (found.statistics)
                print_error(statistics_table(found));
        }
        else
        {
            print_input(task, graph_name(), m_graphs == 1);
            print_findings(task, found, notes, m_on_terminal);
        }
        if (!m_command.draw.empty() && !m_drawn && found.shortest)
        {
            flush_output();
            write_drawing(task, found, m_command.draw);
            m_drawn = true;
        }
    }

    // Only a person at a terminal gets more than the cycles.
    void list(search_task task)
    {
        const bool is_read = m_on_terminal && !m_command.json;
        if (is_read)
            print_input(task, graph_name(), m_graphs == 1);
        // Now, since a closed pipe may end the command at any line.
        repeat_notes(notes_on(task, false));
        cycle_printer printer(task, m_command.json, m_graphs, m_has_cycle);
        task.printer = &printer;
        answer found;
        std::size_t lost = 0;
        output_deadline = task.deadline;
        try
        {
            found = search(task);
            if (task.deadline || !found.complete)
                flush_output();
        }
        catch (const output_stalled& stall)
        {
            found.complete = false;
            lost
                = std::min< std::uint64_t >(stall.lines_lost, printer.cycles());
        }
        m_has_doubt |= !found.complete;
        if (printer.cycles() == 0)
            repeat_notes(notes_on(task, true));
        if (!found.complete)
            remark(graph_name() + ": the list is incomplete: stopped "
                + cause_of_stop() + ", after "
                + count_of(printer.cycles() - lost, "cycle"));
        else if (is_read)
            print_list_end(task, found, printer.cycles());
        if (found.statistics)
            print_error(statistics_table(found));
        output_deadline.reset();
    }

    // Only here can fewer threads save memory.
    answer search(const search_task& task) const
    try
    {
        return m_search(task);
    }
    catch (const std::bad_alloc&)
    {
        throw std::runtime_error(m_name
            + ": out of memory while searching; allow more"
            + (task.options.threads > 1 ? ", or try --threads 1" : ""));
    }
    catch (const std::overflow_error&)
    {
        // No length can overflow the type that was chosen for it.
        throw std::runtime_error(
            graph_name() + ": the number of cycles does not fit in 64 bits");
    }

    // A script that keeps only the length must not hide these from its user.
    void repeat_notes(const text_list& notes)
    {
        constexpr std::size_t most_notes = 20;
        for (const std::string& note : notes)
            if (m_noted.size() < most_notes && m_noted.insert(note).second)
                remark(m_name + ": note: " + note);
    }

    const command_line& m_command;
    const search_function& m_search;
    bool m_on_terminal;
    std::string m_name = input_name(m_command);
    bool m_errors_go_with_output = errors_go_with_output();
    std::set< std::string > m_noted;
    std::uint64_t m_graphs = 0;
    simple_graph m_graph;
    bool m_drawn = false;
    bool m_has_cycle = false;
    bool m_has_doubt = false;
};

} // namespace

int run_command(int argc, const char* const* argv,
    const search_function& search, bool on_terminal)
{
    command_line command;
    try
    {
        command = parse_command_line(argc, argv);
        if (!command.draw.empty())
            check_drawing_path(command.draw, command.file);
        answerer session(command, search, on_terminal);
        session.answer_input();
        return session.status();
    }
    catch (const interrupted&)
    {
        flush_if_possible();
        return interrupted_status;
    }
    catch (const usage_error& error)
    {
        return complain(error.what() + std::string("\nTry: girth --help"));
    }
    catch (const input_error& error)
    {
        return complain(input_name(command)
            + (error.line() == 0 ? ""
                                 : ": line " + std::to_string(error.line()))
            + ": " + error.what());
    }
    catch (const std::bad_alloc&)
    {
        return complain(input_name(command)
            + ": out of memory while loading the graph; allow more");
    }
    catch (const std::exception& error)
    {
        return complain(error.what());
    }
}

} // namespace girth_tool
