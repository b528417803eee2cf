// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "terminal/interruption.hpp"

#include <atomic>
#include <csignal>
#include <cstdlib>

namespace girth_tool
{

namespace
{

std::atomic< bool > interrupt_deferred { false };
std::atomic< bool > interrupt_seen { false };

// `timeout` and other parents send the signal twice, so a second one must not
// cost the answer.
void handle_interrupt(int)
{
    if (!interrupt_deferred)
        std::_Exit(interrupted_status);
    interrupt_seen = true;
}

} // namespace

void exit_on_interrupt()
{
    interrupt_deferred = false;
    static const bool installed = []
    {
        struct sigaction action = {};
        action.sa_handler = handle_interrupt;
        action.sa_flags = SA_RESTART;
        return sigaction(SIGINT, &action, nullptr) == 0;
    }();
    if (installed && interrupt_seen)
        std::_Exit(interrupted_status);
}

void defer_interrupt() { interrupt_deferred = true; }

bool was_interrupted() { return interrupt_seen; }

} // namespace girth_tool
