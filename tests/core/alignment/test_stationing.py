import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.spatial import cKDTree

from support.alignments import EAST, alignments, clothoids, road
from trigpoint.core.alignment import Alignment, Element, FootKind, joint_warnings, stake_out
from trigpoint.core.angles import GON
from trigpoint.core.errors import CancelledError, InvalidInputError, LimitError


@given(st.one_of(clothoids(), alignments()), st.integers(0, 99))
def test_station_and_offset_invert_each_other(curve, seed):
    random = np.random.default_rng(seed)
    near_joints = (curve.main_stations[1:-1, None] + [-1e-5, -1e-7, 1e-7, 1e-5]).ravel()
    spread = random.uniform(curve.start_station, curve.end_station, 200)
    stations = np.concatenate([spread, curve.main_stations, near_joints])
    offsets = random.uniform(-25, 25, len(stations))
    feet = curve.feet(curve.points(stations, offsets))
    assert_allclose(feet.stations, stations, rtol=0, atol=1e-7)
    assert_allclose(feet.offsets, offsets, rtol=0, atol=1e-7)
    assert_allclose(feet.points, curve.points(stations), rtol=0, atol=1e-7)
    assert (feet.kinds == FootKind.ON_CURVE).all()


def test_right_is_positive():
    curve = Alignment([Element((0, 0), EAST, 100, 0, -300)])
    assert_allclose(curve.points(0, [2, -3]), [(0, -2), (0, 3)], atol=1e-12)


@pytest.mark.parametrize("hand", [1, -1])
def test_the_nearest_of_many_feet_is_found(hand):
    shapes = [(600, 0, 12 * hand), (90, -40 * hand, -40 * hand), (300, 0, 0)]
    curve = Alignment.chain((0, 0), 0.3, shapes)
    dense = curve.points(np.linspace(0, curve.length, 100_001))
    points = np.random.default_rng(1).uniform(dense.min(0) - 30, dense.max(0) + 30, (3000, 2))
    feet = curve.feet(points)
    reached = curve.points(np.clip(feet.stations, 0, curve.length))
    excess = np.hypot(*(points - reached).T) - cKDTree(dense).query(points)[0]
    assert excess.max() < 1e-9
    on = feet.kinds == FootKind.ON_CURVE
    assert on.sum() > 2000
    assert_allclose(curve.points(feet.stations[on], feet.offsets[on]), points[on], atol=1e-8)


def test_points_beyond_the_ends_refer_to_the_tangent_and_say_so():
    curve = Alignment([Element((0, 0), 0, 50 * math.pi, 100, 100)], 10)
    feet = curve.feet([(2, -5), (107, 103)])
    assert_allclose(feet.stations, [5, 17 + 50 * math.pi])
    assert_allclose(feet.offsets, [2, -3])
    assert_allclose(feet.points, [(0, -5), (107, 100)], atol=1e-9)
    assert list(feet.kinds) == [FootKind.BEFORE_START, FootKind.AFTER_END]


def test_the_centre_of_an_arc_is_ambiguous():
    curve = road()
    feet = curve.feet(curve.elements[2].centre)
    assert (feet.kinds[0], feet.offsets[0]) == (FootKind.AMBIGUOUS, pytest.approx(200))


def test_outside_a_sharp_kink():
    curve = Alignment([Element((0, 0), 0, 10), Element((0, 10), 170 * GON, 10)])
    feet = curve.feet([(3, 14), (-3, 14)])
    assert_allclose([feet.stations, feet.offsets], [[10, 10], [-5, -5]])
    assert list(feet.kinds) == [FootKind.CORNER] * 2


def test_a_small_gap_does_not_capture_nearby_feet():
    curve = Alignment([Element((0, 0), 0, 10), Element((0.002, 10), 0, 10)])
    feet = curve.feet([(20, 9.9), (-20, 10.1)])
    assert_allclose([feet.stations, feet.offsets], [[9.9, 10.1], [20, -20.002]])


def test_many_points_at_a_centre_stay_within_memory():
    curve = Alignment([Element((0, 0), 0, 600, 100, 100)])
    feet = curve.feet(np.tile([100.0, 0.0], (4000, 1)))
    assert_allclose(feet.offsets, 100)


def test_no_points_and_cancelling():
    assert road().feet([]).points.shape == (0, 2)

    def cancel(fraction):
        raise CancelledError

    with pytest.raises(CancelledError):
        road().feet([(0, 0)], cancel)


@pytest.mark.parametrize("station", [999.99, 1500.01, math.nan])
def test_a_station_off_the_curve_is_refused(station):
    with pytest.raises(InvalidInputError, match=r"runs from 1000\.000 to 1500\.000"):
        road().points([1200, station])


def test_gaps_and_kinks_are_named():
    assert joint_warnings(road()) == []
    parts = [Element((0, 0), 0, 10), Element((0.03, 10.04), -0.5 * GON, 10)]
    assert joint_warnings(Alignment(parts, 100, "B 7")) == [
        "Alignment 'B 7' has a gap of 0.0500 at station 110.000, between elements 1 and 2.",
        "Alignment 'B 7' has a kink of -0.5000 gon at station 110.000, between elements 1 and 2.",
    ]


def test_stake_out_has_round_stations_and_main_points():
    table = stake_out(road(-1), 100)
    assert list(zip(table.stations, table.marks, table.elements)) == [
        (1000, "START", 0),
        (1100, "TS", 1),
        (1172, "SC", 2),
        (1200, "", 2),
        (1300, "CS", 3),
        (1350, "ST", 4),
        (1400, "", 4),
        (1500, "END", 4),
    ]
    assert_allclose(table.radii, [0, 0, -200, -200, -200, 0, 0, 0])
    assert table.bearings[-1] == pytest.approx(1 - (36 + 128 + 25) / 200)


def test_stake_out_of_a_range_with_offsets():
    table = stake_out(road(), 20, [-3.5, 3.5], 1155, 1181)
    assert list(table.stations[::2]) == [1155, 1160, 1172, 1180, 1181]
    assert list(table.offsets[:4]) == [-3.5, 3.5, -3.5, 3.5]
    assert_allclose(np.hypot(*(table.points[::2] - table.points[1::2]).T), 7)


def test_elements_of_length_zero_hold_no_station():
    curve = Alignment.chain((0, 0), 0, [(0, 0, 0), (10, 0, 0), (0, 50, 50), (5, 50, 0), (0, 0, 0)])
    table = stake_out(curve)
    assert list(zip(table.marks, table.elements)) == [("START", 1), ("TS", 3), ("END", 3)]
    assert curve.feet([(1, 10)]).stations[0] == pytest.approx(10)


def test_stake_out_refusals():
    with pytest.raises(LimitError, match="interval"):
        stake_out(road(), 1e-300)
    with pytest.raises(InvalidInputError, match="greater than 0"):
        stake_out(road(), -5)
    with pytest.raises(InvalidInputError, match="beyond the last"):
        stake_out(road(), 5, start=1200, end=1100)
