"""Lines, circles and arcs of the core as QGIS geometries with true curves, and back."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCircularString, QgsCompoundCurve, QgsGeometry, QgsLineString, QgsPoint

from ..core.catalogue.sketch import Curve, Marker, Shape
from ..core.plane import Circle
from .fields import point_geometry


def circle_geometry(circle: Circle) -> QgsGeometry:
    """The arc, or the whole circle as two half turns, as a CompoundCurve."""
    points = circle.at(np.linspace(0, circle.length, 3 if circle.is_arc else 5))
    points[0], points[-1] = (circle.start, circle.end) if circle.is_arc else (points[0], points[0])
    arc = QgsCircularString()
    arc.setPoints([QgsPoint(east, north) for east, north in points.tolist()])
    return _compound(arc)


def polyline_geometry(points: Any) -> QgsGeometry:
    """Points (n, 2) as a CompoundCurve, so that they can share a layer with arcs."""
    easts, norths = np.asarray(points, dtype=float).T.tolist()
    return _compound(QgsLineString(easts, norths))


def shape_geometry(shape: Shape) -> QgsGeometry:
    """A shape of a sketch as a Point or a CompoundCurve."""
    if isinstance(shape, Marker):
        return point_geometry(shape.point)
    if isinstance(shape, Curve):
        return circle_geometry(shape.circle)
    return polyline_geometry(shape.points)


def _compound(curve: Any) -> QgsGeometry:
    compound = QgsCompoundCurve()
    compound.addCurve(curve)
    return QgsGeometry(compound)
