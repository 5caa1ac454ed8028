import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.alignments import EAST, FAR, bearings, hands
from trigpoint.core.alignment import alignment_from_tangents, transition_curve
from trigpoint.core.angles import wrap_signed
from trigpoint.core.errors import InvalidInputError, NoSolutionError

parameters = st.one_of(st.just(0), st.floats(30, 120))


@given(bearings, st.floats(0.4, 3), hands, st.floats(200, 900), parameters, parameters)
def test_the_curve_joins_both_straights(bearing, turn, hand, radius, first, last):
    out = bearing + hand * turn
    curve = transition_curve(FAR, bearing, out, radius, first, last)
    on_exit = FAR + curve.exit_tangent * np.array([math.sin(out), math.cos(out)])
    assert math.dist(curve.exit.end, on_exit) < 1e-7
    assert wrap_signed(curve.exit.end_bearing - out) == pytest.approx(0, abs=1e-12)
    assert curve.arc.start_radius == hand * radius
    assert (curve.entry.parameter, curve.exit.parameter) == pytest.approx((first, last))
    east, north = np.subtract(curve.arc.centre, FAR)
    from_entry = hand * (east * math.cos(bearing) - north * math.sin(bearing))
    assert from_entry == pytest.approx(radius + curve.entry_shift, abs=1e-7)


def test_a_plain_arc():
    curve = transition_curve((0, 100), 0, EAST, 40)
    (arc,) = curve.elements
    assert (*arc.start, *arc.end, arc.length) == pytest.approx((0, 60, 40, 100, 20 * math.pi))


def test_two_clothoids_may_meet_without_an_arc():
    curve = transition_curve((0, 0), 0, 0.25, 300, 150, 150)
    assert [element.length for element in curve.elements] == pytest.approx([75, 75])


def test_refusals():
    with pytest.raises(NoSolutionError, match=r"at most A = 1(50\.000|49\.999)"):
        transition_curve((0, 0), 0, 0.25, 300, 151, 151)
    for out in (1, 1 + math.pi):
        with pytest.raises(NoSolutionError, match="parallel"):
            transition_curve((0, 0), 1, out, 300)
    with pytest.raises(InvalidInputError, match="radius"):
        transition_curve((0, 0), 0, 1, 0)


POLYGON = [(0, 0), (0, 400), (500, 600), (600, 1200)]


def test_a_tangent_polygon_becomes_a_smooth_alignment():
    road = alignment_from_tangents(POLYGON, [(200, 100, 120), (250, 0, 110)])
    assert [(e.kind.value, e.end_radius) for e in road.elements] == [
        ("straight", 0),
        ("clothoid", 200),
        ("arc", 200),
        ("clothoid", 0),
        ("straight", 0),
        ("arc", -250),
        ("clothoid", 0),
        ("straight", 0),
    ]
    assert max(joint.gap + abs(joint.kink) for joint in road.joints) < 1e-9
    assert road.elements[-1].end == pytest.approx(POLYGON[-1])


def test_a_radius_of_zero_keeps_the_corner():
    (joint,) = alignment_from_tangents([(0, 0), (0, 10), (10, 10)], [(0, 80, 80)]).joints
    assert (joint.gap, joint.kink) == pytest.approx((0, EAST))


def test_a_tangent_polygon_names_the_point_at_fault():
    with pytest.raises(NoSolutionError, match="from point 2 to point 3"):
        alignment_from_tangents(POLYGON, [(500, 0, 0), (600, 0, 0)])
    with pytest.raises(NoSolutionError, match="Point 3 of"):
        alignment_from_tangents(POLYGON, [(200, 0, 0), (100, 300, 300)])
    with pytest.raises(InvalidInputError, match="Points 2 and 3"):
        alignment_from_tangents([(0, 0), (5, 5), (5, 5)], [(0, 0, 0)])
