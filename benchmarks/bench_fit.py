"""A fit with all its statistics: time for 1,000 points, and growth up to 100,000."""

from __future__ import annotations

from functools import partial

import numpy as np
from harness import best_times, heading, peak_allocation, show

from trigpoint.core.fitting import FitOptions, Model, PassPoints, fit
from trigpoint.core.fitting.summary import hint, summarise


def pass_points(count: int) -> PassPoints:
    """With one blunder, so that the iterative search runs too."""
    generator = np.random.default_rng(0)
    source = generator.uniform(0, 1000, (count, 2))
    target = source @ [[0.8, 0.6], [-0.6, 0.8]] + (32_500_000, 5_700_000)
    target += generator.normal(0, 0.02, target.shape)
    target[7] += 1
    return PassPoints(map(str, range(count)), source, target)


def everything(points: PassPoints, options: Model | FitOptions) -> object:
    result = fit(points, options)
    return result.candidates, result.axis_sigmas, summarise(result), hint(result)


def bare_least_squares(points: PassPoints) -> object:
    return np.linalg.lstsq(np.insert(points.source, 0, 1, axis=1), points.target, rcond=None)


def main() -> None:
    points = pass_points(1000)
    heading("Fit of 1,000 points with all statistics and the ten models side by side")
    for model in (
        Model.HELMERT,
        Model.AFFINE,
        Model.AUTOMATIC,
        Model.PROJECTIVE,
        Model.POLYNOMIAL_3,
    ):
        ours, bare = best_times(
            partial(everything, points, model), partial(bare_least_squares, points), rounds=20
        )
        show(f"{model.label} ({ours / bare:.0f} times a bare numpy lstsq)", ours * 1000, "ms", 20)
    (robust,) = best_times(partial(everything, points, FitOptions(robust=True)))
    show("Helmert, robust", robust * 1000, "ms")

    heading("From 10,000 to 100,000 points (10 is linear)")
    small, large = (partial(everything, pass_points(n), Model.AFFINE) for n in (10_000, 100_000))
    short, long = best_times(small, large)
    show(f"time ({long:.2f} s)", long / short, "x", 13)
    memory = peak_allocation(large)
    show(f"peak memory ({memory:.0f} MB)", memory / peak_allocation(small), "x", 11)


if __name__ == "__main__":
    main()
