// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "error_model/error_model.hpp"
#include "formats/readers.hpp"

#include <memory>

namespace girth_tool
{

namespace
{

// The instruction, with a tag or arguments, and then a target of its own.
bool is_instruction(std::string_view line, std::string_view name)
{
    line = trim(line);
    if (line.size() <= name.size()
        || (line[name.size()] != '(' && line[name.size()] != '[')
        || to_lower(line.substr(0, name.size())) != name)
        return false;
    take_line(line, ')');
    const std::string target = to_lower(take_word(line));
    return target.size() > 1 && (target[0] == 'd' || target[0] == 'l')
        && is_digit(target[1]);
}

} // namespace

bool looks_like_dem(std::string_view head)
{
    while (!head.empty())
        if (const std::string_view line = take_line(head);
            is_instruction(line, "error") || is_instruction(line, "detector"))
            return true;
    return false;
}

void read_dem(const graph_file& file)
try
{
    if (!file.options.weight.empty() || file.options.directed.value_or(false))
        throw input_error("a model's errors each count 1 and have no "
                          "direction; leave out --weight and --directed");
    const auto next_line = [&](std::string_view& line)
    {
        const bool has_line = file.input.next_line(line);
        if (has_line && is_instruction(line, "error"))
            file.input.record_progress();
        return has_line;
    };
    const auto model = std::make_shared< girth_error_model::error_graph >(
        girth_error_model::read(next_line, file.options.split_errors));
    graph_builder builder(file, "Stim detector error model");
    std::vector< std::uint32_t > codes;
    for (std::uint32_t vertex = 0; vertex <= model->detectors.size(); ++vertex)
        codes.push_back(builder.listed_vertex(model->name_of(vertex)));
    input_graph& graph = builder.graph();
    for (const girth_error_model::error_edge& edge : model->edges)
    {
        graph.set_next_number(edge.number);
        builder.add_edge(
            codes[edge.low], codes[edge.high], edge_kind::undirected);
        graph.marks.push_back(edge.mark);
    }
    graph.error_text = [model](std::size_t edge)
    { return model->text_of(model->edges[edge]); };
    if (model->skipped_wide > 0)
        builder.note("skipped " + count_of(model->skipped_wide, "error")
            + " with more than two detectors");
    if (model->skipped_split > 0)
        builder.note("skipped " + count_of(model->skipped_split, "error")
            + " with a ^; --split-errors makes an edge of each part");
    file.consume(builder.finish());
}
catch (const girth_error_model::bad_model& fault)
{
    throw input_error(fault.what(), fault.line);
}

} // namespace girth_tool
