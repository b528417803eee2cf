// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "graph/input_graph.hpp"
#include "input/text_input.hpp"

namespace girth_tool
{

namespace
{

// 7 for "7.0" and for NumPy's "7.000000000000000000e+00", but "7e1" and "7.10"
// may be names.
std::optional< std::string > whole_number_of(std::string_view label)
{
    decimal value;
    if (!is_digit(label[0]) || !contains(label, '.')
        || parse_decimal(label, value) != number_kind::finite
        || value.exponent < 0 || value.exponent > decimal::low_digits
        || value.rounded)
        return std::nullopt;
    return format_decimal(value);
}

// Without DOS's end-of-file mark, a page break, or a remark after a number.
std::string_view without_trailer(std::string_view label)
{
    const std::string_view before = label.substr(0, label.find(" # "));
    if (before.size() < label.size() && to_unsigned(trim(before)))
        return trim(before);
    return label.substr(0, label.find_last_not_of("\f\v\x1A") + 1);
}

std::optional< std::string > usual_spelling(std::string_view label)
{
    const std::string_view bare = without_trailer(label);
    if (!bare.empty() && bare.size() < label.size())
        return std::string(bare);
    if (is_ascii(label))
        return whole_number_of(label);
    std::string text(label);
    for (std::size_t at = 0; (at = text.find("\xC2\xA0", at)) != npos;)
        text.replace(at, 2, " ");
    text = std::string(trim(compose_accents(text)));
    if (text == label || text.empty())
        return std::nullopt;
    return text;
}

bool is_all_digits(std::string_view text)
{
    return !text.empty() && all_of(text, is_digit);
}

// What a person may have meant: "rome" for "Rome", 7 for "007", "+7" or "7;".
std::string fold_label(std::string_view label)
{
    std::string_view digits = label.substr(label[0] == '+' ? 1 : 0);
    digits = digits.substr(0, digits.find_first_of("#%;"));
    if (!is_all_digits(digits))
        return to_lower(label);
    return std::string(digits.substr(
        std::min(digits.find_first_not_of('0'), digits.size() - 1)));
}

// A spreadsheet saves a long id as 1.23457E+17.
bool is_shortened_id(std::string_view label)
{
    constexpr int rounded_digits = 12;
    decimal value;
    return contains(label, "E+")
        && parse_decimal(label, value) == number_kind::finite
        && value.exponent > 0 && value.magnitude() >= rounded_digits;
}

// Most labels are, and need no look: fold_label() leaves them as they are, and
// the words for a missing value are shorter.
bool is_long_and_lower(std::string_view label)
{
    return label.size() > 4 && label[0] >= 'a' && !any_of(label, is_upper);
}

void note_look_alikes(input_graph& graph)
{
    const label_table& texts = graph.names.texts();
    first_spellings firsts;
    std::size_t words = 0; // labels that are no numbers
    std::string_view word;
    for (std::uint32_t index = 0; index < texts.size(); ++index)
    {
        const std::string_view label = texts[index];
        const bool is_word = !is_all_digits(label);
        if (is_word && words++ == 0)
            word = label;
        if (is_word ? is_long_and_lower(label) : label[0] != '0')
            continue;
        if (is_shortened_id(label))
            return graph.notes.push_back(quote(label)
                + " looks like an id that a spreadsheet has rounded, which can "
                  "join vertices; export the ids as text");
        if (is_among(label, "NA N/A n/a #N/A NaN nan None null NULL"))
            return graph.notes.push_back(quote(label)
                + " was read as a vertex; remove its rows if it stands for a "
                  "missing value");
        const std::string folded = fold_label(label);
        if (folded == label)
            continue;
        const std::string_view first = firsts.first(folded, label);
        if (first != label || graph.names.find(folded))
            return graph.notes.push_back(quote(label) + " and "
                + quote(first == label ? folded : first)
                + " are different vertices: labels are compared as text");
    }
    // Such as "#DIV/0!" or "Total".
    if (words == 1 && graph.edges.size() >= 3)
        graph.notes.push_back(quote(word)
            + " was read as a vertex, though every other label is a number");
}

void merge_spellings(input_graph& graph)
{
    const vertex_names& old = graph.names;
    const std::uint32_t first_text = old.size() - old.texts().size();
    first_spellings firsts;
    std::vector< std::uint32_t > kept; // for each vertex, once any is merged
    for (std::uint32_t vertex = first_text; vertex < old.size(); ++vertex)
    {
        const auto usual = usual_spelling(old.texts()[vertex - first_text]);
        if (!usual)
            continue;
        const std::uint32_t same = old.find(*usual).value_or(
            *old.find(firsts.first(*usual, old[vertex])));
        if (same == vertex)
            continue;
        if (kept.empty())
            graph.notes.push_back(quote(old[vertex]) + " was read as "
                + quote(*usual)
                + ", which the file also has; so were any others spelled that "
                  "way");
        while (kept.size() < old.size())
            kept.push_back(std::uint32_t(kept.size()));
        kept[vertex] = same;
    }
    if (kept.empty())
        return;

    // A new table, since the spellings that went must not count as vertices.
    vertex_names names;
    for (edge_ends& edge : graph.edges)
        edge = { names.code_of(old[kept[edge.source]]),
            names.code_of(old[kept[edge.target]]) };
    names.assign_indices(graph.edges);
    graph.names = std::move(names);
}

} // namespace

void reconcile_spellings(input_graph& graph)
{
    merge_spellings(graph);
    note_look_alikes(graph);
}

} // namespace girth_tool
