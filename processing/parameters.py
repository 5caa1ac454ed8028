"""Parameters that many algorithms share."""

from __future__ import annotations

from typing import Callable

from qgis.core import (
    QgsProcessingParameterEnum,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
)

from ..core.angles import AngleUnit
from ..core.display import Display
from ..core.i18n import tr
from ..core.progress import portion
from ..core.reduction import Reduction
from ..layers.pdf import write_pdf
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


def add_height_and_undulation(algorithm: TrigpointAlgorithm) -> None:
    """``HEIGHT`` and ``UNDULATION``, in metres, for a distance reduction."""
    algorithm.add(
        number_parameter("HEIGHT", tr("Height (m)"), Reduction.height),
        tr("Mean height of the area above sea level, for the distance reduction."),
        advanced=True,
    )
    algorithm.add(
        number_parameter("UNDULATION", tr("Geoid undulation (m)"), Reduction.undulation),
        tr("Height of the geoid above the ellipsoid, for the distance reduction."),
        advanced=True,
    )


def add_report(algorithm: TrigpointAlgorithm) -> None:
    """``REPORT`` and its ``DECIMALS``; ``read_display`` needs ``add_angle_unit`` as well."""
    kinds = f"{tr('HTML files')} (*.html);;{tr('PDF files')} (*.pdf)"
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
            "REPORT", tr("Report"), kinds, optional=True, createByDefault=True
        ),
        tr("A self-contained HTML page that prints on A4, or a PDF if the name ends in .pdf."),
    )


def read_display(run: Run) -> Display:
    decimals = run.integer("DECIMALS")
    return Display(AngleUnit(run.choice("ANGLE_UNIT")), decimals, decimals + 1)


def write_report(run: Run, make_html: Callable[[], str]) -> None:
    """Write ``REPORT`` if it is wanted, as HTML or PDF by its file name."""
    staged = run.outputs.file("REPORT")
    if staged is None:
        return
    if staged.path.suffix.lower() == ".pdf":
        write_pdf(make_html(), staged.path, portion(run.progress, 0.9, 1))
    else:
        staged.write_text(make_html())
