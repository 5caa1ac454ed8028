import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import least_squares

from support.fit_examples import FAR, NRW, SAMPLES, numbered, pass_points, simulate
from trigpoint.core.angles import GON
from trigpoint.core.fitting import FitOptions, Model, Reduction, fit
from trigpoint.core.fitting.models import TEN_MODELS

REFERENCE = json.loads((SAMPLES / "ten_models.json").read_text())
PLAN = numbered(REFERENCE["source"], REFERENCE["target"])
EXPLICIT = [model for model in Model if model != Model.AUTOMATIC]
seeds = st.integers(0, 2**32)

# The unknowns after the shift -> (se, sn, re, rn), written out apart from the code under test.
AXES = {
    0: lambda p, m: (p[0], p[0], p[2], p[2]),
    1: lambda p, m: (m, m, p[2], p[2]),
    2: lambda p, m: tuple(p),
    5: lambda p, m: (p[0], p[1], p[2], p[2]),
    6: lambda p, m: (p[0], p[0], p[2], p[3]),
    7: lambda p, m: (m, p[1], p[2], p[3]),
    8: lambda p, m: (p[0], m, p[2], p[3]),
    9: lambda p, m: (m, p[1], p[2], p[2]),
    10: lambda p, m: (p[0], m, p[2], p[2]),
    11: lambda p, m: (m, m, p[2], p[3]),
}


def linear(axes, source):
    se, sn, re, rn = axes
    return source @ np.array(
        [[se * np.cos(re), -se * np.sin(re)], [sn * np.sin(rn), sn * np.cos(rn)]]
    )


@pytest.mark.parametrize("model", TEN_MODELS)
def test_the_ten_models_match_the_reference(model):
    expected = REFERENCE["models"][str(int(model))]
    result = fit(PLAN, FitOptions(model, nominal_scale=0.5))
    found = result.parameters
    assert result.redundancy == expected["dof"]
    assert result.s0 == pytest.approx(expected["s0"], abs=1e-6)
    assert [found.east_scale.value, found.north_scale.value] == pytest.approx(
        expected["scale"], abs=1e-8
    )
    rotations = [found.east_rotation.value / GON, found.north_rotation.value / GON]
    assert rotations == pytest.approx(expected["rotation"], abs=1e-6)
    assert result.residuals[0] == pytest.approx(expected["first_residual"], abs=1e-6)
    assert result.redundancy_numbers[0] == pytest.approx(expected["first_redundancy"], abs=1e-4)
    side_by_side = {int(other.model): other.s0 for other in result.candidates}
    assert side_by_side == pytest.approx(
        {int(key): values["s0"] for key, values in REFERENCE["models"].items()}, abs=1e-6
    )


def test_the_automatic_choice_matches_the_reference():
    expected = REFERENCE["significance"]
    assert fit(PLAN, Model.AUTOMATIC).model == expected["automatic_model_without_nominal_scale"]
    result = fit(PLAN, FitOptions(Model.AUTOMATIC, nominal_scale=0.5))
    assert result.model == expected["automatic_model_with_nominal_scale"]
    values = [expected["abs_t_unequal_scales"], expected["abs_t_shear"]]
    values += expected["in_model_5_abs_t_scale_against_nominal"]
    assert [test.test_value for test in result.selection.decisions] == pytest.approx(
        values, abs=1e-3
    )
    assert result.selection.decisions[0].limit == pytest.approx(expected["limit"], abs=1e-4)


@pytest.mark.parametrize("model", TEN_MODELS)
def test_the_automatic_choice_finds_the_model_behind_exact_points(model):
    source = np.random.default_rng(0).uniform(0, 500, (10, 2))
    target = linear(AXES[model]((0.51, 0.49, 6.28, 0.01), 0.5), source) + FAR
    assert (
        fit(numbered(source, target), FitOptions(Model.AUTOMATIC, nominal_scale=0.5)).model == model
    )


def test_too_few_points_to_choose_fall_back_on_helmert():
    result = fit(numbered(*simulate(np.random.default_rng(0), 3)), Model.AUTOMATIC)
    assert result.model == Model.HELMERT
    assert "at least 4" in result.selection.explanation


@given(seeds, st.sampled_from(TEN_MODELS), st.sampled_from([0.01, 0.9, 1.0, 40.0]))
def test_scipy_finds_no_better_minimum_even_for_an_unsuitable_model(seed, model, nominal):
    generator = np.random.default_rng(seed)
    source = generator.uniform(0, 100, (7, 2)) * (1, generator.uniform(0.2, 1))
    turn = generator.uniform(0, 6.3)
    truth = (*generator.uniform(0.7, 1.3, 2), turn, turn + generator.uniform(-0.4, 0.4))
    target = linear(truth, source) + generator.normal(0, 0.5, source.shape)
    sigmas = generator.uniform(0.5, 2, 7)
    result = fit(numbered(source, target, sigmas=sigmas), FitOptions(model, nominal_scale=nominal))

    def misfit(p):
        return (
            (target - p[4:] - linear(AXES[model](p[:4], nominal), source)) / sigmas[:, None]
        ).ravel()

    best = 2 * least_squares(misfit, [*truth, 0, 0], x_scale="jac").cost
    assert ((result.residuals / sigmas[:, None]) ** 2).sum() <= best * (1 + 1e-9)


def test_the_projective_model_minimises_target_residuals_like_scipy():
    generator = np.random.default_rng(3)
    source = generator.uniform(0, 1000, (15, 2))

    def project(p):
        return (source @ p[:4].reshape(2, 2) + p[4:6]) / (1 + source @ p[6:] / 1000)[:, None]

    truth = np.array([0.9, 0.2, -0.1, 1.1, 50, 70, 0.6, -0.3])
    target = project(truth) + generator.normal(0, 2, source.shape)
    best = least_squares(lambda p: (target - project(p)).ravel(), truth, xtol=1e-15, ftol=1e-15)
    result = fit(numbered(source, target + FAR), Model.PROJECTIVE)
    assert result.residuals.ravel() == pytest.approx(best.fun, abs=1e-5)
    hat = best.jac @ np.linalg.pinv(best.jac)
    assert result.redundancy_numbers.ravel() == pytest.approx(1 - np.diag(hat), abs=1e-5)


@pytest.mark.parametrize(("model", "order"), [(Model.POLYNOMIAL_2, 2), (Model.POLYNOMIAL_3, 3)])
def test_polynomials_match_a_plain_regression(model, order):
    source, target = simulate(np.random.default_rng(4), 25)
    e, n = (source - source.mean(axis=0)).T
    terms = np.column_stack([e ** (k - j) * n**j for k in range(order + 1) for j in range(k + 1)])
    units = np.abs(terms).max(axis=0)
    inverse = np.linalg.pinv(terms / units) / units[:, None]
    coefficients = inverse @ (target - FAR)
    result = fit(numbered(source, target), model)
    assert result.residuals == pytest.approx(target - FAR - terms @ coefficients, abs=1e-7)
    east = [estimate for _, estimate in result.parameters.coefficients[1 : len(units)]]
    assert [x.value for x in east] == pytest.approx(coefficients[1:, 0], rel=1e-4, abs=0)
    sigmas = result.s0 * np.linalg.norm(inverse, axis=1)[1:]
    assert [x.sigma for x in east] == pytest.approx(sigmas, rel=1e-6, abs=0)


@given(seeds, st.sampled_from(EXPLICIT), st.booleans(), st.booleans())
def test_every_model_inverts_and_is_unmoved_by_large_coordinates(seed, model, mirror, reduce):
    source, target = simulate(np.random.default_rng(seed), 20)
    source *= (1, -1) if mirror else 1
    options = FitOptions(model, mirror=mirror, reduction=Reduction(easting=4e5) if reduce else None)
    near, far = (
        fit(numbered(source, target - FAR), options),
        fit(numbered(source + FAR, target), options),
    )
    assert far.residuals == pytest.approx(near.residuals, abs=1e-6)
    assert target - far.transformation(source + FAR) == pytest.approx(far.residuals, abs=1e-6)
    back = far.transformation.inverse(far.transformation(source + FAR))
    assert np.abs(back - source - FAR).max() < 1e-6
    assert far.redundancy_numbers.sum() == pytest.approx(far.redundancy)
    assert not far.mirrored


def test_a_shift_is_the_mean_difference_and_needs_one_point():
    result = fit(numbered([(1, 1), (3, 1)], [(11, 21), (15, 21)]), Model.SHIFT)
    assert result.transformation([0, 0])[0] == pytest.approx((11, 20))
    alone = fit(numbered([(1, 1)], [FAR]), FitOptions(Model.SHIFT, nominal_scale=2))
    assert alone.transformation([2, 1])[0] - FAR == pytest.approx((2, 0))


def test_a_rigid_fit_keeps_lengths_and_reports_the_helmert_scale():
    """QGIS 50909"""
    result = fit(pass_points(NRW).deactivate(["90014"]), Model.RIGID)
    one, other = result.transformation([(0, 0), (300, 400)])
    assert np.hypot(*(one - other)) == pytest.approx(500, abs=1e-9)
    assert result.helmert_scale == pytest.approx(1.00000845, abs=1e-8)
    assert [x.value for x in result.parameters.shift] == pytest.approx((-94.214, 43.146), abs=1e-3)
    layout = result.layout
    distances = (layout.mean_distance, layout.median_distance, layout.largest_distance)
    assert distances == pytest.approx((477.357, 582.441, 647.169), abs=1e-3)
