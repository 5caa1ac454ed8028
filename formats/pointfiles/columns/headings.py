"""The meaning of the headings of point tables, in English and German."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ...tables.headings import words
from .layout import Layout, Pair

SOURCE, TARGET = "source", "target"
#: Programs call their target "map"; people who digitise call their source so.
_MAP = "map"

_SIDES = {
    SOURCE: "source|src|start|from|von|alte?r?|old|local|lokale?r?|pixel|image|img|bild|plan|ist"
    "|quelle?|scan|digiti[sz]ed|ausgangs?",
    TARGET: "target|tgt|dst|dest|destination|to|nach|neue?r?|new|ziel|soll|global|world|welt"
    "|ground|landes",
    _MAP: "map|karten?",
}
_AXES = {
    "east": "e|east|easting|o|ost|ostwert|r|rw|rechts|rechtswert",
    "north": "n|north|northing|nord|nordwert|hw|hoch|hochwert",
    "lon": "lon|long|lng|longitude|laenge|laengengrad",
    "lat": "lat|latitude|breite|breitengrad",
    "x": "x",
    "y": "y",
    "column": "col|column|spalte",
    "row": "row|zeile",
}
#: East comes first in each; x and y leave it open.
_PARTNERS = (("east", "north"), ("lon", "lat"), ("column", "row"), ("x", "y"))
_FILLER = "koordinaten?|koord|coordinates?|coord|wert|system|pos|position|utm|gk|lv"
_KNOWN = "|".join([*_SIDES.values(), *_AXES.values(), _FILLER])
# Only compounds that hold a long word are taken apart: "no" is not north and ost.
_COMPOUND = re.compile(f"(?=.{{4}})({_KNOWN})({_KNOWN})({_FILLER})?")
_SIGMA = "sigma|σ|sd|std|stddev|stdev|stdabw|standardabweichung|deviation|accuracy|genauigkeit"
#: Residuals, differences and accuracies carry the letters of the axes too.
_DERIVED = re.compile(
    f"[vdutsσδ]|res|residuals?|restklaffe|klaffe|delta|diff|differenz|err|error|fehler|{_SIGMA}"
)
_OTHERS = {
    "active": "active|aktiv|aktiviert|enabled?|used?|verwende[nt]",
    "sigma": _SIGMA,
    "weight": "weight|gewicht",
    "height": "z|h|height|hoehe|elev|elevation|alt|altitude|level|kote",
    "code": "code|punktcode|kode|desc|description|beschreibung|art|punktart",
}
#: Best first. A table from a GIS often has a running number beside the name.
_NAMES = (
    "(punkt|pkt|point|pt|passpunkt)?name|(punkt|pkt|point|pt|passpunkt)(nr|nummer|no|number|id)"
    "|pnr|pn|punktkennzeichen|punktbezeichnung",
    "(pass)?punkt|point|pkt|pt|nr|nummer|no|number|gcp",
    "id|label|bezeichnung|station|p",
)


class Heading(NamedTuple):
    #: An axis, one of ``_OTHERS``, "name", or empty when unknown.
    role: str = ""
    side: str = ""
    rank: int = 0


class Position(NamedTuple):
    pair: Pair
    side: str
    #: The first of ``_PARTNERS``.
    kind: str


def meaning(heading: str) -> Heading:
    parts = [part for word in words(heading) for part in _taken_apart(word)]
    parts = [part for part in parts if not re.fullmatch(rf"\d+|{_FILLER}", part)]
    side = _first_role(_SIDES, parts)
    rest = [part for part in parts if not _first_role(_SIDES, [part])] or parts
    axes = [axis for part in rest if (axis := _first_role(_AXES, [part]))]
    if axes:
        derived = any(map(_DERIVED.fullmatch, rest))
        if derived and _first_role({"sigma": _SIGMA}, rest):
            return Heading("axis sigma")
        if derived or (len(axes) > 1 and rest[0] == "r"):
            return Heading("derived")
        # "Y (Rechts)" says east.
        return Heading(min(axes, key=lambda axis: axis in ("x", "y")), side)
    for rank, pattern in enumerate(_NAMES):
        if re.fullmatch(pattern, "".join(rest)):
            return Heading("name", side, rank)
    if rest == ["h"]:
        return Heading("h", side)
    if role := _first_role(_OTHERS, rest):
        return Heading(role, side)
    return Heading("", side)


def _taken_apart(word: str) -> list[str]:
    match = None if re.fullmatch(_KNOWN, word) else _COMPOUND.fullmatch(word)
    return [part for part in match.groups() if part] if match else [word]


def _first_role(patterns: dict[str, str], parts: Sequence[str]) -> str:
    found = (role for part in parts for role, p in patterns.items() if re.fullmatch(p, part))
    return next(found, "")


def meanings(cells: Sequence[str], groups: Sequence[str] = ()) -> list[Heading]:
    """``groups`` is the line above the header, which may say Source and Target over two each."""
    headings = [meaning(cell) for cell in cells]
    side = ""
    for column, heading in enumerate(headings):
        if column < len(groups) and groups[column]:
            side = meaning(groups[column]).side
        if heading.role == "h":
            # H is Hochwert beside a Rechtswert, and else the height.
            beside = {i for i in (column - 1, column + 1) if 0 <= i < len(cells)}
            has_east = any({"r", "rw", "rechts"} & set(words(cells[i])) for i in beside)
            norths = sum(other.role == "north" for other in headings)
            easts = sum(other.role == "east" for other in headings)
            heading = heading._replace(role="north" if has_east and norths < easts else "height")
        headings[column] = heading._replace(side=heading.side or side)
    return headings


def positions(headings: Sequence[Heading]) -> list[Position]:
    """Each axis with the next column of the other axis, from left to right."""
    found: list[Position] = []
    free = [column for column, heading in enumerate(headings) if heading.role in _AXES][:40]
    # N in front of E and N is the point's number.
    if [heading.role for heading in headings].count("north") > sum(
        heading.role == "east" for heading in headings
    ) and headings[0].role == "north":
        free.remove(0)
    while free:
        first = free.pop(0)
        role, side, _ = headings[first]
        east, north = next(partners for partners in _PARTNERS if role in partners)
        others = [c for c in free if headings[c].role == (north if role == east else east)]
        if not others:
            continue
        second = next((c for c in others if headings[c].side == side), others[0])
        free.remove(second)
        pair = Pair(second, first) if role == north and east != "x" else Pair(first, second)
        found.append(Position(pair, side or headings[second].side, east))
    return found


def source_and_target(found: Sequence[Position]) -> tuple[Position, Position]:
    """By what the headings say; where they say nothing, the source comes first."""
    source = next((position for position in found if position.side == SOURCE), None)
    target = next((position for position in found if position.side == TARGET), None)
    source = source or next((p for p in found if p.kind == "column" and p is not target), None)
    rest = [position for position in found if position not in (source, target)]
    if source is None:
        source = next((position for position in rest if position.kind != "lon"), rest[0])
        rest.remove(source)
    return source, target or min(rest, key=lambda p: (p.side != _MAP, p.kind == "lon"))


def column_of(headings: Sequence[Heading], role: str) -> int | None:
    """Of several, the best name, or the one that belongs to the target."""
    columns = [column for column, heading in enumerate(headings) if heading.role == role]
    return min(columns, key=lambda c: (headings[c].rank, headings[c].side != TARGET), default=None)


def layout(headings: Sequence[Heading], chosen: Sequence[Position]) -> Layout:
    return Layout(
        tuple(position.pair for position in chosen),
        name=column_of(headings, "name"),
        height=column_of(headings, "height"),
        code=column_of(headings, "code"),
        sigma=column_of(headings, "sigma"),
        active=column_of(headings, "active"),
        in_degrees=chosen[-1].kind == "lon",
    )


def regrouped(cells: Sequence[str]) -> list[str]:
    """Headings of several words, put together again after blanks have split them."""
    result: list[str] = []
    waiting = ""
    for cell in cells:
        heading = meaning(cell)
        follows_name = result and meaning(result[-1]).role == heading.role == "name"
        if result and (cell[:1] in "[(" or follows_name):
            result[-1] += " " + cell
        elif heading.side and not heading.role:
            waiting += cell + " "
        else:
            result.append(waiting + cell)
            waiting = ""
    return result
