"""The map tools: one adds pairs, the other selects and drags them."""

from __future__ import annotations

import contextlib
from functools import partial
from typing import Any, Callable

import numpy as np
from qgis.core import QgsPointLocator, QgsPointXY
from qgis.gui import QgsMapMouseEvent
from qgis.PyQt.QtCore import QEvent, QPoint, QRect, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QApplication, QRubberBand

from ....core.arrays import lengths
from ....core.errors import TrigpointError
from ....core.fitting.placement import box_of, outside
from ....core.i18n import tr
from ....formats.report.drawing import RED
from ...parts.overlay import Marker, Overlay, Path
from ...parts.pick_tool import Pick, PickTool
from ..editor import Editor, move_edits
from ..state.findings import placed_sources, places_of
from ..state.work import Table, Work
from .screen import Screen
from .snapping import REACH, Snapping

_LEFT, _RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton


class _PanelTool(PickTool):
    #: The prompt, or what the tool waits for, has changed.
    state_changed = pyqtSignal()

    def __init__(self, editor: Editor, snapping: Snapping) -> None:
        super().__init__(editor.canvas)
        self._editor, self._session, self._snapping = editor, editor.session, snapping
        self._band = Overlay(editor.canvas)

    def begin(self) -> None:
        with self._session.refusing():
            self._editor.prepare_picking()
            self.start()
        self.state_changed.emit()

    def cancel(self) -> bool:
        """Drop what is half done; False if there is nothing."""
        raise NotImplementedError

    def unload(self) -> None:
        super().unload()
        self._band.remove()

    def activate(self) -> None:
        super().activate()
        self.canvas().installEventFilter(self)

    def deactivate(self) -> None:
        self.canvas().removeEventFilter(self)
        self.cancel()
        super().deactivate()

    def eventFilter(self, _canvas: Any, event: Any) -> bool:
        """Takes our keys before the main window's shortcuts get them."""
        if event.type() not in (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress):
            return False
        command = self._command(event)
        if command is None:
            return False
        event.accept()
        if event.type() == QEvent.Type.KeyPress:
            command()
        return True

    def _command(self, event: Any) -> Any:
        """Each key first drops what is half done, if there is any."""
        keys = QKeySequence.StandardKey
        for matches, act in (
            (event.matches(keys.Undo), self._session.undo),
            (event.matches(keys.Redo), self._session.redo),
            (event.key() == Qt.Key.Key_Escape, self.stop),
            (
                event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace),
                self._editor.delete_selected,
            ),
        ):
            if matches:
                return partial(self._cancel_or, act)
        return None

    def _cancel_or(self, act: Callable[[], None]) -> None:
        if not self.cancel():
            act()

    def _pick(self, end: str, event: QgsMapMouseEvent, final: bool) -> Pick:
        if end == "target":
            self._crs = self._session.crs
            with self._snapping.on_map():
                return self.pick_at(event, with_name=final)
        self._indicator.setMatch(QgsPointLocator.Match())
        pick = self._snapping.on_plan(_pixel(event), wait=final)
        if pick.snapped:
            placed = self._session.solution.placement(pick.point)
            at = QgsPointXY(*Screen(self.canvas(), self._session.crs).on_map(placed)[0])
            self._indicator.setMatch(
                QgsPointLocator.Match(QgsPointLocator.Type.Vertex, None, 0, 0.0, at)
            )
        return pick

    def _link(self, start: Any, end: Any) -> None:
        line = Path([start, end], colour=RED, dashed=True)
        self._band.draw([line, Marker(start, colour=RED)], self._session.crs)


class AddTool(_PanelTool):
    """A click on the plan, then one on the map. A point to transform takes only the first."""

    #: A key that begins a typed target.
    typed = pyqtSignal(str)

    def __init__(self, editor: Editor, snapping: Snapping) -> None:
        super().__init__(editor, snapping)
        self.table = Table.PAIRS
        self._source: Pick | None = None
        #: The name of a pair that exists, and the end of it to pick.
        self._repick: tuple[str, str] | None = None

    @property
    def wants_target(self) -> bool:
        return self._repick[1] == "target" if self._repick else self._source is not None

    @property
    def prompt(self) -> str:
        if self._repick is not None:
            name = self._repick[0]
            if self.wants_target:
                return tr("Click the place of {name} on the map, or type it:").format(name=name)
            return tr("Click {name} on the plan.").format(name=name)
        if self.wants_target:
            return tr("Now click its place on the map, or type it:")
        if self.table == Table.NEW_POINTS:
            return tr("Click a point to transform on the plan.")
        return tr("Click a point on the plan.")

    def begin(self) -> None:
        self._session.set_view(show_plan=True)
        super().begin()

    def repick(self, row: int, end: str) -> None:
        self.cancel()
        self.begin()
        if self.is_picking:
            self._repick = (self._session.work.pairs[row].name, end)
            self._session.select(Table.PAIRS, [row])
            self.state_changed.emit()

    def cancel(self) -> bool:
        was_busy = self._source is not None or self._repick is not None
        self._source = self._repick = None
        self._band.clear()
        self.state_changed.emit()
        return was_busy

    def take(self, pick: Pick) -> None:
        """The next end, whether clicked or typed."""
        source, repick = self._source, self._repick
        self.cancel()
        if repick is not None:
            self._complete(*repick, pick)
        elif source is not None:
            name = pick.name or source.name
            self._editor.add(Table.PAIRS, name, source=source.point, target=pick.point)
        elif self.table == Table.NEW_POINTS:
            self._editor.add(Table.NEW_POINTS, pick.name, source=pick.point)
        else:
            self._source = pick
            self._session.moved_on.emit()
            self._follow(self._session.solution.placement(pick.point)[0])
            self.state_changed.emit()

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        with contextlib.suppress(TrigpointError):
            pick = self._pick("target" if self.wants_target else "source", event, final=False)
            self._follow(pick.point)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == _RIGHT and not self.cancel():
            self.stop()
        elif event.button() == _LEFT:
            with self._session.refusing():
                self.take(self._pick("target" if self.wants_target else "source", event, True))

    def _follow(self, point: Any) -> None:
        if self._source is not None:
            self._link(self._session.solution.placement(self._source.point)[0], point)

    def _command(self, event: Any) -> Any:
        if self.wants_target and len(event.text()) == 1 and event.text() in "-0123456789":
            return lambda: self.typed.emit(event.text())
        return super()._command(event)

    def _complete(self, name: str, end: str, pick: Pick) -> None:
        """Then go on to the next pair that lacks this end."""
        pairs = self._session.work.pairs
        for number, row in enumerate(pairs):
            if row.name == name:
                self._editor.edit(
                    Table.PAIRS, move_edits(number, end, pick.point), tr("Move a point")
                )
                lacking = [n for n in range(number + 1, len(pairs)) if not getattr(pairs[n], end)]
                if lacking and not getattr(row, end):
                    self.repick(lacking[0], end)
                    return
        self.stop()


class MoveTool(_PanelTool):
    """Click or frame to select; drag to move. The fit follows a dragged target live."""

    #: A right click on a point, at this place of the screen.
    menu_requested = pyqtSignal(QPoint)
    wants_target = False

    def __init__(self, editor: Editor, snapping: Snapping) -> None:
        super().__init__(editor, snapping)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self._pressed: QPoint | None = None
        self._handle: tuple[Table, int, str] | None = None
        self._dragging = False
        self._before = Work()
        self._frame = QRubberBand(QRubberBand.Shape.Rectangle, editor.canvas.viewport())

    @property
    def prompt(self) -> str:
        return tr("Click to select, drag to move. With Shift you drag the point on the plan.")

    def unload(self) -> None:
        super().unload()
        self._frame.deleteLater()

    def cancel(self) -> bool:
        was_busy, self._dragging, self._pressed = self._dragging, False, None
        self._frame.hide()
        self._band.clear()
        self._indicator.setMatch(QgsPointLocator.Match())
        self._session.try_out(None)
        return was_busy

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == _LEFT:
            self._pressed, self._before = event.originalPixelPoint(), self._session.work
            self._handle = self._handle_at(event)

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        if self._pressed is None:
            shapes = Qt.CursorShape
            self.setCursor(shapes.SizeAllCursor if self._handle_at(event) else shapes.ArrowCursor)
            return
        way = (event.originalPixelPoint() - self._pressed).manhattanLength()
        self._dragging = self._dragging or way >= QApplication.startDragDistance() / 2
        if self._dragging and self._handle is None:
            self._frame.setGeometry(QRect(self._pressed, event.originalPixelPoint()).normalized())
            self._frame.show()
        elif self._dragging and self._handle is not None:
            with contextlib.suppress(TrigpointError):
                self._drag(*self._handle, event)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        pressed, handle, dragged = self._pressed, self._handle, self._dragging
        if event.button() == _RIGHT:
            self._right_click(event)
        elif event.button() == _LEFT and pressed is not None:
            self.cancel()
            if dragged and handle is not None:
                table, row, end = handle
                with self._session.refusing():
                    edits = move_edits(row, end, self._pick(end, event, final=True).point)
                    self._editor.edit(table, edits, tr("Move a point"))
                self._indicator.setMatch(QgsPointLocator.Match())
            elif dragged:
                self._select_within(box_of([(pressed.x(), pressed.y()), _pixel(event)]), event)
            else:
                table = handle[0] if handle else self._session.selection[0]
                self._select(table, [handle[1]] if handle else [], event)

    def _drag(self, table: Table, row: int, end: str, event: QgsMapMouseEvent) -> None:
        self._session.select(table, [row])
        point = self._pick(end, event, final=False).point
        if end == "target":
            self._session.try_out(self._before.edited(table, move_edits(row, end, point)))
        else:
            # No refit yet: the plan would run away under the mouse.
            placed = self._session.solution.placement(point)[0]
            self._link(placed, places_of(self._session, table)[row])

    def _right_click(self, event: QgsMapMouseEvent) -> None:
        if self.cancel():
            return
        handle = self._handle_at(event)
        if handle is None:
            self.stop()
            return
        table, rows = self._session.selection
        if table != handle[0] or handle[1] not in rows:
            self._session.select(handle[0], [handle[1]])
        self.menu_requested.emit(self.canvas().viewport().mapToGlobal(event.originalPixelPoint()))

    def _select_within(self, box: Any, event: QgsMapMouseEvent) -> None:
        screen, found = Screen(self.canvas(), self._session.crs), {}
        for table in Table:
            pixels = screen.pixels(places_of(self._session, table))
            inside = np.isfinite(pixels).all(axis=1) & ~outside(pixels, box)
            found[table] = np.flatnonzero(inside).tolist()
        table = next((t for t in (self._session.selection[0], *Table) if found[t]), Table.PAIRS)
        self._select(table, found[table], event)

    def _select(self, table: Table, rows: list[int], event: QgsMapMouseEvent) -> None:
        old_table, old_rows = self._session.selection
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier and table == old_table:
            rows = sorted(set(old_rows).symmetric_difference(rows))
        self._session.select(table, rows)

    def _handle_at(self, event: QgsMapMouseEvent) -> tuple[Table, int, str] | None:
        """The nearest end of a point. Where both ends of a pair coincide, Shift decides."""
        session = self._session
        screen = Screen(self.canvas(), session.crs)
        shift = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        handles = [
            (Table.PAIRS, "target", places_of(session, Table.PAIRS), 6 if shift else 0),
            (Table.NEW_POINTS, "source", places_of(session, Table.NEW_POINTS), 1),
        ]
        if session.work.plan:
            handles += [
                (Table.PAIRS, "source", placed_sources(session, Table.PAIRS), 0 if shift else 6)
            ]
        best, found = np.inf, None
        for table, end, places, handicap in handles:
            distances = np.nan_to_num(lengths(screen.pixels(places) - _pixel(event)), nan=np.inf)
            if len(distances) and distances.min() <= REACH and distances.min() + handicap < best:
                best, row = distances.min() + handicap, int(distances.argmin())
                found = (
                    table,
                    row,
                    end if getattr(session.work.rows(table)[row], end) else "source",
                )
        return found


def _pixel(event: QgsMapMouseEvent) -> tuple[int, int]:
    return event.originalPixelPoint().x(), event.originalPixelPoint().y()
