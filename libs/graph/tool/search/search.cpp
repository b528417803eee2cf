// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "search/search.hpp"

#include "support/input_error.hpp"

#include <algorithm>

namespace girth_tool
{

namespace
{

using boost::girth_phase;

// Nothing for a vertex that is declared but has no edge.
std::optional< std::uint32_t > find_labelled(
    const vertex_names& names, const std::string& label, const char* option)
{
    const auto vertex = names.find(label);
    if (!vertex && !names.declares(label))
        throw input_error("there is no vertex " + quote(label) + " for "
            + option
            + (names.size() == 0
                    ? ""
                    : "; the labels look like " + quote(names[0])));
    return vertex;
}

boost::integer_range< std::uint32_t > edges_from(
    const simple_graph& graph, std::uint32_t tail, std::uint32_t head)
{
    const auto [first, last]
        = std::equal_range(graph.edges.begin(), graph.edges.end(),
            !graph.directed && head < tail ? std::pair(head, tail)
                                           : std::pair(tail, head));
    return boost::irange< std::uint32_t >(
        first - graph.edges.begin(), last - graph.edges.begin());
}

const char* advice_on_missing_edge(
    const search_task& task, std::uint32_t tail, std::uint32_t head)
{
    if (!edges_from(task.graph, head, tail).empty())
        return "; there is one the other way";
    const auto is_this_loop = [&](const edge_ends& edge)
    { return edge.source == tail && edge.target == tail; };
    return tail == head && any_of(task.input.edges, is_this_loop)
        ? "; a loop counts only with --multigraph"
        : "";
}

// Of the shortest, the first in the file.
std::uint32_t choose_anchor_edge(const search_task& task)
{
    const auto edges = task.anchor_edges();
    const auto& origins = task.graph.origins;
    return *std::min_element(edges.begin(), edges.end(),
        [&](std::uint32_t a, std::uint32_t b)
        {
            return origins[a] < origins[b]
                ? !is_shorter(task.input, origins[b], origins[a])
                : is_shorter(task.input, origins[a], origins[b]);
        });
}

void make_histogram(const search_task& task, answer& found)
{
    const vertex_names& names = task.input.names;
    auto& rows = found.histogram;
    for (const auto& girth : std::exchange(found.local_girths, {}))
        rows.push_back(
            { girth ? std::optional(task.text_of(*girth)) : std::nullopt });
    std::uint64_t columns = 0;
    for (std::uint32_t vertex = 0; vertex < names.size(); ++vertex)
    {
        const unsigned column = names.is_column(vertex) ? 1 : 0;
        columns += column;
        const std::uint32_t row = found.local_girth_of[vertex];
        if (row == answer::unfinished)
            continue;
        ++rows[row].vertices;
        rows[row].columns += column;
    }
    // The vertices that are declared but have no edge.
    if (names.count() == names.size())
        return;
    if (rows.empty() || rows.back().length)
        rows.emplace_back();
    rows.back().vertices += names.count() - names.size();
    rows.back().columns += names.range()->columns.value_or(0) - columns;
}

std::string describe_negative(const search_task& task, const cycle& found)
{
    constexpr std::size_t most_named = 20;
    const std::vector< std::uint32_t >& vertices = found.vertices;
    std::string text = "the cycle ";
    for (std::size_t i = 0; i < std::min(vertices.size(), most_named); ++i)
        text += quote(task.input.names[vertices[i]]) + " -> ";
    return text + (vertices.size() > most_named ? "... -> " : "")
        + quote(task.input.names[vertices[0]]) + " has the negative length "
        + task.text_of(found.length)
        + ", so this question has no answer; --directed --negative alone "
          "prints such a cycle";
}

girth_request::question question_of(const search_task& task)
{
    const search_options& options = task.options;
    auto asked = static_cast< const girth_request::question& >(options);
    asked.one_cycle = !options.list;
    asked.kind = task.graph.kind;
    asked.below = task.scale_lengths();
    asked.below_infinity |= options.limit && !asked.below;
    if (task.is_small())
        asked.threads = 1;
    asked.on_ranks = task.on_ranks;
    if (options.next)
        asked.through_edge = choose_anchor_edge(task);
    if (options.through)
        asked.through_vertex
            = find_labelled(task.input.names, *options.through, "--through");
    return asked;
}

std::string progress_bar(const search_task& task,
    const girth_request::progress& latest, moment::duration spent)
{
    constexpr std::size_t cells = 20;
    const auto& [phase, done, total, length, lower_bound] = latest;
    const std::size_t percent
        = total == 0 ? 100 : std::min(done, total) * 100 / total;
    std::string bar(percent * cells / 100, '#');
    bar.resize(cells, '.');
    const bool is_many = phase == girth_phase::short_cycles;
    const char* const many = task.options.list ? "listing" : "counting";
    bar = '[' + bar + "] " + std::to_string(percent) + "% "
        + (is_many ? many : girth_request::name_of(phase)) + ", "
        + std::to_string(spent / std::chrono::seconds(1)) + " s";
    if (is_many || phase == girth_phase::local_search)
        return bar;
    const bool has_kind
        = task.options.has_kind() || task.graph.kind == cycle_kind::marked;
    return bar + (has_kind ? ", length in [" : ", girth in [")
        + task.text_of(lower_bound, "inf") + ", " + task.text_of(length, "inf")
        + ']';
}

// While a search runs, this keeps the time, heeds Ctrl-C and shows progress.
class attendant final : public girth_request::sink
{
public:
    attendant(const search_task& task, bool& stopped)
        : m_task(task)
        , m_stopped(stopped)
    {
    }

    ~attendant() { erase_status(); }

private:
    bool should_stop() override
    {
        if (m_task.printer != nullptr)
            m_task.printer->should_stop();
        // One search can take minutes, and reports nothing meanwhile.
        draw();
        if (was_interrupted() || (m_task.deadline && now() >= *m_task.deadline))
            m_stopped = true;
        return m_stopped;
    }

    void report(const girth_request::progress& latest) override
    {
        // A count or a list starts with brief phases of its own. One of those
        // would stand at 100% until its first long batch had ended.
        const auto many = girth_phase::short_cycles;
        if (m_progress && m_progress->phase == many
            && (latest.phase != many || latest.done == latest.total))
            return;
        m_progress = latest;
        draw();
    }

    void start_many() override
    {
        report({ girth_phase::short_cycles, 0, 1, {}, {} });
    }

    bool take(const cycle& found) override
    {
        return m_task.printer == nullptr || m_task.printer->take(found);
    }

    void draw()
    {
        constexpr std::chrono::milliseconds first_delay(500);
        constexpr std::chrono::milliseconds redraw_delay(100);
        if (!can_show_status())
            return;
        if (!m_start)
            m_due = m_start.emplace(now()) + first_delay;
        if (now() < m_due || !m_progress)
            return;
        show_status(progress_bar(m_task, *m_progress, now() - *m_start));
        m_due = now() + redraw_delay;
    }

    const search_task& m_task;
    bool& m_stopped;
    std::optional< girth_request::progress > m_progress;
    std::optional< moment > m_start;
    moment m_due;
};

} // namespace

boost::integer_range< std::uint32_t > search_task::anchor_edges() const
{
    const auto tail = find_labelled(input.names, *options.through, "--through");
    const auto head = find_labelled(input.names, *options.next, "--next");
    if (tail && head && !edges_from(graph, *tail, *head).empty())
        return edges_from(graph, *tail, *head);
    throw input_error(std::string("there is no ")
        + (graph.directed ? "arc" : "edge") + " from " + quote(*options.through)
        + " to " + quote(*options.next) + " for --through and --next"
        + (tail && head ? advice_on_missing_edge(*this, *tail, *head) : ""));
}

answer find_answer(const search_task& task)
try
{
    answer found;
    girth_request::question asked = question_of(task);
    if (task.options.shows_work)
        asked.statistics = &found.statistics.emplace();
    attendant listener(task, found.stopped);
    // A declared vertex without edges is on no cycle.
    if (!task.options.through || asked.has_anchor())
        girth_request::ask(task.graph, asked, listener, found);
    if (found.negative_cycle)
        throw input_error(describe_negative(task, *found.negative_cycle));
    found.proves_none = !found.shortest
        && (!found.lower_bound
            || (asked.below && *found.lower_bound >= *asked.below));
    if (found.may_be_negative)
        found.lower_bound.reset();
    if (asked.local_girths)
        make_histogram(task, found);
    return found;
}
catch (const std::invalid_argument&)
{
    if (task.graph.kind != cycle_kind::relevant || task.input.lengths.empty())
        throw;
    throw input_error(
        "a cycle has length 0, which --relevant does not allow; try "
        "--basis, or count edges with --unweighted");
}

} // namespace girth_tool
