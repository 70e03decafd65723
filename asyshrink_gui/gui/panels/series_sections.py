"""The sections of the side panel whose settings apply under every method."""

import numpy as np
from PySide6.QtWidgets import QWidget

from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.series.positions import is_dated
from asyshrink_gui.core.series.sampling import Sampling, sampling_of
from asyshrink_gui.core.settings import COMMON_PARAMETERS, Settings
from asyshrink_gui.core.stages.calendar.patterns import possible_patterns
from asyshrink_gui.files import Series
from asyshrink_gui.gui.panels.case_choice import Case, CaseChoice
from asyshrink_gui.gui.panels.fields import ChoiceField, Field, SliderField, make_field
from asyshrink_gui.gui.panels.marked_ranges import MARKINGS, MarkEditor
from asyshrink_gui.gui.panels.range_editor import RangeEditor
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import check_box
from asyshrink_gui.gui.widgets.section import Section
from asyshrink_gui.project.error_columns import BESIDE, likely_errors, other_numbers
from asyshrink_gui.text import mark, tr
from asyshrink_gui.units import SECONDS, TIME_UNITS, unit_word

_SECTIONS = {
    "data": (mark("Data"), mark("What x is, the range to use, error bars, the scale and bounds.")),
    "take out": (mark("Take out"), mark("Stray points, hum, patterns, and what you know is noise.")),
    "measure": (mark("Measure"), mark("The baseline, peaks, and the rate of change.")),
}
# The list in which each of these options is chosen, together with others.
_IN_CASES = {"x_unit": "x", "nonnegative": "bounds", "glitches": "stray", "outliers": "stray", "hum": "hum"}
_MARKS_ON_A_BASELINE = ("baseline_ranges", "baseline_anchors", "integrals")
_MAX_EXAMINED = 100_000  # values


class SeriesSections:
    def __init__(self, session: Session) -> None:
        self._session = session
        self.fields: dict[str, Field] = {
            name: make_field(parameter)
            for name, parameter in COMMON_PARAMETERS.items()
            if parameter.section and parameter.check is None and name not in _IN_CASES
        }
        for name, first in (
            ("follow", tr("Automatic")),
            ("baseline", tr("None")),
            ("peak_shape", tr("Automatic")),
            ("errors", tr("None")),
        ):
            self._offer(name, [(None, first), *((value, tr(text)) for value, text in COMMON_PARAMETERS[name].choices)])
        self._offer("derivative", [(0, tr("None")), (1, tr("First derivative")), (2, tr("Second derivative"))])
        self.fields["derivative_per"] = self._per = ChoiceField(COMMON_PARAMETERS["derivative_per"])
        self.fields["baseline_stiffness"] = SliderField(
            COMMON_PARAMETERS["baseline_stiffness"], tr("Bends more"), tr("Bends less")
        )
        self.cases = self._make_cases()
        self.range, self.marks = RangeEditor(session), {option: MarkEditor(session, option) for option in MARKINGS}
        self.corrected = check_box(tr("Draw the curve without it"), tr("The export holds both, whichever is drawn."))
        self.corrected.clicked.connect(lambda checked: session.view.update(corrected=checked))
        self.sections = self._make_sections()
        for signal in (session.project_changed, session.outcome_changed, session.view.changed):
            signal.connect(self._follow)

    def _make_cases(self) -> dict[str, CaseChoice]:
        def choice(title: str, tip: str, other: str = "", *names: str) -> CaseChoice:
            return CaseChoice(self._session, title, tip, other, self._named(*names))

        unit, hum = COMMON_PARAMETERS["x_unit"], COMMON_PARAMETERS["hum"]
        return {
            "x": choice(unit.label, unit.tooltip, tr("Samples at a rate…"), "rate"),
            "bounds": choice(
                mark("Bounds"),
                mark("The curve and its band stay within these, as counts stay above 0 and a percentage under 100."),
                tr("Other…"),
                *("lower_bound", "upper_bound"),
            ),
            "stray": choice(
                mark("Stray points"),
                mark(
                    "Glitches are cosmic rays, dropouts and saturated runs. Keep lone spikes if narrow peaks are real."
                ),
            ),
            "hum": choice(hum.label, hum.tooltip, tr("Another tone…"), "hum_frequency"),
        }

    def _make_sections(self) -> dict[str, Section]:
        """An option has its field, unless a list or an editor of ranges stands for it."""
        editors: dict[str, QWidget] = {name: self.cases[case] for name, case in _IN_CASES.items()}
        editors |= {"x_range": self.range, **self.marks}
        editors |= {name: field for name, field in self.fields.items() if field.parentWidget() is None}
        contents: dict[str, list[QWidget]] = {section: [] for section in _SECTIONS}
        for name, parameter in COMMON_PARAMETERS.items():
            if name in editors and editors[name] not in contents[parameter.section]:
                contents[parameter.section] += [editors[name], *[self.corrected] * (name == "baseline_period")]
        return {section: Section(tr(title), tr(tip), *contents[section]) for section, (title, tip) in _SECTIONS.items()}

    def _offer(self, name: str, choices: list[tuple[object, str]]) -> None:
        self.fields[name] = field = ChoiceField(COMMON_PARAMETERS[name])
        field.choice.offer(choices)

    def _named(self, *names: str) -> list[Field]:
        return [self.fields[name] for name in names]

    def _follow(self) -> None:
        """Show only what this series can use, and what is set already."""
        settings, outcome, series = self._session.settings, self._session.outcome, self._session.project.series
        for field in self.fields.values():
            if field.parameter.needs is not None:
                is_set = field.parameter.name in settings.changed_options()
                field.setVisible(is_set or bool(field.parameter.needs.is_met(settings, METHODS[settings.method])))
        for widget in (self.corrected, *(self.marks[name] for name in _MARKS_ON_A_BASELINE)):
            widget.setVisible(settings.baseline_kind is not None)
        self.fields["baseline_period"].setVisible(settings.baseline_period is not None)
        self.corrected.setChecked(self._session.view.corrected)
        layout = outcome.result.curve.layout if outcome else None
        self.fields["pattern"].setVisible(settings.pattern != "keep" or bool(layout and any(possible_patterns(layout))))
        curve = outcome.result.curve if outcome else None
        has_gaps = curve is not None and (curve.layout.uneven or bool(np.isnan(curve.used_data()).any()))
        for name in ("gap_margin", "longest_gap"):
            self.fields[name].setVisible(has_gaps or name in settings.changed_options())
        if layout is not None and not self._per.isHidden():
            self._offer_rate_units(sampling_of(layout, settings.rate), settings.derivative_per)
        for name, cases in _cases(settings, series).items():
            self.cases[name].offer(cases)
        if series is not None:
            self._show_file_choices(series, settings)

    def _offer_rate_units(self, sampling: Sampling, chosen: str | None) -> None:
        """Offer the units of time from the series' step upwards. Its own unit is the one that needs no setting."""
        shortest = min(sampling.step, sampling.shown_length) / 2
        units: dict[str | None, str] = {}
        for unit in SECONDS:
            length = sampling.length_of(unit) or 0
            value = None if length == 1 and unit != chosen else unit
            if length > shortest or value == chosen:
                units[value] = unit_word(unit)
        self._per.choice.offer(units.items())
        self._per.show_value(chosen)
        self._per.setVisible(bool(units))

    def _show_file_choices(self, series: Series, settings: Settings) -> None:
        columns: dict[object, str] = {None: tr("None")} | {each.name: each.name for each in other_numbers(series)}
        if settings.errors == BESIDE and (likely := likely_errors(series)) is not None:
            columns = {BESIDE if name == likely.name else name: text for name, text in columns.items()}
        errors = self.fields["errors"]
        assert isinstance(errors, ChoiceField)
        errors.choice.offer((columns | {settings.errors: columns.get(settings.errors, str(settings.errors))}).items())
        errors.show_value(settings.errors)
        errors.setVisible(len(columns) > 1 or settings.errors is not None)
        self.cases["x"].setVisible(not is_dated(series.x) or settings.rate is not None)
        x, y = series.x[:: len(series.x) // _MAX_EXAMINED + 1], series.y[:_MAX_EXAMINED]
        in_order = (x[1:] > x[:-1]).all() or (x[1:] < x[:-1]).all()
        self.fields["follow"].setVisible(not in_order or settings.follow is not None)
        # Only zeros and gaps can be days without a report, or non-detects.
        has_zeros = not np.all(y > 0) and not np.any(y < 0)
        self.fields["catch_up"].setVisible((has_zeros and is_dated(series.x)) or settings.catch_up)
        self.fields["detection_limit"].setVisible(has_zeros or settings.detection_limit is not None)


def _cases(settings: Settings, series: Series | None) -> dict[str, list[Case]]:
    own_unit = series.x_unit if series else None
    units = dict.fromkeys(
        unit for unit in (*TIME_UNITS, settings.x_unit) if unit and (unit != own_unit or unit == settings.x_unit)
    )
    unbounded = {"lower_bound": None, "upper_bound": None}
    stray: list[Case] = [
        (tr("Keep"), {"glitches": False, "outliers": False}),
        (tr("Leave out glitches"), {"glitches": True, "outliers": False}),
        (tr("Also every lone spike"), {"glitches": True, "outliers": True}),
    ]
    if settings.outliers and not settings.glitches:
        stray.append((tr("Only lone spikes"), {"glitches": False, "outliers": True}))
    return {
        "x": [
            (own_unit or tr("Not given"), {"x_unit": None, "rate": None}),
            *((unit_word(unit), {"x_unit": unit, "rate": None}) for unit in units),
        ],
        "bounds": [
            (tr("Automatic"), {"nonnegative": None, **unbounded}),
            (tr("None"), {"nonnegative": False, **unbounded}),
            (tr("Never below zero"), {"nonnegative": True, **unbounded}),
            (tr("From 0 to 100"), {"nonnegative": None, "lower_bound": 0, "upper_bound": 100}),
        ],
        "stray": stray,
        "hum": [
            (label, {"hum": value, "hum_frequency": None})
            for value, label in ((None, tr("Automatic")), ("remove", tr("Remove")), ("keep", tr("Keep")))
        ],
    }
