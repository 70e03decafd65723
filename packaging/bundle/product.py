"""Names that the spec, the installers and the checks share."""

import platform
import runpy
import sys
from pathlib import Path

from places import BUILD, DIST, ROOT

NAME = "AsyShrink"
COMMAND = "asyshrink"
VERSION: str = runpy.run_path(str(ROOT / "asyshrink_gui" / "version.py"))["__version__"]

FOLDER = DIST / NAME
MAC_APP = DIST / f"{NAME}.app"
ICONS = BUILD / "icons"
NOTICES = BUILD / "THIRD-PARTY-NOTICES.txt"

# Windows fixes in each program whether it has a console. A terminal tries .com before .exe,
# so there `asyshrink denoise` finds this twin, while shortcuts open the windowed AsyShrink.exe.
WINDOWS_CONSOLE = FOLDER / f"{COMMAND}.com"
CONSOLE_AS_BUILT = f"{COMMAND}-console"

_SYSTEM = {"win32": "windows", "darwin": "macos"}.get(sys.platform, sys.platform)
PROGRAM = {"windows": WINDOWS_CONSOLE, "macos": MAC_APP / "Contents" / "MacOS" / NAME}.get(_SYSTEM, FOLDER / COMMAND)
RELEASE_NAME = f"{NAME}-{VERSION}-{_SYSTEM}-{platform.machine().lower()}"


def bytes_in(folder: Path) -> int:
    return sum(path.lstat().st_size for path in folder.rglob("*") if not path.is_dir())
