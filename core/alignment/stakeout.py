"""Stake-out tables: points at round stations and at the main points of an alignment."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import InvalidInputError, LimitError
from ..i18n import tr
from .chain import Alignment
from .element import MAX_POINTS, ElementKind

#: A round station this close to a main point is that point.
_SAME_STATION = 1e-6
_LETTERS = {ElementKind.STRAIGHT: "T", ElementKind.ARC: "C", ElementKind.CLOTHOID: "S"}


@dataclass(frozen=True, eq=False)
class StakeOut:
    """A row for each station and offset, by station.

    ``points`` is (n, 2), ``bearings`` are radians, ``radii`` are those of the axis and 0 where
    it is straight, ``elements`` count from 0. ``marks`` name the main points and are empty for
    the others.
    """

    stations: Array
    offsets: Array
    points: Array
    bearings: Array
    radii: Array
    elements: Array
    marks: Sequence[str]

    def __len__(self) -> int:
        return len(self.stations)


def stake_out(
    alignment: Alignment,
    interval: float | None = None,
    offsets: Sequence[float] = (0.0,),
    start: float | None = None,
    end: float | None = None,
) -> StakeOut:
    """The main points and the multiples of ``interval``, from station ``start`` to ``end``."""
    first = alignment.start_station if start is None else start
    last = alignment.end_station if end is None else end
    alignment.points([first, last])
    if first > last:
        raise InvalidInputError(tr("The first station lies beyond the last."))
    marks = {
        station: mark
        for station, mark in main_points(alignment).items()
        if first - _SAME_STATION <= station <= last + _SAME_STATION
    }
    stations = _merged(np.array(list(marks)), np.unique([first, last]))
    if interval:
        stations = _merged(stations, _multiples(interval, first, last, len(offsets)))
    curvatures = alignment.curvatures(stations)
    curved = np.abs(curvatures) > 1e-15
    radii = np.divide(1, curvatures, out=np.zeros(len(stations)), where=curved)

    each = np.repeat(np.arange(len(stations)), len(offsets))
    sideways = np.tile(np.asarray(offsets, dtype=float), len(stations))
    return StakeOut(
        stations[each],
        sideways,
        alignment.points(stations[each], sideways),
        alignment.bearings(stations)[each],
        radii[each],
        alignment.element_indexes(stations)[each],
        [marks.get(station, "") for station in stations[each].tolist()],
    )


def main_points(alignment: Alignment) -> dict[float, str]:
    """Station and mark of the start, the end and each joint.

    A joint's mark tells what ends and what begins: T tangent, S spiral, C circular curve.
    """
    real = [
        (s, e) for s, e in zip(alignment.main_stations.tolist(), alignment.elements) if e.length
    ]
    marks = {alignment.start_station: "START"}
    for (_, before), (station, after) in zip(real, real[1:]):
        marks[station] = _LETTERS[before.kind] + _LETTERS[after.kind]
    return {**marks, alignment.end_station: "END"}


def _multiples(interval: float, first: float, last: float, per_station: int) -> Array:
    if not 0 < interval < math.inf:
        raise InvalidInputError(tr("The interval must be greater than 0."))
    if (last - first) * per_station > MAX_POINTS * interval:
        raise LimitError(
            tr(
                "An interval of {interval:g} gives more than {limit} points. Choose a larger one."
            ).format(interval=interval, limit=MAX_POINTS)
        )
    if first == last:
        return np.empty(0)
    steps = np.arange(math.ceil(first / interval), math.floor(last / interval) + 1, dtype=float)
    # Rounding makes the third multiple of 0.1 the station 0.3.
    return np.round(steps * interval, 9)


def _merged(kept: Array, more: Array) -> Array:
    """Both sorted lists as one, without those of ``more`` that ``kept`` has already."""
    known = np.searchsorted(kept, more - _SAME_STATION) < np.searchsorted(
        kept, more + _SAME_STATION
    )
    return np.sort(np.concatenate([kept, more[~known]]))
