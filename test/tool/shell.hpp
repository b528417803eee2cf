// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_SHELL_HPP
#define BOOST_GRAPH_TOOL_SHELL_HPP

#include "reading.hpp"

#include <cstdio>
#include <cstdlib>
#include <string>

#include <sys/wait.h>

namespace tool_test
{

struct finished
{
    std::string output; // with standard error
    int status;
};

// Runs a script in an empty folder that holds town.csv and the file "in".
inline finished shell(const std::string& script, const std::string& input = "")
{
    setenv("GIRTH", GIRTH_COMMAND, 1);
    setenv("SAMPLE", GIRTH_SAMPLE, 1);
    setenv("INPUT", input.c_str(), 1);
    const std::string whole
        = "exec 2>&1; dir=$(mktemp -d) && cd \"$dir\" || exit 99; trap 'rm -r "
          "\"$dir\"' EXIT; cp \"$SAMPLE\" town.csv; printf %s \"$INPUT\" >in; "
          "girth() { \"$GIRTH\" \"$@\"; }; "
        + script;
    std::FILE* pipe = popen(whole.c_str(), "r");
    BOOST_REQUIRE(pipe != nullptr);
    finished result;
    for (int c = 0; (c = std::getc(pipe)) != EOF;)
        result.output += char(c);
    const int status = pclose(pipe);
    result.status = WEXITSTATUS(status);
    return result;
}

inline void expect_run(const std::string& script, const std::string& input,
    int status, const std::string& part)
{
    const finished result = shell(script, input);
    BOOST_TEST_CONTEXT(script)
    {
        BOOST_CHECK_EQUAL(result.status, status);
        expect_part(result.output, part);
    }
}

inline void expect_girth(const std::string& options, const std::string& input,
    const std::string& girth)
{
    expect_run("girth --json " + options + " - <in", input, 0,
        "{\"length\":" + girth + ",\"lower_bound\":" + girth
            + ",\"exact\":true,");
}

} // namespace tool_test

#endif
