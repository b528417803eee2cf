// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_GIRTH_BENCHMARK_SETTINGS_HPP
#define BOOST_GRAPH_GIRTH_BENCHMARK_SETTINGS_HPP

#include <cstdint>
#include <filesystem>
#include <functional>
#include <iostream>
#include <string>

namespace girth_benchmark
{

struct settings
{
    std::uint64_t seed = 1;
    int repeats = 5;
    bool quick = false;
    double igraph_limit = 60;
    double dijkstra_limit = 10;
    std::filesystem::path data;
    std::filesystem::path output;
    std::string baseline; // another build of the command

    // Takes a row's name, which is "section/graph" or "section/graph/call".
    std::function< bool(const std::string&) > selects;

    template < class T >
    T pick(T full_size, T quick_size) const
    {
        return quick ? quick_size : full_size;
    }

    // Whether the row is wanted and can be run. A name with a slash is a file.
    bool has(const std::string& section, const std::string& name) const
    {
        if (!selects(section + "/" + name))
            return false;
        const std::string file = name.substr(0, name.find(' '));
        const bool is_there = file.find('/') == std::string::npos
            || (!data.empty() && exists(data / file));
        if (!is_there)
            std::cerr << "Skipping a row: it needs --data DIR with " << file
                      << "\n";
        return is_there;
    }

    // For the sections that have many points and no ratio to decide.
    int few_repeats() const { return repeats < 3 ? repeats : 3; }
};

} // namespace girth_benchmark

#endif
