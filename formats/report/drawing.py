"""A north-up plan drawing as inline SVG, in the subset that Qt's SVG renderer draws too."""

from __future__ import annotations

import math
from collections import deque
from html import escape
from typing import Any

import numpy as np

from ...core.arrays import as_points
from ...core.i18n import tr
from ...core.scales import round_down_125

INK = "#1c2329"
BLUE = "#1f5f8b"
ORANGE = "#c77700"
RED = "#c62828"
GREY = "#8a949c"

_WIDTH, _MAX_HEIGHT, _MIN_HEIGHT = 660, 470, 160
_MARGIN, _FOOT = 44, 44
_LETTER_WIDTH, _LINE_HEIGHT = 7, 11
_SHAPES = {
    "triangle": ((0, -5.5), (5, 3.5), (-5, 3.5)),
    "square": ((-3.5, -3.5), (3.5, -3.5), (3.5, 3.5), (-3.5, 3.5)),
    "diamond": ((0, -4), (4, 0), (0, 4), (-4, 0)),
}


class Drawing:
    """Takes (east, north) coordinates. ``extent`` holds the points that must be visible."""

    def __init__(self, extent: Any, unit: str = "m") -> None:
        points = as_points(extent)
        low, high = points.min(axis=0), points.max(axis=0)
        size = np.maximum(high - low, (high - low).max() * 1e-6 or 1.0)
        room = np.array([_WIDTH, _MAX_HEIGHT]) - 2 * _MARGIN
        self._scale = float((room / size).min())
        self._height = max(size[1] * self._scale + 2 * _MARGIN, _MIN_HEIGHT)
        self._centre = (low + high) / 2
        self._unit = unit
        self._parts: list[str] = []
        self._labels: list[str] = []
        #: Left end, base line and width of the latest labels.
        self._taken: deque[tuple[float, float, float]] = deque(maxlen=100)

    def line(self, points: Any, colour: str = INK, width: float = 1, dashed: bool = False) -> None:
        dashes = ' stroke-dasharray="5,4"' if dashed else ""
        self._parts.append(
            f'<polyline points="{_pairs(self._pixels(points))}" fill="none" stroke="{colour}" '
            f'stroke-width="{width}"{dashes}/>'
        )

    def marker(self, point: Any, shape: str, colour: str = INK, filled: bool = False) -> None:
        """``shape`` is triangle, square, diamond, circle, ring (around a marker) or cross."""
        x, y = self._pixels(point)[0]
        fill = colour if filled else "none" if shape == "ring" else "#fff"
        paint = f'fill="{fill}" stroke="{colour}" stroke-width="1.3"'
        if shape in ("circle", "ring"):
            radius = 3 if shape == "circle" else 9
            self._parts.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" {paint}/>')
        elif shape == "cross":
            self._parts.append(f'<path d="M{x - 4:.1f} {y - 4:.1f}l8 8m0 -8l-8 8" {paint}/>')
        else:
            corners = _pairs(np.array(_SHAPES[shape]) + (x, y))
            self._parts.append(f'<polygon points="{corners}" {paint}/>')

    def label(self, point: Any, text: str, colour: str = INK, away_from: Any = (-1, -1)) -> None:
        """A name beside a point; if there is room, opposite the vector ``away_from``."""
        x, y = self._pixels(point)[0]
        width = _LETTER_WIDTH * len(text)
        sides = [(x + 8, "start"), (x - 8 - width, "end")][:: -1 if away_from[0] > 0 else 1]
        lines = [y - 7, y + 15][:: -1 if away_from[1] > 0 else 1]
        places = [(left, line, anchor) for line in lines for left, anchor in sides]
        left, line, anchor = min(places, key=lambda place: self._clashes(place[0], place[1], width))
        self._taken.append((left, line, width))
        self._labels.append(_text(left + width * (anchor == "end"), line, text, colour, anchor))

    def arrow(self, start: Any, end: Any, colour: str = INK) -> None:
        self._parts.append(_arrow(self._pixels(start)[0], self._pixels(end)[0], colour))

    def svg(self, exaggeration: float | None = None, vector_name: str = "") -> str:
        """With a north arrow, a scale bar and, for exaggerated vectors, a second bar."""
        base = self._height + _FOOT - 14
        furniture = [
            f'<rect x="0.5" y="0.5" width="{_WIDTH - 1}" height="{self._height + _FOOT - 1:.0f}" '
            f'fill="#fff" stroke="#c5ccd2"/>',
            _arrow(np.array([_WIDTH - 22, base + 2]), np.array([_WIDTH - 22, base - 26]), INK),
            _text(_WIDTH - 30, base, tr("Grid north"), INK, "end"),
            self._bar(16, base, 1.0, tr("Positions"), INK),
        ]
        if exaggeration is not None:
            name = f"{vector_name} × {exaggeration:.10g}"
            furniture.append(self._bar(270, base, exaggeration, name, BLUE))
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} '
            f'{self._height + _FOOT:.0f}" font-family="Arial, sans-serif" font-size="11">\n'
            + "\n".join(furniture + self._parts + self._labels)
            + "\n</svg>"
        )

    def _pixels(self, points: Any) -> np.ndarray:
        offsets = (as_points(points) - self._centre) * self._scale
        return offsets * (1, -1) + (_WIDTH / 2, self._height / 2)

    def _clashes(self, left: float, line: float, width: float) -> tuple[bool, int]:
        """Whether a label would cross the frame, and how many others it would overlap."""
        overlaps = sum(
            abs(line - base) < _LINE_HEIGHT and -width < left - start < length
            for start, base, length in self._taken
        )
        return left < 0 or left + width > _WIDTH, overlaps

    def _bar(self, x: float, y: float, exaggeration: float, name: str, colour: str) -> str:
        length = round_down_125(140 / (self._scale * exaggeration))
        width = length * self._scale * exaggeration
        return (
            f'<path d="M{x} {y - 5:.1f}v5h{width:.1f}v-5" fill="none" stroke="{colour}" '
            f'stroke-width="1.3"/>'
            + _text(x + width + 6, y, f"{length:.10g} {self._unit}", colour, "start")
            + _text(x, y - 10, name, colour, "start")
        )


def _pairs(pixels: np.ndarray) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in pixels)


def _text(x: float, y: float, text: str, colour: str, anchor: str) -> str:
    return (
        f'<text x="{x:.1f}" y="{y:.1f}" fill="{colour}" text-anchor="{anchor}">'
        f"{escape(text)}</text>"
    )


def _arrow(start: np.ndarray, end: np.ndarray, colour: str) -> str:
    length = math.dist(start, end)
    if length < 0.5:
        return ""
    head = (end - start) / length * min(7.0, length * 0.6)
    wing = np.array([-head[1], head[0]]) * 0.4
    return (
        f'<polyline points="{_pairs(np.array([start, end - head]))}" stroke="{colour}" '
        f'stroke-width="1.4" fill="none"/><polygon fill="{colour}" '
        f'points="{_pairs(np.array([end, end - head + wing, end - head - wing]))}"/>'
    )
