"""Sums of a radial function over the nodes: the inner loop of all methods but the triangles."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...arrays import Array

#: Turns squared distances into function values in place. The second array is scratch space.
Kernel = Callable[[Array, Array], None]

_POINTS = 4096
_NODES = 8
_LANES = 16


def squared_distances(points: Array, nodes: Array) -> Array:
    """(m, n) from ``points`` (m, 2) and ``nodes`` (n, 2)."""
    east = np.subtract.outer(points[:, 0], nodes[:, 0])
    north = np.subtract.outer(points[:, 1], nodes[:, 1])
    east *= east
    north *= north
    east += north
    return east


def kernel_sums(kernel: Kernel, points: Array, nodes: Array, factors: Array) -> Array:
    """(k, m): for each of ``points`` (m, 2), the sum of kernel * ``factors`` (n, k) over the nodes."""
    result = np.zeros((factors.shape[1], len(points)))
    for start in range(0, len(points), _POINTS):
        block = points[start : start + _POINTS]
        padded = np.resize(block, (-(-len(block) // _LANES) * _LANES, 2))
        sums = np.zeros((factors.shape[1], len(padded)))
        for first in range(0, len(nodes), _NODES):
            values = squared_distances(nodes[first : first + _NODES], padded)
            kernel(values, np.empty_like(values))
            sums += np.einsum("nk,nm->km", factors[first : first + _NODES], values)
        result[:, start : start + _POINTS] = sums[:, : len(block)]
    return result
