from dataclasses import replace

import numpy as np
import pytest

from support.fit_examples import BENNING, NOISE, NRW, numbered, pass_points, simulate
from trigpoint.core.errors import InvalidInputError
from trigpoint.core.fitting import FitOptions, Model, Tolerance, TolerancePreset, Verdict, fit
from trigpoint.core.fitting.summary import rough_length, summarise


def test_helmert_accuracies_follow_the_textbook_formulas():
    points = pass_points(BENNING)
    result = fit(points, Model.HELMERT)
    centroid = points.source.mean(axis=0)
    distances = np.hypot(*(points.source - centroid).T)
    spread, s0 = (distances**2).sum(), result.s0

    def cofactor(point):
        return 1 / 4 + ((point - centroid) ** 2).sum() / spread

    found = result.parameters
    assert found.north_scale.sigma == pytest.approx(s0 / spread**0.5)
    assert found.north_rotation.sigma == pytest.approx(s0 / spread**0.5 / result.scale)
    assert found.centre[0].sigma == pytest.approx(s0 / 2)
    assert found.shift[1].sigma == pytest.approx(s0 * cofactor(np.zeros(2)) ** 0.5)
    assert found.shear.fixed
    assert result.rms == pytest.approx(s0)  # f = n here
    new = np.array([(180.0, 200.0), (900.0, 900.0)])
    prediction = result.predict(new)
    assert prediction.sigma == pytest.approx([s0 * (2 + 2 * cofactor(p)) ** 0.5 for p in new])
    assert prediction.ex_ratio == pytest.approx(
        np.hypot(*(new - centroid).T) / np.median(distances)
    )
    assert prediction.extrapolated.tolist() == [False, True]


@pytest.mark.parametrize(
    "model", [Model.NO_SHEAR, Model.AFFINE, Model.PROJECTIVE, Model.POLYNOMIAL_2]
)
def test_stated_accuracies_match_the_scatter_of_repeated_fits(model):
    generator = np.random.default_rng(5)
    source, exact = simulate(generator, 14, noise=0)
    sigmas = generator.uniform(0.5, 2, 14) * NOISE
    values, stated = [], []
    for _ in range(250):
        target = exact + generator.normal(0, sigmas[:, None], exact.shape)
        result = fit(numbered(source, target, sigmas=sigmas), model)
        p = result.parameters
        estimates = (p.east_scale, p.north_scale, p.east_rotation, p.north_rotation, *p.centre)
        values.append([x.value for x in estimates])
        stated.append([x.sigma for x in estimates] + [result.s0 / result.a_priori_s0])
    assert np.mean(stated, axis=0) == pytest.approx([*np.std(values, axis=0), 1], rel=0.13)


def test_weights_leave_s0_in_target_units():
    points = pass_points(BENNING)
    weighted = fit(replace(points, sigmas=[0.003] * 4))
    assert weighted.s0 == pytest.approx(fit(points).s0)
    assert weighted.a_priori_s0 == pytest.approx(0.003)


def test_deactivated_points_keep_their_residual_against_the_others():
    result = fit(pass_points(NRW).deactivate(["1203", "90014", "90074"]))
    published = [(-27, -56), (4, -7), (-20, 2), (39, -136), (17, 5), (57, -33)]
    assert result.residuals * 1000 == pytest.approx(np.array(published), abs=1)
    assert np.isnan(result.redundancy_numbers[0]).all()
    assert result.largest_residual == pytest.approx(0.020, abs=1e-3)


@pytest.mark.parametrize(
    "model", [Model.HELMERT, Model.RIGID, Model.PROJECTIVE, Model.POLYNOMIAL_2]
)
def test_cross_validation_equals_refitting_without_each_point(model):
    generator = np.random.default_rng(6)
    points = numbered(*simulate(generator, 12), sigmas=generator.uniform(1, 3, 12))
    errors = [
        fit(points.deactivate([name]), model).residual_lengths[row]
        for row, name in enumerate(points.names)
    ]
    assert fit(points, model).cross_validation == pytest.approx(
        np.mean(np.square(errors)) ** 0.5, rel=1e-3
    )


@pytest.mark.parametrize("model", list(Model))
def test_the_minimum_of_points_gives_a_fit_and_no_invented_figures(model):
    """QGIS 55321"""
    result = fit(numbered(*simulate(np.random.default_rng(7), model.minimum_points)), model)
    assert result.redundancy == 2 * model.minimum_points - model.parameter_count
    if result.redundancy == 0:
        assert result.largest_residual < 1e-6
        assert result.s0 is result.point_error is result.cross_validation is None
        assert result.parameters.north_scale.sigma is None
        assert np.isnan(result.predict([(1, 1)]).sigma).all()
        assert "unchecked" in result.warnings[0] and "unchecked" in summarise(result).headline
    assert result.suspects == ()


@pytest.mark.parametrize(
    ("limit", "verdict"), [(0.1, Verdict.WITHIN), (0.08, Verdict.CLOSE), (0.06, Verdict.EXCEEDED)]
)
def test_three_verdicts(limit, verdict):
    """The published mean point error is 0.069 and the largest residual 0.067."""
    for tolerance in (Tolerance(max_point_error=limit), Tolerance(max_residual=limit)):
        result = fit(pass_points(BENNING), FitOptions(tolerance=tolerance))
        assert (result.verdict, result.passed) == (verdict, verdict != Verdict.EXCEEDED)


def test_a_tolerance_that_cannot_be_checked_is_not_passed():
    points = pass_points(BENNING).deactivate(["P1", "P2"])
    assert fit(points).passed
    assert not fit(points, FitOptions(tolerance=Tolerance(max_residual=1))).passed


def test_presets_fill_the_limits_that_are_not_given():
    assert TolerancePreset.TVAV_2000.limits == (0.32, 0.96)
    assert TolerancePreset.TVAV_500_ALUMINIUM.limits == (0.06, 0.18)
    in_feet = Tolerance(1.0, None, TolerancePreset.TVAV_1000, metres_per_unit=0.3048)
    assert [check.limit for check in in_feet.check(0.1, 0.1)] == pytest.approx([1.0, 0.48 / 0.3048])


@pytest.mark.parametrize(
    "make",
    [
        lambda: Tolerance(max_residual=0),
        lambda: FitOptions(alpha=0),
        lambda: FitOptions(nominal_scale=-1),
        lambda: FitOptions(nominal_scale=float("nan")),
    ],
)
def test_senseless_options_are_refused(make):
    with pytest.raises(InvalidInputError):
        make()


def test_lengths_in_plain_words():
    texts = [rough_length(value) for value in (0.31, 0.06, 0.0042, 0.999, 905.3)]
    assert texts == ["31 cm", "6.0 cm", "4.2 mm", "1.00 m", "905 m"]
    assert rough_length(0.31, "ft") == "0.31 ft"
