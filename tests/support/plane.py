"""Shorthands and strategies for the tests of the plane calculations."""

import math
from types import SimpleNamespace

import numpy as np
from hypothesis import strategies as st

from trigpoint.core.catalogue import Compound, Kind, Rows, find_task
from trigpoint.core.plane import Circle, Line

GON = math.pi / 200
UTM = np.array([32_500_000.0, 5_700_000.0])


def solve(identifier, **entries):
    """The first solution's values as attributes, with .all, .rows and .warnings."""
    task = find_task(identifier)
    result = task.solve(entries)
    solutions = [SimpleNamespace(**s.values, label=s.label) for s in result.solutions]
    rows = [SimpleNamespace(**row) for row in task.rows(result)]
    return SimpleNamespace(**vars(solutions[0]), all=solutions, rows=rows, warnings=result.warnings)


class Motion:
    """Turns clockwise about the origin, then shifts."""

    def __init__(self, angle, shift=UTM):
        self.angle, self.shift = angle, shift

    def __call__(self, value):
        if isinstance(value, Line):
            return Line(self(value.start), value.bearing + self.angle, value.length)
        if isinstance(value, Circle):
            return Circle(self(value.centre), value.radius)
        east, north = value
        sin, cos = math.sin(self.angle), math.cos(self.angle)
        return tuple((self.shift + (east * cos + north * sin, north * cos - east * sin)).tolist())

    def entries(self, inputs, entries):
        return {
            **entries,
            **{i.key: self.entry(i, entries[i.key]) for i in inputs if i.key in entries},
        }

    def entry(self, item, entry):
        if isinstance(item.kind, Compound):
            return self.entries(item.kind.parts, entry)
        if isinstance(item.kind, Rows):
            return [self.entries(item.kind.columns, row) for row in entry]
        if item.kind is Kind.POINT:
            return self(entry)
        return entry + self.angle if item.key.endswith("bearing") else entry


def gap(element, point):
    """How far a point is from a line, a circle or a point; independent of the code under test."""
    if isinstance(element, Line):
        east, north = np.subtract(point, element.start)
        return abs(east * math.cos(element.bearing) - north * math.sin(element.bearing))
    if isinstance(element, Circle):
        return abs(math.dist(element.centre, point) - abs(element.radius))
    return math.dist(element, point)


# Whole numbers make parallels, tangents and coincidences common instead of impossible.
coordinates = st.integers(-6, 6).map(lambda n: 10.0 * n) | st.integers(-9999, 9999).map(
    lambda n: n / 100
)
points = st.tuples(coordinates, coordinates)
sizes = st.integers(1, 8).map(lambda n: 10.0 * n) | st.integers(100, 15000).map(lambda n: n / 100)
radii = st.builds(lambda size, sign: size * sign, sizes, st.sampled_from([1, -1]))
angles = st.integers(0, 39999).map(lambda n: n * GON / 100)
pairs = st.tuples(points, points).filter(lambda pair: math.dist(*pair) > 1)
lines = pairs.map(lambda pair: Line.through(*pair))
circles = st.builds(Circle, points, radii)
motions = st.builds(Motion, angles)
