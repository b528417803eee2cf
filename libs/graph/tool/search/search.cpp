// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "search/search.hpp"

#include "support/input_error.hpp"

#include <algorithm>
#include <numeric>

namespace girth_tool
{

namespace
{

using boost::girth_phase;
using girth_request::output;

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

std::vector< std::uint32_t > edges_from(
    const simple_graph& graph, std::uint32_t tail, std::uint32_t head)
{
    const auto [first, last]
        = std::equal_range(graph.edges.begin(), graph.edges.end(),
            !graph.directed && head < tail ? std::pair(head, tail)
                                           : std::pair(tail, head));
    std::vector< std::uint32_t > edges(last - first);
    std::iota(edges.begin(), edges.end(), first - graph.edges.begin());
    return edges;
}

const char* advice_on_missing_edge(
    const search_task& task, std::uint32_t tail, std::uint32_t head)
{
    if (!edges_from(task.graph, head, tail).empty())
        return "; there is one the other way";
    const auto is_this_loop = [&](const edge_ends& edge)
    { return edge.source == tail && edge.target == tail; };
    const auto& edges = task.input.edges;
    return tail == head && std::any_of(edges.begin(), edges.end(), is_this_loop)
        ? "; a loop counts only with --multigraph"
        : "";
}

// Puts a task's questions to the library. Meanwhile it keeps the time, heeds
// Ctrl-C and shows progress. Which questions it puts never depends on a stop,
// since every rank has to put the same.
class task_search final : girth_request::sink
{
public:
    explicit task_search(const search_task& task)
        : m_task(task)
        , m_wanted(task.options)
        , m_question(task.options.question)
    {
        m_question.kind = task.graph.kind;
        m_question.below = scale_lengths(task.input, m_wanted, task.graph);
        if (m_wanted.below && !m_question.below)
            m_question.below_infinity = true;
        if (task.is_small())
            m_question.threads = 1;
        m_question.on_ranks = task.on_ranks;
        m_question.only_helps = task.only_helps;
        if (m_wanted.statistics)
            m_question.statistics = &m_answer.statistics.emplace();
        if (m_wanted.next)
            m_question.through_edge = find_anchor_edges(task)[0];
        if (m_wanted.through)
            m_question.through_vertex = find_labelled(
                task.input.names, *m_wanted.through, "--through");
    }

    answer run()
    try
    {
        if (m_wanted.through && !m_question.has_anchor())
        {
            m_answer.complete = m_answer.proves_none = true;
            return std::move(m_answer);
        }
        if (!m_wanted.list)
            find_one_cycle();
        if (m_wanted.histogram || m_wanted.per_vertex)
            find_local_girths();
        if (m_wanted.wants_many())
            find_many();
        return std::move(m_answer);
    }
    catch (const girth_request::negative_cycle& negative)
    {
        throw input_error(describe_negative(negative.found));
    }

private:
    girth_request::answer ask(output wanted)
    {
        m_question.wanted = wanted;
        return girth_request::ask(m_task.graph, m_question, *this);
    }

    length_text text_of(const girth_request::extended_number& length) const
    {
        return length ? length_text(to_text(*length, m_task.input))
                      : std::nullopt;
    }

    void find_one_cycle()
    {
        // A basis, and the relevant cycles, start with a shortest cycle of all.
        if (m_question.is_of_basis())
            m_question.kind = cycle_kind::any;
        girth_request::answer found = ask(output::one_cycle);
        m_question.kind = m_task.graph.kind;
        m_answer.may_be_negative = found.may_be_negative;
        if (!found.may_be_negative)
            m_answer.lower_bound = text_of(found.lower_bound);
        if (!found.shortest)
        {
            m_answer.proves_none = !found.lower_bound
                || (m_question.below
                    && *found.lower_bound >= *m_question.below);
            return;
        }
        m_answer.length = to_text(found.shortest->length, m_task.input);
        m_answer.cycle = std::move(found.shortest->vertices);
        m_answer.cycle_edges = std::move(found.shortest->edges);
    }

    void find_local_girths()
    {
        girth_request::answer found = ask(output::local_girths);
        const vertex_names& names = m_task.input.names;
        auto& rows = m_answer.histogram;
        for (const auto& girth : found.local_girths)
            rows.push_back({ text_of(girth) });
        m_answer.histogram_rows = std::move(found.local_girth_of);
        std::uint64_t columns = 0;
        for (std::uint32_t vertex = 0; vertex < names.size(); ++vertex)
        {
            const unsigned column = names.is_column(vertex) ? 1 : 0;
            columns += column;
            if (m_answer.row_of(vertex) == nullptr)
            {
                ++m_answer.unfinished_vertices;
                continue;
            }
            ++rows[m_answer.histogram_rows[vertex]].vertices;
            rows[m_answer.histogram_rows[vertex]].columns += column;
        }
        // The vertices that are declared but have no edge.
        if (names.count() == names.size())
            return;
        if (rows.empty() || rows.back().length)
            rows.emplace_back();
        rows.back().vertices += names.count() - names.size();
        rows.back().columns += names.range()->columns.value_or(0) - columns;
    }

    void find_many()
    try
    {
        // The first report of this phase may be long in coming.
        report({ girth_phase::short_cycles, 0, 1, {}, {} });
        girth_request::answer found = ask(m_wanted.list ? output::list
                : m_wanted.per_vertex ? output::count_by_vertex
                                      : output::count);
        m_answer.complete = found.complete;
        for (const auto& [length, cycles] : found.counts)
            m_answer.counts.push_back(
                { to_text(length, m_task.input), cycles });
        m_answer.cycles_through = std::move(found.cycles_through);
        if (found.complete && m_question.kind == cycle_kind::basis)
            m_answer.total_length = text_of(found.total_length);
    }
    catch (const std::invalid_argument&)
    {
        if (m_question.kind != cycle_kind::relevant
            || m_task.input.lengths.empty())
            throw;
        throw input_error(
            "a cycle has length 0, which --relevant does not allow; try "
            "--basis, or count edges with --unweighted");
    }

    std::string describe_negative(const girth_request::cycle& found) const
    {
        constexpr std::size_t most_named = 20;
        std::string text = "the cycle ";
        for (std::size_t i = 0; i < std::min(found.vertices.size(), most_named);
             ++i)
            text += quote(m_task.input.names[found.vertices[i]]) + " -> ";
        return text + (found.vertices.size() > most_named ? "... -> " : "")
            + quote(m_task.input.names[found.vertices[0]])
            + " has the negative length " + to_text(found.length, m_task.input)
            + ", so this question has no answer; --directed --negative alone "
              "prints such a cycle";
    }

    bool should_stop() override
    {
        if (m_task.listener != nullptr)
            m_task.listener->attend();
        // One search can take minutes, and reports nothing meanwhile.
        draw();
        if (was_interrupted() || (m_task.deadline && now() >= *m_task.deadline))
            m_answer.stopped = true;
        return m_answer.stopped;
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

    bool take(const girth_request::cycle& found) override
    {
        if (m_task.listener == nullptr)
            return true;
        if (m_listed_length != found.length)
            m_listed_text
                = to_text(m_listed_length.emplace(found.length), m_task.input);
        m_task.listener->take(m_listed_text, found);
        return true;
    }

    void draw()
    {
        if (!m_bar.is_due() || !m_progress)
            return;
        const auto& [phase, done, total, length, lower_bound] = *m_progress;
        if (phase == girth_phase::short_cycles)
            return m_bar.show(
                done, total, m_wanted.list ? "listing" : "counting", "");
        const std::string interval
            = (m_question.has_kind() ? "length in [" : "girth in [")
            + text_of(lower_bound).value_or("inf") + ", "
            + text_of(length).value_or("inf") + ']';
        m_bar.show(done, total, girth_request::name_of(phase),
            phase == girth_phase::local_search ? "" : interval);
    }

    const search_task& m_task;
    const search_options& m_wanted;
    girth_request::question m_question;
    answer m_answer;
    std::optional< girth_request::progress > m_progress;
    progress_bar m_bar;
    girth_request::extended_number m_listed_length;
    std::string m_listed_text;
};

} // namespace

std::vector< std::uint32_t > find_anchor_edges(const search_task& task)
{
    const std::string& through = task.options.through.value();
    const std::string& next = task.options.next.value();
    const auto tail = find_labelled(task.input.names, through, "--through");
    const auto head = find_labelled(task.input.names, next, "--next");
    auto edges = tail && head ? edges_from(task.graph, *tail, *head)
                              : std::vector< std::uint32_t >();
    if (edges.empty())
        throw input_error(std::string("there is no ")
            + (task.graph.directed ? "arc" : "edge") + " from " + quote(through)
            + " to " + quote(next) + " for --through and --next"
            + (tail && head ? advice_on_missing_edge(task, *tail, *head) : ""));
    const auto& origins = task.graph.origins;
    std::sort(edges.begin(), edges.end(),
        [&](std::uint32_t a, std::uint32_t b)
        {
            return is_shorter(task.input, origins[a], origins[b])
                || (origins[a] < origins[b]
                    && !is_shorter(task.input, origins[b], origins[a]));
        });
    return edges;
}

answer find_answer(const search_task& task) { return task_search(task).run(); }

} // namespace girth_tool
