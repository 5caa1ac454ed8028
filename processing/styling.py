"""Gets a style onto an output layer: when QGIS loads it now, and when its file is opened later."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorLayer,
)

Style = Callable[[QgsVectorLayer], None]


class _Styler(QgsProcessingLayerPostProcessorInterface):
    # QGIS holds only the C++ half; without this list the Python half would be collected.
    waiting: list[_Styler] = []  # noqa: RUF012

    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style
        self.waiting.append(self)

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self._style(layer)
        layer.triggerRepaint()
        if self in self.waiting:
            self.waiting.remove(self)


def style_on_load(context: QgsProcessingContext, identifier: str, style: Style) -> None:
    if context.willLoadLayerOnCompletion(identifier):
        context.layerToLoadOnCompletionDetails(identifier).setPostProcessor(_Styler(style))


def embed_style(path: Path, style: Style) -> None:
    """Save the style as a .qml beside the file, where QGIS finds it on opening."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(str(path), path.stem, "ogr", options)
    if layer.isValid() and layer.isSpatial():
        style(layer)
        layer.saveNamedStyle(str(path.with_suffix(".qml")))
