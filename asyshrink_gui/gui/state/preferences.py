"""What the app remembers between runs."""

from collections.abc import Iterable
from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings, QStandardPaths

from asyshrink_gui.project.export import ALL_PARTS, DECIMAL_MARKS

_VERSION = 1
_MAX_RECENT = 8
_PARTS_KEYS = {False: "parts_of_one", True: "parts_of_several"}
_CURVES = ("smoothed", "corrected", "derivative")


def user_folder() -> Path:
    return Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)) / "AsyShrink"


class Preferences:
    def __init__(self, folder: Path) -> None:
        self.folder = folder  # also holds the log and the recovery files
        self._store = QSettings(str(folder / "preferences.ini"), QSettings.Format.IniFormat)
        if not self._store.contains("version"):
            self._store.setValue("version", _VERSION)

    def text(self, key: str, default: str = "") -> str:
        return str(self._store.value(key, default))

    def is_on(self, key: str) -> bool:
        return self.text(key) == "yes"

    def layout(self, key: str) -> QByteArray:
        value = self._store.value(key)
        return value if isinstance(value, QByteArray) else QByteArray()

    def set(self, key: str, value: str | QByteArray) -> None:
        self._store.setValue(key, value)
        self._store.sync()

    def recent_files(self) -> list[Path]:
        return [Path(line) for line in self.text("recent").splitlines()]

    def remember_file(self, path: Path) -> None:
        path = path.absolute()
        files = [path, *(other for other in self.recent_files() if other != path)]
        self.set("recent", "\n".join(map(str, files[:_MAX_RECENT])))
        self.set("folder", str(path.parent))

    def last_folder(self) -> Path:
        documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
        folder = Path(self.text("folder", documents))
        return folder if folder.is_dir() else Path.home()

    def decimal_mark(self) -> str | None:
        """Return the mark for exports, or None where each follows its source."""
        return DECIMAL_MARKS.get(self.text("decimal_mark"))

    def export_parts(self, several: bool) -> tuple[str, ...]:
        """Return what a table of one series holds, or a table of several."""
        stored = self.text(_PARTS_KEYS[several]).split()
        return tuple(part for part in ALL_PARTS if part in stored) or (_CURVES if several else ALL_PARTS)

    def remember_parts(self, several: bool, parts: Iterable[str]) -> None:
        self.set(_PARTS_KEYS[several], " ".join(parts))

    def table_layout(self) -> str:
        """Return how a table of several series is laid out."""
        return self.text("table_layout") if self.text("table_layout") in ("rows", "long") else "columns"

    def export_folder(self) -> Path | None:
        """Return where the last export went, if that folder is still there."""
        folder = self.text("export_folder")
        return Path(folder) if folder and Path(folder).is_dir() else None

    def remember_export(self, folder: Path) -> None:
        self.set("export_folder", str(folder.absolute()))
