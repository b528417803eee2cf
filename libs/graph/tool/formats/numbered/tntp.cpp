// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// TNTP road networks: "<KEY> value" lines, then one link a line up to a ";".

#include "fields/length_choice.hpp"
#include "fields/words.hpp"
#include "formats/readers.hpp"
#include "graph/graph_builder.hpp"

namespace girth_tool
{

namespace
{

// Older files say "Free Flow Time" for "free_flow_time".
std::string tntp_name(std::string_view name)
{
    std::string joined;
    for (const std::string& word : words_of(name))
        joined += (joined.empty() ? "" : "_") + word;
    return joined;
}

void split_link(std::string_view line, std::vector< std::string_view >& cells)
{
    cells.clear();
    line = line.substr(0, line.find_first_of(";~"));
    for (auto word = take_word(line);
         !word.empty() && cells.size() < max_columns; word = take_word(line))
        if (word != ":") // in the older files of flows
            cells.push_back(word);
}

// The comment above the links names the columns, if it has a name for each.
edge_fields tntp_columns(std::string_view comment, std::size_t width)
{
    edge_fields columns;
    const bool tabbed = trim(comment).find('\t') != npos;
    while (!comment.empty())
    {
        const std::string_view name
            = comment.substr(0, comment.find(tabbed ? '\t' : ' '));
        comment.remove_prefix(std::min(comment.size(), name.size() + 1));
        if (!tntp_name(name).empty())
            columns.push_back({ tntp_name(name) });
    }
    if (columns.size() == width)
        return columns;
    columns.clear();
    for (const char* name : { "init_node", "term_node", "capacity", "length",
             "free_flow_time", "b", "power", "speed", "toll", "link_type" })
        columns.push_back({ name });
    columns.resize(width);
    return columns;
}

class tntp_reader : graph_builder
{
public:
    tntp_reader(text_input& input, const read_options& options)
        : graph_builder(input, options, "TNTP")
    {
    }

    input_graph read()
    {
        std::string comment;
        std::uint64_t links = 0;
        for (std::string_view line; m_input.next_content(line, "");)
            if (line[0] == '~')
                comment = line.substr(1);
            else if (line[0] == '<')
                read_metadata(line);
            else if (split_link(line, m_cells); !m_cells.empty())
            {
                if (links++ == 0)
                    choose_columns(comment);
                read_link();
            }
        if (!m_links)
            refuse_other_table();
        if (links < *m_links)
            check_count(m_input, *m_links, links, "links");
        return finish();
    }

private:
    void read_metadata(std::string_view line)
    {
        const std::string key = to_lower(line.substr(0, line.find('>')));
        line.remove_prefix(std::min(line.size(), key.size() + 1));
        if (key == "<number of links")
            m_links
                = read_count(m_input, take_word(line), "the number of links");
        else if (key == "<first thru node" && to_unsigned(take_word(line)) > 1U)
            note("cycles may pass through the zones below <FIRST THRU "
                 "NODE>, though traffic may not");
    }

    [[noreturn]] void refuse_other_table() const
    {
        m_input.fail(
            "there is no <NUMBER OF LINKS>, so this is no TNTP network; "
            "name the _net file, not that of the trips or nodes");
    }

    void choose_columns(const std::string& comment)
    {
        if (!m_links)
            refuse_other_table();
        m_width = m_cells.size();
        edge_fields columns = tntp_columns(comment, m_width);
        for (std::size_t i = 0; i < m_width; ++i)
            columns[i] = { columns[i].name, true, i + 1, i < 2 };
        read_options options = m_options;
        options.weight = tntp_name(options.weight);
        options.marks = tntp_name(options.marks);
        if (options.weight.empty() && options.marks != "length"
            && find_field(columns, "length"))
            options.weight = "length";
        m_chosen = choose_fields(columns, options, m_graph.notes);
        if (m_chosen.length)
            m_graph.length_source = columns[*m_chosen.length].describe();
    }

    void read_link()
    {
        if (m_cells.size() != m_width || m_width < 2)
            m_input.fail("this link has " + count_of(m_cells.size(), "value")
                + " where "
                + std::to_string(std::max< std::size_t >(m_width, 2))
                + " are expected; the file may be truncated");
        // Node numbers may have gaps, and so pass <NUMBER OF NODES>.
        std::uint32_t ends[2] = {};
        for (const std::size_t end : { 0U, 1U })
            ends[end] = labelled_vertex(std::to_string(
                read_count(m_input, m_cells[end], "a node's number")));
        add_edge(ends[0], ends[1], edge_kind::arc,
            m_cells[m_chosen.length.value_or(0)]);
        if (m_chosen.mark)
            add_mark(m_cells[*m_chosen.mark]);
    }

    std::optional< std::uint64_t > m_links;
    std::vector< std::string_view > m_cells;
    std::size_t m_width = 0;
    chosen_fields m_chosen;
};

} // namespace

bool looks_like_tntp(std::string_view head)
{
    const std::string first = to_lower(take_content(head, "~#%").substr(0, 20));
    return starts_with(first, "<number of") || starts_with(first, "<first thru")
        || starts_with(first, "<original header");
}

void read_tntp(text_input& input, const read_options& options,
    const graph_consumer& consume)
{
    consume(tntp_reader(input, options).read());
}

} // namespace girth_tool
