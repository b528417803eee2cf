// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "search/search.hpp"

namespace girth_tool
{

namespace
{

using girth_request::big_int;

// The value in units of 10^-scale, rounded up, unless that reaches `most`.
template < class Length >
extended_number ceiling(const decimal& value, int scale, const Length& most)
{
    const int shift = value.exponent + scale;
    const big_int factor = pow(big_int(10), unsigned(std::abs(shift)));
    const big_int digits
        = value.high * pow(big_int(10), decimal::low_digits) + value.low;
    const big_int units
        = shift < 0 ? (digits + factor - 1) / factor : digits * factor;
    return units < most ? extended_number(static_cast< Length >(units))
                        : std::nullopt;
}

template < class Length >
extended_number scale_as(const search_task& task)
{
    const edge_lengths& lengths = task.input.lengths;
    simple_graph& graph = task.graph;
    std::vector< Length > powers;
    const auto power_of_ten = [&](std::size_t exponent)
    {
        while (powers.size() <= exponent)
            powers.push_back(powers.empty() ? Length(1) : powers.back() * 10);
        return powers[exponent];
    };
    std::vector< Length > scaled(lengths.empty() ? 0 : graph.edges.size());
    Length longest(lengths.empty() && !graph.edges.empty() ? 1 : 0);
    for (std::size_t edge = 0; edge < scaled.size(); ++edge)
    {
        const decimal value = lengths[graph.origins[edge]];
        Length units(value.low);
        if (value.high != 0)
            units += Length(value.high) * power_of_ten(decimal::low_digits);
        if (units != 0)
            units *= power_of_ten(value.exponent + lengths.scale());
        longest = std::max(longest, units);
        scaled[edge]
            = lengths.is_negative(graph.origins[edge]) ? -units : units;
    }
    graph.set_lengths(std::move(scaled));
    if (!task.options.limit)
        return std::nullopt;
    return ceiling< Length >(
        *task.options.limit, lengths.scale(), longest * graph.vertex_count + 1);
}

} // namespace

extended_number search_task::scale_lengths() const
{
    const edge_lengths& lengths = input.lengths;
    if (lengths.empty())
        return scale_as< std::int64_t >(*this);
    int digits = 1;
    for (const std::uint32_t edge : graph.origins)
        digits = std::max(digits, lengths[edge].magnitude() + lengths.scale());
    // A cycle has no more edges than the graph has vertices, and a basis no
    // more cycles than it has edges. Potentials add two paths to each length.
    digits += decimal { graph.vertex_count }.magnitude();
    if (graph.kind == cycle_kind::basis)
        digits += decimal { graph.edges.size() }.magnitude();
    if (lengths.has_negative())
        ++digits;
    constexpr int digits_in_64_bits = 18;
    constexpr int digits_in_128_bits = 37;
    if (digits <= digits_in_64_bits)
        return scale_as< std::int64_t >(*this);
    if (digits <= digits_in_128_bits)
        return scale_as< girth_request::int128 >(*this);
    return scale_as< big_int >(*this);
}

std::string search_task::text_of(const girth_request::number& units) const
{
    const auto* const narrow = std::get_if< std::int64_t >(&units);
    if (input.lengths.empty())
        return std::to_string(*narrow);
    const std::string text = narrow != nullptr
        ? std::to_string(*narrow)
        : std::visit(
            [](const auto& wide) { return big_int(wide).str(); }, units);
    const std::size_t sign = text[0] == '-' ? 1 : 0;
    return text.substr(0, sign)
        + format_decimal(text.substr(sign), -input.lengths.scale());
}

} // namespace girth_tool
