"""The stored form of a correction. Saved transformations depend on VERSION_1 for ever."""

import json
from math import exp, log, sqrt

import numpy as np
import pytest

from support.distribution import METHODS, scatter, warped_field
from trigpoint.core.errors import InvalidInputError
from trigpoint.core.fitting.distribution import Distribution, correction_from_state, distribute

PAIR = {"nodes": [[0, 0], [3, 0]]}
WEIGHTS = {**PAIR, "residuals": [[1, 0], [0, 1]]}
SPLINE = {
    "nodes": [[10, 20], [18, 20], [10, 28]],
    "coefficients": [[1, 0], [0, 0], [0, 0]],
    "trend": [[0, 1], [0, 2], [0, 3]],
    "origin": [10, 20],
    "unit": 2,
    "reach": 8,
}
TRIANGLES = {
    "nodes": [[0, 0]],
    "residuals": [[1, 2]],
    "frame": [[8, 0], [0, 8], [-8, -8]],
    "triangles": [[0, 1, 2], [0, 2, 3], [0, 3, 1]],
}
# Method, state, a point, and its correction from the documented formula.
VERSION_1 = [
    (1, WEIGHTS, (0, 4), (5 / 9, 4 / 9)),
    (2, WEIGHTS, (-1, 0), (8 / 9, 1 / 9)),
    (3, WEIGHTS, (0, 4), (25 / 41, 16 / 41)),
    (
        4,
        {**PAIR, "coefficients": [[1, 0], [-1, 0]], "constant": [1, 2], "smoothing": 3},
        (0, 4),
        (6 - sqrt(34), 2),
    ),
    (5, SPLINE, (12, 24), (5 * log(5), 9)),
    (5, SPLINE, (14, 14), (9.76 * log(9.76), 5 - 3 * 2.4)),
    (6, {**PAIR, "coefficients": [[1, 0], [0, 2]], "length": 2}, (1, 0), (exp(-0.25), 2 * exp(-1))),
    (7, TRIANGLES, (2, 4), (0.25, 0.5)),
    (7, TRIANGLES, (9, 9), (0, 0)),
]


@pytest.mark.parametrize(("method", "state", "point", "expected"), VERSION_1)
def test_version_1_keeps_its_meaning(method, state, point, expected):
    correction = correction_from_state(method, state)
    assert correction(point)[0] == pytest.approx(expected, abs=1e-12)
    assert correction.state() == state


@pytest.mark.parametrize("method", METHODS)
def test_a_stored_correction_gives_the_same_bits(method):
    original = distribute(method, warped_field()).correction
    copy = correction_from_state(method, json.loads(json.dumps(original.state(), allow_nan=False)))
    points = scatter(500, 1, -2000, 3000)
    assert copy.method == method
    assert np.array_equal(copy(points), original(points))


@pytest.mark.parametrize(("method", "state"), [case[:2] for case in VERSION_1])
def test_every_entry_is_checked(method, state):
    for key, value in state.items():
        numbers = np.array(value, dtype=float)
        broken = [None, "1", True, [], {}, [value], [[1], [2, 3]], 10**400]
        broken += [(numbers + bad).tolist() for bad in (np.nan, np.inf, 1e200)]
        broken += [-1, 0] if key == "nodes" or numbers.ndim == 0 else [value[1:]]
        for bad in broken:
            with pytest.raises(InvalidInputError, match=key):
                correction_from_state(method, {**state, key: bad})
        with pytest.raises(InvalidInputError, match=key):
            correction_from_state(method, {k: v for k, v in state.items() if k != key})
    for bad in (None, [], "nodes", 3):
        with pytest.raises(InvalidInputError):
            correction_from_state(method, bad)


@pytest.mark.parametrize(
    "change",
    [
        {"triangles": [[0, 1, 2], [0, 2, 3], [0, 3, 4]]},
        {"triangles": [[0, 1, 2], [0, 2, 3], [0, -1, 1]]},
        {"triangles": [[0, 1, 2], [0, 2, 3], [0, 1, 3]]},
        {"triangles": [[0, 1, 2], [0, 2, 3], [0, 2, 3]]},
        {"triangles": [[0, 1, 2], [0, 2, 3], [0, 3, 1.5]]},
        {"nodes": [[20, 20]]},
        {"frame": [[0, 8], [8, 0], [-8, -8]]},
    ],
)
def test_triangles_must_fill_their_frame(change):
    with pytest.raises(InvalidInputError):
        correction_from_state(Distribution.TRIANGLES, {**TRIANGLES, **change})


@pytest.mark.parametrize("nodes", [[[0, 0], [1, 1], [2, 2]], [[1, 1]] * 3])
def test_a_stored_spline_needs_an_area(nodes):
    with pytest.raises(InvalidInputError, match="nodes"):
        correction_from_state(Distribution.THIN_PLATE_SPLINE, {**SPLINE, "nodes": nodes})


@pytest.mark.parametrize("method", [Distribution.NONE, Distribution.AUTOMATIC, 99])
def test_only_real_methods_have_a_state(method):
    with pytest.raises(InvalidInputError):
        correction_from_state(method, WEIGHTS)
