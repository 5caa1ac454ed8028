"""A table that joins a GeoPackage, or replaces one of its tables, whole or not at all."""

from __future__ import annotations

import contextlib
import uuid
from collections.abc import Iterator
from pathlib import Path

from osgeo import gdal

from ...core.errors import FileError
from ...core.i18n import tr
from ...formats.atomic import StagedFile, cannot_write
from ..gdal_errors import gdal_errors


class StagedTable:
    """Written to a GeoPackage of its own at ``path``; then ``copy_in`` and ``swap``."""

    def __init__(self, database: str, table: str, geometry_column: str = "") -> None:
        self._scratch = StagedFile(database)
        self.destination = self._scratch.destination
        self.table = table
        self.path = self._scratch.path.with_name("table.gpkg")
        named = geometry_column not in ("", "geom")
        self._options = [f"GEOMETRY_NAME={geometry_column}"] if named else []
        self._interim = f"trigpoint_unfinished_{uuid.uuid4().hex[:12]}"
        self._copied = self._created = False

    def copy_in(self) -> None:
        """The slow step, under a name of its own."""
        self._created = not self.destination.exists()
        self._copied = True
        with self._opened() as database:
            gdal.VectorTranslate(
                database,
                str(self.path),
                options=["-preserve_fid"],
                layerName=self._interim,
                layerCreationOptions=self._options,
            )

    def swap(self) -> None:
        with self._opened() as database:
            database.StartTransaction()
            try:
                with gdal_errors(self._failure):
                    _drop(database, self.table)
                    quoted = self.table.replace('"', '""')
                    database.ExecuteSQL(f'ALTER TABLE "{self._interim}" RENAME TO "{quoted}"')
            except FileError:
                database.RollbackTransaction()
                raise
            database.CommitTransaction()
        self._copied = False

    def discard(self) -> None:
        if self._copied and self._created:
            self.destination.unlink(missing_ok=True)
        elif self._copied:
            with contextlib.suppress(FileError), self._opened() as database:
                _drop(database, self._interim)
        self._copied = False
        self._scratch.discard()

    @contextlib.contextmanager
    def _opened(self) -> Iterator[gdal.Dataset]:
        path = str(self.destination)
        with gdal_errors(self._failure):
            if self.destination.exists():
                flags = gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR
                database = gdal.OpenEx(path, flags, allowed_drivers=["GPKG"])
            else:
                database = gdal.GetDriverByName("GPKG").Create(path, 0, 0, 0, gdal.GDT_Unknown)
            if database is None:
                raise self._failure(tr("it is not a GeoPackage"))
            try:
                yield database
                database.FlushCache()
            finally:
                _close(database)

    def _failure(self, reason: str) -> FileError:
        return cannot_write(self.destination, reason)


def table_names(path: Path) -> list[str]:
    """The tables with features or attributes, styles aside; none if ``path`` cannot be read."""
    with contextlib.suppress(FileError), gdal_errors(FileError):
        database = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_VERBOSE_ERROR)
        names = [database.GetLayer(i).GetName() for i in range(database.GetLayerCount())]
        return [name for name in names if name != "layer_styles"]
    return []


def has_rasters(path: Path) -> bool:
    with contextlib.suppress(FileError), gdal_errors(FileError):
        return gdal.OpenEx(str(path), gdal.OF_RASTER, allowed_drivers=["GPKG"]) is not None
    return False


def _drop(database: gdal.Dataset, table: str) -> None:
    for index in range(database.GetLayerCount()):
        if database.GetLayer(index).GetName().lower() == table.lower():
            database.DeleteLayer(index)
            return


def _close(database: gdal.Dataset) -> None:
    # Older bindings close a dataset only when its last reference goes.
    if hasattr(database, "Close"):
        database.Close()
