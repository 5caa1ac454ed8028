"""How soon the panel shows the result of a click, in the real QGIS desktop under Xvfb.

The clock runs from the click on a pass point's box until the table, the verdict and the map have
been painted with the new fit. A click that is slow by the clock but not in CPU time has waited for
a core; one that is slow in both has met a full run of Python's garbage collector.
"""

from __future__ import annotations

import statistics
import sys
import time
from typing import Any

import numpy as np

PAIRS = 1000
CLICKS = 21


def toggle(desktop: Any) -> dict[str, list[tuple[float, float]]]:
    from qgis.PyQt.QtCore import QPoint, Qt
    from qgis.PyQt.QtTest import QTest
    from qgis.PyQt.QtWidgets import QApplication

    from support import panel as example
    from trigpoint.core.fitting import Distribution, FitData, PassPoints

    panel, _ = example.open_example(desktop)
    generator = np.random.default_rng(1)
    source = generator.uniform((30, 30), (530, 360), (PAIRS, 2))
    target = source * 0.5 + (412370, 5654100) + generator.normal(0, 0.05, source.shape)
    target[3] += 0.5
    points = PassPoints(map(str, range(PAIRS)), source, target)
    panel.loader.load(lambda _progress: FitData(points, crs=example.CRS))
    table = panel.tabs.pairs

    def click() -> tuple[float, float]:
        example.settle(desktop, panel)
        table.scrollToTop()
        box, before = table.visualRect(table.table.index(0, 0)), panel.session.solution.fit
        at = QPoint(box.left() + 9, box.center().y())
        start, cpu_start = time.perf_counter(), time.thread_time()
        QTest.mouseClick(table.viewport(), Qt.MouseButton.LeftButton, pos=at)
        while panel.session.solution.fit in (None, before):
            QApplication.processEvents()
        # The scene posts its repaint in the first round; the second one paints.
        QApplication.processEvents()
        QApplication.processEvents()
        return 1000 * (time.perf_counter() - start), 1000 * (time.thread_time() - cpu_start)

    times = {"Helmert": [click() for _ in range(CLICKS)]}
    panel.editor.set_options(distribution=Distribution.THIN_PLATE_SPLINE)
    times["Helmert; a thin-plate spline follows in the background"] = [
        click() for _ in range(CLICKS)
    ]
    return times


def main() -> None:
    from harness import ROOT, heading, show

    sys.path.append(str(ROOT / "tests"))
    from support.desktop import run_in_desktop

    heading(f"Panel: from a click on a box to the repainted window, {PAIRS:,} pairs in view")
    for case, clicks in run_in_desktop(toggle).items():
        times, cpu_times = zip(*clicks)
        show(f"{case}, median", statistics.median(times), "ms", at_most=100)
        show("  slowest", max(times), "ms")
        show("  most CPU time of the window's thread", max(cpu_times), "ms")


if __name__ == "__main__":
    main()
