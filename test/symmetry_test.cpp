// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "support/all_cycles.hpp"

#include <boost/graph/exact_girth.hpp>
#include <boost/graph/girth/statistics.hpp>
#include <boost/graph/local_girth.hpp>
#include <boost/graph/short_cycles.hpp>
#include <boost/test/unit_test.hpp>

#include <cstdint>
#include <stdexcept>
#include <vector>

BOOST_AUTO_TEST_SUITE(symmetry_suite)

using namespace support;
using boost::girth_options;

// A random lift of a small multigraph, and the shift within its blocks. At
// times a further vertex stays fixed.
struct lifted
{
    explicit lifted(dice& roll)
    {
        const std::size_t size = 8 + roll.below(7);
        const sample base = random_edges(roll, 1 + roll.below(3),
            2 + roll.below(4), 2, roll.one_in(2) ? 2 : 5);
        s.vertex_count = base.vertex_count * size;
        for (std::size_t v = 0; v < s.vertex_count; ++v)
            images.push_back(v / size * size + (v + 1) % size);
        for (const sample_edge& e : base.edges)
            for (std::size_t i = 0, shift = roll.below(size); i < size; ++i)
                s.edges.push_back({ e.from * size + i,
                    e.to * size + (i + shift) % size, e.length });
        if (!roll.one_in(6))
            return;
        for (std::size_t i = 0; i < size; ++i)
            s.edges.push_back({ i, s.vertex_count, 2 });
        images.push_back(s.vertex_count++);
    }

    sample s;
    std::vector< std::size_t > images;
};

template < class Graph >
void check_lifts(reading how, std::uint64_t seed)
{
    dice roll(seed);
    for (int round = 0; round < 400; ++round)
    {
        const lifted code(roll);
        const Graph g = code.s.as< Graph >();
        const bool multigraph = roll.one_in(4);
        const long limit = roll.between(
            6, code.s.edges.size() > 2 * code.s.vertex_count ? 14 : 24);
        BOOST_TEST_INFO_SCOPE(
            code.s << " multigraph " << multigraph << " below " << limit);
        const auto plain = girth_options().multigraph(multigraph);
        const auto options = plain.symmetry(code.images.data());
        const brute_force expected(code.s, how, multigraph);
        BOOST_REQUIRE_EQUAL(
            boost::exact_girth(g, options).length, expected.girth());
        std::vector< std::int64_t > girths(code.s.vertex_count);
        boost::local_girths(g, girths.data(), options);
        for (std::size_t v = 0; v < girths.size(); v += 5)
            BOOST_REQUIRE_EQUAL(girths[v], expected.through_vertex(v));

        const sample counted = counted_edges(code.s, how, multigraph);
        std::map< std::int64_t, std::uint64_t > counts;
        for (const edge_set& cycle :
            all_cycles(counted, how == reading::directed, limit))
            ++counts[length_of(counted, cycle)];
        BOOST_REQUIRE(as_map(boost::count_short_cycles(g, options.below(limit)))
            == counts);
        BOOST_REQUIRE(boost::count_short_cycles(g, options)
            == boost::count_short_cycles(g, plain));
        BOOST_REQUIRE(
            boost::count_short_cycles(g, options.chordless().below(limit))
            == boost::count_short_cycles(g, plain.chordless().below(limit)));
    }
}

BOOST_AUTO_TEST_CASE(one_source_for_an_orbit_misses_nothing)
{
    check_lifts< graph >(reading::undirected, 70);
    check_lifts< digraph >(reading::directed, 71);
}

lifted circulant(std::size_t size)
{
    dice roll(0);
    lifted code(roll);
    code.s = { size, {} };
    code.images.clear();
    for (std::size_t v = 0; v < size; ++v)
    {
        code.s.edges.insert(code.s.edges.end(),
            { { v, (v + 1) % size, 1 }, { v, (v + 10) % size, 2 } });
        code.images.push_back((v + 1) % size);
    }
    return code;
}

BOOST_AUTO_TEST_CASE(an_orbit_takes_one_search)
{
    const lifted code = circulant(101);
    const boost::girth_statistics_visitor work;
    const auto options
        = girth_options().symmetry(code.images.data()).visitor(work);
    std::vector< std::int64_t > girths(101);
    boost::local_girths(code.s.as(), girths.data(), options);
    BOOST_TEST(work.searches() == 1U);
    BOOST_TEST(boost::exact_girth(code.s.as(), options).length == girths[50]);
    BOOST_TEST(work.searches() == 2U);
}

BOOST_AUTO_TEST_CASE(a_count_that_fits_does_not_overflow_on_the_way)
{
    lifted ring = circulant(63);
    for (sample_edge& e : ring.s.edges)
        e = { e.from, (e.from + 1) % 63, 1 };
    const std::map< std::int64_t, std::uint64_t > expected { { 2, 63 },
        { 63, std::uint64_t(1) << 63 } };
    BOOST_CHECK(as_map(boost::count_short_cycles(ring.s.as(),
                    girth_options().multigraph(true).below(64).symmetry(
                        ring.images.data())))
        == expected);
}

BOOST_AUTO_TEST_CASE(a_wrong_map_is_refused)
{
    const auto refuses = [](const lifted& code, const auto& options)
    {
        BOOST_CHECK_THROW(boost::count_short_cycles(
                              with_indices< boost::undirectedS >(code.s),
                              options.symmetry(code.images.data())),
            std::invalid_argument);
    };
    lifted code = circulant(30);
    for (const std::size_t image : { 5, 99 })
    {
        lifted other = code;
        other.images[0] = image;
        refuses(other, girth_options());
    }
    const auto g = with_indices< boost::undirectedS >(code.s);
    refuses(code, girth_options().marks(get(boost::edge_index, g)));
    ++code.s.edges.back().length;
    refuses(code, girth_options());
    code.s.edges.pop_back();
    refuses(code, girth_options());
}

BOOST_AUTO_TEST_SUITE_END()
