// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_LENGTH_CHOICE_HPP
#define BOOST_GRAPH_TOOL_LENGTH_CHOICE_HPP

#include "graph/read_options.hpp"
#include "support/input_error.hpp"

#include <functional>

namespace girth_tool
{

// A column or an attribute of the edges.
struct edge_field
{
    std::string name;
    bool numeric = false;
    std::size_t column = 0; // from 1; zero for an attribute
    bool is_end = false;
    bool is_free = true; // to be taken for lengths unasked

    // Such as: column 3, "length"
    std::string describe() const
    {
        if (column == 0)
            return "the attribute " + quote(name);
        return "column " + std::to_string(column)
            + (name.empty() ? "" : ", " + quote(name));
    }
};

using edge_fields = std::vector< edge_field >;

constexpr std::string_view length_words
    = "weight weights length lengths len distance dist cost";

// The name's words in lower case: "fromNodeID" gives from, node and id.
inline text_list words_of(std::string_view name)
{
    // "wEIGHT" is one word, whatever its capitals suggest.
    if (is_among(to_lower(name), length_words))
        return { to_lower(name) };
    text_list words;
    const auto in_word = [](char c) { return is_letter(c) || is_digit(c); };
    for (std::size_t i = 0; i < name.size(); ++i)
        if (const char c = name[i]; in_word(c))
        {
            const char previous = i > 0 ? name[i - 1] : ' ';
            if (!in_word(previous) || (is_lower(previous) && is_upper(c))
                || is_digit(previous) != is_digit(c))
                words.emplace_back();
            words.back() += is_upper(c) ? char(c - 'A' + 'a') : c;
        }
    return words;
}

// Whether any of them is among the blank-separated `words`.
inline bool has_word(std::string_view name, std::string_view words)
{
    return any_of(words_of(name),
        [&](const std::string& word) { return is_among(word, words); });
}

// "inservice" for "is_in_service".
inline std::string flag_name(const edge_field& field)
{
    std::string name;
    for (const std::string& word : words_of(field.name))
        name += word == "is" ? "" : word;
    return name;
}

inline bool is_direction(const edge_field& field)
{
    return is_among(flag_name(field),
        "directed direction dirflag oneway twoway bidirectional");
}

inline bool is_status(const edge_field& field)
{
    const std::string name = flag_name(field);
    return ends_with(name, "status") || ends_with(name, "inservice")
        || is_among(name,
            "outofservice active inactive enabled disabled open closed "
            "normallyopen online energized energised operational deleted");
}

enum class likelihood
{
    never, // text, or a number that measures nothing
    unknown,
    part_of_name, // "length_m"
    whole_name
};

inline likelihood judge_name(const edge_field& field)
{
    const auto words = words_of(field.name);
    if (words.empty() || words[0] == "unnamed" || is_status(field)
        || is_direction(field)
        || (words.size() == 1
            && is_among(words[0], "line route circuit relation predicate"))
        || is_among(words.back(),
            "id ids fid osmid suid uid gid objectid edgeid linkid lineid code "
            "index idx key no number type kind class category group layer sign "
            "rating timestamp timestamps ts unixts unixtime epoch date "
            "datetime year color colour directed oneway lat lon latitude "
            "longitude"))
        return likelihood::never;
    if (has_word(field.name, length_words))
        return words.size() == 1 ? likelihood::whole_name
                                 : likelihood::part_of_name;
    return field.numeric ? likelihood::unknown : likelihood::never;
}

// Whether the name is one that people give to lengths.
inline bool names_a_length(std::string_view name)
{
    return judge_name({ std::string(name) }) != likelihood::never;
}

inline text_list names_where(const edge_fields& fields,
    const std::function< bool(const edge_field&) >& wanted)
{
    text_list names;
    for (const edge_field& field : fields)
        if (!field.name.empty() && wanted(field))
            names.push_back(field.name);
    return names;
}

// The field of that name, in any letter case if none has it exactly, or else
// the column of that number.
inline std::optional< std::size_t > find_field(
    const edge_fields& fields, std::string_view name)
{
    for (const bool any_case : { false, true })
        for (std::size_t i = 0; i < fields.size(); ++i)
            if (any_case ? to_lower(fields[i].name) == to_lower(name)
                         : fields[i].name == name)
                return i;
    const std::uint64_t number = to_unsigned(name).value_or(0);
    if (number == 0 || number > fields.size() || fields[0].column == 0)
        return std::nullopt;
    return number - 1;
}

// The same, but throws for the user's `option` if there is none.
inline std::size_t require_field(const edge_fields& fields,
    const std::string& name, const std::string& option)
{
    if (const auto found = find_field(fields, name))
        return *found;
    const auto names
        = names_where(fields, [](const edge_field&) { return true; });
    if (fields.empty() || fields[0].column == 0)
        throw input_error("the edges have no " + quote(name) + " for " + option
            + "; they have "
            + (names.empty() ? "no named values" : quote_all(names)));
    throw input_error("there is no column " + quote(name) + " for " + option
        + "; give a number from 1 to " + std::to_string(fields.size())
        + (names.empty() ? "" : " or one of " + quote_all(names)));
}

inline std::size_t require_values(const edge_fields& fields,
    const std::string& name, const std::string& option)
{
    const std::size_t found = require_field(fields, name, option);
    if (fields[found].is_end)
        throw input_error(option + " names " + fields[found].describe()
            + ", which holds vertices; columns count from 1, and --columns A,B "
              "sets the ends");
    return found;
}

inline std::optional< std::size_t > guess_lengths(
    const edge_fields& fields, text_list& notes)
{
    const auto judged = [&](likelihood wanted)
    {
        return names_where(fields,
            [&](const edge_field& field)
            { return judge_name(field) == wanted; });
    };
    likelihood best = likelihood::never;
    for (const edge_field& field : fields)
        best = std::max(best, judge_name(field));
    const bool none = best == likelihood::never;
    text_list rivals;
    if (none)
        rivals = names_where(fields, &edge_field::numeric);
    else if (best == likelihood::whole_name)
        rivals = judged(likelihood::part_of_name);
    if (!rivals.empty())
        notes.push_back("not taken for lengths: " + quote_all(rivals)
            + "; --weight chooses one"
            + (none ? "" : ", and --unweighted counts edges"));
    if (none)
        return std::nullopt;

    const auto names = judged(best);
    if (names.size() > 1)
        throw input_error("the lengths could be any of " + quote_all(names)
            + "; choose with --weight NAME, or count edges with --unweighted");
    if (best == likelihood::unknown
        && !is_among(
            to_lower(names[0]), "km kilometres kilometers metres meters miles"))
        notes.push_back(quote(names[0])
            + " was taken for lengths only because no other numbers were left; "
              "--unweighted counts edges, and --weight confirms it");
    // A cost or a "max_weight" may be no length, if other numbers could be.
    rivals = judged(likelihood::unknown);
    if (best != likelihood::unknown && !rivals.empty()
        && has_word(
            names[0], words_of(names[0]).size() > 1 ? "cost weight" : "cost"))
        notes.push_back(quote(names[0]) + " was taken for lengths, and not "
            + quote_all(rivals)
            + "; --weight NAME chooses, and --unweighted counts edges");
    return find_field(fields, names[0]);
}

struct chosen_fields
{
    std::optional< std::size_t > length;
    std::optional< std::size_t > mark;
};

// Follows the options, or else the names. Throws if several fields might hold
// the lengths. Notes a choice that deserves a look, and a field such as
// "in_service" or "oneway", which may say that an edge is not there, or leads
// one way.
inline chosen_fields choose_fields(
    edge_fields fields, const read_options& options, text_list& notes)
{
    chosen_fields chosen;
    if (!options.marks.empty())
        chosen.mark = require_values(fields, options.marks, "--marks");
    if (!options.weight.empty() && !options.unweighted)
        chosen.length = require_values(fields, options.weight, "--weight");
    if (chosen.mark && chosen.mark == chosen.length && fields[0].column > 0)
        throw input_error("--marks and --weight both name "
            + fields[*chosen.mark].describe() + ", but marks are not lengths");
    // The logical observables that an error flips are marks too.
    for (std::size_t i = 0; i < fields.size(); ++i)
        if (fields[i].is_end || !fields[i].is_free || i == chosen.mark
            || contains(to_lower(fields[i].name), "observable"))
            fields[i].name.clear();

    if (const auto names = names_where(fields, is_status); !names.empty())
        notes.push_back("every edge was read, whatever " + quote_all(names)
            + " says; remove from the file any that should not count");
    if (const auto names = names_where(fields, is_direction);
        !names.empty() && options.directed != false)
        notes.push_back(quote_all(names)
            + " may give directions, which were ignored; --directed takes each "
              "edge as it is listed, or follows a column called \"directed\", "
              "and --undirected drops this note");
    if (!chosen.length && !options.unweighted)
        chosen.length = guess_lengths(fields, notes);
    return chosen;
}

} // namespace girth_tool

#endif
