"""Residual fields for tests, fitted and refitted by plain least squares."""

import numpy as np

from trigpoint.core.fitting.distribution import Distribution, ResidualField

UTM = np.array([32_500_000.0, 5_700_000.0])
METHODS = [m for m in Distribution if m not in (Distribution.NONE, Distribution.AUTOMATIC)]
EXACT = [method for method in METHODS if method != Distribution.COLLOCATION]


def helmert_design(nodes):
    east, north = (nodes - nodes.mean(axis=0)).T
    one, zero = np.ones(len(nodes)), np.zeros(len(nodes))
    return np.array([[one, zero, east, north], [zero, one, north, -east]]).transpose(2, 0, 1)


def least_squares(design, values):
    return np.linalg.lstsq(design.reshape(-1, design.shape[2]), values.ravel(), rcond=None)[0]


def helmert_field(nodes, distortion):
    """What a Helmert fit leaves of the distortion, refitted for each point by brute force."""
    design = helmert_design(nodes)
    residuals = distortion - design @ least_squares(design, distortion)
    shifts = -np.array(
        [
            least_squares(np.delete(design, row, 0), np.delete(residuals, row, 0))
            for row in range(len(nodes))
        ]
    )
    errors = residuals + np.einsum("icu,iu->ic", design, shifts)
    return ResidualField(names(len(nodes)), nodes, residuals, design, shifts, errors)


def plain_field(nodes, residuals, sigmas=None):
    """These very residuals, of a model that does not react to leaving a point out."""
    nodes, residuals = np.array(nodes, dtype=float), np.array(residuals, dtype=float)
    design, shifts = np.zeros((len(nodes), 2, 1)), np.zeros((len(nodes), 1))
    return ResidualField(names(len(nodes)), nodes, residuals, design, shifts, residuals, sigmas)


def names(count):
    return [f"P{row + 1}" for row in range(count)]


def scatter(count, seed=0, low=0, high=1000):
    return UTM + np.random.RandomState(seed).uniform(low, high, (count, 2))


def noise(count, size, seed=0):
    return np.random.RandomState(seed + 1000).normal(0, size, (count, 2))


def waves(nodes, size=0.2):
    east, north = (nodes - UTM).T
    return size * np.column_stack([np.sin(east / 170 + north / 400), np.cos(north / 140)])


def warped_field(count=40, seed=0):
    nodes = scatter(count, seed)
    return helmert_field(nodes, waves(nodes) + noise(count, 0.02, seed))


def grid(side, spacing=100.0, turn=0.0):
    rotation = np.array([[np.cos(turn), -np.sin(turn)], [np.sin(turn), np.cos(turn)]])
    return UTM + spacing * np.indices((side, side)).reshape(2, -1).T @ rotation
