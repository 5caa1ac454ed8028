"""The transformation models and what each one fixes (Hanke 1988, ÖZfVuPh 76, 432-439)."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

from ..i18n import tr, translatable


class Model(IntEnum):
    """The values are the indexes of ``MODEL`` in Processing."""

    HELMERT = 0
    RIGID = 1
    AFFINE = 2
    AUTOMATIC = 3
    SHIFT = 4
    NO_SHEAR = 5
    EQUAL_SCALES = 6
    EAST_SCALE_FIXED = 7
    NORTH_SCALE_FIXED = 8
    NO_SHEAR_EAST_SCALE_FIXED = 9
    NO_SHEAR_NORTH_SCALE_FIXED = 10
    BOTH_SCALES_FIXED = 11
    PROJECTIVE = 12
    POLYNOMIAL_2 = 13
    POLYNOMIAL_3 = 14

    @property
    def label(self) -> str:
        return tr(_TEXTS[self][0])

    @property
    def description(self) -> str:
        """What the model leaves free and what it fixes."""
        return tr(_TEXTS[self][1])

    @property
    def parameter_count(self) -> int:
        """For the automatic model, that of Helmert, on which it falls back."""
        if self in CONDITIONS:
            return 2 + len(CONDITIONS[self].free_groups)
        return _OTHER_PARAMETER_COUNTS[self]

    @property
    def minimum_points(self) -> int:
        # Two points cannot tell the axes apart, however few the parameters.
        if self in TEN_MODELS and self not in (Model.HELMERT, Model.RIGID):
            return 3
        return (self.parameter_count + 1) // 2


@dataclass(frozen=True)
class Conditions:
    """Conditions on the scales (se, sn) and rotations (re, rn) of the source's two axes."""

    no_shear: bool = False
    equal_scales: bool = False
    east_fixed: bool = False
    north_fixed: bool = False
    no_rotation: bool = False

    @property
    def free_groups(self) -> list[tuple[int, ...]]:
        """For each unknown, the indexes into (se, sn, re, rn) that share its value."""
        fixed = (self.east_fixed, self.north_fixed)
        groups: list[tuple[int, ...]] = (
            [(0, 1)] if self.equal_scales else [(axis,) for axis in (0, 1) if not fixed[axis]]
        )
        if not self.no_rotation:
            groups += [(2, 3)] if self.no_shear else [(2,), (3,)]
        return groups


CONDITIONS = {
    Model.AFFINE: Conditions(),
    Model.NO_SHEAR: Conditions(no_shear=True),
    Model.EQUAL_SCALES: Conditions(equal_scales=True),
    Model.EAST_SCALE_FIXED: Conditions(east_fixed=True),
    Model.NORTH_SCALE_FIXED: Conditions(north_fixed=True),
    Model.HELMERT: Conditions(no_shear=True, equal_scales=True),
    Model.NO_SHEAR_EAST_SCALE_FIXED: Conditions(no_shear=True, east_fixed=True),
    Model.NO_SHEAR_NORTH_SCALE_FIXED: Conditions(no_shear=True, north_fixed=True),
    Model.BOTH_SCALES_FIXED: Conditions(east_fixed=True, north_fixed=True),
    Model.RIGID: Conditions(no_shear=True, east_fixed=True, north_fixed=True),
    Model.SHIFT: Conditions(no_shear=True, east_fixed=True, north_fixed=True, no_rotation=True),
}
TEN_MODELS = tuple(model for model in CONDITIONS if model != Model.SHIFT)

_OTHER_PARAMETER_COUNTS = {
    Model.AUTOMATIC: 4,
    Model.PROJECTIVE: 8,
    Model.POLYNOMIAL_2: 12,
    Model.POLYNOMIAL_3: 20,
}

_TEXTS = {
    Model.HELMERT: (
        translatable("Helmert"),
        translatable("Shift, one rotation and one scale. Shapes are kept."),
    ),
    Model.RIGID: (
        translatable("Rigid"),
        translatable("Shift and one rotation. The scale is fixed, so shapes and lengths are kept."),
    ),
    Model.AFFINE: (
        translatable("Affine"),
        translatable("Shift, and a scale and a rotation for each axis. Parallels are kept."),
    ),
    Model.AUTOMATIC: (
        translatable("Automatic"),
        translatable("The simplest linear model that significance tests do not reject."),
    ),
    Model.SHIFT: (
        translatable("Shift"),
        translatable("Shift only. The scale is fixed and there is no rotation."),
    ),
    Model.NO_SHEAR: (
        translatable("No shear"),
        translatable("Shift, one rotation and a scale for each axis. The axes stay square."),
    ),
    Model.EQUAL_SCALES: (
        translatable("Equal scales with shear"),
        translatable("Shift, one scale and a rotation for each axis."),
    ),
    Model.EAST_SCALE_FIXED: (
        translatable("East scale fixed"),
        translatable("Affine, with the scale of the source's east axis fixed."),
    ),
    Model.NORTH_SCALE_FIXED: (
        translatable("North scale fixed"),
        translatable("Affine, with the scale of the source's north axis fixed."),
    ),
    Model.NO_SHEAR_EAST_SCALE_FIXED: (
        translatable("No shear, east scale fixed"),
        translatable("Shift, one rotation and the north scale. The east scale is fixed."),
    ),
    Model.NO_SHEAR_NORTH_SCALE_FIXED: (
        translatable("No shear, north scale fixed"),
        translatable("Shift, one rotation and the east scale. The north scale is fixed."),
    ),
    Model.BOTH_SCALES_FIXED: (
        translatable("Both scales fixed, with shear"),
        translatable("Shift and a rotation for each axis. Both scales are fixed."),
    ),
    Model.PROJECTIVE: (
        translatable("Projective"),
        translatable("A central projection, as in a photographed plan. Straight lines are kept."),
    ),
    Model.POLYNOMIAL_2: (
        translatable("Second-order polynomial"),
        translatable("Bends straight lines. Reliable only between the pass points."),
    ),
    Model.POLYNOMIAL_3: (
        translatable("Third-order polynomial"),
        translatable("Bends straight lines strongly. Reliable only between the pass points."),
    ),
}
