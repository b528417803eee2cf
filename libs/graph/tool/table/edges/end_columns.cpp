// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "table/edges/edge_table.hpp"

#include <boost/range/algorithm/max_element.hpp>

namespace girth_tool
{

namespace
{

// Shares of two columns' labels that both have. The ends of a graph have some,
// even at the top of a large one, where only words can be trusted with less.
constexpr double trace_overlap = 0.02;
constexpr double some_overlap = 0.15;
constexpr double high_overlap = 0.5;

// How much more of it than the first two a pair of columns has.
constexpr double small_gain = 0.25;
constexpr double fair_gain = 0.35;
constexpr double clear_gain = 0.4;
constexpr double whole_gain = 0.9;

// Ratios of two columns' largest numbers. Only a large sample tells the first.
constexpr double same_range = 0.95;
constexpr double like_range = 0.75;
constexpr std::size_t large_sample = 100;

// The ends of a graph have at most a loop in ten rows, and a repeat in five.
constexpr std::size_t rows_per_loop = 10;
constexpr std::size_t rows_per_repeat = 5;

enum class column_type
{
    whole,
    measure, // fractions or negative numbers
    text
};

column_type type_of(const sample_rows& rows, std::size_t column)
{
    if (!is_numeric_column(rows, column))
        return column_type::text;
    // Some measures come out whole.
    return 4 * count_where(column_of(rows, column), is_measure) >= rows.size()
        ? column_type::measure
        : column_type::whole;
}

class end_weigher
{
public:
    end_weigher(
        const sample_rows& rows, const std::vector< std::size_t >& columns)
        : m_rows(rows)
        , m_columns(columns)

    {
        for (const std::size_t column : columns)
            m_types.push_back(type_of(rows, column));
    }

    // The odds that the candidates at these places hold the ends.
    odds weigh(std::size_t i, std::size_t j, bool lengths_known = true) const
    {
        if (i == 0 && j == 2 && is_arrow_column(m_rows, m_columns[1]))
            return odds::strong;
        if (m_types[i] != m_types[j] || has_measures(i))
            return odds::none;
        if (i == 1 && j == 2 && has_measures(0))
            return odds::even;
        const odds shared = even_if(shares_labels(i, j));
        if (i == 1 && j == 2 && starts_with_ids())
            return std::max(shared, weigh_ids());
        if (shared != odds::none)
            return shared;
        // As in "LINE FROM TO", only a later column may repeat the second's
        // names.
        const bool follows_line = i == 1 && has_text(i) && m_plain.overlap == 0;
        return (follows_line || is_plain_pointless()) && makes_a_graph(i, j)
            ? odds::even
            : weigh_triples(i, j, lengths_known);
    }

    // What else must be said with those ends, if the column after them, which
    // would be taken for lengths, holds none.
    std::string length_option(std::size_t i, std::size_t j) const
    {
        if (has_measures(j + 1))
            return {};
        if (occurrences(m_types, column_type::measure) == 1)
            for (std::size_t k = 0;; ++k)
                if (has_measures(k))
                    return " --weight " + std::to_string(m_columns[k] + 1);
        const bool describes_end = j + 1 < m_types.size() && j > i + 1
            && m_types[i + 1] == m_types[j + 1] && makes_a_graph(i + 1, j + 1);
        return describes_end || has_text(j + 1) ? " --unweighted" : "";
    }

private:
    bool has_text(std::size_t i) const
    {
        return i < m_types.size() && m_types[i] == column_type::text;
    }

    bool has_measures(std::size_t i) const
    {
        return i < m_types.size() && m_types[i] == column_type::measure;
    }

    pair_evidence evidence(std::size_t i, std::size_t j) const
    {
        return { m_rows, { m_columns[i], m_columns[j] } };
    }

    std::vector< std::int64_t > values(std::size_t i) const
    {
        return values_of(column_of(m_rows, m_columns[i]));
    }

    bool is_always_below(std::size_t i, std::size_t j) const
    {
        return boost::equal(values(i), values(j), std::less<>());
    }

    bool are_in_order(std::size_t i, std::size_t j) const
    {
        const auto a = values(i);
        const auto b = values(j);
        for (std::size_t row = 1; row < m_rows.size(); ++row)
            if (std::tie(a[row], b[row]) < std::tie(a[row - 1], b[row - 1]))
                return false;
        return true;
    }

    // The top of a large graph in random order has few labels twice.
    bool have_one_range(std::size_t i, std::size_t j) const
    {
        return m_rows.size() >= large_sample && range_ratio(i, j) > same_range;
    }

    // The smaller of two columns' largest numbers, over the larger.
    double range_ratio(std::size_t i, std::size_t j) const
    {
        const double a = std::max(1.0, double(*boost::max_element(values(i))));
        const double b = std::max(1.0, double(*boost::max_element(values(j))));
        return std::min(a, b) / std::max(a, b);
    }

    // "SUBJECT RELATION OBJECT": one of the first two columns shares its values
    // with the third, and the other has a few of its own.
    odds weigh_triples(std::size_t i, std::size_t j, bool lengths_known) const
    {
        const bool has_words = has_text(0) || has_text(1);
        if (j != 2 || m_rows.back().size() != m_rows[0].size()
            || m_plain.overlap > (has_words ? 0 : some_overlap)
            || (!has_words
                && (m_plain.distinct[1 - i] == 1
                    || 2 * m_plain.distinct[1 - i] > m_plain.distinct[i])))
            return odds::none;
        const pair_evidence pair = evidence(i, j);
        const bool has_few = 2 * m_plain.distinct[1 - i] <= pair.fewer;
        const bool shares = pair.overlap > m_plain.overlap;
        // The top of a large table may share nothing yet.
        if (pair.loops > m_rows.size() / rows_per_loop
            || !(shares || (has_few && m_rows.size() >= ample_rows)))
            return odds::none;
        // Words are no lengths, so the first two need a header or an option.
        if (has_text(i))
            return pair.overlap >= some_overlap || (has_few && shares)
                    || !lengths_known
                ? odds::even
                : odds::slight;
        // Lengths may meet the labels by chance, but seldom have their range.
        const bool alike
            = range_ratio(i, j) > like_range && 2 * pair.fewer >= pair.more;
        if (!has_text(1 - i))
            return has_few && have_one_range(i, j) && alike
                ? odds::even
                : slight_if(has_few && alike && m_rows.size() >= ample_rows);
        return alike
                && (has_few ? shares || have_one_range(i, j)
                            : pair.loops == 0 && pair.overlap >= high_overlap)
            ? odds::even
            : slight_if(has_few && (shares || alike));
    }

    // Ends draw on the same labels, and seldom meet in one row.
    bool makes_a_graph(std::size_t i, std::size_t j) const
    {
        const pair_evidence pair = evidence(i, j);
        const bool text = has_text(i);
        return pair.loops <= m_rows.size() / rows_per_loop && pair.fewer >= 2
            && (text || pair.repeats <= m_rows.size() / rows_per_repeat)
            && (pair.overlap >= some_overlap
                || (text ? pair.overlap > trace_overlap
                         : have_one_range(i, j)));
    }

    // Whether they share far more labels than the first two, and never in one
    // row, as lengths would by chance. A log of contacts may repeat an edge.
    bool shares_labels(std::size_t i, std::size_t j) const
    {
        if (i > 1 || m_plain.overlap > clear_gain
            || (m_plain.distinct[0] == 1 && m_plain.repeats == 0)
            || (m_rows.size() < ample_rows && !has_text(i)))
            return false;
        const pair_evidence pair = evidence(i, j);
        return pair.loops == 0
            && pair.overlap
            >= std::max(high_overlap, m_plain.overlap + fair_gain)
            && (pair.repeats <= m_rows.size() / rows_per_repeat
                || m_plain.overlap == 0);
    }

    // Whether the first two columns make a graph that nobody would ask about.
    bool is_plain_pointless() const
    {
        if (m_plain.overlap > 0)
            return has_measures(0) != has_measures(1);
        if (has_measures(0) || has_measures(1))
            return true;
        // The top of a large graph may be one vertex's edges, or have no label
        // twice.
        if (!has_text(0) && !has_text(1) && m_plain.repeats == 0
            && (m_plain.distinct[0] == 1 || have_one_range(0, 1)))
            return false;
        const bool stars = m_plain.fewer == 1
            || m_plain.more + m_plain.repeats == m_rows.size();
        // People do type short stars and matchings, to try the command out.
        return (stars || 2 * m_plain.repeats > m_rows.size())
            && (m_types[0] != m_types[1] || (has_text(0) && has_text(2))
                || m_rows.size() >= ample_rows);
    }

    bool starts_with_ids() const
    {
        return m_rows.size() >= 3 && m_plain.distinct[0] == m_rows.size()
            && !has_measures(0)
            && (m_plain.overlap == 0 || (!has_text(0) && are_in_order(0, 0)));
    }

    // "ID U V", against a list in which each vertex starts one edge.
    odds weigh_ids() const
    {
        constexpr std::size_t sure_rows = 30; // with no lengths to go by
        const std::size_t count = m_rows.size();
        const bool counts = is_numbering(column_of(m_rows, m_columns[0]));
        if (counts
            && all_of(m_rows,
                [](const sample_row& row) { return row.quoted_cells == 1; }))
            return odds::strong; // as R writes row numbers
        const bool measured = has_measures(3);
        if (!makes_a_graph(1, 2))
        {
            if ((counts && has_text(1)) || 2 * m_plain.loops > count)
                return odds::even;
            // The ends of a star or a bipartite graph have no label in common.
            if (!counts || m_plain.is_simple() || !evidence(1, 2).is_simple())
                return odds::none;
            return measured || (count >= many_rows && m_types.size() > 3)
                ? odds::even
                : odds::slight;
        }
        if (m_plain.overlap == 0 && m_types[0] != m_types[1])
            return counts || measured ? odds::strong : odds::even;
        if (2 * m_plain.loops > count)
            return odds::strong;
        if (m_plain.loops > 0 && count < some_rows)
            return odds::even;

        const double gain = evidence(1, 2).overlap - m_plain.overlap;
        const bool is_simple = m_plain.loops + m_plain.reverses == 0;
        if (!is_simple
            && (measured ? count >= some_rows
                         : count >= sure_rows && gain > small_gain))
            return odds::strong;
        if (gain > (measured                 ? small_gain
                    : count + 1 >= some_rows ? clear_gain
                                             : whole_gain)
            || (m_plain.overlap == 0
                && (count > 3 || has_text(1)
                    || values(0)[0] + 2 == values(0)[2])))
            return odds::even;
        if (is_simple && m_plain.distinct[1] == count) // paths and rings
            return slight_if(gain > 0);
        const bool is_tree = is_always_below(0, 1) || is_always_below(1, 0);
        return measured || (count >= 4 && !is_simple)
                || (count >= many_rows
                    && (!is_tree || is_always_below(1, 2)
                        || are_in_order(1, 2)))
            ? odds::even
            : odds::slight;
    }

    const sample_rows& m_rows;
    const std::vector< std::size_t >& m_columns;
    pair_evidence m_plain = evidence(0, 1);
    std::vector< column_type > m_types;
};

} // namespace

column_pair choose_ends(
    const table_sample& table, std::vector< std::size_t > candidates)
{
    constexpr std::size_t most_columns = 12;
    constexpr std::size_t most_readings = 5;
    std::vector< column_pair > pairs { { candidates[0], candidates[1] } };
    if (candidates.size() == 2 || table.empty() || table.options.bipartite)
        return pairs[0];

    candidates.resize(std::min(candidates.size(), most_columns));
    const end_weigher weigher(table, candidates);
    std::vector< reading > readings;
    const auto add = [&](odds chance, const std::string& more)
    {
        const auto [a, b] = pairs.back();
        const std::string first = std::to_string(a + 1);
        const std::string second = std::to_string(b + 1);
        readings.push_back({ chance,
            "edges in columns " + first + " and " + second + " ("
                + quote(table[0][a]) + ", " + quote(table[0][b]) + ')',
            "--columns " + first + ',' + second + more });
    };
    add(odds::even, "");
    const bool lengths_known = !table.names.empty() || table.options.unweighted
        || !table.options.weight.empty();
    for (std::size_t j = 2; j < candidates.size(); ++j)
        for (std::size_t i = 0; i < j && readings.size() < most_readings; ++i)
            if (const odds chance = weigher.weigh(i, j, lengths_known);
                chance != odds::none)
            {
                pairs.push_back({ candidates[i], candidates[j] });
                add(chance, lengths_known ? "" : weigher.length_option(i, j));
            }
    return pairs[choose_reading(table, readings)];
}

void question_measures(const table_sample& table, column_pair ends)
{
    for (const std::size_t end : ends)
        if (type_of(table, end) == column_type::measure
            && pair_evidence(table, ends).overlap == 0)
            return table.notes.push_back("column " + std::to_string(end + 1)
                + " was read as vertices, though it looks like measurements; "
                  "is this a list of edges?");
}

bool lacks_first_name(const table_sample& table)
{
    if (const text_list& ends = table.options.columns; !ends.empty())
        return !any_of_equal(ends, "1");
    const pair_evidence plain(table, { 0, 1 });
    if (plain.distinct[0] < table.size())
        return false;
    if (table[0].quoted_cells > 0 && to_unsigned(table[0][0])
        && (counts_rows(table) || table[0].quoted_cells == 1
            || !to_unsigned(table[0][1])))
        return true;
    const pair_evidence shifted(table, { 1, 2 });
    // R and pandas give these names to columns that have none.
    const bool is_automatic
        = is_among(table.names[0] + table.names[1], "V1V2 X1X2 01");
    odds chance = odds::slight;
    if (counts_rows(table))
        chance = is_automatic || shifted.overlap > plain.overlap
                || (shifted.is_simple() && !plain.is_simple())
                || names_a_length(table.names.back())
            ? odds::strong
            : odds::even;
    else if (end_weigher(table, { 0, 1, 2 }).weigh(1, 2) != odds::none)
        chance = odds::even;
    const std::vector< reading > readings {
        { odds::even, "rows whose last column has no name", "--columns 1,2" },
        { chance, "rows that start with their own names", "--columns 2,3" }
    };
    return choose_reading(table, readings) == 1;
}

bool is_arrow_column(const sample_rows& rows, std::size_t column)
{
    const auto is_arrow = [](std::string_view cell)
    { return is_among(cell, "- -- --- <-> -> --> =>"); };
    return !rows.empty() && all_of(column_of(rows, column), is_arrow);
}

} // namespace girth_tool
