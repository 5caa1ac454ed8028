"""Makes docs/images/alignment.png: the example road as it looks after the import.

Usage: python3 tools/screenshot_alignment.py
"""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent


def scenario(desktop: Any, path: str) -> None:
    from qgis import processing

    desktop.set_crs("EPSG:25832")
    outputs = dict.fromkeys(("ELEMENTS", "POINTS"), "TEMPORARY_OUTPUT")
    source = str(ROOT / "examples" / "alignment.xml")
    processing.runAndLoadResults(
        "trigpoint:importlandxml", {"INPUT": source, "INTERVAL": 25, **outputs}
    )
    desktop.canvas.setFixedSize(940, 610)
    desktop.wait_for_map()
    desktop.zoom_to(511975, 5402980, 512625, 5403410)
    desktop.screenshot(path, desktop.canvas.viewport())


if __name__ == "__main__":
    sys.path.append(str(ROOT / "tests"))
    from support.desktop import run_in_desktop

    run_in_desktop(scenario, path=ROOT / "docs" / "images" / "alignment.png")
