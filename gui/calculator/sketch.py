"""The sketch of a calculation: on the map, and as a small picture that explains the inputs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter
from qgis.PyQt.QtWidgets import QWidget

from ...core import catalogue
from ...core.catalogue import Role, Task
from ...core.i18n import tr
from ...core.sheet import Calculation, Sheet, Side, Step, solve_sheet
from ...core.sheet.fields import is_complete_point
from ...core.sheet.labels import labelled_shapes
from ...core.sheet.steps import Offer
from ...formats.report.drawing import BLUE, GREY
from ..parts.overlay_shapes import Marker, Path, Shape, paint_shapes

_RESULT = "#d9531e"
_OTHER_RESULT = "#a9704f"
_HELPER = "#5d6770"
_MOST_EARLIER_POINTS = 500


def step_shapes(step: Step, focus: str = "", with_others: bool = True) -> list[Shape]:
    """Every solution, the chosen one stronger. The input at the path ``focus`` stands out."""
    shapes: list[Shape] = []
    for shape in labelled_shapes(step):
        is_other = shape.solution not in (None, step.chosen)
        is_helper = shape.role is Role.HELPER
        if is_other and not with_others:
            continue
        colour = {Role.GIVEN: BLUE, Role.HELPER: _HELPER}.get(
            shape.role, _OTHER_RESULT if is_other else _RESULT
        )
        if isinstance(shape, catalogue.Marker):
            symbol = "triangle" if shape.role is Role.GIVEN else "circle"
            is_filled = shape.role is Role.RESULT and not is_other
            size = 2.5 if is_helper else 4.5
            shapes.append(Marker(shape.point, shape.label, colour, symbol, is_filled, size))
        else:
            has_focus = shape.role is Role.GIVEN and shape.key == focus.partition("/")[0] != ""
            width = 3.2 if has_focus else 1.1 if is_helper or is_other else 1.8
            shapes.append(Path(shape.outline(), shape.label, colour, width, is_helper or is_other))
    for given in step.fields:
        is_point = given.item.kind is catalogue.Kind.POINT and is_complete_point(given.entry)
        if is_point and given.path == focus:
            shapes.append(Marker(given.entry, colour=BLUE, symbol="ring"))
    return shapes


def points_to_show(points: Mapping[str, Offer], steps: Sequence[Step]) -> list[Offer]:
    """The points of earlier calculations that stay on the map to snap to, one for each place.

    Solutions that were not chosen are left out, so that no click lands on one by accident.
    """
    by_place: dict[tuple[float, ...], Offer] = {}
    for name, offer in points.items():
        link = offer.link
        if link.side is not Side.OUTPUT or link.index == steps[link.step].chosen:
            by_place.setdefault(tuple(offer.entry), replace(offer, name=name))
    return list(by_place.values())[-_MOST_EARLIER_POINTS:]


def earlier_shapes(points: Sequence[Offer], shown: list[Shape]) -> list[Shape]:
    taken = {tuple(shape.point) for shape in shown if isinstance(shape, Marker)}
    return [
        Marker(offer.entry, offer.name, GREY, "diamond", size=3)
        for offer in points
        if tuple(offer.entry) not in taken
    ]


class ExamplePicture(QWidget):
    """The task's own example, drawn to show which symbol is which."""

    def __init__(self) -> None:
        super().__init__()
        self._task: Task | None = None
        self.shapes: list[Shape] = []

    def show_task(self, task: Task) -> None:
        if task is not self._task:
            self._task = task
            (step,) = solve_sheet(Sheet([Calculation(task, task.example)]))
            self.shapes = step_shapes(step, with_others=False)
            self.update()

    def paintEvent(self, _event: Any) -> None:
        if not self.shapes:
            return
        view = QRectF(self.rect())
        parts = [np.array(shape.vertices(), dtype=float) for shape in self.shapes]
        low, high = np.concatenate(parts).min(axis=0), np.concatenate(parts).max(axis=0)
        room = np.maximum((view.width() - 80, view.height() - 44), 1)
        scale = (room / np.maximum(high - low, 1e-9)).min()
        centre = (view.center().x(), view.center().y())
        pixels = [((part - (low + high) / 2) * (scale, -scale) + centre).tolist() for part in parts]
        painter = QPainter(self)
        painter.fillRect(view, QColor("white"))
        painter.setPen(QColor(_HELPER))
        painter.drawText(view.adjusted(6, 3, 0, 0), Qt.AlignmentFlag.AlignLeft, tr("Example"))
        paint_shapes(painter, view, self.shapes, pixels)
        painter.end()
