"""Shows a file as it is written, lets the user point at its data, and plots what that gives."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QPlainTextEdit, QSplitter, QTabWidget, QWidget

from asyshrink_gui.errors import SettingsError
from asyshrink_gui.files import Column, Document, ImportOptions, Page, Preview
from asyshrink_gui.gui.dialogs.import_parts.cell_roles import CellRoleBar, pointed, transposed
from asyshrink_gui.gui.dialogs.import_parts.figure import PreviewFigure
from asyshrink_gui.gui.dialogs.import_parts.form import OptionsForm
from asyshrink_gui.gui.dialogs.worker_dialog import WorkerDialog
from asyshrink_gui.gui.models.column_table import TableView
from asyshrink_gui.gui.models.page_table import SERIES, PageView
from asyshrink_gui.gui.widgets.controls import button, column, container_for, label, row, with_tooltip
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

_MAX_SERIES_SHOWN = 30
_MAX_REMARKS = 3

# Previews the file under some options; the flag asks for all of its lines.
Previewer = Callable[[ImportOptions, bool, Progress], Preview]


class ImportDialog(WorkerDialog):
    template_wanted = Signal(object, object)  # the options, and the page that they gave

    def __init__(self, parent: QWidget, name: str, preview: Previewer, options: ImportOptions) -> None:
        super().__init__(parent, tr("Import options for {name}", name=name))
        self._preview, self._options, self._whole = preview, options, False
        self._shown = Preview((), None)
        self._last_series = 0  # the column that was pointed at last, for the plot
        self.form, self.bar, self.cells, self.figure = OptionsForm(), CellRoleBar(), PageView(), PreviewFigure()
        self.choices, self.numbers = self.form.choices, self.form.numbers
        self.form.edited.connect(self._typed)
        self.cells.pointed.connect(self._point)
        self.bar.direction_chosen.connect(lambda across: self._change(transposed(self._on_one_sheet(), across)))
        self.lines = with_tooltip(
            QPlainTextEdit(), tr("The file as written"), tr("The top of the file, with line numbers.")
        )
        self.lines.setReadOnly(True)
        self.lines.setTabChangesFocus(True)
        self.lines.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.lines.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.table = TableView(tr("As it will be read"), tr("The series that these options give."), 10, numbered=True)
        self.summary, self._remarks = label(), label()
        self._remarks.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._all_lines = button(tr("Show all lines"), tr("Only the top of this long file is shown."), self._show_all)
        self._save = button(
            tr("Save as template…"),
            tr("Keep these options for other files that look the same."),
            lambda: self.template_wanted.emit(self._options, self._shown.page),
        )
        self.accept_button = button(tr("Open"), tr("Read the file with these options."), self.accept)
        self.accept_button.setDefault(True)
        self.close_button.setText(tr("Cancel"))
        self._lay_out()
        self._change(options)

    def options(self) -> ImportOptions:
        return self._options

    def _lay_out(self) -> None:
        self._written, read = QTabWidget(), QTabWidget()
        self._written.addTab(container_for(column(self.bar, self.cells, row(self._all_lines, None)), 6), tr("Cells"))
        self._written.addTab(self.lines, self.lines.accessibleName())
        read.addTab(self.figure, tr("Plot"))
        read.addTab(self.table, self.table.accessibleName())
        halves = QSplitter(Qt.Orientation.Vertical)
        halves.setChildrenCollapsible(False)
        halves.addWidget(self._written)
        halves.addWidget(container_for(column(read, self.summary)))
        halves.setSizes([360, 250])
        side = column(self.form, self._remarks)
        side.setStretch(1, 1)
        self._remarks.setMinimumHeight(1)
        options = container_for(side)
        options.setFixedWidth(self.fontMetrics().averageCharWidth() * 50)
        body = row(options, halves)
        body.setStretch(1, 1)
        afresh = button(
            tr("Start again"), tr("Let AsyShrink detect everything."), lambda: self._change(ImportOptions())
        )
        ends = row(afresh, self._save, self.activity, None, self.accept_button, self.close_button)
        self.setLayout(column(body, self.message, ends))
        self._all_lines.hide()
        self.resize(1080, 670)

    def _on_one_sheet(self) -> ImportOptions:
        """Restrict the options to the visible sheet, to which the clicked cells belong."""
        in_view = self._shown.document.guessed.sheet if self._shown.document else next(iter(self._shown.sheets), None)
        return replace(self._options, sheet=self._options.sheet or in_view)

    def _point(self, row: int, column: int) -> None:
        options, across = self._on_one_sheet(), self.bar.across.isChecked()
        line, place = (column + 1, row + 1) if across else (row + 1, column + 1)
        self._last_series = place if self.bar.what == SERIES else self._last_series
        self._change(pointed(replace(options, across=True) if across else options, self.bar.what, line, place))

    def _typed(self) -> None:
        try:
            options = self.form.applied_to(self._options)
        except SettingsError as error:
            self.job_queue.cancel()
            self._show(replace(self._shown, document=None, problem=str(error)))
            return
        # Numbers that are typed under the labels for series across must mean what those say.
        is_placed = options.header_line or options.first_data_line or options.last_data_line or options.x_column
        self._options = replace(options, across=True) if is_placed and self.bar.across.isChecked() else options
        self._renew()

    def _change(self, options: ImportOptions) -> None:
        self._options = options
        self.form.show_options(options)
        self._renew()

    def _show_all(self) -> None:
        self._whole = True
        self._renew()

    def _renew(self) -> None:
        options, whole = self._options, self._whole

        def work(progress: Progress) -> Preview:
            preview = self._preview(options, whole, progress)
            is_beyond = (
                preview.page and not preview.page.whole and (options.first_data_line or 0) >= preview.page.height
            )
            return self._preview(options, True, progress) if is_beyond else preview

        self._save.setEnabled(False)
        self.job_queue.restart(tr("Reading…"), work, self._show)

    def _show(self, preview: Preview) -> None:
        # Options that contradict each other give no page, and the cells must stay to put that right.
        page = preview.page or (self._shown.page and replace(self._shown.page, uses=()) if preview.problem else None)
        document, self._shown = preview.document, replace(preview, page=page)
        self.message.show_message(preview.problem)
        self.accept_button.setEnabled(document is not None)
        self._save.setEnabled(document is not None and page is not None)
        self._show_file(preview.lines, page)
        self.form.show_estimate(
            document.guessed if document else ImportOptions(), preview.sheets, self.bar.across.isChecked()
        )
        has_columns = document is not None and document.guessed.x_column is not None
        self.form.show_what_applies(document is None or page is not None, has_columns)
        self._show_series(document, page is None or page.whole)

    def _show_file(self, lines: tuple[str, ...], page: Page | None) -> None:
        text = "\n".join(f"{number:>4}  {line}" for number, line in enumerate(lines, 1))
        if text and text != self.lines.toPlainText():
            self.lines.setPlainText(text)
        self.cells.show_page(page)
        self.bar.show_direction(page.across if page and self._options.across is None else bool(self._options.across))
        self._all_lines.setVisible(page is not None and not page.whole)
        self._written.setTabVisible(0, page is not None)
        self._written.setVisible(page is not None or bool(text))

    def _show_series(self, document: Document | None, whole: bool) -> None:
        remarks = [*(question.text for question in document.questions), *document.notes] if document else []
        self._remarks.setText("\n\n".join(remarks[:_MAX_REMARKS]))
        if document is None:
            self.table.show_columns([])
            self.figure.show_series(None)
            self.summary.clear()
            return
        wanted = self._options.series_columns or ()
        is_pointed_at = self._last_series in wanted and len(wanted) == len(document.series)
        shown = document.series[wanted.index(self._last_series) if is_pointed_at else document.preferred]
        beside = [Column(each.name, each.y) for each in document.series if each.table == shown.table]
        self.table.show_columns([Column(shown.x_name, shown.x), *beside[:_MAX_SERIES_SHOWN]])
        self.figure.show_series(shown)
        if whole:
            text = tr(
                "Series: {count}. Points in “{name}”: {points}.",
                count=len(document.series),
                name=shown.name,
                points=len(shown.y),
            )
        else:
            text = tr("Series: {count}. The plot shows only the top of the file.", count=len(document.series))
        self.summary.setText(text)
