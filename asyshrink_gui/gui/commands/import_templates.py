"""Saving import templates, and offering one for a file that looks like its own."""

from collections.abc import Callable
from functools import cache, partial
from pathlib import Path

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import ImportOptions, Page, Preview
from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.dialogs.prompts import ask_where_to_save
from asyshrink_gui.gui.dialogs.worker_dialog import WorkerDialog
from asyshrink_gui.gui.widgets.notices import Notice, NoticeAction
from asyshrink_gui.progress import Progress
from asyshrink_gui.project.export import file_safe
from asyshrink_gui.project.stored.templates import TemplateStore, save_template
from asyshrink_gui.project.templates import Template, fitted, template_of
from asyshrink_gui.text import tr

Match = tuple[Template, ImportOptions] | None


class TemplateCommands:
    def __init__(self, context: Context) -> None:
        self._context, self._store = context, TemplateStore(context.preferences.folder)

    def save(self, dialog: WorkerDialog, file_name: str, options: ImportOptions, page: Page) -> None:
        """Write it where the user says, for batches and the command line, and keep a copy to offer."""
        suggested = self._context.preferences.last_folder() / f"{file_safe(Path(file_name).stem)}_template.json"
        target = ask_where_to_save(dialog, tr("Save as template"), suggested, {tr("Import template"): ".json"})
        if target is None:
            return
        template = template_of(target[0].stem, options, page)
        try:
            save_template(template, target[0])
            self._store.keep(template)
        except FileError as error:
            dialog.show_error(error)
        else:
            self._context.session.announced.emit(tr("Saved {name}", name=target[0].name))

    def offer(
        self,
        file_name: str,
        preview: Callable[[ImportOptions, bool, Progress], Preview],
        read: Callable[[ImportOptions], object],
    ) -> None:
        def find(progress: Progress) -> Match:
            seen = cache(lambda options, whole: preview(options, whole, progress))
            return next(((one, found) for one in self._store.templates() if (found := fitted(one, seen))), None)

        def post(match: Match) -> None:
            if match is None:
                return
            template, options = match
            offers = (
                NoticeAction(tr("Use the template"), tr("Read the file again this way."), partial(read, options)),
                NoticeAction(
                    tr("Stop offering it"),
                    tr("The saved file of the template stays."),
                    partial(self._store.forget, template),
                ),
            )
            text = tr("“{file}” looks like the files of your template “{name}”.", file=file_name, name=template.name)
            self._context.notices.add("templates", Notice(text, offers, alarm=False))

        if self._store.paths():
            self._context.session.reading.add(tr("Reading…"), find, post)
