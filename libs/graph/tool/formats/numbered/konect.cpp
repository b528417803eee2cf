// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// KONECT: "% sym|asym|bip WEIGHTS", then "FROM TO [WEIGHT [TIME]]" lines.

#include "formats/readers.hpp"

namespace girth_tool
{

namespace
{

struct konect_header
{
    explicit konect_header(std::string_view line)
    {
        line = starts_with(line, "%") ? line.substr(1) : "";
        structure = to_lower(take_word(line));
        weights = to_lower(take_word(line));
    }

    bool is_valid() const { return is_among(structure, "sym asym bip"); }

    std::string structure;
    std::string weights;
};

// The column of the lengths, or zero to count edges.
std::uint64_t choose_column(const text_input& input,
    const konect_header& header, const read_options& options)
{
    if (options.unweighted)
        return 0;
    if (!options.weight.empty())
    {
        if (to_unsigned(options.weight) != 4U)
            check_weight_option(input, options, 3);
        return to_unsigned(options.weight).value_or(3);
    }
    if (is_one_of(header.weights, { "unweighted", "positive", "" }))
        return 0;
    if (is_among(header.weights,
            "posweighted multiposweighted weighted multiweighted"))
        return 3;
    input.fail("in a KONECT network marked " + quote(header.weights)
        + ", column 3 is "
        + (header.weights == "dynamic" ? "an addition or a removal"
                : ends_with(header.weights, "signed") ? "a sign"
                                                      : "of unknown meaning")
        + ", not a length; count every row as an edge with --unweighted, or "
          "insist with --weight 3");
}

// Network Repository's copies keep the header but may separate by commas.
std::string_view with_blanks(std::string_view line, std::string& copy)
{
    std::string_view rest = line;
    if (!contains(take_word(rest), ',') || contains(line, ",,"))
        return line;
    copy = line;
    std::replace(copy.begin(), copy.end(), ',', ' ');
    return copy;
}

} // namespace

bool looks_like_konect(std::string_view head)
{
    return konect_header(take_content(head, "")).is_valid();
}

void read_konect(text_input& input, const read_options& options,
    const graph_consumer& consume)
{
    std::string_view line;
    const konect_header header(input.next_content(line, "") ? line : "");
    if (!header.is_valid())
        input.fail("expected a KONECT header such as \"% sym unweighted\"; for "
                   "a plain edge list, give --format edges");
    graph_builder builder(input, options,
        "KONECT (" + printable(trim(header.structure + ' ' + header.weights))
            + ')');
    const std::uint64_t column = choose_column(input, header, options);
    if (column != 0)
        builder.graph().length_source = "column " + std::to_string(column);
    if (column != 0 && options.weight.empty()
        && is_one_of(header.weights, { "weighted", "multiweighted" }))
        builder.note("KONECT marks ratings as " + quote(header.weights)
            + ", so column 3 may hold no lengths; --unweighted counts edges, "
              "and --weight 3 confirms it");
    const bool bipartite = header.structure == "bip" || options.bipartite;
    const edge_kind kind = header.structure == "asym" && !bipartite
        ? edge_kind::arc
        : edge_kind::undirected;
    const bool multiplicities = column == 0 && header.weights == "positive";
    // The second line may be "% EDGES LEFT_VERTICES RIGHT_VERTICES".
    const auto counts
        = whole_numbers(starts_with(input.peek(1), "%") && input.next_line(line)
                ? line.substr(1)
                : "");

    const auto read_vertex = [&](std::size_t side)
    {
        const std::uint64_t count = counts.size() == 3
            ? std::min< std::uint64_t >(counts[1 + side], max_vertices)
            : max_vertices;
        const std::string_view word = take_word(line);
        // With no declared range, numbering from 0 is no fault.
        const std::uint32_t number = counts.size() != 3 && word == "0"
            ? 0
            : read_index(input, word, count);
        return bipartite ? builder.labelled_vertex(
                   builder.on_side(side, std::to_string(number)))
                         : number;
    };
    std::uint64_t edges = 0;
    bool ignored_values = false;
    for (std::string copy; input.next_content(line, "%");)
    {
        line = with_blanks(line, copy);
        const std::uint32_t source = read_vertex(0);
        const std::uint32_t target = read_vertex(1);
        const std::string_view third = take_word(line);
        const std::string_view fourth = take_word(line);
        expect_line_end(input, line);
        const std::uint64_t copies = multiplicities
            ? std::clamp< std::uint64_t >(
                to_unsigned(third).value_or(1), 1, max_edges)
            : 1;
        edges += copies;
        ignored_values = ignored_values || (column == 0 && !third.empty());
        builder.add_edge(source, target, kind, column == 3 ? third : fourth);
        // A third copy of an edge closes no cycle that two do not.
        if (copies > 1)
        {
            builder.repeat_number();
            builder.add_edge(source, target, kind);
        }
    }
    if (!counts.empty() && edges < counts[0])
        check_count(input, counts[0], edges, "edges");
    if (ignored_values && !options.unweighted)
        builder.note("the header says that column 3 holds no lengths; --weight "
                     "3 takes it all the same");
    consume(builder.finish());
}

} // namespace girth_tool
