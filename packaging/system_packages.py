"""What Linux must have beside Python. Windows and macOS need nothing."""

import importlib.util
import os
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable
from pathlib import Path

from places import ROOT
from running import Failure, announce

# By its path, since importing the package needs NumPy, which is not installed yet.
_spec = importlib.util.spec_from_file_location("system_libraries", ROOT / "asyshrink_gui/gui/shell/system_libraries.py")
qt = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(qt)
Need = qt.Need


def _program(name: str, package: str) -> Need:
    return Need(lambda: shutil.which(name) is not None, package, package, package)


def _has_venv_module() -> bool:
    """Debian and Ubuntu ship it apart from Python."""
    importlib.invalidate_caches()
    return importlib.util.find_spec("ensurepip") is not None


def _has_python_library() -> bool:
    """The bundle embeds Python as a library, which the system's own Python ships apart."""
    return sys.base_prefix != "/usr" or Path(*sysconfig.get_config_vars("LIBDIR", "INSTSONAME")).exists()


_VENV = Need(_has_venv_module, f"python3.{sys.version_info.minor}-venv", "python3-pip", "python")
OFFSCREEN = (_VENV, *qt.OFFSCREEN)
WINDOW = (_VENV, *qt.WINDOW)
BUILDING = (
    *WINDOW,
    qt.library("libwayland-cursor.so.0", "libwayland-cursor0", "wayland"),
    Need(_has_python_library, f"libpython3.{sys.version_info.minor}", "python3-libs", "python"),
    _program("objdump", "binutils"),
    _program("dpkg-shlibdeps", "dpkg-dev"),
    _program("git", "git"),
)
WINE = (_program("debootstrap", "debootstrap"), _program("unshare", "util-linux"))


def require(needs: Iterable[Need]) -> None:
    """Install what is missing if we are root, and otherwise fail with the command that does."""
    if sys.platform != "linux" or not (missing := [need for need in needs if not need.is_met()]):
        return
    names, command = ", ".join(need.deb for need in missing), qt.install_command(missing)
    if command is None:
        # An unknown system may keep its libraries where only Qt finds them.
        announce(f"These may be missing (by their Debian names): {names}. Install them if the next step fails.")
        return
    if os.geteuid() != 0:
        raise Failure(qt.advice(missing))
    announce(f"Installing system packages: {names}")
    subprocess.call(command, shell=True, stdout=sys.stderr, env=os.environ | {"DEBIAN_FRONTEND": "noninteractive"})
    if still := [need.deb for need in missing if not need.is_met()]:
        raise Failure(f"Could not install {', '.join(still)}; the cause is above.")
