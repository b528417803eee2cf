// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#ifndef BOOST_GRAPH_BENCHMARK_SHELL_HPP
#define BOOST_GRAPH_BENCHMARK_SHELL_HPP

#include <array>
#include <cstdio>
#include <stdexcept>
#include <string>

namespace girth_benchmark
{

inline std::string shell_word(const std::string& text)
{
    std::string word = "'";
    for (const char c : text)
        word += c == '\'' ? "'\\''" : std::string(1, c);
    return word + '\'';
}

// Throws if the command fails.
inline std::string output_of(const std::string& command)
{
    std::FILE* const pipe = popen(command.c_str(), "r");
    if (pipe == nullptr)
        throw std::runtime_error("cannot start " + command);
    std::string output;
    std::array< char, BUFSIZ > block {};
    while (const std::size_t size
        = std::fread(block.data(), 1, block.size(), pipe))
        output.append(block.data(), size);
    if (pclose(pipe) != 0)
        throw std::runtime_error("this failed: " + command);
    return output;
}

} // namespace girth_benchmark

#endif // BOOST_GRAPH_BENCHMARK_SHELL_HPP
