"""Clothoids, and alignments of straights, arcs and clothoids."""

from .chain import Alignment, Joint, joint_warnings
from .element import Element, ElementKind
from .feet import Feet, FootKind
from .figures import ClothoidFigures, clothoid_figures, figures_of
from .fresnel import fresnel
from .intersections import Crossing, crossings
from .stakeout import StakeOut, stake_out
from .transition import Transition, alignment_from_tangents, transition_curve

__all__ = [
    "Alignment",
    "ClothoidFigures",
    "Crossing",
    "Element",
    "ElementKind",
    "Feet",
    "FootKind",
    "Joint",
    "StakeOut",
    "Transition",
    "alignment_from_tangents",
    "clothoid_figures",
    "crossings",
    "figures_of",
    "fresnel",
    "joint_warnings",
    "stake_out",
    "transition_curve",
]
