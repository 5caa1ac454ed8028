"""Tells when the calculator's CRS distorts lengths too much for surveying."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem, QgsPoint

from ..core.catalogue import Marker
from ..core.errors import CrsError
from ..core.i18n import tr
from ..core.sheet import Step
from .crs import crs_label
from .named_points import reproject_point

#: Survey grids stay well below this; Web Mercator exceeds it beyond 8° of latitude.
MAX_DISTORTION = 0.01


def distortion_warnings(crs: QgsCoordinateReferenceSystem, steps: Sequence[Step]) -> list[str]:
    """At the first point of the steps. Nothing where PROJ cannot tell."""
    points = (shape.point for step in steps for shape in step.shapes if isinstance(shape, Marker))
    point = next(points, None)
    if point is None or not crs.isValid():
        return []
    try:
        place = reproject_point(point, crs, QgsCoordinateReferenceSystem("EPSG:4326"))
    except CrsError:
        return []
    factors = crs.factors(QgsPoint(*place))
    scale = max(factors.meridionalScale(), factors.parallelScale(), key=lambda k: abs(k - 1))
    if not factors.isValid() or not MAX_DISTORTION < abs(scale - 1) < math.inf:
        return []
    warning = tr(
        "In {crs} a length here is {scale:.2f} times that on the ground. Choose a survey grid, "
        "such as the local UTM zone, as the CRS of the sheet."
    )
    return [warning.format(crs=crs_label(crs), scale=scale)]
