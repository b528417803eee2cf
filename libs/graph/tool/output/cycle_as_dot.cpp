// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "output/report.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <sstream>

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

const char* picture_title(const search_task& task, const answer& found)
{
    if (task.graph.kind == cycle_kind::odd)
        return "An odd cycle of length ";
    if (task.graph.kind == cycle_kind::marked)
        return "A marked cycle of length ";
    return found.is_exact() && !task.options.through ? "Girth "
                                                     : "A cycle of length ";
}

struct picture
{
    picture(const simple_graph& graph, const cycle& found)
        : vertices(found.vertices.begin(), found.vertices.end())
    {
        for (const std::uint32_t vertex : found.vertices)
            fans[vertex] = {};
        for (const auto& [a, b] : graph.edges)
        {
            offer(a, b);
            offer(b, a);
        }
    }

    void offer(std::uint32_t vertex, std::uint32_t neighbour)
    {
        const auto fan = fans.find(vertex);
        if (fan != fans.end() && fan->second.size() < most_neighbours_each
            && vertices.size() < fans.size() + most_neighbours
            && vertices.insert(neighbour).second)
            fan->second.push_back(neighbour);
    }

    std::set< std::uint32_t > vertices; // all that are drawn
    // For each vertex of the cycle, the neighbours that stand outside it.
    std::map< std::uint32_t, std::vector< std::uint32_t > > fans;
};

void draw_vertices(std::ostream& dot, const vertex_names& names,
    const cycle& found, const picture& shown)
{
    const double turn = 2 * std::acos(-1.0);
    const double step = turn / double(found.vertices.size());
    std::size_t longest = 0;
    for (const std::uint32_t vertex : shown.vertices)
        longest = std::max(longest, names[vertex].size());
    const double spacing = room_for_length
        + room_for_letter * double(std::min(longest, most_letters));
    const double inner
        = std::max(least_radius * spacing, inner_arc * spacing / step);
    const double outer = inner + spacing;
    const double gap
        = std::min(step / most_neighbours_each, outer_arc * spacing / outer);
    const auto draw = [&](std::uint32_t vertex, double angle, double radius,
                          const char* style)
    {
        dot << "  n" << vertex << " [label=" << dot_string(names[vertex])
            << ", pos=\"" << std::lround(radius * std::sin(angle)) << ','
            << std::lround(radius * std::cos(angle)) << '"' << style << "];\n";
    };
    for (std::size_t place = 0; place < found.vertices.size(); ++place)
    {
        const double angle = step * double(place);
        draw(found.vertices[place], angle, inner,
            ", color=\"#c0392b\", fillcolor=\"#fdecea\", fontcolor=black, "
            "penwidth=2");
        const auto& fan = shown.fans.at(found.vertices[place]);
        for (std::size_t i = 0; i < fan.size(); ++i)
            draw(fan[i], angle + gap * (double(i) - double(fan.size() - 1) / 2),
                outer, "");
    }
}

void draw_edge(std::ostream& dot, const search_task& task, std::uint32_t edge,
    const char* style)
{
    const simple_graph& graph = task.graph;
    dot << "  n" << graph.edges[edge].first
        << (graph.directed ? " -> n" : " -- n") << graph.edges[edge].second
        << " [";
    if (const edge_lengths& lengths = task.input.lengths; !lengths.empty())
    {
        const std::uint32_t origin = graph.origins[edge];
        const std::string length = (lengths.is_negative(origin) ? "-" : "")
            + format_decimal(lengths[origin]);
        // The table gives the number a white ground where it crosses its line.
        dot << "length=\"" << length
            << "\" label=<<table border=\"0\" cellpadding=\"0\" "
               "bgcolor=\"white\"><tr><td>"
            << length << "</td></tr></table>> ";
    }
    if (!graph.marks.empty())
        dot << "mark=" << graph.marks[edge]
            << (graph.marks[edge] == 0 ? " " : " style=dashed ");
    dot << style << "];\n";
}

} // namespace

std::string cycle_as_dot(const search_task& task, const answer& found)
{
    const cycle& shortest = *found.shortest;
    const picture shown(task.graph, shortest);
    std::ostringstream dot;
    dot.exceptions(std::ios::badbit);
    dot << (task.graph.directed ? "digraph" : "graph") << " cycle {\n"
        << "  graph [layout=nop, splines="
        << (shortest.edges.size() <= longest_routed_cycle ? "true" : "false")
        << ", outputorder=edgesfirst, pad=0.3, labelloc=t, fontname=Helvetica, "
           "fontsize=18, label="
        << dot_string(
               picture_title(task, found) + task.text_of(shortest.length))
        << "];\n"
        << "  node [shape=box, style=\"rounded,filled\", height=0.3, "
           "width=0.3, fontname=Helvetica, fontsize=11, color=gray60, "
           "fillcolor=white, fontcolor=gray30];\n"
        << "  edge [fontname=Helvetica, fontsize=11, color=gray70, "
           "fontcolor=gray40];\n";
    draw_vertices(dot, task.input.names, shortest, shown);

    const std::set< std::uint32_t > on_cycle(
        shortest.edges.begin(), shortest.edges.end());
    const auto touches = [&](std::uint32_t inner, std::uint32_t other)
    { return shown.fans.count(inner) > 0 && shown.vertices.count(other) > 0; };
    std::size_t plain_edges = 0;
    for (std::uint32_t edge = 0; edge < task.graph.edges.size(); ++edge)
        if (on_cycle.count(edge) > 0)
            draw_edge(dot, task, edge,
                "color=\"#c0392b\", fontcolor=\"#c0392b\", penwidth=3");
        else if (const auto [a, b] = task.graph.edges[edge];
                 (touches(a, b) || touches(b, a))
                 && ++plain_edges <= most_plain_edges)
            draw_edge(dot, task, edge, "");
    dot << "}\n";
    return dot.str();
}

} // namespace girth_tool
