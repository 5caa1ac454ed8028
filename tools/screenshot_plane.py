"""Makes docs/images/plane_touching_circles.png: an algorithm's layers in their own styles.

Usage: python3 tools/screenshot_plane.py
"""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent


def scenario(desktop: Any, path: str) -> None:
    import processing

    desktop.set_crs("EPSG:25832")
    lines = {"FIRST_START": "0,0", "FIRST_END": "120,10", "SECOND_START": "0,0"}
    layers = dict.fromkeys(("POINTS", "LINES", "SKETCH"), "TEMPORARY_OUTPUT")
    processing.runAndLoadResults(
        "trigpoint:circletwolinespoint",
        {**lines, "SECOND_END": "60,100", "POINT": "50,20", **layers},
    )
    desktop.wait_for_map()
    desktop.canvas.setFixedSize(640, 480)
    desktop.wait(100)
    desktop.zoom_to(-10, -8, 135, 106)
    desktop.screenshot(path, desktop.canvas.viewport())


if __name__ == "__main__":
    sys.path.append(str(ROOT / "tests"))
    from support.desktop import run_in_desktop

    run_in_desktop(scenario, path=ROOT / "docs" / "images" / "plane_touching_circles.png")
