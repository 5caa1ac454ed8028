"""Column headings in English and German, however they are spelled."""

from __future__ import annotations

import re
from collections.abc import Iterable

_UNIT = re.compile(
    r"[\[(/]\s*(?:in\s+)?(?:mm|cm|m|km|ft|px|m?gon|grad|deg|rad|°)\s*(?:[\])]|$)", re.I
)
_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])")
_WORD = re.compile(r"[^\W\d_]+|\d+")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})

#: Words that tell a header from a title. Each format knows more.
_COMMON = frozenset(
    [
        "name",
        "id",
        "nr",
        "no",
        "point",
        "punkt",
        "pkt",
        "punktnummer",
        "punktnr",
        "nummer",
        "number",
        "x",
        "y",
        "z",
        "e",
        "n",
        "h",
        "r",
        "east",
        "north",
        "easting",
        "northing",
        "ost",
        "nord",
        "rechts",
        "hoch",
        "rechtswert",
        "hochwert",
        "ostwert",
        "nordwert",
        "lat",
        "lon",
        "latitude",
        "longitude",
        "height",
        "hoehe",
        "code",
        "angle",
        "winkel",
        "beta",
        "distance",
        "strecke",
        "s",
        "bearing",
    ]
)


def words(heading: str) -> list[str]:
    """``"sourceX [m]"`` gives source and x; ``"Höhe"`` gives hoehe."""
    spaced = _CAMEL.sub(" ", _UNIT.sub(" ", heading[:200]))
    return _WORD.findall(spaced.casefold().translate(_UMLAUTS))


def key(heading: str) -> str:
    """The heading without case, unit and punctuation."""
    return "".join(words(heading))


def familiar_count(cells: Iterable[str]) -> int:
    return sum(not _COMMON.isdisjoint(words(cell)) for cell in cells)


def are_units(cells: Iterable[str]) -> bool:
    """Whether a row holds only units, as the line below a header may."""
    filled = [cell.strip("[]()-") for cell in cells]
    return any(filled) and all(_UNIT.fullmatch(f"[{cell}]") for cell in filled if cell)
