"""Markers, labels and colours that all result layers share. Sizes are millimetres."""

from __future__ import annotations

from collections.abc import Iterable

from qgis.core import (
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...formats.report.drawing import BLUE, GREY, INK, ORANGE, RED

__all__ = [
    "BLUE",
    "GREY",
    "INK",
    "ORANGE",
    "RED",
    "WHITE",
    "label_settings",
    "line",
    "marker",
    "set_labels",
    "set_rules",
]

WHITE = "#ffffff"


def marker(shape: str, colour: str, size: float = 2.6, fill: str = WHITE) -> QgsMarkerSymbol:
    """``shape`` is a QGIS marker name; ``fill`` may be "transparent"."""
    return QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "color": "0,0,0,0" if fill == "transparent" else fill,
            "outline_color": colour,
            "outline_width": "0.4",
            "size": str(size),
        }
    )


def line(colour: str, width: float = 0.4, dashed: bool = False) -> QgsLineSymbol:
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(width), "line_style": "dash" if dashed else "solid"}
    )


def set_rules(layer: QgsVectorLayer, rules: Iterable[tuple[str, str, QgsSymbol]]) -> None:
    """Each rule is a legend text, a filter expression and a symbol. All that match are drawn."""
    root = QgsRuleBasedRenderer.Rule(None)
    for legend, expression, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, expression, legend))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def label_settings(expression: str, colour: str = INK, distance: float = 2) -> QgsPalLayerSettings:
    """Small text with a white halo, which stays readable on scans and aerial images."""
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.8)
    halo.setColor(QColor(WHITE))
    text = QgsTextFormat()
    text.setSize(9)
    text.setColor(QColor(colour))
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName = expression
    settings.isExpression = True
    settings.dist = distance
    settings.setFormat(text)
    return settings


def set_labels(layer: QgsVectorLayer, settings: QgsPalLayerSettings) -> None:
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
