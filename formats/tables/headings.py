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
_COMMON = re.compile(
    r"name|id|nr|no|point|pkt|punkt(nummer|nr|name)?|nummer|number|code|[xyzenhrs]|lat(itude)?"
    r"|lon(gitude)?|(east|north)(ing)?|(start|ziel)?(ost|nord|rechts|hoch)(wert)?|height|hoehe"
    r"|(map|pixel|source|target|src|dst)[xyen]|angle|winkel|beta|distance|strecke|bearing"
)


def words(heading: str) -> list[str]:
    """``"sourceX [m]"`` gives source and x; ``"Höhe"`` gives hoehe."""
    spaced = _CAMEL.sub(" ", _UNIT.sub(" ", heading[:200]))
    return _WORD.findall(spaced.casefold().translate(_UMLAUTS))


def key(heading: str) -> str:
    """The heading without case, unit and punctuation."""
    return "".join(words(heading))


def familiar_count(cells: Iterable[str]) -> int:
    return sum(any(map(_COMMON.fullmatch, words(cell))) for cell in cells)


def are_units(cells: Iterable[str]) -> bool:
    """Whether a row holds only units, as the line below a header may."""
    filled = [cell.strip("[]()-") for cell in cells]
    return any(filled) and all(_UNIT.fullmatch(f"[{cell}]") for cell in filled if cell)
