"""What the text of a layer destination means."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path

from qgis.core import QgsDataSourceUri, QgsProcessing, QgsVectorFileWriter

from .format_limits import require_writable

_PROVIDER_PREFIX = re.compile(r"[A-Za-z]\w+:")


class Kind(Enum):
    MEMORY = auto()
    FILE = auto()
    #: A table in a GeoPackage whose other tables stay.
    TABLE = auto()
    #: A database, or a layer to append to. Only QGIS knows how to write there.
    OTHER = auto()


@dataclass(frozen=True)
class Destination:
    kind: Kind
    path: str
    table: str = ""
    geometry_column: str = ""

    @property
    def identifier(self) -> str:
        """How QGIS opens the result."""
        return f"{self.path}|layername={self.table}" if self.table else self.path

    @property
    def suffix(self) -> str:
        """In lower case; empty for what is no file."""
        return Path(self.path).suffix.lower() if self.kind in (Kind.FILE, Kind.TABLE) else ""

    @property
    def is_geopackage(self) -> bool:
        return self.suffix == ".gpkg"


def parse_destination(text: str, default_extension: str) -> Destination:
    if text == QgsProcessing.TEMPORARY_OUTPUT or text.startswith("memory:"):
        return Destination(Kind.MEMORY, text)
    if text.startswith("ogr:"):
        uri = QgsDataSourceUri(text[4:])
        if not uri.database():
            return parse_destination(text[4:], default_extension)
        if _is_geopackage(uri.database()) and uri.table():
            return Destination(Kind.TABLE, uri.database(), uri.table(), uri.geometryColumn())
    path, _, table = text.partition("|layername=")
    if _PROVIDER_PREFIX.match(text) or text.startswith("/vsi"):
        return Destination(Kind.OTHER, text)
    if table and _is_geopackage(path):
        return Destination(Kind.TABLE, path, table)
    suffix = Path(text).suffix
    if suffix.lower() == ".shp":  # GDAL writes it in lower case, whatever is asked for
        return Destination(Kind.FILE, text[:-4] + ".shp")
    require_writable(suffix.lower())
    if Path(text).is_dir() or (suffix and QgsVectorFileWriter.driverForExtension(suffix)):
        return Destination(Kind.FILE, text)
    return Destination(Kind.FILE, f"{text}.{default_extension}")


def _is_geopackage(path: str) -> bool:
    return path.lower().endswith(".gpkg")
