# Copyright 2026 The Boost Girth authors.
# Distributed under the Boost Software License, Version 1.0. (See accompanying
# file LICENSE_1_0.txt or copy at https://www.boost.org/LICENSE_1_0.txt)

"""Reads the automorphism that the caller claims. The library checks it."""

from __future__ import annotations

from typing import Any

from ._graphs.table import EdgeTable, show


def read_images(table: EdgeTable, symmetry: Any) -> list[int]:
    """For each node, the number of its image."""
    image_of = getattr(symmetry, "__getitem__", symmetry)
    if isinstance(symmetry, str) or not callable(image_of):
        raise TypeError(
            "symmetry must be a dict, a list or a function that gives each node's"
            f" image, not {show(symmetry)}"
        )
    numbers = {node: number for number, node in enumerate(table.nodes)}
    images = []
    for node in numbers:
        try:
            image = image_of(node)
        except (LookupError, TypeError) as error:
            raise ValueError(f"symmetry gives no image of {show(node)}") from error
        if image not in numbers:
            raise ValueError(
                f"symmetry takes {show(node)} to {show(image)}, which is no node"
            )
        images.append(numbers[image])
    return images
