import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from support.alignments import EAST, FAR, bearings, clothoids, hands, road
from trigpoint.core.alignment import Alignment, Element, crossings
from trigpoint.core.errors import NoSolutionError
from trigpoint.core.plane import Circle, Line

shares = st.floats(0, 1)
offsets = st.sampled_from([0.0, 7.5, -20.0])


def station_at(curve, share):
    return curve.start_station + share * curve.length


def sign_changes(curve, offset, side):
    values = side(curve.points(np.linspace(curve.start_station, curve.end_station, 20_001), offset))
    return int((values[1:] * values[:-1] < 0).sum())


def check(found, curve, offset, expected_point):
    stations = [crossing.station for crossing in found]
    assert stations == sorted(stations)
    assert_allclose([c.point for c in found], curve.points(stations, offset), rtol=0, atol=1e-8)
    nearest = min(found, key=lambda crossing: math.dist(crossing.point, expected_point))
    slack = 0.5 if abs(math.sin(nearest.angle)) < 1e-3 else 1e-4
    assert math.dist(nearest.point, expected_point) < slack


@given(clothoids(), shares, bearings, offsets)
def test_with_a_line(curve, share, bearing, offset):
    (point,) = curve.points(station_at(curve, share), offset)
    line = Line(Line(point, bearing).at(-40), bearing)
    found = crossings(curve, line, offset)
    check(found, curve, offset, point)
    for crossing in found:
        assert line.locate(crossing.point) == pytest.approx((crossing.other_station, 0), abs=1e-6)


@given(clothoids(), shares, bearings, st.floats(1, 3000), hands, offsets)
def test_with_a_circle(curve, share, bearing, radius, hand, offset):
    (point,) = curve.points(station_at(curve, share), offset)
    circle = Circle(Line(point, bearing).at(radius), hand * radius)
    found = crossings(curve, circle, offset)
    check(found, curve, offset, point)
    for crossing in found:
        assert math.dist(circle.at(crossing.other_station), crossing.point) < 2e-6


@given(clothoids(), clothoids(), shares, shares, offsets, offsets)
def test_with_another_clothoid(curve, other, share, other_share, offset, other_offset):
    (point,) = curve.points(station_at(curve, share), offset)
    e = other.elements[0]
    shift = point - other.points(station_at(other, other_share), other_offset)[0]
    moved = Element(e.start + shift, e.bearing, e.length, e.start_radius, e.end_radius)
    other = Alignment([moved], other.start_station)
    try:
        found = crossings(curve, other, offset, other_offset)
    except NoSolutionError:
        assert np.ptp(curve.feet(other.elements[0].polyline(0.01)[:2]).offsets) < 1e-6
        return
    check(found, curve, offset, point)
    for crossing in found:
        assert (
            math.dist(other.points(crossing.other_station, other_offset)[0], crossing.point) < 2e-6
        )
        assert math.dist(crossing.other_foot, crossing.point) == pytest.approx(
            abs(other_offset), abs=2e-6
        )


@pytest.mark.parametrize("hand", [1, -1])
@pytest.mark.parametrize("offset", [0, 4, -4])
def test_every_turn_of_a_spiral_is_found(hand, offset):
    spiral = Alignment([Element(FAR, 0.4, 1200, 0, 10 * hand)])
    eye = spiral.elements[0].centre
    line, circle = Line(eye, 1.0), Circle(np.add(eye, (30, 5)), 31)
    by_line = crossings(spiral, line, offset)
    assert len(by_line) == sign_changes(spiral, offset, lambda p: line.locate(p)[1]) > 15
    by_circle = crossings(spiral, circle, offset)
    assert len(by_circle) == sign_changes(spiral, offset, circle.inside) > 15


def test_two_spirals_agree_whichever_comes_first():
    one = Alignment([Element((0, 0), 0, 600, 0, 15)])
    two = Alignment([Element((10, 170), EAST, 500, 0, 12)])
    forth, back = crossings(one, two, 1, -2), crossings(two, one, -2, 1)
    assert len(forth) == len(back) > 3
    assert_allclose([c.station for c in forth], sorted(c.other_station for c in back), atol=1e-8)


@pytest.mark.parametrize("hand", [1, -1])
def test_crossings_centimetres_apart_and_a_touch(hand):
    curve = Alignment([Element(FAR, 2.0, 100, 0, 300 * hand)])
    (first, last), middle = curve.points([61.30, 61.36]), curve.points(61.33)[0]
    found = crossings(curve, Line.through(first, last))
    assert [c.station for c in found] == pytest.approx([61.30, 61.36], abs=1e-3)

    tangent = Line(middle, curve.bearings(61.33)[0])
    (touch,) = crossings(curve, tangent)
    assert (touch.station, touch.glancing) == (pytest.approx(61.33, abs=1e-6), True)
    assert crossings(curve, tangent.offset(-1e-5 * hand)) == ()


@pytest.mark.parametrize("hand", [1, -1])
def test_three_crossings_with_a_circle_that_nearly_osculates(hand):
    curve = Alignment([Element((0, 0), 2.0, 100, 0, 300 * hand)])
    found = crossings(curve, Circle.through(*curve.points([70, 70.8, 71.6])))
    assert [c.station for c in found] == pytest.approx([70, 70.8, 71.6], abs=1e-4)


@pytest.mark.parametrize("start", [(0, 0), FAR])
def test_its_own_tangent_and_circle_meet_a_clothoid_once(start):
    element = Element(start, 2.0, 100, 0, -300)
    (origin,) = crossings(Alignment([element]), Line(start, 2.0))
    (end,) = crossings(Alignment([element]), Circle(element.centre, 300))
    assert (origin.station, end.station) == pytest.approx((0, 100), abs=1e-3)


def test_a_crossing_at_a_joint_counts_once():
    curve = road()
    for station in curve.main_stations:
        radial = Line(curve.points(station)[0], curve.bearings(station)[0] + EAST)
        (crossing,) = crossings(curve, radial, 3)
        assert (crossing.station, crossing.angle) == pytest.approx((station, EAST), abs=1e-7)


def test_coinciding_curves_are_refused():
    curve = road()
    for other in (curve, Line(FAR, 1.0), Circle(curve.elements[2].centre, -200)):
        with pytest.raises(NoSolutionError, match="on top of each other"):
            crossings(curve, other)
    assert crossings(curve, curve, 0, 0.001) == ()


def test_a_parallel_beyond_the_centre_is_refused():
    with pytest.raises(NoSolutionError, match=r"station 1172\.000 is only -200"):
        crossings(road(-1), Line(FAR, 0), -200)
