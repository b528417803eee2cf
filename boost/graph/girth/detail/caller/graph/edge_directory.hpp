// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_EDGE_DIRECTORY_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_EDGE_DIRECTORY_HPP

#include <boost/graph/girth/detail/caller/graph/graph_requirements.hpp>
#include <boost/graph/girth/detail/support/buffer.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

#include <algorithm>
#include <tuple>
#include <vector>

namespace boost
{
namespace girth_detail
{

// Finds the caller's edge for an arc. The searches carry no edge numbers, so
// only a visitor that asks for edges pays for this table.
template < class Caller >
class edge_directory
{
public:
    using edge = edge_t< typename Caller::graph_type >;

    void assign(const Caller& caller, work_pool& pool)
    {
        step_counter steps(pool);
        m_rows.resize(caller.numbering().size());
        for (vertex_id tail = 0; tail < m_rows.size(); ++tail)
            caller.for_each_out_edge(tail,
                [&](const edge& e, vertex_id head)
                {
                    steps.add(1);
                    caller.if_present(e,
                        [&](const length& weight)
                        {
                            m_rows[tail].push_back({ head, weight, false, e });
                            if (caller.merges_directions())
                                m_rows[head].push_back(
                                    { tail, weight, true, e });
                        });
                });
        for (std::vector< entry >& row : m_rows)
        {
            steps.add(1 + row.size());
            std::stable_sort(row.begin(), row.end(),
                [](const entry& a, const entry& b)
                {
                    return std::tie(a.head, a.weight, a.reversed)
                        < std::tie(b.head, b.weight, b.reversed);
                });
        }
    }

    // The lightest, if there are several.
    const edge& find(vertex_id tail, vertex_id head) const
    {
        const std::vector< entry >& row = m_rows[tail];
        return std::partition_point(row.begin(), row.end(),
            [=](const entry& item) { return item.head < head; })
            ->descriptor;
    }

private:
    using length = typename Caller::length;

    struct entry
    {
        vertex_id head;
        length weight;
        bool reversed;
        edge descriptor;
    };

    std::vector< std::vector< entry > > m_rows;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_EDGE_DIRECTORY_HPP
