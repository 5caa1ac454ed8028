"""package.py ZIP: builds the plugin's zip for "Install from ZIP" and plugins.qgis.org."""

from __future__ import annotations

import sys
import zipfile
from pathlib import Path

from checkout import ROOT, SOURCE

CONTENT = (*SOURCE, "metadata.txt", "LICENSE", "README.md", "icons", "i18n", "examples", "docs")
# Left by QGIS and GDAL beside an example that was opened, or not needed at run time.
LEFT_OUT = (".pyc", ".ts", ".sh", ".aux.xml", "-wal", "-shm", "~")


def shipped_files() -> list[Path]:
    found = [path for name in CONTENT for path in [ROOT / name, *(ROOT / name).rglob("*")]]
    return sorted(
        path.relative_to(ROOT)
        for path in found
        if path.is_file()
        and not path.name.endswith(LEFT_OUT)
        and not any(part.startswith(".") for part in path.relative_to(ROOT).parts)
    )


def build(destination: Path) -> None:
    unfinished = destination.with_name(destination.name + ".part")
    with zipfile.ZipFile(unfinished, "w") as archive:
        for path in shipped_files():
            # A fixed date and mode: the same source gives the same zip.
            entry = zipfile.ZipInfo(f"trigpoint/{path.as_posix()}", (2020, 1, 1, 0, 0, 0))
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, (ROOT / path).read_bytes(), zipfile.ZIP_DEFLATED)
    unfinished.replace(destination)


if __name__ == "__main__":
    build(Path(sys.argv[1]))
    print(f"Built {sys.argv[1]}")
