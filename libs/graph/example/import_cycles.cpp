// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/short_cycles.hpp>
#include <iostream>
#include <string>
#include <vector>

using Graph
    = boost::adjacency_list< boost::vecS, boost::vecS, boost::directedS >;

int main()
{
    enum Module
    {
        app,
        views,
        forms,
        models,
        signals,
        config
    };
    const std::vector< std::string > names { "app", "views", "forms", "models",
        "signals", "config" };
    const std::vector< std::pair< int, int > > imports { { app, views },
        { app, config }, { views, forms }, { views, models }, { forms, models },
        { models, signals }, { models, config }, { signals, models },
        { signals, views }, { config, app } };
    const Graph g(imports.begin(), imports.end(), names.size());

    const auto print = [&](const auto& cycle)
    {
        for (const auto v : cycle.vertices)
            std::cout << ' ' << names[v] << " ->";
        std::cout << ' ' << names[cycle.vertices.front()] << '\n';
    };
    std::cout << "Cycles of up to four modules:\n";
    boost::short_cycles(g, print, boost::girth_options().below(5));

    std::cout << "Those that hold no shorter one:\n";
    boost::short_cycles(g, print, boost::girth_options().chordless().below(5));

    std::cout << "The shortest through forms:\n";
    boost::short_cycles_through(g, vertex(forms, g), print);

    // Returning false ends the call.
    std::cout << "The first one found:\n";
    const bool finished = boost::short_cycles(g,
        [&](const auto& cycle)
        {
            print(cycle);
            return false;
        });
    std::cout << (finished ? "That is all.\n" : "There may be more.\n");
}
