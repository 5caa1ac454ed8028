"""Checks that every Qt name the plugin uses exists in PyQt6, which has scoped enums only."""

from __future__ import annotations

import ast
import importlib
import sys
from collections.abc import Iterator
from typing import Any

from checkout import ROOT, source_files

# qgis.PyQt of QGIS 4 offers these in their Qt5 places as well.
MOVED_TO_QTGUI = {"QAction", "QActionGroup", "QShortcut", "QUndoCommand", "QUndoStack"}
ONLY_BEFORE_QGIS_338 = ("QVariant.Type",)
REMOVED_METHODS = {"exec_", "print_", "setMargin", "toTime_t", "setResizeMode"}


def dotted_names(tree: ast.AST, package: str) -> Iterator[tuple[int, str, list[str]]]:
    """Line, module and attribute path of each use of a name imported from ``package``."""
    origins = {
        alias.asname or alias.name: (node.module, alias.name)
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and (node.module or "").startswith(package)
        for alias in node.names
    }
    for node in ast.walk(tree):
        attributes: list[str] = []
        while isinstance(node, ast.Attribute):
            attributes.insert(0, node.attr)
            node = node.value
        if isinstance(node, ast.Name) and node.id in origins:
            module, name = origins[node.id]
            yield node.lineno, module, [name, *attributes]


def problems(code: str) -> Iterator[tuple[int, str]]:
    tree = ast.parse(code)
    for line, module, names in dotted_names(tree, "qgis.PyQt"):
        dotted = ".".join(names)
        if not dotted.startswith(ONLY_BEFORE_QGIS_338) and not _exists(module, names):
            yield line, dotted
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute) and node.attr in REMOVED_METHODS:
            yield node.lineno, node.attr


def _exists(module: str, names: list[str]) -> bool:
    module = module.replace("qgis.PyQt", "PyQt6")
    if module == "PyQt6":
        module, names = f"PyQt6.{names[0]}", names[1:]
    elif names[0] in MOVED_TO_QTGUI:
        module = "PyQt6.QtGui"
    found: Any = importlib.import_module(module)
    for name in names:
        if not hasattr(found, name):
            return False
        found = getattr(found, name)
    return True


if __name__ == "__main__":
    missing = {
        f"{file.relative_to(ROOT)}:{line}: {name} is not in PyQt6"
        for file in source_files()
        for line, name in problems(file.read_text(encoding="utf-8"))
    }
    sys.exit("\n".join(sorted(missing)) or None)
