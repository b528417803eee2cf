// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// TNTP road networks: "<KEY> value" lines, then one link a line up to a ";".

#include "formats/readers.hpp"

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

constexpr std::string_view usual_columns
    = "init_node term_node capacity length free_flow_time b power speed toll "
      "link_type";

// Blanks separate the values. If that gives fewer than `width`, single tabs
// may, with some cells empty.
void split_link(std::string_view line, std::size_t width,
    std::vector< std::string_view >& cells)
{
    cells.clear();
    line = line.substr(0, std::min(line.find(';'), line.find('~')));
    for (std::string_view rest = trim(line);
         !rest.empty() && cells.size() < max_columns;)
        if (const std::string_view word = take_word(rest); word != ":")
            cells.push_back(word); // the older files of flows have the colon
    line.remove_suffix(ends_with(line, "\t") ? 1 : 0);
    if (cells.size() >= width || occurrences(line, '\t') + 1 != width)
        return;
    for (cells.clear(); cells.size() < width;)
        cells.push_back(trim(take_line(line, '\t')));
}

// The comment above the links may name the columns.
edge_fields named_columns(std::string_view comment)
{
    edge_fields columns;
    const char separator = !contains(trim(comment), '\t') ? ' ' : '\t';
    while (!comment.empty())
        if (const std::string name = tntp_name(take_line(comment, separator));
            !name.empty())
            columns.push_back({ name });
    return columns;
}

class tntp_reader : word_reader
{
public:
    using word_reader::word_reader;

    input_graph read()
    {
        edge_fields columns;
        std::uint64_t links = 0;
        while (next_line(""))
            if (take_prefix(m_line, "~"))
                columns = named_columns(m_line);
            else if (take_prefix(m_line, "<"))
                read_metadata(to_lower(take_line(m_line, '>')));
            else
            {
                if (links == 0)
                    m_width
                        = (columns.size() > 2 ? columns
                                              : named_columns(usual_columns))
                              .size();
                split_link(m_line, m_width, m_cells);
                if (m_cells.empty())
                    continue;
                if (links++ == 0)
                    choose_columns(columns);
                read_link();
            }
        require_network();
        if (links < *m_links)
            check_count(*m_links, links, "links");
        return finish();
    }

private:
    void read_metadata(const std::string& key)
    {
        if (key == "number of links")
            m_links = read_count("the number of links");
        else if (key == "first thru node" && to_unsigned(next_word()) > 1U)
            note("cycles may pass through the zones below <FIRST THRU NODE>, "
                 "though traffic may not");
    }

    void require_network() const
    {
        if (!m_links)
            m_input.fail(
                "there is no <NUMBER OF LINKS>, so this is no TNTP "
                "network; name the _net file, not that of the trips or nodes");
    }

    void choose_columns(edge_fields columns)
    {
        require_network();
        m_width = m_cells.size();
        if (columns.size() != m_width)
            columns = named_columns(usual_columns);
        columns.resize(m_width);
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
            ends[end] = labelled_vertex(
                std::to_string(read_count(m_cells[end], "a node's number")));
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

void read_tntp(const graph_file& file)
{
    file.consume(tntp_reader(file, "TNTP").read());
}

} // namespace girth_tool
