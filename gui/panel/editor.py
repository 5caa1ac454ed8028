"""The user's edits, from wherever they come. Each is one undo step, or is refused whole."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapCanvas

from ...core.errors import CrsError, InvalidInputError
from ...core.fitting.placement import box_of, framed, grid_over, overlap
from ...core.i18n import tr
from ...layers.crs import crs_from_text, crs_label, crs_to_text, require_plane
from .canvas.screen import Screen
from .state.findings import places_of
from .state.plan import plan_box, plan_layers
from .state.session import Session
from .state.target_crs import converted, crs_for_map, is_fit_for_surveying
from .state.work import Table, Work

ENDS = {"source": ("src_e", "src_n"), "target": ("dst_e", "dst_n")}


def move_edits(row: int, end: str, point: Sequence[float]) -> list[tuple[int, str, Any]]:
    """``end`` is a key of ``ENDS``."""
    return [(row, key, float(value)) for key, value in zip(ENDS[end], point)]


class Editor:
    def __init__(self, session: Session, canvas: QgsMapCanvas) -> None:
        self.session, self.canvas = session, canvas
        #: The CRS last taken from the map. Until there is a target, it goes on following the map.
        self._from_map = ""

    @property
    def map_crs(self) -> QgsCoordinateReferenceSystem:
        return self.canvas.mapSettings().destinationCrs()

    def edit(self, table: Table, edits: Sequence[Any], label: str = "") -> None:
        with self.session.refusing():
            work = self.session.work
            if not (work.crs or work.has_targets) and is_fit_for_surveying(self.map_crs):
                work = replace(work, crs=crs_to_text(self.map_crs))
            self.session.change(label or tr("Edit the table"), work.edited(table, edits))

    def add(self, table: Table, name: str, **ends: Sequence[float]) -> None:
        """A new row with a ``source`` and perhaps a ``target``. A name in use is not taken."""
        rows = self.session.work.rows(table)
        edits = [edit for end, point in ends.items() for edit in move_edits(len(rows), end, point)]
        if all(row.name != name for row in rows):
            edits.append((len(rows), "name", name))
        self.edit(table, edits, tr("Add a point"))
        self.session.select(table, range(len(rows), len(self.session.work.rows(table))))

    def set_active(self, rows: Sequence[int], active: bool) -> None:
        label = tr("Activate") if active else tr("Deactivate")
        self.edit(Table.PAIRS, [(row, "active", active) for row in rows], label)

    def deactivate(self, names: Sequence[str]) -> None:
        pairs = self.session.work.pairs
        self.set_active([number for number, row in enumerate(pairs) if row.name in names], False)

    def swap_axes(self, end: str) -> None:
        """East for north, in all rows."""
        work, (east, north) = self.session.work, ENDS[end]
        for table in Table:
            edits = [
                edit
                for number, row in enumerate(work.rows(table))
                for edit in (
                    (number, east, getattr(row, north)),
                    (number, north, getattr(row, east)),
                )
            ]
            work = work.edited(table, edits)
        self.session.change(tr("Swap east and north"), work)

    def negate_rows(self) -> None:
        """From pixels counted downwards to the frame in which QGIS shows a scan."""
        work = self.session.work
        for table in Table:
            rows = enumerate(work.rows(table))
            work = work.edited(table, [(n, "src_n", -row.src_n) for n, row in rows if row.src_n])
        work = replace(work, options=replace(work.options, mirror=False))
        self.session.change(tr("Convert the rows"), work)

    def delete(self, table: Table, rows: Sequence[int]) -> None:
        self.session.change(tr("Delete rows"), self.session.work.without(table, rows))

    def delete_selected(self) -> None:
        self.delete(*self.session.selection)

    def clear(self) -> None:
        self.session.change(tr("Start afresh"), Work())

    def set_options(self, **changes: Any) -> None:
        with self.session.refusing():
            work = self.session.work
            options = replace(work.options, **changes)
            self.session.change(tr("Change an option"), replace(work, options=options))

    def set_title(self, title: str) -> None:
        self.session.change(tr("Change an option"), replace(self.session.work, title=title))

    def set_polar(self, polar: bool) -> None:
        self.session.change(tr("Change an option"), self.session.work.as_polar(polar))

    def set_crs(self, crs: QgsCoordinateReferenceSystem, convert: bool = False) -> None:
        """The targets keep their numbers, or with ``convert`` their places."""
        with self.session.refusing():
            require_plane(crs)
            work = self.session.work
            work = converted(work, self.session.crs, crs) if convert else work
            work = replace(work, crs=crs_to_text(crs))
            self._from_map = ""
            self.session.change(tr("Change the target CRS"), self._framed_again(work))

    def set_plan(self, ids: Sequence[str]) -> None:
        """A first plan that lies out of sight is brought into view."""
        session = self.session
        work = replace(session.work, plan=tuple(ids))
        if not work.has_targets and not set(ids).intersection(session.work.plan):
            work = replace(work, rough=None)
            try:
                work = self._with_map_crs(work)
            except CrsError:
                work = replace(work, crs="")
            plan, view = plan_box(plan_layers(ids)), self._view(work)
            if plan is not None and view is not None and overlap(plan, view) is None:
                work = replace(work, rough=framed(plan, view))
        self._change(tr("Choose the plan"), work)
        session.set_view(show_plan=True)

    def bring_into_view(self) -> None:
        """Before the first pair the plan comes to the map; after it the map goes to the plan."""
        session = self.session
        with session.refusing():
            plan = plan_box(plan_layers(session.work.plan))
            if plan is None:
                raise InvalidInputError(tr("Choose a plan that is not empty."))
            session.set_view(show_plan=True)
            if any(row.active and row.source and row.target for row in session.work.pairs):
                self._zoom(session.solution.placement(grid_over(plan, 3, 3)), margin=0.04)
                return
            work = self._with_map_crs(session.work)
            view = self._view(work)
            if view is None:
                raise CrsError(tr("This place lies outside the range of the target CRS."))
            self._change(tr("Bring into view"), replace(work, rough=framed(plan, view)))

    def prepare_picking(self) -> None:
        """Settle the CRS in which targets will be picked. Raises ``CrsError``."""
        work = self._with_map_crs(self.session.work)
        if not work.crs and self.map_crs.isGeographic():
            raise CrsError(tr("The map is in degrees. Choose the CRS of the targets first."))
        if work.crs != self.session.work.crs:
            self._change(tr("Change the target CRS"), self._framed_again(work))

    def zoom_to_rows(self, table: Table, rows: Sequence[int] | None = None) -> None:
        places = places_of(self.session, table)
        self._zoom(places if rows is None else places[list(rows)], margin=0.2)

    def reveal(self, table: Table, rows: Sequence[int] | None = None) -> None:
        """Move the map only if none of these rows is in sight."""
        screen, places = Screen(self.canvas, self.session.crs), places_of(self.session, table)
        pixels = screen.pixels(places if rows is None else places[list(rows)])
        if not ((pixels >= screen.box[0]) & (pixels <= screen.box[1])).all(axis=1).any():
            self.zoom_to_rows(table, rows)

    def _zoom(self, points: Any, margin: float) -> None:
        points = Screen(self.canvas, self.session.crs).on_map(points)
        points = points[np.isfinite(points).all(axis=1)]
        if not len(points):
            return
        extent = QgsRectangle(*box_of(points).ravel().tolist())
        if extent.width() or extent.height():
            extent.grow(margin * max(min(extent.width(), extent.height()), extent.width() / 5))
            self.canvas.setExtent(extent)
        else:
            self.canvas.setCenter(QgsPointXY(*points[0]))
        self.canvas.refresh()

    def _view(self, work: Work) -> Any:
        crs = self.session.crs if work.crs == self.session.work.crs else crs_from_text(work.crs)
        return Screen(self.canvas, crs).visible_box()

    def _framed_again(self, work: Work) -> Work:
        """The provisional place of the plan means nothing in another CRS."""
        plan, view = plan_box(plan_layers(work.plan)), self._view(work)
        if work.rough is None or plan is None or view is None:
            return work
        return replace(work, rough=framed(plan, view))

    def _with_map_crs(self, work: Work) -> Work:
        if work.has_targets or work.crs not in ("", self._from_map):
            return work
        centre = self.canvas.center()
        self._from_map = crs_to_text(crs_for_map(self.map_crs, (centre.x(), centre.y())))
        return replace(work, crs=self._from_map)

    def _change(self, label: str, work: Work) -> None:
        """And say so if the targets have got another CRS than the map's."""
        before = self.session.work.crs
        self.session.change(label, work)
        if work.crs not in ("", before) and not is_fit_for_surveying(self.map_crs):
            text = tr("The map's CRS is not true to scale, so targets are kept in {crs}.")
            self.session.notify(text.format(crs=crs_label(self.session.crs)))
