"""Against a parametric adjustment with scipy, whose unknowns are the coordinates."""

import math

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import least_squares
from scipy.stats import chi2

from support.traverses import JADE_TIED, SHAPES, bearing, shifted, simulate
from trigpoint.core.angles import GON
from trigpoint.core.traverse import TraverseMethod, TraverseOptions, compute_traverse
from trigpoint.core.traverse.compute import _CHI_SQUARE

OPTIONS = TraverseOptions(TraverseMethod.LEAST_SQUARES, 1.0, 0.0015 * GON, 0.004, 10)


def by_scipy(traverse, approximate):
    """Coordinates, s0 and the covariance of each new point, straight from the rows."""
    rows = traverse.rows
    fixed = {row.name: np.array(row.point) for row in rows if row.point}
    new = [name for name in approximate if name not in fixed]
    has_angles = any(row.angle is not None for row in rows)
    is_ring = rows[-1].name == "S0"
    # A first side that is given, or 0 in a local ring, is held: its end has one unknown only.
    held = None
    if has_angles and rows[0].name == "S0":
        held = rows[0].bearing or (0.0 if is_ring else None)

    def points(unknowns):
        moves = np.reshape([0, *unknowns] if held is not None else unknowns, (-1, 2))
        found = {name: approximate[name] + move for name, move in zip(new, moves)}
        if held is not None:
            reach = math.dist(fixed["S0"], approximate["S1"]) + moves[0, 1]
            found["S1"] = fixed["S0"] + reach * np.array([math.sin(held), math.cos(held)])
        return {**found, **fixed}

    def residuals(unknowns):
        at, found = points(unknowns), []

        def onwards(index):
            if has_angles and rows[index].bearing is not None:
                return rows[index].bearing
            following = rows[index + 1].name if index + 1 < len(rows) else "S1"
            return bearing(at[rows[index].name], at[following])

        for index, row in enumerate(rows):
            if row.angle is not None:
                angle = onwards(index) - onwards(index - 1) + math.pi
                found.append(math.remainder(angle - row.angle, math.tau) / OPTIONS.sigma_angle)
            if row.bearing is not None and not has_angles:
                turn = math.remainder(onwards(index) - row.bearing, math.tau)
                found.append(turn / OPTIONS.sigma_angle)
            if row.distance is not None:
                length = math.dist(at[row.name], at[rows[index + 1].name])
                found.append((length - row.distance) / (0.004 + 1e-5 * row.distance))
        return np.array(found)

    count = 2 * len(new) - (held is not None)
    solution = least_squares(residuals, np.zeros(count), "3-point", xtol=1e-14, ftol=1e-14)
    redundancy = len(solution.fun) - count
    cofactors = np.linalg.inv(solution.jac.T @ solution.jac)
    at, covariances = points(solution.x), {}
    for name in new:
        moves = np.array([points(solution.x + step)[name] - at[name] for step in np.eye(count)])
        covariances[name] = moves.T @ cofactors @ moves
    s0 = math.sqrt(2 * solution.cost / redundancy) if redundancy else None
    return at, redundancy, s0, covariances


@pytest.mark.parametrize("seed", [1, 2])
@pytest.mark.parametrize("shape", SHAPES)
def test_agrees_with_scipy(shape, seed):
    traverse, stations = simulate(shape, seed, origin=(0.0, 0.0), noise=True)
    result = compute_traverse(traverse, OPTIONS)
    at, redundancy, s0, covariances = by_scipy(traverse, dict(zip(result.names, stations)))
    assert_allclose(result.coordinates, [at[name] for name in result.names], rtol=0, atol=1e-7)
    assert result.redundancy == redundancy
    assert result.s0 == (s0 and pytest.approx(s0, rel=1e-6))
    for station, name in enumerate(result.names):
        expected = covariances.get(name, np.zeros((2, 2)))
        assert_allclose(result.covariances[station], expected, rtol=0, atol=1e-10)
        major, minor, direction = result.ellipses[station]
        assert_allclose([minor**2, major**2], np.linalg.eigvalsh(expected), atol=1e-10)
        axis = np.array([math.sin(direction), math.cos(direction)])
        assert axis @ expected @ axis == pytest.approx(major**2, abs=1e-10)


def test_large_coordinates_change_nothing():
    near = compute_traverse(simulate("tied", origin=(0.0, 0.0), noise=True)[0], OPTIONS)
    far = compute_traverse(simulate("tied", noise=True)[0], OPTIONS)
    assert_allclose(far.coordinates - (32_500_000, 5_700_000), near.coordinates, atol=1e-8)
    assert_allclose(far.covariances, near.covariances, atol=1e-15)


def test_thousands_of_stations():
    traverse, stations = simulate("tied", sides=5000, noise=True)
    result = compute_traverse(traverse, TraverseOptions(TraverseMethod.LEAST_SQUARES))
    errors = np.abs(result.coordinates - stations)[1:-1] / result.sigmas[1:-1]
    assert 0.1 < errors.max() < 5


def test_too_hopeful_sigmas_get_a_warning():
    assert "s0 is" in compute_traverse(JADE_TIED, OPTIONS).warnings[0]
    modest = TraverseOptions(TraverseMethod.LEAST_SQUARES, 1, 0.01 * GON, 0.05)
    assert compute_traverse(JADE_TIED, modest).warnings == ()
    assert pytest.approx({n: chi2.ppf(0.95, n) for n in (1, 2, 3)}) == _CHI_SQUARE


@pytest.mark.parametrize(
    ("column", "error"), [("angle", 100 * GON), ("angle", -190 * GON), ("distance", 5000)]
)
def test_a_huge_blunder_still_computes_and_is_located(column, error):
    result = compute_traverse(shifted(JADE_TIED, 3, column, error), OPTIONS)
    assert np.isfinite(result.coordinates).all()
    assert result.hints[0].station == 2
    assert len(result.warnings) == 2
