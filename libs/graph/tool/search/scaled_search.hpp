// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_SCALED_SEARCH_HPP
#define BOOST_GRAPH_TOOL_SCALED_SEARCH_HPP

#include "search/length_scale.hpp"
#include "search/search.hpp"
#include "support/input_error.hpp"
#include "terminal/interruption.hpp"
#include "terminal/progress_bar.hpp"

#include <chrono>
#include <map>

#include <boost/graph/approximate_girth.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/exact_girth.hpp>
#include <boost/graph/girth/statistics.hpp>
#include <boost/graph/girth/tbb.hpp>
#include <boost/graph/girth_bounds.hpp>
#include <boost/graph/local_girth.hpp>

namespace girth_tool
{

// Calls the library with lengths of one integer type.
template < class Length >
class scaled_search
{
public:
    explicit scaled_search(const search_task& task)
        : m_task(task)
        , m_graph(boost::edges_are_sorted, task.graph.edges.begin(),
              task.graph.edges.end(), task.input.names.size(),
              std::uint32_t(task.graph.edges.size()))
        , m_scale(task.input.lengths.scale())
    {
        const edge_lengths& lengths = task.input.lengths;
        m_lengths.reserve(task.graph.origins.size());
        Length longest(0);
        for (const std::uint32_t edge : task.graph.origins)
        {
            m_lengths.push_back(
                lengths.empty() ? Length(1) : m_scale.to_units(lengths[edge]));
            longest = std::max(longest, m_lengths.back());
        }
        m_infinity = longest * task.input.names.size() + 1U;
        if (task.options.statistics)
            m_statistics.emplace();
    }

    answer run()
    {
        const auto options = library_options();
        const auto weight = boost::make_iterator_property_map(
            m_lengths.cbegin(), get(boost::edge_index, m_graph));
        if (m_task.options.through)
        {
            if (const auto vertex = find_vertex(*m_task.options.through))
                record(boost::shortest_cycle_through(
                    m_graph, *vertex, weight, options));
        }
        else if (m_task.options.method == search_method::exact)
            record(boost::exact_girth(m_graph, weight, options));
        else if (m_task.options.method == search_method::approximate)
            record(boost::approximate_girth(
                m_graph, weight, m_task.options.k, options));
        else
            record(boost::girth_bounds(
                m_graph, weight, m_task.options.k, options));

        if (m_task.options.histogram)
        {
            std::vector< std::optional< Length > > girths(
                m_task.input.names.size());
            boost::local_girths(
                m_graph, local_girth_map { &girths }, weight, options);
            tabulate(girths);
        }
        m_answer.statistics = m_statistics;
        return std::move(m_answer);
    }

private:
    using clock = std::chrono::steady_clock;
    using csr_graph = boost::compressed_sparse_row_graph< boost::directedS,
        boost::no_property, boost::no_property, boost::no_property,
        std::uint32_t, std::uint32_t >;

    struct watcher : boost::default_girth_visitor
    {
        explicit watcher(scaled_search* watched)
            : search(watched)
        {
        }

        void finish_cluster(std::uint32_t center,
            const boost::girth_cluster_summary& cluster,
            const csr_graph& g) const
        {
            if (search->m_statistics)
                search->m_statistics->finish_cluster(center, cluster, g);
        }

        void finish_search(
            std::uint32_t source, std::size_t steps, const csr_graph& g) const
        {
            if (search->m_statistics)
                search->m_statistics->finish_search(source, steps, g);
        }

        void report_progress(const boost::girth_progress< Length >& progress,
            const csr_graph&) const
        {
            if (search->m_bar.is_due())
                search->m_bar.show(progress.phase, progress.done,
                    progress.total, search->to_text(progress.lower_bound),
                    search->to_text(progress.length));
        }

        scaled_search* search;
    };

    // Tells the vertices that a stop left unfinished from the others.
    struct local_girth_map
    {
        using key_type = std::uint32_t;
        using value_type = Length;
        using reference = void;
        using category = boost::writable_property_map_tag;

        friend void put(
            const local_girth_map& map, key_type vertex, const Length& girth)
        {
            (*map.girths)[vertex] = girth;
        }

        std::vector< std::optional< Length > >* girths;
    };

    auto library_options()
    {
        // Waking threads takes longer than searching a small graph.
        constexpr std::size_t fewest_parallel_edges = 1000;
        const search_options& wanted = m_task.options;
        auto options
            = m_task.on_ranks ? *m_task.on_ranks : boost::girth_options();
        options.seed(wanted.seed)
            .prune(wanted.prune)
            .multigraph(wanted.multigraph)
            .ignore_direction(!wanted.directed)
            .stop_when([this] { return should_stop(); });
        if (!m_task.on_ranks && wanted.threads > 1
            && m_lengths.size() >= fewest_parallel_edges)
            options.executor(boost::girth_tbb_executor(wanted.threads));
        const Length limit = wanted.below
            ? m_scale.ceiling(*wanted.below, m_infinity)
            : m_infinity;
        if constexpr (std::is_integral_v< Length >)
            return (wanted.below ? options.below(limit) : options)
                .visitor(watcher(this));
        else
            return options.below(limit).visitor(watcher(this));
    }

    bool should_stop()
    {
        const auto& seconds = m_task.options.seconds;
        if (was_interrupted()
            || (seconds
                && std::chrono::duration< double >(clock::now() - m_start)
                        .count()
                    >= *seconds))
            m_answer.stopped = true;
        return m_answer.stopped;
    }

    // Nothing for a vertex that is declared but has no edge.
    std::optional< std::uint32_t > find_vertex(const std::string& label) const
    {
        const vertex_names& names = m_task.input.names;
        const auto vertex = names.find(label);
        if (!vertex && !names.declares(label))
            throw input_error("there is no vertex " + quote(label)
                + " for --through"
                + (names.size() == 0
                        ? ""
                        : "; the labels look like " + quote(names[0])));
        return vertex;
    }

    length_text to_text(const Length& length) const
    {
        return length < m_infinity ? length_text(m_scale.to_text(length))
                                   : std::nullopt;
    }

    void record(const boost::girth_result< csr_graph, Length >& result)
    {
        if (result.has_cycle())
            m_answer.length = to_text(result.length);
        m_answer.lower_bound = to_text(result.lower_bound);
        m_answer.cycle = result.vertices;
        for (const auto& edge : result.edges)
            m_answer.cycle_edges.push_back(
                get(boost::edge_index, m_graph, edge));
    }

    void tabulate(const std::vector< std::optional< Length > >& girths)
    {
        const vertex_names& names = m_task.input.names;
        std::map< Length, histogram_row > rows;
        std::uint64_t columns = 0;
        for (std::uint32_t vertex = 0; vertex < girths.size(); ++vertex)
        {
            const unsigned column = names.is_column(vertex) ? 1 : 0;
            columns += column;
            if (!girths[vertex])
            {
                ++m_answer.unfinished_vertices;
                continue;
            }
            histogram_row& row = rows[std::min(*girths[vertex], m_infinity)];
            ++row.vertices;
            row.columns += column;
        }
        if (names.count() > names.size())
        {
            histogram_row& no_cycle = rows[m_infinity];
            no_cycle.vertices += names.count() - names.size();
            no_cycle.columns += names.range()->columns.value_or(0) - columns;
        }
        for (auto& [length, row] : rows)
        {
            row.length = to_text(length);
            m_answer.histogram.push_back(row);
        }
    }

    const search_task& m_task;
    clock::time_point m_start = clock::now();
    csr_graph m_graph;
    length_scale< Length > m_scale;
    std::vector< Length > m_lengths;
    Length m_infinity; // longer than any cycle
    std::optional< boost::girth_statistics_visitor > m_statistics;
    progress_bar m_bar;
    answer m_answer;
};

} // namespace girth_tool

#endif
