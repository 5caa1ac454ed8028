"""What a vector format cannot hold, and features made fit for it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from qgis.core import QgsAbstractGeometry, QgsFeature, QgsFields, QgsGeometry, QgsWkbTypes

from ..core.errors import FileError
from ..core.i18n import tr
from ..formats.tables.writing import guarded

MIXED = (QgsWkbTypes.Type.Unknown, QgsWkbTypes.Type.GeometryCollection)
GEOJSON = (".geojson", ".geojsonl", ".geojsons", ".json")
_IN_DEGREES = (".geojsonl", ".geojsons", ".kml", ".gpx")
_ROUNDING = (".tab", ".gmt", ".xlsx", ".ods")
_WITHOUT_M = (*GEOJSON, ".kml", ".gpx", ".tab", ".gmt", ".gml")
_WITHOUT_ARCS = (*GEOJSON, ".kml", ".gpx", ".tab", ".gmt", ".shp")
# The first two take no fields, and for the last QGIS writes a .tab under another name.
_UNWRITABLE = (".dxf", ".dgn", ".mif")
_SHAPEFILE_NAME, _SHAPEFILE_TEXT = 10, 254


def require_writable(suffix: str) -> None:
    if suffix in _UNWRITABLE:
        raise FileError(
            tr(
                "An algorithm cannot write {format} files. Write a GeoPackage, then right-click "
                "its layer and choose 'Export > Save Features As'."
            ).format(format=suffix[1:].upper())
        )


def losses(suffix: str, types: Iterable[Any], fields: QgsFields) -> Iterator[str]:
    """Warnings of what the format does to geometries of these ``types``, and to the fields."""
    types = list(types)
    if suffix in _ROUNDING:
        yield tr("This format rounds or drops the geometry. A GeoPackage keeps it.")
    if suffix in _IN_DEGREES:
        yield tr("This format stores longitude and latitude. A GeoPackage keeps the coordinates.")
    if suffix in _WITHOUT_ARCS and any(map(QgsWkbTypes.isCurvedType, types)):
        yield tr("This format stores arcs as straight segments. A GeoPackage would keep them.")
    if suffix in _WITHOUT_M and any(map(QgsWkbTypes.hasM, types)):
        yield tr("This format drops the M values. A GeoPackage would keep them.")
    if suffix == ".shp" and any(
        len(field.name().encode()) > _SHAPEFILE_NAME or field.length() > _SHAPEFILE_TEXT
        for field in fields
    ):
        yield tr("A shapefile cuts field names after 10 characters and texts after 254.")


def fitted(
    suffix: str, wkb_type: Any, features: Iterable[QgsFeature], tolerance: float
) -> tuple[Any, Iterable[QgsFeature]]:
    """The type and features without the arcs and M values that the format cannot hold.

    Left to itself, GDAL draws a chord for every 4°, and may drop a geometry with M altogether.
    """
    mixed = QgsWkbTypes.flatType(wkb_type) in MIXED
    straighten = suffix in _WITHOUT_ARCS and (mixed or QgsWkbTypes.isCurvedType(wkb_type))
    drop_m = suffix in _WITHOUT_M and (mixed or QgsWkbTypes.hasM(wkb_type))

    def changed(feature: QgsFeature) -> QgsFeature:
        geometry = feature.geometry()
        if not geometry.isNull():
            shape = geometry.constGet()
            by_distance = QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference
            shape = shape.segmentize(tolerance, by_distance) if straighten else shape.clone()
            if drop_m:
                shape.dropMValue()
            feature.setGeometry(QgsGeometry(shape))
        return feature

    if straighten:
        wkb_type = QgsWkbTypes.linearType(wkb_type)
    if drop_m:
        wkb_type = QgsWkbTypes.dropM(wkb_type)
    return wkb_type, map(changed, features) if straighten or drop_m else features


def without_formulas(feature: QgsFeature) -> QgsFeature:
    """With an apostrophe before each text that a spreadsheet would run, as in our own CSV."""
    for index, value in enumerate(feature.attributes()):
        if isinstance(value, str) and guarded(value) != value:
            feature.setAttribute(index, "'" + value)
    return feature
