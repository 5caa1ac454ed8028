import math
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from support.plane import UTM, motions, sizes
from trigpoint.core.errors import InvalidInputError, NoSolutionError
from trigpoint.core.plane import measure_outline, solve_segment


@given(sizes, st.integers(1, 62).map(lambda n: n / 10))
def test_any_two_elements_give_the_segment_back(radius, angle):
    elements = {
        "radius": radius,
        "angle": angle,
        "chord": 2 * radius * math.sin(angle / 2),
        "arc_length": radius * angle,
        "height": radius * (1 - math.cos(angle / 2)),
    }
    for pair in combinations(elements.items(), 2):
        found = solve_segment(**dict(pair))
        assert approx((radius, angle), rel=1e-7) in [(s.radius, s.angle) for s in found]
        for name, value in pair:
            assert [getattr(segment, name) for segment in found] == approx([value] * len(found))


def test_segments_that_cannot_be():
    for given_ in (
        {"radius": 1, "chord": 3},
        {"chord": 2, "arc_length": 1},
        {"radius": 1, "height": 3},
    ):
        with pytest.raises(NoSolutionError):
            solve_segment(**given_)
    with pytest.raises(InvalidInputError):
        solve_segment(radius=1)


@given(motions, st.booleans())
def test_a_square_with_a_bulge_and_a_bite(motion, backwards):
    corners = [motion(point) for point in ((0, 0), (0, 10), (10, 10), (10, 0))]
    radii = [5, 0, -(50**0.5), 0]
    if backwards:
        corners, radii = corners[::-1], [50**0.5, 0, -5, 0]
    found = measure_outline(corners, radii)
    assert found.area == approx(100 + 12.5 * math.pi - (12.5 * math.pi - 25), abs=1e-6)
    assert found.perimeter == approx(20 + 5 * math.pi + 50**0.5 * math.pi / 2, abs=1e-6)
    assert found.clockwise != backwards
    assert found.segments.sum() == approx(25, abs=1e-6)


def test_a_very_flat_arc_keeps_its_segment():
    found = measure_outline(UTM + [(0, 0), (0, 100), (50, 0)], [1e7, np.nan, 0])
    assert found.segments[0] == approx(100**3 / 12 / 1e7, rel=1e-8)


def test_corners_in_a_row_enclose_nothing():
    with pytest.raises(NoSolutionError):
        measure_outline([(0, 0), (1, 1), (2, 2)])
