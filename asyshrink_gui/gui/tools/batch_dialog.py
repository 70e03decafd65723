"""Applies the current settings, or a recipe, to many series at once."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QFormLayout, QLineEdit, QListWidget

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import Document
from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.commands.keeping import recipe_filter
from asyshrink_gui.gui.dialogs.asking import ask_files, ask_folder, data_filter
from asyshrink_gui.gui.dialogs.working import WorkingDialog
from asyshrink_gui.gui.kit.language import install_language
from asyshrink_gui.gui.kit.widgets import Choice, button, column, described, label, row
from asyshrink_gui.gui.models.column_table import TableView, table_of
from asyshrink_gui.progress import Progress
from asyshrink_gui.project.batch import Batch, Entry, run_batch
from asyshrink_gui.project.choosing import expand_folders
from asyshrink_gui.project.stored.recipes import load_recipe
from asyshrink_gui.text import tr


class BatchDialog(WorkingDialog):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window, tr("Smooth many series"))
        self._context, self._start = context, context.preferences.last_folder()
        self._inputs: list[Path | Document] = []
        self.files = described(QListWidget(), tr("Files"), tr("The files and folders to smooth."))
        adding = column(
            button(tr("Add files…"), tr("Choose files to smooth."), self._add_files),
            button(tr("Add a folder…"), tr("Smooth every data file in a folder."), self._add_folder),
            button(tr("Remove"), tr("Take the selected entry off the list."), self._remove),
            None,
        )
        self.all_columns = described(
            QCheckBox(tr("Every column")), tr("Every column"), tr("Smooth every series, each to its own file.")
        )
        self.column = described(QLineEdit(), tr("Column"), tr("The name of the series to smooth in each file."))
        self.column.setPlaceholderText(tr("the likeliest in each file"))
        self.all_columns.toggled.connect(self.column.setDisabled)
        self.recipe = described(
            QLineEdit(), tr("Recipe"), tr("A file of saved settings. Empty: the settings in the main window.")
        )
        self.recipe.setPlaceholderText(tr("the current settings"))
        self.folder = described(
            QLineEdit(str(self._start / "smoothed")),
            tr("Save in"),
            tr("The folder for the results. No file in it is replaced."),
        )
        self.kind = Choice(
            tr("Save as"), tr("The kind of file to write."), [(".csv", "CSV"), (".xlsx", tr("Excel workbook"))]
        )
        form = QFormLayout()
        form.addRow(tr("Files"), row(self.files, adding))
        form.addRow(tr("Column"), row(self.column, self.all_columns))
        form.addRow(tr("Recipe"), row(self.recipe, button(tr("Choose…"), tr("Choose a recipe."), self._choose_recipe)))
        form.addRow(tr("Save in"), row(self.folder, button(tr("Choose…"), tr("Choose a folder."), self._choose_folder)))
        form.addRow(tr("Save as"), self.kind)
        self.table, self.outcome = TableView(tr("Summary"), tr("What became of each series.")), label()
        self.run = button(tr("Start"), tr("Smooth the series and write the files."), self._run)
        self.run.setDefault(True)
        box = column(
            form, self.complaint, self.table, self.outcome, row(self.activity, None, self.run, self.close_button)
        )
        box.setStretch(2, 1)
        self.setLayout(box)
        self.files.setMaximumHeight(110)
        self.resize(800, 560)
        self.lane.changed.connect(lambda: self.run.setEnabled(self.lane.current is None))
        self.activity.cancel.clicked.connect(
            lambda: self.outcome.setText(tr("Cancelled. The files finished so far were kept."))
        )
        if (source := context.session.project.source) is not None:
            self._add([source.document])
            self.all_columns.setChecked(True)

    def _add(self, inputs: Sequence[Path | Document]) -> None:
        self._inputs += inputs
        self.files.addItems(
            [str(each) if isinstance(each, Path) else tr("{name} (open)", name=each.name) for each in inputs]
        )

    def _add_files(self) -> None:
        self._add(ask_files(self, tr("Files"), self._start, data_filter()))

    def _add_folder(self) -> None:
        if folder := ask_folder(self, tr("Files"), self._start):
            self._add([folder])

    def _remove(self) -> None:
        if self._inputs:
            place = max(self.files.currentRow(), 0)
            del self._inputs[place]
            self.files.takeItem(place)

    def _choose_recipe(self) -> None:
        for path in ask_files(self, tr("Recipe"), self._start, recipe_filter(), many=False):
            self.recipe.setText(str(path))

    def _choose_folder(self) -> None:
        if folder := ask_folder(self, tr("Save in"), self._start):
            self.folder.setText(str(folder))

    def _run(self) -> None:
        inputs, settings, recipe = (list(self._inputs), self._context.session.settings, self.recipe.text().strip())
        folder, name = self.folder.text().strip(), self.column.text().strip() or None
        every, suffix = self.all_columns.isChecked(), self.kind.currentData()
        prepare = partial(install_language, self._context.preferences.text("language"))

        def work(progress: Progress) -> tuple[list[Entry], Path]:
            if not inputs or not folder:
                raise FileError(tr("Add at least one file, and choose a folder to save in."))
            chosen = load_recipe(Path(recipe)) if recipe else settings
            batch = Batch(chosen, self._start / Path(folder).expanduser(), name, every, suffix, source_dialect=True)
            documents = [each for each in inputs if isinstance(each, Document)]
            files = expand_folders((each for each in inputs if isinstance(each, Path)), batch.folder)
            unopened = [path for path in files if all(path != document.path for document in documents)]
            return run_batch(batch, [*documents, *unopened], progress, prepare)

        self.complaint.say("")
        self.outcome.clear()
        self.lane.restart(tr("Smoothing…"), work, self._show)

    def _show(self, made: tuple[list[Entry], Path]) -> None:
        entries, summary = made
        rows = [
            (Path(e.file).name, e.series, e.problem or e.output, e.noise, e.signal_to_noise, e.questions)
            for e in entries
        ]
        names = [tr("File"), tr("Series"), tr("Result"), tr("Noise"), tr("Signal-to-noise"), tr("Please check")]
        self.table.show_columns(table_of(names, rows))
        failed = [entry for entry in entries if entry.problem]
        self.outcome.setText(
            tr("Files written: {count}. The summary is in {path}.", count=len(entries) - len(failed), path=summary)
        )
        if failed:
            listed = ", ".join(dict.fromkeys(Path(entry.file).name for entry in failed[:8]))
            self.complaint.say(
                tr("Not smoothed: {count}, in {names}. The table says why.", count=len(failed), names=listed)
            )
