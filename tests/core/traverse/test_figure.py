import numpy as np
import pytest
from numpy.testing import assert_allclose

from support.traverses import JADE_TIED, changed, simulate
from trigpoint.core.traverse import (
    Traverse,
    TraverseMethod,
    TraverseOptions,
    compute_traverse,
    figure,
)


def test_sights_point_at_their_targets():
    lines = dict(figure.sight_lines(compute_traverse(JADE_TIED)))
    for name, target in (("p0", (0, 500)), ("p6", (223.81, 916.95))):
        step, whole = lines[name][1] - lines[name][0], target - lines[name][0]
        assert_allclose(step / np.hypot(*step), whole / np.hypot(*whole), atol=1e-9)


def test_outlines_lie_one_standard_deviation_out():
    options = TraverseOptions(TraverseMethod.LEAST_SQUARES)
    result = compute_traverse(simulate("tied", origin=(0, 0))[0], options)
    outlines = figure.ellipse_outlines(result, 1000)
    assert len(outlines) == 5
    for outline, centre, covariance in zip(
        outlines, result.coordinates[1:], result.covariances[1:]
    ):
        offsets = (outline - centre) / 1000
        assert_allclose((offsets @ np.linalg.inv(covariance) * offsets).sum(axis=1), 1)


@pytest.mark.parametrize(
    ("traverse", "stations"),
    [
        (Traverse(JADE_TIED.rows[:2]), 2),
        (Traverse(JADE_TIED.rows[:4]), 4),
        (Traverse(JADE_TIED.rows[:6]), 5),
        (changed(JADE_TIED, 3, angle=None), 3),
        (changed(JADE_TIED, 4, distance=None), 4),
    ],
)
def test_an_unfinished_traverse_is_followed_as_far_as_it_goes(traverse, stations):
    whole = compute_traverse(JADE_TIED).unadjusted
    assert_allclose(figure.run_so_far(traverse).coordinates, whole[:stations])


def test_nothing_to_follow():
    assert figure.run_so_far(Traverse([])) is None
    assert figure.run_so_far(changed(JADE_TIED, 0, east=None)) is None
