// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_AGREEMENT_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_AGREEMENT_HPP

#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/graph/girth/detail/support/fingerprint.hpp>
#include <boost/graph/girth/options.hpp>

#include <initializer_list>
#include <limits>
#include <string>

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
template < class Length >
BOOST_GRAPH_GIRTH_COLD void check_agreement(
    search_state< Length >& state, std::initializer_list< common_term > terms)
{
    message_writer mine;
    for (const common_term& term : terms)
        mine.put(term.value);
    rank_group::messages all = state.pool().exchange(terms.size(), mine);
    for (const common_term& term : terms)
        state.pool().ranks()->compare(all, term.plural);
}
BOOST_GRAPH_GIRTH_COMPILED(check_agreement)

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
BOOST_GRAPH_GIRTH_COLD void agree_on_input(const edge_list< Length >& list,
    const settings& options, std::uint64_t sum_type,
    search_state< Length >& state)
{
    // A type that cannot be sent is to fail now, and not after hours.
    message_writer().put(list.longest);
    fingerprint graph;
    fingerprint marks;
    graph.add(list.vertex_count).add(list.directed);
    list.for_each(state.pool(),
        [&](const edge_array< Length >& edges, std::size_t i)
        {
            graph.add(edges.from(i))
                .add(edges.to(i))
                .add(edges.length(i))
                .add(edges.is_negative(i));
            marks.add(edges.mark(i));
        });

    fingerprint images;
    for (const vertex_id v : state.symmetry)
        images.add(v);
    girth_detail::check_agreement(state,
        { { "weight types", sum_type },
            { "values of the option ignore_direction",
                options.ignore_direction },
            { "graphs: vertices, edges and weights must be the same, and in "
              "the same order",
                graph.value() },
            { "marks", marks.add(options.marked).value() },
            { "symmetries", images.value() },
            { "values of the option seed", options.seed },
            { "values of the option prune", options.prune },
            { "values of the option multigraph", options.multigraph },
            { "values of the option chordless", options.chordless },
            { "values of the option odd", options.odd },
            { "values of the option below",
                fingerprint().add(state.bound()).value() } });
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
BOOST_GRAPH_GIRTH_COLD ending close_call(
    search_state< Length >& state, ending own)
{
    rank_group& ranks = *state.pool().ranks();
    message_writer mine;
    mine.put(own);
    mine.put(state.lower_bound());
    mine.put(state.length());
    buffer< Length > lengths;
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
        message_writer best;
        if (ranks.rank() == holder)
        {
            best.put(state.best().vertices);
            best.put(state.best().marks);
        }
        message_reader theirs = ranks.afterword(holder, best);
        state.offer({ theirs.get< buffer< vertex_id > >(), *range.first,
            theirs.get< std::vector< mark_bits > >() });
    }

    state.prove(proven);
    return own;
}

// Calls read(list) and solve(list), and sees to it that all ranks start and end
// alike. Returns false if it was stopped, on any of them.
template < class Length >
bool run_call(const settings& options, std::uint64_t sum_type,
    search_state< Length >& state,
    function_ref< void(edge_list< Length >&) > read,
    function_ref< void(edge_list< Length >&) > solve)
{
    rank_group* const ranks = state.pool().ranks();
    ending end = ending::stopped;
    try
    {
        try
        {
            edge_list< Length > list;
            read(list);
            if (ranks)
                girth_detail::agree_on_input(list, options, sum_type, state);
            solve(list);
            end = state.has_overflowed() ? ending::overflowed
                                         : ending::completed;
        }
        catch (const stop_requested&)
        {
            // The state holds what was found.
        }
        if (ranks)
            end = girth_detail::close_call(state, end);
    }
    catch (...)
    {
        if (ranks)
            ranks->fail();
        throw;
    }
    if (end == ending::overflowed)
        girth_detail::throw_overflow();
    return end == ending::completed;
}
BOOST_GRAPH_GIRTH_COMPILED(run_call)

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_AGREEMENT_HPP
