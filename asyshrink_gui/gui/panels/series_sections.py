"""The sections of the side panel whose settings apply under every method."""

from functools import partial

import numpy as np
from PySide6.QtWidgets import QWidget

from asyshrink_gui.core.series.positions import is_dated
from asyshrink_gui.core.settings import COMMON_PARAMETERS, Settings
from asyshrink_gui.core.stages.calendar.patterns import possible_patterns
from asyshrink_gui.files import Series
from asyshrink_gui.gui.panels.fields import ChoiceField, Field, SliderField, make_field
from asyshrink_gui.gui.panels.marked_ranges import LeftOutEditor, NoiseRangeEditor
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import button, check_box
from asyshrink_gui.gui.widgets.section import Section
from asyshrink_gui.project.error_columns import BESIDE, likely_errors, other_numbers
from asyshrink_gui.text import tr
from asyshrink_gui.units import TIME_UNITS

_PLAIN = (
    *("noise", "sigma", "faster_than", "rate", "hum_frequency", "pattern", "glitches", "outliers", "scale"),
    *("lower_bound", "upper_bound", "catch_up", "detection_limit", "grid_step"),
    *("baseline_period", "peaks", "min_peak_height"),
)
_MAX_EXAMINED = 100_000  # values


class SeriesSections:
    def __init__(self, session: Session) -> None:
        self._session = session
        self.fields: dict[str, Field] = {name: make_field(COMMON_PARAMETERS[name]) for name in _PLAIN}
        automatic = (None, tr("Automatic"))
        for name, first in (("hum", [automatic]), ("follow", [automatic]), ("baseline", [(None, tr("None"))])):
            self._offer(name, [*first, *((value, tr(text)) for value, text in COMMON_PARAMETERS[name].choices)])
        self._offer("nonnegative", [automatic, (True, tr("Yes")), (False, tr("No"))])
        self._offer("derivative", [(0, tr("None")), (1, tr("First derivative")), (2, tr("Second derivative"))])
        self.fields["baseline_stiffness"] = SliderField(
            COMMON_PARAMETERS["baseline_stiffness"], tr("Supple"), tr("Stiff")
        )
        for name in ("baseline", "derivative"):  # the section's title serves as their label
            self.fields[name].name.hide()
        for name in ("errors", "x_unit"):
            self._offer(name, [])
        self.quiet, self.left_out = NoiseRangeEditor(session), LeftOutEditor(session)
        self.corrected = check_box(tr("Draw the curve without it"), tr("The export holds both, whichever is drawn."))
        self.corrected.clicked.connect(lambda checked: session.view.update(corrected=checked))
        self.other_x = button(
            tr("Use another column as x…"),
            tr("Draw one column against another, such as current against potential."),
            partial(session.view.command_wanted.emit, "import"),
        )
        self.sections = {
            "noise": Section(
                tr("Noise"),
                tr("Say what you know about the noise."),
                self.fields["faster_than"],
                self.quiet,
                *self._named("hum", "hum_frequency", "pattern", "noise", "sigma"),
            ),
            "leave out": Section(
                tr("Leave out"),
                tr("Smooth without faulty readings."),
                *self._named("glitches", "outliers"),
                self.left_out,
            ),
            "baseline": Section(
                tr("Baseline and peaks"),
                tr("Find the drift or the background under the signal."),
                *self._named("baseline", "baseline_stiffness", "baseline_period"),
                self.corrected,
                *self._named("peaks", "min_peak_height"),
            ),
            "derivative": Section(tr("Rate of change"), tr("Draw and export a derivative."), self.fields["derivative"]),
            "values": Section(
                tr("Kind of data"),
                tr("Error bars, the unit of x, logarithms, bounds, counts and loops."),
                *self._named("errors", "x_unit", "rate", "scale", "nonnegative", "lower_bound", "upper_bound"),
                *self._named("catch_up", "detection_limit", "follow", "grid_step"),
                self.other_x,
            ),
        }
        for signal in (session.project_changed, session.outcome_changed, session.view.changed):
            signal.connect(self._follow)

    def _offer(self, name: str, choices: list[tuple[object, str]]) -> None:
        self.fields[name] = field = ChoiceField(COMMON_PARAMETERS[name])
        field.choice.offer(choices)

    def _named(self, *names: str) -> list[QWidget]:
        return [self.fields[name] for name in names]

    def _follow(self) -> None:
        """Show only what this series can use, and what is set already."""
        settings, outcome = self._session.settings, self._session.outcome
        for widget in (self.fields["baseline_stiffness"], self.corrected):
            widget.setVisible(settings.baseline is not None or settings.peaks)
        self.fields["baseline_period"].setVisible(settings.baseline_period is not None)
        self.fields["min_peak_height"].setVisible(settings.peaks)
        source = self._session.project.source
        self.other_x.setVisible(source is not None and bool(source.document.path or source.pasted))
        self.corrected.setChecked(self._session.view.corrected)
        layout = outcome.result.curve.layout if outcome else None
        self.fields["pattern"].setVisible(settings.pattern != "keep" or bool(layout and any(possible_patterns(layout))))
        self.fields["rate"].setVisible(settings.rate is not None or not (layout and layout.dated))
        if (series := self._session.project.series) is not None:
            self._show_file_choices(series, settings)

    def _show_file_choices(self, series: Series, settings: Settings) -> None:
        columns: dict[object, str] = {None: tr("None")} | {each.name: each.name for each in other_numbers(series)}
        if settings.errors == BESIDE and (likely := likely_errors(series)) is not None:
            columns = {BESIDE if name == likely.name else name: text for name, text in columns.items()}
        units: dict[object, str] = {None: series.x_unit or tr("Not given")}
        units |= {unit: unit for unit in TIME_UNITS if unit != series.x_unit}
        for name, choices, value in (("errors", columns, settings.errors), ("x_unit", units, settings.x_unit)):
            field = self.fields[name]
            assert isinstance(field, ChoiceField)
            field.choice.offer((choices if value in choices else choices | {value: str(value)}).items())
            field.show_value(value)
        self.fields["errors"].setVisible(len(columns) > 1 or settings.errors is not None)
        self.fields["x_unit"].setVisible(not is_dated(series.x))
        # Only zeros and gaps can be days without a report, or non-detects.
        sample = series.y[:_MAX_EXAMINED]
        has_zeros = not np.all(sample > 0) and not np.any(sample < 0)
        self.fields["catch_up"].setVisible(has_zeros or settings.catch_up)
        self.fields["detection_limit"].setVisible(has_zeros or settings.detection_limit is not None)
