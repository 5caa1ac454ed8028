"""Every place where two curves cross or touch, found without a starting guess.

Two pieces that come close are both graphs over the line that halves their directions. Along that
axis the difference of their curvatures is the derivative of the difference of their sines, whose
sign is that of the slope of the gap between them. So the zeros of each of the three separate the
zeros of the next (Rolle's theorem), and crossings are found however close together they lie.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Array
from ..errors import NoSolutionError
from ..i18n import tr
from ..progress import Progress
from .pieces import Pieces, root_between

#: Curves this close touch. It is well above the rounding of coordinates with a zone prefix.
_TOUCH = 1e-7
#: Pieces overlap by this much, so that nothing slips through between them or at an end.
_OVERLAP = 1e-6
#: Directions that differ by less, in radians, are the same.
_PARALLEL = 1e-8
#: Curves that are the same over this length coincide.
_SHARED = 1e-3
_FIRST_KNOTS = 5
_GAP, _SINE, _CURVATURE, _SLOPE, _SHARPNESS, _STATION, _OTHER_STATION = range(7)


@dataclass(frozen=True)
class _Graphs:
    """Pieces of a parallel, each as the graph of a function over its own ``axis``."""

    pieces: Pieces
    offset: float
    index: Array
    #: Unit vectors, and the points on them where the abscissa is 0.
    axis: Array
    zero: Array

    def local(self, pair: Array, along: Array) -> tuple[Array, Array]:
        """Position and tangent in the frame of the axis."""
        index, turn = self.index[pair], self.axis[pair].conj()
        tangent = self.pieces.tangent(index, along)
        position = self.pieces.position(index, along) + 1j * self.offset * tangent
        return (position - self.zero[pair]) * turn, tangent * turn

    def reach(self, pair: Array) -> Array:
        """``along`` at the end that lies farther up the axis."""
        index = self.index[pair]
        forward = (np.exp(1j * self.pieces.bearing[index]) * self.axis[pair].conj()).real > 0
        return np.where(forward, 1, -1) * (self.pieces.half_length[index] + _OVERLAP)

    def at(self, pair: Array, abscissa: Array) -> tuple[Array, Array]:
        """Ordinate, sine, curvature, slope and the curvature's derivative (5, n); stations."""
        index, reach = self.index[pair], self.reach(pair)

        def beyond(along: Array) -> tuple[Array, Array]:
            position, tangent = self.local(pair, along)
            speed = 1 - self.offset * self.pieces.curvature_at(index, along)
            return position.real - abscissa, speed * tangent.real

        along = root_between(beyond, -reach, reach)
        position, tangent = self.local(pair, along)
        curvature, way = self.pieces.curvature_at(index, along), np.sign(reach)
        speed, slope = 1 - self.offset * curvature, tangent.imag / tangent.real
        values = (
            position.imag + slope * (abscissa - position.real),
            way * tangent.imag,
            way * curvature / speed,
            slope,
            self.pieces.sharpness[index] / speed**3 / np.abs(tangent.real),
        )
        return np.array(values), self.pieces.station[index] + along


def find_contacts(
    curve: Pieces, offset: float, other: Pieces, other_offset: float, progress: Progress
) -> list[tuple[float, float]]:
    """The stations on both curves of each place that their parallels share, in order."""
    shift = other.origin - curve.origin
    spans: list[tuple[float, float, Array]] = []
    for index, other_index in _close_pairs(curve, offset, other, other_offset, progress):
        first, second = np.exp(1j * curve.bearing[index]), np.exp(1j * other.bearing[other_index])
        axis = first + np.where((first * second.conj()).real < 0, -second, second)
        axis, zero = axis / np.abs(axis), curve.series[0][index]
        spans += _contact_spans(
            _Graphs(curve, offset, index, axis, zero),
            _Graphs(other, other_offset, other_index, axis, zero - shift),
        )
    groups: list[list[Array]] = []
    reached = -np.inf
    for start, end, samples in sorted(spans, key=lambda span: span[0]):
        if start > reached + 10 * _OVERLAP:
            groups.append([])
        groups[-1].append(samples)
        reached = max(reached, end)
    return [_best_place(np.concatenate(group, axis=1)) for group in groups]


def _close_pairs(
    curve: Pieces, offset: float, other: Pieces, other_offset: float, progress: Progress
) -> Iterator[tuple[Array, Array]]:
    middles, radii = _discs(curve, offset)
    other_middles, other_radii = _discs(other, other_offset)
    other_middles += other.origin - curve.origin
    block = max(200_000 // len(other), 1)
    for first in range(0, len(curve), block):
        progress(first / len(curve))
        rows = slice(first, first + block)
        apart = np.abs(middles[rows, None] - other_middles)
        index, other_index = np.nonzero(apart <= radii[rows, None] + other_radii)
        if len(index):
            yield index + first, other_index


def _discs(pieces: Pieces, offset: float) -> tuple[Array, Array]:
    """Centres and radii of discs that hold the pieces of the parallel."""
    half = pieces.half_length + _OVERLAP
    speed = 1 - offset * pieces.curvature + np.abs(offset * pieces.sharpness) * half
    return pieces.series[0] + 1j * offset * pieces.series[1], half * speed + _TOUCH


def _contact_spans(graphs: _Graphs, other: _Graphs) -> list[tuple[float, float, Array]]:
    """Ranges of stations in which the curves touch or cross, each with its samples."""

    def differences(pair: Array, abscissa: Array) -> Array:
        (own, station), (others, other_station) = (
            graphs.at(pair, abscissa),
            other.at(pair, abscissa),
        )
        return np.vstack([own - others, station, other_station])

    pair = np.arange(len(graphs.index))
    low = np.maximum(*(side.local(pair, -side.reach(pair))[0].real for side in (graphs, other)))
    high = np.minimum(*(side.local(pair, side.reach(pair))[0].real for side in (graphs, other)))
    pair = pair[low < high]
    if not len(pair):
        return []
    abscissa = np.linspace(low[pair], high[pair], _FIRST_KNOTS, axis=1).ravel()
    pair = np.repeat(pair, _FIRST_KNOTS)
    samples = differences(pair, abscissa)
    _refuse_shared(pair, samples)
    for value, slope in ((_CURVATURE, _SHARPNESS), (_SINE, _CURVATURE), (_GAP, _SLOPE)):
        pair, abscissa, samples = _with_zeros(differences, pair, abscissa, samples, value, slope)

    # The gap is now monotonic between knots, so two neighbours in contact are one contact.
    touching = np.flatnonzero(np.abs(samples[_GAP]) <= _TOUCH)
    breaks = np.flatnonzero((np.diff(touching) > 1) | (np.diff(pair[touching]) != 0)) + 1
    runs = [samples[:, run] for run in np.split(touching, breaks) if len(run)]
    return [(run[_STATION].min(), run[_STATION].max(), run) for run in runs]


def _with_zeros(
    differences: Callable[[Array, Array], Array],
    pair: Array,
    abscissa: Array,
    samples: Array,
    value: int,
    slope: int,
) -> tuple[Array, Array, Array]:
    """The knots, with one more wherever row ``value`` changes its sign between two."""
    signs = np.sign(samples[value])
    left = np.flatnonzero((pair[1:] == pair[:-1]) & (signs[1:] * signs[:-1] < 0))
    if not len(left):
        return pair, abscissa, samples
    rising = signs[left] < 0

    def function(at: Array) -> tuple[Array, Array]:
        found = differences(pair[left], at)
        return found[value], found[slope]

    zeros = root_between(function, abscissa[left + ~rising], abscissa[left + rising])
    return (
        np.insert(pair, left + 1, pair[left]),
        np.insert(abscissa, left + 1, zeros),
        np.insert(samples, left + 1, differences(pair[left], zeros), axis=1),
    )


def _refuse_shared(pair: Array, samples: Array) -> None:
    same = (
        (np.abs(samples[_GAP]) <= _TOUCH)
        & (np.abs(samples[_SINE]) <= _PARALLEL)
        & (np.abs(samples[_CURVATURE]) <= 1e-10)
        & (np.abs(samples[_SHARPNESS]) <= 1e-12)
    )
    stations = samples[_STATION].reshape(-1, _FIRST_KNOTS)
    shared = same.reshape(-1, _FIRST_KNOTS).all(axis=1) & (np.ptp(stations, axis=1) > _SHARED)
    if shared.any():
        raise NoSolutionError(
            tr(
                "The two curves run on top of each other from station {station:.3f}, so they "
                "have no single point of intersection."
            ).format(station=round(stations[shared].min(), 3) + 0.0)
        )


def _best_place(samples: Array) -> tuple[float, float]:
    """Of samples that all lie on both curves: the point of tangency, or else the crossing."""
    angle = np.abs(samples[_SINE])
    if angle.min() <= _PARALLEL:
        # Where a clothoid meets its own circle or tangent, the angle alone is lost in rounding.
        best = np.argmin(angle + np.abs(samples[_CURVATURE]) * 0.01)
    else:
        best = np.argmin(np.abs(samples[_GAP]))
    return float(samples[_STATION, best]), float(samples[_OTHER_STATION, best])
