# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Stopping, signals, threads, processes and progress.

The searches here would run for minutes or for ever, so a fault shows as a hang,
which `faulthandler_timeout` ends.
"""

import itertools
import math
import os
import pty
import signal
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from jupyter_client.manager import run_kernel
from reference import clique, slow_graph

import boost_girth as bg

PRELUDE = """
import math, os, threading, time
import boost_girth as bg
from reference import clique, slow_graph
"""


def start(program, **streams):
    return subprocess.Popen(
        [sys.executable, "-c", PRELUDE + program], cwd=Path(__file__).parent, **streams
    )


@pytest.mark.parametrize(
    "search",
    [
        "bg.local_girths(slow_graph(), directed=True, stop_when=announce)",
        "bg.count_short_cycles(clique(40), below=math.inf, stop_when=announce)",
        "sum(1 for _ in bg.short_cycles(clique(40), below=99, stop_when=announce))",
    ],
)
def test_ctrl_c_raises_keyboard_interrupt(search):
    program = f"""
import signal
signal.signal(signal.SIGINT, signal.default_int_handler)
polls = []
def announce():
    polls.append(None)
    if len(polls) == 3:
        print("searching", flush=True)
try:
    {search}
except KeyboardInterrupt:
    print("interrupted", bg.exact_girth(clique(40)).length)
"""
    with start(program, stdout=subprocess.PIPE, text=True) as child:
        assert child.stdout.readline() == "searching\n"
        child.send_signal(signal.SIGINT)
        assert child.stdout.read() == "interrupted 3\n"
    assert child.returncode == 0


def test_other_threads_run_during_a_search():
    searching, seen = threading.Event(), threading.Event()
    polls = itertools.count()

    def stop_when():
        if next(polls) == 2:
            searching.set()
        return seen.is_set()

    other = threading.Thread(target=lambda: searching.wait() and seen.set())
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)  # Only a release of the GIL now lets the other run.
    try:
        other.start()
        with pytest.raises(bg.SearchStopped):
            bg.count_short_cycles(clique(40), below=math.inf, stop_when=stop_when)
    finally:
        sys.setswitchinterval(interval)
    other.join()


def test_a_stopped_search_keeps_a_true_bound():
    for stop in ({"time_limit": 0}, {"stop_when": lambda: True}):
        found = bg.exact_girth(slow_graph(), directed=True, **stop)
        assert not found.exact
        assert found.lower_bound <= 460 <= found.length


def test_a_stopped_search_never_passes_for_complete():
    with pytest.raises(bg.SearchStopped) as stopped:
        bg.local_girths(slow_graph(), directed=True, time_limit=0.1)
    assert set(stopped.value.partial.values()) <= {460}
    for per_vertex in (False, True):
        with pytest.raises(bg.SearchStopped):
            bg.count_short_cycles(
                clique(40), below=99, per_vertex=per_vertex, time_limit=0.05
            )
    with pytest.raises(bg.SearchStopped):
        sum(1 for _ in bg.short_cycles(clique(40), below=99, time_limit=0.05))


def test_an_exception_from_stop_when_ends_the_search():
    polls = iter([1, 1, 0])
    with pytest.raises(ZeroDivisionError):
        bg.count_short_cycles(clique(40), below=99, stop_when=lambda: 0 / next(polls))


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
@pytest.mark.parametrize("place", [None, 0])
def test_short_cycles_is_lazy_and_ends_when_dropped(place):
    def threads():
        return set(os.listdir("/proc/self/task"))

    before = threads()
    if place is None:
        cycles = bg.short_cycles(clique(40), below=math.inf, threads=1)
    else:
        cycles = bg.short_cycles_through(clique(40), place, below=math.inf, threads=1)
    assert threads() <= before
    assert len(set(map(tuple, itertools.islice(cycles, 5000)))) == 5000
    (searcher,) = threads() - before
    del cycles
    while searcher in threads():  # It is joined, but may be listed a moment longer.
        os.sched_yield()


def test_a_waiting_iterator_does_not_hold_up_other_searches():
    first, second = (bg.short_cycles(clique(40), below=math.inf) for _ in range(2))
    for one, other in itertools.islice(zip(first, second, strict=True), 5000):
        assert one == other
    assert bg.count_short_cycles(clique(40)) == {3: math.comb(40, 3)}


def test_the_graph_may_change_under_an_iterator():
    edges = clique(5)
    cycles = bg.short_cycles(edges)
    edges.clear()
    assert len(list(cycles)) == 10


@pytest.mark.parametrize(
    "program",
    [
        "cycles = bg.short_cycles(clique(40), below=math.inf); next(cycles)",
        """
class SlowToDie:
    def __del__(self, sleep=time.sleep):
        sleep(0.2)
os.slow = SlowToDie()
arguments = {"graph": clique(40), "below": math.inf}
threading.Thread(target=bg.count_short_cycles, kwargs=arguments, daemon=True).start()
time.sleep(0.1)
""",
        """
cycles = bg.short_cycles(clique(40), below=math.inf); next(cycles)
expected = bg.count_short_cycles(clique(30), below=6)
if os.fork() == 0:
    del cycles
    assert bg.count_short_cycles(clique(30), below=6) == expected
else:
    assert os.wait()[1] == 0
""",
    ],
    ids=["iterator", "daemon", "fork"],
)
def test_a_process_ends_cleanly_beside_a_search(program):
    with start(program, stderr=subprocess.PIPE, text=True) as child:
        errors = child.stderr.read()
    assert child.returncode == 0, errors


def test_progress_is_silent_unless_asked_for(capsys):
    bg.exact_girth(clique(5))
    assert capsys.readouterr() == ("", "")
    bg.exact_girth(clique(5), progress=True)
    out, err = capsys.readouterr()
    assert (out, "100% done" in err) == ("", True)


def test_progress_in_a_terminal():
    screen, terminal = pty.openpty()
    program = "bg.local_girths(slow_graph(), directed=True, progress=True)"
    with start(program, stderr=terminal) as child:
        os.close(terminal)
        shown = b""
        try:
            while shown.count(b"% local girths") < 2:
                shown += os.read(screen, 1000)
        finally:
            child.kill()
            os.close(screen)
    assert shown.startswith(b"\r[....")
    assert b"\n" not in shown


@pytest.mark.filterwarnings("ignore::DeprecationWarning", "ignore::ResourceWarning")
def test_progress_in_a_notebook():
    messages = []
    with run_kernel() as kernel:
        kernel.execute_interactive(
            "import boost_girth as bg; bg.exact_girth([(0, 1)], progress=True);",
            output_hook=messages.append,
        )
    shown = [m for m in messages if m["msg_type"] not in ("status", "execute_input")]
    assert [m["msg_type"] for m in shown] == ["display_data", "update_display_data"]
    assert '<progress value="1.000">' in shown[-1]["content"]["data"]["text/html"]
