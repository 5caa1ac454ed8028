"""Curves for the tests, and a reference that shares no code with ours."""

import math

import numpy as np
from hypothesis import strategies as st
from scipy.integrate import quad

from trigpoint.core.alignment import Alignment, Element

FAR = (32_500_000.0, 5_700_000.0)
EAST = math.pi / 2

hands = st.sampled_from([1, -1])
bearings = st.floats(0, 6.28)
radii = st.one_of(st.just(0.0), st.floats(60, 5000), st.floats(-5000, -60))
shapes = st.tuples(st.floats(5, 90), radii, radii)
starts = st.sampled_from([(0.0, 0.0), FAR])


@st.composite
def clothoids(draw):
    hand = draw(hands)
    wide, tight = draw(st.sampled_from([0, 400, 3000])), draw(st.floats(60, 390))
    first, last = draw(st.permutations([hand * wide, hand * tight]))
    element = Element(draw(starts), draw(bearings), draw(st.floats(20, 150)), first, last)
    return Alignment([element], draw(st.sampled_from([0.0, -8.25, 12_000.0])))


def alignments():
    return st.builds(Alignment.chain, starts, bearings, st.lists(shapes, min_size=1, max_size=3))


def road(hand=1, start=FAR):
    """Straight, clothoid, arc, clothoid, straight: 500 long."""
    r = 200 * hand
    parts = [(100, 0, 0), (72, 0, r), (128, r, r), (50, r, 0), (150, 0, 0)]
    return Alignment.chain(start, 1.0, parts, 1000.0, "road")


def integrated(element, station):
    """East and north from the start, by adaptive quadrature of the tangent."""
    first, last = (1 / r if r else 0 for r in (element.start_radius, element.end_radius))

    def bearing(s):
        return element.bearing + first * s + (last - first) * s * s / (2 * element.length)

    edges = np.linspace(0, station, 41)
    return [
        math.fsum(quad(lambda s, f=f: f(bearing(s)), a, b)[0] for a, b in zip(edges, edges[1:]))
        for f in (math.sin, math.cos)
    ]
