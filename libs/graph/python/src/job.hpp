// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_PYTHON_JOB_HPP
#define BOOST_GRAPH_PYTHON_JOB_HPP

#include "channel.hpp"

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
    explicit job(request asked)
        : m_state(std::make_unique< state >(std::move(asked)))
    {
        if (is_brief(m_state->asked))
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
    const girth_request::answer& result() const
    {
        if (m_state->failure)
            std::rethrow_exception(m_state->failure);
        return m_state->found;
    }

private:
    struct state
    {
        explicit state(request its_request)
            : asked(std::move(its_request))
            , link(asked, !is_brief(asked))
        {
            if (is_brief(asked))
                asked.threads = 1;
        }

        void run()
        {
            try
            {
                found = ask(asked, asked, link);
            }
            catch (...)
            {
                failure = std::current_exception();
            }
            link.finish();
        }

        request asked;
        channel link;
        girth_request::answer found;
        std::exception_ptr failure;
        std::thread thread;
    };

    // Starting a thread would take longer. Even a small graph, though, may
    // have too many cycles to count.
    static bool is_brief(const request& asked)
    {
        constexpr std::size_t small_graph = 500;
        using girth_request::output;
        const bool is_polynomial = asked.wanted <= output::local_girths
            || asked.kind == girth_request::cycle_kind::basis
            || (asked.is_of_basis() && asked.wanted == output::count);
        return is_polynomial
            && asked.vertex_count + asked.edges.size() <= small_graph;
    }

    std::unique_ptr< state > m_state;
    pid_t m_process = getpid();
};

} // namespace girth_python

#endif
