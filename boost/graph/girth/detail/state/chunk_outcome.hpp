// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CHUNK_OUTCOME_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CHUNK_OUTCOME_HPP

#include <boost/graph/girth/detail/state/observer.hpp>
#include <boost/graph/girth/detail/support/compilation.hpp>
#include <boost/graph/girth/detail/support/message.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace boost
{
namespace girth_detail
{

// What became of one chunk of a batch.
template < class Length >
struct chunk_outcome
{
    cycle< Length > best;
    std::size_t steps = 0;
    // The index after its last search, or zero if a stop cut it off.
    std::size_t reached = 0;
};

// What the searches of one chunk hand back besides a cycle.
template < class Length >
struct payload
{
    std::vector< std::uint64_t > numbers;
    std::vector< Length > lengths;
};

template < class Length >
void put_cycle(message_writer& out, const cycle< Length >& found)
{
    out.put(found.vertices);
    if (!found.vertices.empty())
        out.put(found.length);
}

template < class Length >
cycle< Length > get_cycle(message_reader& in)
{
    cycle< Length > found;
    in.get(found.vertices);
    if (!found.vertices.empty())
        in.get(found.length);
    return found;
}

// Chunks are dealt to the ranks in turn. This gives every rank the outcomes of
// all, and their payloads if there are any. Returns whether a rank was stopped.
template < class Length >
BOOST_GRAPH_GIRTH_COLD bool share_outcomes(work_pool& pool, std::uint64_t place,
    bool stopped, std::vector< chunk_outcome< Length > >& outcomes,
    std::vector< payload< Length > >& payloads)
{
    const std::size_t rank = pool.ranks()->rank();
    const std::size_t ranks = pool.ranks()->size();
    message_writer mine;
    mine.put(stopped);
    const Length* shortest = nullptr;
    for (std::size_t chunk = rank; chunk < outcomes.size(); chunk += ranks)
    {
        chunk_outcome< Length >& out = outcomes[chunk];
        // The merge would pass over it.
        if (shortest && !(out.best.length < *shortest))
            out.best.vertices.clear();
        if (!out.best.vertices.empty())
            shortest = &out.best.length;
        girth_detail::put_cycle(mine, out.best);
        mine.put(out.steps);
        mine.put(out.reached);
        if (payloads.empty())
            continue;
        mine.put(payloads[chunk].numbers);
        mine.put(payloads[chunk].lengths);
    }

    rank_group::messages all = pool.exchange(place, mine);
    for (message_reader& theirs : all)
        stopped = theirs.get< bool >() || stopped;
    for (std::size_t chunk = 0; chunk < outcomes.size(); ++chunk)
    {
        if (chunk % ranks == rank)
            continue;
        message_reader& theirs = all[chunk % ranks];
        outcomes[chunk].best = girth_detail::get_cycle< Length >(theirs);
        theirs.get(outcomes[chunk].steps);
        theirs.get(outcomes[chunk].reached);
        if (payloads.empty())
            continue;
        theirs.get(payloads[chunk].numbers);
        theirs.get(payloads[chunk].lengths);
    }
    return stopped;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CHUNK_OUTCOME_HPP
