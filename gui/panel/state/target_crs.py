"""The CRS of the targets, and the options that depend on it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProject

from ....core.errors import CrsError
from ....core.fitting import FitData, FitOptions, PassPoints
from ....core.i18n import tr
from ....layers.crs import crs_from_text, crs_to_text, metres_per_unit, require_plane
from ....layers.degrees import to_plane
from ....layers.grid_factor import point_scale
from ....layers.named_points import reproject_point
from .work import Table, Work


def is_fit_for_surveying(crs: QgsCoordinateReferenceSystem) -> bool:
    """Degrees are not, and neither are the metres of Web Mercator, which is not true to scale."""
    return not crs.isValid() or not (crs.isGeographic() or crs.projectionAcronym() == "merc")


def crs_for_map(
    crs: QgsCoordinateReferenceSystem, centre: tuple[float, float]
) -> QgsCoordinateReferenceSystem:
    """The map's own CRS if it is fit for surveying, else the UTM zone of its ``centre``."""
    if is_fit_for_surveying(crs):
        return crs
    degrees = crs if crs.isGeographic() else QgsCoordinateReferenceSystem("EPSG:4326")
    place = PassPoints([""], [(0, 0)], [reproject_point(centre, crs, degrees)])
    try:
        projected = to_plane(
            FitData(place, crs=crs_to_text(degrees)),
            QgsCoordinateReferenceSystem(),
            QgsProject.instance().transformContext(),
        )
    except CrsError as error:
        raise CrsError(
            tr("The map shows no place on earth. Zoom to where the plan belongs.")
        ) from error
    return crs_from_text(projected.crs)


def converted(
    work: Work, old: QgsCoordinateReferenceSystem, new: QgsCoordinateReferenceSystem
) -> Work:
    """The same places on earth, with their coordinates in ``new``."""
    require_plane(new)
    edits = []
    for number, row in enumerate(work.pairs):
        if row.target:
            east, north = reproject_point(row.target, old, new)
            edits += [(number, "dst_e", east), (number, "dst_n", north)]
    return replace(work.edited(Table.PAIRS, edits), crs=crs_to_text(new))


def settled_options(work: Work, crs: QgsCoordinateReferenceSystem) -> FitOptions:
    """With the unit of the CRS in the tolerance, and its scale factor in the reduction."""
    options = work.options
    require_plane(crs)
    metres = metres_per_unit(crs)
    options = replace(options, tolerance=replace(options.tolerance, metres_per_unit=metres))
    if options.reduction is None or options.reduction.projection_scale is None:
        return options
    targets = [row.target for row in work.pairs if row.active and row.source and row.target]
    scale = point_scale(crs, np.mean(targets, axis=0)) if targets else 1.0
    return replace(options, reduction=replace(options.reduction, projection_scale=scale))
