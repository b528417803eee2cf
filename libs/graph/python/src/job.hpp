// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_PYTHON_JOB_HPP
#define BOOST_GRAPH_PYTHON_JOB_HPP

#include "channel.hpp"
#include "request.hpp"

#include <exception>
#include <memory>
#include <stdexcept>
#include <thread>

#include <unistd.h>

namespace girth_python
{

// A search on a thread of its own, which leaves Python's thread free to handle
// signals, draw progress and take cycles.
class job
{
public:
    explicit job(request wanted)
        : m_state(std::make_unique< state >(std::move(wanted)))
    {
        if (is_brief(m_state->wanted))
            m_state->run();
        else
            m_state->thread = std::thread(&state::run, m_state.get());
    }

    job(const job&) = delete;
    job& operator=(const job&) = delete;
    ~job() { close(); }

    // Ends the search, and waits until it has ended.
    void close()
    {
        // A forked child has neither the thread nor a say over its locks.
        if (getpid() != m_process)
            std::ignore = m_state.release();
        else if (m_state->thread.joinable())
        {
            m_state->link.stop();
            m_state->thread.join();
        }
    }

    channel& link()
    {
        if (getpid() != m_process)
            throw std::runtime_error(
                "a search cannot go on in a forked process");
        return m_state->link;
    }

    // Only after link().wait() has returned true.
    const answer& result() const
    {
        if (m_state->failure)
            std::rethrow_exception(m_state->failure);
        return m_state->found;
    }

private:
    struct state
    {
        explicit state(request its_request)
            : wanted(std::move(its_request))
            , link(wanted.seconds)
        {
        }

        void run()
        {
            try
            {
                found = std::visit(
                    [this](const auto& weights)
                    {
                        using list = std::decay_t< decltype(weights) >;
                        return search< typename list::value_type >(
                            wanted, link);
                    },
                    wanted.weights);
            }
            catch (...)
            {
                failure = std::current_exception();
            }
            link.finish();
        }

        request wanted;
        channel link;
        answer found;
        std::exception_ptr failure;
        std::thread thread;
    };

    // Starting a thread would take longer. Even a small graph, though, may
    // have too many cycles to count.
    static bool is_brief(const request& wanted)
    {
        return wanted.vertex_count + wanted.tails.size() <= 500
            && wanted.how < method::count;
    }

    std::unique_ptr< state > m_state;
    pid_t m_process = getpid();
};

} // namespace girth_python

#endif
