"""What Qt needs of Linux, and the command that installs it.

packaging/start.py reads this file before anything is installed, so it imports only the standard library.
"""

import ctypes
import importlib.util
import os
import shlex
import shutil
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path


@dataclass(frozen=True)
class Need:
    is_met: Callable[[], bool]
    deb: str
    rpm: str  # a package, or something that one provides
    arch: str


def _loads(soname: str) -> bool:
    try:
        ctypes.CDLL(soname)
    except OSError:
        return False
    return True


def library(soname: str, deb: str, arch: str) -> Need:
    return Need(partial(_loads, soname), deb, f"{soname}()(64bit)", arch)


def _has_font() -> bool:
    return any(Path("/usr/share/fonts").rglob("*.[ot]t[fc]"))


OFFSCREEN = (
    library("libGL.so.1", "libgl1", "libglvnd"),
    library("libEGL.so.1", "libegl1", "libglvnd"),
    library("libglib-2.0.so.0", "libglib2.0-0", "glib2"),
    library("libfontconfig.so.1", "libfontconfig1", "fontconfig"),
    library("libdbus-1.so.3", "libdbus-1-3", "dbus"),
    library("libxkbcommon.so.0", "libxkbcommon0", "libxkbcommon"),
    Need(_has_font, "fonts-dejavu-core", "dejavu-sans-fonts", "ttf-dejavu"),
)
WINDOW = (
    *OFFSCREEN,
    library("libxcb-cursor.so.0", "libxcb-cursor0", "xcb-util-cursor"),
    library("libxcb-icccm.so.4", "libxcb-icccm4", "xcb-util-wm"),
    library("libxcb-keysyms.so.1", "libxcb-keysyms1", "xcb-util-keysyms"),
    library("libxcb-randr.so.0", "libxcb-randr0", "libxcb"),
    library("libxcb-shape.so.0", "libxcb-shape0", "libxcb"),
    library("libxcb-xkb.so.1", "libxcb-xkb1", "libxcb"),
    library("libxkbcommon-x11.so.0", "libxkbcommon-x11-0", "libxkbcommon-x11"),
)


def why_no_window() -> str:
    """Return what to do where Qt would abort the program for want of a screen or a library, and otherwise nothing."""
    if sys.platform != "linux":
        return ""
    screens = {"wayland": os.environ.get("WAYLAND_DISPLAY"), "xcb": os.environ.get("DISPLAY")}
    asked = [name.partition(":")[0] for name in os.environ.get("QT_QPA_PLATFORM", "").split(";") if name]
    platforms = asked or [name for name, screen in screens.items() if screen]
    if not platforms:
        return "There is no screen to open a window on. Without one, see: asyshrink denoise --help"
    plugins = [plugin for name in platforms for plugin in _plugins(name)]
    # A Qt that is laid out otherwise may also keep its libraries where only it finds them.
    if not plugins or any(_loads(str(plugin)) for plugin in plugins):
        return ""
    missing = [need for need in (WINDOW if "xcb" in platforms else OFFSCREEN) if not need.is_met()]
    return advice(missing) if missing else ""


def advice(missing: list[Need]) -> str:
    if (command := install_command(missing)) is None:
        names = ", ".join(need.deb for need in missing)
        return f"Some system packages are missing. Install these (by their Debian names), then try again: {names}"
    as_root = command if os.geteuid() == 0 else f"sudo sh -c {shlex.quote(command)}"
    return f"Some system packages are missing. Install them with this, then try again:\n\n  {as_root}\n"


def install_command(needs: list[Need]) -> str | None:
    managers = {
        # Not &&: one unreachable third-party source fails the update, yet the install works.
        "apt-get": ("apt-get update; apt-get install -y --no-install-recommends", [need.deb for need in needs]),
        "dnf": ("dnf install -y", [need.rpm for need in needs]),
        "pacman": ("pacman -S --needed --noconfirm", [need.arch for need in needs]),
    }
    for manager, (command, packages) in managers.items():
        if shutil.which(manager):
            return " ".join([command, *(f'"{name}"' if "(" in name else name for name in dict.fromkeys(packages))])
    return None


def _plugins(platform: str) -> list[Path]:
    qt = importlib.util.find_spec("PySide6")
    if qt is None or qt.origin is None:
        return []
    return list(Path(qt.origin).parent.glob(f"Qt/plugins/platforms/libq{platform}*.so"))
