"""Styles of the layers that the plane calculations write."""

from __future__ import annotations

from qgis.core import QgsPalLayerSettings, QgsSingleSymbolRenderer, QgsVectorLayer

from ...core.i18n import tr
from .symbols import BLUE, GREY, INK, ORANGE, label_settings, line, marker, set_labels, set_rules


def style_solution_points(layer: QgsVectorLayer) -> None:
    """Centres as crosses, all other results as rings, labelled with their symbols."""
    set_rules(
        layer,
        [
            (tr("Result"), "\"result\" <> 'centre'", marker("circle", ORANGE)),
            (tr("Centre"), "\"result\" = 'centre'", marker("cross", ORANGE)),
        ],
    )
    set_labels(layer, label_settings('"name"'))


def style_new_points(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker("circle", ORANGE, 2.2)))


def style_solution_lines(layer: QgsVectorLayer) -> None:
    """A whole circle is thin and dashed, so that the arc on it stands out."""
    whole = "x(start_point($geometry)) = x(end_point($geometry))"
    whole += " AND y(start_point($geometry)) = y(end_point($geometry))"
    set_rules(
        layer,
        [
            (tr("Circle"), whole, line(ORANGE, 0.3, dashed=True)),
            (tr("Line or arc"), f"NOT ({whole})", line(ORANGE, 0.6)),
        ],
    )


def style_sketch(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("Construction line"), "\"role\" = 'helper'", line(GREY, 0.2, dashed=True)),
            (tr("Given"), "\"role\" = 'given'", line(BLUE, 0.5)),
            (tr("Result"), "\"role\" = 'result'", line(ORANGE, 0.2)),
        ],
    )
    labels = label_settings('"name"', INK, 1)
    labels.placement = QgsPalLayerSettings.Placement.Horizontal
    set_labels(layer, labels)
