"""Applying and exporting a saved transformation."""

from __future__ import annotations

from ..algorithm import TrigpointAlgorithm


def algorithms() -> list[TrigpointAlgorithm]:
    return []
