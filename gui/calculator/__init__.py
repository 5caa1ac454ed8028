"""The calculator dock."""

from __future__ import annotations

from typing import Any

from ..entry import WindowEntry


def entries(iface: Any) -> list[WindowEntry]:
    return []
