"""Styles for the elements of an alignment and for stake-out points."""

from __future__ import annotations

from qgis.core import QgsPalLayerSettings, QgsVectorLayer

from ...core.alignment import ElementKind
from ...core.i18n import tr
from .symbols import BLUE, INK, ORANGE, label_settings, line, marker, set_labels, set_rules

_COLOURS = {ElementKind.STRAIGHT: INK, ElementKind.ARC: BLUE, ElementKind.CLOTHOID: ORANGE}


def style_elements(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (kind.label, f"\"kind\" = '{kind.value}'", line(colour, 0.7))
            for kind, colour in _COLOURS.items()
        ],
    )
    labels = label_settings(
        'CASE WHEN "offset" != 0 THEN NULL '
        "WHEN \"kind\" = 'arc' THEN 'R = ' || round(\"r_start\", 2) "
        "WHEN \"kind\" = 'clothoid' THEN 'A = ' || round(\"a\", 2) END",
        BLUE,
    )
    labels.placement = QgsPalLayerSettings.Placement.Line
    set_labels(layer, labels)


def style_stake_out(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("Intermediate point"), '"mark" IS NULL', marker("circle", INK, 1.4)),
            (tr("Main point"), '"mark" IS NOT NULL', marker("circle", INK, 2.6)),
        ],
    )
    labels = label_settings('concat("mark" || \' \', round("station", 3))')
    set_labels(layer, labels)
