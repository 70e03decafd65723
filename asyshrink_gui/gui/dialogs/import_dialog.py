"""Overrides every guess of the reader, with a live preview."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QFormLayout, QLineEdit, QPlainTextEdit, QSpinBox, QWidget

from asyshrink_gui.files import Column, ImportOptions, Preview
from asyshrink_gui.gui.dialogs.working import WorkingDialog
from asyshrink_gui.gui.kit.widgets import Choice, button, column, described, heading, holder, label, row
from asyshrink_gui.gui.models.column_table import TableView
from asyshrink_gui.text import tr

_ENCODINGS = ("utf-8", "utf-16", "cp1252", "cp1250", "cp1251", "cp850", "mac-roman", "shift-jis", "gb18030")
_GUESS = -1
_MOST_SERIES_SHOWN = 30


class ImportDialog(WorkingDialog):
    def __init__(
        self, parent: QWidget, name: str, preview: Callable[[ImportOptions], Preview], options: ImportOptions
    ) -> None:
        super().__init__(parent, tr("Import options for {name}", name=name))
        self._preview, self._given = preview, options
        separators = [
            (",", tr("Comma")),
            (";", tr("Semicolon")),
            ("\t", tr("Tab")),
            ("|", tr("Bar")),
            (" ", tr("Spaces")),
        ]
        orders = [("dmy", tr("Day, month, year")), ("mdy", tr("Month, day, year")), ("ymd", tr("Year, month, day"))]
        self.choices = {
            "separator": Choice(tr("Separator"), tr("What stands between two columns."), separators),
            "decimal_mark": Choice(
                tr("Decimal mark"),
                tr("What stands before the decimals of a number."),
                [(".", tr("Point: 1.5")), (",", tr("Comma: 1,5"))],
            ),
            "date_order": Choice(tr("Dates"), tr("The order in which dates are written."), orders),
            "encoding": Choice(
                tr("Text encoding"),
                tr("Try another if accented letters look wrong."),
                zip(_ENCODINGS, _ENCODINGS, strict=True),
            ),
        }
        self.numbers = {
            "header_line": described(
                QSpinBox(), tr("Line with the names"), tr("The line that names the columns; 0 if there is none.")
            ),
            "first_data_line": described(QSpinBox(), tr("First line of data"), tr("Lines above this one are skipped.")),
            "x_column": described(
                QSpinBox(), tr("Column with x"), tr("The column with the dates or positions; 0 to count rows.")
            ),
        }
        self.missing = described(
            QLineEdit(),
            tr("Codes for missing"),
            tr("Values that mean “no reading”, with spaces between them. Type a dash alone to keep all numbers."),
        )
        form = QFormLayout()
        for key, choice in self.choices.items():
            choice.insertItem(0, tr("Detect"), None)
            choice.choose(getattr(options, key))
            choice.setMinimumContentsLength(20)
            choice.activated.connect(self._renew)
        for key, spin in self.numbers.items():
            spin.setRange(0 if key == "first_data_line" else _GUESS, 10**9)
            spin.setSpecialValueText(tr("Detect"))
            spin.setValue(_GUESS if getattr(options, key) is None else getattr(options, key))
            spin.valueChanged.connect(self._renew)
        self.missing.setText("-" if options.missing_values == () else " ".join(options.missing_values or ()))
        self.missing.textEdited.connect(self._renew)
        for widget in (*self.choices.values(), *self.numbers.values(), self.missing):
            form.addRow(widget.accessibleName(), widget)
        self.lines = described(
            QPlainTextEdit(), tr("The file as written"), tr("The top of the file, with line numbers.")
        )
        self.lines.setReadOnly(True)
        self.lines.setTabChangesFocus(True)
        self.lines.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.lines.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.table = TableView(tr("As it will be read"), tr("The series that these options give."), 10, numbered=True)
        self._notes = label()
        self.accept_button = button(tr("Open"), tr("Read the file with these options."), self.accept)
        self.accept_button.setDefault(True)
        self.close_button.setText(tr("Cancel"))
        shown = column(
            heading(self.lines.accessibleName()), self.lines, heading(self.table.accessibleName()), self.table
        )
        body = row(column(holder(form), self._notes, None), shown)
        body.setStretch(1, 1)
        self.setLayout(column(body, self.complaint, row(None, self.accept_button, self.close_button)))
        self.resize(940, 580)
        self._renew()

    def options(self) -> ImportOptions:
        chosen = {key: choice.currentData() for key, choice in self.choices.items()}
        chosen |= {key: None if spin.value() == spin.minimum() else spin.value() for key, spin in self.numbers.items()}
        codes = self.missing.text().split()
        chosen["missing_values"] = () if codes == ["-"] else tuple(codes) or None
        return replace(self._given, **chosen)

    def _renew(self) -> None:
        options = self.options()
        self.lane.restart("", lambda _: self._preview(options), self._show)

    def _show(self, preview: Preview) -> None:
        document = preview.document
        text = "\n".join(f"{number:>4}  {line}" for number, line in enumerate(preview.lines, 1))
        if text != self.lines.toPlainText():
            self.lines.setPlainText(text)
        self.complaint.say(preview.problem)
        self.accept_button.setEnabled(document is not None)
        self._notes.setText("\n\n".join(document.notes[:4]) if document else "")
        if document is None:
            self.table.show_columns([])
            return
        first = document.series[document.preferred]
        beside = [
            Column(each.name, each.y)
            for each in document.series
            if each.table == first.table and len(each.y) == len(first.y)
        ]
        self.table.show_columns([Column(first.x_name, first.x), *beside[:_MOST_SERIES_SHOWN]])
        self._show_guesses(document.guessed)

    def _show_guesses(self, guessed: ImportOptions) -> None:
        def detected(found: object) -> str:
            return tr("Detect") if found in (None, "") else tr("Detect: {found}", found=found)

        for key, choice in self.choices.items():
            if choice.currentData() is None:
                found = getattr(guessed, key)
                choice.setItemText(0, detected(found and (choice.itemText(choice.findData(found)) or found)))
        for key, spin in self.numbers.items():
            if spin.value() == spin.minimum():
                spin.setSpecialValueText(detected(getattr(guessed, key)))
        self.missing.setPlaceholderText(detected(" ".join(guessed.missing_values or ())))
