"""translations.py update|check: keeps i18n/*.ts in step with the texts in the source.

``update`` adds new texts, drops unused ones and compiles the .qm files, which are committed so that
a plain clone is translated too. ``check`` fails on a missing, stale or mismatched translation.
"""

from __future__ import annotations

import ast
import shutil
import string
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from checkout import ROOT, source_files

FILES = sorted((ROOT / "i18n").glob("*.ts"))


def source_texts() -> dict[str, str]:
    """Each text, with the first file that uses it."""
    texts: dict[str, str] = {}
    for file in source_files():
        for text in texts_in(file.read_text(encoding="utf-8"), file.name):
            texts.setdefault(text, file.relative_to(ROOT).as_posix())
    return texts


def texts_in(code: str, origin: str) -> Iterator[str]:
    calls = [
        node
        for node in ast.walk(ast.parse(code))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "translatable")
    ]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        argument = call.args[0]
        if isinstance(argument, (ast.JoinedStr, ast.BinOp)):
            sys.exit(f"{origin}:{call.lineno}: a text that is put together cannot be translated")
        choices = (
            [argument.body, argument.orelse] if isinstance(argument, ast.IfExp) else [argument]
        )
        yield from (text.value for text in choices if isinstance(text, ast.Constant) and text.value)


def read(path: Path) -> dict[str, str]:
    """A translation that is marked unfinished counts as empty."""
    return {
        message.findtext("source"): (
            "" if message.find("translation").get("type") else message.findtext("translation")
        )
        for message in ElementTree.parse(path).iter("message")
    }


def write(path: Path, texts: dict[str, str], known: dict[str, str]) -> None:
    language = path.stem.split("_", 1)[1]
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>"]
    lines += [f'<TS version="2.1" language="{language}">', "<context><name>Trigpoint</name>"]
    for text, file in texts.items():
        state = "" if known.get(text) else ' type="unfinished"'
        lines += [
            f'<message><location filename="../{file}"/>',
            f"  <source>{escape(text)}</source>",
            f"  <translation{state}>{escape(known.get(text, ''))}</translation></message>",
        ]
    path.write_text("\n".join([*lines, "</context>", "</TS>", ""]), encoding="utf-8")


def problems(texts: dict[str, str], known: dict[str, str]) -> Iterator[str]:
    for text in texts:
        if not known.get(text):
            yield f"missing: {text!r}"
        elif _placeholders(text) != _placeholders(known[text]):
            yield f"other placeholders than in the source: {known[text]!r}"
    yield from (f"stale: {text!r}" for text in known if text not in texts)


def _placeholders(text: str) -> set[tuple[str, str | None]]:
    return {(name, spec) for _, name, spec, _ in string.Formatter().parse(text) if name is not None}


def main(task: str) -> str | None:
    texts = source_texts()
    if task == "update":
        compiler = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
        for path in FILES:
            write(path, texts, read(path))
            subprocess.run([compiler, "-silent", path], check=True)
    found = [f"{path.name}: {problem}" for path in FILES for problem in problems(texts, read(path))]
    return "\n".join(found) or None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
