"""What the benchmarks share. Importing this makes the checkout importable as ``trigpoint``."""

from __future__ import annotations

import sys
import time
import tracemalloc
from pathlib import Path
from typing import Any, Callable

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tools"))

from checkout import ROOT, import_trigpoint, start_qgis

__all__ = ["ROOT", "best_times", "heading", "peak_allocation", "show", "start_qgis"]

import_trigpoint()


def best_times(*works: Callable[[], Any], rounds: int = 3) -> list[float]:
    """The shortest wall time of each, in seconds. They take turns, so load hits all alike."""
    best = [float("inf")] * len(works)
    for _ in range(rounds):
        for index, work in enumerate(works):
            start = time.perf_counter()
            work()
            best[index] = min(best[index], time.perf_counter() - start)
    return best


def peak_allocation(work: Callable[[], Any]) -> float:
    """The most memory that Python and numpy hold at once during ``work``, in MB."""
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()


def heading(text: str) -> None:
    print(f"\n{text}", flush=True)


def show(label: str, value: float, unit: str = "", at_most: float | None = None) -> None:
    line = f"  {label:<66}{value:10.3f} {unit:<3}"
    if at_most is not None:
        line += f" target {at_most:g}: {'met' if value <= at_most else 'MISSED'}"
    print(line.rstrip(), flush=True)
