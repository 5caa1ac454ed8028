"""Parameters that many algorithms share."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterEnum,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
)

from ..core.angles import AngleUnit
from ..core.display import Display
from ..core.i18n import tr
from .algorithm import TrigpointAlgorithm
from .run import Run


def number_parameter(
    name: str,
    label: str,
    default: float | None = None,
    minimum: float | None = None,
    maximum: float | None = None,
    optional: bool = False,
) -> QgsProcessingParameterNumber:
    parameter = QgsProcessingParameterNumber(
        name, label, QgsProcessingParameterNumber.Type.Double, default, optional
    )
    if minimum is not None:
        parameter.setMinimum(minimum)
    if maximum is not None:
        parameter.setMaximum(maximum)
    return parameter


def add_angle_unit(algorithm: TrigpointAlgorithm, advanced: bool = False) -> None:
    algorithm.add(
        QgsProcessingParameterEnum(
            "ANGLE_UNIT", tr("Angle unit"), [unit.label for unit in AngleUnit], defaultValue=0
        ),
        tr("The unit of the angles that are read and shown. They run clockwise from grid north."),
        advanced,
    )


def add_report(algorithm: TrigpointAlgorithm) -> None:
    """``REPORT`` and its ``DECIMALS``; ``read_display`` needs ``add_angle_unit`` as well."""
    whole = QgsProcessingParameterNumber.Type.Integer
    algorithm.add(
        QgsProcessingParameterNumber(
            "DECIMALS", tr("Decimals in the report"), whole, 3, minValue=0, maxValue=9
        ),
        tr("Decimals of lengths; angles get one more. Stored values are never rounded."),
        advanced=True,
    )
    algorithm.add(
        QgsProcessingParameterFileDestination(
            "REPORT", tr("Report"), tr("HTML files (*.html)"), optional=True, createByDefault=True
        ),
        tr("A self-contained page that prints on A4."),
    )


def read_display(run: Run) -> Display:
    decimals = run.integer("DECIMALS")
    return Display(AngleUnit(run.choice("ANGLE_UNIT")), decimals, decimals + 1)
