// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The command's questions about cycles, in every combination, against brute
// force.

#include "../support/all_cycles.hpp"
#include "shell.hpp"

#include <optional>
#include <sstream>

#include <nlohmann/json.hpp>

BOOST_AUTO_TEST_SUITE(cycle_properties_test)
using nlohmann::json;
using support::edge_set;
using support::sample;

// A file, and the options that all the questions about it share.
class inquiry
{
public:
    // The variant's bits choose the options.
    inquiry(support::dice& roll, unsigned variant)
        : m_rows(support::random_edges(roll, 6, 7 + roll.below(8), 0, 3))
        , m_directed((variant & 1U) != 0)
    {
        const bool multigraph = (variant & 2U) != 0;
        const bool unweighted = (variant & 4U) != 0;
        m_options = std::string(m_directed ? " --directed" : "")
            + (multigraph ? " --multigraph" : "")
            + (unweighted ? " --unweighted" : " --weight km");
        if ((variant & 8U) != 0)
        {
            m_below = roll.between(3, 9);
            m_options += " --below " + std::to_string(*m_below);
        }
        for (support::sample_edge& e : m_rows.edges)
        {
            m_marks.push_back(roll.one_in(2) ? 0 : roll.below(4));
            m_file += label(e.from) + ',' + label(e.to) + ','
                + std::to_string(e.length) + ','
                + std::to_string(m_marks.back()) + '\n';
            e.length = unweighted ? 1 : e.length;
        }
        m_graph = support::counted_edges(m_rows,
            m_directed ? support::reading::directed
                       : support::reading::undirected,
            multigraph);
    }

    void check(support::dice& roll) const
    {
        check_many("", cycles_of(m_graph), {});
        check_vertices();
        check_one("--odd", m_graph,
            cycles_of(m_graph,
                [](const edge_set& cycle) { return cycle.size() % 2 == 1; }));
        check_one("--marks obs", m_rows,
            cycles_of(m_rows,
                [&](const edge_set& cycle)
                {
                    std::size_t marks = 0;
                    for (const std::size_t e : cycle)
                        marks ^= m_marks[e];
                    return marks != 0;
                }));
        check_through(roll.below(m_graph.edges.size()), roll.one_in(2));
    }

private:
    using cycle_list = std::vector< edge_set >;
    using labels = std::vector< std::string >;
    using vertex_pairs = std::multiset< std::pair< std::string, std::string > >;

    static std::string label(std::size_t v) { return { char('a' + v) }; }

    std::vector< json > ask(const std::string& question) const
    {
        const std::string script
            = "girth in --json " + question + m_options + " 2>log";
        const tool_test::finished result = tool_test::shell(script, m_file);
        BOOST_TEST_INFO_SCOPE(script << '\n' << m_file);
        BOOST_REQUIRE_EQUAL(result.status, 0);
        std::vector< json > lines;
        std::istringstream text(result.output);
        for (std::string line; std::getline(text, line);)
            lines.push_back(json::parse(line));
        return lines;
    }

    cycle_list cycles_of(const sample& s,
        const std::function< bool(const edge_set&) >& wanted = {}) const
    {
        cycle_list kept;
        for (const edge_set& cycle :
            support::all_cycles(s, m_directed, m_below.value_or(1000)))
            if (!wanted || wanted(cycle))
                kept.push_back(cycle);
        return kept;
    }

    static json least_length(const sample& s, const cycle_list& cycles)
    {
        json least;
        for (const edge_set& cycle : cycles)
            if (least.is_null() || support::length_of(s, cycle) < least)
                least = support::length_of(s, cycle);
        return least;
    }

    // Without --below, only the shortest are counted and listed.
    cycle_list counted(cycle_list cycles) const
    {
        const json least = least_length(m_graph, cycles);
        const auto is_longer = [&](const edge_set& cycle)
        { return !m_below && support::length_of(m_graph, cycle) != least; };
        cycles.erase(std::remove_if(cycles.begin(), cycles.end(), is_longer),
            cycles.end());
        return cycles;
    }

    cycle_list through(const cycle_list& cycles, const std::string& v) const
    {
        cycle_list kept;
        const auto touches = [&](std::size_t e)
        {
            return label(m_graph.edges[e].from) == v
                || label(m_graph.edges[e].to) == v;
        };
        for (const edge_set& cycle : cycles)
            if (std::any_of(cycle.begin(), cycle.end(), touches))
                kept.push_back(cycle);
        return kept;
    }

    void join(
        vertex_pairs& pairs, const std::string& a, const std::string& b) const
    {
        const bool turns = !m_directed && b < a;
        pairs.emplace(turns ? b : a, turns ? a : b);
    }

    // The same for a cycle, wherever it starts and, if undirected, either way.
    std::multiset< json > outlines(const sample& s, const cycle_list& all) const
    {
        std::multiset< json > each;
        for (const edge_set& cycle : all)
        {
            vertex_pairs pairs;
            for (const std::size_t e : cycle)
                join(pairs, label(s.edges[e].from), label(s.edges[e].to));
            each.insert(json::array({ support::length_of(s, cycle), pairs }));
        }
        return each;
    }

    json outline(const json& printed, const labels& start) const
    {
        const auto cycle = printed.at("cycle").get< labels >();
        for (std::size_t i = 0; i < start.size(); ++i)
            BOOST_CHECK_EQUAL(cycle[i % cycle.size()], start[i]);
        vertex_pairs pairs;
        for (std::size_t i = 0; i < cycle.size(); ++i)
            join(pairs, cycle[i], cycle[(i + 1) % cycle.size()]);
        return json::array({ printed.at("length"), pairs });
    }

    json check_one(const std::string& question, const sample& s,
        const cycle_list& cycles, const labels& start = {}) const
    {
        BOOST_TEST_INFO_SCOPE(question << m_options << '\n' << m_file);
        json report = ask(question).at(0);
        BOOST_CHECK_EQUAL(report.at("length"), least_length(s, cycles));
        if (!cycles.empty())
            BOOST_CHECK(outlines(s, cycles).count(outline(report, start)) > 0);
        return report;
    }

    void check_many(const std::string& where, const cycle_list& cycles,
        const labels& start) const
    {
        BOOST_TEST_INFO_SCOPE(where << m_options << '\n' << m_file);
        std::map< long, std::size_t > by_length;
        for (const edge_set& cycle : counted(cycles))
            ++by_length[support::length_of(m_graph, cycle)];
        json rows = json::array();
        for (const auto& [length, number] : by_length)
            rows.push_back({ { "length", length }, { "cycles", number } });
        BOOST_CHECK_EQUAL(
            check_one("--count" + where, m_graph, cycles, start).at("counts"),
            rows);

        std::multiset< json > listed;
        for (const json& line : ask("--list" + where))
            listed.insert(outline(line, start));
        BOOST_CHECK_EQUAL(
            json(listed), json(outlines(m_graph, counted(cycles))));
    }

    void check_vertices() const
    {
        BOOST_TEST_INFO_SCOPE(m_options << '\n' << m_file);
        const cycle_list cycles = cycles_of(m_graph);
        const json report = ask("--per-vertex --count").at(0);
        BOOST_CHECK_EQUAL(
            json(report.at("per_vertex").size()), report.at("vertices"));
        for (const json& row : report.at("per_vertex"))
        {
            const auto v = row.at("vertex").get< std::string >();
            BOOST_CHECK_EQUAL(
                row.at("length"), least_length(m_graph, through(cycles, v)));
            BOOST_CHECK_EQUAL(
                row.at("cycles"), json(through(counted(cycles), v).size()));
        }
    }

    void check_through(std::size_t edge, bool turned) const
    {
        // The first of parallel edges is the shortest.
        const auto& edges = m_graph.edges;
        while (edge > 0 && edges[edge - 1].from == edges[edge].from
            && edges[edge - 1].to == edges[edge].to)
            --edge;
        labels ends { label(edges[edge].from), label(edges[edge].to) };
        if (turned && !m_directed)
            std::swap(ends[0], ends[1]);
        const std::string where = " --through " + ends[0];
        check_many(where, through(cycles_of(m_graph), ends[0]), { ends[0] });
        check_many(where + " --next " + ends[1],
            cycles_of(m_graph,
                [&](const edge_set& cycle)
                { return std::count(cycle.begin(), cycle.end(), edge) > 0; }),
            ends);
    }

    sample m_rows;
    sample m_graph;
    bool m_directed;
    std::optional< long > m_below;
    std::vector< std::size_t > m_marks;
    std::string m_options;
    std::string m_file = "source,target,km,obs\n";
};

BOOST_AUTO_TEST_CASE(every_combination_agrees_with_brute_force)
{
    support::dice roll(13);
    for (unsigned variant = 0; variant < 3 * 16; ++variant)
        inquiry(roll, variant).check(roll);
}

BOOST_AUTO_TEST_SUITE_END()
