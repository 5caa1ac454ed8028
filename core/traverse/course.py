"""A traverse run from its start: angles to bearings to positions."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..angles import wrap_signed
from ..arrays import Array, lengths
from ..errors import NoSolutionError
from ..i18n import tr
from .layout import Layout
from .misclosure import Misclosure
from .table import SAME_POINT


@dataclass(frozen=True, eq=False)
class Course:
    """``bearings`` and grid ``distances`` of the n sides, and the ``goal`` that they should reach.

    Positions are relative to the start, so large coordinates cost no digits.
    """

    bearings: Array
    distances: Array
    goal: Array | None

    @property
    def directions(self) -> Array:
        """(n, 2) unit vectors."""
        return np.column_stack([np.sin(self.bearings), np.cos(self.bearings)])

    @property
    def steps(self) -> Array:
        return self.directions * self.distances[:, None]

    @property
    def positions(self) -> Array:
        """(n + 1, 2)."""
        return sums_before(self.steps)

    @property
    def gap(self) -> Array:
        """Given minus computed end; nothing is missing where no end is given."""
        return np.zeros(2) if self.goal is None else self.goal - self.positions[-1]

    @property
    def returns_to_start(self) -> bool:
        return self.goal is not None and math.hypot(*self.goal) <= SAME_POINT

    def turned(self, corrections: Array) -> Course:
        """With the (n + 1,) corrections added to the angles."""
        return replace(self, bearings=self.bearings + np.cumsum(corrections[:-1]))


def sums_before(values: Array) -> Array:
    """Along the first axis: 0, the first value, the sum of two, ... the sum of all."""
    return np.concatenate([np.zeros((1,) + values.shape[1:]), np.cumsum(values, axis=0)])


def to_the_right(vectors: Array) -> Array:
    """Turned a quarter clockwise: how a vector changes with its bearing."""
    return np.stack([vectors[..., 1], -vectors[..., 0]], axis=-1)


def bearing_of(vectors: Array) -> Array:
    return np.arctan2(vectors[..., 0], vectors[..., 1])


def measured_course(layout: Layout, grid_factor: float) -> Course:
    """The course of the observations as they are, oriented by whatever ties it."""
    distances = layout.distances * grid_factor
    goal = None if layout.end is None else layout.end - layout.start
    if layout.side_bearings is not None:
        return Course(layout.side_bearings, distances, goal)
    course = Course(sums_before(layout.angles[1:-1] - math.pi), distances, goal)
    if layout.first_bearing is not None:
        orientation = layout.first_bearing
    elif layout.foresight is not None:
        orientation = layout.foresight.bearing - _closing_bearing(layout, course)
    else:
        orientation = _orientation_by_ends(layout, course)
    return replace(course, bearings=course.bearings + orientation)


def angle_misclosure(layout: Layout, course: Course) -> float | None:
    if not layout.checked_angles.any():
        return None
    given = course.bearings[0] if layout.foresight is None else layout.foresight.bearing
    return float(wrap_signed(given - _closing_bearing(layout, course)))


def equal_corrections(layout: Layout, misclosure: float | None) -> Array:
    """(n + 1,) shares of the angle misclosure."""
    checked = layout.checked_angles
    return checked * ((misclosure or 0.0) / max(checked.sum(), 1))


def misclosure_of(layout: Layout, course: Course, angle: float | None) -> Misclosure:
    if course.goal is None:
        return Misclosure(angle)
    gap = course.gap
    linear = float(lengths(gap))
    along = across = None
    if not course.returns_to_start:
        ahead = course.goal / lengths(course.goal)
        along = float(gap @ ahead)
        # Without a direction the traverse was turned until nothing is left across.
        if layout.first_bearing is not None or layout.foresight is not None:
            across = float(gap @ to_the_right(ahead))
    ratio = float(course.distances.sum()) / linear if linear > SAME_POINT else None
    return Misclosure(angle, float(gap[0]), float(gap[1]), linear, ratio, along, across)


def _closing_bearing(layout: Layout, course: Course) -> float:
    return course.bearings[-1] + layout.angles[-1] - math.pi


def _orientation_by_ends(layout: Layout, course: Course) -> float:
    reached = course.positions[-1]
    if course.goal is None or course.returns_to_start or lengths(reached) <= SAME_POINT:
        raise NoSolutionError(
            tr(
                "{start} and {end} coincide, so they cannot orient the traverse. Give a direction, "
                "or use the same name for both to compute a ring."
            ).format(start=layout.stations[0].name, end=layout.stations[-1].name)
        )
    return float(bearing_of(course.goal) - bearing_of(reached))
