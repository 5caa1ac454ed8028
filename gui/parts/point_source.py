"""Where the point fields of one window get their points: the map, and a layer by name."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsMapLayerProxyModel
from qgis.gui import QgsFieldComboBox, QgsMapCanvas, QgsMapLayerComboBox
from qgis.PyQt.QtCore import QStringListModel
from qgis.PyQt.QtWidgets import QComboBox, QHBoxLayout, QWidget

from ...core.i18n import tr
from ...layers.named_points import guess_name_field, point_names, point_of_features
from .pick_tool import Pick, PickTool


class PointSource(QWidget):
    """A choice of point layer and name field, with the pick tool that the fields share.

    Set ``crs`` to the CRS in which points are wanted. Call ``unload`` at the end.
    """

    def __init__(self, canvas: QgsMapCanvas, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.crs = QgsCoordinateReferenceSystem()
        self.tool = PickTool(canvas)
        self.tool.own_points = lambda: self._own.items()
        #: For completers; filled by ``load_names``.
        self.names = QStringListModel(self)
        self._own: Mapping[str, Any] = {}
        self._ids: dict[str, list[int]] | None = None
        self._names_are_stale = True
        self._watched: Any = None
        self._claimed: Pick | None = None

        self.layer = QgsMapLayerComboBox()
        self.layer.setFilters(QgsMapLayerProxyModel.Filter.PointLayer)
        self.layer.setAllowEmptyLayer(True)
        self.layer.setToolTip(tr("The layer in which point names are looked up"))
        self.field = QgsFieldComboBox()
        self.field.setToolTip(tr("The field that holds the point names"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for stretch, combo in ((3, self.layer), (2, self.field)):
            combo.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            combo.setMinimumContentsLength(4)
            layout.addWidget(combo, stretch)
        if self.layer.currentLayer() is None and self.layer.count() > 1:
            self.layer.setCurrentIndex(1)
        self.layer.layerChanged.connect(self._on_layer)
        self.field.fieldChanged.connect(self._forget)
        self._on_layer()

    def set_own_points(self, points: Mapping[str, Any]) -> None:
        """Named points that are on no layer, such as results: they too are found and snapped to."""
        self._own = points
        self._names_are_stale = True

    def load_names(self) -> None:
        """Only when a name is being typed: the layer may be large."""
        if self._names_are_stale:
            self._names_are_stale = False
            self.names.setStringList([*self._own, *sorted(self._layer_ids().keys() - self._own)])

    def find(self, name: str) -> tuple[float, float] | None:
        """(east, north) in ``crs``. Raises if the layer has several points of that name."""
        if name in self._own:
            east, north = self._own[name]
            return float(east), float(north)
        ids = self._layer_ids().get(name)
        if not ids:
            return None
        return point_of_features(self.layer.currentLayer(), ids, name, self.crs)

    def claim(self, pick: Pick) -> bool:
        """True for the first field that asks for this pick."""
        is_new, self._claimed = pick is not self._claimed, pick
        return is_new

    def unload(self) -> None:
        self.layer.layerChanged.disconnect(self._on_layer)
        self._watch(None)
        self.tool.unload()

    def _layer_ids(self) -> dict[str, list[int]]:
        if self._ids is None:
            layer = self.layer.currentLayer()
            self._ids = {} if layer is None else point_names(layer, self.field.currentField())
        return self._ids

    def _on_layer(self) -> None:
        layer = self.layer.currentLayer()
        self._watch(layer)
        self.field.setLayer(layer)
        self.field.setEnabled(layer is not None)
        if layer is not None:
            self.field.setField(guess_name_field(layer))
        self._forget()

    def _watch(self, layer: Any) -> None:
        if self._watched is not None:
            for signal in _changes(self._watched):
                signal.disconnect(self._forget)
            self._watched.willBeDeleted.disconnect(self._let_go)
        self._watched = layer
        if layer is not None:
            for signal in _changes(layer):
                signal.connect(self._forget)
            layer.willBeDeleted.connect(self._let_go)

    def _let_go(self) -> None:
        self._watch(None)

    def _forget(self) -> None:
        self._ids = None
        self._names_are_stale = True


def _changes(layer: Any) -> tuple[Any, ...]:
    return (layer.dataChanged, layer.layerModified, layer.editingStopped, layer.subsetStringChanged)
