"""How long work reports progress and gets cancelled."""

from __future__ import annotations

from typing import Callable

#: Called with the fraction done, 0 to 1. It cancels the work by raising ``CancelledError``.
Progress = Callable[[float], None]


def no_progress(fraction: float) -> None:
    """The default for callers that do not watch."""


def portion(progress: Progress, start: float, end: float) -> Progress:
    """A ``Progress`` for a step that fills ``start`` to ``end`` of the whole."""
    return lambda fraction: progress(start + (end - start) * fraction)
