// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// MacKay's alist: a sparse parity-check matrix by columns, then by rows. Over a
// field larger than GF(2), its size ends the header and a value follows each
// index.

#include "formats/readers.hpp"

namespace girth_tool
{

namespace
{

constexpr std::string_view alist_comments = "#%";

// Narrower lines are an edge list's rows, not a wrapped list of weights.
constexpr std::uint64_t narrowest_wrap = 5;

bool is_alist_header(const std::vector< std::uint64_t >& numbers)
{
    return numbers.size() == 2 || (numbers.size() == 3 && numbers[2] > 2);
}

class alist_reader : word_reader
{
public:
    using word_reader::word_reader;

    input_graph read()
    {
        next_line(alist_comments);
        const auto size = whole_numbers(std::exchange(m_line, {}));
        if (!is_alist_header(size))
            m_input.reject(
                "expected an alist header, \"COLUMNS ROWS [FIELD_SIZE]\"");
        check_weight_option(0);
        const bool binary = size.size() == 2;
        if (!binary)
            m_graph.format += " (over GF(" + std::to_string(size[2]) + "))";
        number_tanner_graph(size[0], size[1]);
        const auto columns = std::uint32_t(size[0]);
        const auto rows = std::uint32_t(size[1]);
        if (rows > columns)
            note("there are more rows than columns; if the matrix was saved "
                 "transposed, c1, c2, ... are its variable nodes");

        // The two largest weights come first, and only set the padding.
        std::vector< std::uint64_t > weights;
        while (weights.size() < 2 + columns + rows)
            weights.push_back(
                read_count(next(), "the weight of a column or row"));

        // As vertices, the rows come after the columns.
        two_way_lists lists;
        std::vector< std::size_t > lines; // where each vertex's list ends
        for (std::uint32_t vertex = 1; vertex <= columns + rows; ++vertex)
        {
            const bool is_column = vertex <= columns;
            for (std::uint64_t i = 0; i < weights[vertex + 1]; ++i)
            {
                const std::uint32_t other = is_column
                    ? columns + read_index(next_after_padding(), rows, "row")
                    : read_index(next_after_padding(), columns, "column");
                if (!binary)
                    read_count(next(), "the value of an entry");
                lists.add(vertex, other);
                if (is_column)
                    add_edge(vertex, other, edge_kind::undirected);
            }
            lines.push_back(m_input.line_number());
        }
        if (!next_after_padding().empty())
            m_input.fail("more entries than the column and row weights "
                         "declare; write the alist again from its matrix");
        if (const auto entry = lists.find_one_sided())
        {
            const auto [column, row]
                = std::minmax(entry->source, entry->target);
            throw input_error(
                "the column lists and the row lists disagree about column "
                    + std::to_string(column) + ", row "
                    + std::to_string(row - columns)
                    + "; write the alist again from its matrix",
                lines[entry->source - 1]);
        }
        return finish();
    }

private:
    // Writers wrap long lists, so past the first line only the order counts.
    std::string_view next()
    {
        if (m_line.empty())
            next_line(alist_comments);
        return next_word();
    }

    std::string_view next_after_padding()
    {
        std::string_view word = next();
        while (to_unsigned(word) == 0U)
            word = next();
        return word;
    }
};

} // namespace

bool looks_like_alist(std::string_view head)
{
    const auto next
        = [&] { return whole_numbers(take_content(head, alist_comments)); };
    const auto size = next();
    const auto largest = next();
    if (!is_alist_header(size) || largest.size() != 2)
        return false;
    std::uint64_t sums[2] = {};
    for (const std::size_t side : { 0U, 1U })
        for (std::uint64_t left = size[side]; left > 0;)
        {
            const auto weights = next();
            const std::uint64_t fewest
                = left == size[side] ? std::min(left, narrowest_wrap) : 1;
            if (weights.size() < fewest || weights.size() > left)
                return false;
            for (const std::uint64_t weight : weights)
            {
                if (weight > largest[side] || weight > size[1 - side])
                    return false;
                sums[side] += weight;
            }
            left -= weights.size();
        }
    return sums[0] == sums[1] && std::max(size[0], size[1]) > 2;
}

void read_alist(const graph_file& file)
{
    file.consume(alist_reader(file, "alist").read());
}

} // namespace girth_tool
