# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Counts the rings of some molecules in three ways.

A minimum cycle basis, the chemist's SSSR, has just enough rings to add up to all
others. Of cubane's six equal faces it must leave one out, and any will do.

The relevant cycles are the rings of all such bases, so they need no choice.

RDKit's symmetrised rings aim at the same. Its legacy method adds some rings to
one basis, and may find fewer.
"""

from rdkit import Chem

import boost_girth as bg

MOLECULES = {
    "naphthalene": "c1ccc2ccccc2c1",
    "cubane": "C12C3C4C1C5C2C3C45",
    "paracyclophane": "C1c2ccc(cc2)Cc2ccc(cc2)Cc2ccc(cc2)Cc2ccc1cc2",
}

for name, smiles in MOLECULES.items():
    molecule = Chem.MolFromSmiles(smiles)
    basis = bg.minimum_cycle_basis(molecule)
    relevant = list(bg.relevant_cycles(molecule))
    symmetrised = Chem.GetSymmSSSR(molecule)
    legacy = Chem.GetSymmSSSR(molecule, algorithm=Chem.SymmetrizeSSSRAlgorithm.LEGACY)
    print(
        f"{name}: {len(basis)} in a basis, {len(relevant)} relevant,"
        f" {len(symmetrised)} symmetrised ({len(legacy)} by the legacy method)"
    )
