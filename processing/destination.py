"""What the text of a layer destination means, and whether a written file is complete."""

from __future__ import annotations

import re
import struct
from dataclasses import dataclass
from enum import Enum, auto
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsProcessing, QgsVectorFileWriter

from ..core.i18n import tr
from ..formats.atomic import cannot_write
from ..layers.gdal_errors import gdal_errors

_PROVIDER_PREFIX = re.compile(r"[A-Za-z]\w+:")
# Formats that hold exactly one record for each feature.
_COUNTABLE = (".gpkg", ".shp", ".sqlite", ".geojson")
_ENDINGS = {".gml": b"FeatureCollection>", ".kml": b"</kml>", ".gpx": b"</gpx>", ".dxf": b"EOF"}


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
    def is_geopackage(self) -> bool:
        return self.kind in (Kind.FILE, Kind.TABLE) and _is_geopackage(self.path)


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
    if Path(text).is_dir() or (suffix and QgsVectorFileWriter.driverForExtension(suffix)):
        return Destination(Kind.FILE, text)
    return Destination(Kind.FILE, f"{text}.{default_extension}")


def require_complete(file: Path, count: int, shown_as: str) -> None:
    """Several drivers lose a write error that comes while they close the file."""
    with gdal_errors(lambda reason: cannot_write(shown_as, reason)):
        # A shapefile without geometry is a lone .dbf.
        complete = not count or not file.is_file() or _is_complete(file, count)
    if not complete:
        raise cannot_write(shown_as, tr("the file is incomplete; the disk may be full"))


def _is_geopackage(path: str) -> bool:
    return path.lower().endswith(".gpkg")


def _is_complete(file: Path, count: int) -> bool:
    suffix = file.suffix.lower()
    if suffix in (".csv", ".geojsonl", *_ENDINGS):
        tail = _read(file, file.stat().st_size - 40, 40).rstrip(b"\xff")
        return tail.endswith(b"\n") and tail.rstrip().endswith(_ENDINGS.get(suffix, b""))
    if suffix not in (".fgb", ".xlsx", ".ods", *_COUNTABLE):
        return True
    dataset = gdal.OpenEx(str(file), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
    layer = dataset.GetLayer(0)
    if suffix == ".fgb":
        return sum(1 for _ in layer) == layer.GetFeatureCount()
    if suffix == ".shp" and not _is_whole_shapefile(file, count):
        return False
    return suffix not in _COUNTABLE or layer.GetFeatureCount() == count


def _is_whole_shapefile(file: Path, count: int) -> bool:
    table = file.with_suffix(".dbf")
    records, header, record = struct.unpack("<IHH", _read(table, 4, 8))
    (words,) = struct.unpack(">I", _read(file, 24, 4))
    return (
        records == count
        and file.stat().st_size == 2 * words
        and table.stat().st_size - header - records * record in (0, 1)  # the end mark
    )


def _read(file: Path, offset: int, size: int) -> bytes:
    with file.open("rb") as stream:
        stream.seek(max(offset, 0))
        return stream.read(size).ljust(size, b"\xff")
