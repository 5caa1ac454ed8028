"""What both traverse algorithms share: known points, options and outputs."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterCrs,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsWkbTypes,
)

from ...core.angles import GON
from ...core.errors import InvalidInputError, name_list
from ...core.i18n import tr
from ...core.progress import portion
from ...core.traverse import Traverse, TraverseResult, compute_traverse
from ...core.traverse.figure import ellipse_exaggeration
from ...core.traverse.summary import Summary, figure_label
from ...formats.traverse import TraverseDocument, traverse_report
from ...layers.crs import crs_from_text, crs_label, length_unit, require_plane
from ...layers.styles.traverse import style_sides, style_stations
from ...layers.traverse.features import side_features, side_fields, station_features, station_fields
from ...layers.traverse.input import crs_warnings, known_points
from ..algorithm import TrigpointAlgorithm
from ..groups import Group
from ..parameters import add_angle_unit, add_report, read_display, write_report
from ..run import Run
from .options import declare_options, read_options

_Source = QgsProcessing.SourceType


class TraverseAlgorithm(TrigpointAlgorithm):
    GROUP = Group.TRAVERSES
    TAGS = (
        *("traverse", "bowditch", "compass rule", "misclosure", "closure", "loop", "ring", "deed"),
        *("least squares", "error ellipse", "cogo", "survey", "Polygonzug", "Ringpolygon"),
        *("Einrechnungszug", "Bussolenzug", "Abschlussfehler", "Ausgleichung", "Fehlerellipse"),
    )

    def declare_input(self) -> None:
        raise NotImplementedError

    def read_input(self, run: Run) -> tuple[TraverseDocument, str]:
        """The traverse, and the name of its source for the report."""
        raise NotImplementedError

    def declare(self) -> None:
        self.declare_input()
        add_angle_unit(self)
        self.add(
            QgsProcessingParameterFeatureSource(
                "KNOWN_POINTS", tr("Known points"), [_Source.TypeVectorPoint], optional=True
            ),
            tr("Rows without coordinates take those of the point of the same name in this layer."),
        )
        self.add(
            QgsProcessingParameterField(
                "KNOWN_NAME",
                tr("Name field of the known points"),
                None,
                "KNOWN_POINTS",
                optional=True,
            ),
            tr("The field that holds the point names. Empty takes the field 'name'."),
        )
        declare_options(self)
        self.add(
            QgsProcessingParameterCrs("CRS", tr("CRS"), optional=True),
            tr(
                "The projected CRS of the coordinates. Empty takes that of the input or of the "
                "known points, if they have one."
            ),
        )
        self._declare_outputs()

    def execute(self, run: Run) -> dict[str, Any]:
        document, source = self.read_input(run)
        warnings: list[str] = []

        def warn(text: str) -> None:
            """The report must say it too."""
            warnings.append(text)
            run.warn(text)

        for note in document.notes:
            run.info(note)
        for warning in document.warnings:
            warn(warning)
        crs = _working_crs(run, document, warn)
        traverse = _with_known_points(run, document.traverse, crs, warn)
        result = compute_traverse(traverse, read_options(run, traverse, crs, document.options))
        for warning in crs_warnings(traverse, crs):
            warn(warning)
        run.progress(0.5)

        summary = Summary(result, read_display(run), length_unit(crs))
        _log(run, summary)
        _write_layers(run, summary, crs)
        write_report(
            run,
            lambda: traverse_report(
                result, summary.display, source, crs_label(crs), summary.unit, warnings
            ),
        )
        return _figures(result)

    def _declare_outputs(self) -> None:
        for name, label, kind, help_text in (
            (
                "POINTS",
                tr("Traverse stations"),
                _Source.TypeVectorPoint,
                tr("The adjusted stations with their corrections and error ellipses."),
            ),
            (
                "LINES",
                tr("Traverse sides"),
                _Source.TypeVectorLine,
                tr("A line for each side, with its distance and its bearing from grid north."),
            ),
        ):
            self.add(
                QgsProcessingParameterFeatureSink(name, label, kind, None, True, True), help_text
            )
        add_report(self)
        for name, label in (
            ("ANGLE_MISCLOSURE", tr("Angle misclosure (gon)")),
            ("LINEAR_MISCLOSURE", figure_label("linear")),
            ("EAST_MISCLOSURE", figure_label("east")),
            ("NORTH_MISCLOSURE", figure_label("north")),
            ("ALONG_MISCLOSURE", figure_label("along")),
            ("ACROSS_MISCLOSURE", figure_label("across")),
            ("RATIO", figure_label("ratio")),
            ("LENGTH", tr("Length of the traverse")),
            ("GRID_FACTOR_USED", tr("Grid factor k")),
            ("SCALE", tr("Scale")),
            ("S0", tr("Standard deviation of unit weight s0")),
        ):
            self.addOutput(QgsProcessingOutputNumber(name, label))
        self.addOutput(QgsProcessingOutputString("KIND", tr("Kind of traverse")))
        self.addOutput(QgsProcessingOutputBoolean("PASSED", tr("No limit is exceeded")))


def _working_crs(
    run: Run, document: TraverseDocument, warn: Callable[[str], None]
) -> QgsCoordinateReferenceSystem:
    crs, own = run.crs("CRS"), crs_from_text(document.crs)
    if any(row.point for row in document.traverse.rows):
        # Coordinates in the rows are never reprojected, so the CRS only labels them.
        if crs.isValid() and own.isValid() and crs != own:
            warn(
                tr(
                    "The input has the CRS {own}. Its coordinates were taken as they are, as "
                    "coordinates in {crs}."
                ).format(own=crs_label(own), crs=crs_label(crs))
            )
    elif run.given("KNOWN_POINTS"):
        own = QgsCoordinateReferenceSystem()
    if not crs.isValid():
        crs = own
    if not crs.isValid() and run.given("KNOWN_POINTS"):
        crs = run.source("KNOWN_POINTS").sourceCrs()
    require_plane(crs)
    return crs


def _with_known_points(
    run: Run, traverse: Traverse, crs: QgsCoordinateReferenceSystem, warn: Callable[[str], None]
) -> Traverse:
    if not run.given("KNOWN_POINTS"):
        return traverse
    source, field = run.source("KNOWN_POINTS"), run.text("KNOWN_NAME") or "name"
    if source.fields().lookupField(field) < 0:
        raise InvalidInputError(
            tr(
                "The known points have no field '{field}'. Choose the field with their names."
            ).format(field=field)
        )
    wanted = {row.name for row in traverse.rows if row.name and row.point is None}
    transforms = run.context.transformContext()
    known = known_points(source, field, wanted, crs, transforms, portion(run.progress, 0.2, 0.4))
    if len(known):
        names = name_list(dict.fromkeys(known.names))
        run.info(tr("Taken from the known points: {names}.").format(names=names))
        if source.sourceCrs().isValid() and source.sourceCrs() != crs:
            warn(
                tr("The known points were reprojected from {source} to {target}.").format(
                    source=crs_label(source.sourceCrs()), target=crs_label(crs)
                )
            )
    return traverse.with_known_points(known)


def _log(run: Run, summary: Summary) -> None:
    run.info(summary.result.kind.label)
    run.info(f"{tr('Grid factor k')}: {summary.result.options.grid_factor:.8f}")
    for figure in summary.figures:
        run.info(f"{figure_label(figure)}: {summary.value(figure)}")
    for check in summary.checks:
        run.info(check)
    for problem in summary.problems:
        run.warn(problem)


def _write_layers(run: Run, summary: Summary, crs: QgsCoordinateReferenceSystem) -> None:
    result, unit = summary.result, summary.display.angle_unit
    run.outputs.layer(
        "LINES",
        side_fields(),
        QgsWkbTypes.Type.LineString,
        crs,
        side_features(result, unit),
        partial(style_sides, decimals=summary.display.decimals),
    )
    run.progress(0.65)
    run.outputs.layer(
        "POINTS",
        station_fields(),
        QgsWkbTypes.Type.Point,
        crs,
        station_features(result, unit),
        partial(style_stations, exaggeration=ellipse_exaggeration(result), unit=unit),
    )
    run.progress(0.8)


def _figures(result: TraverseResult) -> dict[str, Any]:
    misclosure = result.misclosure
    return {
        "ANGLE_MISCLOSURE": None if misclosure.angle is None else misclosure.angle / GON,
        "LINEAR_MISCLOSURE": misclosure.linear,
        "EAST_MISCLOSURE": misclosure.east,
        "NORTH_MISCLOSURE": misclosure.north,
        "ALONG_MISCLOSURE": misclosure.along,
        "ACROSS_MISCLOSURE": misclosure.across,
        "RATIO": misclosure.ratio,
        "LENGTH": result.length,
        "GRID_FACTOR_USED": float(result.options.grid_factor),
        "SCALE": result.scale,
        "S0": result.s0,
        "KIND": result.kind.value,
        "PASSED": result.passed,
    }
