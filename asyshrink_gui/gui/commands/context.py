"""What a command can reach."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtWidgets import QApplication, QWidget

from asyshrink_gui.gui.dialogs.asking import ask_where_to_save, confirm
from asyshrink_gui.gui.kit.notices import Notices
from asyshrink_gui.gui.state.preferences import Preferences
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.progress import Progress
from asyshrink_gui.project.export import file_safe, is_one_of
from asyshrink_gui.text import tr


@dataclass(frozen=True)
class Context:
    window: QWidget
    session: Session
    preferences: Preferences
    notices: Notices

    def ask_target(self, title: str, ending: str, kinds: Mapping[str, str]) -> tuple[Path, str] | None:
        """Ask where to write, suggesting a name after the open file. A source is replaced only on a clear yes."""
        project = self.session.project
        document = project.source.document if project.source else None
        folder = document.path.parent if document and document.path else None
        if folder is None or not folder.is_dir():
            folder = self.preferences.last_folder()
        stem = "_".join(filter(None, [file_safe(Path(document.name).stem) if document else "", ending])) or "AsyShrink"
        parent = QApplication.activeWindow() or self.window
        target = ask_where_to_save(parent, title, folder / f"{stem}{next(iter(kinds.values()))}", kinds)
        if target is not None and is_one_of(target[0], (source.document.path for source in project.sources)):
            question = tr("“{name}” is your original data. Replace it, and lose the original?", name=target[0].name)
            return target if confirm(parent, question) else None
        return target

    def write(
        self, path: Path, work: Callable[[Progress], object], failed: Callable[[Exception], object] | None = None
    ) -> None:
        """Write a file in the background, and say when it is done."""
        self.notices.post("problems", [])
        saved = tr("Saved {name}", name=path.name)
        self.session.writing.add(tr("Saving…"), work, lambda _: self.session.announced.emit(saved), failed)
