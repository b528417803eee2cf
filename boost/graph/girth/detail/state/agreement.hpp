// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_AGREEMENT_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_AGREEMENT_HPP

#include <boost/graph/girth/detail/graph/edge_list.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/graph/girth/detail/support/fingerprint.hpp>
#include <boost/graph/girth/detail/support/message.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <limits>
#include <string>
#include <vector>

// What the ranks of a call settle at its start and at its end.
namespace boost
{
namespace girth_detail
{

struct common_term
{
    // As in "ranks 0 and 1 were given different ...".
    const char* plural;
    std::uint64_t value;
};

// Throws std::invalid_argument on all ranks unless their terms are the same.
inline void check_agreement(
    work_pool& pool, std::initializer_list< common_term > terms)
{
    message_writer mine;
    for (const common_term& term : terms)
        mine.put(term.value);
    std::vector< message_reader > all = pool.exchange(terms.size(), mine);
    for (const common_term& term : terms)
    {
        const auto first = all[0].get< std::uint64_t >();
        for (std::size_t other = 1; other < all.size(); ++other)
            if (all[other].get< std::uint64_t >() != first)
                pool.ranks()->disagree(
                    other, std::string("were given different ") + term.plural);
    }
}

template < class Sum >
std::uint64_t fingerprint_of_type()
{
    using limits = std::numeric_limits< Sum >;
    return fingerprint()
        .add(sizeof(Sum))
        .add(int(limits::digits))
        .add(bool(limits::is_integer))
        .value();
}

template < class Length >
std::uint64_t fingerprint_of(const edge_list< Length >& list, work_pool& pool)
{
    fingerprint all;
    all.add(list.vertex_count).add(list.directed);
    step_counter steps(pool);
    for (const auto* edges_of_a_kind : { &list.links, &list.loops })
        for (const auto& link : *edges_of_a_kind)
        {
            steps.add(1);
            all.add(std::uint64_t(link.from) << 32 | link.to).add(link.length);
        }
    return all.value();
}

enum class ending
{
    completed,
    stopped,
    overflowed
};

// Ends a call on several ranks, alike for all. A stop finds them at different
// places, so each takes the best cycle and the best lower bound of any.
template < class Length >
ending close_call(search_state< Length >& state, ending own)
{
    rank_group& ranks = *state.pool().ranks();
    message_writer mine;
    mine.put(own);
    mine.put(state.lower_bound());
    mine.put(state.length());
    std::vector< Length > lengths;
    Length proven(0);
    for (message_reader& theirs :
        ranks.close(own == ending::stopped || state.pool().is_stopping(), mine))
    {
        own = (std::max)(own, theirs.get< ending >());
        proven = (std::max)(proven, theirs.get< Length >());
        lengths.push_back(theirs.get< Length >());
    }

    // The cycles that a call holds in turn get ever shorter, so ranks that tie
    // hold the same one.
    const auto range = std::minmax_element(lengths.begin(), lengths.end());
    if (*range.first < *range.second)
    {
        const auto holder
            = static_cast< std::size_t >(range.first - lengths.begin());
        message_writer vertices;
        if (ranks.rank() == holder)
            vertices.put(state.best().vertices);
        state.offer({ ranks.afterword(holder, vertices)
                          .get< std::vector< vertex_id > >(),
            *range.first });
    }
    state.prove(proven);
    return own;
}

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_AGREEMENT_HPP
