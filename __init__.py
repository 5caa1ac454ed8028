"""Trigpoint: plane surveying for QGIS.

Nothing is imported here, so that ``core`` and ``formats`` work without QGIS.
"""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """Entry point that QGIS calls to load the plugin."""
    from .plugin import TrigpointPlugin

    return TrigpointPlugin(iface)
