"""Residual distribution: choosing a method, and correcting vertices, beside scipy."""

from __future__ import annotations

from functools import partial

import numpy as np
from harness import best_times, heading, peak_allocation, show
from scipy.interpolate import LinearNDInterpolator, RBFInterpolator

from trigpoint.core.fitting import Distribution, FitOptions, PassPoints, fit

UTM = np.array([32_500_000.0, 5_700_000.0])
SIDE = 2000


def pass_points(count: int) -> PassPoints:
    random = np.random.RandomState(0)
    source = random.uniform(0, SIDE, (count, 2))
    distortion = 0.2 * np.sin(source[:, ::-1] / 300) + random.normal(0, 0.02, (count, 2))
    return PassPoints(map(str, range(count)), source, UTM + source + distortion)


def fitting() -> None:
    heading("A Helmert fit with a distribution and its leave-one-out error")
    for method, count, target in (
        (Distribution.AUTOMATIC, 1000, 3),
        (Distribution.INVERSE_DISTANCE_2, 1000, None),
        (Distribution.INVERSE_DISTANCE_2, 100_000, None),
        (Distribution.TRIANGLES, 100_000, None),
    ):
        work = partial(fit, pass_points(count), FitOptions(distribution=method))
        (seconds,) = best_times(work, rounds=3 if count <= 1000 else 1)
        show(f"{method.label}, {count:,} pass points", seconds, "s", target)


def correcting() -> None:
    heading("Correcting 2,000,000 vertices from 100 pass points")
    points = pass_points(100)
    vertices = UTM + np.random.RandomState(1).uniform(0, SIDE, (2_000_000, 2))
    tenth = vertices[:200_000]
    peers = {
        Distribution.MULTIQUADRIC: partial(RBFInterpolator, kernel="multiquadric", epsilon=1),
        Distribution.THIN_PLATE_SPLINE: RBFInterpolator,
        Distribution.TRIANGLES: LinearNDInterpolator,
    }
    for method in Distribution:
        if method in (Distribution.NONE, Distribution.AUTOMATIC):
            continue
        correction = fit(points, FitOptions(distribution=method)).transformation.correction
        (seconds,) = best_times(partial(correction, vertices), rounds=2)
        show(method.label, seconds, "s", 1 if method == Distribution.INVERSE_DISTANCE_2 else None)
        works = [partial(correction, tenth), partial(correction.remove, tenth)]
        if method in peers:
            peer = peers[method](correction.nodes - UTM, correction(correction.nodes))
            works.append(partial(peer, tenth - UTM))
        forward, inverse, *others = best_times(*works, rounds=2)
        show("  time of the inverse / forward", inverse / forward, "x")
        for other in others:
            show("  time / scipy's", forward / other, "x")
        memory = peak_allocation(partial(correction, vertices)) - vertices.nbytes / 1e6
        show("  memory beyond the result", memory, "MB")


if __name__ == "__main__":
    fitting()
    correcting()
