"""The system of equations behind the multiquadric, the thin-plate spline and collocation."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...arrays import Array, lengths
from ...errors import NoSolutionError, name_list
from ...i18n import tr
from .correction import Correction
from .field import ResidualField
from .geometry import nearest_neighbours

#: Time grows with the cube of the number of pass points, and memory with its square.
DENSE_LIMIT = 3000

_LANDING = 5e-7


class DenseSystem:
    """Interpolation by a ``kernel`` matrix (n, n) plus the ``trend`` functions (n, t)."""

    def __init__(self, field: ResidualField, kernel: Array, trend: Array | None = None) -> None:
        self._field = field
        self._count = len(kernel)
        if trend is not None:
            kernel = np.block([[kernel, trend], [trend.T, np.zeros((trend.shape[1],) * 2)]])
        try:
            self._inverse = np.linalg.inv(kernel)
        except np.linalg.LinAlgError as error:
            raise self._unstable() from error

    def solve(self, values: Array) -> Array:
        """(n + t, k): the coefficients of the kernel and the trend for ``values`` (n, k)."""
        return self._inverse[:, : self._count] @ values

    def exact(self, make: Callable[[Array], Correction]) -> Correction:
        """The correction from ``make(coefficients)``, refined until it meets every residual."""
        coefficients = self.solve(self._field.residuals)
        best, least = None, _LANDING
        for _ in range(4):
            correction = make(coefficients)
            misses = self._field.residuals - correction(self._field.nodes)
            if (largest := float(lengths(misses).max())) < least:
                best, least = correction, largest
            if least < 1e-9:
                break
            coefficients = coefficients + self.solve(misses)
        if best is None:
            raise self._unstable()
        return best

    def left_out(self, rows: Array) -> Array:
        """The field's columns at each of these nodes, interpolated without it (Rippa's formula)."""
        columns = self._field.columns
        with np.errstate(divide="ignore", invalid="ignore"):
            return columns[rows] - self.solve(columns)[rows] / self._inverse[rows, rows, None]

    def left_out_at(self, row: int, functions: Array, coefficients: Array) -> Array:
        """The interpolant of ``coefficients`` without node ``row``, where ``functions`` hold."""
        share = functions @ self._inverse[row] / self._inverse[row, row]
        return functions @ coefficients - share * coefficients[row]

    def _unstable(self) -> NoSolutionError:
        neighbours, distances = nearest_neighbours(self._field.nodes)
        row = int(distances.argmin())
        return NoSolutionError(
            tr(
                "This distribution cannot be computed precisely: the pass points lie too close "
                "together or nearly on a line. The closest are {names}. Deactivate one of them, "
                "or choose distance weights."
            ).format(names=name_list(self._field.names[i] for i in (row, neighbours[row])))
        )
