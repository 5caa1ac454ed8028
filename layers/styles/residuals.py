"""Styles of the residual layer and of the transformed points."""

from __future__ import annotations

from qgis.core import (
    QgsExpression,
    QgsExpressionContextUtils,
    QgsGeometryGeneratorSymbolLayer,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSymbol,
    QgsVectorLayer,
)

from ...core.fitting.quality.layout import EXTRAPOLATION_LIMIT
from ...core.i18n import tr
from .symbols import BLUE, INK, ORANGE, RED, label_settings, line, marker, set_labels, set_rules

#: The layer variable that scales the arrows; users change it under Layer Properties, Variables.
EXAGGERATION = "residual_exaggeration"
_EXTRAPOLATED = f'"ex_ratio" > {EXTRAPOLATION_LIMIT}'


def style_residuals(layer: QgsVectorLayer, exaggeration: float, unit: str, decimals: int) -> None:
    QgsExpressionContextUtils.setLayerVariable(layer, EXAGGERATION, exaggeration)
    factor = f"coalesce(to_real(@{EXAGGERATION}), {exaggeration!r})"
    plain, suspect, off = '"active" AND NOT "suspect"', '"active" AND "suspect"', 'NOT "active"'
    ring = marker("circle", INK, 7, "transparent")
    flag = marker("diamond", ORANGE, 6.5, "transparent")
    set_rules(
        layer,
        [
            (tr("Pass point"), plain, _with_arrow(marker("triangle", BLUE, 3), BLUE, factor)),
            (
                tr("Suspect"),
                suspect,
                _with_arrow(marker("square", INK, 2.8, ORANGE), ORANGE, factor),
            ),
            (tr("Deactivated"), off, _with_arrow(marker("cross2", RED, 3), RED, factor, True)),
            (tr("Largest residual"), '"largest"', ring),
            (tr("Extrapolated"), f"{off} AND {_EXTRAPOLATED}", flag),
        ],
    )
    length = f'format_number("v_len", {decimals}) || {QgsExpression.quotedString(" " + unit)}'
    labels = label_settings(f"concat(\"name\", '\\n', {length})", distance=4)
    labels.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    kinds = QgsPalLayerSettings.Property
    overrides = labels.dataDefinedProperties()
    for kind, expression in (
        # On the side that the arrow leaves free.
        (
            kinds.PredefinedPositionOrder,
            "if(\"v_n\" > 0, if(\"v_e\" > 0, 'BL,B,L,BR,TL', 'BR,B,R,BL,TR'), "
            "if(\"v_e\" > 0, 'TL,T,L,TR,BL', 'TR,T,R,TL,BR'))",
        ),
        (kinds.Color, f"if(\"active\", '{INK}', '{RED}')"),
        (kinds.Bold, '"largest" OR "suspect"'),
        (kinds.Priority, f'if("largest" OR "suspect" OR {off}, 10, 5)'),
    ):
        overrides.setProperty(kind, QgsProperty.fromExpression(expression))
    labels.setDataDefinedProperties(overrides)
    set_labels(layer, labels)


def style_points(layer: QgsVectorLayer) -> None:
    inside = f"NOT coalesce({_EXTRAPOLATED}, false)"
    set_rules(
        layer,
        [
            (tr("New point"), inside, marker("circle", INK, 2)),
            (tr("Extrapolated"), _EXTRAPOLATED, marker("diamond", INK, 3.2, ORANGE)),
        ],
    )
    set_labels(layer, label_settings('"name"'))


def _with_arrow(
    symbol: QgsMarkerSymbol, colour: str, factor: str, dashed: bool = False
) -> QgsMarkerSymbol:
    head = QgsMarkerLineSymbolLayer.create({"placement": "lastvertex", "rotate": "1"})
    head.setSubSymbol(
        QgsMarkerSymbol.createSimple(
            {"name": "filled_arrowhead", "color": colour, "outline_style": "no", "size": "3"}
        )
    )
    shaft = line(colour, 0.5, dashed)
    shaft.appendSymbolLayer(head)
    tip = f'translate($geometry, "v_e" * {factor}, "v_n" * {factor})'
    # A legend has no feature and so gets no arrow.
    arrow = QgsGeometryGeneratorSymbolLayer.create(
        {"geometryModifier": f'if("v_len" > 1e-7, make_line($geometry, {tip}), NULL)'}
    )
    arrow.setSymbolType(QgsSymbol.SymbolType.Line)
    arrow.setSubSymbol(shaft)
    symbol.insertSymbolLayer(0, arrow)
    return symbol
