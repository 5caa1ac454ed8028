"""The plan of a traverse in its report."""

from __future__ import annotations

import numpy as np

from ...core.i18n import tr
from ...core.traverse import figure
from ...core.traverse.summary import Summary
from ..report.drawing import BLUE, GREY, INK, RED, Drawing
from ..report.page import Page

#: With more stations only the ends and a suspect get their names, and none its ellipse.
_MOST_DETAILED = 60


def add_sketch(page: Page, summary: Summary) -> None:
    result = summary.result
    points, known = result.points, result.known
    is_detailed = len(points) <= _MOST_DETAILED
    sights = figure.sight_lines(result)
    exaggeration = figure.ellipse_exaggeration(result) if is_detailed else None
    ellipses = figure.ellipse_outlines(result, exaggeration) if exaggeration else []
    extent = np.vstack([result.coordinates, *(line for _, line in sights), *ellipses])
    room_for_names = np.ptp(extent, axis=0) * (0.04, 0)
    drawing = Drawing(
        [extent.min(0) - room_for_names, extent.max(0) + room_for_names], summary.unit
    )
    for name, line in sights:
        drawing.line(line, GREY, dashed=True)
        drawing.label(line[1], name, GREY, (line[1] - line[0]) * (1, -1))
    for outline in ellipses:
        drawing.line(outline, BLUE)
    drawing.line(result.coordinates, INK, 1.4)
    wrong_side, wrong_angle = figure.suspect_side(result), figure.suspect_station(result)
    if wrong_side is not None:
        drawing.line(result.coordinates[wrong_side : wrong_side + 2], RED, 3.5)
    if wrong_angle is not None:
        drawing.marker(points.coordinates[wrong_angle], "ring", RED)
    inward = figure.inward_directions(result)
    for station, (name, point) in enumerate(zip(points.names, points.coordinates)):
        if is_detailed or known[station] or station == wrong_angle:
            drawing.marker(point, "triangle" if known[station] else "circle", INK)
            drawing.label(point, name, INK, inward[station])
    caption = [tr("Triangles are known stations.")]
    if sights:
        caption.append(tr("Dashed lines lead towards the distant points."))
    if ellipses:
        caption.append(tr("The error ellipses are enlarged."))
    if result.hints:
        caption.append(tr("A ring or a thick line marks the likeliest blunder."))
    page.figure(drawing.svg(exaggeration, tr("Error ellipses")), " ".join(caption))
