// Copyright 2026 The Boost Girth authors.
// Distributed under the Boost Software License, Version 1.0. (See accompanying
// file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

#include "job.hpp"

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/variant.h>
#include <nanobind/stl/vector.h>

#include <unistd.h>

namespace nb = nanobind;
using namespace girth_python;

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
void set_weights(request& wanted, const array< T >& weights)
{
    wanted.weights = copy_of(weights);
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

// The waiting cycles, as lists of the caller's nodes.
nb::list take_cycles(job& running, const nb::list& nodes)
{
    const std::vector< std::uint32_t > packed = running.link().take_cycles();
    nb::list cycles;
    for (auto next = packed.begin(); next != packed.end();)
    {
        const Py_ssize_t size = *next++;
        const nb::object cycle = nb::steal(PyList_New(size));
        if (!cycle.is_valid())
            throw nb::python_error();
        for (Py_ssize_t i = 0; i < size; ++i)
            PyList_SetItem(
                cycle.ptr(), i, nb::object(nodes[*next++]).release().ptr());
        cycles.append(cycle);
    }
    return cycles;
}

void bind_request(nb::module_& module)
{
    nb::enum_< method >(module, "Method")
        .value("EXACT", method::exact)
        .value("BOUNDS", method::bounds)
        .value("APPROXIMATE", method::approximate)
        .value("THROUGH", method::through)
        .value("LOCAL", method::local)
        .value("ODD", method::odd)
        .value("MARKED", method::marked)
        .value("COUNT", method::count)
        .value("COUNT_PER_VERTEX", method::count_per_vertex)
        .value("COUNT_THROUGH", method::count_through)
        .value("LIST", method::list)
        .value("LIST_THROUGH", method::list_through);

    nb::class_< request >(module, "Request")
        .def(nb::init<>())
        .def("set_graph",
            [](request& wanted, std::uint32_t vertex_count,
                const array< std::uint32_t >& tails,
                const array< std::uint32_t >& heads)
            {
                wanted.vertex_count = vertex_count;
                wanted.tails = copy_of(tails);
                wanted.heads = copy_of(heads);
            })
        .def("set_whole_weights", set_weights< std::uint64_t >)
        .def("set_float_weights", set_weights< double >)
        .def("set_wide_weights",
            [](request& wanted, std::vector< std::string > weights)
            { wanted.weights = std::move(weights); })
        .def("set_marks",
            [](request& wanted, const array< std::uint64_t >& marks)
            { wanted.marks = copy_of(marks); })
        .def_rw("method", &request::how)
        .def_rw("below", &request::below)
        .def_rw("through", &request::through)
        .def_rw("through_edge", &request::through_edge)
        .def_rw("k", &request::k)
        .def_rw("seed", &request::seed)
        .def_rw("prune", &request::prune)
        .def_rw("multigraph", &request::multigraph)
        .def_rw("ignore_direction", &request::ignore_direction)
        .def_rw("threads", &request::threads)
        .def_rw("seconds", &request::seconds);
}

void bind_job(nb::module_& module)
{
    nb::class_< answer >(module, "Answer")
        .def_ro("vertices", &answer::vertices)
        .def_ro("edges", &answer::edges)
        .def_ro("length", &answer::length)
        .def_ro("lower_bound", &answer::lower_bound)
        .def_ro("per_vertex", &answer::per_vertex)
        .def_ro("counts", &answer::counts)
        .def_ro("complete", &answer::complete);

    using without_gil = nb::call_guard< gil_release >;
    nb::class_< job >(module, "Job")
        .def(
            "__init__",
            [](job* self, request& wanted)
            { new (self) job(std::move(wanted)); },
            without_gil())
        .def(
            "wait",
            [](job& running, double seconds)
            { return running.link().wait(channel::seconds(seconds)); },
            without_gil())
        .def("close", &job::close, without_gil())
        .def("stop", [](job& running) { running.link().stop(); })
        .def("progress",
            [](job& running) { return running.link().latest_progress(); })
        .def("take_cycles", take_cycles)
        .def("result", &job::result, nb::rv_policy::reference_internal);
}

} // namespace

NB_MODULE(_core, module)
{
    // A daemon thread may still hold a search when the interpreter ends.
    nb::set_leak_warnings(false);
    bind_request(module);
    bind_job(module);
}
