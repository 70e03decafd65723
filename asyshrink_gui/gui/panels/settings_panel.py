"""The side panel. It builds its fields from the parameters that a method declares."""

import weakref
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QHeaderView, QScrollArea, QTableView, QWidget

from asyshrink_gui.core.methods.bayesian import elicited
from asyshrink_gui.core.methods.method import Method
from asyshrink_gui.core.methods.options import DEFAULT_WAVELET
from asyshrink_gui.core.methods.registry import AUTOMATIC, METHODS
from asyshrink_gui.core.parameters import Value, defaults
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.series.sampling import sampling_of
from asyshrink_gui.core.settings import COMMON_PARAMETERS
from asyshrink_gui.gui.models.level_table import LevelTable
from asyshrink_gui.gui.panels.elicitation_editor import ElicitationEditor
from asyshrink_gui.gui.panels.fields import ChoiceField, Field, NumberField, SliderField, make_field
from asyshrink_gui.gui.panels.method_choice import MethodChoice
from asyshrink_gui.gui.panels.selection_note import SelectionNote
from asyshrink_gui.gui.panels.series_sections import SeriesSections
from asyshrink_gui.gui.state.estimated_values import estimated_values
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.widgets.controls import clear, column, container_for, hint, label, with_tooltip
from asyshrink_gui.gui.widgets.notices import InlineMessage
from asyshrink_gui.gui.widgets.section import Section
from asyshrink_gui.gui.widgets.theme import GAP, MARGIN
from asyshrink_gui.project.naming import Naming
from asyshrink_gui.project.x_units import ShownUnit, first_bins
from asyshrink_gui.text import number, tr

_BANDS = (0.5, 0.8, 0.9, 0.95, 0.99)


class SettingsPanel(QScrollArea):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._shown_method: Method | None = None
        self._first_bins: tuple[object, Layout] | None = None  # with what it was made from
        self.method = MethodChoice()
        self.method.activated.connect(lambda: session.adjust(tr("Method"), method=self.method.currentData()))
        self._summary = hint()
        self.band, self.wavelet = (ChoiceField(COMMON_PARAMETERS[name]) for name in ("band", "wavelet"))
        smoothing = SliderField(COMMON_PARAMETERS["smoothing"], tr("Lighter"), tr("Stronger"))
        self.fields: dict[str, Field] = {"smoothing": smoothing, "band": self.band, "wavelet": self.wavelet}
        for name in ("together", "keep_spikes", "span", "boundary", "primary_level", "translation_invariant"):
            self.fields[name] = make_field(COMMON_PARAMETERS[name])
        self.of_series = SeriesSections(session)
        self.fields |= self.of_series.fields
        for field in self.fields.values():
            field.edited.connect(partial(self._edit, field))
        self.own_fields: dict[str, Field] = {}
        self._own_box = column()
        self.elicitation, self.range = ElicitationEditor(session), self.of_series.range
        self.sections = self._make_sections()
        self.group_note = SelectionNote(session)
        top = (
            self.group_note,
            self.fields["together"],
            self.fields["keep_spikes"],
            label(tr("Method")),
            self.method,
            self._summary,
            smoothing,
            self.band,
            self.fields["span"],
        )
        content = column(*top, *self.sections.values(), None)
        self.setWidget(container_for(content))
        content.setContentsMargins(MARGIN, GAP // 2, MARGIN, GAP)
        content.setSpacing(GAP - 1)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * 47)
        session.project_changed.connect(self._show_settings)
        session.outcome_changed.connect(self._show_levels)
        session.outcome_changed.connect(self._show_estimates)
        session.view.changed.connect(self._show_levels)

    def _make_sections(self) -> dict[str, Section]:
        def fields(*names: str) -> list[QWidget]:
            return [self.fields[name] for name in names]

        self._level_title = label()
        self._level_model, refusal = LevelTable(self._session), InlineMessage()
        self._level_model.refused.connect(refusal.show_message)
        self.levels = with_tooltip(
            QTableView(),
            tr("Levels"),
            tr("With a prior, double-click a cell to set it for one level. Empty it to go back."),
        )
        self.levels.setModel(self._level_model)
        self.levels.setTabKeyNavigation(False)
        self.levels.verticalHeader().hide()
        self.levels.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.levels.horizontalHeader().setMinimumSectionSize(20)
        self.levels.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.levels.horizontalHeader().setStretchLastSection(True)
        self._level_box = container_for(column(self._level_title, self.levels, refusal))
        own = (
            *(self.elicitation, container_for(self._own_box)),
            *(*fields("wavelet", "boundary", "primary_level", "translation_invariant"), self._level_box),
        )
        method = Section(tr("Wavelet and prior"), tr("The chosen method's own settings."), *own)
        return {**self.of_series.sections, "method": method}

    def _edit(self, field: Field, value: Value | None, gesture: object | None) -> None:
        settings = self._session.settings
        changes = {field.parameter.name: value}
        if field in self.own_fields.values() and (family := METHODS[settings.method].family):
            if settings.elicitation == "guided":
                changes = elicited(family, settings) | changes
            if settings.elicitation != "fitted":
                changes["elicitation"] = "manual"
        if changes.get("peaks") and settings.baseline is None:
            changes["baseline"] = "peaks"  # which it implies, so the panel should say so
        if "derivative" in changes:
            changes |= self._rate_choices(int(value or 0))
        self._session.adjust(field.title, gesture, **changes)
        self._show_settings()

    def _rate_choices(self, order: int) -> dict[str, Value | None]:
        """Return what changes with the order of the derivative. On monthly dates it starts per month, not per day."""
        settings, layout = self._session.settings, self._layout()
        per = settings.derivative_per
        if not settings.derivative and layout is not None:
            per = per or sampling_of(layout, settings.rate).shown_unit or None
        return {
            "derivative_per": per if order else None,
            "derivative_percent": settings.derivative_percent and order == 1,
        }

    def _layout(self) -> Layout | None:
        outcome, series = self._session.outcome, self._session.project.series
        if outcome is not None:
            return outcome.result.curve.layout
        if series is None:
            return None
        settings = self._session.settings
        key = weakref.ref(series), settings.follow, settings.x_unit
        if self._first_bins is None or self._first_bins[0] != key:
            self._first_bins = key, first_bins(series, settings)
        return self._first_bins[1]

    def _show_settings(self) -> None:
        settings = self._session.settings
        method = METHODS[settings.method]
        if method is not self._shown_method:
            self._show_method(method)
        bands = sorted({*_BANDS, settings.band or _BANDS[0]})
        self.band.choice.offer([(None, tr("None")), *((band, f"{number(100 * band)}%") for band in bands)])
        # A project or a recipe may name a wavelet that is no longer on the list.
        wavelets: dict[str | None, str] = {None: tr("A blend")} if method is AUTOMATIC else {}
        wavelets.update(COMMON_PARAMETERS["wavelet"].listed)
        if settings.wavelet is not None:
            wavelets.setdefault(settings.wavelet, settings.wavelet)
        self.wavelet.choice.offer(wavelets.items())
        values = settings.options() | {"noise": settings.noise or method.default_noise}
        if method is not AUTOMATIC:
            values["wavelet"] = settings.wavelet or DEFAULT_WAVELET
        if method.family is None:
            values = defaults(method.parameters) | values
        elif settings.elicitation != "fitted":
            values |= elicited(method.family, settings)
        for name, field in (self.fields | self.own_fields).items():
            field.show_value(values.get(name))
        self.fields["together"].setVisible(bool(self._session.project.group) or settings.together)
        self.fields["keep_spikes"].setVisible(settings.together or settings.keep_spikes)
        own_size = method.filter and (method.parameters[0].name in settings.parameters or settings.span is not None)
        self.fields["smoothing"].setEnabled(not own_size)
        for section in self.of_series.sections.values():
            section.setEnabled(self._session.project.series is not None)
        self._show_estimates()

    def _show_estimates(self) -> None:
        """Show what was fitted or estimated, in the fields where it would be typed."""
        outcome, settings = self._session.outcome, self._session.settings
        found = (
            estimated_values(outcome.result) if outcome and outcome.result.settings.method == settings.method else {}
        )
        layout = self._layout()
        for name, field in (self.fields | self.own_fields).items():
            if isinstance(field, NumberField):
                if field.parameter.in_data_units and name != "sigma":
                    field.show_unit(ShownUnit(self._unit_of_y()))
                else:
                    field.show_unit(ShownUnit.of(field.parameter, settings, layout))
                field.show_estimate(found.get(name, []))
        self._level_title.setText(tr("Levels, with sizes in {unit}", unit=self._unit_of_y()))

    def _unit_of_y(self) -> str:
        if (series := self._session.project.named_series) is None:
            return "σ"
        unit = {"log": tr("logarithms"), "returns": "%"}.get(self._session.settings.scale) or Naming.of(series).unit
        return unit or tr("units of y")

    def _show_method(self, method: Method) -> None:
        self._shown_method = method
        self.method.choose(method.name)
        self._summary.setText(tr(method.summary))
        self.band.setEnabled(method.has_band)
        for name in ("primary_level", "translation_invariant"):
            self.fields[name].setVisible(method is not AUTOMATIC and not method.filter)
        self.wavelet.setVisible(not method.filter)
        self._level_box.setVisible(not method.filter)
        self.elicitation.setVisible(method.family is not None)
        self.sections["method"].header.setText(tr("Filter") if method.filter else tr("Wavelet and prior"))
        self.sections["method"].unfold(bool(method.parameters) or not self.sections["method"].body.isHidden())
        clear(self._own_box)
        self.own_fields = {parameter.name: make_field(parameter) for parameter in method.parameters}
        previous: QWidget = self.elicitation.lean.slider
        for field in self.own_fields.values():
            field.edited.connect(partial(self._edit, field))
            self._own_box.addWidget(field)
            # New widgets would come last in the tab order.
            for child in field.findChildren(QWidget):
                if child.focusPolicy() & Qt.FocusPolicy.TabFocus and child.window() is self.window():
                    QWidget.setTabOrder(previous, child)
                    previous = child

    def _show_levels(self) -> None:
        self._level_model.follow()
        rows = self._level_model.rowCount() * self.levels.verticalHeader().defaultSectionSize()
        self.levels.setFixedHeight(rows + self.levels.horizontalHeader().sizeHint().height() + 20)
