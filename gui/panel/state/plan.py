"""The layers that make up the plan. Their numbers count as they are, whatever CRS they claim."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProject,
    QgsProviderRegistry,
    QgsProviderSublayerDetails,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)

from ....core.arrays import Array, as_points
from ....core.errors import FileError
from ....core.fitting.placement import box_of, outside
from ....core.i18n import tr


def is_scan(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal"


def candidates() -> list[QgsMapLayer]:
    """The project's layers that can be a plan, the top one first."""
    return [layer for layer in QgsProject.instance().layerTreeRoot().layerOrder() if _suits(layer)]


def plan_layers(ids: Sequence[str]) -> list[QgsMapLayer]:
    return [layer for layer in candidates() if layer.id() in ids] if ids else []


def toggled(ids: Sequence[str], layer: QgsMapLayer) -> tuple[str, ...]:
    """With ``layer`` added or taken out. A plan is one scan, or vector layers."""
    others = [other for other in plan_layers(ids) if other is not layer]
    if layer.id() in ids:
        return tuple(other.id() for other in others)
    if is_scan(layer):
        return (layer.id(),)
    return (*(other.id() for other in others if not is_scan(other)), layer.id())


def plan_box(layers: Sequence[QgsMapLayer]) -> Array | None:
    """Around all of the plan; None while it is empty."""
    filled = [layer for layer in layers if is_scan(layer) or layer.featureCount() != 0]
    corners = np.array([corners_of(layer.extent()) for layer in filled]).reshape(-1, 2)
    corners = corners[(np.abs(corners) < 1e300).all(axis=1)]
    return box_of(corners) if len(corners) else None


def off_the_scan(points: Any, ids: Sequence[str]) -> Array:
    """For each source point. A vector plan has no edge."""
    box = plan_box([layer for layer in plan_layers(ids) if is_scan(layer)])
    return np.zeros(len(as_points(points)), bool) if box is None else outside(points, box)


def corners_of(extent: QgsRectangle) -> Array:
    return np.array(
        [[extent.xMinimum(), extent.yMinimum()], [extent.xMaximum(), extent.yMaximum()]]
    )


def add_plan_file(path: str) -> list[QgsMapLayer]:
    """Add the file's vector layers, or else its scan, to the project."""
    project = QgsProject.instance()
    flag = Qgis.SublayerQueryFlag.ResolveGeometryType
    options = QgsProviderSublayerDetails.LayerOptions(project.transformContext())
    found = QgsProviderRegistry.instance().querySublayers(path, flag)
    layers = [part.toLayer(options) for part in found if part.providerKey() in ("ogr", "gdal")]
    layers = [layer for layer in layers if _suits(layer)]
    layers = [layer for layer in layers if not is_scan(layer)] or layers[:1]
    if not layers:
        raise FileError(tr("QGIS finds no plan or scan in {file}.").format(file=Path(path).name))
    if len(layers) == 1:
        layers[0].setName(Path(path).stem)
    for layer in layers:
        if layer.crs().toWkt().startswith(("LOCAL_CS", "ENGCRS")):
            # QGIS would complain that it cannot transform a local frame.
            layer.setCrs(QgsCoordinateReferenceSystem())
    return project.addMapLayers(layers)


class HiddenOriginals:
    """Unticks the plan in the layer tree while the preview stands in for it."""

    def __init__(self) -> None:
        self._plan: set[str] = set()
        #: Those that were ticked before.
        self.unticked: set[str] = set()

    def follow(self, ids: Sequence[str]) -> None:
        root, wanted = QgsProject.instance().layerTreeRoot(), set(ids)
        for identifier in self.unticked - wanted:
            if (node := root.findLayer(identifier)) is not None:
                node.setItemVisibilityChecked(True)
        self.unticked &= wanted
        for identifier in wanted - self._plan:
            node = root.findLayer(identifier)
            if node is not None and node.itemVisibilityChecked():
                node.setItemVisibilityChecked(False)
                self.unticked.add(identifier)
        self._plan = wanted


def _suits(layer: QgsMapLayer | None) -> bool:
    if layer is None or not layer.isValid():
        return False
    return is_scan(layer) or (isinstance(layer, QgsVectorLayer) and layer.isSpatial())
