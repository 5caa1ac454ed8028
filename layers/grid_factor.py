"""The point scale factor of a projected CRS, from PROJ."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsUnitTypes,
)

from ..core.arrays import Array, as_points
from ..core.errors import CrsError
from ..core.i18n import tr
from ..core.plane.vectors import point_text
from ..core.reduction import scale_extremes
from .crs import crs_label, require_plane

#: The most by which the scale may depend on the direction: 1 mm in 100 m.
MAX_ANISOTROPY = 1e-5
_STEP_METRES = 100.0


def point_scale(crs: QgsCoordinateReferenceSystem, point: Any) -> float:
    """Grid length over length on the ellipsoid at one (east, north), both in the same unit."""
    return float(point_scales(crs, [point])[0])


def grid_scale_of(crs: QgsCoordinateReferenceSystem) -> Callable[[Array], Array]:
    """What ``Task.solve`` takes as ``grid_scale``."""
    return partial(point_scales, crs)


def point_scales(crs: QgsCoordinateReferenceSystem, points: Any) -> Array:
    """``point_scale`` (n,) of points (n, 2).

    PROJ takes a small cross around each point back to the ellipsoid. Unlike PROJ's own factors,
    that also holds for projections on a sphere, such as Web Mercator, and for any prime meridian.
    Where the scale depends on the direction there is no single factor, and that is an error.
    """
    if not crs.isValid():
        raise CrsError(tr("A scale factor from the CRS needs a CRS, and none is set."))
    require_plane(crs)
    points = as_points(points)
    if not len(points):
        return np.empty(0)
    metres = QgsUnitTypes.fromUnitToUnitFactor(
        crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters
    )
    cross = np.array([(1, 0), (-1, 0), (0, 1), (0, -1)]) * _STEP_METRES / metres
    geographic = _to_geographic(crs, (points[:, None] + cross).reshape(-1, 2)).reshape(-1, 4, 2)
    with np.errstate(all="ignore"):
        least, most = scale_extremes(geographic, _STEP_METRES, *_ellipsoid(crs))
    outside = ~np.isfinite(least + most)
    if outside.any():
        raise _outside(crs, points[outside.argmax()])
    worst = int(np.argmax(most / least))
    if most[worst] / least[worst] - 1 > MAX_ANISOTROPY:
        raise CrsError(
            tr(
                "{crs} is not conformal: at {point} its scale runs from {least:.6f} to {most:.6f} "
                "with the direction, so no single factor is right. Use a conformal CRS such as UTM."
            ).format(
                crs=crs_label(crs),
                point=point_text(points[worst]),
                least=least[worst],
                most=most[worst],
            )
        )
    return np.sqrt(least * most)


def _base(crs: QgsCoordinateReferenceSystem) -> Any:
    from osgeo import osr

    reference = osr.SpatialReference()
    reference.ImportFromWkt(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED))
    if not reference.IsProjected():
        raise CrsError(tr("{crs} is not a map projection.").format(crs=crs_label(crs)))
    return reference


def _ellipsoid(crs: QgsCoordinateReferenceSystem) -> tuple[float, float]:
    reference = _base(crs)
    return reference.GetSemiMajor(), reference.GetSemiMinor()


def _to_geographic(crs: QgsCoordinateReferenceSystem, points: Array) -> Array:
    from osgeo import osr

    projected = _base(crs)
    geographic = projected.CloneGeogCS()
    for reference in (projected, geographic):
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    try:
        found = osr.CoordinateTransformation(projected, geographic).TransformPoints(points.tolist())
    except RuntimeError:
        raise _outside(crs, points[0]) from None
    return np.array(found)[:, :2] * geographic.GetAngularUnits()


def _outside(crs: QgsCoordinateReferenceSystem, point: Any) -> CrsError:
    return CrsError(
        tr("The point {point} lies outside the range of {crs}.").format(
            point=point_text(point), crs=crs_label(crs)
        )
    )
