"""Single points taken from the map or from a layer, with their names, in the CRS of the work."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..core.errors import CrsError, InvalidInputError
from ..core.i18n import tr
from .crs import crs_label
from .fields import is_null

_NAME_FIELDS = (
    *("name", "point", "point_name", "point_id", "punktnummer", "punktname", "punkt", "pktnr"),
    *("pnr", "nummer", "number", "nr", "no", "label", "id"),
)


def is_point_layer(layer: Any) -> bool:
    return (
        isinstance(layer, QgsVectorLayer)
        and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    )


def guess_name_field(layer: QgsVectorLayer, or_any: bool = True) -> str:
    """The field that is called like one for point names, ``or_any`` that QGIS would display."""
    by_lower_case = {name.lower(): name for name in layer.fields().names()}
    for candidate in _NAME_FIELDS:
        if candidate in by_lower_case:
            return by_lower_case[candidate]
    return layer.displayField() if or_any else ""


def name_text(value: Any) -> str:
    """An attribute as a point name: 17.0 from a numeric field is "17"."""
    if is_null(value):
        return ""
    return str(int(value) if isinstance(value, float) and value.is_integer() else value).strip()


def crs_transform(
    source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
) -> QgsCoordinateTransform | None:
    """``None`` where numbers carry over as they are: the same CRS, or a local frame."""
    if not source.isValid() or not target.isValid() or source == target:
        return None
    return QgsCoordinateTransform(source, target, QgsProject.instance())


def reproject_point(
    point: Any, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
) -> tuple[float, float]:
    east, north = float(point[0]), float(point[1])
    transform = crs_transform(source, target)
    if transform is None:
        return east, north
    refusal = CrsError(
        tr("The point cannot be transformed from {source} to {target}.").format(
            source=crs_label(source), target=crs_label(target)
        )
    )
    try:
        moved = transform.transform(QgsPointXY(east, north))
    except QgsCsException as error:
        raise refusal from error
    if not transform.isValid() or not math.isfinite(moved.x() + moved.y()):
        raise refusal
    return moved.x(), moved.y()


def point_names(layer: QgsVectorLayer, field: str) -> dict[str, list[int]]:
    """The ids of the features that carry each name."""
    index = layer.fields().lookupField(field)
    if index < 0:
        return {}
    request = QgsFeatureRequest().setSubsetOfAttributes([index])
    request.setFlags(request.flags() | QgsFeatureRequest.Flag.NoGeometry)
    ids: dict[str, list[int]] = {}
    for feature in layer.getFeatures(request):
        ids.setdefault(name_text(feature[index]), []).append(feature.id())
    ids.pop("", None)
    return ids


def point_of_features(
    layer: QgsVectorLayer, ids: list[int], name: str, crs: QgsCoordinateReferenceSystem
) -> tuple[float, float]:
    """The one place of the features called ``name``; never a guess between several."""
    places: set[tuple[float, float]] = set()
    for feature in layer.getFeatures(QgsFeatureRequest().setFilterFids(ids)):
        geometry = feature.geometry()
        places.update((vertex.x(), vertex.y()) for vertex in geometry.vertices())
    if len(places) != 1:
        message = (
            tr("The layer {layer} has several different points named {name}.")
            if places
            else tr("The point {name} of the layer {layer} has no geometry.")
        )
        raise InvalidInputError(message.format(name=name, layer=layer.name()))
    return reproject_point(places.pop(), layer.crs(), crs)


def layer_points(
    layer: QgsVectorLayer, field: str, crs: QgsCoordinateReferenceSystem, most: int
) -> list[tuple[str, tuple[float, float]]]:
    """Names and places of the selected features, or else of all, in the order of their ids."""
    request = QgsFeatureRequest().setLimit(most)
    if layer.selectedFeatureCount():
        request.setFilterFids(layer.selectedFeatureIds())
    points = []
    for feature in sorted(layer.getFeatures(request), key=lambda feature: feature.id()):
        geometry = feature.geometry()
        name = name_text(feature[field]) if field else ""
        for vertex in geometry.vertices():
            points.append((name, reproject_point((vertex.x(), vertex.y()), layer.crs(), crs)))
    return points
