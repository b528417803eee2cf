// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "terminal/standard_output.hpp"

#include <cerrno>
#include <cstdio>

#include <poll.h>
#include <unistd.h>

namespace girth_tool
{

void print(std::string_view text)
{
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size())
        throw output_error(errno);
}

void flush_output()
{
    if (std::fflush(stdout) != 0)
        throw output_error(errno);
}

void check_for_reader()
{
    pollfd output = { STDOUT_FILENO, 0, 0 };
    if (poll(&output, 1, 0) > 0 && (output.revents & (POLLERR | POLLHUP)) != 0)
        throw output_error(EPIPE);
}

} // namespace girth_tool
