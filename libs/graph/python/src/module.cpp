// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "error_model/error_model.hpp"
#include "job.hpp"

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

namespace nb = nanobind;
using namespace girth_python;
using namespace girth_request;

// A whole number past 64 bits comes as text, such as "0xff".
template <>
struct nanobind::detail::type_caster< number >
{
    NB_TYPE_CASTER(number, const_name("int | float | str"))

    bool from_python(handle source, std::uint32_t, cleanup_list*) noexcept
    {
        if (isinstance< str >(source))
            value = big_int(borrow< str >(source).c_str());
        else if (isinstance< float_ >(source))
            value = cast< double >(source);
        else
            return try_cast(source, value.emplace< std::int64_t >());
        return true;
    }

    static handle from_cpp(const number& x, rv_policy, cleanup_list*) noexcept
    {
        if (const auto* whole = std::get_if< std::int64_t >(&x))
            return PyLong_FromLongLong(*whole);
        if (const auto* real = std::get_if< double >(&x))
            return PyFloat_FromDouble(*real);
        const auto& wide = std::get< big_int >(x);
        const std::string digits
            = (wide < 0 ? "-" : "") + abs(wide).str(0, std::ios_base::hex);
        return PyLong_FromString(digits.c_str(), nullptr, 16);
    }
};

namespace
{

template < class T >
using array
    = nb::ndarray< const T, nb::ndim< 1 >, nb::c_contig, nb::device::cpu >;

template < class T >
std::vector< T > copy_of(const array< T >& values)
{
    return std::vector< T >(values.data(), values.data() + values.size());
}

template < class T >
void set_weights(request& asked, const array< T >& weights)
{
    asked.set_lengths(copy_of(weights));
}

// Before 3.14, Python ends a daemon thread that wakes during shutdown by
// unwinding its stack, which would abort the process in nanobind's own guard.
class gil_release
{
public:
    gil_release() = default;
    gil_release(const gil_release&) = delete;
    gil_release& operator=(const gil_release&) = delete;

    ~gil_release()
    {
        try
        {
            PyEval_RestoreThread(m_thread);
        }
        catch (...)
        {
            for (;;)
                pause();
        }
    }

private:
    PyThreadState* m_thread = PyEval_SaveThread();
};

using without_gil = nb::call_guard< gil_release >;

// The waiting cycles, as lists of the caller's nodes, or without those of
// numbers.
nb::list take_cycles(job& running, const std::optional< nb::list >& nodes)
{
    const std::vector< std::uint32_t > packed = running.search().take_cycles();
    nb::list cycles;
    for (auto next = packed.begin(); next != packed.end();)
    {
        const Py_ssize_t size = *next++;
        const nb::object cycle = nb::steal(PyList_New(size));
        if (!cycle.is_valid())
            throw nb::python_error();
        for (Py_ssize_t i = 0; i < size; ++i, ++next)
        {
            nb::object item
                = nodes ? nb::object((*nodes)[*next]) : nb::cast(*next);
            PyList_SetItem(cycle.ptr(), i, item.release().ptr());
        }
        cycles.append(cycle);
    }
    return cycles;
}

nb::object latest_progress(job& running)
{
    const auto now = running.search().latest_progress();
    if (!now)
        return nb::none();
    return nb::make_tuple(name_of(now->phase), now->done, now->total,
        now->lower_bound, now->length);
}

void bind_request(nb::module_& module)
{
    nb::enum_< cycle_kind >(module, "Kind")
        .value("ANY", cycle_kind::any)
        .value("ODD", cycle_kind::odd)
        .value("MARKED", cycle_kind::marked)
        .value("BASIS", cycle_kind::basis)
        .value("RELEVANT", cycle_kind::relevant);
    nb::enum_< method >(module, "Method")
        .value("EXACT", method::exact)
        .value("BOUNDS", method::bounds)
        .value("APPROXIMATE", method::approximate);

    nb::class_< request >(module, "Request")
        .def(nb::init<>())
        .def("set_graph",
            [](request& asked, std::uint32_t vertex_count,
                const array< std::uint32_t >& tails,
                const array< std::uint32_t >& heads)
            {
                asked.vertex_count = vertex_count;
                asked.edges.resize(tails.size());
                for (std::size_t i = 0; i < asked.edges.size(); ++i)
                    asked.edges[i] = { tails.data()[i], heads.data()[i] };
            })
        .def("set_whole_weights", set_weights< std::int64_t >)
        .def("set_float_weights", set_weights< double >)
        .def("set_wide_weights",
            [](request& asked, const std::vector< std::string >& weights) {
                asked.set_lengths(
                    std::vector< big_int >(weights.begin(), weights.end()));
            })
        .def("set_marks",
            [](request& asked, const array< std::uint64_t >& marks)
            { asked.marks = copy_of(marks); })
        .def_rw("images", &request::images)
        .def_rw("directed", &request::directed)
        .def_rw("kind", &request::kind)
        .def_rw("chordless", &request::chordless)
        .def_rw("one_cycle", &request::one_cycle)
        .def_rw("local_girths", &request::local_girths)
        .def_rw("count", &request::count)
        .def_rw("by_vertex", &request::by_vertex)
        .def_rw("list_cycles", &request::list)
        .def_rw("lists_edges", &request::lists_edges)
        .def_rw("through_vertex", &request::through_vertex)
        .def_rw("through_edge", &request::through_edge)
        .def_rw("below", &request::below)
        .def_rw("below_infinity", &request::below_infinity)
        .def_rw("method", &request::how)
        .def_rw("k", &request::k)
        .def_rw("seed", &request::seed)
        .def_rw("prune", &request::prune)
        .def_rw("multigraph", &request::multigraph)
        .def_rw("negative_weights", &request::negative_weights)
        .def_rw("guess_symmetry", &request::guess_symmetry)
        .def_rw("threads", &request::threads)
        .def_rw("time_limit", &request::time_limit);
}

void bind_job(nb::module_& module)
{
    nb::class_< cycle >(module, "Cycle")
        .def_ro("vertices", &cycle::vertices)
        .def_ro("edges", &cycle::edges)
        .def_ro("length", &cycle::length);
    nb::class_< answer >(module, "Answer")
        .def_ro("complete", &answer::complete)
        .def_ro("negative_cycle", &answer::negative_cycle)
        .def_ro("shortest", &answer::shortest)
        .def_ro("lower_bound", &answer::lower_bound)
        .def_ro("may_be_negative", &answer::may_be_negative)
        .def_ro("local_girths", &answer::local_girths)
        .def_ro("local_girth_of", &answer::local_girth_of)
        .def_ro("counts", &answer::counts)
        .def_ro("cycles_through", &answer::cycles_through);

    nb::class_< job >(module, "Job")
        .def(nb::init< request& >(), without_gil())
        .def(
            "wait",
            [](job& running, double seconds)
            { return running.search().wait(running_search::seconds(seconds)); },
            without_gil())
        .def("close", &job::close, without_gil())
        .def("stop", [](job& running) { running.search().stop(); })
        .def("progress", latest_progress)
        .def("take_cycles", take_cycles, nb::arg().none())
        .def("result", [](job& ended) { return ended.search().result(); });
}

using girth_error_model::error_edge;
using girth_error_model::error_graph;

void read_errors(error_graph* self, std::string_view text, bool split_errors)
{
    const auto next_line = [&text](std::string_view& line)
    {
        line = text.substr(0, text.find('\n'));
        const std::size_t taken = std::min(text.size(), line.size() + 1);
        text.remove_prefix(taken);
        return taken > 0;
    };
    new (self) error_graph(girth_error_model::read(next_line, split_errors));
}

// One member of every edge, without a copy.
template < class T, T error_edge::*Member >
auto column(const error_graph& g)
{
    return nb::ndarray< nb::numpy, const T >(
        g.edges.empty() ? nullptr : &(g.edges[0].*Member), { g.edges.size() },
        nb::find(g), { sizeof(error_edge) / sizeof(T) });
}

void bind_error_model(nb::module_& module)
{
    nb::class_< error_graph >(module, "ErrorGraph")
        .def("__init__", read_errors, without_gil())
        .def("tails", column< std::uint32_t, &error_edge::low >)
        .def("heads", column< std::uint32_t, &error_edge::high >)
        .def("marks", column< std::uint64_t, &error_edge::mark >)
        .def("vertex_count",
            [](const error_graph& g) { return g.detectors.size() + 1; })
        .def("name_of", &error_graph::name_of)
        .def("text_of",
            [](const error_graph& g, std::size_t edge)
            { return g.text_of(g.edges.at(edge)); });
}

} // namespace

NB_MODULE(_core, module)
{
    // A daemon thread may still hold a search when the interpreter ends.
    nb::set_leak_warnings(false);
    bind_request(module);
    bind_job(module);
    bind_error_model(module);
}
