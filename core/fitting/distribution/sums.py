"""Sums of a radial function over the nodes: the inner loop of all methods but the triangles.

Neighbouring parcels share vertices, so a point's sum must not depend on the batch it comes in.
Every sum therefore runs through the nodes in order, by elementwise operations. A matrix product
would not do: BLAS changes its order of additions with the shape.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...arrays import Array

#: Turns squared distances into function values in place. The second array is scratch space.
Kernel = Callable[[Array, Array], None]

#: Below this many points, numpy's overhead for a call outweighs the work on one node.
_FEW_POINTS = 1000
_TILE = 16384


def kernel_matrix(kernel: Kernel, points: Array, nodes: Array) -> Array:
    """(m, n): the kernel between ``points`` (m, 2) and ``nodes`` (n, 2)."""
    values = points[:, :1] - np.ascontiguousarray(nodes[:, 0])
    north = points[:, 1:] - np.ascontiguousarray(nodes[:, 1])
    np.square(values, out=values)
    values += np.square(north, out=north)
    kernel(values, north)
    return values


def kernel_sums(
    kernel: Kernel, points: Array, nodes: Array, factors: Array, with_total: bool = False
) -> Array:
    """(2, m): for each of ``points`` (m, 2), the sum of kernel * ``factors`` (n, 2) over the nodes.

    ``with_total`` adds a third row, the sum of the kernel alone.
    """
    sums = np.zeros((3 if with_total else 2, len(points)))
    add = _add_by_tiles if len(points) < _FEW_POINTS else _add_by_nodes
    add(sums, kernel, points, nodes, factors)
    return sums


def _add_by_nodes(sums: Array, kernel: Kernel, points: Array, nodes: Array, factors: Array) -> None:
    east, north = np.ascontiguousarray(points.T)
    values, scratch = np.empty((2, len(points)))
    east_sum, north_sum, *totals = sums
    for (node_east, node_north), (east_factor, north_factor) in zip(nodes, factors):
        np.square(np.subtract(east, node_east, values), values)
        values += np.square(np.subtract(north, node_north, scratch), scratch)
        kernel(values, scratch)
        for total in totals:
            total += values
        east_sum += np.multiply(values, east_factor, scratch)
        north_sum += np.multiply(values, north_factor, values)


def _add_by_tiles(sums: Array, kernel: Kernel, points: Array, nodes: Array, factors: Array) -> None:
    step = _TILE // max(len(points), 1)
    for first in range(0, len(nodes), step):
        values = kernel_matrix(kernel, nodes[first : first + step], points)[:, None]
        terms = np.empty((len(values) + 1, *sums.shape))
        terms[0] = sums
        np.multiply(values, factors[first : first + step, :, None], out=terms[1:, :2])
        terms[1:, 2:] = values
        # Along an outer axis numpy adds row after row, not pairwise.
        np.add.reduce(terms, axis=0, out=sums)
