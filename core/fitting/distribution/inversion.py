"""Solving p + u(p) = q for p. Each point is iterated on its own, whatever its batch."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...arrays import Array, lengths
from ...errors import NoSolutionError
from ...i18n import tr

Field = Callable[[Array], Array]

_TOLERANCE = 1e-7
_NEWTON_STEPS = 40
_HALVINGS = 12
_RESTARTS = 8


def jacobians(field: Field, points: Array, values: Array, steps: Array) -> tuple[Array, Array]:
    """The derivatives (m, 2) of p + u(p) by east and by north, where u is ``values``."""
    columns = []
    for axis in (0, 1):
        moved = points.copy()
        moved[:, axis] += steps
        column = (field(moved) - values) / (moved - points)[:, axis, None]
        column[:, axis] += 1
        columns.append(column)
    return columns[0], columns[1]


def cross(first: Array, second: Array) -> Array:
    """Positive where ``second`` points to the left of ``first``; along the last axis."""
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


class Inverter:
    """Fixed-point iteration, then damped Newton steps where u is steep, then other starts."""

    def __init__(self, field: Field, nodes: Array) -> None:
        self._field = field
        images = nodes + field(nodes)
        keys = images[:, 0] + 1j * images[:, 1]
        order = np.argsort(keys)
        self._keys, self._nodes, self._images = keys[order], nodes[order], images[order]

    def __call__(self, targets: Array) -> Array:
        found, gaps = self._substitute(targets)
        rows = np.flatnonzero(~(gaps <= _aim(targets)))
        if len(rows):
            found[rows], gaps[rows] = self._newton(targets[rows], found[rows])
        for row in np.flatnonzero(~(gaps <= _TOLERANCE)):
            found[row] = self._search(targets[row], found[row])
        return found

    def _starts(self, targets: Array) -> Array:
        """The targets themselves, but a pass point goes back to its own node, even in a fold."""
        starts = targets.copy()
        after = np.searchsorted(self._keys, targets[:, 0] + 1j * targets[:, 1])
        for near in (np.maximum(after - 1, 0), np.minimum(after, len(self._keys) - 1)):
            rows = np.flatnonzero(np.abs(self._images[:, 0][near] - targets[:, 0]) < 1e-6)
            rows = rows[lengths(self._images[near[rows]] - targets[rows]) < 1e-6]
            starts[rows] = self._nodes[near[rows]]
        return starts

    def _substitute(self, targets: Array) -> tuple[Array, Array]:
        """Repeats p = q - u(p) for as long as that gains quickly. Returns p and what it misses."""
        found, gaps = self._starts(targets), np.full(len(targets), np.inf)
        rows, trial, aim = np.arange(len(targets)), found.copy(), _aim(targets)
        while len(rows):
            misses = (trial - targets) + self._field(trial)
            new = np.sqrt(misses[:, 0] ** 2 + misses[:, 1] ** 2)
            go_on = (new > aim) & (new < 0.3 * gaps[rows])
            gaps[rows] = new
            if not go_on.all():
                found[rows] = trial
                rows, trial, targets, misses, aim = (
                    values[go_on] for values in (rows, trial, targets, misses, aim)
                )
            trial = trial - misses
        return found, gaps

    def _newton(self, targets: Array, starts: Array) -> tuple[Array, Array]:
        found, values, aim = starts.copy(), self._field(starts), _aim(targets)
        gaps = lengths((found - targets) + values)
        rows = np.arange(len(targets))
        for _ in range(_NEWTON_STEPS):
            rows = rows[gaps[rows] > aim[rows]]
            if not len(rows):
                break
            misses = (found[rows] - targets[rows]) + values[rows]
            # The difference shrinks with the miss, so that it does not reach across a cusp.
            differences = np.maximum(1e-3 * gaps[rows], np.maximum(8 * aim[rows], 1e-6))
            east, north = jacobians(self._field, found[rows], values[rows], differences)
            steps = np.column_stack([cross(misses, north), cross(east, misses)])
            steps /= cross(east, north)[:, None]
            waiting = rows
            for _ in range(_HALVINGS):
                trial = found[waiting] - steps
                trial_values = self._field(trial)
                new = lengths((trial - targets[waiting]) + trial_values)
                better = new < gaps[waiting]
                moved = waiting[better]
                found[moved], values[moved] = trial[better], trial_values[better]
                gaps[moved] = new[better]
                waiting, steps = waiting[~better], steps[~better] / 2
                if not len(waiting):
                    break
            rows = np.setdiff1d(rows, waiting, assume_unique=True)
        return found, gaps

    def _search(self, target: Array, best: Array) -> Array:
        """Starts afresh on spirals around the best position so far and from the nearest nodes."""
        nodes = self._nodes[np.argsort(lengths(self._images - target))[:4]]
        correction = self._field(best[None])[0]
        gap = float(lengths(best - target + correction))
        reach = gap + float(lengths(correction))
        for attempt in range(_RESTARTS):
            count = 16 * (attempt + 1)
            turns = 2.4 * np.arange(count) + attempt
            spiral = np.column_stack([np.sin(turns), np.cos(turns)])
            wide = spiral * np.linspace(0, reach * (1 + attempt), count)[:, None]
            close = spiral * np.geomspace(gap / 10, max(reach, 100 * gap), count)[:, None]
            starts = np.vstack([best, nodes, best + close, target + wide])
            found, gaps = self._newton(np.tile(target, (len(starts), 1)), starts)
            if len(solutions := found[gaps <= _TOLERANCE]):
                return solutions[lengths(solutions - target).argmin()]
            if not np.isfinite(gaps[0]):
                break
            best, gap = found[np.nanargmin(gaps)], float(np.nanmin(gaps))
        raise NoSolutionError(
            tr(
                "The residual distribution cannot be inverted at east {east:.3f}, north "
                "{north:.3f}. Check the pass points nearby, or choose another distribution."
            ).format(east=target[0], north=target[1])
        )


def _aim(targets: Array) -> Array:
    """The miss at which to stop: well within the tolerance, but above the rounding."""
    largest = np.maximum(np.abs(targets[:, 0]), np.abs(targets[:, 1]))
    return np.clip(largest * 2.3e-16, 2e-9, _TOLERANCE)
