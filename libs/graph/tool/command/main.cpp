// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "command/command.hpp"

#include <unistd.h>

int main(int argc, char** argv)
{
    girth_tool::set_up_process();
    return girth_tool::run_command(
        argc, argv, girth_tool::find_answer, isatty(STDOUT_FILENO) != 0);
}
