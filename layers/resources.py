"""Files that ship with the plugin."""

from __future__ import annotations

from pathlib import Path

PLUGIN_FOLDER = Path(__file__).resolve().parent.parent


def icon_path(name: str = "trigpoint") -> str:
    return str(PLUGIN_FOLDER / "icons" / f"{name}.svg")
