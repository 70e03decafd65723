"""The window, session and preferences that commands work with, and helpers for writing files."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QWidget

from asyshrink_gui.errors import DataError, FileError, SettingsError
from asyshrink_gui.gui.dialogs.prompts import ask_where_to_save, confirm
from asyshrink_gui.gui.state.preferences import Preferences
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.notices import Notices
from asyshrink_gui.progress import Progress
from asyshrink_gui.project.export import file_safe, is_one_of
from asyshrink_gui.text import tr

_POLL_MS = 30


@dataclass(frozen=True)
class Context:
    window: QWidget
    session: Session
    preferences: Preferences
    notices: Notices

    def ask_target(
        self, title: str, ending: str, kinds: Mapping[str, str], export: bool = True
    ) -> tuple[Path, str] | None:
        """Ask where to write, suggesting a name after the open file. A source is replaced only on a clear yes."""
        project = self.session.project
        document = project.source.document if project.source else None
        folder = self.preferences.export_folder() if export else None
        if folder is None and document and document.path and document.path.parent.is_dir():
            folder = document.path.parent
        folder = folder or self.preferences.last_folder()
        start = file_safe(Path(document.name).stem) if document else ""
        if len({place.source for place in project.group}) > 1:
            start = "all"
        stem = "_".join(filter(None, [start, ending])) or "AsyShrink"
        parent = QApplication.activeWindow() or self.window
        target = ask_where_to_save(parent, title, folder / f"{stem}{next(iter(kinds.values()))}", kinds)
        if target is not None and is_one_of(target[0], (source.document.path for source in project.sources)):
            question = tr("“{name}” is your original data. Replace it, and lose the original?", name=target[0].name)
            target = target if confirm(parent, question) else None
        if target is not None and export:
            self.preferences.remember_export(target[0].parent)
        return target

    def has_result(self) -> bool:
        """Return whether the selected result can be exported. If not, show the reason."""
        if self.session.failed:
            self.session.refused.emit(tr("There is no result to export."))
        return not self.session.failed

    def when_drawn(self, act: Callable[[], object]) -> None:
        """Run the action once the plots show the result of the current settings, not the previous curve."""
        if any(job_queue.current for job_queue in self.session.job_queues if job_queue is not self.session.writing):
            QTimer.singleShot(_POLL_MS, self.window, lambda: self.when_drawn(act))
        else:
            act()

    def write(
        self, path: Path, work: Callable[[Progress], object], failed: Callable[[Exception], object] | None = None
    ) -> None:
        """Write a file in the background, and say when it is done."""
        self.notices.post("problems", [])
        saved = tr("Saved {name}", name=path.name)
        announce = self.session.announced.emit
        self.session.writing.add(
            tr("Saving…"), work, lambda _: announce(saved), failed or partial(self.on_write_failed, path)
        )

    def on_write_failed(self, path: Path, error: Exception) -> None:
        """Add the file's name to the message of a result that failed after its export began."""
        if isinstance(error, DataError | SettingsError):
            error = FileError(tr("“{name}” was not saved. {cause}", name=path.name, cause=error))
        self.session.report(error)
