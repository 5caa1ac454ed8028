"""What an overlay can show, and how it is painted. Points are (east, north); sizes are pixels."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Union

from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFontMetricsF, QPainter, QPainterPath, QPen, QPolygonF

from ...formats.report.drawing import BLUE

#: More labels than this in view cannot be read, and would slow down panning.
MAX_LABELS = 150
_OUTLINES = {
    "triangle": ((0, -1.3), (1.2, 0.85), (-1.2, 0.85)),
    "square": ((-0.9, -0.9), (0.9, -0.9), (0.9, 0.9), (-0.9, 0.9)),
    "diamond": ((0, -1.2), (1.2, 0), (0, 1.2), (-1.2, 0)),
}


@dataclass(frozen=True, eq=False)
class Marker:
    """``symbol`` is circle, triangle, square, diamond, cross, ring, or empty for a bare label."""

    point: Any
    label: str = ""
    colour: str = BLUE
    symbol: str = "circle"
    filled: bool = False
    size: float = 4.5

    def vertices(self) -> Sequence[Any]:
        return (self.point,)


@dataclass(frozen=True, eq=False)
class Path:
    """A line, or the points along an arc. The label stands at the middle of what is in view."""

    points: Any
    label: str = ""
    colour: str = BLUE
    width: float = 1.5
    dashed: bool = False
    filled: bool = False

    def vertices(self) -> Sequence[Any]:
        return self.points


@dataclass(frozen=True, eq=False)
class Arrow:
    start: Any
    end: Any
    label: str = ""
    colour: str = BLUE
    width: float = 1.5
    dashed: bool = False

    def vertices(self) -> Sequence[Any]:
        return (self.start, self.end)


Shape = Union[Marker, Path, Arrow]


def paint_shapes(
    painter: QPainter, view: QRectF, shapes: Sequence[Shape], pixels: Sequence[list]
) -> None:
    """``pixels`` holds the vertices of each shape; NaN where the CRS has no place for one."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setClipRect(view, Qt.ClipOperation.IntersectClip)
    near = view.adjusted(-20, -20, 20, 20)
    labels: list[tuple[Shape, list[QPointF]]] = []
    for shape, vertices in zip(shapes, pixels):
        points = [QPointF(x, y) for x, y in vertices if abs(x) + abs(y) < 1e12]
        if not points or len(points) < len(vertices):
            continue
        if isinstance(shape, Marker):
            if not near.contains(points[0]):
                continue
            _paint_marker(painter, shape, points[0])
        elif QPolygonF(points).boundingRect().adjusted(-1, -1, 1, 1).intersects(near):
            _paint_line(painter, shape, points)
        else:
            continue
        if shape.label:
            labels.append((shape, points))
    _paint_labels(painter, view, labels)
    painter.restore()


def _paint_marker(painter: QPainter, marker: Marker, at: QPointF) -> None:
    colour, size = QColor(marker.colour), marker.size
    painter.setPen(QPen(colour, 1.6))
    painter.setBrush(colour if marker.filled else QColor("white"))
    if marker.symbol == "circle":
        painter.drawEllipse(at, size, size)
    elif marker.symbol == "ring":
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawEllipse(at, size * 2.4, size * 2.4)
    elif marker.symbol == "cross":
        for arm in (QPointF(size, size), QPointF(size, -size)):
            painter.drawLine(at - arm, at + arm)
    elif marker.symbol:
        corners = [at + QPointF(x * size, y * size) for x, y in _OUTLINES[marker.symbol]]
        painter.drawPolygon(QPolygonF(corners))


def _paint_line(painter: QPainter, shape: Path | Arrow, points: list[QPointF]) -> None:
    colour = QColor(shape.colour)
    if isinstance(shape, Arrow):
        start, end = points
        length = QLineF(start, end).length()
        if length < 0.5:
            return
        head = (end - start) * (min(7 + 2 * shape.width, length * 0.6) / length)
        wing = QPointF(-head.y(), head.x()) * 0.4
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(colour)
        painter.drawPolygon(QPolygonF([end, end - head + wing, end - head - wing]))
        points = [start, end - head]
    elif shape.filled:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colour.red(), colour.green(), colour.blue(), 36))
        painter.drawPolygon(QPolygonF(points))
    style = Qt.PenStyle.DashLine if shape.dashed else Qt.PenStyle.SolidLine
    painter.setPen(QPen(colour, shape.width, style))
    painter.drawPolyline(QPolygonF(points))


def _paint_labels(
    painter: QPainter, view: QRectF, labels: list[tuple[Shape, list[QPointF]]]
) -> None:
    """Points are labelled first. A label that finds no free corner is left out."""
    font = painter.font()
    font.setBold(True)
    metrics = QFontMetricsF(font)
    labels = sorted(labels, key=lambda item: not isinstance(item[0], Marker))[:MAX_LABELS]
    taken = [
        QRectF(points[0].x() - 4, points[0].y() - 4, 8, 8)
        for shape, points in labels
        if isinstance(shape, Marker) and shape.symbol
    ]
    halo = QPen(QColor(255, 255, 255, 220), 3.5)
    halo.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    for shape, points in labels:
        anchor = _middle_in_view(points, view)
        if anchor is None:
            continue
        width, height = metrics.horizontalAdvance(shape.label), metrics.height()
        boxes = [
            QRectF(anchor.x() + x, anchor.y() + y, width, height)
            for y in (-height - 3, 3)
            for x in (7, -width - 7)
        ]
        boxes.sort(key=lambda box: not view.contains(box))
        box = next((box for box in boxes if not any(map(box.intersects, taken))), None)
        if box is None:
            continue
        taken.append(box)
        outline = QPainterPath()
        outline.addText(box.left(), box.top() + metrics.ascent(), font, shape.label)
        painter.strokePath(outline, halo)
        painter.fillPath(outline, QColor(shape.colour))


def _middle_in_view(points: list[QPointF], view: QRectF) -> QPointF | None:
    if len(points) < 40:
        steps = math.ceil(40 / len(points))
        points = [
            start + (end - start) * (step / steps)
            for start, end in zip(points, points[1:])
            for step in range(steps)
        ] + points[-1:]
    inside = [point for point in points if view.contains(point)]
    return inside[len(inside) // 2] if inside else None
