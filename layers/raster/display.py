"""How QGIS draws a placed raster."""

from __future__ import annotations

from qgis.core import QgsPalettedRasterRenderer, QgsRasterLayer


def restore_palette(layer: QgsRasterLayer) -> None:
    """QGIS 3.40 adds an alpha band to a rotated palette, and then takes the two for colours."""
    provider = layer.dataProvider()
    if layer.bandCount() == 2 and provider.colorTable(1) and layer.renderer().type() != "paletted":
        classes = QgsPalettedRasterRenderer.colorTableToClassData(provider.colorTable(1))
        renderer = QgsPalettedRasterRenderer(provider, 1, classes)
        renderer.setAlphaBand(2)
        layer.setRenderer(renderer)
