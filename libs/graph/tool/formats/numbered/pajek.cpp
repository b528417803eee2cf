// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Pajek: "*Vertices N", then sections of edges, arcs, lists or a matrix. A
// project file may hold several networks, among partitions and vectors.

#include "formats/readers.hpp"

namespace girth_tool
{

namespace
{

constexpr std::string_view pajek_comments = "%#";

// NetworkX does not escape a quote inside quotes, so only one before a blank
// closes them.
std::string_view take_pajek_word(std::string_view& line)
{
    line = trim(line);
    if (!take_prefix(line, "\""))
        return take_word(line);
    std::size_t end = 0;
    while (end < line.size()
        && (line[end] != '"'
            || (end + 1 < line.size() && !is_blank(line[end + 1]))))
        ++end;
    return take_front(line, end, 1);
}

// One network, from its "*Vertices" on.
class pajek_network : word_reader
{
public:
    pajek_network(const graph_file& file, std::string_view sizes)
        : word_reader(file, "Pajek")
        , m_count(read_count(take_word(sizes), "the number of vertices"))
        , m_first_mode(to_unsigned(take_word(sizes)).value_or(0))
    {
        if (m_count > max_vertices)
            refuse_size();
        if (m_first_mode > m_count)
            m_input.reject("the first mode has more vertices than the network");
        const std::string& weight = m_options.weight;
        if (!m_options.unweighted
            && (!weight.empty() || !names_value(m_options.marks)))
            m_graph.length_source = weight.empty() || names_value(weight)
                ? "the values of the lines"
                : "the parameter " + quote(weight);
    }

    void start_section(const std::string& name, std::string_view rest)
    {
        end_section();
        if (!is_among(name, "*edges *arcs *edgeslist *arcslist *matrix"))
            m_input.fail("the Pajek section " + quote(name)
                + " is unknown; write *Edges, *Arcs, *Edgeslist, *Arcslist or "
                  "*Matrix");
        m_section = name;
        m_entries = 0;
        const bool has_edges = name == "*matrix" ? m_first_mode > 0
                                                 : starts_with(name, "*edges");
        m_kind = has_edges ? edge_kind::undirected : edge_kind::arc;
        if (rest = trim(rest); take_prefix(rest, ":"))
            m_relations.insert(take_word(rest));
    }

    void read_line(std::string_view line)
    {
        if (m_section.empty())
            return read_vertex(line);
        if (m_section == "*matrix")
            return read_entries(line);
        std::string_view first = take_word(line);
        if (ends_with(first, ":"))
        {
            m_relations.insert(first.substr(0, first.size() - 1));
            first = take_word(line);
        }
        const std::uint32_t source = vertex(first);
        if (!ends_with(m_section, "list"))
        {
            const std::uint32_t target = vertex(take_word(line));
            return add_line(source, target, line);
        }
        for (auto word = take_word(line); !word.empty(); word = take_word(line))
            if (word[0] == '-') // a line of value -1
                add_line(source, vertex(word.substr(1)), "-1");
            else
                add_line(source, vertex(word), "");
    }

    input_graph finish_network()
    {
        end_section();
        if (!m_has_values)
        {
            m_graph.lengths = {};
            m_graph.length_source.clear();
        }
        if (m_relations.size() > 1)
            note("the lines of " + count_of(m_relations.size(), "relation")
                + " were read as one graph");
        return finish();
    }

private:
    static bool names_value(const std::string& name)
    {
        return is_among(to_lower(name), "3 value weight");
    }

    void read_vertex(std::string_view line)
    {
        const std::uint32_t number = read_index(take_word(line), m_count);
        const std::string label = decode_entities(take_pajek_word(line));
        if (m_labels.insert(label.empty() ? std::to_string(number) : label)
            == m_labelled.size())
        {
            m_labelled.push_back(number);
            m_input.record_progress();
        }
    }

    // Labels stand for the numbers if every vertex has one of its own.
    void name_vertices()
    {
        if (m_labelled.size() != m_count
            || has_repeat({ m_labelled.begin(), m_labelled.end() }))
        {
            if (!m_labelled.empty())
                note("vertices are named by their numbers, since some labels "
                     "are missing or repeated");
            return number_vertices(m_count);
        }
        m_codes.resize(m_count);
        for (std::uint32_t i = 0; i < m_labels.size(); ++i)
            m_codes[m_labelled[i] - 1] = listed_vertex(m_labels[i]);
    }

    std::uint32_t code_of(std::uint64_t number) const
    {
        return m_codes.empty() ? std::uint32_t(number) : m_codes[number - 1];
    }

    std::uint32_t vertex(std::string_view word) const
    {
        return code_of(read_index(word, m_count));
    }

    // A two-mode matrix has a row for each vertex of the first mode.
    std::uint64_t matrix_size() const
    {
        return (m_first_mode > 0 ? m_first_mode : m_count)
            * (m_count - m_first_mode);
    }

    void end_section()
    {
        if (m_section.empty())
            name_vertices();
        else if (m_section == "*matrix")
            check_count(matrix_size(), m_entries, "matrix entries");
    }

    void read_entries(std::string_view line)
    {
        const std::uint64_t columns = m_count - m_first_mode;
        for (; !line.empty(); ++m_entries)
        {
            const std::string_view word = take_word(line);
            if (!is_number(word))
                m_input.fail("the matrix entry " + quote(word)
                    + " is not a number; correct it");
            if (m_entries < matrix_size()
                && matrix_entry(word) != entry_kind::zero)
                add_line(code_of(m_entries / columns + 1),
                    code_of(m_first_mode + m_entries % columns + 1), word);
        }
    }

    // `rest` is the value, if any, and then pairs such as: c Blue.
    void add_line(
        std::uint32_t source, std::uint32_t target, std::string_view rest)
    {
        const std::string_view first = front_until(rest = trim(rest), is_blank);
        const bool has_value
            = is_number(first) || (!first.empty() && is_digit(first[0]));
        const std::string_view value = has_value ? take_word(rest) : "";
        const auto find
            = [&](const std::string& name, std::string_view otherwise)
        {
            if (name.empty() || names_value(name))
                return value.empty() ? otherwise : value;
            for (std::string_view pairs = rest; !trim(pairs).empty();)
                if (take_pajek_word(pairs) == name)
                    return take_pajek_word(pairs);
            return std::string_view();
        };
        m_has_values |= !value.empty() || !m_options.weight.empty();
        add_edge(source, target, m_kind, find(m_options.weight, "1"));
        if (!m_options.marks.empty())
            add_mark(find(m_options.marks, ""));
    }

    std::uint64_t m_count;
    std::uint64_t m_first_mode; // zero in a one-mode network
    label_table m_labels;
    std::vector< std::uint32_t > m_labelled; // the number of each label
    std::vector< std::uint32_t > m_codes; // by number, if labels are used
    std::string m_section; // empty among the vertices
    edge_kind m_kind = edge_kind::arc;
    std::uint64_t m_entries = 0;
    label_table m_relations;
    bool m_has_values = false;
};

} // namespace

bool looks_like_pajek(std::string_view head)
{
    // A few lines of description may come first.
    constexpr int most_lines = 10;
    for (int lines = 0; lines < most_lines; ++lines)
    {
        std::string_view line = take_content(head, pajek_comments);
        const std::string word = to_lower(take_word(line));
        if ((word == "*network" && lines == 0)
            || (word == "*vertices" && to_unsigned(take_word(line))))
            return true;
    }
    return false;
}

void read_pajek(const graph_file& file)
{
    std::optional< pajek_network > network;
    bool found = false;
    bool in_network = true; // and not in a partition or the like
    const auto finish = [&]
    {
        if (network)
            file.consume(network->finish_network());
        network.reset();
    };
    for (std::string_view line; file.input.next_content(line, pajek_comments);)
    {
        std::string_view rest = line;
        const std::string word
            = line[0] == '*' ? to_lower(take_word(rest)) : "";
        if (is_among(word,
                "*network *partition *vector *permutation *cluster *hierarchy"))
        {
            finish();
            in_network = word == "*network";
        }
        else if (in_network && word == "*vertices")
        {
            finish();
            network.emplace(file, rest);
            found = true;
        }
        else if (network && word.empty())
            network->read_line(line);
        else if (network)
            network->start_section(word, rest);
        else if (in_network && !word.empty())
            file.input.fail(
                "expected \"*Vertices N\" above " + quote(word) + "; add it");
    }
    finish();
    if (!found)
        file.input.fail("there is no Pajek network here, with \"*Vertices N\"; "
                        "name the right format with --format");
}

} // namespace girth_tool
