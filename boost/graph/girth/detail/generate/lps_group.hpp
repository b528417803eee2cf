// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_DETAIL_LPS_GROUP_HPP
#define BOOST_GRAPH_GIRTH_DETAIL_LPS_GROUP_HPP

#include <boost/graph/girth/detail/generate/finite_field.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <vector>

namespace boost
{
namespace girth_detail
{

// PGL(2, q) for a prime q = 1 mod 4, with the generators of Lubotzky, Phillips
// and Sarnak. An element is the code of the one matrix in its class whose
// first non-zero entry is 1.
class lps_group
{
public:
    explicit lps_group(std::size_t q)
        : m_q(q)
        , m_field(q)
    {
    }

    std::size_t code_limit() const { return 2 * m_q * m_q * m_q; }

    std::size_t identity() const { return encode({ 1, 0, 0, 1 }); }

    std::size_t multiply(std::size_t left, std::size_t right) const
    {
        const matrix x = decode(left);
        const matrix y = decode(right);
        return encode(
            { (x.a * y.a + x.b * y.c) % m_q, (x.a * y.b + x.b * y.d) % m_q,
                (x.c * y.a + x.d * y.c) % m_q, (x.c * y.b + x.d * y.d) % m_q });
    }

    // The generators have determinant p. They span PSL(2, q), which is half
    // of the group, if p is a square modulo q, and otherwise all of it.
    std::size_t order_spanned_by(std::size_t p) const
    {
        const std::size_t order = m_q * (m_q * m_q - 1);
        for (std::size_t root = 1; root < m_q; ++root)
            if (root * root % m_q == p % m_q)
                return order / 2;
        return order;
    }

    // The images of the p + 1 integer quaternions of norm p whose real part
    // is odd and positive. As p = 1 mod 4, their other parts are even.
    std::vector< std::size_t > generators(std::size_t p) const
    {
        const auto norm = static_cast< long >(p);
        const long reach = floor_root(norm) / 2 * 2;
        std::vector< std::size_t > found;
        for (long i = -reach; i <= reach; i += 2)
            for (long j = -reach; j <= reach; j += 2)
                for (long k = -reach; k <= reach; k += 2)
                {
                    const long rest = norm - i * i - j * j - k * k;
                    const long real = floor_root((std::max)(rest, 0L));
                    if (real * real == rest)
                        found.push_back(image(real, i, j, k));
                }
        return found;
    }

    // A repeated generator gives parallel edges, and the identity loops.
    bool gives_simple_graph(std::vector< std::size_t > elements) const
    {
        elements.push_back(identity());
        std::sort(elements.begin(), elements.end());
        return std::adjacent_find(elements.begin(), elements.end())
            == elements.end();
    }

private:
    struct matrix
    {
        std::size_t a, b, c, d;
    };

    static long floor_root(long n)
    {
        return static_cast< long >(std::sqrt(static_cast< double >(n)));
    }

    std::size_t image(long real, long i, long j, long k) const
    {
        const auto q = static_cast< long >(m_q);
        const auto root_of_minus_one
            = static_cast< long >(m_field.generator_power((m_q - 1) / 4));
        const auto entry = [&](long x, long y)
        {
            return static_cast< std::size_t >(
                ((x + root_of_minus_one * y) % q + q) % q);
        };
        return encode(
            { entry(real, i), entry(j, k), entry(-j, k), entry(real, -i) });
    }

    std::size_t encode(const matrix& m) const
    {
        const std::size_t leading = m.a != 0 ? m.a : m.b;
        std::size_t code = 0;
        for (const std::size_t entry : { m.a, m.b, m.c, m.d })
            code = code * m_q + m_field.divide(entry, leading);
        return code;
    }

    matrix decode(std::size_t code) const
    {
        return { code / m_q / m_q / m_q, code / m_q / m_q % m_q,
            code / m_q % m_q, code % m_q };
    }

    std::size_t m_q;
    finite_field m_field;
};

} // namespace girth_detail
} // namespace boost

#endif // BOOST_GRAPH_GIRTH_DETAIL_LPS_GROUP_HPP
