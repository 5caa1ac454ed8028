"""Distance weights: u = sum(p * v) / sum(p) with p = 1/s, 1/s^1.5 or 1/s² (Shepard's method)."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...arrays import Array, as_points, frozen, lengths
from ...errors import NoSolutionError
from .correction import Correction
from .method import Distribution
from .sums import Kernel, kernel_sums


def _power_1(values: Array, scratch: Array) -> None:
    np.sqrt(values, out=values)
    np.divide(1.0, values, out=values)


def _power_1_5(values: Array, scratch: Array) -> None:
    np.sqrt(values, out=values)
    np.sqrt(values, out=scratch)
    np.divide(1.0, np.multiply(values, scratch, out=values), out=values)


def _power_2(values: Array, scratch: Array) -> None:
    np.divide(1.0, values, out=values)


WEIGHTS: dict[Distribution, Kernel] = {
    Distribution.INVERSE_DISTANCE: _power_1,
    Distribution.INVERSE_DISTANCE_1_5: _power_1_5,
    Distribution.INVERSE_DISTANCE_2: _power_2,
}


class DistanceWeights(Correction):
    def __init__(self, method: Distribution, nodes: Array, residuals: Array) -> None:
        self.method = method
        self.nodes = frozen(nodes)
        self.residuals = frozen(residuals)
        self._factors = np.column_stack([residuals, np.ones(len(nodes))])

    def __call__(self, points: Array) -> Array:
        points = as_points(points)
        with np.errstate(all="ignore"):
            sums = kernel_sums(WEIGHTS[self.method], points, self.nodes, self._factors)
            result = (sums[:2] / sums[2]).T
        for row in np.flatnonzero(np.isinf(sums[2])):
            result[row] = self.residuals[lengths(self.nodes - points[row]).argmin()]
        return result

    def remove(self, points: Array) -> Array:
        points = as_points(points)
        found = points
        for _ in range(200):
            previous, found = found, points - self(found)
            if not (lengths(found - previous) > 2e-8).any():
                return found
        raise NoSolutionError

    def state(self) -> dict[str, Any]:
        return {"nodes": self.nodes.tolist(), "residuals": self.residuals.tolist()}
