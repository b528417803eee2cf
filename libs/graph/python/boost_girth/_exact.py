# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Scales Decimal and Fraction weights to whole numbers, and lengths back."""

from __future__ import annotations

import math
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from ._graphs.table import Array

# Each scaled weight is as long as the common denominator.
MOST_DIGITS = 2000
_TOO_LARGE = 10**MOST_DIGITS


class Scale(NamedTuple):
    """The library adds multiples of 1 / denominator."""

    denominator: int
    is_decimal: bool

    def to_whole(self, limit: Any, longest: int) -> float:
        """The least scaled length that is not below the limit."""
        if limit <= 0:
            return 0
        if limit > Fraction(longest, self.denominator):
            return math.inf
        if isinstance(limit, float):  # Whoever writes 0.1 means one tenth.
            limit = Decimal(repr(limit))
        least = Fraction(1, self.denominator)
        return math.ceil(Fraction(max(limit, least)) * self.denominator)

    def from_whole(self, length: int) -> Any:
        if not self.is_decimal:
            return Fraction(length, self.denominator)
        # The quotient has fewer digits than these have bits, so nothing is rounded.
        digits = length.bit_length() + self.denominator.bit_length()
        exact = Context(digits, Emin=MIN_EMIN, Emax=MAX_EMAX, traps=[], clamp=0)
        return exact.divide(length, self.denominator)


def _refuse_size() -> None:
    raise ValueError(
        f"to be added exactly, the weights would need over {MOST_DIGITS} digits"
        " each: round them, or pass them as floats"
    )


def scale_to_whole(weights: Array) -> tuple[Array, Scale | None]:
    """Weights of any other kind are left as they are, and so is infinity."""
    types = set(map(type, weights)) if weights.dtype == object else set()
    if types.isdisjoint((Decimal, Fraction)):
        return weights, None
    is_finite = weights != math.inf
    finite = weights[is_finite].tolist()
    if any(
        type(x) is Decimal and x and abs(x.adjusted()) > MOST_DIGITS for x in finite
    ):
        _refuse_size()
    ratios = [weight.as_integer_ratio() for weight in finite]
    common = 1
    for denominator in {denominator for _, denominator in ratios}:
        common = math.lcm(common, denominator)
        if common > _TOO_LARGE:
            _refuse_size()
    whole = weights.copy()
    whole[is_finite] = np.array([n * (common // d) for n, d in ratios], object)
    return whole, Scale(common, is_decimal=Fraction not in types)
