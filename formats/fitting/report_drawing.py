"""The report's drawing of the points and residual vectors."""

from __future__ import annotations

from itertools import compress

import numpy as np

from ...core.fitting import Fit, FitData
from ...core.i18n import tr
from ..report.drawing import BLUE, GREY, INK, ORANGE, RED, Drawing
from ..report.page import Page
from .report_points import MOST_ROWS, listed_rows

# With more points than this, names would hide the drawing; those that stand out keep theirs.
_MOST_LABELS = 60


def add_drawing(page: Page, data: FitData, fit: Fit, unit: str) -> None:
    targets, new = fit.points.target, fit.predict(data.new_points.coordinates[:MOST_ROWS])
    extent = float(np.ptp(targets[fit.used], axis=0).max()) or np.inf
    # One wild point must not shrink all the others to a dot.
    near, new_near = (
        np.abs(points - fit.layout.target_centroid).max(axis=1) <= 2 * extent
        for points in (targets, new.target)
    )
    sizes = np.nan_to_num(fit.residual_lengths) * fit.exaggeration
    shortened = ~fit.used & (sizes > extent / 4)
    factors = fit.exaggeration * np.where(shortened, extent / 4 / np.maximum(sizes, 1e-300), 1.0)
    tips = targets + np.nan_to_num(fit.residuals) * factors[:, None]
    shown = near | fit.used
    stations = [] if data.polar is None else [(fit.station.east, fit.station.north)]
    drawing = Drawing(
        np.vstack([targets[shown], tips[shown], new.target[new_near], *stations]), unit
    )
    few = shown.sum() + new_near.sum() <= _MOST_LABELS

    for station in stations:
        for target in targets[fit.used]:
            drawing.line([station, target], GREY, 0.6)
        drawing.marker(station, "circle", INK, filled=True)
        drawing.label(station, tr("Instrument"), away_from=(1, 1))
    new_points = zip(data.new_points.names, new.target, new.extrapolated)
    for name, target, outside in compress(new_points, new_near):
        drawing.marker(target, *(("diamond", ORANGE) if outside else ("circle", GREY)), outside)
        if few:
            drawing.label(target, name, ORANGE if outside else GREY)
    for row in (row for row in listed_rows(fit) if shown[row]):
        suspect, used = bool(fit.is_suspect[row]), fit.used[row]
        shape, colour = ("square", ORANGE) if suspect else ("triangle", BLUE)
        if not used:
            shape, colour = "cross", RED
        drawing.arrow(targets[row], tips[row], colour)
        drawing.marker(targets[row], shape, colour, filled=suspect)
        largest = row == fit.largest_index and fit.redundancy > 0
        if largest:
            drawing.marker(targets[row], "ring")
        if few or largest or suspect or not used:
            name = fit.points.names[row] + (" *" if shortened[row] else "")
            drawing.label(targets[row], name, INK if used else RED, fit.residuals[row])

    caption = [
        tr(
            "Triangle: pass point. Square: suspect. Cross: not in the fit. Ring: largest residual. "
            "An arrow points from the transformed position towards the target."
        )
    ]
    if len(data.new_points):
        caption.append(tr("Circle: transformed point. Diamond: extrapolated point."))
    if (shortened & shown).any():
        caption.append(tr("* Arrow shortened."))
    if not (shown.all() and new_near.all()):
        caption.append(tr("Points that are not in the fit and lie far away are not drawn."))
    page.heading(tr("Points and residual vectors"))
    page.figure(drawing.svg(fit.exaggeration, tr("Residuals")), " ".join(caption))
