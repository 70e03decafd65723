"""An editor for any declared parameter."""

import statistics
from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QBoxLayout, QCheckBox, QSizePolicy, QSlider, QVBoxLayout, QWidget

from asyshrink_gui.core.parameters import Parameter, Value
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.gui.widgets.controls import Choice, hint, label, row, tooltip, with_tooltip
from asyshrink_gui.gui.widgets.notices import InlineMessage
from asyshrink_gui.gui.widgets.parsing import parse_number
from asyshrink_gui.gui.widgets.setting_edit import SettingEdit
from asyshrink_gui.gui.widgets.theme import GAP
from asyshrink_gui.project.x_units import ShownUnit
from asyshrink_gui.text import number, tr
from asyshrink_gui.units import number_and_unit, shown_period, stored_period

_SLIDER_STEPS = 200
_SNAP_STEPS = 6


class Field(QWidget):
    edited = Signal(object, object)  # the value, or None for the default; and the gesture, during a drag

    def __init__(self, parameter: Parameter) -> None:
        super().__init__()
        self.parameter, self.title, self.tip = parameter, tr(parameter.label), tr(parameter.tooltip)
        self.box = QVBoxLayout(self)
        self.box.setContentsMargins(0, 0, 0, 0)
        self.box.setSpacing(2)

    def show_value(self, value: Value | None) -> None:
        raise NotImplementedError

    def add_labelled(self, editor: QWidget) -> QBoxLayout:
        self.name = label(self.title)
        line = row(self.name, editor)
        line.setSpacing(GAP)
        line.setStretch(0, 4)
        line.setStretch(1, 3)
        editor.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.box.addLayout(line)
        return line


class SwitchField(Field):
    def __init__(self, parameter: Parameter) -> None:
        super().__init__(parameter)
        self.switch = with_tooltip(QCheckBox(self.title), self.title, self.tip)
        self.switch.clicked.connect(lambda checked: self.edited.emit(checked, None))
        self.box.addWidget(self.switch)

    def show_value(self, value: Value | None) -> None:
        self.switch.setChecked(bool(value))


class ChoiceField(Field):
    def __init__(self, parameter: Parameter, stacked: bool = False) -> None:
        super().__init__(parameter)
        self.choice = Choice(self.title, self.tip, [(value, tr(text)) for value, text in parameter.choices])
        self.choice.activated.connect(lambda: self.edited.emit(self.choice.currentData(), None))
        self._stacked, self._line = stacked, self.add_labelled(self.choice)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """The list goes under its name where it would be cut short beside it."""
        stacked = self._stacked or self.choice.full_width() > (self.width() - GAP) * 3 / 7
        self._line.setDirection(QBoxLayout.Direction.TopToBottom if stacked else QBoxLayout.Direction.LeftToRight)
        self._line.setSpacing(3 if stacked else GAP)

    def show_value(self, value: Value | None) -> None:
        self.choice.choose(value)


class Slider(QSlider):
    moved = Signal(object, object)

    def __init__(self, low: float, high: float, snaps: bool = False) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._low, self._high = low, high
        self._geometric = low > 0  # equal steps are then equal ratios
        self._gesture: object | None = None
        self.setRange(0, _SLIDER_STEPS)
        self.setSingleStep(_SLIDER_STEPS // 40)
        self.setPageStep(_SLIDER_STEPS // 8)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.sliderPressed.connect(self._begin_drag)
        self.valueChanged.connect(self._emit_value)
        if snaps:
            self.actionTriggered.connect(self._snap)

    def show_value(self, value: float) -> None:
        if not self.isSliderDown():
            value = min(max(value, self._low), self._high)
            self.blockSignals(True)
            self.setValue(min(range(_SLIDER_STEPS + 1), key=lambda step: abs(self._exact(step) - value)))
            self.blockSignals(False)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def _exact(self, step: int) -> float:
        low, high, share = self._low, self._high, step / _SLIDER_STEPS
        return float(low * (high / low) ** share) if self._geometric else low + (high - low) * share

    def _snap(self, action: int) -> None:
        """A drag sticks near the middle, and a step that would pass it stops there."""
        middle = _SLIDER_STEPS // 2
        old, new, kind = self.value() - middle, self.sliderPosition() - middle, QSlider.SliderAction(action)
        if kind == kind.SliderMove:
            snaps = abs(new) <= _SNAP_STEPS
        else:
            snaps = old * new < 0 and kind not in (kind.SliderToMinimum, kind.SliderToMaximum)
        if snaps:
            self.setSliderPosition(middle)

    def _begin_drag(self) -> None:
        self._gesture = object()

    def _emit_value(self, step: int) -> None:
        self.moved.emit(round(float(f"{self._exact(step):.3g}"), 6), self._gesture if self.isSliderDown() else None)


class SliderField(Field):
    """A slider between two words, which shows its value and snaps to its middle."""

    def __init__(self, parameter: Parameter, low_word: str, high_word: str) -> None:
        super().__init__(parameter)
        self.slider = with_tooltip(Slider(parameter.low, parameter.high, snaps=True), self.title, self.tip)
        self.slider.moved.connect(self.edited)
        self.value = label(wrap=False)
        self.value.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom)
        heading = row(label(self.title), self.value)
        heading.setStretch(0, 1)
        self.box.addLayout(heading)
        self.box.addWidget(self.slider)
        self.box.addLayout(row(hint(low_word, wrap=False), None, hint(high_word, wrap=False)))

    def show_value(self, value: Value | None) -> None:
        self.slider.show_value(float(value or 0))
        self.value.setText(("+" if float(value or 0) > 0 else "") + number(float(value or 0), 2).replace("-", "−"))


class NumberField(Field):
    def __init__(self, parameter: Parameter) -> None:
        super().__init__(parameter)
        self.line = with_tooltip(SettingEdit(), self.title, self.tip)
        self._empty, self._unit = tr(parameter.placeholder), ShownUnit()
        self._value: Value | None = None
        self.line.setPlaceholderText(self._empty)
        self.line.editingFinished.connect(self._read)
        self.add_labelled(self.line)
        self.slider = None
        if parameter.slider is not None:
            self.slider = with_tooltip(Slider(*parameter.slider), self.title, self.tip)
            self.slider.moved.connect(self.edited)
            self.box.addWidget(self.slider)
        self.message = InlineMessage()
        self.box.addWidget(self.message)

    def show_value(self, value: Value | None) -> None:
        self._value = value
        self.line.setText(self._text_of(value))
        self.message.show_message("")
        if self.slider is not None and value is not None:
            self.slider.show_value(float(value))

    def show_estimate(self, values: Sequence[float]) -> None:
        """While nothing is typed, show in grey what was taken from the data: one value, or the span over the levels."""
        ends = dict.fromkeys(number(end(values) * self._unit.factor, 3) for end in (min, max) if values)
        self.line.setPlaceholderText(" … ".join(ends) or self._empty)
        found = tr("In grey: what was found in the data, over all levels. Type a number to set it.")
        self.line.setToolTip(tooltip(f"{self.tip} {found}" if values else self.tip))
        if values and self.slider is not None and not self.line.text():
            self.slider.show_value(statistics.median(values))

    def show_unit(self, unit: ShownUnit) -> None:
        self.name.setText(f"{self.title} ({unit.name})" if unit.name else self.title)
        before, self._unit = self._unit, unit
        if unit != before and not self.line.isModified():
            self.line.setText(self._text_of(self._value))

    def _text_of(self, value: Value | None) -> str:
        if isinstance(value, str):
            amount, unit = number_and_unit(value)
            return number(float(amount), 10) if unit == self._unit.implied else shown_period(value)
        return "" if value is None else number(value * self._unit.factor, 10 if self._unit.factor == 1 else 6)

    def _value_of(self, text: str) -> Value:
        amount, unit = number_and_unit(text) if self.parameter.takes_unit else (text, "")
        if unit := unit or self._unit.implied:
            return self.parameter.checked(stored_period(parse_number(amount), unit))
        typed, factor = self.parameter.checked(parse_number(amount)), self._unit.factor
        return typed if factor == 1 else float(f"{float(typed) / factor:.12g}")

    def _read(self) -> None:
        if not self.line.isModified():
            return
        text = self.line.text().strip()
        try:
            value = self._value_of(text) if text else None
        except SettingsError as error:
            self.message.show_message(str(error))
            return
        self.line.setModified(False)
        self.message.show_message("")
        self.edited.emit(value, None)


def make_field(parameter: Parameter) -> Field:
    if parameter.switch:
        return SwitchField(parameter)
    return ChoiceField(parameter) if parameter.choices else NumberField(parameter)
