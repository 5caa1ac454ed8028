"""Resection and best fits, against scipy and planted answers."""

import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import least_squares

from support.plane import GON, UTM, angles, motions, points
from trigpoint.core.errors import NoSolutionError
from trigpoint.core.plane import DangerCircleError, fit_circle, fit_line, resect

TIGHT = {"xtol": 1e-15, "ftol": 1e-15, "gtol": 1e-15}


def directions(station, targets):
    return np.arctan2(*np.subtract(targets, station).T)


def ring(bearings, radius=100.0):
    return radius * np.column_stack([np.sin(bearings), np.cos(bearings)])


@given(st.lists(points, min_size=4, max_size=7, unique=True), angles, motions)
def test_resection_finds_a_planted_station(places, orientation, motion):
    station, *targets = map(motion, places)
    try:
        found = resect(targets, directions(station, targets) - orientation)
    except DangerCircleError:
        assume(False)
    assert found.station == approx(station, abs=1e-6, rel=0)
    assert math.remainder(found.orientation - orientation, math.tau) == approx(0, abs=1e-7)
    assert (found.s0 is None) == (len(targets) == 3)


def test_resection_agrees_with_scipy():
    rng = np.random.default_rng(1)
    targets = rng.uniform(-500, 500, (6, 2))
    read = directions((20, 30), targets) - 1 + rng.normal(0, 1e-4, 6)
    peer = least_squares(
        lambda x: directions(x[:2], targets) - x[2] - read, (20, 30, 1), "3-point", **TIGHT
    )
    found = resect(targets + UTM, read)
    assert found.station - UTM == approx(peer.x[:2], abs=1e-6)
    assert found.residuals == approx(peer.fun, abs=1e-9)
    covariance = np.linalg.inv(peer.jac.T @ peer.jac) * (peer.fun @ peer.fun) / 3
    assert found.point_error == approx(np.sqrt(np.trace(covariance[:2, :2])), rel=1e-5)


@pytest.mark.parametrize("count", [3, 5])
def test_on_near_and_off_the_danger_circle(count):
    targets = ring(np.arange(count) * 0.9) + UTM
    noise = np.resize([0.001 * GON, 0, -0.001 * GON], count)
    with pytest.raises(DangerCircleError):
        resect(targets, directions(UTM + (-100, 0), targets) + noise)
    assert resect(targets, directions(UTM + (-98, 0), targets)).near_danger_circle
    assert not resect(targets, directions(UTM + (-20, 0), targets)).near_danger_circle


def test_distant_bunched_targets_are_weak():
    targets = [(0, 0), (30, 20), (60, 0)]
    assert resect(targets, directions((30, -2000), targets)).weak


@pytest.mark.parametrize("read", [(0, 0, 0), (0, 2 + math.pi, 4)])
def test_directions_that_no_station_sees(read):
    with pytest.raises(NoSolutionError, match="No station"):
        resect(ring(np.array([0, 2, 4])), read)


@pytest.mark.parametrize(("radius", "sweep"), [(50, 6.0), (50, -0.8), (3000, 0.05)])
def test_best_fit_circle_agrees_with_scipy(radius, sweep):
    local = ring(np.linspace(0, sweep, 12), radius) + np.random.default_rng(2).normal(
        0, 0.02, (12, 2)
    )

    def slopes(x):
        return np.column_stack(
            [(local - x[:2]) / np.hypot(*(local - x[:2]).T)[:, None], np.ones(12)]
        )

    peer = least_squares(
        lambda x: x[2] - np.hypot(*(local - x[:2]).T), (0, 0, radius), slopes, method="lm", **TIGHT
    )
    found = fit_circle(local + UTM)
    assert found.distances == approx(peer.fun, abs=1e-6)
    assert found.circle.radius == approx(math.copysign(peer.x[2], sweep), rel=1e-6)
    assert found.s0 == approx(math.sqrt(peer.fun @ peer.fun / 9), rel=1e-6)


def test_best_fits_without_redundancy_or_without_an_answer():
    assert fit_line([(5, 0), (5, -9)]).s0 is None
    assert fit_line([(5, 0), (5, -9)]).line.bearing == approx(math.pi)
    assert fit_circle([(0, 5), (3, 4), (5, 0)]).circle.radius == approx(5)
    with pytest.raises(NoSolutionError, match="all directions"):
        fit_line([(0, 0), (0, 1), (1, 1), (1, 0)])
    with pytest.raises(NoSolutionError, match="straight line"):
        fit_circle(UTM + [(0, 0), (0.1, 0.3), (0.2, 0.6), (0.7, 2.1)])
