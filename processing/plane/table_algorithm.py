"""A task of the catalogue over every row of a layer or table."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsWkbTypes,
)

from ...core.catalogue import Kind, Result, TableForm, Task
from ...core.catalogue.entries import plain, read_entries
from ...core.errors import InvalidInputError
from ...core.i18n import tr
from ...core.plane.errors import RowError, UnsolvableRowError
from ...layers.fields import point_geometry
from ...layers.styles.plane import style_new_points
from ..run import Run
from .columns import Columns, add_outputs, log_values, output_values
from .parameters import add_frame, add_input
from .source import Source, about_features, add_source, batches
from .task_algorithm import CatalogueAlgorithm


class TableAlgorithm(CatalogueAlgorithm):
    def __init__(self, task: Task, form: TableForm) -> None:
        super().__init__(task)
        self.form = form
        self.ID, self.TITLE = form.id, form.title
        self._per_row = [item for item in task.inputs if item.key in form.inputs]
        # A number that may stay empty can also be given once, for all rows.
        self._fixed = [
            item
            for item in task.inputs
            if item not in self._per_row or not (item.required or item.kind is Kind.POINT)
        ]
        self._shared = [output for output in task.outputs if form.shares(output)]

    def createInstance(self) -> TableAlgorithm:
        return TableAlgorithm(self.task, self.form)

    def shortHelpString(self) -> str:
        rows = tr(
            "Every row keeps its attributes and gets the results as new fields. A row that lacks a "
            "value or has no result is kept with empty fields, and the log names it."
        )
        return f"{super().shortHelpString()}\n\n{rows}"

    def declare(self) -> None:
        add_source(self, self._per_row)
        for item in self._fixed:
            note = tr("Counts for all rows where no field gives a value.")
            add_input(self, item, note=note if item in self._per_row else "")
        add_frame(self, self.task)
        types = QgsProcessing.SourceType
        self.add(
            QgsProcessingParameterFeatureSink(
                "OUTPUT",
                tr("Results"),
                types.TypeVectorPoint if self.form.geometry else types.TypeVectorAnyGeometry,
            ),
            tr("The input rows with the results added."),
        )
        add_outputs(self, self._shared)
        self.addOutput(QgsProcessingOutputNumber("SKIPPED", tr("Rows without a result")))

    def execute(self, run: Run) -> dict[str, Any]:
        source = Source(run, self._per_row, self._fixed)
        reader, layer = source.reader, source.layer
        values = {item.key: None for item in self._per_row}
        values.update(read_entries(self._fixed, reader.entries()))
        job = _Job(self.task, self.form, source, values)
        # No rows at all: this checks the other inputs and gives the results that all rows share.
        found = job.solve([])[0].solutions[0].values
        shared = {output.key: plain(output.kind, found.get(output.key)) for output in self._shared}
        log_values(run, self._shared, shared, reader.unit)
        if self.form.geometry:
            kind = layer.wkbType() if job.moves_points else QgsWkbTypes.Type.Point
            run.outputs.layer("OUTPUT", job.fields, kind, reader.crs, job.run(), style_new_points)
        else:
            run.outputs.layer("OUTPUT", job.fields, layer.wkbType(), layer.sourceCrs(), job.run())
        for reason, identifiers in job.skipped.items():
            run.warn(about_features(identifiers, reason))
        skipped = sum(map(len, job.skipped.values()))
        return {**output_values(self._shared, shared, reader.unit, reader.crs), "SKIPPED": skipped}


class _Job:
    """Streams the features of one run through the task, a batch at a time."""

    def __init__(self, task: Task, form: TableForm, source: Source, values: dict[str, Any]) -> None:
        self._task, self._form, self._source, self._values = task, form, source, values
        outputs = [output for output in task.outputs if output.key in form.outputs]
        self._columns = Columns(outputs, source.reader.unit)
        self.fields = self._columns.after(source.layer.fields())
        self.moves_points = bool(form.geometry) and source.gives_points
        self.skipped: dict[str, list[int]] = {}

    def run(self) -> Iterator[QgsFeature]:
        empty = [None] * len(self._columns.kinds())
        for batch in batches(self._source.reader.run, self._source.layer):
            result, solved = self.solve(batch)
            values = result.solutions[0].values
            rows = iter(self._columns.rows(values, int(solved.sum())))
            points = iter(values[self._form.geometry].tolist() if self._form.geometry else ())
            for feature, good in zip(batch, solved.tolist()):
                attributes = feature.attributes() + (next(rows) if good else empty)
                feature.setFields(self.fields, False)
                feature.setAttributes(attributes)
                if self._form.geometry:
                    self._place(feature, next(points) if good else None)
                yield feature

    def solve(self, batch: list[QgsFeature]) -> tuple[Result, Any]:
        """The result for the rows that have one, and which rows those are."""
        reader = self._source.reader
        arrays, solved = self._source.read(batch, self._values)
        self._skip(batch, np.flatnonzero(~solved), tr("A geometry or a value is missing."))
        while True:
            values = {**self._values, **{key: array[solved] for key, array in arrays.items()}}
            try:
                result = self._task.compute(values, reader.grid_scale)
            except RowError as error:
                if not len(error.rows):
                    raise
                rows = np.flatnonzero(solved)[error.rows]
                if not isinstance(error, UnsolvableRowError):
                    identifiers = [batch[row].id() for row in rows]
                    raise InvalidInputError(about_features(identifiers, error)) from None
                self._skip(batch, rows, str(error))
                solved[rows] = False
            else:
                for warning in result.warnings:
                    reader.warn(warning)
                return result, solved

    def _skip(self, batch: list[QgsFeature], rows: Any, reason: str) -> None:
        for row in rows:
            self.skipped.setdefault(reason, []).append(batch[row].id())

    def _place(self, feature: QgsFeature, point: Any) -> None:
        if point is None:
            feature.clearGeometry()
        elif self.moves_points:
            # Moving the vertex keeps Z and M.
            geometry = feature.geometry()
            geometry.moveVertex(*point, 0)
            feature.setGeometry(geometry)
        else:
            feature.setGeometry(point_geometry(point))
