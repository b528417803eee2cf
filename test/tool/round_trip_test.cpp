// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// Random graphs are written in each format and read back, whole and damaged.

#include "fuzz/check_reader.hpp"
#include "reading.hpp"

#include <map>
#include <random>
#include <sstream>

BOOST_AUTO_TEST_SUITE(round_trip_test)
using namespace tool_test;

// From "low high", both counted from 1, to the length.
using edge_map = std::map< std::pair< unsigned, unsigned >, std::string >;

struct random_graph
{
    explicit random_graph(std::mt19937& random)
        : size(3 + random() % 9)
    {
        for (unsigned high = 2; high <= size; ++high)
            for (unsigned low = 1; low < high; ++low)
                if (random() % 3 == 0 || high == 2)
                    edges[{ low, high }] = std::to_string(random() % 50) + '.'
                        + std::to_string(1 + random() % 9);
    }

    // `row` has U, V and W in place of an edge's ends and length.
    std::string rows(const std::string& row) const
    {
        std::string text;
        for (const auto& [ends, length] : edges)
            for (const char c : row)
                text += c == 'U' ? std::to_string(ends.second)
                    : c == 'V'   ? std::to_string(ends.first)
                    : c == 'W'   ? length
                                 : std::string(1, c);
        return text;
    }

    std::string nodes(const std::string& row) const
    {
        std::string text;
        for (unsigned v = 1; v <= size; ++v)
            text += std::string(row).replace(
                row.find('U'), 1, std::to_string(v));
        return text;
    }

    unsigned size;
    edge_map edges;
};

std::string as_metis(const random_graph& g)
{
    std::vector< std::ostringstream > lines(g.size + 1);
    lines[0] << g.size << ' ' << g.edges.size() << " 1";
    for (const auto& [ends, length] : g.edges)
    {
        lines[ends.first] << ends.second << ' ' << length << ' ';
        lines[ends.second] << ends.first << ' ' << length << ' ';
    }
    std::string text;
    for (const auto& line : lines)
        text += line.str() + '\n';
    return text;
}

std::string as_graphml(const random_graph& g)
{
    return "<graphml><key id='d' attr.name='length'/><graph>"
        + g.nodes("<node id='U'/>")
        + g.rows("<edge source='U' target='V'><data key='d'>W</data></edge>\n")
        + "</graph></graphml>";
}

std::string as_matrix(const random_graph& g)
{
    std::string text;
    for (unsigned row = 1; row <= g.size; ++row)
        for (unsigned column = 1; column <= g.size; ++column)
        {
            const auto edge = g.edges.find(std::minmax(row, column));
            text += (edge == g.edges.end() ? "0" : edge->second)
                + (column == g.size ? '\n' : ' ');
        }
    return text;
}

std::vector< std::string > weighted_files(const random_graph& g)
{
    const std::string n = std::to_string(g.size) + ' ';
    const std::string m = std::to_string(g.edges.size()) + '\n';
    const std::string links
        = g.rows(R"(,{"source": U, "target": V, "weight": W})").substr(1);
    return { g.rows("U V W\n"), "length;to;from\r\n" + g.rows("\"W\";V;U\r\n"),
        g.rows("U V {'weight': W}\n"), "p sp " + n + m + g.rows("a U V W\n"),
        "%%MatrixMarket matrix coordinate real symmetric\n" + n + n + m
            + g.rows("U V W\n"),
        "% sym posweighted\n" + g.rows("U\tV W\n"), as_metis(g), as_graphml(g),
        "graph {\n" + g.rows("U -- V [len=W]\n") + '}',
        "graph [\n" + g.nodes("node [ id U ]\n")
            + g.rows("edge [ source U target V weight W ]\n") + ']',
        "<gexf><graph><nodes>" + g.nodes("<node id='U'/>") + "</nodes><edges>"
            + g.rows("<edge source='U' target='V' weight='W'/>\n")
            + "</edges></graph></gexf>",
        "{\"links\": [" + links + "]}",
        "*Vertices " + n + "\n*Edges\n" + g.rows("U V W\n"),
        "<NUMBER OF LINKS> " + m + g.rows("U V 900 W ;\n"), as_matrix(g) };
}

std::string as_graph6(const random_graph& g)
{
    std::string text(1, char(63 + g.size));
    unsigned bit = 0;
    for (unsigned high = 2; high <= g.size; ++high)
        for (unsigned low = 1; low < high; ++low, ++bit)
        {
            text.resize(2 + bit / 6, 63);
            text.back() = char(
                text.back() + (g.edges.count({ low, high }) << (5 - bit % 6)));
        }
    return text + '\n';
}

// The matrix with a 1 in column `low`, row `high` for each edge.
std::string as_alist(const random_graph& g)
{
    std::vector< std::string > lists(2 * std::size_t(g.size));
    for (const auto& edge : g.edges)
    {
        const auto [column, row] = edge.first;
        lists[column - 1] += std::to_string(row) + ' ';
        lists[g.size + row - 1] += std::to_string(column) + ' ';
    }
    std::ostringstream text;
    text << g.size << ' ' << g.size << '\n' << g.size << ' ' << g.size << '\n';
    for (std::size_t i = 0; i < lists.size(); ++i)
        text << std::count(lists[i].begin(), lists[i].end(), ' ')
             << ((i + 1) % g.size == 0 ? '\n' : ' ');
    for (const std::string& list : lists)
        text << list << "0\n";
    return text.str();
}

edge_map read_back(const std::string& bytes, unsigned offset = 0)
{
    const input_graph graph = graphs_in({ bytes }).at(0);
    const auto number = [&](std::uint32_t vertex)
    {
        const std::string label = graph.names[vertex];
        return unsigned(std::stoul(label.substr(label.find_first_not_of("vc"))))
            + offset;
    };
    edge_map edges;
    for (std::size_t i = 0; i < graph.edges.size(); ++i)
        edges[std::minmax(
            { number(graph.edges[i].source), number(graph.edges[i].target) })]
            += graph.lengths.empty() ? "1" : format_decimal(graph.lengths[i]);
    return edges;
}

BOOST_AUTO_TEST_CASE(every_format_is_detected_and_read_back)
{
    std::mt19937 random(1);
    for (int round = 0; round < 100; ++round)
    {
        random_graph g(random);
        for (const std::string& file : weighted_files(g))
            BOOST_REQUIRE_MESSAGE(read_back(file) == g.edges, file);
        for (auto& edge : g.edges)
            edge.second = "1";
        BOOST_REQUIRE_MESSAGE(
            read_back(as_graph6(g), 1) == g.edges, as_graph6(g));
        BOOST_REQUIRE_MESSAGE(read_back(as_alist(g)) == g.edges, as_alist(g));
    }
}

BOOST_AUTO_TEST_CASE(a_damaged_file_gives_a_sound_graph_or_an_error)
{
    const std::string alphabet = "0123456789 \t\n\r,;.-\"'#%{}:eac~\xC3\xFF";
    std::mt19937 random(2);
    int read = 0;
    int refused = 0;
    for (int round = 0; round < 150; ++round)
    {
        const random_graph g(random);
        auto files = weighted_files(g);
        files.push_back(as_graph6(g));
        files.push_back(as_alist(g));
        for (std::string& file : files)
        {
            for (auto edits = 1 + random() % 3; edits > 0; --edits)
            {
                const std::size_t place = random() % (file.size() + 1);
                const std::size_t removed = random() % 3;
                const std::size_t inserted = random() % 2;
                file.replace(place, removed, inserted,
                    alphabet[random() % alphabet.size()]);
            }
            BOOST_TEST_CONTEXT(file)
            BOOST_REQUIRE_NO_THROW(
                ++(girth_tool::check_reader(file, {}) ? read : refused));
        }
    }
    BOOST_CHECK_GT(read, 100);
    BOOST_CHECK_GT(refused, 100);
}

BOOST_AUTO_TEST_SUITE_END()
