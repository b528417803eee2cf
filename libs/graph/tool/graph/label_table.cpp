// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "graph/label_table.hpp"

#include <algorithm>
#include <charconv>

namespace girth_tool
{

namespace
{

std::size_t first_slot(std::uint64_t key, std::size_t mask)
{
    key = (key ^ key >> 31) * golden_ratio;
    return std::size_t(key ^ key >> 32) & mask;
}

} // namespace

std::uint32_t label_table::insert(std::string_view label)
{
    slot& found = claim_slot(label, slot_for(label));
    if (found.number == 0)
        append(label, found);
    return found.number - 1;
}

std::uint32_t label_table::insert_number(std::uint64_t number)
{
    slot& found = claim_slot({}, { number });
    if (found.number == 0)
    {
        char digits[20];
        const char* const end
            = std::to_chars(digits, digits + sizeof digits, number).ptr;
        append({ digits, std::size_t(end - digits) }, found);
    }
    return found.number - 1;
}

void label_table::expect_number([[maybe_unused]] std::uint64_t number) const
{
#ifdef __GNUC__
    if (!m_slots.empty())
        __builtin_prefetch(&m_slots[first_slot(number, m_slots.size() - 1)]);
#endif
}

std::optional< std::uint32_t > label_table::find(std::string_view label) const
{
    const std::uint32_t number = m_slots.empty()
        ? 0
        : m_slots[find_slot(label, slot_for(label))].number;
    if (number == 0)
        return std::nullopt;
    return number - 1;
}

label_table::slot label_table::slot_for(std::string_view label)
{
    const char* const end = label.data() + label.size();
    std::uint64_t number = 0;
    const auto [stop, error] = std::from_chars(label.data(), end, number);
    if (error == std::errc() && stop == end
        && (label[0] != '0' || label.size() == 1))
        return { number };
    return { std::hash< std::string_view >()(label), true };
}

label_table::slot& label_table::claim_slot(
    std::string_view label, const slot& wanted)
{
    if (2 * m_ends.size() >= m_slots.size())
        grow();
    slot& found = m_slots[find_slot(label, wanted)];
    if (found.number == 0)
        found = wanted;
    return found;
}

std::size_t label_table::find_slot(
    std::string_view label, const slot& wanted) const
{
    const std::size_t mask = m_slots.size() - 1;
    for (std::size_t at = first_slot(wanted.key, mask);; at = (at + 1) & mask)
    {
        const slot& held = m_slots[at];
        if (held.number == 0
            || (held.key == wanted.key && held.hashed == wanted.hashed
                && (!held.hashed || (*this)[held.number - 1] == label)))
            return at;
    }
}

void label_table::append(std::string_view label, slot& place)
{
    m_text += label;
    m_ends.push_back(m_text.size());
    place.number = size();
}

void label_table::grow()
{
    std::vector< slot > slots(std::max< std::size_t >(16, 2 * m_slots.size()));
    const std::size_t mask = slots.size() - 1;
    for (const slot& held : m_slots)
    {
        if (held.number == 0)
            continue;
        std::size_t at = first_slot(held.key, mask);
        while (slots[at].number != 0)
            at = (at + 1) & mask;
        slots[at] = held;
    }
    m_slots.swap(slots);
}

} // namespace girth_tool
