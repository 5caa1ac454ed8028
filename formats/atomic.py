"""Files that appear whole or not at all."""

from __future__ import annotations

import contextlib
import os
import shutil
import tempfile
from pathlib import Path

from ..core.errors import FileError
from ..core.i18n import tr


class StagedFile:
    """A file written in a hidden folder beside its destination and moved there when complete.

    Companions written next to ``path`` (.dbf, .prj, .qml) move with it.
    """

    def __init__(self, destination: str | os.PathLike[str]) -> None:
        self.destination = Path(destination)
        if self.destination.is_dir():
            raise _cannot_write(self.destination, tr("it is a folder"))
        try:
            self.destination.parent.mkdir(parents=True, exist_ok=True)
            self._folder = Path(tempfile.mkdtemp(prefix=".trigpoint-", dir=self.destination.parent))
        except OSError as error:
            raise _cannot_write(self.destination, error.strerror) from error
        self.path = self._folder / self.destination.name

    def write_text(self, text: str, encoding: str = "utf-8") -> None:
        try:
            self.path.write_bytes(text.encode(encoding))
        except OSError as error:
            raise _cannot_write(self.destination, error.strerror) from error

    def commit(self) -> None:
        try:
            # The main file goes last, so it never stands there without its companions.
            for file in sorted(self._folder.iterdir(), key=lambda file: file == self.path):
                os.replace(file, self.destination.parent / file.name)
        except OSError as error:
            raise _cannot_write(self.destination, error.strerror) from error
        finally:
            self.discard()

    def discard(self) -> None:
        shutil.rmtree(self._folder, ignore_errors=True)


def write_text(path: str | os.PathLike[str], text: str, encoding: str = "utf-8") -> None:
    """Replace the file at ``path`` atomically."""
    staged = StagedFile(path)
    with contextlib.ExitStack() as cleanup:
        cleanup.callback(staged.discard)
        staged.write_text(text, encoding)
        staged.commit()


def _cannot_write(path: Path, reason: str | None) -> FileError:
    return FileError(tr("Cannot write {path}: {reason}.").format(path=path, reason=reason))
