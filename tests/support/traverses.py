"""Published traverses, and simulated ones whose true stations are known."""

import math
from dataclasses import replace

import numpy as np

from trigpoint.core.angles import GON
from trigpoint.core.traverse import Traverse, TraverseKind, TraverseRow


def in_gon(*rows):
    """Rows of (name, angle, distance, east, north, bearing, zenith), cut short at will."""
    return Traverse(
        [
            TraverseRow(
                *(
                    value * GON if column in (1, 5, 6) and value is not None else value
                    for column, value in enumerate(row)
                )
            )
            for row in rows
        ]
    )


def changed(traverse, row, **values):
    rows = list(traverse.rows)
    rows[row] = replace(rows[row], **values)
    return Traverse(rows)


def shifted(traverse, row, column, by):
    return changed(traverse, row, **{column: getattr(traverse.rows[row], column) + by})


#: Fuhrmann's example of rotating and stretching.
FUHRMANN = in_gon(
    ("F", None, None, None, None, 102.6797),
    ("A", 55.6673, 63.46, 746.98, 7867.37),
    ("1", 177.5415, 197.3),
    ("2", 236.9305, 294.23),
    ("3", 235.179, 185.16),
    ("E", 291.5616, None, 442.89, 8474.70, 99.5575),
)
#: The figures of the two examples of the Jade University toolbox.
JADE_TIED = in_gon(
    ("p0", None, None, 0, 500),
    ("p1", 71.1530, 148.11, 179.20, 352.69),
    ("p2", 218.0123, 135.25),
    ("p3", 211.5372, 121.17),
    ("p4", 212.3319, 138.28),
    ("p5", 73.1133, None, 466.17, 793.75),
    ("p6", None, None, 223.81, 916.95),
)
JADE_RING = in_gon(
    ("p1", None, 294.13, 0, 500),
    ("p2", 268.0269, 255.25),
    ("p3", 261.9111, 271.84),
    ("p4", 278.1518, 308.14),
    ("p5", 260.1032, 282.51),
    ("p6", 275.6066, 232.03),
    ("p1", 256.1980),
)

#: Each way of tying a traverse, and the kind that it makes.
SHAPES = {
    "tied": TraverseKind.TIED,
    "tied by bearings": TraverseKind.TIED,
    "start": TraverseKind.START_DIRECTION,
    "first side": TraverseKind.START_DIRECTION,
    "end": TraverseKind.END_DIRECTION,
    "none": TraverseKind.NO_DIRECTION,
    "open": TraverseKind.OPEN,
    "open with closing bearing": TraverseKind.OPEN,
    "bearings": TraverseKind.BEARINGS,
    "ring with backsight": TraverseKind.RING,
    "ring with both sights": TraverseKind.RING,
    "ring with foresight": TraverseKind.RING,
    "ring with bearing": TraverseKind.RING,
    "ring of bearings": TraverseKind.RING,
    "ring local": TraverseKind.LOCAL_RING,
    "ring local anticlockwise": TraverseKind.LOCAL_RING,
}


def bearing(a, b):
    return math.atan2(b[0] - a[0], b[1] - a[1]) % math.tau


def simulate(shape, seed=0, sides=6, origin=(32_500_000.0, 5_700_000.0), noise=False):
    """A traverse observed between random stations, and those stations (sides + 1, 2).

    ``noise`` adds errors of 1 mgon and 5 mm.
    """
    random = np.random.default_rng(seed)
    stations = _ring(random, sides, shape) if shape.startswith("ring") else _line(random, sides)
    # On a binary raster the coordinates are exact at any origin, and so are their differences.
    back, *stations, fore = (
        origin
        + np.round(
            np.vstack([stations[0] + (-700, 410), stations, stations[-1] + (380, -900)]) * 1024
        )
        / 1024
    )

    def error(sigma):
        return random.normal(0, sigma) if noise else 0.0

    by_bearings = shape in ("bearings", "ring of bearings")
    has_back = shape.startswith(("tied", "start", "open", "ring with backsight", "ring with both"))
    has_fore = shape.startswith(
        ("tied", "end", "open with", "ring with both", "ring with foresight")
    )
    closes = shape.startswith("ring") and not has_fore
    sights = [back if has_back else None, *stations]
    sights.append(stations[1] if closes else fore if has_fore else None)
    rows = []
    for i, station in enumerate(stations):
        before, after = sights[i], sights[i + 2]
        row = TraverseRow("S0" if i == sides and shape.startswith("ring") else f"S{i}")
        if before is not None and after is not None and not by_bearings:
            angle = bearing(station, after) - bearing(station, before) + error(GON / 1000)
            row = replace(row, angle=angle % math.tau)
        if i < sides:
            row = replace(row, distance=math.dist(station, after) + error(0.005))
            if by_bearings:
                row = replace(row, bearing=(bearing(station, after) + error(GON / 1000)) % math.tau)
        if i == 0 or (i == sides and not shape.startswith(("open", "ring"))):
            row = replace(row, east=station[0], north=station[1])
        rows.append(row)
    if shape in ("first side", "ring with bearing"):
        rows[0] = replace(rows[0], bearing=bearing(stations[0], stations[1]))
    if shape in ("tied by bearings", "open with closing bearing"):
        rows[-1] = replace(rows[-1], bearing=bearing(stations[-1], fore))
        rows.insert(0, TraverseRow("B", bearing=bearing(back, stations[0])))
    else:
        rows = [TraverseRow("B", east=back[0], north=back[1])] * has_back + rows
        rows += [TraverseRow("F", east=fore[0], north=fore[1])] * has_fore
    return Traverse(rows), np.array(stations)


def _line(random, sides):
    bearings = random.uniform(0, math.tau) + random.uniform(-1.2, 1.2, sides)
    steps = random.uniform(60, 300, (sides, 1)) * np.c_[np.sin(bearings), np.cos(bearings)]
    return np.vstack([(0, 0), np.cumsum(steps, axis=0)])


def _ring(random, sides, shape):
    turns = (np.arange(sides) + random.uniform(-0.3, 0.3, sides)) * math.tau / sides
    turns = -turns if shape.endswith("anticlockwise") else turns
    corners = random.uniform(30, 50, sides) * sides * np.exp(-1j * turns)
    corners -= corners[0]
    if "local" in shape:
        corners *= 1j * abs(corners[1]) / corners[1]
    return np.c_[corners.real, corners.imag][[*range(sides), 0]]
