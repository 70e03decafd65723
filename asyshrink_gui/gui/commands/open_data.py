"""Getting data into the window: files, pastes and examples, and reading them again another way."""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QGuiApplication

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import (
    Document,
    ImportOptions,
    Preview,
    Question,
    describe_reading,
    preview_file,
    preview_text,
    read_file,
    read_text,
)
from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.commands.import_templates import TemplateCommands
from asyshrink_gui.gui.commands.last_settings import LastSettings
from asyshrink_gui.gui.commands.reading_pictures import picture_of, pictured_question
from asyshrink_gui.gui.dialogs.prompts import ask_files, data_filter
from asyshrink_gui.gui.state.file_watcher import FileWatcher
from asyshrink_gui.gui.widgets.notices import Notice, NoticeAction
from asyshrink_gui.progress import Progress
from asyshrink_gui.project.examples import EXAMPLES
from asyshrink_gui.project.model import OpenFile
from asyshrink_gui.project.stored.archive import PROJECT_SUFFIX
from asyshrink_gui.text import tr

_MAX_NAMED = 5


@dataclass(frozen=True)
class _Origin:
    """A file or a paste, and the open source that reading it replaces, if any."""

    name: str
    path: Path | None = None
    pasted: str | None = None
    replaces: str | None = None
    step: str = ""  # its name in the history

    def read(self, options: ImportOptions, progress: Progress) -> Document:
        if self.path is None:
            return read_text(self.pasted or "", self.name, options, progress)
        return read_file(self.path, options, progress)

    def preview(self, options: ImportOptions, whole: bool, progress: Progress) -> Preview:
        if self.path is None:
            return preview_text(self.pasted or "", self.name, options, whole, progress)
        return preview_file(self.path, options, whole, progress)


class OpenCommands(QObject):
    project_chosen = Signal(object)

    def __init__(self, context: Context) -> None:
        super().__init__(context.window)
        self._context, self._session = context, context.session
        self._asked_about: Document | None = None
        self._templating, self.last_settings = TemplateCommands(context), LastSettings(context)
        self._session.project_changed.connect(self._post_questions)
        self._watcher, self._changed_files = FileWatcher(self._session), set[Path]()
        self._watcher.changed.connect(self._offer_reload)
        self._session.project_changed.connect(self._offer_reload)

    def choose(self) -> None:
        folder = self._context.preferences.last_folder()
        self.open(ask_files(self._context.window, tr("Open"), folder, data_filter(PROJECT_SUFFIX)))

    def open(self, paths: Iterable[Path]) -> None:
        self._context.notices.post("problems", [])
        self._context.notices.post("templates", [])
        for path in paths:
            if path.suffix.lower() == PROJECT_SUFFIX:
                self.project_chosen.emit(path)
            else:
                self._read(_Origin(path.name, path.absolute()), ImportOptions())

    def paste(self) -> None:
        held = QGuiApplication.clipboard().mimeData()
        if held is not None and (files := [url.toLocalFile() for url in held.urls() if url.isLocalFile()]):
            self.open(map(Path, files))
        elif held is not None and held.text().strip():
            self._read(_Origin(tr("Pasted data"), pasted=held.text()), ImportOptions())
        else:
            self._session.problem.emit(tr("The clipboard holds no text. Copy some cells first."))

    def example(self, key: str) -> None:
        self._session.change(tr("Open"), self._session.project.with_source(EXAMPLES[key].open()))

    def change_import(self) -> None:
        if (source := self._session.project.source) is not None:
            self._ask_options(_origin_of(source), source.document.options)

    def reload(self, paths: Collection[Path] = ()) -> None:
        """Read these files again, or else the selected ones. Their settings stay."""
        project = self._session.project
        paths = paths or {path for place in project.chosen if (path := project.sources[place.source].document.path)}
        for source in project.sources:
            if (path := source.document.path) in paths and path is not None:
                self._watcher.accept(path)
                self._read(replace(_origin_of(source), step=tr("Reload")), source.document.options)
        self._context.notices.post("changed files", [])
        left, self._changed_files = self._changed_files - set(paths), set()
        self._offer_reload(*left)

    def _offer_reload(self, *changed: Path) -> None:
        still_open = {source.document.path for source in self._session.project.sources}
        paths = {path for path in (*self._changed_files, *changed) if path in still_open}
        if paths != self._changed_files or changed or not paths:
            text = tr(
                "Changed on the disk: {names}.", names=", ".join(sorted(path.name for path in paths)[:_MAX_NAMED])
            )
            offer = NoticeAction(
                tr("Reload"), tr("Read the file again, and keep the settings."), partial(self.reload, paths)
            )
            self._context.notices.post("changed files", [Notice(text, (offer,), alarm=False)] if paths else [])
        self._changed_files = set(paths)

    def _ask_options(self, origin: _Origin, options: ImportOptions) -> None:
        from asyshrink_gui.gui.dialogs.import_dialog import ImportDialog

        dialog = ImportDialog(self._context.window, origin.name, origin.preview, options)
        dialog.template_wanted.connect(partial(self._templating.save, dialog, origin.name))
        if dialog.exec():
            self._read(origin, dialog.options())
        dialog.deleteLater()

    def _read(self, origin: _Origin, options: ImportOptions) -> None:
        self._session.reading.add(
            tr("Reading…"),
            partial(origin.read, options),
            partial(self._on_read, origin),
            partial(self._refuse, origin, options),
        )

    def _on_read(self, origin: _Origin, document: Document) -> None:
        project = self._session.project
        if origin.replaces is not None:
            self._session.change(origin.step or tr("Import options"), project.with_reread(origin.replaces, document))
            return
        source = OpenFile.of(document, pasted=origin.pasted)
        self.last_settings.consider(source)
        self._session.change(tr("Open"), project.with_source(source))
        self._offer_template(replace(origin, replaces=source.key), document.options)
        if origin.path is not None:
            self._context.preferences.remember_file(origin.path)

    def _refuse(self, origin: _Origin, options: ImportOptions, error: Exception) -> None:
        if not isinstance(error, FileError):
            self._session.report(error)
            return
        retry = _options_offer(partial(self._ask_options, origin, options))
        text = str(error) if origin.name in str(error) else f"{origin.name}: {error}"
        exists = origin.path is None or origin.path.is_file()
        self._context.notices.add("problems", Notice(text, (retry,) if exists else ()))
        if exists:
            self._offer_template(origin, options)

    def _offer_template(self, origin: _Origin, options: ImportOptions) -> None:
        if options == ImportOptions():
            self._templating.offer(origin.name, origin.preview, partial(self._read, origin))

    def _post_questions(self) -> None:
        source = self._session.project.source
        if (source and source.document) is self._asked_about:
            return
        self._asked_about = source.document if source else None
        change = NoticeAction(tr("Change…"), tr("See the file, and point at its data."), self.change_import)
        was_read = source is not None and (source.document.path is not None or source.pasted is not None)
        self._context.notices.show_summary(describe_reading(source.document) if source and was_read else "", change)
        if source is None:
            self._context.notices.post("questions", [])
            return
        document, origin = source.document, _origin_of(source)
        notices = {question: self._notice_of(question, origin) for question in document.questions}
        self._context.notices.post("questions", list(notices.values()))
        if question := pictured_question(document):
            self._session.reading.add(
                tr("Reading…"),
                partial(origin.preview, question.switched, False),
                partial(self._add_pictures, notices[question], document),
            )

    def _notice_of(self, question: Question, origin: _Origin) -> Notice:
        switch = partial(self._read, origin, question.switched)
        offer = NoticeAction(question.switch_label, tr("Read the file again this way."), switch)
        return Notice(question.text, (offer if question.switch_label else _options_offer(self.change_import),), False)

    def _add_pictures(self, notice: Notice, document: Document, other: Preview) -> None:
        if other.document is not None:
            keep = NoticeAction(tr("Keep this reading"), tr("Hide this message."), lambda: None, picture_of(document))
            switch = replace(notice.offers[0], picture=picture_of(other.document))
            self._context.notices.update_notice("questions", notice, replace(notice, offers=(keep, switch)))


def _origin_of(source: OpenFile) -> _Origin:
    return _Origin(source.document.name, source.document.path, source.pasted, source.key)


def _options_offer(act: Callable[[], object]) -> NoticeAction:
    return NoticeAction(tr("Import options…"), tr("See the file, and point at its data."), act)
