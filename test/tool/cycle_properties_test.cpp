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
using support::sample_edge;

// A set of the file's rows, or of its vertices, one bit for each.
using bits = unsigned;
using cycle_list = std::vector< bits >;
using labels = std::vector< std::string >;

bool holds(bits set, std::size_t member) { return (set >> member & 1U) != 0; }

// The sums of some cycles over GF(2).
class cycle_span
{
public:
    bits reduced(bits cycle) const
    {
        for (const bits row : m_rows)
            cycle = std::min(cycle, cycle ^ row);
        return cycle;
    }

    // Returns whether the span has grown.
    bool add(bits cycle)
    {
        m_rows.push_back(reduced(cycle));
        return m_rows.back() != 0;
    }

private:
    cycle_list m_rows;
};

// A file, and the options that all the questions about it share.
class inquiry
{
public:
    // The variant's bits choose the options.
    inquiry(support::dice& roll, unsigned variant)
        : m_rows(support::random_edges(
            roll, 6, 7 + roll.below(8), int(roll.below(2)), 3)
                     .edges)
        , m_directed(holds(variant, 0))
        , m_multigraph(holds(variant, 1))
    {
        const bool unweighted = holds(variant, 2);
        const bool negative = m_directed && !unweighted && holds(variant, 4);
        m_options = std::string(m_directed ? " --directed" : "")
            + (m_multigraph ? " --multigraph" : "")
            + (negative ? " --negative" : "")
            + (unweighted ? " --unweighted" : " --weight km");
        if (holds(variant, 3))
        {
            m_below = roll.between(3, 9);
            m_options += " --below " + std::to_string(*m_below);
        }
        for (sample_edge& e : m_rows)
        {
            // A potential, which leaves each cycle its length.
            e.length += negative ? 3 * (int(e.from % 4) - int(e.to % 4)) : 0;
            m_marks.push_back(roll.one_in(2) ? 0 : roll.below(4));
            m_file += label(e.from) + ',' + label(e.to) + ','
                + std::to_string(e.length) + ','
                + std::to_string(m_marks.back()) + '\n';
            e.length = unweighted ? 1 : e.length;
        }
    }

    void check(support::dice& roll) const
    {
        for (const std::string kind : { "", " --odd", " --marks obs" })
            for (const bool chordless : { false, true })
                check_kind(kind, chordless, roll);
        check_vertices();
        if (!m_directed)
            check_bases();
    }

private:
    static std::string label(std::size_t v) { return { char('a' + v) }; }

    std::vector< json > ask(const std::string& question, int status = 0) const
    {
        const std::string script
            = "girth in --json " + question + m_options + " 2>log";
        const tool_test::finished result = tool_test::shell(script, m_file);
        BOOST_TEST_INFO_SCOPE(script << '\n' << m_file);
        BOOST_REQUIRE_EQUAL(result.status, status);
        std::vector< json > lines;
        std::istringstream text(result.output);
        for (std::string line; std::getline(text, line);)
            lines.push_back(json::parse(line));
        return lines;
    }

    bool joins(std::size_t row, std::size_t from, std::size_t to) const
    {
        const sample_edge& e = m_rows[row];
        return (e.from == from && e.to == to)
            || (!m_directed && e.from == to && e.to == from);
    }

    // Whether no row between the same ends that `is_rival` is lighter, or as
    // light and earlier.
    template < class Predicate >
    bool is_best(std::size_t row, Predicate is_rival) const
    {
        for (std::size_t other = 0; other < m_rows.size(); ++other)
            if (joins(other, m_rows[row].from, m_rows[row].to)
                && is_rival(other)
                && std::pair(m_rows[other].length, other)
                    < std::pair(m_rows[row].length, row))
                return false;
        return true;
    }

    std::vector< std::size_t > kept_rows(bool marked) const
    {
        std::vector< std::size_t > kept;
        for (std::size_t row = 0; row < m_rows.size(); ++row)
        {
            const bool is_loop = m_rows[row].from == m_rows[row].to;
            const auto merges = [&](std::size_t other)
            { return !marked || m_marks[other] == m_marks[row]; };
            if (m_multigraph
                || (is_best(row, merges)
                    && (!is_loop || (marked && m_marks[row] != 0))))
                kept.push_back(row);
        }
        return kept;
    }

    template < class Value, class Combine >
    Value fold(bits cycle, Value value, Combine combine) const
    {
        for (std::size_t row = 0; row < m_rows.size(); ++row)
            value = holds(cycle, row) ? combine(value, row) : value;
        return value;
    }

    long length_of(bits cycle) const
    {
        return fold(cycle, 0L,
            [&](long sum, std::size_t row)
            { return sum + m_rows[row].length; });
    }

    bits vertices_of(bits cycle) const
    {
        return fold(cycle, 0U,
            [&](bits set, std::size_t row)
            { return set | 1U << m_rows[row].from | 1U << m_rows[row].to; });
    }

    template < class Predicate >
    static cycle_list only(const cycle_list& cycles, Predicate wanted)
    {
        cycle_list kept;
        std::copy_if(
            cycles.begin(), cycles.end(), std::back_inserter(kept), wanted);
        return kept;
    }

    // Shortest first.
    cycle_list cycles_on(const std::vector< std::size_t >& rows) const
    {
        support::sample graph { 6, {} };
        for (const std::size_t row : rows)
            graph.edges.push_back(m_rows[row]);
        cycle_list cycles;
        for (const support::edge_set& edges :
            support::all_cycles(graph, m_directed, 1000))
        {
            cycles.push_back(0);
            for (const std::size_t e : edges)
                cycles.back() |= 1U << rows[e];
        }
        std::sort(cycles.begin(), cycles.end(),
            [&](bits a, bits b) { return length_of(a) < length_of(b); });
        return cycles;
    }

    cycle_list under_limit(const cycle_list& cycles) const
    {
        return only(cycles,
            [&](bits cycle)
            { return !m_below || length_of(cycle) < *m_below; });
    }

    // Without --below, only the shortest are counted and listed.
    cycle_list counted(const cycle_list& cycles) const
    {
        return only(cycles,
            [&](bits cycle)
            { return m_below || length_of(cycle) == length_of(cycles[0]); });
    }

    cycle_list through(const cycle_list& cycles, std::size_t v) const
    {
        return only(
            cycles, [&](bits cycle) { return holds(vertices_of(cycle), v); });
    }

    json least_length(const cycle_list& cycles) const
    {
        return cycles.empty() ? json() : json(length_of(cycles[0]));
    }

    json counts_of(const cycle_list& cycles) const
    {
        std::map< long, std::size_t > by_length;
        for (const bits cycle : cycles)
            ++by_length[length_of(cycle)];
        json rows = json::array();
        for (const auto& [length, number] : by_length)
            rows.push_back({ { "length", length }, { "cycles", number } });
        return rows;
    }

    static std::vector< std::size_t > printed_vertices(
        const json& printed, const labels& start)
    {
        const auto cycle = printed.at("cycle").get< labels >();
        for (std::size_t i = 0; i < start.size(); ++i)
            BOOST_CHECK_EQUAL(cycle[i % cycle.size()], start[i]);
        std::vector< std::size_t > vertices;
        for (const std::string& name : cycle)
            vertices.push_back(name.at(0) - 'a');
        return vertices;
    }

    cycle_list listed(
        const std::string& question, const labels& start = {}) const
    {
        cycle_list cycles;
        for (const json& line : ask("--list" + question))
        {
            const auto vertices = printed_vertices(line, start);
            BOOST_REQUIRE_EQUAL(
                line.at("edge_numbers").size(), vertices.size());
            cycles.push_back(0);
            for (std::size_t i = 0; i < vertices.size(); ++i)
            {
                const auto row
                    = line.at("edge_numbers")[i].get< std::size_t >() - 1;
                BOOST_CHECK(joins(
                    row, vertices[i], vertices[(i + 1) % vertices.size()]));
                cycles.back() |= 1U << row;
            }
            BOOST_CHECK_EQUAL(
                line.at("length"), json(length_of(cycles.back())));
        }
        return cycles;
    }

    void check_list(const std::string& question, const cycle_list& cycles,
        const labels& start = {}) const
    {
        const cycle_list found = listed(question, start);
        BOOST_CHECK_EQUAL(
            json(std::multiset< bits >(found.begin(), found.end())),
            json(std::multiset< bits >(cycles.begin(), cycles.end())));
    }

    // A count reports one shortest cycle too.
    void check_outputs(const std::string& question, const cycle_list& cycles,
        const labels& start) const
    {
        BOOST_TEST_INFO_SCOPE(question << m_options << '\n' << m_file);
        const json report = ask("--count" + question).at(0);
        BOOST_CHECK_EQUAL(report.at("counts"), counts_of(counted(cycles)));
        BOOST_CHECK_EQUAL(report.at("length"), least_length(cycles));
        check_list(question, counted(cycles), start);
        if (cycles.empty())
            return;
        bits vertices = 0;
        for (const std::size_t v : printed_vertices(report, start))
            vertices |= 1U << v;
        BOOST_CHECK(std::any_of(cycles.begin(), cycles.end(),
            [&](bits cycle)
            {
                return vertices_of(cycle) == vertices
                    && length_of(cycle) == length_of(cycles[0]);
            }));
    }

    void check_kind(
        const std::string& kind, bool chordless, support::dice& roll) const
    {
        const bool marked = kind == " --marks obs";
        const auto rows = kept_rows(marked);
        const auto is_wanted = [&](bits cycle)
        {
            const auto is_chord = [&](std::size_t row)
            {
                return !holds(cycle, row)
                    && (vertices_of(1U << row) & ~vertices_of(cycle)) == 0;
            };
            const auto add_mark = [&](std::size_t sum, std::size_t row)
            { return sum ^ (marked ? m_marks[row] : 1); };
            return (kind.empty() || fold(cycle, std::size_t(0), add_mark) != 0)
                && (!chordless
                    || std::none_of(rows.begin(), rows.end(), is_chord));
        };
        const cycle_list cycles = only(under_limit(cycles_on(rows)), is_wanted);
        const std::string question = kind + (chordless ? " --chordless" : "");
        check_outputs(question, cycles, {});

        const std::size_t row = rows[roll.below(rows.size())];
        std::size_t ends[] = { m_rows[row].from, m_rows[row].to };
        if (!m_directed && roll.one_in(2))
            std::swap(ends[0], ends[1]);
        const std::string where = question + " --through " + label(ends[0]);
        check_outputs(where, through(cycles, ends[0]), { label(ends[0]) });
        // Of parallel edges, --next means the best.
        if (is_best(row, [](std::size_t) { return true; }))
            check_outputs(where + " --next " + label(ends[1]),
                only(cycles, [&](bits cycle) { return holds(cycle, row); }),
                { label(ends[0]), label(ends[1]) });
    }

    void check_vertices() const
    {
        BOOST_TEST_INFO_SCOPE(m_options << '\n' << m_file);
        const cycle_list cycles = under_limit(cycles_on(kept_rows(false)));
        const json report = ask("--per-vertex --count").at(0);
        BOOST_CHECK_EQUAL(
            json(report.at("per_vertex").size()), report.at("vertices"));
        for (const json& row : report.at("per_vertex"))
        {
            const std::size_t v
                = row.at("vertex").get< std::string >()[0] - 'a';
            BOOST_CHECK_EQUAL(
                row.at("length"), least_length(through(cycles, v)));
            BOOST_CHECK_EQUAL(
                row.at("cycles"), json(through(counted(cycles), v).size()));
        }
    }

    void check_bases() const
    {
        BOOST_TEST_INFO_SCOPE(m_options << '\n' << m_file);
        const cycle_list cycles = under_limit(cycles_on(kept_rows(false)));
        cycle_span span;
        cycle_span shorter;
        cycle_list basis;
        cycle_list relevant;
        long total = 0;
        for (std::size_t i = 0; i < cycles.size(); ++i)
        {
            if (i > 0 && length_of(cycles[i - 1]) < length_of(cycles[i]))
                shorter = span;
            if (shorter.reduced(cycles[i]) != 0)
                relevant.push_back(cycles[i]);
            if (span.add(cycles[i]))
                total += length_of(basis.emplace_back(cycles[i]));
        }
        const json report = ask("--basis").at(0);
        BOOST_CHECK_EQUAL(report.at("counts"), counts_of(basis));
        BOOST_CHECK_EQUAL(report.at("total_length"), json(total));
        const cycle_list found = listed(" --basis");
        BOOST_REQUIRE_EQUAL(found.size(), basis.size());
        span = {};
        for (std::size_t i = 0; i < found.size(); ++i)
            BOOST_CHECK(span.add(found[i])
                && length_of(found[i]) == length_of(basis[i]));

        if (least_length(cycles) == 0)
        {
            BOOST_CHECK(ask("--relevant", 2).empty());
            return;
        }
        BOOST_CHECK_EQUAL(
            ask("--relevant").at(0).at("counts"), counts_of(relevant));
        check_list(" --relevant", relevant);
    }

    std::vector< sample_edge > m_rows;
    bool m_directed;
    bool m_multigraph;
    std::optional< long > m_below;
    std::vector< std::size_t > m_marks;
    std::string m_options;
    std::string m_file = "source,target,km,obs\n";
};

BOOST_AUTO_TEST_CASE(every_combination_agrees_with_brute_force)
{
    support::dice roll(13);
    for (unsigned variant = 0; variant < 32; ++variant)
        inquiry(roll, variant).check(roll);
}

// --stats turns off the shortcut that finds a tiny graph's triangle.
BOOST_AUTO_TEST_CASE(a_census_gives_the_cycles_of_the_library)
{
    support::dice roll(14);
    std::string graphs;
    for (int i = 0; i < 3000; ++i)
    {
        // In graph6, nine vertices are H and six letters of six bits.
        graphs += 'H';
        for (int letter = 0; letter < 6; ++letter)
            graphs += char('?' + (roll.below(64) & roll.below(64)));
        graphs += '\n';
    }
    tool_test::expect_run("girth --json --stats in >full 2>log; girth --json "
                          "in | cmp - full && wc -l <full",
        graphs, 0, "3000");
}

BOOST_AUTO_TEST_SUITE_END()
