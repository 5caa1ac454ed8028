"""Files that appear whole or not at all."""

from __future__ import annotations

import contextlib
import os
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from ..core.errors import FileError
from ..core.i18n import tr

# What describes the file being replaced, and would be misread as describing the new one.
_ADDED_TO_NAME = ("-wal", "-shm", "-journal", ".aux.xml", ".ovr", ".msk")
_INSTEAD_OF_SUFFIX = {
    ".shp": (".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx", ".idm", ".ind"),
    ".gml": (".gfs", ".xsd"),
    ".csv": (".csvt",),
    ".png": (".pgw", ".pngw"),
    ".bmp": (".bpw", ".bmpw"),
    **dict.fromkeys((".tif", ".tiff"), (".tfw", ".tifw", ".tiffw")),
    **dict.fromkeys((".jpg", ".jpeg"), (".jgw", ".jpgw", ".jpegw")),
}


class StagedFile:
    """A file written in a hidden folder beside its destination and moved there when complete.

    Companions written next to ``path`` (.dbf, .prj, .qml) move with it. Those of an earlier file
    (indexes, overviews, journals) are removed, and so is whatever the caller adds to ``obsolete``.
    """

    def __init__(self, destination: str | os.PathLike[str]) -> None:
        self.destination = Path(destination)
        try:
            if self.destination.is_symlink():
                self.destination = Path(os.path.realpath(destination))
            _require_replaceable(self.destination)
            self.destination.parent.mkdir(parents=True, exist_ok=True)
            self._folder = Path(tempfile.mkdtemp(prefix=".trigpoint-", dir=self.destination.parent))
            (self._folder / "new").mkdir()
            (self._folder / "old").mkdir()
        except (OSError, ValueError) as error:
            raise cannot_write(self.destination, error) from error
        self.path = self._folder / "new" / self.destination.name
        self.obsolete = _companions(self.destination)
        self._moves: list[tuple[Path, Path]] = []

    def write_text(self, text: str, encoding: str = "utf-8") -> None:
        try:
            self.path.write_bytes(text.encode(encoding))
        except (OSError, UnicodeError) as error:
            raise cannot_write(self.destination, error) from error

    def commit(self) -> None:
        try:
            with placed([self]):
                return
        finally:
            self.discard()

    def discard(self) -> None:
        # Moves that could not be undone mean that the only copy of the earlier file is in there.
        if not self._moves:
            shutil.rmtree(self._folder, ignore_errors=True)

    def _place(self) -> None:
        try:
            # The main file goes last, so it never stands there without its companions.
            files = sorted(self.path.parent.iterdir(), key=lambda file: file == self.path)
            targets = [self.destination.parent / file.name for file in files]
            for file, target in zip(files, targets):
                _flush(file)
                if target.is_file():
                    with contextlib.suppress(OSError):  # some network drives have no modes
                        shutil.copymode(target, file)
            for earlier in [*reversed(targets), *self.obsolete] if files else []:
                if earlier.is_file():
                    self._move(earlier, self._folder / "old" / earlier.name)
            for file, target in zip(files, targets):
                self._move(file, target)
        except OSError as error:
            raise cannot_write(self.destination, error) from error

    def _move(self, source: Path, target: Path) -> None:
        os.replace(source, target)
        self._moves.append((source, target))

    def _undo(self) -> None:
        with contextlib.suppress(OSError):
            while self._moves:
                source, target = self._moves[-1]
                os.replace(target, source)
                self._moves.pop()


@contextlib.contextmanager
def placed(files: Iterable[StagedFile]) -> Iterator[None]:
    """Move all files to their destinations. If that or the block fails, all is as it was."""
    files = list(files)
    try:
        for file in files:
            file._place()
        yield
    except BaseException:
        for file in reversed(files):
            file._undo()
        raise
    for file in files:
        file._moves.clear()


def write_text(path: str | os.PathLike[str], text: str, encoding: str = "utf-8") -> None:
    """Replace the file at ``path``, or leave it as it is."""
    staged = StagedFile(path)
    with contextlib.ExitStack() as cleanup:
        cleanup.callback(staged.discard)
        staged.write_text(text, encoding)
        staged.commit()


def cannot_write(path: object, reason: object) -> FileError:
    reason = getattr(reason, "strerror", None) or reason
    return FileError(tr("Cannot write {path}: {reason}.").format(path=path, reason=reason))


def _require_replaceable(path: Path) -> None:
    if path.is_dir():
        raise cannot_write(path, tr("it is a folder"))
    if path.as_posix().startswith("/vsi") or (path.exists() and not path.is_file()):
        raise cannot_write(path, tr("it is not an ordinary file"))
    if path.exists() and not os.access(path, os.W_OK):
        raise cannot_write(path, tr("it is write-protected"))


def _companions(path: Path) -> list[Path]:
    companions = [path.with_name(path.name + ending) for ending in _ADDED_TO_NAME]
    # Without an earlier file, a world file or .prj of that name is someone else's.
    if path.exists() or path.suffix.lower() == ".shp":
        for suffix in _INSTEAD_OF_SUFFIX.get(path.suffix.lower(), ()):
            companions += [path.with_suffix(suffix), path.with_suffix(suffix.upper())]
    return companions


def _flush(file: Path) -> None:
    """A full disk or a lost network drive may show only now.

    Waiting for a large file would take as long as making it, and it has met such faults already.
    """
    if file.is_file() and file.stat().st_size < 8_000_000:
        with file.open("rb+") as stream:
            os.fsync(stream.fileno())
