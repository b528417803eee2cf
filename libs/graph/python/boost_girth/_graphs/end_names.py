# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""What the names of columns say. The words are those of the girth command."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

# In order of trust, and whether they name the ends wherever they stand.
# OSMnx has "u" and "v" beside a "from" and a "to".
ROLE_PAIRS = [
    ("u", "v", False),
    ("from", "to", True),
    ("source src", "target tgt trg dst dest destination sink", True),
    (
        "from source src origin orig start begin init",
        "to target dst dest destination end term",
        True,
    ),
    ("tail", "head", True),
    ("parent", "child", True),
    ("subject subj", "object obj", True),
    ("von", "nach", True),
    ("f s", "t", False),
    ("a", "b", False),
    ("i", "j", False),
    ("0", "1", False),
    ("1", "2", False),
]
FILLERS = "id index no number node vertex bus junction"
NOT_VERTICES = "date time year x y z lat lon lng latitude longitude type port kv"
VERTICES = "node vertex bus junction station"
TWINS = ["0 1", "1 2", "a b", "i j", "u v"]
SIDES = [
    ("row check cn stabilizer", "col column variable var vn bit qubit"),
    ("user", "item movie"),
]


class NamedEnds(NamedTuple):
    columns: tuple[int, int]
    # "from" and "to" mean nothing else, but "a" and "b" may label a matrix.
    is_sure: bool


def words_of(name: object) -> list[str]:
    """The words in lower case: "FromNode_1" gives "from", "node" and "1"."""
    apart = re.sub("(?<=[a-z])(?=[A-Z])", " ", str(name))
    return re.findall(r"\d+|[^\W\d_]+", apart.lower())


@lru_cache
def _role_of(name: str) -> str:
    """Gives "from" for "FromNodeId", "from_bus" and "FROMNODE"."""
    role = "".join(words_of(name))
    for filler in FILLERS.split():
        if role.endswith(filler) and role != filler:
            role = role.removesuffix(filler)
        elif role != filler and not (filler == "no" and role.startswith("node")):
            role = role.removeprefix(filler)
    return role


def _first_word_of(name: object) -> str:
    """Gives "from" for "from_airport", but nothing for "start_date"."""
    words = words_of(name)
    return words[0] if words and set(words).isdisjoint(NOT_VERTICES.split()) else ""


def _find_role(roles: list[str], wanted: str) -> int | None:
    return next((roles.index(word) for word in wanted.split() if word in roles), None)


def find_named_ends(names: Sequence[object]) -> NamedEnds | None:
    return _find_named_ends(tuple(map(str, names)))


@lru_cache(maxsize=16)  # It takes longer than the search of a small graph.
def _find_named_ends(names: tuple[str, ...]) -> NamedEnds | None:
    for role in (_role_of, _first_word_of):
        roles = list(map(role, names))
        for sources, targets, stands_anywhere in ROLE_PAIRS:
            source, target = _find_role(roles, sources), _find_role(roles, targets)
            if source is None or target is None:
                continue
            is_sure = stands_anywhere or sources == "u"
            # Far to the right, "a" and "b" are more likely coefficients.
            are_in_place = source == target + 1 or (
                target == source + 1 and (is_sure or source < 2)
            )
            if stands_anywhere or (role is _role_of and are_in_place):
                return NamedEnds((source, target), is_sure)
    return None


def are_twin_names(first: object, second: object) -> bool:
    """As "city1" and "city2" are, or "gene_a_id" and "gene_b_id"."""
    ones, others = words_of(first), words_of(second)
    if len(ones) < 2 or len(ones) != len(others) or not _first_word_of(first):
        return False
    unlike = [f"{a} {b}" for a, b in zip(ones, others, strict=True) if a != b]
    return len(unlike) == 1 and unlike[0] in TWINS


def are_two_sides(first: object, second: object) -> bool:
    """As "check" and "variable" are, whose 1 is not one node."""
    roles = {_role_of(str(first)), _role_of(str(second))}
    return any(all(roles & set(side.split()) for side in pair) for pair in SIDES)


def names_a_vertex(name: object) -> bool:
    return not set(words_of(name)).isdisjoint(VERTICES.split())
