// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// A libFuzzer target for the format GIRTH_FUZZ_FORMAT; "any" fuzzes detection.

#include "fuzz/check_reader.hpp"

extern "C" int LLVMFuzzerTestOneInput(
    const std::uint8_t* data, std::size_t size)
{
    girth_tool::read_options options;
    options.format = GIRTH_FUZZ_FORMAT;
    const std::string_view bytes(reinterpret_cast< const char* >(data), size);
    if (options.format == "any")
    {
        // Keep out of Graphviz's parser, which is not ours to fix.
        if (girth_tool::to_lower(bytes).find("graph") != girth_tool::npos)
            return 0;
        options.format.clear();
    }
    // The size picks the options, so that any sample file is a valid seed.
    options.unweighted = size % 3 == 1;
    options.bipartite = size % 7 == 1;
    options.negative = size % 4 == 1;
    if (size % 5 == 1)
        options.zeros_are_edges = true;
    if (size % 11 == 1)
        options.weight = "3";
    if (size % 13 == 1)
        options.marks = "3";
    if (size % 17 == 1)
        options.directed = true;
    if (options.format == "qc" && size % 2 == 1)
        options.lift = 6;
    options.split_errors = options.format == "dem" && size % 2 == 1;
    girth_tool::check_reader(bytes, options);
    return 0;
}
