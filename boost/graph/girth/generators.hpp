// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_GENERATORS_HPP
#define BOOST_GRAPH_GIRTH_GENERATORS_HPP

// Graphs that are dense for their girth. Each function adds its graph to g as
// new vertices, with one add_edge for each edge, and sets an interior
// edge_weight to 1. Bad parameters throw std::invalid_argument before g
// changes.

#include <boost/graph/girth/detail/support/hide_macros.hpp>

#include <boost/graph/girth/detail/generate/finite_field.hpp>
#include <boost/graph/girth/detail/generate/graph_builder.hpp>
#include <boost/graph/girth/detail/generate/lps_group.hpp>
#include <boost/throw_exception.hpp>

#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <stdexcept>
#include <string>
#include <vector>

namespace boost
{
namespace girth_detail
{

// Words the refusals of one generator.
class parameter_check
{
public:
    explicit parameter_check(const char* family)
        : m_family(family)
    {
    }

    void require(bool condition, const std::string& reason) const
    {
        if (!condition)
            BOOST_THROW_EXCEPTION(
                std::invalid_argument(m_family + (": " + reason)));
    }

    // The limit also keeps all of the generators' arithmetic from overflowing.
    void limit_edges(std::initializer_list< std::size_t > factors) const
    {
        double edge_count = 1;
        for (const std::size_t factor : factors)
            edge_count *= static_cast< double >(factor);
        require(edge_count < 2147483648.0,
            "the parameters are too large: it would have 2^31 edges or more");
    }

    void require_prime_power(std::size_t q) const
    {
        require(prime_base(q) != 0,
            "q must be a prime or a power of one, but is " + std::to_string(q));
    }

    void require_prime_1_mod_4(const std::string& name, std::size_t n) const
    {
        require(n % 4 == 1 && prime_base(n) == n,
            name + " must be a prime equal to 1 modulo 4 (5, 13, 17, 29, ...), "
                + "but is " + std::to_string(n));
    }

private:
    const char* m_family;
};

} // namespace girth_detail

// K(left, right): girth 4 once both sides have two vertices.
template < class MutableGraph >
void generate_complete_bipartite_graph(
    MutableGraph& g, std::size_t left, std::size_t right)
{
    const girth_detail::parameter_check check("complete bipartite graph");
    check.require(left > 0 && right > 0, "each side needs a vertex");
    check.limit_edges({ left, right });

    girth_detail::graph_builder< MutableGraph > builder(g, left + right);
    for (std::size_t u = 0; u < left; ++u)
        for (std::size_t v = 0; v < right; ++v)
            builder.join(u, left + v);
}

// The points, then the lines, of the projective plane over GF(q), joined by
// incidence: 2(q^2 + q + 1) vertices of degree q + 1, girth 6.
template < class MutableGraph >
void generate_projective_plane_graph(MutableGraph& g, std::size_t q)
{
    const girth_detail::parameter_check check("projective plane");
    check.limit_edges({ q, q, q });
    check.require_prime_power(q);
    const std::size_t points = q * q + q + 1;
    check.limit_edges({ points, q + 1 });

    // The affine plane has q + 1 classes of parallel lines, each of which
    // covers every point once. A class meets in a new point, its horizon, and
    // the horizons form one more line.
    const girth_detail::finite_field field(q);
    const std::size_t vertical = q;
    const std::size_t line_at_infinity = 2 * points - 1;
    girth_detail::graph_builder< MutableGraph > builder(g, 2 * points);
    for (std::size_t slope = 0; slope <= vertical; ++slope)
    {
        const std::size_t first_line = points + slope * q;
        for (std::size_t point = 0; point < q * q; ++point)
        {
            const std::size_t x = point / q;
            const std::size_t intercept = slope == vertical
                ? x
                : field.subtract(point % q, field.multiply(slope, x));
            builder.join(point, first_line + intercept);
        }
        const std::size_t horizon = q * q + slope;
        for (std::size_t line = first_line; line < first_line + q; ++line)
            builder.join(horizon, line);
        builder.join(horizon, line_at_infinity);
    }
}

// D(3, q) of Lazebnik and Ustimenko: 2q^3 vertices of degree q, girth 8. Over
// GF(q), the point (a, b, c) is on the line [x, y, z] if y - b = ax and
// z - c = ay.
template < class MutableGraph >
void generate_lazebnik_ustimenko_graph(MutableGraph& g, std::size_t q)
{
    const girth_detail::parameter_check check("Lazebnik-Ustimenko graph");
    check.limit_edges({ q, q, q, q });
    check.require_prime_power(q);

    const girth_detail::finite_field field(q);
    const std::size_t points = q * q * q;
    girth_detail::graph_builder< MutableGraph > builder(g, 2 * points);
    for (std::size_t point = 0; point < points; ++point)
    {
        const std::size_t a = point / q / q;
        const std::size_t b = point / q % q;
        const std::size_t c = point % q;
        for (std::size_t x = 0; x < q; ++x)
        {
            const std::size_t y = field.add(b, field.multiply(a, x));
            const std::size_t z = field.add(c, field.multiply(a, y));
            builder.join(point, points + (x * q + y) * q + z);
        }
    }
}

// The Ramanujan graph X(p, q) of Lubotzky, Phillips and Sarnak, of degree
// p + 1, for distinct primes equal to 1 modulo 4. It is a Cayley graph of
// PSL(2, q) if p is a square modulo q, and otherwise a bipartite one of
// PGL(2, q).
template < class MutableGraph >
void generate_lps_graph(MutableGraph& g, std::size_t p, std::size_t q)
{
    const girth_detail::parameter_check check("LPS graph");
    check.limit_edges({ p / 4 + 1, q, q, q / 2 });
    check.require_prime_1_mod_4("q", q);
    check.require_prime_1_mod_4("p", p);
    check.require(p != q, "p and q must differ");

    const girth_detail::lps_group group(q);
    const std::size_t order = group.order_spanned_by(p);
    check.limit_edges({ order, (p + 1) / 2 });
    const char* const not_simple = "q is too small for p, and would give loops "
                                   "or parallel edges; any q above 2 sqrt(p) "
                                   "gives none";
    check.require(p + 1 < order, not_simple);
    const std::vector< std::size_t > generators = group.generators(p);
    check.require(group.gives_simple_graph(generators), not_simple);

    // Elements are numbered as a breadth-first search meets them. Generators
    // come in inverse pairs, so each edge is met from both of its ends.
    const std::uint32_t unseen = UINT32_MAX;
    std::vector< std::uint32_t > number(group.code_limit(), unseen);
    std::vector< std::size_t > elements { group.identity() };
    number[group.identity()] = 0;
    girth_detail::graph_builder< MutableGraph > builder(g, order);
    for (std::size_t u = 0; u < elements.size(); ++u)
        for (const std::size_t generator : generators)
        {
            const std::size_t product = group.multiply(elements[u], generator);
            if (number[product] == unseen)
            {
                number[product] = static_cast< std::uint32_t >(elements.size());
                elements.push_back(product);
            }
            if (number[product] > u)
                builder.join(u, number[product]);
        }
}

} // namespace boost

#include <boost/graph/girth/detail/support/restore_macros.hpp>

#endif
