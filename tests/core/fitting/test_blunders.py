import json

import numpy as np
import pytest

from support.fit_examples import NOISE, SAMPLES, numbered, simulate
from trigpoint.core.errors import CancelledError
from trigpoint.core.fitting import FitOptions, Model, fit
from trigpoint.core.fitting.summary import hint
from trigpoint.core.quantiles import f_limit, t_limit

REFERENCE = json.loads((SAMPLES / "ten_models.json").read_text())


def pushed(generator, size):
    bearing = generator.uniform(0, 2 * np.pi)
    return size * np.array([np.sin(bearing), np.cos(bearing)])


def test_test_values_match_the_reference():
    expected, target = REFERENCE["blunder"], np.array(REFERENCE["target"])
    target[4] += (0.45, -0.30)
    result = fit(numbered(REFERENCE["source"], target), Model.AFFINE)
    assert result.tests.t_coordinates[4] == pytest.approx(expected["t_of_fifth"], abs=1e-3)
    assert result.tests.t_points == pytest.approx(expected["t_point"], abs=1e-3)
    assert result.suspects[0] == "P5"
    assert t_limit(0.05, 17) == pytest.approx(expected["t_limit_5_percent"], abs=1e-4)
    assert f_limit(0.05, 2, 16) == pytest.approx(expected["f_limit_5_percent"], abs=1e-4)


@pytest.mark.parametrize(
    ("count", "model", "alpha"),
    [(12, Model.HELMERT, 0.05), (6, Model.AFFINE, 0.05), (60, Model.HELMERT, 0.1)],
)
def test_clean_sets_raise_an_alarm_in_about_alpha_of_fits(count, model, alpha):
    generator, options = np.random.default_rng(1), FitOptions(model, alpha=alpha)
    alarms = [
        bool(fit(numbered(*simulate(generator, count)), options).suspects) for _ in range(1500)
    ]
    assert np.mean(alarms) == pytest.approx(alpha, rel=0.3)


@pytest.mark.parametrize("model", [Model.HELMERT, Model.AFFINE])
def test_a_blunder_of_8_sigma_among_12_points_is_the_first_suspect(model):
    generator, found = np.random.default_rng(2), []
    for _ in range(400):
        source, target = simulate(generator, 12)
        target[3] += pushed(generator, 8 * NOISE)
        found.append(fit(numbered(source, target), model).suspects[:1] == ("P4",))
    assert np.mean(found) >= 0.95


def test_an_error_of_the_detectable_size_is_found_four_times_in_five():
    generator = np.random.default_rng(3)
    source, exact = simulate(generator, 10, noise=0)
    first = fit(numbered(source, exact + generator.normal(0, NOISE, exact.shape)))
    assert not first.suspects
    size, found = first.tests.detectable[0] * NOISE / first.s0, []
    for _ in range(600):
        target = exact + generator.normal(0, NOISE, exact.shape)
        target[0] += pushed(generator, size)
        tests = fit(numbered(source, target)).tests
        found.append(tests.t_points[0] > tests.point_limit)
    assert np.mean(found) == pytest.approx(0.8, abs=0.05)


def test_the_search_finds_a_blunder_hidden_behind_a_larger_one():
    source, target = simulate(np.random.default_rng(4), 15)
    target[2] += (30, 0)
    target[9] += (0, 0.4)
    points = numbered(source, target)
    result = fit(points)
    assert result.suspects == ("P3", "P10")
    assert result.tests.t_points[9] < result.tests.point_limit
    assert result.used.all()
    assert result.tests.suspects[0].error == pytest.approx((30, 0), abs=0.1)
    assert hint(result).deactivate == ("P3", "P10")
    without = fit(points.deactivate(result.suspects))
    assert result.tests.point_error_without == pytest.approx(without.point_error)
    assert hint(without) is None


@pytest.mark.parametrize("robust", [False, True])
@pytest.mark.parametrize("model", [Model.HELMERT, Model.NO_SHEAR, Model.PROJECTIVE])
def test_rounding_is_no_blunder(model, robust):
    for seed in range(10):
        source, target = simulate(np.random.default_rng(seed), 14, noise=0)
        options = FitOptions(model, robust=robust)
        assert fit(numbered(source, target), options).suspects == ()
        target[5] += (0.001, 0)
        assert fit(numbered(source, target), options).suspects == ("P6",)


def test_many_blunders_among_many_points_are_all_named():
    generator = np.random.default_rng(5)
    source, target = simulate(generator, 3000)
    target[:100] += [pushed(generator, size) for size in np.geomspace(0.3, 50, 100)]
    assert set(fit(numbered(source, target)).suspects) == {f"P{row + 1}" for row in range(100)}


@pytest.mark.parametrize(
    ("model", "count"),
    [(0, 9), (0, 900), (1, 12), (2, 12), (3, 12), (5, 12), (12, 15), (13, 30), (14, 45)],
)
def test_robust_estimation_withstands_a_third_at_the_edge(model, count):
    generator = np.random.default_rng(6)
    for in_concert in (False, True, False, True):
        source, target = simulate(generator, count)
        wrong = np.argsort(source[:, 0])[: count // 3]
        target[wrong] += (4, -3) if in_concert else [pushed(generator, 5) for _ in wrong]
        result = fit(numbered(source, target), FitOptions(model, robust=True))
        assert not result.used[wrong].any()
        assert result.used.sum() >= count - count // 3 - 1
        assert {f"P{row + 1}" for row in wrong} <= set(result.suspects)
        assert result.s0 < 2 * NOISE


@pytest.mark.parametrize("model", [Model.HELMERT, Model.AFFINE, Model.AUTOMATIC, Model.PROJECTIVE])
def test_robust_estimation_names_a_source_given_in_map_coordinates(model):
    source, target = simulate(np.random.default_rng(7), 8, noise=1)
    source[7] = target[7] + 30
    assert fit(numbered(source, target), FitOptions(model, robust=True)).suspects == ("P8",)


def test_robust_estimation_mostly_leaves_clean_sets_whole():
    generator, options = np.random.default_rng(8), FitOptions(robust=True)
    whole = [fit(numbered(*simulate(generator, 12)), options).used.all() for _ in range(150)]
    assert np.mean(whole) > 0.93


def test_robust_estimation_says_when_it_has_too_few_points():
    result = fit(numbered(*simulate(np.random.default_rng(9), 3)), FitOptions(robust=True))
    assert result.used.all()
    assert "at least 4" in result.warnings[0]


def test_a_fit_can_be_cancelled():
    def cancel(fraction):
        raise CancelledError

    with pytest.raises(CancelledError):
        fit(numbered(*simulate(np.random.default_rng(9), 30)), FitOptions(robust=True), cancel)
