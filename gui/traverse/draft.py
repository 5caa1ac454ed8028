"""The traverse being edited: undo and redo, and its copy in the project."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...core.errors import TrigpointError
from ...core.traverse import Traverse, TraverseOptions, TraverseRow
from ...formats.traverse import TraverseDocument
from ...formats.traverse.document import from_json, to_json
from ...layers.crs import crs_from_text, crs_to_text, metres_per_unit

_ENTRY = ("trigpoint", "traverse")
_MOST_STEPS = 200
_BLANK = TraverseRow("")


class Draft(QObject):
    #: Anything has changed.
    changed = pyqtSignal()
    #: The options or the CRS were replaced from outside their fields; ``changed`` follows.
    replaced = pyqtSignal()
    failed = pyqtSignal(str)

    def __init__(self, project: QgsProject, parent: QObject) -> None:
        super().__init__(parent)
        self._project = project
        self._history = [self._blank()]
        self._step = 0
        self._merges = False
        project.readProject.connect(self.load_from_project)
        project.cleared.connect(self.load_from_project)
        project.crsChanged.connect(self._follow_project)

    @property
    def document(self) -> TraverseDocument:
        return self._history[self._step]

    @property
    def rows(self) -> Sequence[TraverseRow]:
        return self.document.traverse.rows

    @property
    def options(self) -> TraverseOptions:
        return self.document.options or TraverseOptions()

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        return crs_from_text(self.document.crs)

    @property
    def millimetres(self) -> float:
        """In one unit of the coordinates."""
        return 1000 * _metres(self.crs)

    @property
    def can_undo(self) -> bool:
        return self._step > 0

    @property
    def can_redo(self) -> bool:
        return self._step < len(self._history) - 1

    def open(self, document: TraverseDocument | None) -> None:
        """A table, which has neither, keeps the current options and CRS. ``None`` starts anew."""
        if document is None:
            document = self._blank()
        elif document.options is None:
            document = replace(
                document, options=self.options, crs=document.crs or self.document.crs
            )
        crs_from_text(document.crs)  # refuses one that QGIS does not know
        self._push(replace(document, notes=(), warnings=()), announce=True)

    def set_rows(
        self, rows: Iterable[TraverseRow], crs: QgsCoordinateReferenceSystem | None = None
    ) -> None:
        kept = list(rows)
        while kept and kept[-1] == _BLANK:
            kept.pop()
        try:
            document = replace(self.document, traverse=Traverse(kept))
        except TrigpointError as error:
            self.failed.emit(str(error))
            return
        if crs is not None:
            document = self._in_crs(document, crs)
        self._push(document, announce=document.crs != self.document.crs)

    def edit(
        self, edits: Iterable[tuple[int, str, Any]], crs: QgsCoordinateReferenceSystem | None = None
    ) -> None:
        """Each edit is a row, the name of a field and its value; rows are added as needed."""
        rows = list(self.rows)
        for row, field, value in edits:
            rows += [_BLANK] * (row + 1 - len(rows))
            rows[row] = replace(rows[row], **{field: value})
        self.set_rows(rows, crs)

    def insert_row(self, before: int) -> None:
        self.set_rows([*self.rows[:before], _BLANK, *self.rows[before:]])

    def delete_rows(self, indexes: Iterable[int]) -> None:
        doomed = set(indexes)
        self.set_rows(row for index, row in enumerate(self.rows) if index not in doomed)

    def set_options(self, options: TraverseOptions) -> None:
        """Successive calls are one undo step, because each key in a field makes one."""
        self._push(replace(self.document, options=options), merges=True)

    def set_crs(self, crs: QgsCoordinateReferenceSystem) -> None:
        self._push(self._in_crs(self.document, crs))

    def undo(self) -> None:
        self._go(self._step - self.can_undo)

    def redo(self) -> None:
        self._go(self._step + self.can_redo)

    def load_from_project(self, *_: Any) -> None:
        text, document, problem = self._project.readEntry(*_ENTRY)[0], self._blank(), ""
        try:
            if text:
                stored = from_json(text, self._project.baseName())
                crs_from_text(stored.crs)
                document = stored
        except TrigpointError as error:
            problem = str(error)
        self._history, self._step, self._merges = [document], 0, False
        self.replaced.emit()
        self.changed.emit()
        if problem:
            self.failed.emit(problem)

    def unload(self) -> None:
        self._project.readProject.disconnect(self.load_from_project)
        self._project.cleared.disconnect(self.load_from_project)
        self._project.crsChanged.disconnect(self._follow_project)

    def _follow_project(self) -> None:
        if len(self._history) == 1 and not self.rows:
            self.load_from_project()

    def _blank(self) -> TraverseDocument:
        crs = self._project.crs()
        if crs.isGeographic():
            crs = QgsCoordinateReferenceSystem()
        sigma = TraverseOptions.sigma_distance / metres_per_unit(crs)
        return TraverseDocument(
            Traverse([]), TraverseOptions(sigma_distance=sigma), crs_to_text(crs)
        )

    def _in_crs(
        self, document: TraverseDocument, crs: QgsCoordinateReferenceSystem
    ) -> TraverseDocument:
        """The standard deviation of a distance keeps its size when the unit changes."""
        sigma = self.options.sigma_distance * (_metres(self.crs) / _metres(crs))
        options = replace(self.options, sigma_distance=sigma)
        return replace(document, options=options, crs=crs_to_text(crs))

    def _push(
        self, document: TraverseDocument, announce: bool = False, merges: bool = False
    ) -> None:
        if document != self.document:
            kept = self._history[: self._step + (0 if merges and self._merges else 1)]
            self._history = [*kept[-_MOST_STEPS:], document]
            self._step, self._merges = len(self._history) - 1, merges
            self._store()
        if announce:
            self.replaced.emit()
        self.changed.emit()

    def _go(self, step: int) -> None:
        self._step, self._merges = step, False
        self._store()
        self.replaced.emit()
        self.changed.emit()

    def _store(self) -> None:
        self._project.writeEntry(*_ENTRY, to_json(self.document))


def _metres(crs: QgsCoordinateReferenceSystem) -> float:
    return 1 if crs.isGeographic() else metres_per_unit(crs)
