"""Plane calculations, built from the catalogue."""

from __future__ import annotations

from ...core.catalogue import TASKS
from ..algorithm import TrigpointAlgorithm
from .polygon_areas import PolygonAreas
from .table_algorithm import TableAlgorithm
from .task_algorithm import TaskAlgorithm


def algorithms() -> list[TrigpointAlgorithm]:
    tasks = [task for task in TASKS if task.in_processing]
    return [
        *(TaskAlgorithm(task) for task in tasks),
        *(TableAlgorithm(task, form) for task in tasks for form in task.tables),
        PolygonAreas(),
    ]
