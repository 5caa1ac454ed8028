"""Each method against scipy or its formula, and what all of them promise."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.interpolate import LinearNDInterpolator, RBFInterpolator
from scipy.spatial import Delaunay, distance_matrix

from support.distribution import (
    EXACT,
    METHODS,
    UTM,
    grid,
    noise,
    plain_field,
    scatter,
    warped_field,
    waves,
)
from trigpoint.core.arrays import lengths
from trigpoint.core.errors import NoSolutionError
from trigpoint.core.fitting.distribution import Distribution, distribute
from trigpoint.core.fitting.distribution.collocation import estimate_covariance
from trigpoint.core.progress import no_progress

FIELD = warped_field()


def correction(method, field=FIELD):
    return distribute(method, field).correction


@pytest.mark.parametrize(("method", "power"), [(1, 1), (2, 1.5), (3, 2)])
def test_weights_follow_their_formula(method, power):
    points = scatter(200, 1, -500, 1500)
    weights = distance_matrix(points, FIELD.nodes) ** -power
    expected = weights @ FIELD.residuals / weights.sum(axis=1, keepdims=True)
    assert correction(method)(points) == pytest.approx(expected, abs=1e-12)


def test_multiquadric_equals_scipy():
    distances = distance_matrix(FIELD.nodes, FIELD.nodes)
    epsilon = 10 / distances[distances > 0].min()
    peer = RBFInterpolator(
        FIELD.nodes - UTM, FIELD.residuals, kernel="multiquadric", epsilon=epsilon, degree=0
    )
    points = scatter(200, 1, -500, 1500)
    found = correction(Distribution.MULTIQUADRIC)(points)
    assert found == pytest.approx(peer(points - UTM), abs=1e-9)


def test_thin_plate_spline_equals_scipy_within_the_hull_and_leaves_it_without_a_kink():
    peer = RBFInterpolator(FIELD.nodes - UTM, FIELD.residuals, kernel="thin_plate_spline")
    spline, mesh = correction(Distribution.THIN_PLATE_SPLINE), Delaunay(FIELD.nodes - UTM)
    points = scatter(300, 1)
    inside = points[mesh.find_simplex(points - UTM) >= 0]
    assert spline(inside) == pytest.approx(peer(inside - UTM), abs=1e-9)
    sides = FIELD.nodes[mesh.convex_hull].mean(axis=1)
    outside = sides + (sides - FIELD.nodes.mean(axis=0)) / 500
    assert spline(outside) == pytest.approx(peer(outside - UTM), abs=1e-6)


def test_triangles_equal_scipy_away_from_the_slivers_of_the_hull():
    peer = LinearNDInterpolator(FIELD.nodes - UTM, FIELD.residuals)
    points = scatter(2000, 1, 200, 800)
    found = correction(Distribution.TRIANGLES)(points)
    assert found == pytest.approx(peer(points - UTM), abs=1e-9)


def test_collocation_is_the_prediction_of_its_covariance_with_each_points_sigma():
    sigmas = np.where(np.arange(40) % 4, 0.02, 0.1)
    field = plain_field(FIELD.nodes, FIELD.residuals, sigmas)
    model = estimate_covariance(field, no_progress)

    def covariance(points):
        ratios = distance_matrix(points, field.nodes) / model.length
        return model.signal**2 * np.exp(-(ratios**2))

    matrix = covariance(field.nodes) + np.diag((model.noise * sigmas / 0.02) ** 2)
    points = scatter(100, 1)
    expected = covariance(points) @ np.linalg.solve(matrix, field.residuals)
    assert correction(Distribution.COLLOCATION, field)(points) == pytest.approx(expected, abs=1e-9)


def test_collocation_recovers_a_simulated_covariance():
    nodes = scatter(300)
    matrix = 0.1**2 * np.exp(-((distance_matrix(nodes, nodes) / 150) ** 2))
    signal = np.linalg.cholesky(matrix + 1e-10 * np.eye(300)) @ noise(300, 1, 5)
    field = plain_field(nodes, signal + noise(300, 0.02))
    model = estimate_covariance(field, no_progress)
    assert (model.length, model.signal, model.noise) == pytest.approx((150, 0.1, 0.02), rel=0.2)
    assert (correction(Distribution.COLLOCATION, field)(nodes) - signal).std() < 0.015


def test_collocation_says_so_when_neighbours_share_nothing():
    chessboard = (-1.0) ** np.indices((6, 6)).sum(axis=0).ravel()
    field = plain_field(grid(6), np.outer(chessboard, [0.02, 0.01]))
    result = distribute(Distribution.COLLOCATION, field)
    assert not result.correction(scatter(50)).any()
    assert "corrects nothing" in result.warnings[0]


@pytest.mark.parametrize("method", EXACT)
@pytest.mark.parametrize(
    "nodes",
    [scatter(3), scatter(300), grid(7), grid(7, turn=0.3), scatter(50, high=80_000)],
    ids=["three", "many", "grid", "turned grid", "wide"],
)
def test_pass_points_land_on_their_targets(method, nodes):
    field = plain_field(nodes, noise(len(nodes), 0.3))
    assert correction(method, field)(nodes) == pytest.approx(field.residuals, abs=1e-7)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("width", [1, 0.01], ids=["square", "corridor"])
def test_no_method_grows_outside_the_pass_points(method, width):
    nodes = UTM + (scatter(30) - UTM) * [1, width]
    field = plain_field(nodes, waves(nodes) + noise(30, 0.05))
    points = np.vstack([scatter(300, 1, -far, far) for far in (2e3, 1e4, 1e5, 1e7)])
    assert lengths(correction(method, field)(points)).max() < 2 * lengths(field.residuals).max()


@pytest.mark.parametrize("method", METHODS)
def test_corrections_run_on_across_a_nearly_straight_hull(method):
    nodes = grid(5, turn=0.3) + noise(25, 0.01)
    result = distribute(method, plain_field(nodes, noise(25, 0.05)))
    for node in nodes[[1, 2, 10, 23]]:
        line = node + np.outer(np.linspace(-2, 2, 4001), [0.8, 0.6])
        assert lengths(np.diff(result.correction(line), axis=0)).max() < 1e-4
    assert not any("folds" in warning for warning in result.warnings)


def test_triangles_fade_out_without_a_step():
    ray = UTM + 500 + np.outer(np.arange(12_000.0), [0.6, 0.8])
    values = correction(Distribution.TRIANGLES)(ray)
    assert lengths(np.diff(values, axis=0)).max() < 0.01
    assert values[1500].all()
    assert not values[-1].any()


@pytest.mark.parametrize("method", METHODS)
def test_a_point_gets_the_same_bits_in_any_batch(method):
    field = correction(method)
    points = np.vstack([FIELD.nodes, scatter(26_000, 1, -300, 1300)])
    whole = field(points)
    for start, size in [(0, 1), (41, 1), (50, 2), (3, 7), (33, 999), (7, 1001), (12_001, 12_289)]:
        assert np.array_equal(field(points[start : start + size]), whole[start : start + size])
    assert np.array_equal(field(points[::-1]), whole[::-1])
    assert np.array_equal(field(np.asfortranarray(points)), whole)
    assert np.array_equal([field(point)[0] for point in points[:200]], whole[:200])
    back = field.remove(points[:1500])
    assert np.array_equal([field.remove(point)[0] for point in points[30:60]], back[30:60])


@pytest.mark.parametrize("method", METHODS)
def test_empty_and_non_finite_points_do_not_disturb_the_others(method):
    field = correction(method)
    points = np.array([UTM + 5, [np.nan, 1], [np.inf, 1]])
    for work in (field, field.remove):
        assert work(np.empty((0, 2))).shape == (0, 2)
        assert np.array_equal(work(points)[:1], work(points[0]))
        assert np.isnan(work(points)[1:]).all()


@pytest.mark.parametrize("method", METHODS)
def test_zero_residuals_give_no_correction(method):
    result = distribute(method, plain_field(scatter(9), np.zeros((9, 2))))
    assert not result.correction(scatter(50, 1, -5000, 5000)).any()
    assert result.cross_validation == 0


@pytest.mark.parametrize("count", [1, 2, 6])
@pytest.mark.parametrize("method", EXACT)
def test_points_on_a_line_serve_all_but_the_spline(method, count):
    nodes = UTM + np.outer(np.arange(count), [31.7, 12.9])
    field = plain_field(nodes, noise(count, 0.05))
    if method == Distribution.THIN_PLATE_SPLINE:
        with pytest.raises(NoSolutionError, match=r"one line.*P1"):
            distribute(method, field)
    else:
        assert correction(method, field)(nodes) == pytest.approx(field.residuals, abs=1e-9)
        assert np.abs(correction(method, field)(scatter(50))).max() < 0.3


@pytest.mark.parametrize("method", EXACT)
def test_conflicting_points_are_named(method):
    """QGIS 52027"""
    field = plain_field(scatter(6)[[0, 1, 2, 3, 4, 1]], noise(6, 0.05))
    with pytest.raises(NoSolutionError, match="P2, P6 have the same source position"):
        distribute(method, field)


@pytest.mark.parametrize("method", METHODS)
def test_a_pair_entered_again_counts_once(method):
    result = distribute(method, FIELD.subset(np.array([*range(40), 3, 3])))
    assert np.array_equal(result.correction(scatter(20, 1)), correction(method)(scatter(20, 1)))
    assert result.cross_validation == distribute(method, FIELD).cross_validation


def test_a_spline_that_would_miss_its_targets_names_the_closest_points():
    nodes = np.vstack([scatter(20), scatter(20)[4] + 1e-6])
    with pytest.raises(NoSolutionError, match="P5, P21"):
        distribute(Distribution.THIN_PLATE_SPLINE, plain_field(nodes, noise(21, 0.5)))


@pytest.mark.parametrize("method", EXACT)
def test_a_fold_is_reported_with_its_points(method):
    nodes = np.vstack([grid(4), grid(4)[5] + [1, 0]])
    residuals = np.zeros((17, 2))
    residuals[[5, 16], 0] = 0.8, -0.8
    warning = distribute(method, plain_field(nodes, residuals)).warnings[0]
    assert "folds" in warning
    assert "P6" in warning
    assert "P17" in warning
    assert distribute(method, FIELD).warnings == ()


def test_a_swinging_spline_is_reported():
    nodes = np.vstack([grid(4), grid(4)[5] + [0.5, 0]])
    residuals = np.zeros((17, 2))
    residuals[[5, 16], 1] = 0.05, -0.05
    (warning,) = distribute(Distribution.THIN_PLATE_SPLINE, plain_field(nodes, residuals)).warnings
    assert "swings" in warning
    assert "P6, P17" in warning


@settings(max_examples=60, deadline=None, derandomize=True, database=None)
@given(
    cells=st.lists(st.tuples(st.integers(0, 4), st.integers(0, 4)), min_size=1, max_size=14),
    jitter=st.sampled_from([0, 1e-8, 1e-6, 1e-3, 1]),
    method=st.sampled_from([*METHODS, Distribution.AUTOMATIC]),
)
def test_any_layout_gives_a_result_or_names_points(cells, jitter, method):
    nodes = UTM + 50.0 * np.array(cells) + noise(len(cells), jitter, 1)
    field = plain_field(nodes, noise(len(cells), 0.05))
    try:
        result = distribute(method, field)
    except NoSolutionError as error:
        assert any(name in str(error) for name in field.names)
        assert method in EXACT
        return
    assert result.cross_validation is None or np.isfinite(result.cross_validation)
    if result.correction is not None:
        assert np.isfinite(result.correction(scatter(50, 1, -300, 500))).all()
    if method in EXACT:
        assert result.correction(nodes) == pytest.approx(field.residuals, abs=1e-6)
