"""The choices of the figure dialog."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QFormLayout, QLineEdit, QWidget

from asyshrink_gui.errors import SettingsError
from asyshrink_gui.gui.plots.base.figure import Figure
from asyshrink_gui.gui.plots.base.series_figure import SeriesFigure
from asyshrink_gui.gui.state.figure_style import (
    CM_PER,
    FONT_SIZE,
    LARGEST_CM,
    LINE_WIDTH,
    RESOLUTION,
    SMALLEST_CM,
    FigureStyle,
)
from asyshrink_gui.gui.widgets.controls import Choice, check_box, column, label, row, with_tooltip
from asyshrink_gui.gui.widgets.parsing import parse_number
from asyshrink_gui.text import mark, number, tr

# Width and height in cm, and the font's size.
_PRESETS = {
    mark("One column of a journal"): (8.5, 6.0, 8.0),
    mark("The width of a page"): (17.0, 11.0, 9.0),
    mark("A slide"): (28.0, 15.0, 16.0),
}


class FigureForm(QWidget):
    edited = Signal()

    def __init__(self, figure: Figure[Any], style: FigureStyle) -> None:
        super().__init__()
        self._start, self._unit = style, style.unit
        self._usual = (figure.x_label, figure.y_label) if isinstance(figure, SeriesFigure) else figure.axis_labels
        self._form = form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        self.title = self._line(tr("Title"), tr("Above the figure. Journals usually want none."), style.title)
        form.addRow(tr("Title"), self.title)
        self.labels = []
        if self._usual is not None:
            for name, own, usual in zip(
                (tr("x axis"), tr("y axis")), (style.x_label, style.y_label), self._usual, strict=True
            ):
                self.labels.append(self._line(name, tr("The label of this axis."), usual if own is None else own))
                form.addRow(name, self.labels[-1])
        self._add_parts(figure.parts() | ({} if figure.legend is None else {"legend": tr("Legend")}))
        self._add_sizes(style)
        colours = [(False, tr("Colour")), (True, tr("Grey, for print"))]
        self.colours = Choice(tr("Colours"), tr("In grey, curves are told apart by their dashes."), colours)
        self.colours.choose(style.grey)
        self.colours.activated.connect(self.edited)
        form.addRow(tr("Colours"), self.colours)

    def read(self) -> FigureStyle:
        """Raises a SettingsError that says what cannot be used."""
        x, y = (None, None)
        if self._usual is not None:
            x, y = (
                None if line.text() == usual else line.text()
                for line, usual in zip(self.labels, self._usual, strict=True)
            )
        unticked = {name for name, box in self.parts.items() if not box.isChecked()}
        style = FigureStyle(
            width=self._length(self.across),
            height=self._length(self.down),
            unit=self._unit,
            dpi=int(replace(RESOLUTION, name=tr(RESOLUTION.label)).checked(parse_number(self.dpi.text()))),
            font_size=float(replace(FONT_SIZE, name=tr(FONT_SIZE.label)).checked(parse_number(self.font_size.text()))),
            font=self.font_family.currentData(),
            line_width=self._line_width(),
            grey=self.colours.currentData(),
            hidden=self._start.hidden.difference(self.parts) | unticked,
            title=self.title.text().strip(),
            x_label=x,
            y_label=y,
        )
        if not style.fits_in_memory:
            raise SettingsError(tr("The picture would be too large. Lower its resolution or its size."))
        self._show_preset(style)
        return style

    def _line(self, name: str, tip: str, text: str = "") -> QLineEdit:
        line = with_tooltip(QLineEdit(text), name, tip)
        line.setCursorPosition(0)
        line.textEdited.connect(self.edited)
        return line

    def _add_parts(self, parts: dict[str, str]) -> None:
        boxes, tip = column(), tr("Draw this in the figure.")
        self.parts = {name: check_box(text, tip, name not in self._start.hidden) for name, text in parts.items()}
        for box in self.parts.values():
            box.toggled.connect(self.edited)
            boxes.addWidget(box)
        if parts:
            self._form.addRow(tr("Draw"), boxes)

    def _add_sizes(self, style: FigureStyle) -> None:
        presets = [(None, tr("Other")), *((name, tr(name)) for name in _PRESETS)]
        self.preset = Choice(tr("Size"), tr("Fill in a usual size, with a font to suit it."), presets)
        self.preset.activated.connect(self._use_preset)
        self.across = self._line(tr("Width"), tr("The size of the figure, as printed."))
        self.down = self._line(tr("Height"), tr("The size of the figure, as printed."))
        self.unit = Choice(tr("Unit"), tr("The size of the figure, as printed."), [("cm", "cm"), ("in", tr("inches"))])
        self.unit.choose(style.unit)
        self.unit.activated.connect(self._convert)
        self._show_size(style.width, style.height)
        self.font_size = self._line(tr(FONT_SIZE.label), tr(FONT_SIZE.tooltip), number(style.font_size))
        self.dpi = self._line(tr(RESOLUTION.label), tr(RESOLUTION.tooltip), str(style.dpi))
        fonts = [("", tr("As in the window")), *((name, name) for name in _scalable_fonts())]
        self.font_family = Choice(tr("Font"), tr("The typeface of the figure's text."), fonts)
        self.font_family.choose(style.font)
        self.font_family.activated.connect(self.edited)
        width = "" if style.line_width is None else number(style.line_width)
        self.line_width = self._line(tr(LINE_WIDTH.label), tr(LINE_WIDTH.tooltip), width)
        self.line_width.setPlaceholderText(tr("automatic"))
        self._form.addRow(tr("Size"), self.preset)
        self._form.addRow("", row(self.across, label("×", wrap=False), self.down, self.unit))
        for line in (self.font_family, self.font_size, self.line_width, self.dpi):
            self._form.addRow(line.accessibleName(), line)

    def _line_width(self) -> float | None:
        text = self.line_width.text().strip()
        return float(replace(LINE_WIDTH, name=tr(LINE_WIDTH.label)).checked(parse_number(text))) if text else None

    def _length(self, line: QLineEdit) -> float:
        per_unit = CM_PER[self._unit]
        if not SMALLEST_CM <= (length := round(parse_number(line.text()) * per_unit, 4)) <= LARGEST_CM:
            low, high = (number(round(end / per_unit, 1)) for end in (SMALLEST_CM, LARGEST_CM))
            raise SettingsError(tr("The width and the height must be from {low} to {high}.", low=low, high=high))
        return length

    def _show_size(self, width: float, height: float) -> None:
        for line, length in ((self.across, width), (self.down, height)):
            line.setText(number(round(length / CM_PER[self._unit], 3)))

    def _show_preset(self, style: FigureStyle) -> None:
        size = round(style.width, 2), round(style.height, 2)
        self.preset.choose(next((name for name, preset in _PRESETS.items() if preset[:2] == size), None))

    def _use_preset(self) -> None:
        if preset := _PRESETS.get(self.preset.currentData()):
            self._show_size(*preset[:2])
            self.font_size.setText(number(preset[2]))
            self.edited.emit()

    def _convert(self) -> None:
        """The figure keeps its size. What cannot be read as one stays as it was typed."""
        try:
            size = self._length(self.across), self._length(self.down)
        except SettingsError:
            size = None
        self._unit = self.unit.currentData()
        if size is not None:
            self._show_size(*size)
        self.edited.emit()


def _scalable_fonts() -> list[str]:
    families = QFontDatabase.families(QFontDatabase.WritingSystem.Latin)
    return [name for name in families if QFontDatabase.isScalable(name) and not QFontDatabase.isPrivateFamily(name)]
