"""The traverse dialog."""

from __future__ import annotations

from typing import Any

from ...core.i18n import tr
from ..entry import WindowEntry
from ..parts.window_entry import LazyEntry


def entries(iface: Any) -> list[WindowEntry]:
    return [LazyEntry(iface, tr("Traverse"), "traverse", _build)]


def _build(iface: Any) -> Any:
    from .dialog import TraverseDialog

    return TraverseDialog(iface)
