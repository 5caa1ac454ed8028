"""Leave-one-out errors against brute force, the automatic choice, limits and progress."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.interpolate import RBFInterpolator
from scipy.spatial import distance_matrix

from support.distribution import (
    METHODS,
    UTM,
    grid,
    helmert_design,
    helmert_field,
    least_squares,
    noise,
    plain_field,
    scatter,
    warped_field,
    waves,
)
from trigpoint.core.errors import CancelledError, InvalidInputError, LimitError
from trigpoint.core.fitting import FitOptions, Model, PassPoints, fit
from trigpoint.core.fitting.distribution import DENSE_LIMIT, Distribution, distribute
from trigpoint.core.fitting.distribution.collocation import estimate_covariance
from trigpoint.core.fitting.distribution.delaunay import Delaunay
from trigpoint.core.fitting.distribution.triangles import Triangles
from trigpoint.core.progress import no_progress


def rms(errors):
    return np.sqrt((np.array(errors) ** 2).sum(axis=-1).mean())


def predictor(method, field):
    """Interpolates from scratch, keeping only the shape parameters of the whole field."""
    if method == Distribution.NONE:
        return lambda nodes, residuals, point: 0
    state = distribute(method, field).correction.state()
    if method == Distribution.MULTIQUADRIC:
        return lambda nodes, residuals, point: RBFInterpolator(
            nodes - UTM, residuals, kernel="multiquadric", epsilon=1 / state["smoothing"], degree=0
        )(point - UTM)
    if method == Distribution.TRIANGLES:
        frame = np.array(state["frame"])
        return lambda nodes, residuals, point: Triangles(
            nodes, residuals, frame, Delaunay(nodes, frame).triangles()
        )(point)
    if method == Distribution.COLLOCATION:
        model = estimate_covariance(field, no_progress)

        def collocate(nodes, residuals, point):
            bell = np.exp(
                -((distance_matrix(np.vstack([point, nodes]), nodes) / model.length) ** 2)
            )
            matrix = bell[1:] + (model.noise / model.signal) ** 2 * np.eye(len(nodes))
            return bell[0] @ np.linalg.solve(matrix, residuals)

        return collocate
    return lambda nodes, residuals, point: distribute(
        method, plain_field(nodes, residuals)
    ).correction(point)


@pytest.mark.parametrize(
    ("method", "count"),
    [(method, 25) for method in (Distribution.NONE, *METHODS)]
    + [(method, 4) for method in METHODS if method != Distribution.COLLOCATION],
)
def test_leave_one_out_equals_refitting_model_and_distribution(method, count):
    field = warped_field(count)
    predict, design, errors = predictor(method, field), helmert_design(field.nodes), []
    for row in range(count):
        others = np.arange(count) != row
        left = field.residuals - design @ least_squares(design[others], field.residuals[others])
        errors.append(left[row] - predict(field.nodes[others], left[others], field.nodes[[row]]))
    assert distribute(method, field).cross_validation == pytest.approx(rms(errors), rel=1e-7)


@pytest.mark.parametrize("model", [Model.HELMERT, Model.RIGID, Model.AFFINE])
@pytest.mark.parametrize("method", [3, 4, 5, 7])
def test_leave_one_out_equals_whole_fits_with_one_point_deactivated(model, method):
    targets = scatter(15)
    source = (targets - UTM + waves(targets) + noise(15, 0.02)) @ [[0.8, 0.6], [-0.6, 0.8]]
    points = PassPoints(map(str, range(15)), source, targets, sigmas=np.linspace(0.01, 0.03, 15))
    options = FitOptions(model, method)
    errors = [
        target - fit(points.deactivate([name]), options).transformation(position)
        for name, position, target in zip(points.names, source, targets)
    ]
    assert fit(points, options).cross_validation == pytest.approx(rms(errors), rel=0.01)


def test_automatic_lists_every_method_and_takes_the_best():
    field = warped_field()
    result = distribute(Distribution.AUTOMATIC, field)
    explicit = {m: distribute(m, field).cross_validation for m in (Distribution.NONE, *METHODS)}
    assert {score.method: score.cross_validation for score in result.scores} == explicit
    assert result.correction.method == min(explicit, key=explicit.get)
    assert result.cross_validation == min(explicit.values()) < explicit[Distribution.NONE] / 2


@pytest.mark.parametrize("size", [0.02, 1e-9, 0])
def test_automatic_distributes_nothing_where_neighbours_share_nothing(size):
    chessboard = (-1.0) ** np.indices((6, 6)).sum(axis=0).ravel()
    field = helmert_field(grid(6), np.outer(chessboard, [size, size]))
    result = distribute(Distribution.AUTOMATIC, field)
    assert result.correction is None
    assert result.cross_validation == result.scores[0].cross_validation


def test_automatic_says_why_it_skips_a_method():
    field = warped_field()
    nodes = field.nodes.copy()
    nodes[7] = nodes[2]
    result = distribute(
        Distribution.AUTOMATIC, helmert_field(nodes, waves(nodes) + noise(40, 0.01))
    )
    assert result.correction.method == Distribution.COLLOCATION
    skipped = [score for score in result.scores if score.cross_validation is None]
    assert len(skipped) == 6
    assert all("P3, P8" in score.remark for score in skipped)


def test_a_point_that_the_model_needs_leaves_the_error_unknown():
    field = warped_field(5)
    errors = field.model_errors.copy()
    errors[3] = np.nan
    field = replace(field, model_errors=errors)
    assert [distribute(m, field).cross_validation for m in Distribution] == [None] * 9
    result = distribute(Distribution.AUTOMATIC, field)
    assert result.correction is None
    assert "cannot be compared" in result.warnings[0]
    assert all("P4" in score.remark for score in result.scores)


def test_a_point_that_the_spline_needs_leaves_its_error_unknown():
    nodes = UTM + [[0, 0], [100, 0], [200, 0], [300, 0], [120, 90]]
    scores = distribute(Distribution.AUTOMATIC, helmert_field(nodes, noise(5, 0.05))).scores
    (unknown,) = (score for score in scores if score.cross_validation is None)
    assert unknown.method == Distribution.THIN_PLATE_SPLINE
    assert unknown.remark.endswith(": P5.")


def test_beyond_the_limit_dense_methods_refuse_and_the_others_sample():
    nodes = scatter(DENSE_LIMIT + 1)
    field = plain_field(nodes, waves(nodes) + noise(len(nodes), 0.01))
    for method in (4, 5, 6):
        with pytest.raises(LimitError, match=r"at most 3000 .* 3001"):
            distribute(method, field)
    result = distribute(Distribution.AUTOMATIC, field)
    assert [score.method for score in result.scores if "3000" in score.remark] == [4, 5, 6]
    assert "sample of 1000" in result.notes[-1]
    assert distribute(Distribution.TRIANGLES, field).cross_validation == result.cross_validation
    complete = distribute(Distribution.TRIANGLES, field.subset(np.arange(DENSE_LIMIT)))
    assert result.cross_validation == pytest.approx(complete.cross_validation, rel=0.15)


def test_non_finite_residuals_are_named():
    with pytest.raises(InvalidInputError, match="P2"):
        distribute(3, plain_field(scatter(2), [[0, 0], [np.nan, 0]]))


@pytest.mark.parametrize("method", [*METHODS, Distribution.AUTOMATIC])
def test_progress_rises_to_the_end_and_can_cancel(method):
    fractions = []
    distribute(method, warped_field(), fractions.append)
    assert np.diff([0, *fractions, 1]).min() > -1e-12
    assert fractions[-1] == 1

    def cancel(fraction):
        if fraction > 0.3:
            raise CancelledError

    with pytest.raises(CancelledError):
        distribute(method, warped_field(), cancel)
