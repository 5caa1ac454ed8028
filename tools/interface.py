"""Adds today's public names to tests/samples/interface.json, the record of what users rely on."""

from __future__ import annotations

import importlib
import inspect
import json
from enum import Enum
from typing import Any

from checkout import ROOT, start_qgis

RECORD = ROOT / "tests" / "samples" / "interface.json"
PUBLIC_MODULES = (
    "core.fitting",
    "core.plane",
    "core.traverse",
    "core.alignment",
    "formats.fitting",
    "formats.pointfiles",
    "formats.traverse",
    "formats.landxml",
    "formats.linear_export",
)


def current() -> dict[str, list[str]]:
    """For each algorithm and Python name, the words that a later release must still have."""
    from qgis.core import QgsApplication

    found = {}
    for algorithm in QgsApplication.processingRegistry().providerById("trigpoint").algorithms():
        words = [f">{output.name()}" for output in algorithm.outputDefinitions()]
        for parameter in algorithm.parameterDefinitions():
            words.append(f"{parameter.name()}:{parameter.type()}")
            if parameter.type() == "enum":
                words += [f"{parameter.name()}={i}" for i in range(len(parameter.options()))]
        found[algorithm.id()] = words
    for path in PUBLIC_MODULES:
        module = importlib.import_module(f"trigpoint.{path}")
        found.update({f"{path}.{name}": _words(getattr(module, name)) for name in module.__all__})
    return found


def _words(value: Any) -> list[str]:
    if inspect.isclass(value) and issubclass(value, Enum):
        return [f"{m.name}={m.value}" if isinstance(m, int) else m.name for m in value]
    if inspect.isclass(value) and issubclass(value, Exception):
        return []
    names = [name for name in inspect.signature(value).parameters if not name.startswith("_")]
    members = vars(value) if inspect.isclass(value) else ()
    arguments = [f"{place}:{name}" for place, name in enumerate(names)]
    return arguments + [f".{name}" for name in members if name[0] != "_" and name not in names]


def recorded() -> dict[str, list[str]]:
    return {name: words.split() for name, words in json.loads(RECORD.read_text()).items()}


if __name__ == "__main__":
    start_qgis()
    record = recorded() if RECORD.exists() else {}
    for name, words in current().items():
        record[name] = list(dict.fromkeys([*record.get(name, []), *words]))
    joined = {name: " ".join(words) for name, words in sorted(record.items())}
    RECORD.write_text(json.dumps(joined, indent=0) + "\n")
