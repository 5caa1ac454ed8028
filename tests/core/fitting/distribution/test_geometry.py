"""Triangulation, hull and nearest neighbours against scipy."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import spatial

from support.distribution import UTM, grid, scatter
from trigpoint.core.arrays import lengths
from trigpoint.core.fitting.distribution.delaunay import Delaunay, frame_around
from trigpoint.core.fitting.distribution.geometry import centre, convex_hull, nearest_neighbours
from trigpoint.core.fitting.distribution.inversion import cross

CLUSTERS = np.vstack([scatter(200, 1, 0, 20), scatter(200, 2, 900, 1000), scatter(10, 3)])
RING = UTM + 100 * np.column_stack([f(np.arange(60) * np.pi / 30) for f in (np.sin, np.cos)])


def framed(nodes):
    frame = frame_around(centre(nodes), lengths(nodes - centre(nodes)).max() + 1e-3)
    return np.vstack([nodes, frame]) - UTM, Delaunay(nodes, frame)


@pytest.mark.parametrize("nodes", [scatter(3), scatter(20), scatter(2000), CLUSTERS])
def test_triangles_equal_scipys(nodes):
    points, mesh = framed(nodes)
    expected = spatial.Delaunay(points).simplices
    assert sorted(np.sort(mesh.triangles()).tolist()) == sorted(np.sort(expected).tolist())


def check_delaunay(nodes):
    points, mesh = framed(nodes)
    a, b, c = points[mesh.triangles()].transpose(1, 0, 2)
    areas = cross(b - a, c - a) / 2
    assert areas.min() > 0
    assert areas.sum() == pytest.approx(spatial.ConvexHull(points).volume)
    assert len(areas) == 2 * len(nodes) + 10
    sides = (b - a) * ((c - a) ** 2).sum(axis=1)[:, None]
    sides -= (c - a) * ((b - a) ** 2).sum(axis=1)[:, None]
    to_centre = sides[:, ::-1] * [-1, 1] / (4 * areas[:, None])
    nearest = spatial.cKDTree(points).query(a + to_centre)[0]
    assert nearest == pytest.approx(lengths(to_centre), rel=1e-7)
    for row in range(len(nodes)):
        corners, weights = mesh.without(row)
        assert row not in corners
        assert min(weights) >= 0
        assert weights @ points[corners] == pytest.approx(points[row], abs=1e-8)


@pytest.mark.parametrize("nodes", [grid(12), grid(12, turn=0.7), RING, np.vstack([RING, UTM])])
def test_cocircular_points_leave_every_circle_empty(nodes):
    check_delaunay(nodes)


@settings(max_examples=100, deadline=None, derandomize=True, database=None)
@given(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 5)), min_size=2, unique=True))
def test_any_part_of_a_grid_is_triangulated(cells):
    check_delaunay(UTM + 10.0 * np.array(cells))


@pytest.mark.parametrize("nodes", [scatter(3), scatter(500), CLUSTERS, grid(9), RING])
def test_hull_and_neighbours_equal_scipys(nodes):
    assert sorted(convex_hull(nodes)) == sorted(spatial.ConvexHull(nodes - UTM).vertices)
    neighbours, distances = nearest_neighbours(nodes)
    assert distances == pytest.approx(spatial.cKDTree(nodes).query(nodes, 2)[0][:, 1])
    assert distances == pytest.approx(lengths(nodes[neighbours] - nodes))
