"""Importing and exporting points."""

from __future__ import annotations

from ..algorithm import TrigpointAlgorithm
from .export_fit import ExportFit
from .import_points import ImportPoints


def algorithms() -> list[TrigpointAlgorithm]:
    return [ImportPoints(), ExportFit()]
