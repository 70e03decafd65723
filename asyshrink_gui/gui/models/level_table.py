"""Each level's α, shape and size, and how much of it was kept. A prior's cells can be edited."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtGui import QFont

from asyshrink_gui.core.estimate import Level
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.parameters import Parameter
from asyshrink_gui.core.priors.rules import ALPHA
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.gui.models.series_tree import ROOT, Index
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import tooltip
from asyshrink_gui.gui.widgets.parsing import parse_number
from asyshrink_gui.text import mark, number, parameter_symbol, tr

_LEVEL = Parameter("j", mark("Level"), mark("Higher levels hold finer detail."))
_KEPT = Parameter("kept", mark("Kept"), mark("The share of the level's energy that is left after shrinking."))
_THRESHOLD = Parameter("λ", mark("Threshold"), mark("Smaller coefficients become zero."), in_data_units=True)


class LevelTable(QAbstractTableModel):
    refused = Signal(str)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._levels: list[Level] = []
        self._kept: dict[Level, float] = {}
        self._columns: list[Parameter] = []
        self._editable: tuple[Parameter, ...] = ()

    def follow(self) -> None:
        outcome, levels, columns = self._session.outcome, [], []
        if outcome is not None and outcome.wavelets:
            chosen = self._session.view.wavelet
            levels = outcome.levels_of(chosen if chosen in outcome.wavelets else outcome.wavelets[0])
            self._editable = METHODS[outcome.result.settings.method].level_parameters
            own = [each for each in self._editable if not each.switch]
            columns = own or [ALPHA] * (levels[0].alpha is not None) + [_THRESHOLD] * (levels[0].threshold is not None)
            columns = [_LEVEL, *columns, _KEPT]
        reshaped = (len(levels), columns) != (len(self._levels), self._columns)
        if reshaped:
            self.beginResetModel()
        self._levels, self._columns, self._kept = levels, columns, outcome.kept if outcome else {}
        if reshaped:
            self.endResetModel()
        elif levels:
            self.dataChanged.emit(self.index(0, 0), self.index(len(levels) - 1, len(columns) - 1))

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._levels)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal or section >= len(self._columns):
            return None
        column = self._columns[section]
        if role == Qt.ItemDataRole.DisplayRole:
            return tr(column.label) if column is _KEPT else parameter_symbol(column.name)
        return tooltip(f"{tr(column.label)}: {tr(column.tooltip)}") if role == Qt.ItemDataRole.ToolTipRole else None

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        level, column = self._levels[index.row()], self._columns[index.column()]
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole):
            return self._text(level, column)
        if role == Qt.ItemDataRole.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignCenter
        if role == Qt.ItemDataRole.FontRole and column.name in self._session.settings.levels.get(level.index, {}):
            font = QFont()
            font.setBold(True)
            return font
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        editable = index.isValid() and self._columns[index.column()] in self._editable
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable if editable else super().flags(index)

    def setData(self, index: Index, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        level, column, settings = (self._levels[index.row()], self._columns[index.column()], self._session.settings)
        if value == self._text(level, column):
            return False
        try:
            own = {**settings.levels.get(level.index, {}), column.name: parse_number(value) if value.strip() else None}
            elicitation = "manual" if settings.elicitation == "preset" else settings.elicitation
            self._session.adjust(
                tr(column.label), levels={**settings.levels, level.index: own}, elicitation=elicitation
            )
        except SettingsError as error:
            self.refused.emit(str(error))
            return False
        self.refused.emit("")
        return True

    def _text(self, level: Level, column: Parameter) -> str:
        if column is _LEVEL:
            return str(level.index)
        if column is _KEPT:
            return f"{100 * self._kept[level]:.0f}%"
        value = {**level.parameters, ALPHA.name: level.alpha, _THRESHOLD.name: level.threshold}[column.name]
        return "" if value is None else number(float(value) * (level.sigma if column.in_data_units else 1), 3)
