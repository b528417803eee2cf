// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "read/foreign_formats.hpp"

#include "cells/row_reader.hpp"
#include "fields/words.hpp"
#include "graph/decimal.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"
#include "table/reading.hpp"

#include <algorithm>
#include <set>

namespace girth_tool
{

namespace
{

bool is_matpower(std::string_view head)
{
    for (int lines = 0; lines < 5; ++lines)
    {
        const std::string_view line = take_content(head, "#%");
        if ((starts_with(line, "function mpc")
                || starts_with(line, "function [baseMVA")
                || starts_with(line, "mpc."))
            && line.find('=') != npos)
            return true;
    }
    return false;
}

bool is_steinlib(std::string_view head)
{
    const std::string first = lowered_start(head);
    return starts_with(first, "33d32945")
        || is_one_of(
            first, { "section graph", "section comment", "section comments" });
}

// "SOURCE TYPE TARGET...", with one of Cytoscape's types of interaction.
bool is_sif(std::string_view head)
{
    std::size_t typed = 0;
    for (int lines = 0; lines < 50; ++lines)
    {
        std::string_view line = take_content(head, "#");
        if (line.find('\t') == npos)
            take_word(line);
        else
            line.remove_prefix(line.find('\t'));
        const std::string_view type = take_word(line);
        if (!type.empty()
            && (!is_one_of(
                    type, { "pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp" })
                || is_number(take_word(line))))
            return false;
        typed += type.empty() ? 0 : 1;
    }
    return typed >= 2;
}

// "# VERTEX" above its neighbours, one a line, each perhaps with a weight.
bool is_lgl(std::string_view head)
{
    std::set< std::string_view > vertices;
    std::set< std::string_view > neighbours;
    std::string_view heading;
    bool has_weights = false;
    while (!head.empty())
    {
        std::string_view line = take_content(head, "");
        const std::string_view first = take_word(line);
        const std::string_view second = take_word(line);
        if (first == "#" && !second.empty() && line.empty())
            vertices.insert(heading = second);
        else if (vertices.empty() || !line.empty()
            || first.find_first_of(",;|") != npos
            || (!second.empty() && !is_number(second)))
            return false;
        else if (first != heading) // else it is an edge below a comment
        {
            neighbours.insert(first);
            has_weights = has_weights || !second.empty();
        }
    }
    if (!has_weights && vertices.size() >= 2 && neighbours.size() >= 2)
        return true;
    return vertices.size() >= 2
        && std::any_of(vertices.begin(), vertices.end(),
            [&](std::string_view vertex)
            { return neighbours.count(vertex) > 0; });
}

// "VERTEX DEGREE" above its neighbours, one a line, each perhaps with
// attributes.
bool is_multiline_list(std::string_view head)
{
    std::size_t neighbours = 0;
    std::size_t vertices = 0;
    for (std::uint64_t left = 0; neighbours < 50;)
    {
        std::string_view line = take_content(head, "#");
        if (take_word(line).empty())
            break;
        line = trim(line);
        if (left > 0 ? !line.empty() && line[0] != '{' : !to_unsigned(line))
            return false;
        ++(left > 0 ? neighbours : vertices);
        left = left > 0 ? left - 1 : *to_unsigned(line);
    }
    return neighbours >= 2 && vertices + neighbours >= 4;
}

// "NUMBER LABEL" for each vertex, and then a line "#" above the edges.
bool is_tgf(std::string_view head)
{
    std::uint64_t vertices = 0;
    std::string_view line;
    while (!(line = take_content(head, "")).empty() && line[0] != '#')
        if (to_unsigned(take_word(line)) != ++vertices
            || to_unsigned(take_word(line)).value_or(vertices) != vertices)
            return false;
    return line == "#" && vertices >= 3;
}

// "1 2,10 5,10" or "1 2:10 5:10".
bool has_weighted_neighbours(std::string_view head)
{
    std::size_t most = 0;
    for (int lines = 0; lines < 8; ++lines)
    {
        std::string_view line = take_content(head, "#%");
        if (!line.empty() && !to_unsigned(take_word(line)))
            return false;
        std::size_t count = 0;
        for (auto word = take_word(line); !word.empty(); word = take_word(line))
        {
            const std::size_t mark = word.find_first_of(",:");
            if (mark == npos || !to_unsigned(word.substr(0, mark))
                || !is_number(word.substr(mark + 1)))
                return false;
            most = std::max(most, ++count);
        }
    }
    return most >= 2;
}

bool has_tight_arrows(std::string_view head)
{
    const std::string_view line = take_content(head, "#%");
    return line.find("->") != npos && line.find_first_of(" \t,;|") == npos
        && take_content(head, "#%").find("->") != npos;
}

bool is_octave_sparse(std::string_view head)
{
    return head.substr(0, 500).find("\n# type: sparse ") != npos;
}

bool is_mermaid(std::string_view head)
{
    std::string_view line = take_content(head, "#%`");
    const std::string_view keyword = take_word(line);
    const std::string_view direction = take_word(line);
    return is_one_of(keyword, { "graph", "flowchart" })
        && is_one_of(direction.substr(0, direction.find(';')),
            { "TD", "TB", "BT", "LR", "RL" })
        && head.find("--") != npos;
}

// "error(0.1) D0 D1", in the first lines of Stim's detector error model.
bool is_error_model(std::string_view head)
{
    for (int lines = 0; lines < 8; ++lines)
        if (const std::string_view line = take_content(head, "#");
            starts_with(line, "error(") && line.find(") D") != npos)
            return true;
    return false;
}

struct foreign_format
{
    const char* meaning;
    std::string_view extension;
    bool (*has_marks)(std::string_view head);
    const char* recipe;
};

const foreign_format foreign_formats[] = {
    { "a MATPOWER case", "", is_matpower,
        R"(awk '/^[ \t]*(mpc.)?branch *=/ { b = 1; sub(/.*\[/, "") } b { sub(/%.*/, ""); gsub(/[,;]/, " "); if ($11 + 0) print $1, $2, $4 } /\]/ { b = 0 }' FILE | girth --columns 1,2 --header no -)"
        "\nwhich takes the branches in service, with their reactances as "
        "lengths" },
    { "SteinLib", "stp", is_steinlib,
        R"(awk '$1 ~ /^[EeAa]$/ { print $2, $3, $4 }' FILE | girth --columns 1,2 --header no -)" },
    { "SIF", "sif", is_sif,
        R"(tr -d '\r' <FILE | awk '{ n = /\t/ ? split($0, w, "\t") : split($0, w); for (i = 3; i <= n; i++) if (w[i] != "") print w[1] "\t" w[i] }' | girth --columns 1,2 --header no -)" },
    { "LGL", "lgl", is_lgl,
        R"(tr -d '\r' <FILE | awk '$1 == "#" { v = $2; next } NF { print v, $1, $2 }' | girth --columns 1,2 --header no -)" },
    { "multi-line adjacency lists", "", is_multiline_list,
        R"(awk '/^#/ || !NF { next } n > 0 { print v, $0; n--; next } { v = $1; n = $2 + 0 }' FILE | girth --columns 1,2 --header no -)" },
    { "TGF", "tgf", is_tgf,
        R"(sed '1,/^#/d' FILE | awk '{ print $1, $2 }' | girth --columns 1,2 --header no -)" },
    { "Octave's sparse matrix", "", is_octave_sparse,
        R"(awk '/^# (nnz|rows|columns):/ { n[++k] = $3 + 0; if (k == 3) print "%%MatrixMarket matrix coordinate real general\n" n[2], n[3], n[1] } /^ *[0-9]/' FILE | girth -)" },
    { "edges with no blanks round their arrows", "", has_tight_arrows,
        R"(sed 's/--*>/ -> /' FILE | girth -)" },
    { "lists of neighbours with lengths", "", has_weighted_neighbours,
        R"(tr ',:\r' ' ' <FILE | awk '/^ *[0-9]/ { for (i = 2; i < NF; i += 2) print $1, $i, $(i + 1) }' | girth --columns 1,2 --header no -)" }
};

} // namespace

void refuse_foreign_formats(std::string_view head, std::string_view extension)
{
    for (const foreign_format& format : foreign_formats)
        if ((!extension.empty() && extension == format.extension)
            || format.has_marks(head))
            refuse_with_recipe(format.meaning, format.recipe);
    if (is_error_model(head))
        throw input_error(
            "this looks like Stim's detector error model, which girth does not "
            "read; for a code's distance, follow \"The distance of a Stim "
            "circuit\" on the manual's Python page");

    const std::string first = lowered_start(head);
    const char* const name = starts_with(first, "nodedef>") ? "GDF"
        : is_mermaid(head)                                  ? "Mermaid"
        : first == "leda.graph"                             ? "LEDA"
        : starts_with(first, "name") && head.find("\nDIMENSION") != npos
        ? "TSPLIB"
        : nullptr;
    if (name != nullptr)
        throw input_error(std::string("this looks like ") + name
            + ", which girth does not read; export the graph as GraphML or as "
              "an edge list");
}

} // namespace girth_tool
