"""What the user is looking at, which a project saves beside its data."""

import contextlib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QObject, Signal

from asyshrink_gui.core.parameters import Value
from asyshrink_gui.core.priors.registry import FAMILIES
from asyshrink_gui.core.priors.rules import ShrinkageRule, shrinkage_rule
from asyshrink_gui.gui.state.plot_style import PlotStyles
from asyshrink_gui.project.stored.head import MALFORMED_ERRORS
from asyshrink_gui.text import number, parameter_symbol, tr


@dataclass(frozen=True)
class Pin:
    """A prior's rule at σ = 1, kept for comparison."""

    method: str
    alpha: float
    parameters: Mapping[str, Value]

    def rule(self) -> ShrinkageRule:
        return shrinkage_rule(self.method, self.alpha, 1.0, **self.parameters)

    @property
    def label(self) -> str:
        values = {**self.parameters, "alpha": self.alpha}
        sizes = {each.name: "σ" for each in FAMILIES[self.method].parameters if each.in_data_units}
        listed = [
            parameter_symbol(name) + ("" if value is True else f" = {number(float(value), 3)}{sizes.get(name, '')}")
            for name, value in values.items()
            if value is not False
        ]
        return f"{tr(FAMILIES[self.method].label)} ({'; '.join(listed)})"


# The four priors of the paper's table of Bayes risks.
PAPER_PINS = (
    Pin("beta", 0.9, {"a": 7, "b": 2, "m": 3}),
    Pin("kumaraswamy", 0.9, {"a": 7, "b": 1, "m": 3}),
    Pin("triangular", 0.9, {"mode": 1 / 3, "m": 3}),
    Pin("skew-normal", 0.9, {"gamma": 3, "tau": 8}),
)


class ViewState(QObject):
    changed = Signal()  # of anything but the zoom
    command_wanted = Signal(str)  # by the name of its menu entry
    marking_wanted = Signal(str)  # the next drag over the plot is for this purpose

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.tab = 0  # the number under which a tab is stored, which is not its place
        self.corrected = False  # whether the plot is drawn without its baseline
        self.by_period = False  # of the spectrum
        self.plot_styles = PlotStyles()
        self.arrangement = "overlaid"  # of several series
        self.stack_part, self.stack_track = "", 0  # what the Stack tab shows; 0 for all the peaks
        self.wordings: dict[str, dict[str, str]] = {}  # the title and axis labels given to each figure
        self.wavelet = ""  # empty: the one that weighs most
        self.level = -1  # below zero: the one with the most to show
        self.first_levels: dict[object, int] = {}  # which level that is, for each series and method seen so far
        self.pins: tuple[Pin, ...] = ()

    def update(self, **values: Any) -> None:
        for name, value in values.items():
            setattr(self, name, value)
        self.changed.emit()

    def saved(self) -> dict[str, Any]:
        pins = [{"method": pin.method, "alpha": pin.alpha, "parameters": dict(pin.parameters)} for pin in self.pins]
        named = {
            name: getattr(self, name) for name in ("tab", "wavelet", "level", "arrangement", "corrected", "by_period")
        }
        named |= {"stack_part": self.stack_part, "stack_track": self.stack_track}
        return {**named, **self.plot_styles.saved(), "pins": pins, "wordings": dict(self.wordings)}

    def restore(self, saved: Mapping[str, Any]) -> None:
        self.tab, self.plot_styles, self.wavelet, self.level, self.pins, self.wordings = 0, PlotStyles(), "", -1, (), {}
        # A view that cannot be restored is no reason to refuse the data.
        with contextlib.suppress(*MALFORMED_ERRORS):
            self.tab, self.wavelet, self.level = int(saved["tab"]), str(saved["wavelet"]), int(saved["level"])
            self.plot_styles.restore(saved)
            self.arrangement = str(saved.get("arrangement", self.arrangement))
            self.corrected, self.by_period = bool(saved.get("corrected")), bool(saved.get("by_period"))
            self.stack_part, self.stack_track = str(saved.get("stack_part", "")), int(saved.get("stack_track", 0))
            for figure, texts in saved.get("wordings", {}).items():
                self.wordings[figure] = {part: str(text) for part, text in texts.items()}
            self.pins = tuple(pin for pin in (Pin(**each) for each in saved["pins"]) if pin.rule())
        self.changed.emit()
