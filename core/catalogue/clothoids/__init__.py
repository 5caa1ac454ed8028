"""The tasks on clothoids and alignments."""

from . import alignments, elements, intersections, transitions

TASKS = (
    *elements.TASKS,
    *intersections.TASKS,
    transitions.TRANSITION,
    transitions.TANGENTS,
    *alignments.TASKS,
)
