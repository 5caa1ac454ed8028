"""Traverses."""

from __future__ import annotations

from ..algorithm import TrigpointAlgorithm
from .from_file import TraverseFile
from .from_layer import TraverseLayer


def algorithms() -> list[TrigpointAlgorithm]:
    return [TraverseFile(), TraverseLayer()]
