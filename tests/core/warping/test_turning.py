import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from trigpoint.core.fitting import Distribution, FitOptions, Model, PassPoints, fit
from trigpoint.core.warping.turning import AngleKind, turn_angles
from trigpoint.core.warping.warp import Warp

SOURCE = np.random.default_rng(0).uniform(0, 100, (40, 2))
MIDDLE = np.array([[50.0, 50.0]])


def warp_to(target, *options):
    return fit(PassPoints(map(str, range(40)), SOURCE, target), *options).transformation


def test_shear_turns_each_direction_by_its_own_amount():
    shear = Warp(warp_to(SOURCE @ [[1, 0], [1, 1]], Model.AFFINE))
    turned = turn_angles(np.array([0.0, 90]), AngleKind.CAD_DEGREES, SOURCE[:2], shear)
    assert turned == pytest.approx([0, 45], abs=1e-9)


BENT = SOURCE + np.column_stack([np.zeros(40), 0.002 * SOURCE[:, 0] ** 2])
SPLINE = warp_to(BENT, FitOptions(Model.SHIFT, Distribution.THIN_PLATE_SPLINE))


def test_a_distribution_turns_labels_too():
    turned = turn_angles(np.zeros(1), AngleKind.CAD_RADIANS, MIDDLE, Warp(SPLINE))
    assert turned == pytest.approx(np.arctan(0.2), abs=0.005)


@given(st.sampled_from(AngleKind), st.floats(0.01, 6))
def test_the_inverse_turns_back(kind, angle):
    there = turn_angles(np.array([angle]), kind, MIDDLE, Warp(SPLINE))
    assert turn_angles(there, kind, SPLINE(MIDDLE), Warp(SPLINE, True)) == pytest.approx(angle)
