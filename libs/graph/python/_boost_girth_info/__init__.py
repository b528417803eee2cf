# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Every `import networkx` loads this, so it stands apart and imports nothing."""


def describe_backend() -> dict[str, object]:
    return {
        "backend_name": "boost_girth",
        "project": "boost-girth",
        "package": "boost_girth",
        "short_summary": "Shortest and short cycles, in parallel C++.",
        "functions": {
            "chordless_cycles": {},
            "girth": {},
            "minimum_cycle_basis": {},
            "simple_cycles": {"additional_docs": "Needs a whole `length_bound`."},
        },
    }
