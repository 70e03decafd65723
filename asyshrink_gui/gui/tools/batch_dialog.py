"""Applies the current settings, or a recipe, to many series at once."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QCheckBox, QFormLayout, QLayout, QLineEdit, QListWidget, QPushButton, QTabWidget

from asyshrink_gui.core.options import without_stretches
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.errors import FileError
from asyshrink_gui.files import Document, ImportOptions, Series
from asyshrink_gui.gui.commands.context import Context
from asyshrink_gui.gui.commands.export_choices import PartsMenu, decimal_mark_menu
from asyshrink_gui.gui.commands.export_table import RECIPE_BESIDE
from asyshrink_gui.gui.commands.save import recipe_filter
from asyshrink_gui.gui.dialogs.prompts import ask_files, ask_folder, data_filter
from asyshrink_gui.gui.dialogs.worker_dialog import WorkerDialog
from asyshrink_gui.gui.models.column_table import TableView, table_of
from asyshrink_gui.gui.tools.batch_preview import BatchPreview
from asyshrink_gui.gui.tools.batch_summary import counts_text, failures, ranges_text
from asyshrink_gui.gui.widgets.controls import Choice, button, check_box, column, label, row, with_tooltip
from asyshrink_gui.gui.widgets.language import worker_language
from asyshrink_gui.progress import Progress
from asyshrink_gui.project.batch import SummaryRow, run_batch
from asyshrink_gui.project.batch_job import BatchJob
from asyshrink_gui.project.lookup import expand_folders, find_series
from asyshrink_gui.project.naming import readable_name
from asyshrink_gui.project.stored.recipes import load_recipe
from asyshrink_gui.project.stored.templates import TemplateStore, load_template
from asyshrink_gui.text import tr

_TYPING_MS = 200


class BatchDialog(WorkerDialog):
    def __init__(self, context: Context) -> None:
        super().__init__(context.window, tr("Smooth many series"))
        self._context, self._start = context, context.preferences.last_folder()
        self._inputs: list[Path | Document] = []
        self.files = with_tooltip(QListWidget(), tr("Files"), tr("The files and folders to smooth."))
        adding = column(
            button(tr("Add files…"), tr("Choose files to smooth."), self._add_files),
            button(tr("Add a folder…"), tr("Smooth every data file in a folder."), self._add_folder),
            button(tr("Remove"), tr("Take the selected entry off the list."), self._remove),
            None,
        )
        self.all_columns = with_tooltip(
            QCheckBox(tr("Every column")), tr("Every column"), tr("Smooth every series of each file.")
        )
        self.column = with_tooltip(QLineEdit(), tr("Column"), tr("The name of the series to smooth in each file."))
        self.column.setPlaceholderText(tr("the likeliest in each file"))
        self.all_columns.toggled.connect(self.column.setDisabled)
        self.recipe = with_tooltip(
            QLineEdit(), tr("Recipe"), tr("A file of saved settings. Empty: the settings in the main window.")
        )
        self.recipe.setPlaceholderText(tr("the current settings"))
        self.template = Choice(tr("Template"), tr("How to read the files. Save a template in the import options."))
        self._offer_templates()
        self.folder = with_tooltip(
            QLineEdit(context.preferences.text("batch_folder") or str(self._start / "smoothed")),
            tr("Save in"),
            tr("The folder for the results. No file in it is replaced."),
        )
        self.kind = Choice(
            tr("Save as"), tr("The kind of file to write."), [(".csv", "CSV"), (".xlsx", tr("Excel workbook"))]
        )
        self.one_table = check_box(tr("All in one table"), tr("Write the series side by side in one file."))
        self.with_recipe = check_box(
            tr("Save a recipe beside each CSV"),
            tr("It records how the table was made."),
            context.preferences.is_on(RECIPE_BESIDE),
        )
        self.use_range = check_box(tr("Range to use"), tr("Use the same stretches of x in every series."))
        self._offered_range: object = None
        self._arrange(adding)
        self.job_queue.changed.connect(lambda: self.run.setEnabled(self.job_queue.current is None))
        self.activity.cancel.clicked.connect(
            lambda: self.outcome.setText(tr("Cancelled. The files finished so far were kept."))
        )
        self.waiting = QTimer(self, singleShot=True, interval=_TYPING_MS)
        self.waiting.timeout.connect(self._show_plan)
        changes = (self.column.textChanged, self.recipe.textChanged, self.all_columns.toggled, self.use_range.clicked)
        for change in (*changes, self.template.currentIndexChanged, context.session.project_changed):
            change.connect(self._plan_changed)
        project = context.session.project
        self.add(
            [project.sources[place].named_document() for place in dict.fromkeys(at.source for at in project.chosen)]
        )
        self.all_columns.setChecked(bool(self._inputs))
        self._show_plan()

    def done(self, result: int) -> None:
        self.waiting.stop()
        self.preview.job_queue.close()
        super().done(result)

    def _arrange(self, adding: QLayout) -> None:
        form = QFormLayout()
        form.addRow(tr("Files"), row(self.files, adding))
        choose_template = button(tr("Choose…"), tr("Choose a template."), self._choose_template)
        form.addRow(tr("Template"), row(self.template, choose_template))
        self.template.setSizePolicy(self.recipe.sizePolicy())
        form.addRow(tr("Column"), row(self.column, self.all_columns))
        choose_recipe = button(tr("Choose…"), tr("Choose a recipe."), self._choose_recipe)
        form.addRow(tr("Recipe"), row(self.recipe, choose_recipe))
        form.addRow("", self.use_range)
        form.addRow(tr("Save in"), row(self.folder, button(tr("Choose…"), tr("Choose a folder."), self._choose_folder)))
        self.contents = with_tooltip(QPushButton(tr("Contents")), tr("Contents"), tr("Choose what each table holds."))
        self.contents.setMenu(menu := PartsMenu(self, self._context.preferences, self.one_table.isChecked))
        menu.addSeparator()
        menu.addMenu(decimal_mark_menu(menu, self._context.preferences))
        form.addRow(tr("Save as"), row(self.kind, self.contents, self.one_table, self.with_recipe, None))
        self.kind.activated.connect(lambda: self.with_recipe.setEnabled(self.kind.currentData() == ".csv"))
        self.kind.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        self.table, self.outcome = TableView(tr("Summary"), tr("What became of each series.")), label()
        self.preview, self.pages = BatchPreview(), QTabWidget()
        with_tooltip(self.pages.tabBar(), tr("Views"), tr("Ways to look at the result."))
        self.pages.addTab(self.preview, tr("What will be applied"))
        self.pages.addTab(self.table, tr("Summary"))
        self.run = button(tr("Start"), tr("Smooth the series and write the files."), self._run)
        self.run.setDefault(True)
        box = column(
            form, self.message, self.pages, self.outcome, row(self.activity, None, self.run, self.close_button)
        )
        box.setStretch(2, 1)
        self.setLayout(box)
        self.files.setMaximumHeight(90)
        self.resize(900, 650)

    def _plan_changed(self) -> None:
        self.waiting.start()

    def _settings(self) -> Settings:
        """Stretches of x were chosen for one series, so they apply only when ticked. A recipe's start ticked."""
        recipe = self.recipe.text().strip()
        settings = load_recipe(Path(recipe)) if recipe else self._context.session.settings
        stretches = ranges_text(settings)
        if self._offered_range != (recipe, stretches):
            self._offered_range = recipe, stretches
            self.use_range.setChecked(bool(recipe))
            self.use_range.setVisible(bool(stretches))
            self.use_range.setText(stretches)
        return settings if self.use_range.isChecked() else without_stretches(settings)

    def _batch(self) -> BatchJob:
        return BatchJob(
            self._settings(),
            self._start / Path(self.folder.text().strip()).expanduser(),
            self.column.text().strip() or None,
            self.all_columns.isChecked(),
            self.kind.currentData(),
            source_dialect=True,
            decimal_mark=self._context.preferences.decimal_mark(),
            parts=self._context.preferences.export_parts(self.one_table.isChecked()),
            one_table=self.one_table.isChecked(),
            layout=self._context.preferences.table_layout(),
            with_recipe=self.with_recipe.isChecked(),
            template=load_template(Path(path)) if (path := self.template.currentData()) else None,
        )

    def _show_plan(self) -> None:
        if self.job_queue.current is None:
            self.pages.setCurrentWidget(self.preview)
        try:
            batch, inputs = self._batch(), list(self._inputs)
        except FileError as error:
            self.preview.applied.clear()
            self.preview.show_message(str(error))
            return

        def first(progress: Progress) -> tuple[Document, Series]:
            document = batch.read(_with_sources(batch, inputs)[1][0], progress)
            return document, find_series(document, None if batch.all_columns else batch.column)

        self.preview.show_batch(batch.settings, first)

    def add(self, inputs: Sequence[Path | Document]) -> None:
        self._inputs += inputs
        self.files.addItems(
            [str(each) if isinstance(each, Path) else tr("{name} (open)", name=each.name) for each in inputs]
        )
        self._plan_changed()

    def _add_files(self) -> None:
        self.add(ask_files(self, tr("Files"), self._start, data_filter()))

    def _add_folder(self) -> None:
        if folder := ask_folder(self, tr("Files"), self._start):
            self.add([folder])

    def _remove(self) -> None:
        if self._inputs:
            place = max(self.files.currentRow(), 0)
            del self._inputs[place]
            self.files.takeItem(place)
            self._plan_changed()

    def _choose_recipe(self) -> None:
        for path in ask_files(self, tr("Recipe"), self._start, recipe_filter(), many=False):
            self.recipe.setText(str(path))

    def _offer_templates(self, *more: Path) -> None:
        paths = [*more, *TemplateStore(self._context.preferences.folder).paths()]
        self.template.offer([("", tr("None: detect each file's layout")), *((str(path), path.stem) for path in paths)])

    def _choose_template(self) -> None:
        for path in ask_files(self, tr("Template"), self._start, f"{tr('Import template')} (*.json)", many=False):
            self._offer_templates(path)
            self.template.choose(str(path))

    def _choose_folder(self) -> None:
        if folder := ask_folder(self, tr("Save in"), self._start):
            self.folder.setText(str(folder))

    def _run(self) -> None:
        if self.waiting.isActive():
            self.waiting.stop()
            self._show_plan()
        try:
            if not self._inputs or not self.folder.text().strip():
                raise FileError(tr("Add at least one file, and choose a folder to save in."))
            batch, inputs = self._batch(), list(self._inputs)
        except FileError as error:
            self.show_error(error)
            return
        self._context.preferences.set("batch_folder", str(batch.folder))
        self.message.show_message("")
        self.outcome.clear()
        self.job_queue.restart(
            tr("Smoothing…"),
            lambda progress: run_batch(*_with_sources(batch, inputs), progress, worker_language()),
            self._show,
        )

    def _show(self, made: tuple[list[SummaryRow], Path]) -> None:
        entries, summary = made
        rows = [
            (Path(e.file).name, readable_name(e.series), e.problem or e.output, e.noise, e.signal_to_noise, e.questions)
            for e in entries
        ]
        names = [tr("File"), tr("Series"), tr("Result"), tr("Noise"), tr("Signal-to-noise"), tr("Please check")]
        self.table.show_columns(table_of(names, rows))
        self.pages.setCurrentWidget(self.table)
        self.outcome.setText(f"{counts_text(entries)} {tr('The summary is in {path}.', path=summary)}")
        self.message.show_message(failures(entries))


def _with_sources(batch: BatchJob, inputs: Sequence[Path | Document]) -> tuple[BatchJob, list[Path | Document]]:
    if batch.template is not None:  # it holds for the open files too, unless the user has said how to read one
        inputs = [e.path if isinstance(e, Document) and e.path and e.options == ImportOptions() else e for e in inputs]
    documents = [each for each in inputs if isinstance(each, Document)]
    files, skipped = expand_folders((each for each in inputs if isinstance(each, Path)), batch.folder)
    if not documents and not files:
        raise FileError(tr("Add at least one file."))
    unopened = (path for path in files if all(path != document.path for document in documents))
    return replace(batch, skipped=skipped), [*documents, *unopened]
