// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_TEAM_HPP
#define BOOST_GRAPH_TOOL_TEAM_HPP

#include "search/search.hpp"

#include <boost/graph/girth/mpi.hpp>
#include <boost/mpi/communicator.hpp>

namespace girth_tool
{

// Thrown out of a call of the library that another rank will never join.
struct rank_left
{
};

// The ranks of girth-mpi. Their meetings and the library's rounds go through
// one channel, so a rank that fails between two calls leaves nobody waiting.
class team
{
public:
    team();

    std::size_t rank() const { return m_link.rank(); }
    std::size_t size() const { return m_link.rank_count(); }

    // The ranks that run on the same cores as this one, itself included.
    std::size_t ranks_on_these_cores() const { return m_ranks_on_these_cores; }

    // Waits until all ranks are here, and returns what each brought.
    std::vector< std::string > meet(const std::string& mine) const;

    // The same, after calls that rank_left may have cut off.
    std::vector< std::string > meet_after_calls(const std::string& mine) const;

    // From rank 0 to the others, straight after a meeting.
    void broadcast(void* bytes, std::size_t count) const;

    boost::girth_options options_for(std::size_t threads) const;

private:
    boost::mpi::communicator m_world;
    boost::girth_mpi_executor m_link;
    std::size_t m_ranks_on_these_cores = 1;
};

// On rank 0: find_answer, with the help of the others.
answer lead_search(const team& ranks, const search_task& task);

// On the other ranks: joins each search, until rank 0 brings nothing to a
// meeting.
void help_with_searches(const team& ranks, int argc, const char* const* argv);

} // namespace girth_tool

#endif
