// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "command/command.hpp"

#include "support/text.hpp"

#include <algorithm>
#include <charconv>
#include <map>

#include <boost/program_options/errors.hpp>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>
#include <boost/program_options/value_semantic.hpp>

namespace girth_tool
{

namespace
{

namespace po = boost::program_options;

po::options_description known_options()
{
    po::options_description known;
    for (const option_row& row : option_table())
    {
        if (row.name.empty())
            continue;
        const std::string name = row.name == "-k" ? ",k"
            : row.name == "--help"                ? "help,h"
                                                  : row.name.substr(2);
        if (row.value.empty())
            known.add_options()(name.c_str(), "");
        else if (row.name == "--lengths")
            known.add_options()(
                name.c_str(), po::value< std::string >()->multitoken());
        else
            known.add_options()(name.c_str(), po::value< std::string >());
    }
    return known;
}

class given_options
{
public:
    given_options(int argc, const char* const* argv)
    try
    {
        const po::options_description known = known_options();
        const int style = po::command_line_style::default_style
            & ~po::command_line_style::allow_guessing;
        po::command_line_parser parser(argc, argv);
        for (const po::option& option :
            parser.options(known).style(style).run().options)
            add(option);
    }
    catch (const po::error& error)
    {
        throw usage_error(printable(error.what()));
    }

    bool has(const std::string& name) const { return m_values.count(name) > 0; }
    std::optional< std::string > find(const std::string& name) const
    {
        return has(name) ? std::optional(m_values.at(name)) : std::nullopt;
    }
    std::string text(const std::string& name) const
    {
        return find(name).value_or("");
    }
    const text_list& files() const { return m_files; }

    [[noreturn]] void refuse(
        const std::string& name, const std::string& wanted) const
    {
        throw usage_error(
            name + " needs " + wanted + ", not " + quote(text(name)));
    }

    template < class Number >
    void read_whole(const std::string& name, Number least, Number& value) const
    {
        if (!has(name))
            return;
        const std::string digits = text(name);
        const char* const end = digits.data() + digits.size();
        const auto [stop, error] = std::from_chars(digits.data(), end, value);
        if (error != std::errc() || stop != end || value < least)
            refuse(name,
                "a whole number from " + std::to_string(least) + " to "
                    + std::to_string(std::numeric_limits< Number >::max()));
    }

    // Nothing for infinity, as if the option were left out.
    std::optional< decimal > limit(const std::string& name) const
    {
        decimal value;
        const number_kind kind = has(name) ? parse_decimal(text(name), value)
                                           : number_kind::infinite;
        if (kind == number_kind::infinite)
            return std::nullopt;
        if (kind != number_kind::finite || value.rounded)
            refuse(name, "a number of 0 or more, such as 2.5");
        return value;
    }

    // True for the first word.
    std::optional< bool > choice(const std::string& name,
        const std::string& first, const std::string& second) const
    {
        if (!has(name))
            return std::nullopt;
        const std::string word = to_lower(text(name));
        if (word != first && word != second)
            refuse(name, first + " or " + second);
        return word == first;
    }

    // The first option that is given and that does not go with this one.
    std::string conflict_with(const option_row& row) const
    {
        for (std::string_view rest = row.excludes; !rest.empty();)
            if (std::string other(take_word(rest)); has(other))
                return other;
        return {};
    }

    // Whether "--help" was spelled "-h".
    bool wants_short_help() const { return m_short_help; }

private:
    void add(const po::option& option)
    {
        std::string value;
        for (const std::string& word : option.value)
            value += (value.empty() ? "" : " ") + word;
        if (option.string_key.empty())
            return m_files.push_back(value);
        const std::string name
            = (option.string_key[0] == '-' ? "" : "--") + option.string_key;
        if (name == "--help")
            m_short_help = option.original_tokens[0] == "-h";
        if (!option.value.empty() && value.empty())
            throw usage_error(name + " needs a value");
        if (m_values.emplace(name, value).first->second != value)
            throw usage_error(name + " is given twice; leave one out");
    }

    std::map< std::string, std::string > m_values;
    text_list m_files;
    bool m_short_help = false;
};

char read_separator(const given_options& given)
{
    const std::string text = given.text("--separator");
    if (text == "tab" || text == "\\t")
        return '\t';
    if (text == "space")
        return ' ';
    if (text.size() > 1 || text == "\"" || text == "\n")
        given.refuse("--separator", "one character, tab or space");
    return text[0];
}

read_options read_input_options(const given_options& given)
{
    read_options options;
    options.format = given.text("--format");
    options.encoding = given.text("--encoding");
    options.weight = given.text("--weight");
    options.marks = given.text("--marks");
    options.unweighted = given.has("--unweighted");
    options.negative = given.has("--negative");
    options.bipartite = given.has("--bipartite");
    options.split_errors = given.has("--split-errors");
    if (given.has("--directed") || given.has("--undirected"))
        options.directed = given.has("--directed");
    given.read_whole("--lift", std::uint32_t(1), options.lift);
    options.zeros_are_edges = given.choice("--zeros", "edge", "absent");
    options.header = given.choice("--header", "yes", "no");
    options.separator = read_separator(given);
    if (const auto point = given.choice("--decimal", "point", "comma"))
        options.decimal_mark = *point ? '.' : ',';
    if (given.has("--columns"))
    {
        const std::string both = given.text("--columns");
        const std::size_t comma = both.find(',');
        if (comma == npos || comma == 0 || comma + 1 == both.size())
            given.refuse("--columns", "two names or numbers, such as 2,3");
        options.columns = { both.substr(0, comma),
            std::string(trim(both.substr(comma + 1))) };
    }
    return options;
}

search_options read_search_options(const given_options& given)
{
    using girth_request::method;
    search_options options;
    options.kind = given.has("--odd") ? cycle_kind::odd
        : given.has("--marks")        ? cycle_kind::marked
        : given.has("--basis")        ? cycle_kind::basis
        : given.has("--relevant")     ? cycle_kind::relevant
                                      : cycle_kind::any;
    options.chordless = given.has("--chordless");
    options.limit = given.limit("--below");
    options.below_infinity = given.has("--below") && !options.limit;
    options.through = given.find("--through");
    options.next = given.find("--next");
    options.directed = given.has("--directed");
    options.multigraph = given.has("--multigraph");
    options.negative_weights = given.has("--negative");

    options.list = given.has("--list");
    options.count = given.has("--count")
        || (!options.list && (options.chordless || options.is_of_basis()));
    options.histogram = given.has("--histogram");
    options.by_vertex = given.has("--per-vertex");
    options.local_girths = options.histogram || options.by_vertex;
    options.shows_work = given.has("--stats");

    // Only the exact search can show that no cycle is under a limit.
    const bool needs_exact = given.has("--exact") || options.count
        || options.has_kind()
        || (given.has("--fail-on-cycle") && given.has("--below"));
    options.how = given.has("--approximate") ? method::approximate
        : needs_exact                        ? method::exact
                                             : method::bounds;
    given.read_whole("-k", 1, options.k);
    given.read_whole("--seed", std::uint64_t(0), options.seed);
    options.threads = all_threads;
    given.read_whole("--threads", std::size_t(1), options.threads);
    constexpr double far_off = 1e9; // more seconds would overflow the clock
    if (const auto seconds = given.limit("--time-limit"))
        options.time_limit = std::chrono::ceil< moment::duration >(
            std::chrono::duration< double >(
                std::min(to_double(*seconds), far_off)));
    options.prune = !given.has("--no-prune");
    options.guess_symmetry = !given.has("--generate");
    return options;
}

length_range read_length_range(const given_options& given)
{
    constexpr std::uint64_t too_long = 1'000'000'000'000'000'000;
    std::string text = given.text("--lengths");
    if (const std::size_t dots = text.find(".."); dots != npos)
        text.replace(dots, 2, " ");
    std::string_view rest = text;
    const auto lowest = to_unsigned(take_word(rest));
    const auto highest = to_unsigned(trim(rest));
    if (!lowest || !highest || *lowest > *highest || *highest >= too_long)
        given.refuse(
            "--lengths", "two whole numbers in order, such as 1000..1100");
    return { *lowest, *highest };
}

void refuse_meaningless(const given_options& given)
{
    for (const option_row& row : option_table())
        if (const std::string other = given.conflict_with(row);
            given.has(row.name) && !other.empty())
            throw usage_error(row.name + " and " + other
                + " do not go together; leave one out");
    for (const option_row& row : option_table())
        if (given.has(row.name) && !row.needs.empty()
            && !given.has(row.needs.substr(0, row.needs.find(';'))))
            throw usage_error(row.name + " needs " + row.needs);
    if (given.has("--marks") && given.text("--marks") == given.text("--weight"))
        throw usage_error("--marks and --weight both name "
            + quote(given.text("--marks")) + ", but marks are not lengths");
}

} // namespace

command_line parse_command_line(int argc, const char* const* argv)
{
    const given_options given(argc, argv);
    command_line command;
    if (given.has("--help"))
        command.reply = given.wants_short_help() ? short_help() : full_help();
    else if (given.has("--version"))
        command.reply = "girth " BOOST_GIRTH_VERSION "\n";
    if (!command.reply.empty())
        return command;

    refuse_meaningless(given);
    command.generate = given.find("--generate");
    const text_list& files = given.files();
    if (command.generate && !files.empty())
        throw usage_error("--generate takes no FILE; put its words in quotes, "
                          "as in --generate \"plane 61\"");
    if (!command.generate && files.size() != 1)
        throw usage_error(files.empty()
                ? "name a FILE, or - for standard input, or try --generate "
                  "\"plane 61\""
                : "name one FILE, not " + quote_all(files));
    command.file = files.empty() ? "" : files[0];
    if (given.has("--lengths"))
        command.generated_lengths = read_length_range(given);
    command.read = read_input_options(given);
    command.search = read_search_options(given);
    command.draw = given.text("--draw");
    command.json = given.has("--json");
    command.fail_on_cycle = given.has("--fail-on-cycle");
    command.conflict_with_marks = given.conflict_with(option_named("--marks"));
    return command;
}

} // namespace girth_tool
