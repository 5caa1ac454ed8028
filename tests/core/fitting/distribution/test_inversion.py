import numpy as np
import pytest

from support.distribution import METHODS, noise, plain_field, scatter, warped_field
from trigpoint.core.arrays import lengths
from trigpoint.core.errors import NoSolutionError
from trigpoint.core.fitting.distribution import distribute
from trigpoint.core.fitting.distribution.inversion import Inverter


def around(points):
    sizes = (0, 1e-7, 1e-6, 1e-4, 0.01, 1)
    return np.vstack([points + noise(len(points), size, 3) for size in sizes])


@pytest.mark.parametrize("method", METHODS)
def test_remove_undoes_the_correction_also_at_the_nodes(method):
    field = warped_field()
    correction = distribute(method, field).correction
    points = np.vstack([around(field.nodes), scatter(500, 1, -9000, 9000)])
    assert lengths(correction.remove(points + correction(points)) - points).max() < 1e-7


@pytest.mark.parametrize("method", METHODS)
def test_remove_finds_a_position_where_rough_residuals_fold_the_plan(method):
    field = plain_field(scatter(60), noise(60, 25))
    correction = distribute(method, field).correction
    targets = np.vstack([around(field.nodes + field.residuals), scatter(500, 1)])
    found = correction.remove(targets)
    assert lengths(found - targets + correction(found)).max() <= 1e-7
    back = correction.remove(field.nodes + correction(field.nodes))
    assert lengths(back - field.nodes).max() < 1e-7


def test_a_position_that_nothing_maps_to_is_an_error():
    def tear(points):
        return np.where(points < 0, -1.0, 1.0)

    inverter = Inverter(tear, np.array([[5.0, 5.0]]))
    assert inverter(np.array([[3.0, -3.0]])).tolist() == [[2, -2]]
    with np.errstate(all="ignore"), pytest.raises(NoSolutionError, match=r"0\.250, north 7\.000"):
        inverter(np.array([[0.25, 7.0]]))
