// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "read/printed_data.hpp"

#include "cells/row_reader.hpp"
#include "fields/words.hpp"
#include "graph/decimal.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"
#include "table/reading.hpp"

#include <algorithm>

namespace girth_tool
{

namespace
{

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
