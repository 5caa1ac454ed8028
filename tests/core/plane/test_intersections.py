import math

import pytest
from hypothesis import given, settings
from pytest import approx

from support.plane import UTM, Motion, angles, circles, gap, lines, motions, pairs, points, radii
from trigpoint.core.errors import NoSolutionError
from trigpoint.core.plane import (
    Circle,
    CoincidentError,
    Line,
    ParallelError,
    angle_bisectors,
    common_tangents,
    intersect,
    tangents_from_point,
)


def outcome(function, *arguments):
    try:
        return function(*arguments)
    except NoSolutionError as error:
        return type(error)


@settings(max_examples=300)
@given(lines | circles, lines | circles, motions)
def test_points_lie_on_both_curves_and_move_with_them(first, second, motion):
    found, moved = (
        outcome(intersect, first, second),
        outcome(intersect, motion(first), motion(second)),
    )
    if isinstance(found, type):
        assert moved is found
        return
    assert len(moved) == len(found)
    for old, new in zip(found, moved):
        assert max(gap(motion(first), new.point), gap(motion(second), new.point)) < 1e-6
        if not old.glancing or old.touching:
            assert new.point == approx(motion(old.point), abs=1e-6, rel=0)


@given(angles)
def test_special_cases_are_told_apart_at_utm_coordinates(angle):
    move = Motion(angle)

    def line(start, end):
        return Line.through(move(start), move(end))

    def circle(east, radius):
        return Circle(move((east, 0)), radius)

    base = line((0, 5), (3, 5))
    assert outcome(intersect, base, line((9, 5.001), (7, 5.001))) is ParallelError
    assert outcome(intersect, base, line((900, 5), (907, 5))) is CoincidentError
    assert outcome(intersect, circle(0, 5), circle(0, -5)) is CoincidentError
    assert outcome(intersect, circle(0, 5), circle(0, 6)) is ParallelError
    assert outcome(intersect, base, circle(0, 4.9999)) is NoSolutionError
    assert outcome(intersect, circle(0, 5), circle(1, 3)) is NoSolutionError
    assert len(intersect(base, circle(0, 5.0001))) == 2
    for other, place in ((base, (0, 5)), (circle(8, 3), (5, 0)), (circle(3, 8), (-5, 0))):
        (found,) = intersect(circle(0, 5), other)
        assert found.touching and found.point == approx(move(place), abs=1e-6, rel=0)


@given(pairs, radii, motions)
def test_the_forms_of_a_circle_agree(ends, extra, motion):
    start, end = map(motion, ends)
    radius = math.copysign(math.dist(start, end) / 2, extra) + extra
    arc = Circle.from_chord(start, end, radius)
    assert max(gap(arc, start), gap(arc, end)) < 1e-7
    assert Line.through(start, end).locate(arc.centre)[1] * radius > 0
    assert arc.at(arc.length) == approx(end, abs=1e-6, rel=0)
    assert Circle.through(start, arc.at(arc.length / 3), end).radius == approx(radius, rel=1e-4)
    assert abs(arc.offset(-extra).radius) == approx(abs(radius) + abs(extra))


def test_impossible_circles_name_the_cause():
    with pytest.raises(NoSolutionError, match="half the chord"):
        Circle.from_chord(UTM, UTM + (10, 0), 4.999)
    with pytest.raises(NoSolutionError, match="straight line"):
        Circle.through(UTM, UTM + (0.1, 0.3), UTM + (0.7, 2.1))
    with pytest.raises(NoSolutionError, match="reaches the centre"):
        Circle(UTM, 5).offset(5)


@settings(max_examples=150)
@given(circles, circles, motions)
def test_common_tangents_touch_both_circles(first, second, motion):
    apart = math.dist(first.centre, second.centre)
    limits = (abs(abs(first.radius) - abs(second.radius)), abs(first.radius) + abs(second.radius))
    expected = sum(1 if abs(apart - x) < 1e-9 else 2 * (apart > x) for x in limits) if apart else 0
    first, second = motion(first), motion(second)
    found = outcome(common_tangents, first, second)
    found = () if isinstance(found, type) else found
    assert len(found) == expected
    for tangent in found:
        for circle, point in ((first, tangent.start), (second, tangent.end)):
            assert max(gap(circle, point), gap(tangent.line, point)) < 1e-6
            assert gap(tangent.line, circle.centre) == approx(abs(circle.radius), abs=1e-6)
        sides = [tangent.line.locate(circle.centre)[1] for circle in (first, second)]
        assert (sides[0] * sides[1] < 0) == tangent.inner


@given(points, circles)
def test_tangents_from_a_point(point, circle):
    found = outcome(tangents_from_point, point, circle)
    assert (found is NoSolutionError) == (
        math.dist(point, circle.centre) < abs(circle.radius) - 1e-6
    )
    for tangent in () if found is NoSolutionError else found:
        assert gap(tangent.line, circle.centre) == approx(abs(circle.radius), abs=1e-6)
        assert tangent.line.at(tangent.length) == approx(tangent.end, abs=1e-6)
        if tangent.side:
            assert Line.through(point, circle.centre).locate(tangent.end)[1] * tangent.side > 0


@given(lines, lines)
def test_bisectors_keep_the_same_distance_from_both_lines(first, second):
    found = outcome(angle_bisectors, first, second)
    for bisector in () if found is CoincidentError else found:
        point = bisector.at(100.0)
        assert gap(first, point) == approx(gap(second, point), abs=1e-6)
