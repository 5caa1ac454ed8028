"""The plan's own layers, which are unticked while the preview stands in for them."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsProject
from qgis.gui import QgsLayerTreeMapCanvasBridge
from qgis.PyQt.QtXml import QDomDocument


class HiddenOriginals:
    def __init__(self, bridge: QgsLayerTreeMapCanvasBridge) -> None:
        self._bridge = bridge
        self._plan: set[str] = set()
        #: Those that were ticked before.
        self._unticked: set[str] = set()

    def follow(self, ids: Sequence[str]) -> None:
        if set(ids) != self._plan:
            # The saved project stays the same, so it has not changed.
            with QgsProject.blockDirtying(QgsProject.instance()):
                self._switch(set(ids))

    def _switch(self, wanted: set[str]) -> None:
        root, before = QgsProject.instance().layerTreeRoot(), self._unticked
        shown_again, new = self._unticked - wanted, wanted - self._plan
        self._plan, self._unticked = wanted, self._unticked & wanted
        for identifier in shown_again:
            if (node := root.findLayer(identifier)) is not None:
                node.setItemVisibilityChecked(True)
        for identifier in new:
            node = root.findLayer(identifier)
            if node is not None and node.itemVisibilityChecked():
                node.setItemVisibilityChecked(False)
                self._unticked.add(identifier)
        if self._unticked != before and any(map(root.findLayer, self._unticked ^ before)):
            # Now, or the canvas would follow later and mark the project as changed.
            self._bridge.setCanvasLayers()

    def tick_in_saved_project(self, document: QDomDocument) -> None:
        """Whoever opens the project without the panel has no preview, and needs the layers."""
        tree = document.documentElement().firstChildElement("layer-tree-group")
        nodes = tree.elementsByTagName("layer-tree-layer")
        for number in range(nodes.count()):
            node = nodes.at(number).toElement()
            if node.attribute("id") in self._unticked:
                node.setAttribute("checked", "Qt::Checked")
