"""Traverse files and the computation sheet."""

from .document import TraverseDocument
from .files import parse_traverse, read_traverse, write_traverse
from .report import traverse_report

__all__ = [
    "TraverseDocument",
    "parse_traverse",
    "read_traverse",
    "traverse_report",
    "write_traverse",
]
