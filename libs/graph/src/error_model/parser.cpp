// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "error_model/line_scanner.hpp"

#include <limits>
#include <optional>
#include <random>

namespace girth_error_model
{

namespace
{

// a + b * c, or `huge` if that is less.
std::uint64_t grown(std::uint64_t a, std::uint64_t b, std::uint64_t c)
{
    constexpr std::uint64_t huge = line_scanner::huge;
    return c != 0 && b > huge / c ? huge : std::min(huge, a + b * c);
}

// What is flipped twice is not flipped. Sorts the rest.
void cancel_pairs(std::vector< std::uint64_t >& targets)
{
    std::sort(targets.begin(), targets.end());
    std::size_t kept = 0;
    for (const std::uint64_t target : targets)
        if (kept > 0 && targets[kept - 1] == target)
            --kept;
        else
            targets[kept++] = target;
    targets.resize(kept);
}

// Reads each block once, so a limit is met before anything is unrolled.
class parser : line_scanner
{
public:
    explicit parser(bool split_errors)
        : m_split(split_errors)
    {
    }

    error_graph read(const line_source& next_line)
    {
        for (std::string_view text; next_line(text);)
        {
            next = text.data();
            end = next + text.size();
            ++line;
            for (take_blanks(); !at_end(); take_blanks())
                read_instruction();
        }
        if (!m_outer.empty())
            throw bad_model("this repeat has no closing }", m_block.line);
        return unroll(std::move(m_graph), m_closed);
    }

private:
    // A block that is being read, as it stood at its start.
    struct open_block
    {
        std::size_t line = 0;
        std::size_t first_edge = 0;
        std::uint64_t offset = 0;
        std::uint64_t errors = 0;
        std::uint64_t rounds = 1;
        std::uint64_t copies = 1; // with the rounds of the blocks around it
        std::uint64_t highest = boundary; // of its vertices so far
    };

    void read_instruction()
    {
        if (take("error"))
            return read_error();
        if (take("repeat"))
            return open_repeat();
        if (take('}'))
            return close_repeat();
        if (take("shift_detectors"))
        {
            skip_coordinates();
            require(at_target(), "shift_detectors needs a number");
            m_offset = grown(m_offset, number(), 1);
            return require(!at_target(), "shift_detectors takes one number");
        }
        const bool is_detector = take("detector");
        require(is_detector || take("logical_observable"),
            "expected error, detector, logical_observable, shift_detectors or "
            "repeat");
        for (skip_coordinates(); at_target(); number())
            require(take(is_detector ? 'd' : 'l'),
                "a detector is written as D3, and an observable as L3");
    }

    void skip_tag()
    {
        if (!take('['))
            return;
        next = std::find(next, end, ']');
        require(take(']'), "the tag has no closing ]");
    }

    // Stim takes an empty one for 0.
    real_kind argument()
    {
        take_blanks();
        const bool is_empty = peek() == ',' || peek() == ')';
        const real_kind kind = is_empty ? real_kind::zero : real();
        take_blanks();
        return kind;
    }

    void skip_coordinates()
    {
        skip_tag();
        if (!take('('))
            return;
        do
            argument();
        while (take(','));
        require(take(')'), "the coordinates have no closing )");
    }

    void read_error()
    {
        skip_tag();
        const real_kind chance = take('(') ? argument() : real_kind::other;
        require(chance != real_kind::other && take(')'),
            "an error needs one probability from 0 to 1, as in error(0.1) D0");
        ++m_errors;
        const bool can_occur = chance != real_kind::zero && m_block.copies > 0;
        bool is_split = false;
        for (bool goes_on = true; goes_on;)
        {
            goes_on = read_part();
            is_split = is_split || goes_on;
            require(!is_split || !m_flipped.empty() || !m_observed.empty(),
                "a ^ must stand between targets");
            m_parts += m_block.copies;
            check_limit(m_parts, max_errors, "errors");
            if (can_occur && (m_split || !is_split))
                add_part();
        }
        if (can_occur && is_split && !m_split)
            m_graph.skipped_split += m_block.copies;
    }

    // Returns whether another follows.
    bool read_part()
    {
        m_flipped.clear();
        m_observed.clear();
        while (at_target())
            if (take('d'))
                m_flipped.push_back(m_offset + number() + 1);
            else if (take('l'))
            {
                m_observed.push_back(number());
                require(m_observed.back() < huge, "an observable is too large");
            }
            else
            {
                require(
                    take('^'), "an error's targets are such as D3, L0 and ^");
                return true;
            }
        return false;
    }

    void add_part()
    {
        for (const std::uint64_t vertex : m_flipped)
            reach(vertex);
        cancel_pairs(m_flipped);
        const std::size_t count = m_flipped.size();
        if (count > 2)
        {
            require(!m_split,
                "a part of this error flips more than two detectors; have Stim "
                "decompose the errors, or do not split them");
            m_graph.skipped_wide += m_block.copies;
            return;
        }
        const std::uint64_t mark = m_observed.empty() ? 0 : mark_observables();
        if (count > 0 || mark != 0)
            m_graph.edges.push_back(
                { count == 2 ? std::uint32_t(m_flipped[0]) : boundary,
                    count > 0 ? std::uint32_t(m_flipped.back()) : boundary,
                    mark, std::uint32_t(m_errors) });
    }

    // The first 64 observables in use get a bit each, and any others a random
    // mask. So a marked cycle is always a logical error, and whatever the
    // model, a given logical error is unmarked with a chance of at most 2^-64.
    std::uint64_t mark_observables()
    {
        cancel_pairs(m_observed);
        std::uint64_t mark = 0;
        std::string names;
        for (const std::uint64_t observable : m_observed)
        {
            const std::size_t known = m_masks.size();
            std::uint64_t& mask = m_masks[observable];
            if (mask == 0
                && known < std::numeric_limits< std::uint64_t >::digits)
                mask = std::uint64_t(1) << known;
            else if (mask == 0)
                mask = std::uniform_int_distribution< std::uint64_t >()(
                    m_random ? *m_random : m_random.emplace());
            mark ^= mask;
            names += " L" + std::to_string(observable);
        }
        m_graph.observables.try_emplace(mark, std::move(names));
        return mark;
    }

    void open_repeat()
    {
        skip_tag();
        require(at_target(), "repeat needs a number");
        const std::uint64_t rounds = number();
        take_blanks();
        require(take('{'), "repeat needs a { on its line");
        m_outer.push_back(m_block);
        m_block = { line, m_graph.edges.size(), m_offset, m_errors, rounds,
            grown(0, m_block.copies, rounds) };
    }

    void close_repeat()
    {
        require(!m_outer.empty(), "this } closes no repeat");
        const open_block inner = m_block;
        m_block = m_outer.back();
        m_outer.pop_back();
        const repeat_block block { inner.first_edge, m_graph.edges.size(),
            inner.rounds, m_offset - inner.offset, m_errors - inner.errors };
        m_offset = grown(inner.offset, block.shift, block.rounds);
        m_errors = grown(inner.errors, block.errors, block.rounds);
        if (inner.highest != boundary)
            reach(grown(inner.highest, block.shift, block.rounds - 1));
        if (block.rounds > 1 && block.first != block.last)
            m_closed.push_back(block);
    }

    void reach(std::uint64_t vertex)
    {
        check_limit(vertex, max_detectors, "detectors");
        m_block.highest = std::max(m_block.highest, vertex);
    }

    void check_limit(
        std::uint64_t count, std::uint64_t limit, const char* things) const
    {
        if (count > limit)
            throw bad_model("unrolled, the model is past the limit of "
                    + std::to_string(limit) + ' ' + things,
                line);
    }

    const bool m_split;
    error_graph m_graph;
    open_block m_block; // the innermost, or the whole model
    std::vector< open_block > m_outer;
    std::vector< repeat_block > m_closed;
    std::uint64_t m_offset = 0; // of the detectors
    std::uint64_t m_errors = 0; // up to here, in the unrolled model
    std::uint64_t m_parts = 0; // of errors, in all rounds of what was read
    std::vector< std::uint64_t > m_flipped; // the vertices of one part
    std::vector< std::uint64_t > m_observed;
    std::unordered_map< std::uint64_t, std::uint64_t > m_masks;
    std::optional< std::random_device > m_random; // slow to open
};

} // namespace

error_graph read(const line_source& next_line, bool split_errors)
{
    return parser(split_errors).read(next_line);
}

} // namespace girth_error_model
