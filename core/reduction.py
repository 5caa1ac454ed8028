"""Distance reduction: ground distance × k = grid distance."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .arrays import Array
from .errors import InvalidInputError
from .i18n import tr

EARTH_RADIUS = 6_381_000.0
UTM_SCALE = 0.9996
_FALSE_EASTING = 500_000.0


@dataclass(frozen=True)
class Reduction:
    """Where distances were measured, in metres.

    The projection's share comes from ``projection_scale`` (the point scale factor of any
    conformal CRS) or else from the UTM ``easting``, whose zone prefix is ignored.
    """

    height: float = 100.0
    undulation: float = 46.5
    easting: float | None = None
    projection_scale: float | None = None

    def __post_init__(self) -> None:
        values = (self.height, self.undulation, self.easting, self.projection_scale)
        if not all(value is None or math.isfinite(value) for value in values):
            raise InvalidInputError(tr("The values of the distance reduction must be finite."))

    @property
    def factor(self) -> float:
        """k, from ground to grid."""
        above_ellipsoid = (self.height + self.undulation) / EARTH_RADIUS
        if self.projection_scale is not None:
            return self.projection_scale / (1 + above_ellipsoid)
        if self.easting is None:
            raise InvalidInputError(tr("The distance reduction needs the UTM easting."))
        from_meridian = (self.easting % 1e6 - _FALSE_EASTING) / EARTH_RADIUS
        return (1 + from_meridian**2 / 2 - above_ellipsoid) * UTM_SCALE


def scale_extremes(
    cross: Array, step: float, semi_major: float, semi_minor: float
) -> tuple[Array, Array]:
    """The least and the greatest scale (n,) of a projection: the axes of Tissot's ellipse.

    ``cross`` (n, 4, 2) holds longitude and latitude, in radians, of the places ``step`` grid
    metres east, west, north and south of each point. The axes of the ellipsoid are in metres.
    """
    longitude, latitude = cross[..., 0], cross[..., 1]
    flat = (semi_minor / semi_major) ** 2
    normal = semi_major / np.sqrt(1 - (1 - flat) * np.sin(latitude) ** 2)
    ring = normal * np.cos(latitude)
    # Differences in space know neither poles nor a date line.
    space = np.stack(
        [ring * np.cos(longitude), ring * np.sin(longitude), normal * flat * np.sin(latitude)], -1
    )
    east, north = space[:, 0] - space[:, 1], space[:, 2] - space[:, 3]
    e, f, g = (east * east).sum(-1), (east * north).sum(-1), (north * north).sum(-1)
    mean, spread = (e + g) / 2, np.hypot((e - g) / 2, f)
    return 2 * step / np.sqrt(mean + spread), 2 * step / np.sqrt(mean - spread)
