// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "input/binary_files.hpp"

#include "support/input_error.hpp"
#include "support/text.hpp"

#include <algorithm>

namespace girth_tool
{

namespace
{

struct binary_kind
{
    std::size_t offset;
    std::string_view mark;
    const char* advice;
};

constexpr const char* scipy_advice
    = "a SciPy sparse matrix (.npz); with --bipartite for a square "
      "parity-check matrix, try:\n  python3 -c \"import sys, scipy.io, "
      "scipy.sparse as s; scipy.io.mmwrite(sys.stdout.buffer, "
      "s.load_npz(sys.argv[1]) * 1)\" FILE | girth -";

// A zip archive has the name of its first member here.
constexpr std::size_t zip_name = 30;

constexpr binary_kind binary_kinds[] = {
    { 0, "\x93NUMPY",
        "a NumPy array (.npy); try:\n  python3 -c \"import sys, numpy as n; "
        "n.savetxt(sys.stdout, n.load(sys.argv[1]), '%s')\" FILE | girth -" },
    { 0, "MATLAB 5.0 MAT-file",
        "a MATLAB workspace; save the matrix as text, with writematrix" },
    { 0, "PK\3\4",
        "a zip archive or a workbook; unpack it, or save the sheet as CSV" },
    { 0, "\xD0\xCF\x11\xE0", "a workbook; save the sheet as CSV" },
    { 0, "\xFD\x37zXZ", "xz data; try: xzcat FILE | girth -" },
    { 0, "\x28\xB5\x2F\xFD", "zstd data; try: zstdcat FILE | girth -" },
    { 0, "\x1F\x8B", "gzip data inside gzip; try: zcat FILE | girth -" },
    { 4, "1AY&SY", "bzip2 data; try: bzcat FILE | girth -" },
    { 256, { "\0ustar", 6 },
        "a tar archive; unpack it and name the graph file inside" }
};

[[noreturn]] void refuse_as_binary(const std::string& what)
{
    throw input_error("this is a binary file: " + what);
}

void refuse_arrays_in_zip(std::string_view bytes)
{
    if (!starts_with(bytes, "PK\3\4") || bytes.size() < zip_name)
        return;
    const std::string_view name = bytes.substr(
        zip_name, static_cast< unsigned char >(bytes[zip_name - 4]));
    if (is_one_of(name,
            { "indices.npy", "row.npy", "coords.npy", "offsets.npy",
                "format.npy" }))
        refuse_as_binary(scipy_advice);
    if (ends_with(name, ".npy"))
        refuse_as_binary(
            "NumPy arrays (.npz); for the first of them, try:\n  python3 -c "
            "\"import sys, numpy as n; z = n.load(sys.argv[1]); "
            "n.savetxt(sys.stdout, z[z.files[0]], '%s')\" FILE | girth -");
}

} // namespace

void refuse_known_binary(std::string_view bytes)
{
    refuse_arrays_in_zip(bytes);
    for (const binary_kind& kind : binary_kinds)
        if (kind.offset < bytes.size()
            && starts_with(bytes.substr(kind.offset), kind.mark))
            refuse_as_binary(kind.advice);
}

void refuse_control_bytes(std::string_view bytes)
{
    const auto controls = std::count_if(bytes.begin(), bytes.end(),
        [](unsigned char c)
        { return c < '\t' || (c > '\r' && c < ' ' && c != 0x1b); });
    if (controls > 2 && std::size_t(controls) > bytes.size() / 32)
        refuse_as_binary(
            "save the graph as text, in a format that --help lists");
}

} // namespace girth_tool
