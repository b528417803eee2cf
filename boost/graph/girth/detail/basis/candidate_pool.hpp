// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_CANDIDATE_POOL_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_CANDIDATE_POOL_HPP

#include <boost/graph/girth/detail/basis/skeleton.hpp>
#include <boost/graph/girth/detail/state/batches.hpp>

namespace boost
{
namespace girth_detail
{

// The cycles that a round has found. Two with the same marks differ by chosen
// cycles, so only the shorter is kept.
template < class Length >
class candidate_pool
{
public:
    struct candidate
    {
        bool operator<(const candidate& other) const
        {
            return length < other.length
                || (length == other.length && start < other.start);
        }

        Length length;
        mark_bits marks;
        // In m_darts: the number of its links, and then those.
        std::size_t start;
    };

    static void write(const Length& length, mark_bits marks,
        const buffer< dart >& darts, payload< Length >& out)
    {
        out.lengths.push_back(length);
        out.numbers.insert(out.numbers.end(), { marks, darts.size() });
        out.numbers.insert(out.numbers.end(), darts.begin(), darts.end());
    }

    // Workers may ask this while nothing is added.
    bool wants(const Length& length, mark_bits marks) const
    {
        const std::size_t place = m_slots[slot_of(marks)];
        return place == 0 || length < all[place - 1].length;
    }

    // Takes those up to a limit, and lowers `beyond` to the others, and to the
    // length that starts the payload.
    void add(const payload< Length >& in, const Length& limit, Length& beyond)
    {
        beyond = (std::min)(beyond, in.lengths[0]);
        auto number = in.numbers.begin();
        for (std::size_t i = 1; i < in.lengths.size(); ++i)
        {
            const Length& length = in.lengths[i];
            const mark_bits marks = *number++;
            const auto first = number;
            number += 1 + *number;
            if (limit < length)
                beyond = (std::min)(beyond, length);
            else if (wants(length, marks))
            {
                keep({ length, marks, m_darts.size() });
                m_darts.insert(m_darts.end(), first, number);
            }
        }
    }

    void read(const candidate& found, buffer< dart >& darts) const
    {
        const auto first = m_darts.begin() + found.start + 1;
        darts.assign(first, first + m_darts[found.start]);
    }

    // Keeps the first so many, in whatever order `all` now has.
    void cut(std::size_t count)
    {
        all.resize(count);
        if (count == 0)
            m_darts.clear();
        index(first_slots);
    }

    std::vector< candidate > all;

private:
    static constexpr std::size_t first_slots = 64;

    // Marks are random, so they are their own hash.
    std::size_t slot_of(mark_bits marks) const
    {
        std::size_t slot = marks & (m_slots.size() - 1);
        while (m_slots[slot] != 0 && all[m_slots[slot] - 1].marks != marks)
            slot = (slot + 1) & (m_slots.size() - 1);
        return slot;
    }

    void keep(const candidate& found)
    {
        std::size_t& place = m_slots[slot_of(found.marks)];
        if (place != 0)
        {
            all[place - 1] = found;
            return;
        }
        all.push_back(found);
        place = all.size();
        if (2 * all.size() > m_slots.size())
            index(4 * m_slots.size());
    }

    void index(std::size_t slots)
    {
        while (slots < 2 * all.size())
            slots *= 2;
        m_slots.assign(slots, 0);
        for (std::size_t i = 0; i < all.size(); ++i)
            m_slots[slot_of(all[i].marks)] = i + 1;
    }

    buffer< dart > m_darts;
    // One more than a place in `all`, or 0.
    std::vector< std::size_t > m_slots
        = std::vector< std::size_t >(std::size_t(first_slots), 0);
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_CANDIDATE_POOL_HPP
