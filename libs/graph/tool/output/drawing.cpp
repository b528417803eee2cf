// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/report.hpp"

#include "support/usage_error.hpp"

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <memory>
#include <thread>

#include <spawn.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

extern char** environ;

namespace girth_tool
{

namespace
{

// Rendering takes time that grows faster than the picture.
constexpr std::size_t longest_rendered_cycle = 1000;

using open_stream = std::unique_ptr< std::FILE, int (*)(std::FILE*) >;

[[noreturn]] void refuse_to_write(const std::string& path)
{
    const int cause = errno;
    throw std::system_error(
        cause, std::generic_category(), "cannot write " + printable(path));
}

open_stream filled(
    std::FILE* opened, const std::string& text, const std::string& path)
{
    open_stream file(opened, std::fclose);
    if (!file || std::fwrite(text.data(), 1, text.size(), opened) != text.size()
        || std::fflush(opened) != 0)
        refuse_to_write(path);
    return file;
}

// Ctrl-C ends Graphviz too, unless it is the one that stopped the search.
bool succeeds(pid_t child, bool had_interrupt)
{
    constexpr std::chrono::milliseconds pause(5);
    int status = -1;
    while (waitpid(child, &status, WNOHANG) == 0)
    {
        if (was_interrupted() && !had_interrupt)
            kill(child, SIGKILL);
        std::this_thread::sleep_for(pause);
    }
    if (was_interrupted() && (!had_interrupt || status != 0))
        throw interrupted();
    return status == 0;
}

std::string render_svg(const std::string& dot)
{
    const open_stream in = filled(std::tmpfile(), dot, "a temporary file");
    const open_stream out = filled(std::tmpfile(), "", "a temporary file");
    std::rewind(in.get());

    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_adddup2(&streams, fileno(in.get()), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(
        &streams, fileno(out.get()), STDOUT_FILENO);
    char program[] = "dot";
    char format[] = "-Tsvg";
    char* const arguments[] = { program, format, nullptr };
    pid_t child = 0;
    const bool had_interrupt = was_interrupted();
    const int error
        = posix_spawnp(&child, program, &streams, nullptr, arguments, environ);
    posix_spawn_file_actions_destroy(&streams);
    if (error != 0 || !succeeds(child, had_interrupt))
        throw std::runtime_error(
            std::string("an .svg needs Graphviz's dot, which ")
            + (error != 0 ? "was not found; install graphviz,"
                          : "failed; repair it,")
            + " or draw a .dot file");

    std::rewind(out.get());
    std::string svg;
    for (int c = 0; (c = std::getc(out.get())) != EOF;)
        svg += char(c);
    return svg;
}

bool is_svg(const std::string& path)
{
    return ends_with(to_lower(path), ".svg");
}

} // namespace

void check_drawing_path(const std::string& path, const std::string& input_path)
{
    if (!is_svg(path) && !ends_with(to_lower(path), ".dot")
        && !ends_with(to_lower(path), ".gv"))
        throw usage_error("--draw needs a file that ends in .dot or .svg, not "
            + quote(path));
    struct stat drawing = {};
    struct stat input = {};
    const bool exists = stat(path.c_str(), &drawing) == 0;
    if (exists
        && (input_path == "-" ? fstat(STDIN_FILENO, &input)
                              : stat(input_path.c_str(), &input))
            == 0
        && drawing.st_dev == input.st_dev && drawing.st_ino == input.st_ino)
        throw usage_error(
            "--draw would overwrite the input; name another file");
    const std::string folder = path.substr(0, path.rfind('/') + 1) + '.';
    if (access((exists ? path : folder).c_str(), W_OK) != 0)
        refuse_to_write(path);
    if (is_svg(path))
        render_svg("graph {}");
}

void write_drawing(
    const search_task& task, const answer& found, const std::string& path)
{
    if (is_svg(path) && found.shortest->edges.size() > longest_rendered_cycle)
        throw std::runtime_error("a cycle of more than "
            + count_of(longest_rendered_cycle, "edge")
            + " is too long to render; draw a .dot file");
    const std::string dot = cycle_as_dot(task, found);
    const std::string content = is_svg(path) ? render_svg(dot) : dot;
    if (std::fclose(
            filled(std::fopen(path.c_str(), "wb"), content, path).release())
        != 0)
        refuse_to_write(path);
}

} // namespace girth_tool
