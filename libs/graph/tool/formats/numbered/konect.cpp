// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// KONECT: "% sym|asym|bip WEIGHTS", then "FROM TO [WEIGHT [TIME]]" lines.

#include "formats/readers.hpp"

namespace girth_tool
{

namespace
{

// Empty unless the line is a header.
std::string take_structure(std::string_view& line)
{
    const std::string word
        = take_prefix(line, "%") ? to_lower(take_word(line)) : "";
    return is_among(word, "sym asym bip") ? word : "";
}

class konect_reader : word_reader
{
public:
    using word_reader::word_reader;

    input_graph read()
    {
        next_line("");
        const std::string structure = take_structure(m_line);
        const std::string weights = to_lower(next_word());
        if (structure.empty())
            m_input.fail(
                "expected a KONECT header such as \"% sym unweighted\"; for a "
                "plain edge list, give --format edges");
        m_graph.format
            += " (" + printable(trim(structure + ' ' + weights)) + ')';
        const std::uint64_t column
            = m_options.unweighted ? 0 : choose_column(weights);
        if (column != 0)
            m_graph.length_source = "column " + std::to_string(column);
        m_bipartite = structure == "bip" || m_options.bipartite;
        const edge_kind kind = structure == "asym" && !m_bipartite
            ? edge_kind::arc
            : edge_kind::undirected;
        const bool multiplicities = column == 0 && weights == "positive";
        if (starts_with(m_input.peek(1), "%") && m_input.next_line(m_line))
            m_counts = whole_numbers(m_line.substr(1));

        std::uint64_t edges = 0;
        bool ignored_values = false;
        for (std::string copy; next_line("%");)
        {
            replace_commas(copy);
            const std::uint32_t source = read_vertex(0);
            const std::uint32_t target = read_vertex(1);
            const std::string_view third = next_word();
            const std::string_view fourth = next_word();
            expect_line_end();
            const std::uint64_t copies
                = multiplicities ? to_unsigned(third).value_or(1) : 1;
            edges += std::clamp< std::uint64_t >(copies, 1, max_edges);
            ignored_values = ignored_values || (column == 0 && !third.empty());
            add_edge(source, target, kind, column == 3 ? third : fourth);
            // A third copy of an edge closes no cycle that two do not.
            if (copies > 1)
            {
                repeat_number();
                add_edge(source, target, kind);
            }
        }
        if (!m_counts.empty() && edges < m_counts[0])
            check_count(m_counts[0], edges, "edges");
        if (ignored_values && !m_options.unweighted)
            note("the header says that column 3 holds no lengths; --weight 3 "
                 "takes it all the same");
        return finish();
    }

private:
    // The column of the lengths, or zero to count edges.
    std::uint64_t choose_column(const std::string& weights)
    {
        if (to_unsigned(m_options.weight) != 4U)
            check_weight_option(3);
        if (!m_options.weight.empty())
            return to_unsigned(m_options.weight).value_or(3);
        if (is_one_of(weights, { "unweighted", "positive", "" }))
            return 0;
        if (is_among(weights, "weighted multiweighted"))
            note("KONECT marks ratings as " + quote(weights)
                + ", so column 3 may hold no lengths; --unweighted counts "
                  "edges, and --weight 3 confirms it");
        else if (!is_among(weights, "posweighted multiposweighted"))
            m_input.fail("in a KONECT network marked " + quote(weights)
                + ", column 3 is "
                + (weights == "dynamic" ? "an addition or a removal"
                        : ends_with(weights, "signed") ? "a sign"
                                                       : "of unknown meaning")
                + ", not a length; count every row as an edge with "
                  "--unweighted, or insist with --weight 3");
        return 3;
    }

    // Network Repository's copies keep the header but may separate by commas.
    void replace_commas(std::string& copy)
    {
        if (auto rest = m_line;
            !contains(take_word(rest), ',') || contains(m_line, ",,"))
            return;
        m_line = copy = m_line;
        std::replace(copy.begin(), copy.end(), ',', ' ');
    }

    std::uint32_t read_vertex(std::size_t side)
    {
        const bool declared = m_counts.size() == 3;
        const std::uint64_t count = std::min< std::uint64_t >(
            declared ? m_counts[1 + side] : UINT64_MAX, max_vertices);
        const std::string_view word = next_word();
        // With no declared range, numbering from 0 is no fault.
        const auto number
            = !declared && word == "0" ? 0 : read_index(word, count);
        return m_bipartite
            ? labelled_vertex(on_side(side, std::to_string(number)))
            : number;
    }

    bool m_bipartite = false;
    // The second line may be "% EDGES LEFT_VERTICES RIGHT_VERTICES".
    std::vector< std::uint64_t > m_counts;
};

} // namespace

bool looks_like_konect(std::string_view head)
{
    std::string_view line = take_content(head, "");
    return !take_structure(line).empty();
}

void read_konect(const graph_file& file)
{
    file.consume(konect_reader(file, "KONECT").read());
}

} // namespace girth_tool
