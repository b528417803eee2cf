// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/report.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace girth_tool
{

namespace
{

constexpr std::size_t most_neighbours = 60;
constexpr std::size_t most_neighbours_each = 3;
constexpr std::size_t most_plain_edges = 200;
// Routing edges round the vertices takes Graphviz more than quadratic time.
constexpr std::size_t longest_routed_cycle = 40;

// In points: between neighbouring vertices, room for a length and a label.
constexpr double room_for_length = 90;
constexpr double room_for_letter = 6;
constexpr std::size_t most_letters = 40;
// As multiples of that room: the circle's least radius, the arc between two of
// its vertices, and the arc between two of the neighbours outside it.
constexpr double least_radius = 0.75;
constexpr double inner_arc = 1.2;
constexpr double outer_arc = 0.7;

// Graphviz gives a meaning to backslashes and entities in a label.
std::string dot_string(const std::string& text)
{
    constexpr std::size_t longest = 200;
    std::string quoted = "\"";
    for (const char c : printable(shortened(text, longest)))
        quoted += c == '&'          ? "&amp;"
            : c == '"' || c == '\\' ? std::string { '\\', c }
                                    : std::string(1, c);
    return quoted + '"';
}

class cycle_picture
{
public:
    cycle_picture(const search_task& task, const answer& found)
        : m_task(task)
        , m_found(found)
        , m_neighbours(found.cycle.size())
    {
        for (std::size_t place = 0; place < found.cycle.size(); ++place)
            m_places[found.cycle[place]] = place;
        for (const auto& [a, b] : task.graph.edges)
        {
            offer_neighbour(a, b);
            offer_neighbour(b, a);
        }
    }

    std::string to_dot() const
    {
        return std::string(m_task.graph.directed ? "digraph" : "graph")
            + " cycle {\n" + "  graph [layout=nop, splines="
            + (m_found.cycle.size() <= longest_routed_cycle ? "true" : "false")
            + ", outputorder=edgesfirst, "
              "pad=0.3, labelloc=t, fontname=Helvetica, fontsize=18, label="
            + dot_string(title() + *m_found.length) + "];\n"
            + "  node [shape=box, style=\"rounded,filled\", height=0.3, "
              "width=0.3, fontname=Helvetica, fontsize=11, color=gray60, "
              "fillcolor=white, fontcolor=gray30];\n"
            + "  edge [fontname=Helvetica, fontsize=11, color=gray70, "
              "fontcolor=gray40];\n"
            + vertex_lines() + edge_lines() + "}\n";
    }

private:
    const char* title() const
    {
        if (m_task.graph.kind == cycle_kind::odd)
            return "An odd cycle of length ";
        if (m_task.graph.kind == cycle_kind::marked)
            return "A marked cycle of length ";
        return m_found.is_exact() && !m_task.options.through
            ? "Girth "
            : "A cycle of length ";
    }

    void offer_neighbour(std::uint32_t vertex, std::uint32_t neighbour)
    {
        const auto place = m_places.find(vertex);
        if (place == m_places.end() || m_others.size() == most_neighbours
            || m_places.count(neighbour) > 0)
            return;
        auto& fan = m_neighbours[place->second];
        if (fan.size() < most_neighbours_each
            && m_others.insert(neighbour).second)
            fan.push_back(neighbour);
    }

    std::string vertex_line(std::uint32_t vertex, double angle, double radius,
        const char* style) const
    {
        return "  n" + std::to_string(vertex)
            + " [label=" + dot_string(m_task.input.names[vertex]) + ", pos=\""
            + std::to_string(std::lround(radius * std::sin(angle))) + ','
            + std::to_string(std::lround(radius * std::cos(angle))) + '"'
            + style + "];\n";
    }

    std::string vertex_lines() const
    {
        const double turn = 2 * std::acos(-1.0);
        const double step = turn / double(m_found.cycle.size());
        std::size_t longest = 0;
        for (const auto& entry : m_places)
            longest = std::max(longest, m_task.input.names[entry.first].size());
        for (const std::uint32_t vertex : m_others)
            longest = std::max(longest, m_task.input.names[vertex].size());
        const double spacing = room_for_length
            + room_for_letter * double(std::min(longest, most_letters));
        const double radius
            = std::max(least_radius * spacing, inner_arc * spacing / step);
        const double outer = radius + spacing;

        std::string lines;
        for (std::size_t place = 0; place < m_found.cycle.size(); ++place)
        {
            const double angle = step * double(place);
            lines += vertex_line(m_found.cycle[place], angle, radius,
                ", color=\"#c0392b\", fillcolor=\"#fdecea\", fontcolor=black, "
                "penwidth=2");
            const auto& fan = m_neighbours[place];
            const double gap = std::min(
                step / most_neighbours_each, outer_arc * spacing / outer);
            for (std::size_t i = 0; i < fan.size(); ++i)
                lines += vertex_line(fan[i],
                    angle + gap * (double(i) - double(fan.size() - 1) / 2),
                    outer, "");
        }
        return lines;
    }

    // The table gives the number a white ground where it crosses its line.
    std::string length_attributes(std::uint32_t edge) const
    {
        if (m_task.input.lengths.empty())
            return {};
        const std::uint32_t origin = m_task.graph.origins[edge];
        const std::string length
            = (m_task.input.lengths.is_negative(origin) ? "-" : "")
            + format_decimal(m_task.input.lengths[origin]);
        return "length=\"" + length
            + "\" label=<<table border=\"0\" cellpadding=\"0\" "
              "bgcolor=\"white\"><tr><td>"
            + length + "</td></tr></table>> ";
    }

    std::string mark_attributes(std::uint32_t edge) const
    {
        if (m_task.graph.marks.empty())
            return {};
        const std::uint64_t mark = m_task.graph.marks[edge];
        return "mark=" + std::to_string(mark)
            + (mark == 0 ? " " : " style=dashed ");
    }

    std::string edge_lines() const
    {
        const std::set< std::uint32_t > on_cycle(
            m_found.cycle_edges.begin(), m_found.cycle_edges.end());
        std::string lines;
        std::size_t plain_edges = 0;
        for (std::uint32_t edge = 0; edge < m_task.graph.edges.size(); ++edge)
        {
            const auto [a, b] = m_task.graph.edges[edge];
            const auto touches = [&](std::uint32_t inner, std::uint32_t other)
            {
                return m_places.count(inner) > 0
                    && m_places.count(other) + m_others.count(other) > 0;
            };
            const bool highlighted = on_cycle.count(edge) > 0;
            if (!highlighted
                && (!(touches(a, b) || touches(b, a))
                    || ++plain_edges > most_plain_edges))
                continue;

            lines += "  n" + std::to_string(a)
                + (m_task.graph.directed ? " -> n" : " -- n")
                + std::to_string(b) + " [" + length_attributes(edge)
                + mark_attributes(edge)
                + (highlighted ? "color=\"#c0392b\", fontcolor=\"#c0392b\", "
                                 "penwidth=3"
                               : "")
                + "];\n";
        }
        return lines;
    }

    const search_task& m_task;
    const answer& m_found;
    std::map< std::uint32_t, std::size_t > m_places; // of the cycle's vertices
    std::vector< std::vector< std::uint32_t > > m_neighbours; // by place
    std::set< std::uint32_t > m_others;
};

} // namespace

std::string cycle_as_dot(const search_task& task, const answer& found)
{
    return cycle_picture(task, found).to_dot();
}

} // namespace girth_tool
