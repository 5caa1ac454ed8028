"""Pass points, residual arrows, the hull and the transformed points on the map."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QLineF, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPen

from ....core.arrays import Array, lengths
from ....core.fitting.distribution.geometry import convex_hull
from ....core.fitting.placement import outside
from ....core.fitting.summary import rough_length
from ....core.i18n import tr
from ....core.scales import round_down_125
from ....formats.report.drawing import BLUE, INK, ORANGE, RED
from ....layers.crs import length_unit
from ...parts.overlay_shapes import Arrow, Marker, Path, Shape, paint_shapes
from ..state.findings import (
    Standing,
    exaggeration,
    extrapolated,
    placed_sources,
    places_of,
    residuals,
    standings,
)
from ..state.session import Session
from ..state.work import Table
from .screen import Screen, ScreenItem

GREEN = "#2e7d32"
_SELECTED = "#e6b800"
#: With more points in view only the conspicuous ones are named, and arrows are drawn plainly.
_FEW = 60
_SPRITE = 28
_FAR = 20_000  # pixels


@dataclass(frozen=True, eq=False)
class _Style:
    """Each has a shape of its own, so colour is never the only sign."""

    colour: str
    symbol: str
    filled: bool = False
    size: float = 5.0

    def marker(self, label: str = "") -> Marker:
        return Marker(None, label, self.colour, self.symbol, self.filled, self.size)


_PAIR_STYLES = {
    Standing.PLAIN: _Style(BLUE, "triangle"),
    Standing.INCOMPLETE: _Style(INK, "circle"),
    Standing.DEACTIVATED: _Style(RED, "cross"),
    Standing.LEFT_OUT: _Style(ORANGE, "cross"),
    Standing.LARGEST: _Style(BLUE, "triangle", filled=True, size=6),
    Standing.SUSPECT: _Style(ORANGE, "square", filled=True, size=6.5),
}
_NEW_POINT = _Style(GREEN, "circle", size=3.5)
_EXTRAPOLATED = _Style(ORANGE, "diamond")
_ON_PLAN = _Style(INK, "circle", filled=True, size=1.5)


class Marks(ScreenItem):
    def __init__(self, canvas: QgsMapCanvas, session: Session) -> None:
        self._session = session
        self._sprites: dict[tuple[_Style, float], QImage] = {}
        super().__init__(canvas, level=30)

    def paint(self, painter: QPainter, _option: Any = None, _widget: Any = None) -> None:
        session = self._session
        if not (session.work.pairs or session.work.new_points):
            return
        screen = Screen(self.canvas, session.crs)
        places = {table: places_of(session, table) for table in Table}
        pixels = {table: screen.pixels(places[table]) for table in Table}
        seen = {table: _in_view(pixels[table], screen) for table in Table}
        few = sum(map(len, seen.values())) <= _FEW
        styles = {
            Table.PAIRS: [_PAIR_STYLES[standing] for standing in standings(session)],
            Table.NEW_POINTS: [
                _EXTRAPOLATED if far else _NEW_POINT for far in extrapolated(session)
            ],
        }
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if session.solution.fit is not None:
            self._paint_hull(painter, screen)
            tips = screen.pixels(places[Table.PAIRS] + residuals(session) * exaggeration(session))
            rows = seen[Table.PAIRS]
            row_styles = [styles[Table.PAIRS][row] for row in rows]
            self._paint_arrows(painter, pixels[Table.PAIRS][rows], tips[rows], row_styles, few)
        if few:
            self._paint_sources(painter, screen, pixels[Table.PAIRS])
        sprites = {style: self._sprite(style) for style in _all_styles()}
        for table in (Table.NEW_POINTS, Table.PAIRS):
            corners = np.rint(pixels[table][seen[table]] - _SPRITE / 2).astype(int).tolist()
            for row, (x, y) in zip(seen[table], corners):
                painter.drawImage(x, y, sprites[styles[table][row]])
        self._paint_names(painter, pixels, seen, styles, few)
        if session.solution.fit is not None and seen[Table.PAIRS]:
            self._paint_key(painter, screen, {styles[t][row] for t in Table for row in seen[t]})

    def _draw(self, painter: QPainter, drawn: list[tuple[Shape, list]]) -> None:
        paint_shapes(painter, self.boundingRect(), [d[0] for d in drawn], [d[1] for d in drawn])

    def _paint_hull(self, painter: QPainter, screen: Screen) -> None:
        result = self._session.solution.fit
        if result is not None:
            targets = result.points.target[result.used]
            ring = screen.pixels(targets[convex_hull(targets)]).tolist()
            self._draw(painter, [(Path(None, width=1.0, dashed=True), ring + ring[:1])])

    def _paint_arrows(
        self, painter: QPainter, starts: Array, tips: Array, styles: list[_Style], few: bool
    ) -> None:
        reach = lengths(tips - starts)
        visible = reach > 2
        starts, reach = starts[visible], reach[visible, None]
        along = (tips[visible] - starts) / reach
        tips = starts + along * np.minimum(reach, _FAR)
        styles = [style for style, shown in zip(styles, visible.tolist()) if shown]
        plain = np.array([not few and s is _PAIR_STYLES[Standing.PLAIN] for s in styles], bool)
        if plain.any():
            head = along * np.minimum(reach * 0.5, 6)
            wing = head[:, ::-1] * (-0.45, 0.45)
            ends = (starts, tips - head + wing, tips - head - wing)
            lines = np.vstack([np.hstack([tips, end])[plain] for end in ends])
            painter.setPen(QPen(QColor(BLUE), 0))
            painter.drawLines([QLineF(*line) for line in lines.tolist()])
        drawn: list[tuple[Shape, list]] = []
        for row in np.flatnonzero(~plain):
            style = styles[row]
            width, dashed = 2.8 if style.filled else 1.8, style.symbol == "cross"
            arrow = Arrow(None, None, "", style.colour, width, dashed)
            drawn.append((arrow, [starts[row].tolist(), tips[row].tolist()]))
        self._draw(painter, drawn)

    def _paint_sources(self, painter: QPainter, screen: Screen, targets: Array) -> None:
        """Where a pair's two ends are apart on the screen, the plan's end is shown too."""
        sources = screen.pixels(placed_sources(self._session, Table.PAIRS))
        drawn: list[tuple[Shape, list]] = []
        for row in _in_view(sources, screen):
            if lengths(sources[row] - targets[row]) > 6:
                ends = [sources[row].tolist(), targets[row].tolist()]
                drawn += [(Path(None, "", INK, 0.8), ends), (_ON_PLAN.marker(), ends[:1])]
        self._draw(painter, drawn)

    def _paint_names(
        self, painter: QPainter, pixels: dict, seen: dict, styles: dict, few: bool
    ) -> None:
        chosen_table, chosen = self._session.selection[0], set(self._session.selection[1])
        rings, names = [], []
        for table in Table:
            rows = self._session.work.rows(table)
            for row in seen[table]:
                style, selected = styles[table][row], table == chosen_table and row in chosen
                if selected:
                    rings.append(QPointF(*pixels[table][row]))
                rank = 0 if selected and len(chosen) < 20 else 1 if style.filled else 2
                if few or rank < 2 or style.symbol == "cross":
                    label = Marker(None, rows[row].name, style.colour, symbol="")
                    names.append((rank, label, [pixels[table][row].tolist()]))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for pen in (QPen(QColor(INK), 4.5), QPen(QColor(_SELECTED), 3))[len(rings) > _FEW :]:
            painter.setPen(pen)
            for centre in rings:
                painter.drawEllipse(centre, 13, 13)
        names.sort(key=lambda name: name[0])
        self._draw(painter, [name[1:] for name in names[: _FEW if few else 12]])

    def _paint_key(self, painter: QPainter, screen: Screen, present: set[_Style]) -> None:
        """The scale of the arrows, and the meaning of the conspicuous symbols in view."""
        session = self._session
        probe = screen.points(screen.box.mean(axis=0) + np.array([(0, 0), (70, 0)]))
        reach = float(lengths(probe[1] - probe[0])) / exaggeration(session)
        if not reach > 0:
            return
        value = round_down_125(reach)
        scale = tr("{length} residual (×{factor:g})").format(
            length=rough_length(value, length_unit(session.crs)), factor=exaggeration(session)
        )
        entries = [(style, s.label) for s, style in _PAIR_STYLES.items() if s != Standing.PLAIN]
        entries = [e for e in [*entries, (_EXTRAPOLATED, tr("extrapolated"))] if e[0] in present]
        metrics, arrow = painter.fontMetrics(), 70 * value / reach
        cells = [(None, arrow + 6, scale), *((style, 20, text) for style, text in entries)]
        widths = [room + metrics.horizontalAdvance(text) + 12 for _, room, text in cells]
        height = metrics.height() + 10
        box = QRectF(8, screen.box[1, 1] - height - 8, sum(widths) + 6, height)
        painter.setPen(QPen(QColor(0, 0, 0, 70), 1))
        painter.setBrush(QColor(255, 255, 255, 230))
        painter.drawRoundedRect(box, 3, 3)
        x, y = box.left() + 8, box.center().y()
        for (style, room, text), width in zip(cells, widths):
            if style is None:
                self._draw(painter, [(Arrow(None, None, width=1.8), [(x, y), (x + arrow, y)])])
            else:
                self._draw(painter, [(style.marker(), [(x + 7, y)])])
            painter.setPen(QColor(INK))
            painter.drawText(QPointF(x + room, box.top() + 5 + metrics.ascent()), text)
            x += width

    def _sprite(self, style: _Style) -> QImage:
        ratio = self.canvas.devicePixelRatioF()
        if (style, ratio) not in self._sprites:
            side = round(_SPRITE * ratio)
            image = QImage(side, side, QImage.Format.Format_ARGB32_Premultiplied)
            image.setDevicePixelRatio(ratio)
            image.fill(0)
            painter, middle = QPainter(image), _SPRITE / 2
            paint_shapes(
                painter, QRectF(0, 0, _SPRITE, _SPRITE), [style.marker()], [[(middle, middle)]]
            )
            painter.end()
            self._sprites[style, ratio] = image
        return self._sprites[style, ratio]


def _all_styles() -> list[_Style]:
    return [*_PAIR_STYLES.values(), _NEW_POINT, _EXTRAPOLATED]


def _in_view(pixels: Array, screen: Screen) -> list[int]:
    near = screen.box + np.array([[-_SPRITE], [_SPRITE]])
    return np.flatnonzero(np.isfinite(pixels).all(axis=1) & ~outside(pixels, near)).tolist()
