// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_END_NAMES_HPP
#define BOOST_GRAPH_TOOL_END_NAMES_HPP

#include "fields/length_choice.hpp"

#include <array>

namespace girth_tool
{

using column_pair = std::array< std::size_t, 2 >;

struct role_pair
{
    std::string_view sources;
    std::string_view targets;
    bool unlike_labels;
};

// In order of trust. OSMnx has "u" and "v" beside a "from" and a "to".
constexpr role_pair role_pairs[]
    = { { "u", "v", false }, { "from", "to", true },
          { "source src", "target tgt trg dst dest destination sink", true },
          { "from source src origin orig start begin init",
              "to target dst dest destination end term", true },
          { "tail", "head", true }, { "parent", "child", true },
          { "subject subj", "object obj", true }, { "von", "nach", true },
          { "f s", "t", false }, { "a", "b", false }, { "i", "j", false },
          { "0", "1", false }, { "1", "2", false } };

// "FromNodeId", "from_bus" and "FROMNODE" all give "from".
inline std::string role_of(std::string_view name)
{
    std::string role;
    for (const std::string& word : words_of(name))
        role += word;
    for (const std::string_view filler :
        { "id", "index", "no", "number", "node", "vertex", "bus", "junction" })
    {
        if (role.size() > filler.size() && ends_with(role, filler))
            role.resize(role.size() - filler.size());
        else if (role.size() > filler.size() && starts_with(role, filler)
            && !(filler == "no" && starts_with(role, "node")))
            role.erase(0, filler.size());
    }
    return role;
}

// "from_airport" gives "from", unless the rest is no vertex: "start_date".
inline std::string first_word_of(std::string_view name)
{
    const auto words = words_of(name);
    constexpr std::string_view no_vertex
        = "date time year x y z lat lon lng latitude longitude type port kv";
    return words.empty() || has_word(name, no_vertex) ? "" : words[0];
}

inline std::optional< std::size_t > find_role(
    const text_list& roles, std::string_view wanted)
{
    while (!wanted.empty())
        if (const auto found
            = std::find(roles.begin(), roles.end(), take_word(wanted));
            found != roles.end())
            return std::size_t(found - roles.begin());
    return std::nullopt;
}

struct named_ends
{
    column_pair columns;

    // "from" and "to" are seldom vertices; "u" and "v" often are.
    bool unlike_labels;
};

// The columns whose names say that they hold an edge's two ends.
inline std::optional< named_ends > find_named_ends(const text_list& names)
{
    for (const auto role : { role_of, first_word_of })
    {
        text_list roles;
        roles.reserve(names.size());
        for (const std::string& name : names)
            roles.push_back(role(name));
        for (const role_pair& pair : role_pairs)
        {
            const auto source = find_role(roles, pair.sources);
            const auto target = find_role(roles, pair.targets);
            // Far to the right, "a" and "b" are more likely coefficients.
            if (source && target
                && (pair.unlike_labels
                    || (role == role_of
                        && (*target == *source + 1
                                ? *source < 2 || pair.sources == "u"
                                : *source == *target + 1))))
                return named_ends { { *source, *target },
                    pair.unlike_labels && role == role_of };
        }
    }
    return std::nullopt;
}

// Whether it finds such names, and they are seldom vertices.
inline bool has_end_names(const text_list& names)
{
    const auto ends = find_named_ends(names);
    return ends && ends->unlike_labels;
}

// "city1" and "city2", or "gene_a_id" and "gene_b_id".
inline bool are_twin_names(std::string_view first, std::string_view second)
{
    const auto a = words_of(first);
    const auto b = words_of(second);
    if (a.size() < 2 || a.size() != b.size())
        return false;
    const auto [x, y] = std::mismatch(a.begin(), a.end(), b.begin());
    return x != a.end() && std::equal(x + 1, a.end(), y + 1)
        && is_one_of(*x + ' ' + *y, { "0 1", "1 2", "a b", "i j", "u v" })
        && !first_word_of(first).empty();
}

// "row" and "column", or "check" and "variable", whose 1 is not one vertex.
inline bool are_two_sides(std::string_view first, std::string_view second)
{
    const auto are = [](const std::string& row, const std::string& column)
    {
        return (is_among(row, "row check cn stabilizer")
                   && is_among(column, "col column variable var vn bit qubit"))
            || (row == "user" && is_among(column, "item movie"));
    };
    return are(role_of(first), role_of(second))
        || are(role_of(second), role_of(first));
}

} // namespace girth_tool

#endif
