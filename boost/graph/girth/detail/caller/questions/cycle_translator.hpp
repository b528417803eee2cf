// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CYCLE_TRANSLATOR_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CYCLE_TRANSLATOR_HPP

#include <boost/graph/girth/detail/caller/graph/edge_table.hpp>
#include <boost/graph/girth/detail/state/search_state.hpp>
#include <boost/graph/girth/short_cycle.hpp>

#include <type_traits>

namespace boost
{
namespace girth_detail
{

// Puts the cycles of a list into the caller's descriptors. One mostly starts as
// the last did, so only the rest is looked up.
template < class Caller >
class cycle_translator
{
public:
    using result
        = short_cycle< typename Caller::graph_type, typename Caller::sum >;
    using found_cycle = chosen_cycle< typename Caller::length >;

    explicit cycle_translator(const Caller& caller)
        : m_edges(caller)
    {
        m_edges.keep_rows();
    }

    const result& operator()(const found_cycle& found)
    {
        const buffer< vertex_id >& ids = found.vertices;
        std::size_t kept = 0;
        while (kept + 1 < (std::min)(ids.size(), m_ids.size())
            && ids[kept] == m_ids[kept] && ids[kept + 1] == m_ids[kept + 1]
            && found.edges[kept] == m_choices[kept])
            ++kept;
        m_ids = ids;
        m_choices = found.edges;
        m_edges.translate(ids, found.edges, kept, m_cycle);
        m_cycle.length
            = girth_detail::to_sum< typename Caller::sum >(found.length);
        return m_cycle;
    }

    // Ends the call if on_cycle returns false.
    template < class OnCycle >
    void hand_over(const found_cycle& found, OnCycle& on_cycle, work_pool& pool)
    {
        if (!wants_more(on_cycle, (*this)(found),
                std::is_void< decltype(on_cycle((*this)(found))) >()))
            pool.stop();
    }

private:
    template < class OnCycle >
    static bool wants_more(
        OnCycle& on_cycle, const result& found, std::true_type /*void*/)
    {
        on_cycle(found);
        return true;
    }

    template < class OnCycle >
    static bool wants_more(
        OnCycle& on_cycle, const result& found, std::false_type /*void*/)
    {
        return static_cast< bool >(on_cycle(found));
    }

    edge_table< Caller > m_edges;
    buffer< vertex_id > m_ids;
    std::vector< edge_choice > m_choices;
    result m_cycle;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CYCLE_TRANSLATOR_HPP
