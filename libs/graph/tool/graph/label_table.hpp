// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_LABEL_TABLE_HPP
#define BOOST_GRAPH_TOOL_LABEL_TABLE_HPP

#include "support/text.hpp"

namespace girth_tool
{

// Times 2^64. Multiplying by it spreads a hash over all bits.
constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;

// Numbers distinct strings from 0, in the order of their first appearance.
class label_table
{
public:
    std::uint32_t insert(std::string_view label)
    {
        return insert(label, slot_for(label));
    }

    std::optional< std::uint32_t > find(std::string_view label) const
    {
        if (m_slots.empty())
            return std::nullopt;
        const slot& found = m_slots[find_slot(label, slot_for(label))];
        return found.number == 0 ? std::nullopt
                                 : std::optional(found.number - 1);
    }

    // The same as inserting its digits.
    std::uint32_t insert_number(std::uint64_t n) { return insert({}, { n }); }

    // Starts to fetch the memory that insert_number will need.
    void expect_number(std::uint64_t number) const
    {
        if (!m_slots.empty())
            __builtin_prefetch(&m_slots[first_slot(number)]);
    }

    std::uint32_t size() const { return std::uint32_t(m_ends.size()); }

    std::string_view operator[](std::uint32_t index) const
    {
        const std::size_t first = index == 0 ? 0 : m_ends[index - 1];
        return { m_text.data() + first, m_ends[index] - first };
    }

    // For copying it to another process.
    template < class Self, class Visit >
    static void for_each_part(Self& self, Visit& visit)
    {
        visit(self.m_text);
        visit(self.m_ends);
        visit(self.m_slots);
    }

private:
    // A number is its own key, so finding it touches no text.
    struct slot
    {
        std::uint64_t key = 0;
        bool hashed = false;
        std::uint32_t number = 0; // the index plus one; zero if free
    };

    std::size_t first_slot(std::uint64_t key) const
    {
        key = (key ^ key >> 31) * golden_ratio;
        return std::size_t(key ^ key >> 32) & (m_slots.size() - 1);
    }

    static slot slot_for(std::string_view label)
    {
        const auto number = label.size() <= safe_digits ? to_unsigned(label)
                                                        : parse_whole(label);
        if (number && (label[0] != '0' || label.size() == 1))
            return { *number };
        return { std::hash< std::string_view >()(label), true };
    }

    // A number may come without its digits.
    std::uint32_t insert(std::string_view label, const slot& wanted)
    {
        if (2 * m_ends.size() >= m_slots.size())
            grow();
        slot& found = m_slots[find_slot(label, wanted)];
        if (found.number == 0)
        {
            m_text += label.empty() && !wanted.hashed
                ? std::to_string(wanted.key)
                : label;
            m_ends.push_back(m_text.size());
            found = { wanted.key, wanted.hashed, size() };
        }
        return found.number - 1;
    }

    std::size_t find_slot(std::string_view label, const slot& wanted) const
    {
        const std::size_t mask = m_slots.size() - 1;
        for (std::size_t at = first_slot(wanted.key);; at = (at + 1) & mask)
        {
            const slot& held = m_slots[at];
            if (held.number == 0
                || (held.key == wanted.key && held.hashed == wanted.hashed
                    && (!held.hashed || (*this)[held.number - 1] == label)))
                return at;
        }
    }

    void grow()
    {
        const std::vector< slot > old = std::move(m_slots);
        m_slots.assign(std::max< std::size_t >(16, 2 * old.size()), {});
        for (const slot& held : old)
            if (held.number != 0)
            {
                std::size_t at = first_slot(held.key);
                while (m_slots[at].number != 0)
                    at = (at + 1) & (m_slots.size() - 1);
                m_slots[at] = held;
            }
    }

    // Flat arrays: a node for each label would triple the memory and time.
    std::string m_text;
    std::vector< std::size_t > m_ends;
    std::vector< slot > m_slots;
};

// Of labels that mean the same, the spelling that came first.
class first_spellings
{
public:
    std::string_view first(std::string_view meaning, std::string_view spelling)
    {
        const std::uint32_t index = m_meanings.insert(meaning);
        if (index == m_firsts.size())
            m_firsts.insert(spelling);
        return m_firsts[index];
    }

private:
    label_table m_meanings;
    label_table m_firsts;
};

} // namespace girth_tool

#endif
