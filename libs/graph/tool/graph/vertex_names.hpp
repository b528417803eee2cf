// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_VERTEX_NAMES_HPP
#define BOOST_GRAPH_TOOL_VERTEX_NAMES_HPP

#include "graph/label_table.hpp"
#include "support/input_error.hpp"
#include "support/text.hpp"

#include <boost/sort/spreadsort/integer_sort.hpp>

#include <numeric>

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
    void assign_indices(std::vector< edge_ends >& edges)
    {
        m_numbers.clear();
        std::uint32_t largest = 0;
        for_each_end(edges,
            [&](std::uint32_t code)
            { largest = std::max(largest, code < text_bit ? code : 0); });
        if (largest / 64 <= edges.size())
            index_dense_numbers(edges, largest);
        else
            index_sparse_numbers(edges);
        const std::uint32_t shift = text_bit - std::uint32_t(m_numbers.size());
        if (m_texts.size() > 0)
            for_each_end(edges,
                [&](auto& code) { code -= code < text_bit ? 0 : shift; });
    }

    // In place of that, gives every declared vertex an index, in order.
    void index_all()
    {
        m_numbers.resize(m_range->count);
        std::iota(m_numbers.begin(), m_numbers.end(), m_range->first);
    }

    std::uint32_t size() const
    {
        return std::uint32_t(m_numbers.size()) + m_texts.size();
    }

    // With the declared vertices that no edge uses.
    std::uint32_t count() const { return m_range ? m_range->count : size(); }

    std::string operator[](std::uint32_t vertex) const
    {
        if (vertex < m_numbers.size())
            return label_of(m_numbers[vertex]);
        return std::string(m_texts[vertex - std::uint32_t(m_numbers.size())]);
    }

    std::optional< std::uint32_t > find(std::string_view label) const
    {
        if (const auto index = m_texts.find(label))
            return std::uint32_t(m_numbers.size()) + *index;
        const auto number = number_of(label);
        const auto found
            = std::lower_bound(m_numbers.begin(), m_numbers.end(), number);
        if (found == m_numbers.end() || *found != number)
            return std::nullopt;
        return std::uint32_t(found - m_numbers.begin());
    }

    bool declares(std::string_view label) const
    {
        const auto number = number_of(label);
        return m_range && number && *number >= m_range->first
            && *number - m_range->first < m_range->count;
    }

    bool is_column(std::uint32_t vertex) const
    {
        return m_range && m_range->columns
            && m_numbers[vertex] <= *m_range->columns;
    }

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
        return std::uint32_t(*number);
    }

    template < class Function >
    static void for_each_end(std::vector< edge_ends >& edges, Function function)
    {
        for (edge_ends& edge : edges)
        {
            function(edge.source);
            function(edge.target);
        }
    }

    // std::bitset::count is a library call unless the build names a processor.
    static std::uint32_t count_bits(std::uint64_t bits)
    {
        bits -= bits >> 1 & 0x5555555555555555;
        bits = (bits & 0x3333333333333333) + (bits >> 2 & 0x3333333333333333);
        bits = (bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0F;
        return std::uint32_t(bits * 0x0101010101010101 >> 56);
    }

    std::string label_of(std::uint32_t number) const
    {
        if (!m_range || !m_range->columns)
            return std::to_string(number);
        return number <= *m_range->columns
            ? 'v' + std::to_string(number)
            : 'c' + std::to_string(number - *m_range->columns);
    }

    std::optional< std::uint32_t > number_of(std::string_view label) const
    {
        if (!m_range || !m_range->columns)
            return plain_number(label);
        const std::string_view side = take_front(label, 1);
        const std::uint32_t number = plain_number(label).value_or(0);
        if (number > 0 && side == "c")
            return *m_range->columns + number;
        if (number > 0 && side == "v" && number <= *m_range->columns)
            return number;
        return std::nullopt;
    }

    // A number's index is its rank in a bit set, which stays in the cache.
    void index_dense_numbers(
        std::vector< edge_ends >& edges, std::uint32_t largest)
    {
        std::vector< std::uint64_t > used(largest / 64 + 1);
        for_each_end(edges,
            [&](std::uint32_t code)
            {
                if (code < text_bit)
                    used[code / 64] |= std::uint64_t(1) << (code % 64);
            });
        std::vector< std::uint32_t > before(used.size());
        for (std::uint32_t word = 0; word < used.size(); ++word)
        {
            before[word] = std::uint32_t(m_numbers.size());
            std::uint32_t number = word * 64;
            for (std::uint64_t bits = used[word]; bits != 0;
                 bits >>= 1, ++number)
                if ((bits & 1) != 0)
                    m_numbers.push_back(number);
        }
        if (m_numbers.size() == std::size_t(largest) + 1)
            return;
        for_each_end(edges,
            [&](std::uint32_t& code)
            {
                const auto lower = (std::uint64_t(1) << (code % 64)) - 1;
                if (code < text_bit)
                    code = before[code / 64]
                        + count_bits(used[code / 64] & lower);
            });
    }

    void index_sparse_numbers(std::vector< edge_ends >& edges)
    {
        std::vector< std::uint64_t > uses; // a number, then where it stands
        uses.reserve(2 * edges.size());
        std::uint32_t place = 0;
        for_each_end(edges,
            [&](std::uint32_t code)
            {
                if (code < text_bit)
                    uses.push_back(std::uint64_t(code) << 32 | place);
                ++place;
            });
        boost::sort::spreadsort::integer_sort(uses.begin(), uses.end());
        for (const std::uint64_t use : uses)
        {
            const auto number = std::uint32_t(use >> 32);
            if (m_numbers.empty() || m_numbers.back() != number)
                m_numbers.push_back(number);
            edge_ends& edge = edges[std::uint32_t(use) / 2];
            (use % 2 == 0 ? edge.source : edge.target)
                = std::uint32_t(m_numbers.size() - 1);
        }
    }

    std::optional< vertex_range > m_range;
    std::vector< std::uint32_t > m_numbers; // ascending; the first vertices
    label_table m_texts; // the other vertices
};

} // namespace girth_tool

#endif
