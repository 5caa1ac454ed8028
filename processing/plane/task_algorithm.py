"""One task of the catalogue as an algorithm."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsFields,
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterField,
    QgsProcessingParameterNumber,
    QgsWkbTypes,
)

from ...core.catalogue import Compound, Kind, Marker, Result, Role, Rows, Task
from ...core.catalogue.drawing import draw_result
from ...core.catalogue.entries import forms_hint, read_entries, require_rows
from ...core.errors import InvalidInputError
from ...core.i18n import tr
from ...layers.curves import shape_geometry
from ...layers.fields import is_null, make_feature, make_fields, point_geometry
from ...layers.styles import plane as styles
from ..algorithm import TrigpointAlgorithm
from ..groups import Group
from ..run import Run
from .columns import Columns, add_outputs, log_values, output_values
from .parameters import add_frame, add_input, plain_kinds
from .reader import Reader
from .source import Source, about_features, add_source, batches


class CatalogueAlgorithm(TrigpointAlgorithm):
    def __init__(self, task: Task) -> None:
        super().__init__()
        self.task = task
        self.ID, self.TITLE, self.HELP = task.id, task.title, task.help
        self.GROUP = Group[task.group.name]
        self.TAGS = (*task.terms, *task.german, *(f"pyvermessung {n}" for n in task.numbers))

    def shortHelpString(self) -> str:
        figures = [
            f"{tr(item.label)} {item.symbol}".strip() + f": {forms_hint(item.kind)}"
            for item in self.task.inputs
            if isinstance(item.kind, Compound) and len(item.kind.forms) > 1
        ]
        return "\n\n".join([tr(self.task.help), *figures])

    def add_sink(
        self, name: str, label: str, kind: Any, help_text: str, by_default: bool = True
    ) -> None:
        sink = QgsProcessingParameterFeatureSink(name, label, kind, None, True, by_default)
        self.add(sink, help_text)


class TaskAlgorithm(CatalogueAlgorithm):
    """Points come from the map; a list of rows, if the task takes one, from the layer ``INPUT``."""

    def __init__(self, task: Task) -> None:
        super().__init__(task)
        self._list: Any = next((item for item in task.inputs if isinstance(item.kind, Rows)), None)
        self._inputs = [item for item in task.inputs if item is not self._list]
        self._new_point = next((c.key for c in task.columns if c.kind is Kind.POINT), None)

    def createInstance(self) -> TaskAlgorithm:
        return TaskAlgorithm(self.task)

    def declare(self) -> None:
        if self._list is not None:
            add_source(self, self._list.kind.columns)
            self.add(
                QgsProcessingParameterField(
                    "ORDER_FIELD", tr("Order by"), None, "INPUT", optional=True
                ),
                tr("Without a field, the features count in the order of the layer."),
            )
        for item in self._inputs:
            add_input(self, item)
        add_frame(self, self.task)
        whole = QgsProcessingParameterNumber.Type.Integer
        self.add(
            QgsProcessingParameterNumber(
                "SOLUTION", tr("Solution to give as numbers"), whole, 1, minValue=1
            ),
            tr("Where there are several. The layers and the log always hold all of them."),
            advanced=True,
        )
        self._declare_layers()
        add_outputs(self, self.task.outputs)
        self.addOutput(QgsProcessingOutputNumber("SOLUTIONS", tr("Number of solutions")))

    def _declare_layers(self) -> None:
        task, types = self.task, QgsProcessing.SourceType
        if task.columns:
            spatial = self._list is not None or self._new_point
            self.add_sink(
                "OUTPUT",
                tr("Results"),
                types.TypeVectorAnyGeometry if spatial else types.TypeVector,
                tr("The table of results, one row for each point."),
            )
        if any(output.kind is Kind.POINT for output in task.outputs):
            text = tr("The points of every solution, with its numbers as attributes.")
            self.add_sink("POINTS", tr("Points"), types.TypeVectorPoint, text)
        if any(isinstance(output.kind, Compound) for output in task.outputs):
            text = tr("The lines of every solution; circles and arcs are true curves.")
            self.add_sink("LINES", tr("Lines"), types.TypeVectorLine, text)
        if Kind.POINT in plain_kinds(item.kind for item in task.inputs):
            text = tr("The given lines, the construction lines and the results.")
            self.add_sink("SKETCH", tr("Sketch"), types.TypeVectorLine, text, by_default=False)

    def execute(self, run: Run) -> dict[str, Any]:
        task = self.task
        source = self._list and Source(run, self._list.kind.columns, self._inputs)
        reader = source.reader if source else Reader(run, self._inputs)
        entries = reader.entries()
        values = read_entries(self._inputs, entries)
        features = self._read_list(run, source, values) if source else []
        result = task.tidy(task.compute(values, reader.grid_scale))
        count, chosen = len(result.solutions), run.integer("SOLUTION")
        if chosen > count:
            raise InvalidInputError(
                tr("There is no solution {chosen}; the last is {count}.").format(
                    chosen=chosen, count=count
                )
            )
        for number, solution in enumerate(result.solutions, 1):
            if count > 1:
                run.info(f"{tr('Solution {number}').format(number=number)} {solution.label}")
            log_values(run, task.outputs, solution.values, reader.unit)
        for warning in result.warnings:
            run.warn(warning)
        if task.columns:
            self._write_table(reader, result, source, features)
        if any(map(run.outputs.wanted, ("POINTS", "LINES", "SKETCH"))):
            self._write_shapes(reader, result, draw_result(task, entries, values, result))
        numbers = result.solutions[chosen - 1].values
        return {**output_values(task.outputs, numbers, reader.unit, reader.crs), "SOLUTIONS": count}

    def _read_list(self, run: Run, source: Source, values: dict[str, Any]) -> list[QgsFeature]:
        columns = self._list.kind.columns
        features = [feature for batch in batches(run, source.layer) for feature in batch]
        require_rows(self._list.kind, len(features))
        if run.given("ORDER_FIELD"):
            index = source.field_index("ORDER_FIELD")
            features.sort(key=lambda feature: _rank(feature, index))
        fixed = {column.key: column.default for column in columns}
        arrays, complete = source.read(features, fixed)
        if not complete.all():
            # Leaving a row out would change the result for all the others.
            identifiers = [features[row].id() for row in np.flatnonzero(~complete)]
            reason = tr("A geometry or a value is missing.")
            raise InvalidInputError(about_features(identifiers, reason))
        absent = {key: np.full(len(features), value, dtype=float) for key, value in fixed.items()}
        values[self._list.key] = {**absent, **arrays}
        return features

    def _write_table(
        self, reader: Reader, result: Result, source: Source | None, features: list[QgsFeature]
    ) -> None:
        columns = Columns(self.task.columns, reader.unit)
        rows = columns.rows(result.table, len(result.table[self.task.columns[0].key]))
        if source:
            fields = columns.after(source.layer.fields())
            kind, crs, style = source.layer.wkbType(), source.layer.sourceCrs(), None
            parts = ((f.geometry(), f.attributes() + row) for f, row in zip(features, rows))
        else:
            fields, crs = columns.after(make_fields({"number": int})), reader.crs
            kind = QgsWkbTypes.Type.Point if self._new_point else QgsWkbTypes.Type.NoGeometry
            style = styles.style_new_points if self._new_point else None
            points = result.table[self._new_point] if self._new_point else None
            parts = (
                (None if points is None else point_geometry(points[index]), [index + 1, *row])
                for index, row in enumerate(rows)
            )
        made = (make_feature(fields, *part) for part in parts)
        reader.run.outputs.layer("OUTPUT", fields, kind, crs, made, style)

    def _write_shapes(self, reader: Reader, result: Result, shapes: Sequence[Any]) -> None:
        outputs, curves = reader.run.outputs, QgsWkbTypes.Type.CompoundCurve
        columns = Columns((o for o in self.task.outputs if o.kind is not Kind.POINT), reader.unit)
        numbers = [columns.rows(solution.values, 1)[0] for solution in result.solutions]
        keys = {output.key for output in self.task.outputs}
        head = {"name": str, "result": str, "solution": int, "variant": str}

        def found(fields: QgsFields, markers: bool) -> Iterator[QgsFeature]:
            for shape in shapes:
                ours = shape.role is Role.RESULT and shape.key in keys
                if ours and isinstance(shape, Marker) == markers:
                    index = shape.solution
                    row = [shape.label, shape.key, index + 1, result.solutions[index].label]
                    row += [*(shape.point if markers else ()), *numbers[index]]
                    yield make_feature(fields, shape_geometry(shape), row)

        fields = columns.after(make_fields({**head, "east": float, "north": float}))
        point, style = QgsWkbTypes.Type.Point, styles.style_solution_points
        outputs.layer("POINTS", fields, point, reader.crs, found(fields, True), style)
        fields, style = columns.after(make_fields(head)), styles.style_solution_lines
        outputs.layer("LINES", fields, curves, reader.crs, found(fields, False), style)
        fields = make_fields({"name": str, "role": str, "solution": int})
        outputs.layer(
            "SKETCH", fields, curves, reader.crs, _sketch(fields, shapes), styles.style_sketch
        )


def _sketch(fields: QgsFields, shapes: Sequence[Any]) -> Iterator[QgsFeature]:
    for shape in shapes:
        if not isinstance(shape, Marker) and np.ptp(shape.outline(), axis=0).any():
            solution = None if shape.solution is None else shape.solution + 1
            yield make_feature(
                fields, shape_geometry(shape), [shape.label, shape.role.value, solution]
            )


def _rank(feature: QgsFeature, index: int) -> list[Any]:
    """Numbers by value, and names so that P9 comes before P10."""
    value = feature.attribute(index)
    if is_null(value):
        raise InvalidInputError(about_features([feature.id()], tr("The order field is empty.")))
    if isinstance(value, (int, float)):
        return [value]
    text = value.toString("yyyyMMddHHmmsszzz") if hasattr(value, "toString") else str(value)
    parts = re.split(r"([0-9]+)", text)
    return [int(part) if place % 2 else part for place, part in enumerate(parts)]
