// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "fields/length_choice.hpp"

#include "support/input_error.hpp"

#include <functional>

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

constexpr std::string_view length_words
    = "weight weights length lengths len distance dist cost";

// "inservice" for "is_in_service".
std::string flag_name(const edge_field& field)
{
    std::string name;
    for (const std::string& word : words_of(field.name))
        name += word == "is" ? "" : word;
    return name;
}

bool is_direction(const edge_field& field)
{
    return is_among(flag_name(field),
        "directed direction dirflag oneway twoway bidirectional");
}

bool is_status(const edge_field& field)
{
    const std::string name = flag_name(field);
    return ends_with(name, "status") || ends_with(name, "inservice")
        || is_among(name,
            "outofservice active inactive enabled disabled open closed "
            "normallyopen online energized energised operational deleted");
}

// The logical observables that an error flips.
bool are_marks(const edge_field& field)
{
    return contains(to_lower(field.name), "observable");
}

likelihood judge(const edge_field& field)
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

text_list names_where(const edge_fields& fields,
    const std::function< bool(const edge_field&) >& wanted)
{
    text_list names;
    for (const edge_field& field : fields)
        if (!field.name.empty() && wanted(field))
            names.push_back(field.name);
    return names;
}

std::size_t require_values(const edge_fields& fields, const std::string& name,
    const std::string& option)
{
    const std::size_t found = require_field(fields, name, option);
    if (fields[found].is_end)
        throw input_error(option + " names " + fields[found].describe()
            + ", which holds vertices; columns count from 1, and --columns A,B "
              "sets the ends");
    return found;
}

std::optional< std::size_t > guess_lengths(
    const edge_fields& fields, text_list& notes)
{
    const auto judged = [&](likelihood wanted)
    {
        return names_where(fields,
            [&](const edge_field& field) { return judge(field) == wanted; });
    };
    likelihood best = likelihood::never;
    for (const edge_field& field : fields)
        best = std::max(best, judge(field));
    text_list rivals;
    if (best == likelihood::never)
        rivals = names_where(
            fields, [](const edge_field& field) { return field.numeric; });
    else if (best == likelihood::whole_name)
        rivals = judged(likelihood::part_of_name);
    if (!rivals.empty())
        notes.push_back("not taken for lengths: " + quote_all(rivals)
            + "; --weight chooses one"
            + (best == likelihood::never ? ""
                                         : ", and --unweighted counts edges"));
    if (best == likelihood::never)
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
    // A cost or a "max_weight" may well be no length, if other numbers could
    // be.

    rivals = judged(likelihood::unknown);
    if (best != likelihood::unknown && !rivals.empty()
        && has_word(
            names[0], words_of(names[0]).size() > 1 ? "cost weight" : "cost"))
        notes.push_back(quote(names[0]) + " was taken for lengths, and not "
            + quote_all(rivals)
            + "; --weight NAME chooses, and --unweighted counts edges");
    return find_field(fields, names[0]);
}

} // namespace

std::string edge_field::describe() const
{
    if (column == 0)
        return "the attribute " + quote(name);
    return "column " + std::to_string(column)
        + (name.empty() ? "" : ", " + quote(name));
}

text_list words_of(std::string_view name)
{
    text_list words;
    char previous = ' ';
    const auto in_word = [](char c) { return is_letter(c) || is_digit(c); };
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
    if (is_among(to_lower(name), length_words))
        return { to_lower(name) };
    return words;
}

bool has_word(std::string_view name, std::string_view words)
{
    return any_of(words_of(name),
        [&](const std::string& word) { return is_among(word, words); });
}

bool names_a_length(std::string_view name)
{
    return judge({ std::string(name) }) != likelihood::never;
}

std::optional< std::size_t > find_field(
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

std::size_t require_field(const edge_fields& fields, const std::string& name,
    const std::string& option)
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

chosen_fields choose_fields(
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
    for (std::size_t i = 0; i < fields.size(); ++i)
        if (fields[i].is_end || !fields[i].is_free || i == chosen.mark
            || are_marks(fields[i]))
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
