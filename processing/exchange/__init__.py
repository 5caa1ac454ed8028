"""Importing and exporting points."""

from __future__ import annotations

from ..algorithm import TrigpointAlgorithm


def algorithms() -> list[TrigpointAlgorithm]:
    return []
