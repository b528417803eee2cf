// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "command/run_command.hpp"

#include "command/command_line.hpp"
#include "command/cycle_printer.hpp"
#include "command/generate.hpp"
#include "output/drawing.hpp"
#include "output/notes.hpp"
#include "output/report.hpp"
#include "read/read_graphs.hpp"
#include "search/search.hpp"
#include "support/input_error.hpp"
#include "terminal/interruption.hpp"
#include "terminal/standard_output.hpp"

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <set>
#include <system_error>

#include <sys/stat.h>
#include <unistd.h>

namespace girth_tool
{

namespace
{

constexpr int failure_status = 2;

struct interrupted
{
};

int complain(const std::string& message)
{
    std::fflush(stdout);
    std::fprintf(stderr, "girth: %s\n", message.c_str());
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
    answerer(const command_line& command, const command_host& host)
        : m_command(command)
        , m_host(host)
        , m_name(input_name(command))
    {
    }

    void operator()(const input_graph& input)
    {
        const search_options& options = m_command.search;
        const simple_graph graph(input, options.directed, options.multigraph);
        const search_task task { input, graph, options };
        ++m_graphs;
        defer_interrupt();
        if (options.list)
            list(task);
        else
            report(task);
        if (was_interrupted())
            throw interrupted();
    }

    void finish() const
    {
        if (!m_command.draw.empty() && !m_drawn)
            complain("no cycle was found, so nothing was drawn");
        else if (m_drawn && m_graphs > 1)
            complain("only the first cycle was drawn");
    }

private:
    std::string graph_name() const
    {
        return m_graphs == 1 ? m_name
                             : m_name + ", graph " + std::to_string(m_graphs);
    }

    void report(const search_task& task)
    {
        const answer found = search(task);
        if (m_command.json || !m_errors_go_with_output)
            repeat_notes(notes_on(task, found));
        if (m_command.json)
        {
            write_json_report(task, found, print);
            show_statistics_apart(found);
        }
        else
        {
            print(m_graphs == 1 ? "" : "\n");
            write_text_report(task, found, graph_name(), m_on_terminal, print);
        }
        if (!m_command.draw.empty() && !m_drawn && !found.cycle.empty())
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
            print((m_graphs == 1 ? "" : "\n")
                + describe_input(task, graph_name()));
        // Now, since a closed pipe may end the command at any line.
        repeat_notes(notes_on_input(task));
        cycle_printer printer(task, m_command.json, m_graphs);
        task.listener = &printer;
        const answer found = search(task);
        if (printer.cycles() == 0)
            repeat_notes(notes_on_dropped_cycles(task));
        if (!found.complete)
            complain(graph_name() + ": the list is incomplete: stopped "
                + cause_of_stop() + ", after "
                + count_of(printer.cycles(), "cycle"));
        else if (is_read)
            print(describe_list(task, printer.cycles()));
        show_statistics_apart(found);
    }

    static void show_statistics_apart(const answer& found)
    {
        if (found.statistics)
            std::fputs(found.statistics_table().c_str(), stderr);
    }

    // Only here can fewer threads save memory.
    answer search(const search_task& task) const
    {
        try
        {
            return m_host.search(task);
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
            throw std::runtime_error(graph_name()
                + ": the number of cycles does not fit in 64 bits");
        }
    }

    // A script that keeps only the length must not hide these from its user.
    void repeat_notes(const std::vector< std::string >& notes)
    {
        constexpr std::size_t most_notes = 20;
        for (const std::string& note : notes)
            if (m_noted.size() < most_notes && m_noted.insert(note).second)
                complain(m_name + ": note: " + note);
    }

    const command_line& m_command;
    const command_host& m_host;
    std::string m_name;
    bool m_on_terminal = m_host.trusts_terminal && isatty(STDOUT_FILENO) != 0;
    bool m_errors_go_with_output = errors_go_with_output();
    std::set< std::string > m_noted;
    std::uint64_t m_graphs = 0;
    bool m_drawn = false;
};

void answer_all(const command_line& command, const command_host& host)
{
    if (!command.draw.empty())
        check_drawing_path(command.draw, command.file);
    answerer answer_one(command, host);
    if (command.generate)
        answer_one(generate_graph(
            *command.generate, command.generated_lengths, command.search.seed));
    else
    {
        // Before waiting for more input, hand over the answers so far. With
        // nothing left to lose, Ctrl-C can then end the wait.
        const auto source
            = [file = open_file(command.file)](char* bytes, std::size_t size)
        {
            flush_output();
            exit_on_interrupt();
            return file(bytes, size);
        };
        read_graphs(source, command.file, command.read, std::ref(answer_one));
    }
    answer_one.finish();
}

// TBB throws on a worker, where nothing can catch it, if a thread cannot start.
[[noreturn]] void end_cleanly()
{
    std::fputs(
        "girth: out of memory or threads; allow more, or try --threads 1\n",
        stderr);
    std::_Exit(failure_status);
}

} // namespace

void set_up_process()
{
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    std::set_terminate(end_cleanly);
    exit_on_interrupt();
}

int run_command(int argc, const char* const* argv, const command_host& host)
{
    command_line command;
    try
    {
        command = parse_command_line(argc, argv);
        if (command.help)
            print(help_text);
        else if (command.version)
            print("girth " BOOST_GIRTH_VERSION "\n");
        else
            answer_all(command, host);
        flush_output();
        return 0;
    }
    catch (const interrupted&)
    {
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
    catch (const output_error& error)
    {
        // A reader such as head has seen all that it wanted.
        return error.code() == std::errc::broken_pipe ? 0
                                                      : complain(error.what());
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
