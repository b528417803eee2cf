// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The command's reader on numeric edge lists that are in the page cache.

#include "heap_meter.hpp"
#include "read/read_graphs.hpp"
#include "sections.hpp"
#include "table.hpp"
#include "timing.hpp"

#include <unistd.h>

#include <fstream>
#include <random>
#include <stdexcept>

namespace girth_benchmark
{
namespace
{

// Lines "u v length" of a random graph of average degree 10. Nothing is in
// order, which is the hard case for numbering the vertices.
class temporary_edge_list
{
public:
    temporary_edge_list(std::size_t edges, std::uint64_t seed)
        : m_path(std::filesystem::temp_directory_path()
            / ("girth-benchmark-" + std::to_string(getpid()) + ".txt"))
    {
        std::mt19937_64 engine(seed);
        std::ofstream out(m_path);
        for (std::size_t i = 0; i < edges; ++i)
            out << engine() % (edges / 5) << ' ' << engine() % (edges / 5)
                << ' ' << 1 + engine() % 1000000 << '\n';
        if (out.flush())
            return;
        std::filesystem::remove(m_path);
        throw std::runtime_error("cannot write " + m_path.string());
    }

    temporary_edge_list(const temporary_edge_list&) = delete;
    temporary_edge_list& operator=(const temporary_edge_list&) = delete;

    ~temporary_edge_list()
    {
        std::error_code ignored;
        std::filesystem::remove(m_path, ignored);
    }

    const std::filesystem::path& path() const { return m_path; }

private:
    std::filesystem::path m_path;
};

} // namespace

void measure_reader(const settings& run)
{
    table results(run.output / "reader.adoc",
        { "Edges", "File", "Time", "Time an edge", "Peak memory",
            "Memory an edge", "Speed" });
    for (const std::size_t edges : run.pick< std::vector< std::size_t > >(
             { 1000000, 2500000, 10000000, 25000000 }, { 20000, 200000 }))
    {
        if (!run.selects("reader/" + std::to_string(edges)))
            continue;
        const temporary_edge_list file(edges, run.seed);
        const contender read = [&]
        {
            if (girth_tool::read_graph_file(file.path(), {}).edges.size()
                != edges)
                throw std::runtime_error("the reader miscounted the edges");
            return answer();
        };
        const double peak = peak_heap_bytes(read);
        const double seconds = race({ read }, run.few_repeats())[0].seconds;
        const auto bytes = static_cast< double >(file_size(file.path()));
        const auto lines = static_cast< double >(edges);
        results.add({ count(edges), megabytes(bytes), duration(seconds),
            figure(seconds / lines * 1e9) + " ns", megabytes(peak),
            figure(peak / lines) + " B", megabytes(bytes / seconds) + "/s" });
        expect_at_least("reader/" + std::to_string(edges) + ", MB/s",
            bytes / seconds / 1e6, 100);
    }
}

} // namespace girth_benchmark
