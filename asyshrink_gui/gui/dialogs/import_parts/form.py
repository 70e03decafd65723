"""A field for each import option. One that is left on Detect shows what the reader found."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QFormLayout, QLineEdit, QSpinBox, QWidget

from asyshrink_gui.files import ImportOptions
from asyshrink_gui.gui.widgets.controls import Choice, column, with_tooltip
from asyshrink_gui.gui.widgets.parsing import parse_number
from asyshrink_gui.gui.widgets.section import Section
from asyshrink_gui.text import number, tr

_ENCODINGS = ("utf-8", "utf-16", "cp1252", "cp1250", "cp1251", "cp850", "mac-roman", "shift-jis", "gb18030")
_LOWEST = {"header_line": 0, "first_data_line": 1, "last_data_line": 1, "x_column": 0, "year": 1000, "series_count": 0}
_USUAL = (
    "sheet",
    "separator",
    "decimal_mark",
    "date_order",
    "header_line",
    "first_data_line",
    "last_data_line",
    "x_column",
)
_FOR_COLUMNS = ("x_column", "x_start", "x_step", "missing_values", "split")
_RARE = ("encoding", "missing_values", "split", "series_count", "x_start", "x_step", "year")


class OptionsForm(QWidget):
    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.choices, self.numbers = _choices(), {key: QSpinBox() for key in _LOWEST}
        with_tooltip(self.numbers["year"], tr("Year"), tr("The year of the first row, where the dates have none."))
        with_tooltip(
            self.numbers["series_count"],
            tr("Series that take turns"),
            tr("Read the values line by line, and deal them to this many series. 0 keeps the columns as they are."),
        )
        self.missing = with_tooltip(
            QLineEdit(),
            tr("Codes for missing"),
            tr("Values that mean “no reading”, with spaces between them. Type a dash alone to keep all numbers."),
        )
        self.steps = {
            "x_start": with_tooltip(QLineEdit(), tr("First x"), tr("Where x starts, if it is counted in steps.")),
            "x_step": with_tooltip(
                QLineEdit(), tr("Step of x"), tr("Count x in steps of this size, in place of a column.")
            ),
        }
        self._fields: dict[str, QWidget] = {
            **self.choices,
            **self.numbers,
            **self.steps,
            "missing_values": self.missing,
        }
        self._usual, rare = QFormLayout(), QFormLayout()
        for form, keys in ((self._usual, _USUAL), (rare, _RARE)):
            for key in keys:
                form.addRow(self._fields[key].accessibleName() or " ", self._fields[key])
        for choice in self.choices.values():
            choice.insertItem(0, tr("Detect"), None)
            choice.setMinimumContentsLength(14)
            choice.activated.connect(self.edited)
        for key, spin in self.numbers.items():
            spin.setRange(_LOWEST[key] - 1, 9000 if key == "year" else 10**9)
            spin.setSpecialValueText(tr("Detect"))
            spin.valueChanged.connect(self.edited)
        for line in (self.missing, *self.steps.values()):
            line.textEdited.connect(self.edited)
        self.more = Section(tr("More"), tr("Options that few files need."), rare)
        box = column(self._usual, self.more)
        box.setContentsMargins(0, 0, 0, 0)
        self.setLayout(box)
        self.show_estimate(ImportOptions(), (), across=False)

    def applied_to(self, options: ImportOptions) -> ImportOptions:
        """Raises a SettingsError while a field holds no number."""
        chosen: dict[str, Any] = {key: choice.currentData() for key, choice in self.choices.items()}
        chosen |= {key: None if spin.value() == spin.minimum() else spin.value() for key, spin in self.numbers.items()}
        chosen |= {key: parse_number(line.text()) if line.text().strip() else None for key, line in self.steps.items()}
        codes = self.missing.text().split()
        chosen["missing_values"] = () if codes == ["-"] else tuple(codes) or None
        return replace(options, **chosen)

    def show_options(self, options: ImportOptions) -> None:
        for key, choice in self.choices.items():
            if (value := getattr(options, key)) is not None and choice.findData(value) < 0:
                choice.addItem(str(value), value)
            choice.choose(value)
        for key, spin in self.numbers.items():
            with QSignalBlocker(spin):
                spin.setValue(spin.minimum() if getattr(options, key) is None else getattr(options, key))
        for key, line in self.steps.items():
            line.setText("" if getattr(options, key) is None else number(getattr(options, key), 15))
        self.missing.setText("-" if options.missing_values == () else " ".join(options.missing_values or ()))
        if any(getattr(options, key) is not None for key in _RARE):
            self.more.unfold()

    def show_estimate(self, guessed: ImportOptions, sheets: tuple[str, ...], across: bool) -> None:
        def detected(found: object) -> str:
            return tr("Detect") if found in (None, "") else tr("Detect: {found}", found=found)

        for key, choice in self.choices.items():
            found = getattr(guessed, key) if choice.currentData() is None else None
            choice.setItemText(0, detected(found and (choice.itemText(choice.findData(found)) or found)))
        for key, spin in self.numbers.items():
            if spin.value() == spin.minimum():
                spin.setSpecialValueText(detected(getattr(guessed, key)))
        self.missing.setPlaceholderText(detected(" ".join(guessed.missing_values or ())))
        sheet = self.choices["sheet"]
        sheet.setItemText(0, tr("All"))
        for name in sheets:
            if sheet.findData(name) < 0:
                sheet.addItem(name, name)
        self._usual.setRowVisible(sheet, sheet.count() > 1)
        for key, (name, tip) in _places(across).items():
            with_tooltip(self.numbers[key], name, tip)
            self._usual.labelForField(self.numbers[key]).setProperty("text", name)

    def show_what_applies(self, has_cells: bool, has_columns: bool) -> None:
        """A binary format has no lines or separators, and most have an x of their own."""
        for key, field in self._fields.items():
            field.setEnabled(has_cells or key == "sheet" or (has_columns and key in _FOR_COLUMNS))


def _places(across: bool) -> dict[str, tuple[str, str]]:
    if across:
        return {
            "header_line": (tr("Column with the names"), tr("The column that names the rows; 0 if there is none.")),
            "first_data_line": (tr("First column of data"), tr("Columns before this one are skipped.")),
            "last_data_line": (tr("Last column of data"), tr("Columns after this one are skipped.")),
            "x_column": (tr("Line with x"), tr("The line with the dates or positions; 0 to count columns.")),
        }
    return {
        "header_line": (tr("Line with the names"), tr("The line that names the columns; 0 if there is none.")),
        "first_data_line": (tr("First line of data"), tr("Lines above this one are skipped.")),
        "last_data_line": (tr("Last line of data"), tr("Lines below this one are skipped.")),
        "x_column": (tr("Column with x"), tr("The column with the dates or positions; 0 to count rows.")),
    }


def _choices() -> dict[str, Choice]:
    separators = [(",", tr("Comma")), (";", tr("Semicolon")), ("\t", tr("Tab")), ("|", tr("Bar")), (" ", tr("Spaces"))]
    marks = [(".", tr("Point: 1.5")), (",", tr("Comma: 1,5"))]
    orders = [("dmy", tr("Day, month, year")), ("mdy", tr("Month, day, year")), ("ymd", tr("Year, month, day"))]
    stacks = [(True, tr("List them apart")), (False, tr("Keep them as one"))]
    encodings = zip(_ENCODINGS, _ENCODINGS, strict=True)
    return {
        "sheet": Choice(tr("Sheet"), tr("The sheet to read, or the file inside an archive.")),
        "separator": Choice(tr("Separator"), tr("What stands between two columns."), separators),
        "decimal_mark": Choice(tr("Decimal mark"), tr("What stands before the decimals of a number."), marks),
        "date_order": Choice(tr("Dates"), tr("The order in which dates are written."), orders),
        "encoding": Choice(tr("Text encoding"), tr("Try another if accented letters look wrong."), encodings),
        "split": Choice(tr("Stacked series"), tr("Series that stand one under another in the same column."), stacks),
    }
