# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""The keywords that all searches share."""

from __future__ import annotations

import functools
import inspect
import math
from collections.abc import Callable, Hashable
from decimal import Decimal
from numbers import Integral, Real
from typing import Any, ParamSpec, TypedDict, TypeVar

import numpy as np

from ._edge_values import EdgeValues
from ._graphs.table import show, suggest

Arguments = ParamSpec("Arguments")
Returned = TypeVar("Returned")


class Options(TypedDict, total=False):
    below: float | None
    multigraph: bool
    directed: bool | None
    ignore_direction: bool
    source: Hashable
    target: Hashable
    split_errors: bool
    negative_weights: bool
    symmetry: Any
    threads: int | None
    time_limit: float | None
    stop_when: Callable[[], object] | None
    progress: bool
    seed: int
    prune: bool


class KindOptions(Options, total=False):
    """What counts and lists of short cycles take besides."""

    chordless: bool
    odd: bool
    marks: EdgeValues


_KINDS: KindOptions = {"chordless": False, "odd": False, "marks": None}
DEFAULTS: Options = {
    "below": None,
    "multigraph": False,
    "directed": None,
    "ignore_direction": False,
    "source": None,
    "target": None,
    "split_errors": False,
    "negative_weights": False,
    "symmetry": None,
    "threads": None,
    "time_limit": None,
    "stop_when": None,
    "progress": False,
    "seed": 0,
    "prune": True,
}
_CHECKED_ON_USE = ("source", "target", "symmetry", "marks")

_DOCUMENTATION = """
Parameters
----------
graph
    A NetworkX, igraph or rustworkx graph; an RDKit molecule; a Stim model or
    circuit; a square matrix, sparse or labelled; a `tanner_graph`; a dict of lists
    or of dicts; a DataFrame of edges; or an array or list of rows (u, v) or
    (u, v, data).
weight
    An attribute's name; an array in the order of the graph's edges; a function
    of (u, v, data), (u, v) or (data); or True for a matrix's entries or a third
    column. Without it, edges are counted. An infinite weight hides its edge.
below
    Look only for cycles shorter than this.
multigraph
    Let loops and parallel edges be cycles. Otherwise loops are ignored, and the
    lightest of parallel edges stands for all.
directed
    Whether rows or entries are arcs. By default those of a list, table or dict
    are not, and a matrix is directed unless it is symmetric.
ignore_direction
    Read a directed graph as undirected: an arc and its reverse are one edge.
source, target
    The columns of a table that hold the ends, if their names do not tell.
split_errors
    In a Stim model, take each part between ^ for an error.
negative_weights
    Allow them, in a directed graph. If a cycle is negative, a search for the girth
    returns such a cycle, and any other raises a ValueError that names one.
symmetry
    A dict, list or function that gives each node's image under an automorphism,
    which saves time. It is checked. True looks for the blocks of a quasi-cyclic
    code, as is done for a `tanner_graph` unless this is False.
threads
    The most threads to use. The default is all; the answer is the same.
time_limit
    Seconds after which the search stops. Reading the graph is not counted.
stop_when
    A function, polled on the calling thread, that returns true to stop.
progress
    Show a bar, on standard error or in the notebook.
seed, prune
    The seed of the approximation's sampling, and False to run it without any
    shortcut.
"""
_KIND_DOCUMENTATION = """\
chordless
    Take only cycles with no other edge between their nodes.
odd, marks
    Take only the cycles that `shortest_odd_cycle` looks for.
"""


def takes_options(
    function: Callable[Arguments, Returned],
) -> Callable[Arguments, Returned]:
    """Spells `**options` out for help(), and refuses a keyword that is unknown."""
    signature = inspect.signature(function)
    *parameters, options = signature.parameters.values()
    has_kinds = KindOptions.__name__ in options.annotation
    parameters += [
        inspect.Parameter(name, inspect.Parameter.KEYWORD_ONLY, default=default)
        for name, default in {**(_KINDS if has_kinds else {}), **DEFAULTS}.items()
    ]
    known = {parameter.name for parameter in parameters}

    @functools.wraps(function)
    def checked(*args: Arguments.args, **keywords: Arguments.kwargs) -> Returned:
        for name in keywords.keys() - known:
            advice = suggest(name, known)
            if name in _KINDS:
                advice = "; counts and lists of short cycles have it"
            raise TypeError(f"{function.__name__}() has no option {show(name)}{advice}")
        return function(*args, **keywords)

    checked.__doc__ = f"{inspect.getdoc(function)}\n{_DOCUMENTATION}"
    checked.__doc__ += _KIND_DOCUMENTATION if has_kinds else ""
    vars(checked)["__signature__"] = signature.replace(parameters=parameters)
    return checked


def whole_number(name: str, value: Any, least: int) -> int:
    if not isinstance(value, Integral) or isinstance(value, bool):
        raise TypeError(f"{name} must be a whole number, not {show(value)}")
    if int(value) < least:
        raise ValueError(f"{name} must be at least {least}, but is {show(value)}")
    return int(value)


def _check_real(name: str, value: Any) -> None:
    if not isinstance(value, Real | Decimal) or isinstance(value, bool):
        raise TypeError(f"{name} must be a number, not {show(value)}")
    if not isinstance(value, Integral) and math.isnan(value):
        raise ValueError(f"{name} is NaN")


def complete(given: Options) -> KindOptions:
    """The options with their defaults, checked."""
    options: Any = {**DEFAULTS, **_KINDS, **given}
    for name, value in given.items():
        options[name] = value.item() if isinstance(value, np.generic) else value
        if value is None and DEFAULTS.get(name, _KINDS.get(name)) is None:
            continue
        if name in ("below", "time_limit"):
            _check_real(name, value)
        elif name == "threads":
            whole_number(name, value, 1)
        elif name == "seed":
            if whole_number(name, value, 0) >= 2**64:
                raise ValueError(f"seed must be below 2**64, but is {show(value)}")
        elif name == "stop_when":
            if not callable(value):
                raise TypeError(f"stop_when must be a function, not {show(value)}")
        elif name not in _CHECKED_ON_USE and options[name] not in (False, True):
            raise TypeError(f"{name} must be True or False, not {show(value)}")
    if (options["time_limit"] or 0) < 0:
        raise ValueError(f"time_limit is negative: {options['time_limit']}")
    checked: KindOptions = options
    return checked
