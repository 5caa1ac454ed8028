"""The three shapes that a task's sketch is made of, in map coordinates."""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum
from typing import Any, Union

import numpy as np

from ..arrays import Array
from ..plane.circle import Circle
from ..plane.vectors import TOLERANCE, Point, polar_point


class Role(Enum):
    GIVEN = "given"
    HELPER = "helper"
    RESULT = "result"


@dataclass(frozen=True, eq=False)
class Marker:
    """``key`` names the input or output shown; ``solution`` is an index, or None for an input.

    Labels are symbols, not sentences, and need no translation.
    """

    point: Point
    label: str = ""
    role: Role = Role.HELPER
    key: str = ""
    solution: int | None = None

    @property
    def anchor(self) -> Any:
        """Where the label belongs."""
        return self.point

    def outline(self) -> Array:
        """Points (n, 2) that trace the shape: for extents, and for drawings without arcs."""
        return np.array([self.point], dtype=float)


@dataclass(frozen=True, eq=False)
class Polyline:
    """``points`` is (n, 2). The other fields are those of ``Marker``."""

    points: Any
    label: str = ""
    role: Role = Role.HELPER
    key: str = ""
    solution: int | None = None

    @property
    def anchor(self) -> Any:
        points = self.outline()
        return (points[(len(points) - 1) // 2] + points[len(points) // 2]) / 2

    def outline(self) -> Array:
        return np.array(self.points, dtype=float)


@dataclass(frozen=True, eq=False)
class Curve:
    """An arc, or a whole circle when ``circle`` has no ends. Other fields as in ``Marker``."""

    circle: Circle
    label: str = ""
    role: Role = Role.HELPER
    key: str = ""
    solution: int | None = None

    @property
    def anchor(self) -> Any:
        return self.circle.at(self.circle.length / 2)

    def outline(self) -> Array:
        steps = max(8, math.ceil(math.degrees(self.circle.central_angle) / 2))
        return self.circle.at(np.linspace(0, self.circle.length, steps + 1))


Shape = Union[Marker, Polyline, Curve]


def segment(start: Any, end: Any, label: str = "") -> Polyline:
    return Polyline((start, end), label)


def angle_mark(vertex: Any, bearing: float, angle: float, size: float, label: str) -> Shape:
    """An arc of radius ``size`` from a bearing through an angle, clockwise when positive."""
    if size * abs(math.sin(angle / 2)) <= 10 * TOLERANCE:
        return Marker(vertex)
    start, end = polar_point(vertex, np.array([bearing, bearing + angle]), size)
    return Curve(Circle(vertex, math.copysign(size, angle), start, end), label)


def bearing_mark(vertex: Any, bearing: float, size: float, label: str = "t") -> list[Shape]:
    """Grid north and the angle from it."""
    north = polar_point(vertex, 0.0, 1.5 * size)
    return [segment(vertex, north), angle_mark(vertex, 0.0, bearing, size, label)]
