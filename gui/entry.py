"""What the menu needs to know of a window."""

from __future__ import annotations

from typing import Any, Protocol


class WindowEntry(Protocol):
    """Made when the plugin loads; it builds its window only when that is first needed."""

    title: str
    icon_name: str
    #: The dock or dialog, or ``None`` until it has been opened.
    window: Any

    def open(self) -> None: ...

    def unload(self) -> None: ...
