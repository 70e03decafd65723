"""What the bundle holds, where that differs from all that PyInstaller finds."""

import re
import sys
import sysconfig
from collections.abc import Iterable
from pathlib import Path, PurePath

from places import RESOURCES

Entry = tuple[str, str, str]  # PyInstaller's: the name in the bundle, the source, the kind

# The real series among the examples.
_EXAMPLE_DATA = ("pywt/data/ecg.npz", "pywt/data/sst_nino3.npz")

# Reached only through imports that the app never runs. A test fails if the app starts to use one.
UNUSED_MODULES = (
    *("scipy.cluster", "scipy.io._fast_matrix_market._fmm_core", "brukeropus.control"),
    *(f"PySide6.{name}" for name in ("QtDBus", "QtNetwork", "QtQml", "QtQuick", "QtTest", "QtUiTools")),
    *("pyqtgraph.examples", "pyqtgraph.opengl", "setuptools", "pkg_resources", "tkinter", "sqlite3"),
    *("ssl", "_ssl", "_hashlib"),  # OpenSSL; hashlib has its own code too
    *("readline", "curses"),  # GNU Readline is under the GPL
)

_UNUSED_FILES = re.compile(
    r"""
      Qt6?(Qml|Quick|Network|Pdf|VirtualKeyboard|EglFS|EglFs|WlShell|Test)
    | opengl32sw\.dll
    | /plugins/(egldeviceintegrations|generic|networkinformation|tls|xcbglintegrations|wayland-graphics[^/]*)/
    | /plugins/imageformats/(?!(lib)?qsvg\.)
    | /plugins/platforms/(lib)?q(eglfs|linuxfb|minimal|vkkhrdisplay|vnc|direct2d)
    | /plugins/wayland-shell-integration/(?!libxdg-shell)
    | virtualkeyboardplugin
    | libqgtk3\.so  # it would bring all of GTK; the portal theme gives the desktop's file dialogs too
    | ^PySide6/.*translations/(?!qtbase_pt_BR\.qm)
    | ^pyqtgraph/icons/peegee/
    """,
    re.VERBOSE,
)

# Of Linux's own libraries, those that a desktop may lack or have under another version's name.
# The rest must be the user's: an older copy of libstdc++ or fontconfig breaks their drivers and fonts.
_CARRIED_LIBRARIES = re.compile(r"lib(python|ffi|bz2|lzma|mpdec|xcb-(cursor|icccm|image|keysyms|render-util|util)\.)")
_SYSTEM_FOLDERS = ("/lib", "/lib64", "/usr/lib", "/usr/lib64")


def data_files() -> dict[str, Path]:
    """Return the files that the app reads at run time, by their names in an installation."""
    ours = [path for path in RESOURCES.rglob("*") if path.is_file()]
    packages = Path(sysconfig.get_path("platlib"))
    files = {f"asyshrink_gui/shipped/{path.relative_to(RESOURCES).as_posix()}": path for path in sorted(ours)}
    return files | {name: packages / name for name in _EXAMPLE_DATA}


def trimmed(entries: Iterable[Entry]) -> list[Entry]:
    return [entry for entry in entries if not _is_unused(entry) and not _is_left_to_system(entry)]


def is_system_library(entry: Entry) -> bool:
    name, source, kind = entry
    on_its_own = sys.platform == "linux" and kind == "BINARY" and "/" not in name and "-packages/" not in source
    return on_its_own and any(Path(source).is_relative_to(folder) for folder in _SYSTEM_FOLDERS)


def _is_unused(entry: Entry) -> bool:
    return _UNUSED_FILES.search(PurePath(entry[0]).as_posix()) is not None


def _is_left_to_system(entry: Entry) -> bool:
    return is_system_library(entry) and not _CARRIED_LIBRARIES.match(entry[0])
