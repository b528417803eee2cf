// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "cells/row_reader.hpp"
#include "fields/words.hpp"
#include "graph/decimal.hpp"
#include "read/read_graphs.hpp"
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

// "(0, 3) 1", as SciPy, MATLAB and Octave print an entry.
bool is_printed_sparse(std::string_view head)
{
    const std::string first = lowered_start(head);
    if (starts_with(first, "<") && first.find("sparse") != npos)
        return true;
    if (starts_with(first, "compressed column sparse"))
        return true;
    if (ends_with(first, "=") || first.find(" sparse ") != npos)
        take_content(head, "#%");
    int entries = 0;
    for (; entries < 8 && !head.empty(); ++entries)
    {
        std::string_view line = take_content(head, "#%");
        if (line.empty())
            break;
        const std::size_t comma = line.find(',');
        const std::size_t close = line.find(')');
        if (line[0] != '(' || close == npos || comma > close
            || !to_unsigned(trim(line.substr(1, comma - 1)))
            || !to_unsigned(trim(line.substr(comma + 1, close - comma - 1))))
            return false;
        const std::string_view value = trim(line.substr(close + 1));
        if (!is_number(value) && value != "True" && !starts_with(value, "-> "))
            return false;
    }
    return entries >= 2;
}

// The first line from its opening bracket, if that holds all the rest of the
// line.
std::string_view printed_list(std::string_view head)
{
    std::string_view line = take_content(head, "#%");
    const std::size_t open = line.find_first_of("[{");
    const std::string_view before = trim(line.substr(0, open));
    if (open == npos
        || !(before.empty() || ends_with(before, "=")
            || ends_with(before, "array(") || ends_with(before, "matrix(")))
        return {};
    line.remove_prefix(open);
    const std::size_t size = bracketed_size(line);
    return size == 0 || line.find_first_not_of(",;) ", size) == npos
        ? line
        : std::string_view();
}

bool is_printed_rows(std::string_view head)
{
    const std::string_view line = printed_list(head);
    if (!starts_with(line, "["))
        return false;
    const std::size_t start = std::size_t(line.data() - head.data());
    return head.find_first_of("[(", start + 1) != npos;
}

// "(1, 2)" or "{1, 2}" for each edge, and nothing else.
bool is_printed_pairs(std::string_view head)
{
    std::size_t groups = 0;
    for (int lines = 0; lines < 8; ++lines)
    {
        std::string_view line = take_content(head, "#%");
        for (std::size_t count = 0; !line.empty(); ++count, ++groups)
        {
            const std::size_t size = bracketed_size(line);
            // Two on a line are the ends of an edge in a grid.
            if (size == 0 || (line[0] != '(' && line[0] != '{')
                || line.substr(0, size).find(',') == npos
                || line.substr(0, size).find(':') != npos
                || (count == 1 && size + 1 >= line.size()))
                return false;
            line.remove_prefix(
                std::min(line.size(), line.find_first_not_of(", ", size)));
        }
    }
    return groups >= 2;
}

bool is_printed_dictionary(std::string_view head)
{
    return starts_with(printed_list(head), "{") && head.find('[') != npos;
}

bool is_matlab_matrix(std::string_view head)
{
    return starts_with(printed_list(head), "[");
}

// R numbers the rows as "[1,]", below at most a title and the columns' names.
bool is_printed_by_r(std::string_view head)
{
    for (int lines = 0; lines < 4; ++lines)
        if (starts_with(take_content(head, "#%"), "[1,] "))
            return true;
    return false;
}

// "13 vertices, 22 edges" above "0: 5 1".
bool has_sizes_in_words(std::string_view head)
{
    std::string_view line = take_content(head, "#%");
    return to_unsigned(take_word(line)) && take_word(line) == "vertices,"
        && to_unsigned(take_word(line)) && take_word(line) == "edges"
        && starts_with(take_content(head, "#%"), "0:");
}

struct printed_form
{
    const char* meaning;
    bool (*has_marks)(std::string_view head);
    const char* recipe;
};

const printed_form printed_forms[] = {
    { "a printed sparse matrix", is_printed_sparse,
        R"(sed -n 's/->//; s/^ *(\(.*\),\(.*\))/\1 \2/p' FILE | girth --columns 1,2 --header no --bipartite --unweighted -)"
        "\nfor a parity-check matrix, and without the last two options for an "
        "adjacency matrix" },
    { "a matrix that R printed", is_printed_by_r,
        R"(tr -d '\r' <FILE | awk '/max.print/ { n = 0; exit } /^ *\[[0-9]+,\]/ { k = substr($1, 2) + 0; if (k > n) n = k; for (i = 2; i <= NF; i++) r[k] = r[k] " " ($i == "." ? 0 : $i == "|" ? 1 : $i) } END { for (k = 1; k <= n; k++) print r[k] }' | girth -)"
        "\nwhich yields nothing if R left rows out" },
    { "printed lists of neighbours below their sizes", has_sizes_in_words,
        "grep : FILE | girth --format adjlist -" },
    { "edges in brackets", is_printed_pairs,
        R"(grep -o '[({][^(){}]*[)}]' FILE | tr -d "(){}'" | girth --columns 1,2 --header no -)" },
    { "a printed dictionary of lists", is_printed_dictionary,
        R"(tr -d "{}'\r\n" <FILE | tr ']' '\n' | sed 's/.*=//; s/^[ ,]*//' | girth --format adjlist -)" },
    { "a printed list of rows", is_printed_rows,
        R"(tr '\r\n' '  ' <FILE | grep -o '[[(][^][()]*[])]' | tr -d "[]()'" | girth -)" },
    { "a matrix in a program", is_matlab_matrix,
        R"(sed 's/.*\[//; s/\].*//' FILE | tr ';' '\n' | girth -)" }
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

void refuse_printed_data(std::string_view head)
{
    if (is_printed_sparse(head)
        && (head.find(":\t:") != npos || head.find("\n  ...") != npos))
        throw input_error(
            "this is a printed sparse matrix that leaves entries out; save the "
            "matrix itself, in SciPy with scipy.io.mmwrite");
    if (starts_with(printed_list(head), "{") && head.find(": {") != npos)
        throw input_error("this looks like a printed dictionary of "
                          "dictionaries, which girth does not read; write one "
                          "edge a row, as NetworkX's write_edgelist does");
    for (const printed_form& form : printed_forms)
        if (form.has_marks(head))
            refuse_with_recipe(form.meaning, form.recipe);
}

} // namespace girth_tool
