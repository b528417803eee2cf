// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_ECHELON_FORM_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_ECHELON_FORM_HPP

#include <boost/graph/girth/detail/support/counts.hpp>
#include <boost/graph/girth/detail/support/fingerprint.hpp>
#include <boost/graph/girth/detail/support/work_pool.hpp>

namespace boost
{
namespace girth_detail
{

// Independent vectors over GF(2), each with a last column of its own, its
// pivot. A row stores only its words that are not zero, so one form serves the
// sparse rows of a mesh and the dense ones of an expander.
class echelon_form
{
public:
    explicit echelon_form(std::size_t columns)
        : m_row_of(columns, no_vertex)
        , m_bits(columns / word_size + 1, 0)
        , m_is_waiting(m_bits.size(), 0)
    {
    }

    std::size_t size() const { return m_starts.size() - 1; }
    std::size_t columns() const { return m_row_of.size(); }

    // About the steps that marks() takes.
    std::size_t steps_to_mark() const { return columns() + m_ones; }

    // Changes the working vector, which starts as zero.
    void toggle(vertex_id column)
    {
        toggle({ std::uint64_t(1) << column % word_size, column / word_size });
    }

    // Uses up the working vector. Returns how many of the first rows it takes
    // to span it. If all do not, it becomes a row, and counts itself.
    std::size_t reduce(step_counter& steps)
    {
        std::size_t needed = 0;
        while (!m_waiting.empty())
        {
            const std::uint32_t index = m_waiting.front();
            if (m_bits[index] == 0)
            {
                pop();
                continue;
            }
            vertex_id& row = m_row_of[index * word_size
                + girth_detail::highest_bit(m_bits[index])];
            if (row == no_vertex)
            {
                row = static_cast< vertex_id >(size());
                add_row();
                return size();
            }
            needed = (std::max)(needed, std::size_t(row) + 1);
            steps.add(m_starts[row + 1] - m_starts[row]);
            for (std::size_t i = m_starts[row], last = m_starts[row + 1];
                 i < last; ++i)
                toggle(m_words[i]);
        }
        return needed;
    }

    // A mark for each column, such that those of a vector cancel if the first
    // `rows` span it, and otherwise do so with a chance of 2^-64.
    void marks(std::size_t rows, std::uint64_t seed,
        buffer< mark_bits >& by_column, step_counter& steps) const
    {
        by_column.resize(columns());
        for (std::size_t column = 0; column < columns(); ++column)
        {
            const vertex_id row = m_row_of[column];
            mark_bits mark = by_column[column] = 0;
            if (row >= rows)
                mark = girth_detail::scrambled(seed + column);
            else
                for (std::size_t i = m_starts[row]; i < m_starts[row + 1]; ++i)
                    for (std::uint64_t bits = m_words[i].bits; bits != 0;
                         bits &= bits - 1)
                        mark ^= by_column[m_words[i].index * word_size
                            + girth_detail::lowest_bit(bits)];
            by_column[column] = mark;
            steps.add(row >= rows ? 1 : m_starts[row + 1] - m_starts[row]);
        }
    }

private:
    static constexpr std::uint32_t word_size = 64;

    struct word
    {
        std::uint64_t bits;
        std::uint32_t index;
    };

    void toggle(const word& part)
    {
        m_bits[part.index] ^= part.bits;
        if (m_is_waiting[part.index] != 0)
            return;
        m_is_waiting[part.index] = 1;
        m_waiting.push_back(part.index);
        std::push_heap(m_waiting.begin(), m_waiting.end());
    }

    void pop()
    {
        m_is_waiting[m_waiting.front()] = 0;
        std::pop_heap(m_waiting.begin(), m_waiting.end());
        m_waiting.pop_back();
    }

    void add_row()
    {
        for (const std::uint32_t index : m_waiting)
        {
            if (m_bits[index] != 0)
                m_words.push_back({ m_bits[index], index });
            for (; m_bits[index] != 0; m_bits[index] &= m_bits[index] - 1)
                ++m_ones;
            m_is_waiting[index] = 0;
        }
        m_waiting.clear();
        m_starts.push_back(m_words.size());
    }

    // By column: the row whose pivot it is.
    buffer< vertex_id > m_row_of;
    buffer< word > m_words;
    std::vector< std::size_t > m_starts { 0 };
    std::size_t m_ones = 0;
    // The working vector, and a heap of its words that may not be zero.
    std::vector< std::uint64_t > m_bits;
    buffer< std::uint32_t > m_is_waiting;
    buffer< std::uint32_t > m_waiting;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_ECHELON_FORM_HPP
