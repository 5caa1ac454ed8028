import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy import special

from support.alignments import EAST, FAR, clothoids, hands, integrated
from trigpoint.core.alignment import (
    Alignment,
    Element,
    ElementKind,
    clothoid_figures,
    figures_of,
    fresnel,
)
from trigpoint.core.errors import InvalidInputError, LimitError


def test_fresnel_agrees_with_scipy():
    x = np.concatenate([np.linspace(-12, 12, 48_001), np.geomspace(1e-12, 3000, 5000)])
    assert_allclose(fresnel(x), special.fresnel(x), rtol=0, atol=1e-12)


def test_fresnel_keeps_shapes_and_limits():
    assert fresnel(np.ones((2, 3)))[0].shape == (2, 3)
    assert [float(v) for v in fresnel(-math.inf)] == [-0.5, -0.5]
    assert fresnel(1e-5)[0] == pytest.approx(math.pi / 6 * 1e-15, rel=1e-14, abs=0)


@pytest.mark.parametrize("hand", [1, -1])
@pytest.mark.parametrize(
    ("first", "last", "east", "north"),
    [
        (0, -300, 99.72257922, 5.54454237),
        (-300, 0, 99.26056467, 11.07587731),
        (-1000, -300, 99.40686424, 8.85797863),
    ],
)
def test_ifc_rail_reference_lists(first, last, east, north, hand):
    element = Element((0, 0), EAST, 100, hand * first, hand * last)
    assert element.end == pytest.approx((east, hand * north), abs=5e-9)


@pytest.mark.parametrize(
    "shape",
    [
        (500, 1000, 1000.001),
        (500, 1000, 1000 + 1e-9),
        (2000, -300, -300.0000001),
        (0.001, 50, 25),
        (10_000, 0, 1e9),
        (20_000, 0, 8000),
        (3000, 0, -40),
        (400, 80, -120),
        (700, 100, 100),
        (5000, 0, 0),
    ],
)
def test_points_hold_to_a_nanometre(shape):
    element = Element((0, 0), 2.2, *shape)
    stations = np.array([0, 0.137, 0.5, 0.861, 1]) * element.length
    expected = [integrated(element, station) for station in stations]
    assert_allclose(Alignment([element]).points(stations), expected, rtol=0, atol=1e-10)


def test_many_turns_match_scipy():
    stations, scale = np.linspace(0, 2000, 30_001), 100 * math.sqrt(math.pi)
    spiral = Alignment([Element.clothoid((0, 0), 0, 0, 5, parameter=100)])
    expected = scale * np.column_stack(special.fresnel(stations / scale))
    assert_allclose(spiral.points(stations), expected, rtol=0, atol=1e-10)


@pytest.mark.parametrize(("radius", "length"), [(300, 100), (40, 200), (1e5, 5000)])
def test_a_great_many_points_are_as_exact_as_a_few(radius, length):
    stations, scale = np.linspace(0, length, 200_001), math.sqrt(math.pi * radius * length)
    points = Alignment([Element((0, 0), 0, length, 0, radius)]).points(stations)
    expected = scale * np.column_stack(special.fresnel(stations / scale))
    assert_allclose(points, expected, rtol=0, atol=1e-10)


def test_large_coordinates_lose_nothing():
    near, far = (Element(start, 0.7, 250, 900, -300) for start in ((0, 0), FAR))
    assert_allclose(np.subtract(far.end, FAR), near.end, rtol=0, atol=1e-8)


@given(clothoids())
def test_running_backwards_returns_to_the_start(curve):
    (e,) = curve.elements
    back = Element(e.end, e.end_bearing + math.pi, e.length, -e.end_radius, -e.start_radius)
    assert math.dist(back.end, e.start) < 1e-8


def test_kinds_parameter_and_centre():
    straight, arc = Element((0, 0), 0, 5, math.inf, 0), Element((0, 0), 0, 5, -20, -20)
    assert (straight.kind, straight.parameter, straight.centre) == (
        ElementKind.STRAIGHT,
        None,
        None,
    )
    assert (arc.kind, arc.centre) == (ElementKind.ARC, (-20, 0))
    egg = Element.clothoid((0, 0), 0, 600, 200, parameter=150)
    assert (egg.kind, egg.length) == (ElementKind.CLOTHOID, pytest.approx(75))
    assert egg.parameter == pytest.approx(150)
    assert math.dist(egg.centre, egg.end) == pytest.approx(200)


def test_a_rounded_parameter_may_accompany_the_length():
    assert Element.clothoid((0, 0), 0, 0, 300, 100, 173.21).length == 100


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"end_radius": 300}, "length or the parameter"),
        ({"end_radius": 300, "length": 100, "parameter": 150}, "75.0000, not 100"),
        ({"start_radius": 50, "end_radius": 50, "parameter": 20}, "two different radii"),
        ({"end_radius": 300, "parameter": -150}, "greater than 0"),
        ({"end_radius": 300, "length": -1}, "negative"),
        ({"end_radius": math.nan, "length": 1}, "cannot be a radius"),
        ({"end_radius": 300, "length": math.inf}, "finite"),
    ],
)
def test_refusals(arguments, words):
    with pytest.raises(InvalidInputError, match=words):
        Element.clothoid((0, 0), 0, **arguments)


def test_limits():
    with pytest.raises(LimitError, match="turns"):
        Element((0, 0), 0, 1e9, 0, 0.001)
    with pytest.raises(LimitError, match="chord tolerance"):
        Element((0, 0), 0, 1000, 0, 100).polyline(1e-15)


@given(clothoids(), st.sampled_from([0.1, 0.001]), st.sampled_from([0, 30, -30]))
def test_polyline_keeps_the_chord_tolerance(curve, tolerance, offset):
    vertices = curve.elements[0].polyline(tolerance, offset)
    strays = np.abs(curve.feet((vertices[1:] + vertices[:-1]) / 2).offsets - offset)
    assert tolerance / 20 < strays.max() <= tolerance + 1e-8


def test_figures_of_the_reference_clothoid():
    figures = clothoid_figures(radius=-300, length=100)
    assert (figures.end_along, figures.end_across) == pytest.approx(
        (99.72257922, -5.54454237), abs=5e-9
    )
    assert (figures.parameter, figures.angle) == pytest.approx((math.sqrt(30_000), -1 / 6))
    # The series of the textbooks: L²/24R - L⁴/2688R³ and L/2 - L³/240R².
    assert figures.shift == pytest.approx(-(1e4 / 7200 - 1e8 / 2688 / 300**3), abs=1e-6)
    assert figures.centre_along == pytest.approx(50 - 1e6 / 240 / 300**2, abs=1e-4)


@given(st.floats(20, 2000), st.floats(0.01, 3), hands)
def test_any_two_figures_give_the_same_clothoid(radius, angle, hand):
    length = 2 * radius * angle
    values = {
        "parameter": hand * math.sqrt(radius * length),
        "radius": hand * radius,
        "length": length,
        "angle": hand * angle,
    }
    for first in values:
        for second in values.keys() - {first}:
            found = clothoid_figures(**{first: values[first], second: values[second]})
            assert (found.radius, found.length) == pytest.approx((hand * radius, length))

    element = Element((0, 0), 0, length, 0, hand * radius)
    assert vars(figures_of(element)) == pytest.approx(vars(found), abs=1e-9)
    assert element.end == pytest.approx((found.end_across, found.end_along), abs=1e-9)
    assert element.centre == pytest.approx((found.centre_across, found.centre_along), abs=1e-9)
    by_tangents = found.long_tangent + found.short_tangent * np.exp(1j * found.angle)
    by_chord = found.chord * np.exp(1j * found.chord_angle)
    assert by_tangents == pytest.approx(by_chord)
    assert by_chord == pytest.approx(complex(found.end_along, found.end_across))


@pytest.mark.parametrize("hand", [1, -1])
def test_figures_towards_a_straight_and_between_two_radii(hand):
    there, back = (figures_of(Element(FAR, 1, 100, *r)) for r in ((0, 300 * hand), (300 * hand, 0)))
    for name in ("shift", "chord", "long_tangent", "short_tangent", "radius"):
        assert getattr(back, name) == pytest.approx(getattr(there, name))
    egg = Element((0, 0), 0, 100, 1000 * hand, 300 * hand)
    gap = 700 - math.dist((1000 * hand, 0), egg.centre)
    assert figures_of(egg).shift == pytest.approx(hand * gap)


def test_tangents_are_absent_beyond_a_half_turn():
    assert clothoid_figures(100, angle=math.pi).long_tangent is None
    assert clothoid_figures(100, angle=7).short_tangent is None


@pytest.mark.parametrize("values", [(100,), (100, 200, 50), (0, 100), (100, None, -5)])
def test_figures_refuse(values):
    with pytest.raises(InvalidInputError):
        clothoid_figures(*values)
