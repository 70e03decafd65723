"""The bundle as a .zip and as a Windows installer. The packing also runs on Linux, after a build under Wine."""

import os
import shutil
from collections.abc import Sequence
from pathlib import Path

from places import DIST
from running import Failure, run

from bundle import icons
from bundle.product import CONSOLE_AS_BUILT, FOLDER, NAME, NOTICES, VERSION, WINDOWS_CONSOLE, bytes_in

SCRIPT = Path(__file__).parent / "installers" / "asyshrink.nsi"
INSTALLER = DIST / f"{NAME}-{VERSION}-windows-amd64.exe"
ARCHIVE = INSTALLER.with_suffix(".zip")


def wrap(compiler: Sequence[str | Path] = ()) -> list[Path]:
    shutil.copy(NOTICES, FOLDER)
    (FOLDER / f"{CONSOLE_AS_BUILT}.exe").replace(WINDOWS_CONSOLE)
    shutil.make_archive(str(ARCHIVE).removesuffix(".zip"), "zip", DIST, NAME)
    size = bytes_in(FOLDER) // 1024
    definitions = {"VERSION": VERSION, "BUNDLE": FOLDER, "ICON": icons.ICO, "TARGET": INSTALLER, "KIBIBYTES": size}
    options = ["-WX", "-INPUTCHARSET", "UTF8", *(f"-D{name}={value}" for name, value in definitions.items())]
    run(*(compiler or [_installed_compiler()]), *options, SCRIPT, env=os.environ | {"LC_ALL": "C.UTF-8"})
    return [ARCHIVE, INSTALLER]


def _installed_compiler() -> str:
    # NSIS does not put itself on the PATH.
    usual = os.path.expandvars(r"%ProgramFiles(x86)%\NSIS;%ProgramFiles%\NSIS")
    if found := shutil.which("makensis") or shutil.which("makensis", path=usual):
        return found
    raise Failure(f"{ARCHIVE} is ready. For the installer too, install NSIS 3 and build again.")
