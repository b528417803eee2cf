# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""RDKit's molecules."""

import math

import pytest
from rdkit import Chem
from reference import refuses

import boost_girth as bg


@pytest.mark.parametrize(
    "smiles",
    ["", "C", "CC", "[H][H]", "[2H]C1CC1", "c1ccc2[nH]ccc2c1", "C1CN->[Cu]<-N1"],
)
def test_rings_are_those_of_rdkit(smiles):
    molecule = Chem.MolFromSmiles(smiles)
    for each in (molecule, Chem.AddHs(molecule)):
        rings = each.GetRingInfo()
        assert bg.local_girths(each) == {
            atom: rings.MinAtomRingSize(atom) or math.inf
            for atom in range(each.GetNumAtoms())
        }


@pytest.mark.parametrize("kind", Chem.BondType.values.values(), ids=str)
def test_each_kind_of_bond(kind):
    molecule = Chem.RWMol(Chem.MolFromSmiles("CCCC"))
    molecule.AddBond(0, 3, kind)
    is_left_out = kind.name.startswith("DATIVE") or kind.name in ("HYDROGEN", "ZERO")
    assert bg.count_short_cycles(molecule) == ({} if is_left_out else {4: 1})


def test_edges_are_bond_indices():
    molecule = Chem.MolFromSmiles("[Cu]<-N1C2CCCC2C=C1")
    for bond in molecule.GetBonds():
        found = bg.shortest_cycle_through(molecule, edge=max(bond.GetIdx(), 1))
        assert found.edges[0] == max(bond.GetIdx(), 1)
        assert set(found.edges) in map(set, molecule.GetRingInfo().BondRings())
        bond.SetIntProp("place", bond.GetIdx())
    lightest = min(map(sum, molecule.GetRingInfo().BondRings()))
    for weight in ("place", range(molecule.GetNumBonds()), lambda bond: bond.GetIdx()):
        assert bg.exact_girth(molecule, weight).length == lightest
    with refuses(ValueError, "no bond has the property 'order'"):
        bg.exact_girth(molecule, "order")


def test_a_molecule_past_the_usual_limit_of_matches():
    assert bg.exact_girth(Chem.MolFromSmiles(f"C1{'C' * 1500}C1")).length == 1502
