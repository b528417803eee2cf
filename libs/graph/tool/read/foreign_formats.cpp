// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

// What we do not read, and would otherwise take for a table with odd labels.

#include "read/read_graphs.hpp"
#include "table/table_sample.hpp"

#include <regex.h>

#include <map>
#include <set>

namespace girth_tool
{

namespace
{

// Most signs show within this many lines, and this far into each.
constexpr int sign_lines = 50;
constexpr std::size_t sign_width = 200;

// The first lines, past blank ones and comments.
std::string top_lines(std::string_view head)
{
    std::string top;
    for (int line = 0; line < sign_lines && !head.empty(); ++line)
        if (const auto text = take_content(head, "#%`"); !text.empty())
            top.append(text.substr(0, sign_width)) += '\n';
    return top;
}

// By a POSIX extended expression; std::regex takes seconds to compile.
bool matches(const std::string& text, const char* pattern)
{
    regex_t compiled;
    if (regcomp(&compiled, pattern, REG_EXTENDED | REG_NOSUB) != 0)
        throw std::bad_alloc();
    const bool found = regexec(&compiled, text.c_str(), 0, nullptr, 0) == 0;
    regfree(&compiled);
    return found;
}

// "SOURCE TYPE TARGET...", with one of Cytoscape's types of interaction.
bool is_sif(std::string_view head)
{
    std::size_t typed = 0;
    for (int lines = 0; lines < sign_lines; ++lines)
    {
        std::string_view line = take_content(head, "#");
        take_line(line, contains(line, '\t') ? '\t' : ' ');
        const std::string_view type = take_word(line);
        if (!type.empty()
            && (!is_among(type, "pp pd pr rc cr gl pm mp")
                || is_number(take_word(line))))
            return false;
        typed += type.empty() ? 0 : 1;
    }
    return typed >= 2;
}

// "# VERTEX" above its neighbours, one a line, each perhaps with a weight.
bool is_lgl(std::string_view head)
{
    std::set< std::string_view > vertices;
    std::set< std::string_view > neighbours;
    std::string_view heading;
    bool has_weights = false;
    while (!head.empty())
    {
        std::string_view line = take_content(head, "");
        const std::string_view first = take_word(line);
        const std::string_view second = take_word(line);
        if (first == "#" && !second.empty() && line.empty())
            vertices.insert(heading = second);
        else if (vertices.empty() || !line.empty() || contains_any(first, ",;|")
            || (!second.empty() && !is_number(second)))
            return false;
        else if (first != heading) // else it is an edge below a comment
        {
            neighbours.insert(first);
            has_weights = has_weights || !second.empty();
        }
    }
    const auto is_neighbour = [&](auto name) { return neighbours.count(name); };
    return vertices.size() >= 2
        && ((!has_weights && neighbours.size() >= 2)
            || any_of(vertices, is_neighbour));
}

// "VERTEX DEGREE" above its neighbours, one a line, each perhaps with
// attributes.
bool is_multiline_list(std::string_view head)
{
    int neighbours = 0;
    int vertices = 0;
    for (std::uint64_t left = 0; neighbours < sign_lines;)
    {
        std::string_view line = take_content(head, "#");
        if (take_word(line).empty())
            break;
        line = trim(line);
        if (left > 0 ? !line.empty() && line[0] != '{' : !to_unsigned(line))
            return false;
        ++(left > 0 ? neighbours : vertices);
        left = left > 0 ? left - 1 : *to_unsigned(line);
    }
    return neighbours >= 2 && vertices + neighbours >= 4;
}

// "NUMBER LABEL" for each vertex, and then a line "#" above the edges.
bool is_tgf(std::string_view head)
{
    std::uint64_t vertices = 0;
    std::string_view line;
    while (!(line = take_content(head, "")).empty() && line[0] != '#')
        if (to_unsigned(take_word(line)) != ++vertices
            || to_unsigned(take_word(line)).value_or(vertices) != vertices)
            return false;
    return line == "#" && vertices >= 3;
}

// "1 2 10 5 10", where the two ends of each edge agree on its length.
bool has_weighted_neighbours(std::string_view head)
{
    constexpr std::size_t beyond_chance = 6;
    std::map< std::pair< std::string, std::string >, std::string > lengths;
    std::set< std::string > vertices;
    for (int lines = 0; !head.empty(); ++lines)
    {
        // An edge list has one neighbour a line.
        if (lines == sign_lines && lengths.size() <= vertices.size())
            return false;
        std::string text(take_content(head, "#%"));
        for (char& c : text)
            c = c == ',' || c == ';' ? ' ' : c;
        std::string_view line = text;
        const std::string vertex(take_word(line));
        if (!vertices.insert(vertex).second)
            return false;
        for (auto other = take_word(line); !other.empty();
             other = take_word(line))
            if (const auto length = take_word(line); other == vertex
                || !is_number(length)
                || !lengths.emplace(std::pair(vertex, other), length).second)
                return false;
    }
    std::size_t agreed = 0;
    for (const auto& [edge, length] : lengths)
    {
        const auto back = lengths.find({ edge.second, edge.first });
        if (back != lengths.end() && back->second == length)
            ++agreed;
        else if (vertices.count(edge.second) > 0)
            return false;
    }
    return agreed >= beyond_chance && lengths.size() > vertices.size();
}

// The first line from its opening bracket, if that holds all the rest of the
// line.
std::string_view printed_list(std::string_view head)
{
    std::string_view line = take_content(head, "#%");
    const std::size_t open = line.find_first_of("[{");
    const std::string_view before = trim(line.substr(0, open));
    if (open == npos
        || !(before.empty() || ends_with(before, "=")
            || ends_with(before, "array(") || ends_with(before, "matrix(")))
        return {};
    line.remove_prefix(open);
    if (line.size() > 1 && line[0] == '[' && is_letter(line[1])
        && !contains(line, ','))
        return {}; // the title of a section
    const std::size_t size = bracketed_size(line);
    return size == 0 || line.find_first_not_of(",;) ", size) == npos ? line
                                                                     : "";
}

// "(1, 2)" or "{1, 2}" for each edge, and nothing else.
bool is_printed_pairs(std::string_view head)
{
    std::size_t groups = 0;
    for (int lines = 0; lines < sign_lines; ++lines)
    {
        std::string_view line = take_content(head, "#%");
        for (std::size_t count = 0; !line.empty(); ++count, ++groups)
        {
            const std::size_t size = bracketed_size(line);
            const std::string_view group = line.substr(0, size);
            // Two on a line are the ends of an edge in a grid.
            if (!contains("({", line[0]) || !contains(group, ',')
                || contains(group, ':')
                || (count == 1 && size + 1 >= line.size()))
                return false;
            take_front(line, line.find_first_not_of(", ", size));
        }
    }
    return groups >= 2;
}

bool is_printed_rows(std::string_view head)
{
    const std::string_view line = printed_list(head);
    return starts_with(line, "[")
        && contains_any(head.substr(line.data() - head.data() + 1), "[(");
}

template < char Bracket >
bool is_printed_in(std::string_view head)
{
    return printed_list(head).find(Bracket) == 0;
}

// A file has it if it passes each test that is given, or has the extension.
struct foreign_format
{
    const char* meaning;
    std::string_view clues; // texts between "|", one of which is near the top
    const char* pattern; // for its top lines
    const char* advice; // a command that converts FILE, or else a sentence
    bool (*has_shape)(std::string_view head) = nullptr;
    std::string_view extensions = {};
};

constexpr const char* export_again
    = "export the graph as GraphML or as an edge list";

constexpr const char* with_lengths = "lists of neighbours with lengths";
constexpr const char* unpair
    = R"(tr ',;:\r' ' ' <FILE | awk '!/^ *[#%]/ { for (i = 2; i < NF; i += 2) print $1, $i, $(i + 1) }' | girth --columns 1,2 --header no -)";
constexpr const char* save_edges
    = "save the sides of its faces as an edge list";
constexpr const char* use_rdkit
    = "load it with RDKit, and give it to our Python package, or save its "
      "bonds as an edge list";

// "(0, 3) 1" below at most a title, as SciPy, MATLAB and Octave print entries.
constexpr const char* printed_entries
    = "^(<[^\n]*[Ss]parse|Compressed Column Sparse|([^\n]*(=| sparse "
      "[^\n]*)\n)?(\\( *[0-9]+ *, *[0-9]+ *\\)[ \t]*(-> "
      "*)?([-+.0-9e]+|True)\n){2})";

constexpr foreign_format foreign_formats[] = {
    { "a MATPOWER case", "=", "(^|\n)(function (mpc|\\[baseMVA)|mpc\\.)[^\n]*=",
        R"(awk '/^[ \t]*(mpc.)?branch *=/ { b = 1; sub(/.*\[/, "") } b { sub(/%.*/, ""); gsub(/[,;]/, " "); if ($11 + 0) print $1, $2, $4 } /\]/ { b = 0 }' FILE | girth --columns 1,2 --header no -)"
        "\nwhich takes the branches in service, with their reactances as "
        "lengths" },
    { "SteinLib", "E",
        "^(33[Dd]32945|(SECTION|[Ss]ection) "
        "([Gg]raph|GRAPH|[Cc]omments?|COMMENTS?)\n)",
        R"(awk '$1 ~ /^[EeAa]$/ { print $2, $3, $4 }' FILE | girth --columns 1,2 --header no -)",
        nullptr, "stp" },
    { "SIF", "", nullptr,
        R"(tr -d '\r' <FILE | awk '{ n = /\t/ ? split($0, w, "\t") : split($0, w); for (i = 3; i <= n; i++) if (w[i] != "") print w[1] "\t" w[i] }' | girth --columns 1,2 --header no -)",
        is_sif, "sif" },
    { "LGL", "#", nullptr,
        R"(tr -d '\r' <FILE | awk '$1 == "#" { v = $2; next } NF { print v, $1, $2 }' | girth --columns 1,2 --header no -)",
        is_lgl, "lgl" },
    { "multi-line adjacency lists", "", nullptr,
        R"(awk '/^#/ || !NF { next } n > 0 { print v, $0; n--; next } { v = $1; n = $2 + 0 }' FILE | girth --columns 1,2 --header no -)",
        is_multiline_list },
    { "TGF", "#", nullptr,
        R"(sed '1,/^#/d' FILE | awk '{ print $1, $2 }' | girth --columns 1,2 --header no -)",
        is_tgf, "tgf" },
    { "Octave's sparse matrix", "\n# type: sparse ", nullptr,
        R"(awk '/^# (nnz|rows|columns):/ { n[++k] = $3 + 0; if (k == 3) print "%%MatrixMarket matrix coordinate real general\n" n[2], n[3], n[1] } /^ *[0-9]/' FILE | girth -)" },
    { "edges with no blanks round their arrows", "->",
        "^[^ \t,;|\n]*->[^ \t,;|\n]*\n[^\n]*->",
        R"(sed 's/--*>/ -> /' FILE | girth -)" },
    { with_lengths, "", nullptr, unpair, has_weighted_neighbours },
    { with_lengths, ",|:", "(^|\n)[0-9]+([ \t]+[0-9]+[,:][-.0-9]+){2}",
        unpair },
    { "an EPANET network", "[JUNCTIONS]", nullptr,
        R"(awk '{ sub(/;.*/, "") } /^ *\[/ { s = $1; next } NF > 3 && s ~ /PIPES|PUMPS|VALVES/ { print $2, $3, (s ~ /PIPES/ ? $4 : 0) }' FILE | girth --columns 1,2 --header no -)"
        "\nwhich gives pumps and valves the length 0" },
    { "an EPANET or SWMM network", "[",
        "(^|\n)\\[(TITLE|PIPES|RESERVOIRS|CONDUITS|[Jj]unctions|[Pp]ipes)]\n",
        "save its links as an edge list" },
    { "a pose graph of g2o or TORO", "E",
        "(^|\n)(VERTEX|EDGE)(_(SE[23]|SIM3|XY|TRACK|CAM)[^ \t\n]*|[23])[ "
        "\t]+[0-9]+([ \t]+[-+.0-9eE]+){2}",
        R"(awk '$1 ~ /^EDGE/ { print $2, $3 }' FILE | girth --columns 1,2 --header no -)" },
    { "a mesh in OFF", "OFF",
        "^(ST)?C?N?4?n?OFF\n? *[0-9]+[ \t]+[0-9]+[ \t]+[0-9]+", save_edges },
    { "a mesh in OBJ", "v |v\t",
        "(^|\n)(v([ \t]+[-+.0-9eE]+){3,}\n(v[nt] [^\n]*\n)*){3}", save_edges },
    { "a mesh",
        "ply\nformat |facet normal |$MeshFormat|MeshVersionFormatted|# vtk "
        "DataFile",
        nullptr, save_edges },
    { "a molecule in SDF or MOL", " V2000| V3000",
        "(^|\n)[0-9][ 0-9]* V[23]000\n", use_rdkit },
    { "a molecule in PDB", "ATOM  |HETATM",
        "(^|\n)(ATOM  |HETATM) *[0-9]+ +[0-9]?[A-Z]", use_rdkit },
    { "a molecule in XYZ", "\nC|\nH|\nO|\n C|\n H|\n O",
        "^[0-9]+\n([^\n]*\n)?([A-Z][a-z]?([ "
        "\t]+-?[0-9]*\\.[-+0-9eE]+){3}[^\n]*\n){2}",
        use_rdkit },
    { "a molecule", "@<TRIPOS>|\n_atom_site|\nREMARK   ", nullptr, use_rdkit,
        nullptr, "pdb cif smi smiles inchi" },
    { "GDF", ">", "^(nodedef|NODEDEF|[Nn]ode[Dd]ef)>", export_again },
    { "Mermaid", "--", "^(graph|flowchart)[ \t]+(TD|TB|BT|LR|RL)[; \t\n]",
        export_again },
    { "LEDA", "LEDA", "^LEDA\\.GRAPH\n", export_again },
    { "TSPLIB", "\nDIMENSION", "^NAME", export_again },
    { "a printed sparse matrix that leaves entries out", ":\t:|\n  ...",
        printed_entries,
        "save the matrix itself, in SciPy with scipy.io.mmwrite" },
    { "a printed sparse matrix", "(", printed_entries,
        R"(sed -n 's/->//; s/^ *(\(.*\),\(.*\))/\1 \2/p' FILE | girth --columns 1,2 --header no --bipartite --unweighted -)"
        "\nfor a parity-check matrix, and without the last two options for an "
        "adjacency matrix" },
    { "a matrix that R printed", "[1,] ", "^([^\n]*\n){0,3}\\[1,] ",
        R"(tr -d '\r' <FILE | awk '/max.print/ { n = 0; exit } /^ *\[[0-9]+,\]/ { k = substr($1, 2) + 0; if (k > n) n = k; for (i = 2; i <= NF; i++) r[k] = r[k] " " ($i == "." ? 0 : $i == "|" ? 1 : $i) } END { for (k = 1; k <= n; k++) print r[k] }' | girth -)"
        "\nwhich yields nothing if R left rows out" },
    { "printed lists of neighbours below their sizes", "vertices,",
        "^[0-9]+ vertices, [0-9]+ edges[^\n]*\n0:",
        "grep : FILE | girth --format adjlist -" },
    { "edges in brackets", "(|{", nullptr,
        R"(grep -o '[({][^(){}]*[)}]' FILE | tr -d "(){}'" | girth --columns 1,2 --header no -)",
        is_printed_pairs },
    { "a printed dictionary of dictionaries", ": {", nullptr,
        "write one edge a row, as NetworkX's write_edgelist does",
        is_printed_in< '{' > },
    { "a printed dictionary of lists", "[", nullptr,
        R"(tr -d "{}'\r\n" <FILE | tr ']' '\n' | sed 's/.*=//; s/^[ ,]*//' | girth --format adjlist -)",
        is_printed_in< '{' > },
    { "a printed list of rows", "[", nullptr,
        R"(tr '\r\n' '  ' <FILE | grep -o '[[(][^][()]*[])]' | tr -d "[]()'" | girth -)",
        is_printed_rows },
    { "a matrix in a program", "[", nullptr,
        R"(sed 's/.*\[//; s/\].*//' FILE | tr ';' '\n' | girth -)",
        is_printed_in< '[' > },
};

} // namespace

void refuse_foreign_formats(std::string_view head, std::string_view extension)
{
    constexpr std::size_t clue_bytes = 4096;
    const std::string top = top_lines(head);
    const std::string near = top + std::string(head.substr(0, clue_bytes));
    for (const foreign_format& format : foreign_formats)
    {
        bool has_clue = format.clues.empty();
        for (std::string_view clues = format.clues; !clues.empty();)
            has_clue = near.find(take_line(clues, '|')) != npos || has_clue;
        if (is_among(extension, format.extensions)
            || (has_clue
                && (format.pattern == nullptr || matches(top, format.pattern))
                && (format.has_shape == nullptr || format.has_shape(head))))
            refuse_unread(format.meaning, format.advice);
    }
}

} // namespace girth_tool
