import itertools
import math

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from support.plane import Motion, angles, circles, gap, lines, motions, points, sizes
from trigpoint.core.errors import NoSolutionError
from trigpoint.core.plane import Circle, CoincidentError, Contact, Line, touching_circles

elements = lines | circles | points


def solutions(given, radius=None):
    try:
        return touching_circles(*given, radius=radius)
    except NoSolutionError:
        return ()


@settings(max_examples=300)
@given(st.tuples(elements, elements), elements | sizes, motions)
def test_every_solution_touches_and_moves_with_the_figure(two, third, motion):
    given, radius = (two, third) if isinstance(third, float) else ((*two, third), None)
    moved = [motion(element) for element in given]
    found, again = solutions(given, radius), solutions(moved, radius)
    for solution in again:
        circle, size = solution.circle, abs(solution.circle.radius)
        assert radius in (None, size)
        for element, point in zip(moved, solution.points):
            assert max(gap(circle, point), gap(element, point)) < 1e-6
            if isinstance(element, Line):
                assert gap(element, circle.centre) == approx(size, abs=1e-6, rel=0)
            elif isinstance(element, Circle):
                apart, other = math.dist(element.centre, circle.centre), abs(element.radius)
                assert min(abs(apart - size - other), abs(apart - abs(size - other))) < 1e-6
    assert [s.contacts for s in again] == [s.contacts for s in found]
    bearings = [element.bearing for element in given if isinstance(element, Line)]
    sines = [abs(math.sin(one - other)) for one, other in itertools.combinations(bearings, 2)]
    glancing = max([1, *(0.01 / sine for sine in sines if sine > 1e-12)])
    for old, new in zip(found, again):
        # Rounding the input moves a large circle by the square of its size, and more between
        # lines that are almost parallel.
        slack = 1e-5 * max(1, (math.hypot(*old.circle.centre) + abs(old.circle.radius)) / 30) ** 2
        assert new.circle.centre == approx(motion(old.circle.centre), abs=slack * glancing, rel=0)


@settings(max_examples=200)
@given(st.data(), sizes, motions, st.booleans())
def test_a_planted_circle_is_found(data, radius, motion, radius_given):
    given = []
    for turn in data.draw(st.lists(st.integers(0, 11), min_size=3, max_size=3, unique=True)):
        ray = Line((0, 0), turn * math.tau / 12)
        other = data.draw(st.sampled_from(["line", "point"]) | sizes | sizes.map(lambda x: -x))
        if other in ("line", "point"):
            touch = tuple(ray.at(radius))
            given.append(touch if other == "point" else ray.perpendicular(touch))
        else:
            assume(abs(radius + other) > 1)
            given.append(Circle(ray.at(radius + other), other))
    moved = [motion(element) for element in given]
    try:
        found = touching_circles(
            *moved[: 3 - radius_given], radius=radius if radius_given else None
        )
    except CoincidentError:
        assume(False)
    centre = motion((0, 0))
    assert any(
        math.dist(s.circle.centre, centre) + abs(abs(s.circle.radius) - radius) < 1e-5
        for s in found
    )


def test_three_separate_circles_have_eight_solutions():
    found = touching_circles(Circle((0, 0), 1), Circle((9, 0), 2), Circle((3, 8), 3))
    assert len({solution.contacts for solution in found}) == 8
    assert found[0].contacts == (Contact.OUTSIDE,) * 3


@given(angles)
def test_special_cases_at_utm_coordinates(angle):
    move = Motion(angle)
    low, high = (Line.through(move((0, north)), move((7, north))) for north in (0, 10))
    with pytest.raises(CoincidentError):
        touching_circles(low, high, radius=5)
    assert not solutions((low, high), 6)
    assert not solutions((low, move((1, 1)), move((1, -1))))
    assert len(solutions((low, high, low.perpendicular(move((3, 0)))))) == 2
    assert len(solutions((low, move((0, 4)), move((6, 4))))) == 1
    assert len(solutions((low, move((3, 0))), 5)) == 2
    assert len(solutions((low, move((3, 10))), 5)) == 1


def test_a_wide_curve_past_close_points():
    planted = Circle((0, 20_000), 20_000)
    first, second = planted.foot([(400, 0), (402, 0)])
    found = touching_circles(Line.through((0, 0), (1, 0)), first, second)
    assert abs(found[-1].circle.radius) == approx(20_000, abs=1e-3)


def test_a_common_tangent_does_not_become_a_huge_circle_at_grid_coordinates():
    figure = Circle((0, 0), 10), Circle((0, 0.01), 10), Line.through((10, 0), (10, 1))
    assert solutions([Motion(0.0)(element) for element in figure]) == ()
