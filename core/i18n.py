"""Translation of user-visible text, without Qt.

Both functions take a string literal, so that the text can be extracted. Put values in afterwards,
by name: ``tr("Point {name} is missing.").format(name=name)``.
"""

from __future__ import annotations

from typing import Callable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """The text in the user's language."""
    return _translate(text)


def translatable(text: str) -> str:
    """Mark a text declared at import time; pass it through ``tr`` when it is shown."""
    return text


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Route all texts through ``translate``; ``None`` goes back to English."""
    global _translate
    _translate = translate or str
