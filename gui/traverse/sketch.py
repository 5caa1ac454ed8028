"""The live drawing, in the dialog and on the map."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QRectF, QSize, Qt
from qgis.PyQt.QtGui import QColor, QPainter
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...core.i18n import tr
from ...core.traverse import TraverseResult, TraverseRow, figure
from ...formats.report.drawing import BLUE, GREY, INK, ORANGE, RED
from ..parts.overlay_shapes import Arrow, Marker, Path, Shape, paint_shapes

_MARGIN = 30  # pixels
_MOST_ELLIPSES = 200


def result_shapes(result: TraverseResult) -> list[Shape]:
    shapes: list[Shape] = []
    for name, line in figure.sight_lines(result):
        shapes += [
            Arrow(line[0], line[1], "", GREY, 1, dashed=True),
            Marker(line[1], name, GREY, ""),
        ]
    exaggeration = figure.ellipse_exaggeration(result)
    if exaggeration is not None and len(result.coordinates) <= _MOST_ELLIPSES:
        outlines = figure.ellipse_outlines(result, exaggeration)
        shapes += [Path(outline, width=1, filled=True) for outline in outlines]
    if result.hints:
        shapes.append(Path(result.unadjusted, colour=ORANGE, width=1, dashed=True))
    shapes.append(Path(result.coordinates, width=2))
    side, station = figure.suspect_side(result), figure.suspect_station(result)
    if side is not None:
        shapes.append(Path(result.coordinates[side : side + 2], colour=RED, width=3.5))
    if station is not None:
        shapes.append(Marker(result.coordinates[station], colour=RED, symbol="ring"))
    points = result.points
    return shapes + [
        Marker(point, name, INK, "triangle", size=5.5)
        if known
        else Marker(point, name, BLUE, size=3.5)
        for name, point, known in zip(points.names, points.coordinates, result.known)
    ]


def unfinished_shapes(rows: Sequence[TraverseRow], so_far: TraverseResult | None) -> list[Shape]:
    """The known points, and the part of the traverse that can be followed."""
    known = {row.name: row.point for row in rows if row.point}
    shapes: list[Shape] = []
    if so_far is not None:
        shapes.append(Path(so_far.coordinates, dashed=True))
        shapes += [
            Marker(point, name, size=3.5)
            for name, point in zip(so_far.names, so_far.coordinates)
            if name not in known
        ]
    return shapes + [
        Marker(point, name, INK, "triangle", size=5.5) for name, point in known.items()
    ]


class Sketch(QWidget):
    """North up and always whole, wherever the map is."""

    def __init__(self) -> None:
        super().__init__()
        self.shapes: Sequence[Shape] = ()
        self._caption = ""
        self.setMinimumSize(200, 160)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)

    def draw(self, shapes: Sequence[Shape], result: TraverseResult | None) -> None:
        self.shapes = shapes
        has_ellipses = any(isinstance(shape, Path) and shape.filled for shape in shapes)
        self._caption = ""
        if result is not None and has_ellipses:
            factor = f"{figure.ellipse_exaggeration(result):.10g}"
            self._caption = tr("Error ellipse × {factor}").format(factor=factor)
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(380, 220)

    def paintEvent(self, _event: Any) -> None:
        painter, view = QPainter(self), QRectF(self.rect())
        painter.setPen(QColor(GREY))
        painter.setBrush(QColor("white"))
        painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
        inner, align = self.rect().adjusted(6, 4, -6, -4), Qt.AlignmentFlag
        painter.drawText(inner, align.AlignBottom | align.AlignRight, tr("Grid north") + " ↑")
        painter.drawText(inner, align.AlignTop | align.AlignLeft, self._caption)
        if self.shapes:
            paint_shapes(painter, view, self.shapes, self._pixels(view))
        painter.end()

    def _pixels(self, view: QRectF) -> list[list[Any]]:
        parts = [np.array(shape.vertices(), dtype=float) for shape in self.shapes]
        points = np.vstack(parts)
        low, high = points.min(axis=0), points.max(axis=0)
        size = np.array([view.width(), view.height()])
        scale = ((size - 2 * _MARGIN) / np.maximum(high - low, 1e-3)).min()
        return [((part - (low + high) / 2) * (scale, -scale) + size / 2).tolist() for part in parts]
