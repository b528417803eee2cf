// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "command/command_line.hpp"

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

// ./run reads this to learn which options take a value.
const char* const help_text
    = R"(Usage: girth [options] FILE    Print the shortest cycle, or a proven interval.
FILE (- is standard input; gzip is fine) is an edge list, a matrix, a code or
another of the formats below, which are detected. See man girth; --version.
  --exact            always find the girth   --json         one line a graph
  --approximate      within 4k/3 of it       --histogram    girth by vertex
  -k N               for that bound (2)      --stats        the work done
  --below X          only cycles under X     --draw FILE    as .dot or .svg
  --count            cycles by length        --list         one cycle a line
  --odd              the shortest odd cycle  --marks NAME   or marked cycle
  --through LABEL    only through a vertex   --next LABEL   and then this one
  --per-vertex       each one's local girth  --threads N    (all cores)
  --time-limit SECS  then the best so far    --seed N       for sampling (0)
  --directed         follow arcs             --undirected   ignore them
  --multigraph       loops and pairs count   --weight NAME  or column number
  --unweighted       count edges             --lift Z       a QC code's blocks
  --bipartite        rows against columns    --columns A,B  the edge's ends
  --generate SPEC    "plane Q", "lu Q", "lps P Q" or "bipartite N", not FILE
  --lengths LO..HI   random, for --generate  --no-prune     as in the paper
  --format NAME      edges matrix adjlist checks qc alist mtx dimacs metis
                     konect graph6 pajek tntp graphml gexf gml dot json
  --separator CHAR   --header YES|NO   --decimal POINT|COMMA
  --encoding NAME    --zeros EDGE|ABSENT  (in a matrix)
Examples: girth roads.csv --weight km --draw cycle.svg
          girth --count --below 12 code.alist
)";

namespace
{

namespace po = boost::program_options;

class given_options
{
public:
    given_options(int argc, const char* const* argv)
    {
        po::options_description known;
        for (const char* flag : { "help,h", "version", "exact", "approximate",
                 "directed", "undirected", "multigraph", "bipartite",
                 "unweighted", "json", "histogram", "stats", "no-prune",
                 "count", "list", "odd", "per-vertex" })
            known.add_options()(flag, "");
        for (const char* option : { ",k", "below", "through", "time-limit",
                 "draw", "threads", "seed", "weight", "columns", "generate",
                 "format", "separator", "header", "decimal", "encoding",
                 "zeros", "lift", "marks", "next" })
            known.add_options()(option, po::value< std::string >(), "");
        known.add_options()(
            "lengths", po::value< std::string >()->multitoken(), "");
        const int style = po::command_line_style::default_style
            & ~po::command_line_style::allow_guessing;
        try
        {
            const auto parsed = po::command_line_parser(argc, argv)
                                    .options(known)
                                    .style(style)
                                    .run();
            for (const po::option& option : parsed.options)
                add(option);
        }
        catch (const po::error& error)
        {
            throw usage_error(printable(error.what()));
        }
    }

    bool has(const std::string& name) const { return m_values.count(name) > 0; }
    std::string text(const std::string& name) const
    {
        return has(name) ? m_values.at(name) : "";
    }
    const std::vector< std::string >& files() const { return m_files; }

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

    void exclude(
        const char* name, std::initializer_list< const char* > others) const
    {
        for (const char* other : others)
            if (has(name) && has(other))
                throw usage_error(std::string(name) + " and " + other
                    + " do not go together; leave one out");
    }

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
        if (!option.value.empty() && value.empty())
            throw usage_error(name + " needs a value");
        if (m_values.emplace(name, value).first->second != value)
            throw usage_error(name + " is given twice; leave one out");
    }

    std::map< std::string, std::string > m_values;
    std::vector< std::string > m_files;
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
    options.bipartite = given.has("--bipartite");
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
    search_options options;
    options.count = given.has("--count");
    options.list = given.has("--list");
    options.per_vertex = given.has("--per-vertex");
    if (given.has("--odd"))
        options.kind = cycle_kind::odd;
    if (given.has("--marks"))
        options.kind = cycle_kind::marked;
    if (given.has("--exact") || options.wants_many())
        options.method = search_method::exact;
    if (given.has("--approximate"))
        options.method = search_method::approximate;
    given.read_whole("-k", 1, options.k);
    given.read_whole("--seed", std::uint64_t(0), options.seed);
    given.read_whole("--threads", std::size_t(1), options.threads);
    options.below = given.limit("--below");
    options.below_infinity = given.has("--below") && !options.below;
    if (const auto seconds = given.limit("--time-limit"))
        options.seconds = to_double(*seconds);
    if (given.has("--through"))
        options.through = given.text("--through");
    if (given.has("--next"))
        options.next = given.text("--next");
    options.prune = !given.has("--no-prune");
    options.directed = given.has("--directed");
    // To merge parallel edges would lose a mark.
    options.multigraph = given.has("--multigraph") || given.has("--marks");
    options.histogram = given.has("--histogram");
    options.statistics = given.has("--stats");
    return options;
}

length_range read_length_range(const given_options& given)
{
    std::string text = given.text("--lengths");
    if (const std::size_t dots = text.find(".."); dots != npos)
        text.replace(dots, 2, " ");
    std::string_view rest = text;
    const auto lowest = to_unsigned(take_word(rest));
    const auto highest = to_unsigned(trim(rest));
    if (!lowest || !highest || *lowest > *highest
        || *highest >= 1000000000000000000)
        given.refuse(
            "--lengths", "two whole numbers in order, such as 1000..1100");
    return { *lowest, *highest };
}

void refuse_meaningless(const given_options& given)
{
    given.exclude("--exact", { "--approximate" });
    given.exclude("--directed", { "--undirected" });
    given.exclude(
        "--through", { "--approximate", "--histogram", "--per-vertex" });
    for (const char* always_exact : { "--count", "--list", "--odd", "--marks" })
        given.exclude(always_exact, { "--approximate", "-k", "--no-prune" });
    for (const char* one_cycle : { "--odd", "--marks" })
        given.exclude(one_cycle,
            { "--count", "--list", "--through", "--histogram",
                "--per-vertex" });
    given.exclude("--odd", { "--marks" });
    given.exclude("--count", { "--draw" });
    given.exclude(
        "--list", { "--count", "--draw", "--histogram", "--per-vertex" });
    given.exclude("--unweighted", { "--weight", "--lengths" });
    given.exclude("--generate",
        { "--format", "--encoding", "--weight", "--bipartite", "--zeros",
            "--header", "--separator", "--decimal", "--columns", "--lift",
            "--marks" });
    if (given.has("--lengths") && !given.has("--generate"))
        throw usage_error(
            "--lengths is for --generate; --weight chooses a file's lengths");
    if (given.has("--marks") && given.text("--marks") == given.text("--weight"))
        throw usage_error("--marks and --weight both name "
            + quote(given.text("--marks")) + ", but marks are not lengths");
    if (given.has("--next") && !given.has("--through"))
        throw usage_error("--next needs --through; --through A --next B names "
                          "the edge from A to B");
}

} // namespace

command_line parse_command_line(int argc, const char* const* argv)
{
    const given_options given(argc, argv);
    command_line command;
    command.help = given.has("--help");
    command.version = given.has("--version");
    if (command.help || command.version)
        return command;

    refuse_meaningless(given);
    const std::size_t inputs
        = given.files().size() + (given.has("--generate") ? 1 : 0);
    if (inputs != 1)
        throw usage_error(inputs == 0 ? "name a FILE, or - for standard input, "
                                        "or try --generate \"plane 61\""
                : given.has("--generate")
                ? "--generate takes no FILE; put its words in quotes, as in "
                  "--generate \"plane 61\""
                : "name one FILE, not " + quote_all(given.files()));

    if (given.has("--generate"))
        command.generate = given.text("--generate");
    else
        command.file = given.files()[0];
    if (given.has("--lengths"))
        command.generated_lengths = read_length_range(given);
    command.read = read_input_options(given);
    command.search = read_search_options(given);
    command.draw = given.text("--draw");
    command.json = given.has("--json");
    return command;
}

} // namespace girth_tool
