// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_LOCAL_GIRTH_RECORD_HPP
#define BOOST_GRAPH_TOOL_LOCAL_GIRTH_RECORD_HPP

#include "search/scaled_graph.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <vector>

namespace girth_tool
{

// Takes the library's local girths, and sorts them into an answer's histogram.
template < class Length >
class local_girth_record
{
public:
    // Tells the vertices that a stop left unfinished from the others.
    struct property_map
    {
        using key_type = std::uint32_t;
        using value_type = Length;
        using reference = void;
        using category = boost::writable_property_map_tag;

        friend void put(
            const property_map& map, key_type vertex, const Length& girth)
        {
            map.keep(vertex, girth);
        }

        void keep(key_type vertex, const Length& girth) const
        {
            record->m_girths[vertex]
                = std::min(girth, record->m_graph.infinity());
        }

        local_girth_record* record;
    };

    local_girth_record(
        const vertex_names& names, const scaled_graph< Length >& graph)
        : m_names(names)
        , m_graph(graph)
        , m_girths(names.size())
    {
    }

    property_map map() { return { this }; }

    void tabulate(answer& found) const
    {
        std::map< Length, std::uint32_t > places;
        for (const std::optional< Length >& girth : m_girths)
            if (girth)
                places.try_emplace(*girth);
        if (m_names.count() > m_names.size())
            places.try_emplace(m_graph.infinity());
        for (auto& [length, place] : places)
        {
            place = std::uint32_t(found.histogram.size());
            found.histogram.push_back({ m_graph.to_text(length) });
        }

        found.histogram_rows.assign(m_girths.size(), answer::unfinished);
        std::uint64_t columns = 0;
        for (std::uint32_t vertex = 0; vertex < m_girths.size(); ++vertex)
        {
            const unsigned column = m_names.is_column(vertex) ? 1 : 0;
            columns += column;
            if (!m_girths[vertex])
            {
                ++found.unfinished_vertices;
                continue;
            }
            const std::uint32_t place = places[*m_girths[vertex]];
            found.histogram_rows[vertex] = place;
            ++found.histogram[place].vertices;
            found.histogram[place].columns += column;
        }
        if (m_names.count() > m_names.size())
        {
            histogram_row& no_cycle = found.histogram.back();
            no_cycle.vertices += m_names.count() - m_names.size();
            no_cycle.columns += m_names.range()->columns.value_or(0) - columns;
        }
    }

private:
    const vertex_names& m_names;
    const scaled_graph< Length >& m_graph;
    std::vector< std::optional< Length > > m_girths;
};

} // namespace girth_tool

#endif
