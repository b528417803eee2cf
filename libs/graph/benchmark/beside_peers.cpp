// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// The girth beside its peers, and in units of one Dijkstra.

#include "contenders.hpp"
#include "peer.hpp"
#include "sections.hpp"
#include "table.hpp"
#include "timing.hpp"

#include <algorithm>
#include <iostream>
#include <set>
#include <stdexcept>

namespace girth_benchmark
{
namespace
{

struct goal
{
    library_call call;
    double ratio;
    double thread_gain = 0; // of two threads over one, where that is a target
};

class peer_tables
{
public:
    explicit peer_tables(const settings& run)
        : m_run(run)
        , m_bounded(run.output / "bounded_dijkstra.adoc",
              { "Graph", "Call", "Time", "Proven interval",
                  "Dijkstra from each vertex", "Speed-up" })
        , m_igraph(run.output / "igraph.adoc",
              { "Graph", "Call", "Time", "igraph", "Speed-up" })
        , m_threads(run.output / "threads.adoc",
              { "Graph", "Call", "One thread", "Two threads", "Speed-up" })
        , m_dijkstra(run.output / "dijkstra.adoc",
              { "Graph", "Call", "Time", "One Dijkstra", "Ratio" })
    {
    }

    // Each goal's ratio is the most Dijkstras that the call may take.
    void against_dijkstra(const std::string& name, std::vector< goal > goals)
    {
        if (!select("dijkstra/" + name, goals))
            return;
        const shared_graph graph = make_bgl_graph(generate(name, m_run.seed));
        peer bounded(bounded_dijkstra(graph), m_run.dijkstra_limit);
        for (const goal& aim : goals)
        {
            library_call alone = aim.call;
            alone.threads = 1;
            const auto times = race(
                { library(graph, aim.call, m_run.seed), unit_dijkstra(graph),
                    aim.thread_gain > 0 ? library(graph, alone, m_run.seed)
                                        : contender(),
                    bounded.rerun() },
                m_run.repeats);
            bounded.record(times[3]);

            const double ratio = times[0].seconds / times[1].seconds;
            m_dijkstra.add({ name, aim.call.name(), duration(times[0].seconds),
                duration(times[1].seconds), figure(ratio) });
            expect_at_most(
                "dijkstra/" + name + "/" + aim.call.name(), ratio, aim.ratio);
            if (aim.thread_gain > 0)
                add_thread_row(name, aim, times[2], times[0]);
            add_bounded_row(name, aim.call, times[0], bounded);
        }
    }

    // Each goal's ratio is the least speed-up over igraph.
    void against_igraph(const std::string& name, std::vector< goal > goals,
        const std::filesystem::path& file = {})
    {
        if (!select("igraph/" + name, goals))
            return;
        const edge_list list
            = file.empty() ? generate(name, m_run.seed) : read_simple(file);
        const shared_graph graph = make_bgl_graph(list);
        peer rival(igraph(list), m_run.igraph_limit);
        peer bounded(bounded_dijkstra(graph), m_run.dijkstra_limit);
        for (const goal& aim : goals)
        {
            const auto times = race({ library(graph, aim.call, m_run.seed),
                                        rival.rerun(), bounded.rerun() },
                m_run.repeats);
            const timing& ours = times[0];
            rival.record(times[1]);
            bounded.record(times[2]);
            rival.check(name, aim.call, ours.result);

            const double gain = rival.seconds() / ours.seconds;
            m_igraph.add({ name, aim.call.name(), duration(ours.seconds),
                rival.time(), rival.ratio_to(ours) });
            if (rival.finished() || gain >= aim.ratio)
                expect_at_least(
                    "igraph/" + name + "/" + aim.call.name(), gain, aim.ratio);
            add_bounded_row(name, aim.call, ours, bounded);
        }
    }

private:
    bool select(const std::string& row, std::vector< goal >& goals) const
    {
        const auto unwanted = [&](const goal& aim)
        { return !m_run.selects(row + "/" + aim.call.name()); };
        goals.erase(
            std::remove_if(goals.begin(), goals.end(), unwanted), goals.end());
        return !goals.empty();
    }

    void add_thread_row(const std::string& name, const goal& aim,
        const timing& one, const timing& two)
    {
        if (one.result.length != two.result.length)
            throw std::runtime_error(
                "the answer on " + name + " depends on the thread count");
        const double gain = one.seconds / two.seconds;
        m_threads.add({ name, aim.call.name(), duration(one.seconds),
            duration(two.seconds), figure(gain) + "×" });
        expect_at_least("two threads on " + name, gain, aim.thread_gain);
    }

    void add_bounded_row(const std::string& name, const library_call& call,
        const timing& ours, const peer& bounded)
    {
        bounded.check(name, call, ours.result);
        m_bounded.add({ name, call.name(), duration(ours.seconds),
            interval(ours.result.lower_bound, ours.result.length),
            bounded.time(), bounded.ratio_to(ours) });
    }

    const settings& m_run;
    table m_bounded, m_igraph, m_threads, m_dijkstra; // printed last to first
};

const library_call approximate_2 { function::approximate, 2 };
const library_call approximate_3 { function::approximate, 3 };
const library_call bounds { function::bounds };
const library_call exact { function::exact };

void measure_files(peer_tables& tables, const settings& run)
{
    const auto code = run.data / "codes" / "DVB-S2_64800x32400.alist";
    if (!run.data.empty() && exists(code))
        tables.against_igraph(code.filename(), { { exact, 20 } }, code);
    else if (run.selects("igraph/" + code.filename().string() + "/exact"))
        std::cerr << "Skipping DVB-S2: it needs --data DIR with codes/"
                  << code.filename().string() << "\n";

    if (run.data.empty() || !is_directory(run.data / "networks"))
    {
        if (run.selects("igraph/networks/"))
            std::cerr << "Skipping the networks: they need --data DIR with "
                         "networks/\n";
        return;
    }
    const std::set< std::filesystem::path > files(
        std::filesystem::directory_iterator(run.data / "networks"), {});
    for (const auto& file : files)
        tables.against_igraph(
            "networks/" + file.filename().string(), { { bounds, 1 } }, file);
}

} // namespace

void measure_beside_peers(const settings& run)
{
    const auto pick = [&](const std::string& full, const std::string& quick)
    { return run.pick(full, quick); };
    const auto sparse = pick("random 500000 2500000", "random 5000 25000");

    peer_tables tables(run);
    const auto plane = pick("plane 127", "plane 19");
    const auto lu = pick("lu 31", "lu 7");
    const auto lps = pick("lps 5 53", "lps 5 13");
    tables.against_dijkstra(plane + " 1..1", { { exact, 2.5 } });
    tables.against_dijkstra(lu + " 1..1", { { exact, 8 } });
    tables.against_dijkstra(lps + " 1..1", { { exact, 6 } });
    tables.against_dijkstra(
        plane + " w", { { exact, 4.5 }, { approximate_3, 2.5 } });
    tables.against_dijkstra(lu + " w",
        { { exact, 10 }, { approximate_3, 2.5 }, { approximate_2, 25, 1.7 } });
    tables.against_dijkstra(
        lps + " w", { { exact, 8 }, { approximate_3, 2.5 } });
    tables.against_dijkstra(pick("grid 1000 1..1000", "grid 100 1..1000"),
        { { approximate_2, 0.5 }, { bounds, 0.5 } });
    tables.against_dijkstra(sparse + " 1..1000000", { { bounds, 1 } });
    tables.against_dijkstra(sparse + " w", { { bounds, 1.5 } });
    tables.against_dijkstra(
        pick("ring 1000000 1..1", "ring 20000 1..1"), { { bounds, 3 } });

    for (const auto& name :
        { pick("plane 61", "plane 13"), pick("lu 19", "lu 7") })
        tables.against_igraph(name, { { approximate_3, 200 }, { exact, 50 } });
    tables.against_igraph(pick("lps 5 37", "lps 5 13"), { { exact, 50 } });
    measure_files(tables, run);
}

} // namespace girth_benchmark
