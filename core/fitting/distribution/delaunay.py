"""Delaunay triangulation inside a frame, by insertion (Bowyer and Watson).

Coordinates become integers without rounding, so every decision is exact, also for grids, where
four points share a circle, and for points on a line.
"""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Array
from ...progress import Progress, no_progress

FRAME_CORNERS = 12
_FRAME_RADII = 10


def frame_around(centre: Array, radius: float) -> Array:
    """(12, 2): a regular polygon, anticlockwise, far around a circle that holds the points."""
    angles = 2 * math.pi * np.arange(FRAME_CORNERS) / FRAME_CORNERS
    return centre + _FRAME_RADII * radius * np.column_stack([np.cos(angles), np.sin(angles)])


class Delaunay:
    """Triangulates distinct ``points`` (n, 2) and their ``frame_around``, which follows them."""

    def __init__(self, points: Array, frame: Array, progress: Progress = no_progress) -> None:
        ratios = [value.as_integer_ratio() for value in np.vstack([points, frame]).ravel().tolist()]
        common = max(denominator for _, denominator in ratios)
        whole = [numerator * (common // denominator) for numerator, denominator in ratios]
        self._points = list(zip(whole[::2], whole[1::2]))
        #: ``_apex[a][b]`` is c for each anticlockwise triangle (a, b, c).
        self._apex: list[dict[int, int]] = [{} for _ in self._points]

        order = _insertion_order(points)
        for corner in range(len(frame)):
            self._add(order[0], len(points) + corner, len(points) + (corner + 1) % len(frame))
        for done, (previous, point) in enumerate(zip(order, order[1:])):
            if done % 1000 == 0:
                progress(done / len(order))
            self._insert(point, previous)

    def triangles(self) -> Array:
        """(t, 3): the anticlockwise corners, sorted."""
        found = ((a, b, c) for a, fan in enumerate(self._apex) for b, c in fan.items() if b > a < c)
        return np.array(sorted(found))

    def without(self, point: int) -> tuple[list[int], list[float]]:
        """The triangle that would hold ``point`` if it were left out, and its weights there."""
        neighbours = self._apex[point]
        a, b = next(iter(neighbours.items()))
        while True:
            c, *others = (other for other in neighbours if self._area(a, b, other) > 0)
            for other in others:
                if self._in_circle(a, b, c, other):
                    c = other
            areas = [self._area(b, c, point), self._area(c, a, point), self._area(a, b, point)]
            if areas[0] < 0:
                a = c
            elif areas[1] < 0:
                b = c
            else:
                return [a, b, c], [area / sum(areas) for area in areas]

    def _add(self, a: int, b: int, c: int) -> None:
        self._apex[a][b], self._apex[b][c], self._apex[c][a] = c, a, b

    def _insert(self, point: int, near: int) -> None:
        apex = self._apex
        a, b, c = self._locate(point, near)
        del apex[a][b], apex[b][c], apex[c][a]
        edges, rim = [(a, b), (b, c), (c, a)], []
        while edges:
            a, b = edges.pop()
            beyond = apex[b].get(a)
            if beyond is not None and self._in_circle(b, a, beyond, point):
                del apex[b][a], apex[a][beyond], apex[beyond][b]
                edges += [(a, beyond), (beyond, b)]
            else:
                rim.append((a, b))
        for a, b in rim:
            self._add(a, b, point)

    def _locate(self, point: int, near: int) -> tuple[int, int, int]:
        a, b = near, next(iter(self._apex[near]))
        if self._area(a, b, point) < 0:
            a, b = b, a
        while True:
            c = self._apex[a][b]
            if self._area(b, c, point) < 0:
                a = c
            elif self._area(c, a, point) < 0:
                b = c
            else:
                return a, b, c

    def _area(self, a: int, b: int, c: int) -> int:
        """Twice the area; positive when anticlockwise."""
        points = self._points
        (ae, an), (be, bn), (ce, cn) = points[a], points[b], points[c]
        return (be - ae) * (cn - an) - (bn - an) * (ce - ae)

    def _in_circle(self, a: int, b: int, c: int, point: int) -> bool:
        points = self._points
        (ae, an), (be, bn), (ce, cn), (east, north) = points[a], points[b], points[c], points[point]
        ae, be, ce = ae - east, be - east, ce - east
        an, bn, cn = an - north, bn - north, cn - north
        return (
            (ae * ae + an * an) * (be * cn - bn * ce)
            + (be * be + bn * bn) * (ce * an - cn * ae)
            + (ce * ce + cn * cn) * (ae * bn - an * be)
        ) > 0


def _insertion_order(points: Array) -> list[int]:
    """Growing shuffled rounds keep changes small; winding through each keeps walks short."""
    shuffled = np.random.RandomState(0).permutation(len(points))
    order: list[int] = []
    while len(order) < len(points):
        rows = shuffled[len(order) : 4 * len(order) + 4]
        rows = rows[np.argsort(points[rows, 0], kind="stable")]
        strips = np.arange(len(rows)) // math.isqrt(2 * len(rows))
        order += rows[np.lexsort((points[rows, 1] * (-1) ** strips, strips))].tolist()
    return order
