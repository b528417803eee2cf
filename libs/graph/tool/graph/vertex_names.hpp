// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_VERTEX_NAMES_HPP
#define BOOST_GRAPH_TOOL_VERTEX_NAMES_HPP

#include "graph/label_table.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"

namespace girth_tool
{

struct edge_ends
{
    std::uint32_t source;
    std::uint32_t target;
};

// The vertices of a format that numbers them: `count` of them from `first`.
// A Tanner graph's first `columns` are v1, v2, ... and the rest c1, c2, ...
struct vertex_range
{
    std::uint32_t first = 1;
    std::uint32_t count = 0;
    std::optional< std::uint32_t > columns = std::nullopt;
};

// Between a file's labels and vertex indices. While a file is read, a vertex
// is a code: a small number stands for itself, and needs no look-up. Only the
// codes in use get an index, so a header's count allocates nothing.
class vertex_names
{
public:
    void declare(const vertex_range& range) { m_range = range; }
    const std::optional< vertex_range >& range() const { return m_range; }

    std::uint32_t code_of(std::string_view label)
    {
        const auto number = plain_number(label);
        return number ? *number : code_of_text(label);
    }

    std::uint32_t code_of_number(std::uint64_t number)
    {
        return number <= max_vertices
            ? std::uint32_t(number)
            : text_bit | m_texts.insert_number(number);
    }

    // Gives the label a vertex even if no edge uses it.
    std::uint32_t code_of_text(std::string_view label)
    {
        return text_bit | m_texts.insert(label);
    }

    const label_table& texts() const { return m_texts; }

    // Turns the edges' codes into indices. The members below need it done.
    void assign_indices(std::vector< edge_ends >& edges);

    // In place of that, gives every declared vertex an index: its number from
    // 0.
    void index_all();

    std::uint32_t size() const
    {
        return static_cast< std::uint32_t >(m_numbers.size()) + m_texts.size();
    }

    // With the declared vertices that no edge uses.
    std::uint32_t count() const { return m_range ? m_range->count : size(); }

    std::string operator[](std::uint32_t vertex) const;
    std::optional< std::uint32_t > find(std::string_view label) const;
    bool declares(std::string_view label) const;
    bool is_column(std::uint32_t vertex) const;

    // Calls visit(label, vertex) for all count() of them. A declared one that
    // no edge uses has no vertex.
    template < class Visit >
    void for_each_label(Visit visit) const
    {
        std::uint32_t vertex = 0;
        for (std::uint32_t i = 0; size() < count() && i < count(); ++i)
        {
            const std::uint32_t number = m_range->first + i;
            const bool is_used
                = vertex < m_numbers.size() && m_numbers[vertex] == number;
            visit(label_of(number),
                is_used ? std::optional(vertex++) : std::nullopt);
        }
        for (; vertex < size(); ++vertex)
            visit((*this)[vertex], std::optional(vertex));
    }

    // For copying it to another process.
    template < class Self, class Visit >
    static void for_each_part(Self& self, Visit& visit)
    {
        visit(self.m_range);
        visit(self.m_numbers);
        label_table::for_each_part(self.m_texts, visit);
    }

private:
    static constexpr std::uint32_t text_bit = std::uint32_t(1) << 31;

    static std::optional< std::uint32_t > plain_number(std::string_view label)
    {
        const auto number = to_unsigned(label);
        if (!number || *number > max_vertices
            || (label[0] == '0' && label.size() > 1))
            return std::nullopt;
        return static_cast< std::uint32_t >(*number);
    }

    std::string label_of(std::uint32_t number) const;
    std::optional< std::uint32_t > number_of(std::string_view label) const;
    void index_dense_numbers(
        std::vector< edge_ends >& edges, std::uint32_t largest);
    void index_sparse_numbers(std::vector< edge_ends >& edges);

    std::optional< vertex_range > m_range;
    std::vector< std::uint32_t > m_numbers; // ascending; the first vertices
    label_table m_texts; // the other vertices
};

} // namespace girth_tool

#endif
