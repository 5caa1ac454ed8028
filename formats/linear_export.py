"""A linear transformation in the words of other programs, at full precision."""

from __future__ import annotations

import re
from collections.abc import Iterable

import numpy as np

from ..core.errors import InvalidInputError
from ..core.fitting.mappings import LinearMapping
from ..core.fitting.transformation import Transformation
from ..core.i18n import tr

__all__ = [
    "ogr2ogr_options",
    "proj_pipeline",
    "require_linear",
    "st_affine_arguments",
    "world_file",
]


def require_linear(transformation: Transformation) -> LinearMapping:
    if transformation.linear is not None:
        return transformation.linear
    if transformation.correction is not None:
        raise InvalidInputError(
            tr(
                "A residual distribution cannot be exported as six parameters. Repeat the fit "
                "without one."
            )
        )
    raise InvalidInputError(
        tr("The model '{model}' is not linear and cannot be exported as six parameters.").format(
            model=transformation.model.label
        )
    )


def world_file(placement: LinearMapping) -> str:
    """For a mapping from (column, row), counted from the raster's corner, to east and north.

    A world file gives the centre of the first pixel, not its corner.
    """
    numbers = [*placement.matrix.T.ravel(), *placement([0.5, 0.5])[0]]
    return "".join(f"{text}\n" for text in _texts(numbers))


def proj_pipeline(mapping: LinearMapping, north_first: bool = False) -> str:
    """Takes and returns east first, or with ``north_first`` the other way round."""
    names = ("xoff", "yoff", "s11", "s12", "s21", "s22")
    values = _texts([*mapping.shift, *mapping.matrix.ravel()])
    affine = "+proj=affine " + " ".join(f"+{name}={text}" for name, text in zip(names, values))
    swap = ["+proj=axisswap +order=2,1"] * north_first
    return " +step ".join(["+proj=pipeline", *swap, affine, *swap])


def ogr2ogr_options(mapping: LinearMapping, crs: str = "", north_first: bool = False) -> str:
    """Options that also assign ``crs`` (a code or WKT), quoted for sh and for cmd.exe.

    ogr2ogr orders the axes as the CRS officially does, ``north_first`` for Gauss-Krüger. Naming it
    on both sides keeps a wrong CRS of the input from swapping them.
    """
    name = re.sub(r"[\s\\]+", " ", crs or 'LOCAL_CS["Plan",UNIT["metre",1]]').replace('"', '\\"')
    name = re.sub(r"[$`%!&|<>^]", " ", name)  # they occur only in remarks, and shells act on them
    return f'-s_srs "{name}" -t_srs "{name}" -ct "{proj_pipeline(mapping, north_first)}"'


def st_affine_arguments(mapping: LinearMapping) -> str:
    """a, b, d, e, xoff, yoff, to follow the geometry in PostGIS's ``ST_Affine``."""
    return ", ".join(_texts([*mapping.matrix.ravel(), *mapping.shift]))


def _texts(numbers: Iterable[float]) -> list[str]:
    # Not every reader of world files knows exponents.
    return [np.format_float_positional(number + 0.0, trim="0") for number in numbers]
