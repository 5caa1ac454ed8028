"""Where lines and circles meet."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..angles import GON, wrap_positive
from ..errors import NoSolutionError
from ..i18n import tr
from .circle import Circle
from .errors import CoincidentError, ParallelError
from .line import Line
from .vectors import TOLERANCE, Point, as_point, distance, point_text

#: Below this angle, an error across one curve moves the point more than twelve times as far.
GLANCING_ANGLE = 5 * GON


@dataclass(frozen=True)
class Intersection:
    """``angle`` runs clockwise from the first curve's direction to the second's, in [0, 2π)."""

    point: Point
    angle: float
    touching: bool = False

    @property
    def glancing(self) -> bool:
        return is_glancing(self.angle)


def is_glancing(angle: float) -> bool:
    return abs(math.sin(angle)) < math.sin(GLANCING_ANGLE)


def intersect(first: Line | Circle, second: Line | Circle) -> tuple[Intersection, ...]:
    """Every point common to two endless lines or whole circles.

    With a line and a circle the points come in the line's direction. With two circles the point
    right of the way from the first centre to the second comes first. Curves that touch give one
    point, marked ``touching``. Curves that do not meet raise ``ParallelError``,
    ``CoincidentError`` or, when they merely miss, ``NoSolutionError``.
    """
    if isinstance(first, Line):
        points = _lines(first, second) if isinstance(second, Line) else _cut(first, second)
    else:
        points = _cut(second, first) if isinstance(second, Line) else _circles(first, second)
    touching = len(points) == 1 and (isinstance(first, Circle) or isinstance(second, Circle))
    return tuple(
        Intersection(
            point, wrap_positive(_heading(second, point) - _heading(first, point)), touching
        )
        for point in points
    )


def _heading(curve: Line | Circle, point: Point) -> float:
    return curve.bearing if isinstance(curve, Line) else float(curve.heading(point))


def _lines(first: Line, second: Line) -> list[Point]:
    along, offset = first.locate(second.start)
    if first.is_parallel(second):
        names = {"first": point_text(first.start), "second": point_text(second.start)}
        if abs(offset) <= TOLERANCE * max(1.0, abs(along) / (first.length or math.inf) / 50):
            raise CoincidentError(
                tr("The lines through {first} and {second} coincide.").format(**names)
            )
        raise ParallelError(
            tr("The lines through {first} and {second} are parallel, {gap:.3f} apart.").format(
                gap=abs(offset), **names
            )
        )
    return [as_point(first.at(along - offset / math.tan(second.bearing - first.bearing)))]


def _cut(line: Line, circle: Circle) -> list[Point]:
    along, offset = line.locate(circle.centre)
    radius = abs(circle.radius)
    gap = abs(offset) - radius
    if gap > TOLERANCE:
        raise NoSolutionError(
            tr("The line through {start} misses the circle around {centre} by {gap:.4f}.").format(
                start=point_text(line.start), centre=point_text(circle.centre), gap=gap
            )
        )
    if gap >= -TOLERANCE:
        return [as_point(line.at(along))]
    half = math.sqrt(-gap * (radius + abs(offset)))
    return [as_point(line.at(along - half)), as_point(line.at(along + half))]


def _circles(first: Circle, second: Circle) -> list[Point]:
    one, two = abs(first.radius), abs(second.radius)
    apart = float(distance(first.centre, second.centre))
    names = {"first": point_text(first.centre), "second": point_text(second.centre)}
    if apart <= TOLERANCE:
        if abs(one - two) <= TOLERANCE:
            raise CoincidentError(tr("The two circles around {first} coincide.").format(**names))
        raise ParallelError(tr("The two circles around {first} are concentric.").format(**names))
    outer_gap, inner_gap = apart - one - two, abs(one - two) - apart
    if outer_gap > TOLERANCE:
        raise NoSolutionError(
            tr("The circles around {first} and {second} miss each other by {gap:.4f}.").format(
                gap=outer_gap, **names
            )
        )
    if inner_gap > TOLERANCE:
        raise NoSolutionError(
            tr(
                "Of the circles around {first} and {second}, one lies inside the other and misses "
                "it by {gap:.4f}."
            ).format(gap=inner_gap, **names)
        )
    base = Line.through(first.centre, second.centre)
    along = (apart + (one - two) * (one + two) / apart) / 2
    if max(outer_gap, inner_gap) >= -TOLERANCE:
        return [as_point(base.at(math.copysign(one, along)))]
    # Heron's formula in factors keeps its digits in slim triangles.
    product = outer_gap * inner_gap * (apart + one + two) * (apart + abs(one - two))
    height = math.sqrt(product) / (2 * apart)
    return [as_point(base.at(along, height)), as_point(base.at(along, -height))]
