// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_TOOL_LABEL_TABLE_HPP
#define BOOST_GRAPH_TOOL_LABEL_TABLE_HPP

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace girth_tool
{

// Times 2^64. Multiplying by it spreads a hash over all bits.
constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;

// Numbers distinct strings from 0, in the order of their first appearance.
class label_table
{
public:
    std::uint32_t insert(std::string_view label);
    std::optional< std::uint32_t > find(std::string_view label) const;

    // The same as inserting its digits.
    std::uint32_t insert_number(std::uint64_t number);

    // Starts to fetch the memory that insert_number will need.
    void expect_number(std::uint64_t number) const;

    std::uint32_t size() const
    {
        return static_cast< std::uint32_t >(m_ends.size());
    }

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

    static slot slot_for(std::string_view label);
    slot& claim_slot(std::string_view label, const slot& wanted);
    std::size_t find_slot(std::string_view label, const slot& wanted) const;
    void append(std::string_view label, slot& place);
    void grow();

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
