// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "fields/length_choice.hpp"

#include "support/input_error.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace girth_tool
{

namespace
{

enum class likelihood
{
    never, // text, or a number that measures nothing
    unknown,
    part_of_name, // "length_m"
    whole_name
};

bool is_length_word(std::string_view word)
{
    return is_one_of(word,
        { "weight", "weights", "length", "lengths", "len", "distance", "dist",
            "cost" });
}

// "inservice" for "is_in_service".
std::string flag_name(const std::vector< std::string >& words)
{
    std::string name;
    for (const std::string& word : words)
        name += word == "is" ? "" : word;
    return name;
}

bool is_direction(const std::vector< std::string >& words)
{
    return is_one_of(flag_name(words),
        { "directed", "direction", "dirflag", "oneway", "twoway",
            "bidirectional" });
}

bool is_status(const std::vector< std::string >& words)
{
    const std::string name = flag_name(words);
    return ends_with(name, "status") || ends_with(name, "inservice")
        || is_one_of(name,
            { "outofservice", "active", "inactive", "enabled", "disabled",
                "open", "closed", "normallyopen", "online", "energized",
                "energised", "operational", "deleted" });
}

bool is_no_measure(const std::vector< std::string >& words)
{
    return words.empty() || words[0] == "unnamed" || is_status(words)
        || is_direction(words)
        || (words.size() == 1
            && is_one_of(words[0], { "line", "route", "circuit" }))
        || is_one_of(words.back(),
            { "id", "ids", "fid", "osmid", "suid", "uid", "gid", "objectid",
                "edgeid", "linkid", "lineid", "code", "index", "idx", "key",
                "no", "number", "type", "kind", "class", "category", "group",
                "layer", "sign", "rating", "timestamp", "timestamps", "ts",
                "unixts", "unixtime", "epoch", "date", "datetime", "year",
                "color", "colour", "directed", "oneway", "lat", "lon",
                "latitude", "longitude" });
}

likelihood judge(const edge_field& field)
{
    const auto words = words_of(field.name);
    if (words.size() == 1 && is_length_word(words[0]))
        return likelihood::whole_name;
    if (is_no_measure(words))
        return likelihood::never;
    if (std::any_of(words.begin(), words.end(), is_length_word))
        return likelihood::part_of_name;
    return field.numeric ? likelihood::unknown : likelihood::never;
}

template < class Predicate >
std::vector< std::string > names_where(
    const std::vector< edge_field >& fields, Predicate wanted)
{
    std::vector< std::string > names;
    for (const edge_field& field : fields)
        if (wanted(field))
            names.push_back(field.name);
    return names;
}

} // namespace

std::vector< std::string > words_of(std::string_view name)
{
    std::vector< std::string > words;
    char previous = ' ';
    const auto is_lower = [](char c) { return c >= 'a' && c <= 'z'; };
    const auto is_upper = [](char c) { return c >= 'A' && c <= 'Z'; };
    const auto in_word = [&](char c)
    { return is_lower(c) || is_upper(c) || is_digit(c) || (c & 0x80) != 0; };
    for (const char c : name)
    {
        if (in_word(c))
        {
            if (!in_word(previous) || (is_lower(previous) && is_upper(c))
                || is_digit(previous) != is_digit(c))
                words.emplace_back();
            words.back() += is_upper(c) ? char(c - 'A' + 'a') : c;
        }
        previous = c;
    }
    // "wEIGHT" is one word, whatever its capitals suggest.
    if (is_length_word(to_lower(name)))
        return { to_lower(name) };
    return words;
}

bool names_a_length(std::string_view name)
{
    return judge({ std::string(name), false }) != likelihood::never;
}

std::optional< std::size_t > find_field(
    const std::vector< edge_field >& fields, std::string_view name)
{
    for (const bool any_case : { false, true })
        for (std::size_t i = 0; i < fields.size(); ++i)
            if (any_case ? to_lower(fields[i].name) == to_lower(name)
                         : fields[i].name == name)
                return i;
    return std::nullopt;
}

std::size_t require_field(const std::vector< edge_field >& fields,
    const std::string& name, const char* option)
{
    if (const auto found = find_field(fields, name))
        return *found;
    const auto names = names_where(
        fields, [](const edge_field& field) { return !field.name.empty(); });
    throw input_error("the edges have no " + quote(name) + " for " + option
        + (names.empty() ? "; they have no named values"
                         : "; they have " + quote_all(names)));
}

void note_ignored_fields(const std::vector< edge_field >& fields,
    const read_options& options, std::vector< std::string >& notes)
{
    const auto names = names_where(fields,
        [](const edge_field& field)
        { return is_status(words_of(field.name)); });
    if (!names.empty())
        notes.push_back("every edge was read, whatever " + quote_all(names)
            + " says; remove from the file any that should not count");
    const auto directions = names_where(fields,
        [](const edge_field& field)
        { return is_direction(words_of(field.name)); });
    if (!directions.empty() && options.directed != false)
        notes.push_back(quote_all(directions)
            + " may give directions, which were ignored; --directed takes each "
              "edge as it is listed, or follows a column called \"directed\", "
              "and --undirected drops this note");
}

std::optional< std::size_t > choose_length_field(
    const std::vector< edge_field >& fields, const read_options& options,
    std::vector< std::string >& notes)
{
    if (options.unweighted)
        return std::nullopt;
    if (!options.weight.empty())
        return require_field(fields, options.weight, "--weight");

    likelihood best = likelihood::never;
    for (const edge_field& field : fields)
        best = std::max(best, judge(field));
    if (best == likelihood::never)
    {
        const auto numeric = names_where(fields,
            [](const edge_field& field)
            { return field.numeric && !field.name.empty(); });
        if (!numeric.empty())
            notes.push_back("not taken for lengths: " + quote_all(numeric)
                + "; --weight chooses one");
        return std::nullopt;
    }
    const auto names = names_where(
        fields, [&](const edge_field& field) { return judge(field) == best; });
    if (names.size() > 1)
        throw input_error("the lengths could be any of " + quote_all(names)
            + "; choose with --weight NAME, or count edges with --unweighted");
    const auto rivals = names_where(fields,
        [](const edge_field& field)
        { return judge(field) == likelihood::part_of_name; });
    if (best == likelihood::whole_name && !rivals.empty())
        notes.push_back("not taken for lengths: " + quote_all(rivals)
            + "; --weight chooses one");
    if (best == likelihood::unknown
        && !is_one_of(to_lower(names[0]),
            { "km", "kilometres", "kilometers", "metres", "meters", "miles" }))
        notes.push_back(quote(names[0])
            + " was taken for lengths only because no other numbers were left; "
              "--unweighted counts edges, and --weight confirms it");
    return find_field(fields, names[0]);
}

} // namespace girth_tool
