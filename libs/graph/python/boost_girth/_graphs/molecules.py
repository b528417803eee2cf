# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Molecules of RDKit: the nodes are atom indices, and the edges bond indices."""

from __future__ import annotations

import sys
from functools import cache, cached_property
from typing import Any

import numpy as np

from .table import Array, Column, EdgeTable, as_column, show, split_pairs

# RDKit's own rings leave these out.
_NOT_IN_RINGS = ("DATIVE", "HYDROGEN", "ZERO")


@cache
def _queries() -> tuple[Any, Any, Any]:
    """The usual bonds, all bonds, and the parameters that find every match."""
    chem = sys.modules["rdkit.Chem"]
    parameters = chem.SubstructMatchParameters()
    parameters.maxMatches = 2**32 - 1
    return chem.MolFromSmarts("*-,:,=,#*"), chem.MolFromSmarts("*~*"), parameters


class MoleculeTable(EdgeTable):
    """One query finds the bonds far sooner than a call for each, but in its own order.

    So a bond's index is looked up only when it is needed.
    """

    def __init__(self, molecule: Any) -> None:
        self._molecule = molecule
        usual, every, parameters = _queries()
        pairs = molecule.GetSubstructMatches(usual, parameters)
        if len(pairs) < molecule.GetNumBonds():
            pairs = [
                pair
                for pair in molecule.GetSubstructMatches(every, parameters)
                if not self._bond(*pair).GetBondType().name.startswith(_NOT_IN_RINGS)
            ]
        self._pairs = pairs
        nodes = range(molecule.GetNumAtoms())
        super().__init__(nodes, *split_pairs(pairs), directed=False)

    def _bond(self, first: int, second: int) -> Any:
        return self._molecule.GetBondBetweenAtoms(first, second)

    @cached_property
    def _indices(self) -> Array:
        return np.array([self.name(edge) for edge in range(len(self))], np.intp)

    def name(self, edge: int) -> Any:
        return self._bond(*self._pairs[edge]).GetIdx()

    def describe(self, edge: int) -> str:
        return f"bond {self.name(edge)} {show(self.ends(edge))}"

    def data(self) -> Column:
        return [self._bond(*pair) for pair in self._pairs]

    def own_values(self) -> Column:
        return self.attribute("weight")

    def attribute(self, name: str) -> Column:
        properties = [bond.GetPropsAsDict(includePrivate=True) for bond in self.data()]
        known = set().union(*properties)
        if properties and name not in known:
            raise ValueError(
                f"no bond has the property {show(name)}; a function of the bond also"
                " serves, such as lambda bond: bond.GetBondTypeAsDouble()"
            )
        return [each.get(name) for each in properties]

    def aligned(self, values: Any, role: str) -> Column:
        column = as_column(values, self._molecule.GetNumBonds(), role)
        return [column[index] for index in self._indices]

    def find_edges(self, edge: object, *, directed: bool) -> list[int]:
        if isinstance(edge, int | np.integer):
            return [int(each) for each in np.flatnonzero(self._indices == edge)]
        return super().find_edges(edge, directed=directed)
