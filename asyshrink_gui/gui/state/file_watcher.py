"""Tells when the file behind an open source has changed on the disk."""

from pathlib import Path

from PySide6.QtCore import QFileSystemWatcher, QObject, QTimer, Signal

from asyshrink_gui.gui.state.session import Session

_QUIET_MS = 500  # a program writes a file in many steps


class FileWatcher(QObject):
    changed = Signal(object)  # the path

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session, self._watcher = session, QFileSystemWatcher(self)
        self._stamps: dict[Path, tuple[int, int] | None] = {}
        self._timer = QTimer(self, singleShot=True, interval=_QUIET_MS)
        self._timer.timeout.connect(self._compare)
        # Many programs save by replacing the file, which only its folder shows.
        for signal in (self._watcher.fileChanged, self._watcher.directoryChanged):
            signal.connect(lambda _: self._timer.isActive() or self._timer.start())
        session.project_changed.connect(self._follow)

    def accept(self, path: Path) -> None:
        """Take the file as it is now for the one that is open."""
        self._stamps[path] = _stamp(path)

    def _follow(self) -> None:
        paths = {path for source in self._session.project.sources if (path := source.document.path)}
        if paths != self._stamps.keys():
            self._stamps = {path: self._stamps.get(path) or _stamp(path) for path in paths}
            self._watch()

    def _watch(self) -> None:
        wanted = {str(each) for path, stamp in self._stamps.items() if stamp for each in (path, path.parent)}
        watched = {*self._watcher.files(), *self._watcher.directories()}
        for change, paths in (
            (self._watcher.removePaths, watched - wanted),
            (self._watcher.addPaths, wanted - watched),
        ):
            if paths:
                change(list(paths))

    def _compare(self) -> None:
        for path, old in list(self._stamps.items()):
            if (new := _stamp(path)) not in (old, None):
                self._stamps[path] = new
                self.changed.emit(path)
        self._watch()


def _stamp(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size
