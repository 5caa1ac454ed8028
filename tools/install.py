"""install.py ZIP [PROFILE]: unpacks the plugin into a QGIS profile, by name or folder."""

from __future__ import annotations

import os
import shutil
import sys
import tempfile
import zipfile
from pathlib import Path


def profile_folder(profile: str) -> Path:
    if os.sep in profile:
        return Path(profile)
    if custom := os.environ.get("QGIS_CUSTOM_CONFIG_PATH"):
        return Path(custom) / "profiles" / profile
    data = {
        "darwin": Path.home() / "Library" / "Application Support",
        "win32": Path(os.environ.get("APPDATA", "")),
    }.get(sys.platform, Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share"))
    major = "QGIS4" if (data / "QGIS" / "QGIS4").is_dir() else "QGIS3"
    return data / "QGIS" / major / "profiles" / profile


def install(archive: Path, profile: Path) -> Path:
    plugin = profile / "python" / "plugins" / "trigpoint"
    if plugin.is_symlink() or (plugin / ".git").exists():
        sys.exit(f"{plugin} is a link or a git clone, and is left as it is.")
    plugin.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".", dir=plugin.parent) as staging:
        with zipfile.ZipFile(archive) as content:
            content.extractall(staging)
        if plugin.exists():
            shutil.move(plugin, Path(staging) / "replaced")
        shutil.move(Path(staging) / "trigpoint", plugin)
    return plugin


if __name__ == "__main__":
    place = install(Path(sys.argv[1]), profile_folder(sys.argv[2] if sys.argv[2:] else "default"))
    print(f"Installed into {place}.")
    print("Restart QGIS and tick Trigpoint under Plugins > Manage and Install Plugins.")
