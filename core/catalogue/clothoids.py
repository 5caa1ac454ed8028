"""Clothoids and alignments."""

from __future__ import annotations

from .task import Task

TASKS: tuple[Task, ...] = ()
