// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "contenders.hpp"

#include <igraph.h>

#include <vector>

namespace girth_benchmark
{
namespace
{

// igraph's default error handler reports and aborts, so no status is checked.
class igraph_graph
{
public:
    explicit igraph_graph(const edge_list& list)
    {
        std::vector< igraph_integer_t > ends;
        for (const auto& [u, v] : list.edges)
            ends.insert(ends.end(), { u, v });
        igraph_vector_int_t view;
        igraph_vector_int_view(
            &view, ends.data(), static_cast< igraph_integer_t >(ends.size()));
        igraph_create(&m_graph, &view,
            static_cast< igraph_integer_t >(list.vertex_count), false);
    }

    igraph_graph(const igraph_graph&) = delete;
    igraph_graph& operator=(const igraph_graph&) = delete;
    ~igraph_graph() { igraph_destroy(&m_graph); }

    // Asks for the cycle too, since the library always returns one.
    answer girth() const
    {
        igraph_real_t length = 0;
        igraph_vector_int_t cycle;
        igraph_vector_int_init(&cycle, 0);
        igraph_girth(&m_graph, &length, &cycle);
        igraph_vector_int_destroy(&cycle);
        return { length, length };
    }

    // Its total length.
    answer basis() const
    {
        igraph_vector_int_list_t cycles;
        igraph_vector_int_list_init(&cycles, 0);
        igraph_minimum_cycle_basis(&m_graph, &cycles, -1, true, true, nullptr);
        double total = 0;
        for (igraph_integer_t i = 0; i < igraph_vector_int_list_size(&cycles);
             ++i)
            total += double(igraph_vector_int_size(
                igraph_vector_int_list_get_ptr(&cycles, i)));
        igraph_vector_int_list_destroy(&cycles);
        return { total, total };
    }

private:
    igraph_t m_graph {};
};

} // namespace

contender igraph(const edge_list& list)
{
    return [graph = std::make_shared< igraph_graph >(list)]
    { return graph->girth(); };
}

contender igraph_basis(const edge_list& list)
{
    return [graph = std::make_shared< igraph_graph >(list)]
    { return graph->basis(); };
}

std::string igraph_release() { return IGRAPH_VERSION; }

} // namespace girth_benchmark
