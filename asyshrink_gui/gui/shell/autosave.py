"""A copy of unsaved work, and its recovery after a crash."""

import contextlib
import logging
import uuid
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer

from asyshrink_gui.errors import explain
from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.commands.save import after_confirming_discard, show_project
from asyshrink_gui.gui.widgets.jobs import JobQueue
from asyshrink_gui.gui.widgets.notices import Notice, NoticeAction
from asyshrink_gui.project.model import Project
from asyshrink_gui.project.stored.archive import PROJECT_SUFFIX, View, load_project, save_project
from asyshrink_gui.text import tr

_DELAY_MS = 1500
_VALUES_PER_MS = 500  # a large project waits longer, so that the disk is not kept busy


class Autosave(QObject):
    """Each window owns one recovery file and locks it. A file whose lock is free was left by a crash."""

    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context, self._session = context, context.session
        self._folder = context.preferences.folder / "recovery"
        self._path = self._folder / f"{uuid.uuid4().hex}{PROJECT_SUFFIX}"
        self._locks: dict[Path, QLockFile] = {}
        self._job_queue = JobQueue(self)
        self._warned = False
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._save)
        self._session.project_changed.connect(self._schedule)

    def offer_recovery(self) -> None:
        for path in sorted(self._folder.glob(f"*{PROJECT_SUFFIX}")):
            if self._claim(path):
                offers = (
                    NoticeAction(tr("Recover"), tr("Open the work as it was."), partial(self._recover, path)),
                    NoticeAction(tr("Discard"), tr("Delete the recovered work for good."), partial(self._delete, path)),
                )
                text = tr("AsyShrink did not close properly, but your unsaved work was kept.")
                self._context.notices.add(f"recovery {path.name}", Notice(text, offers, alarm=False))

    def close(self) -> None:
        self._timer.stop()
        self._job_queue.close()
        self._delete(self._path)
        for lock in self._locks.values():
            lock.unlock()

    def _claim(self, path: Path) -> bool:
        lock = QLockFile(str(path.with_suffix(".lock")))
        lock.setStaleLockTime(0)  # stale only once its process is gone
        if claimed := lock.tryLock(0):
            self._locks[path] = lock
        return claimed

    def _schedule(self) -> None:
        if not self._timer.isActive():
            values = sum(len(series.y) for source in self._session.project.sources for series in source.document.series)
            self._timer.start(_DELAY_MS + values // _VALUES_PER_MS)

    def _save(self) -> None:
        if not self._session.modified:
            self._drop_own_file()
            return
        if self._path not in self._locks:
            with contextlib.suppress(OSError):  # the save itself then says what is wrong
                self._folder.mkdir(parents=True, exist_ok=True)
            self._claim(self._path)
        view = self._session.view.saved() | {"recovers": str(self._session.path or "")}
        self._job_queue.restart(
            "", partial(save_project, self._session.project, view, self._path), lambda _: None, self._warn
        )

    def _warn(self, error: Exception) -> None:
        logging.getLogger(__name__).warning("Autosave failed", exc_info=error)
        if not self._warned:
            self._warned = True
            self._session.problem.emit(tr("Your work cannot be saved automatically. {cause}", cause=explain(error)))

    def _recover(self, path: Path) -> None:
        def show(loaded: tuple[Project, View]) -> None:
            original = loaded[1].get("recovers")
            show_project(self._context, Path(original) if original else None, loaded, saved=False)
            # The recovered file becomes this window's own, so the work is on disk at every moment.
            self._drop_own_file()
            self._path = path

        self._session.reading.add(
            tr("Reading…"),
            partial(load_project, path),
            lambda loaded: after_confirming_discard(self._context, partial(show, loaded)),
        )

    def _drop_own_file(self) -> None:
        # In the job queue, so that a save under way cannot bring the file back.
        path = self._path
        self._job_queue.restart("", lambda _: self._delete(path), lambda _: None)

    def _delete(self, path: Path) -> None:
        with contextlib.suppress(OSError):
            path.unlink()
