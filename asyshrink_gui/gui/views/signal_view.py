"""The Signal tab."""

from functools import partial

from PySide6.QtCore import Qt, Signal

from asyshrink_gui.gui.commands.correct_peaks import add_peak, edit_peak, set_anchor
from asyshrink_gui.gui.commands.mark_range import PROMPTS, apply_marked_range
from asyshrink_gui.gui.panels.leave_out_button import LeaveOutButton
from asyshrink_gui.gui.panels.peak_panel import PeakPanel
from asyshrink_gui.gui.panels.suggestion_strip import SuggestionStrip
from asyshrink_gui.gui.panels.verdict_panel import VerdictPanel
from asyshrink_gui.gui.plots.base.plot_items import to_axis_units
from asyshrink_gui.gui.plots.signal_figure import SignalContent, SignalFigure
from asyshrink_gui.gui.state.peak_columns import columns_of_series
from asyshrink_gui.gui.state.plot_style import used_span
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.gui.views.view import SeriesView
from asyshrink_gui.gui.widgets.controls import ElidedLabel, row
from asyshrink_gui.project.x_units import table_rows
from asyshrink_gui.text import tr

_CLICK_REACH = 14  # in pixels; a click that adds a peak goes to a top this close


class SignalView(SeriesView):
    figure: SignalFigure
    residuals_wanted = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__(session, SignalFigure())
        self.read_out, self.verdict = ElidedLabel(), VerdictPanel(session)
        self.zoom = self.zoom_button()
        self.suggestions = SuggestionStrip(session)
        self.leave_out = LeaveOutButton(session)
        self._selected: float | None = None  # the x of the point that was clicked
        tools = row(self.read_out, self.leave_out, self.zoom)
        tools.setStretch(0, 1)
        self.peaks = PeakPanel(session, can_add=True)
        self.peaks.zoom_wanted.connect(self.zoom_to)
        self.peaks.chosen_changed.connect(self._draw)
        self.arrange(tools, self.peaks.under(self.figure), self.verdict, self.suggestions)
        self.leave_out.hide()
        self._purpose = ""  # of the drag that is awaited
        self._read_out("")
        self.figure.pointed.connect(self._read_out)
        self.figure.navigator.selection_mode_changed.connect(lambda: self._read_out(""))
        # Queued, since the change redraws the very item that is being dragged.
        self.figure.range_dragged.connect(self._use_between, Qt.ConnectionType.QueuedConnection)
        self.figure.limits_dragged.connect(self._set_limits, Qt.ConnectionType.QueuedConnection)
        self.figure.anchor_dragged.connect(self._move_anchor, Qt.ConnectionType.QueuedConnection)
        self.figure.point_selected.connect(self._select, Qt.ConnectionType.QueuedConnection)
        self.verdict.residuals_wanted.connect(self.residuals_wanted)
        session.view.marking_wanted.connect(self._await_marking)
        session.view.changed.connect(self._follow_corrected)

    def release(self) -> None:
        self.suggestions.follow(None)
        super().release()

    def refresh(self) -> None:
        session = self.session
        series = session.project.named_series
        self.verdict.follow()
        self.suggestions.follow(session.outcome)
        selection, result = session.project.selection, None if session.outcome is None else session.outcome.result
        if series is not None and selection is not None and result is not None and result.settings.has_table:
            self.peaks.show_peaks([(selection, peak) for peak in table_rows(result)], columns_of_series(series, result))
        else:
            self.peaks.show_peaks(None)
        self._draw()

    def _draw(self) -> None:
        session, chosen = self.session, self.peaks.chosen
        if (series := session.project.named_series) is None or session.data is None:
            self.display(None)
            return
        used, limits = used_span(series, session.settings), chosen and chosen[1].limits
        if self.figure.content is None or self.figure.content.data is not session.data:
            self._selected = None
        corrected = session.view.corrected
        self.display(SignalContent(series, session.data, session.outcome, used, corrected, limits, self._selected))
        self.leave_out.offer_for(self._selected)
        self.leave_out.setVisible(self._selected is not None)
        self._read_out("")

    def _select(self, x: float | None) -> None:
        if x != self._selected:
            self._selected = x
            self._draw()

    def _follow_corrected(self) -> None:
        if self.figure.content is not None and self.figure.content.corrected != self.session.view.corrected:
            self.renew()

    def _read_out(self, text: str) -> None:
        marking = self.figure.navigator.is_selecting_range
        hint = tr("Scroll to zoom, drag to move, click a point to select it.")
        if self._selected is not None:
            hint = tr("Selected: {point}", point=self.figure.read_out(self._selected))
        self.read_out.setText(tr(PROMPTS[self._purpose]) if marking else text or hint)
        if (font := self.read_out.font()).bold() != marking:
            font.setBold(marking)
            self.read_out.setFont(font)

    def _await_marking(self, purpose: str) -> None:
        if self.session.project.group:
            return
        self._purpose, navigator = purpose, self.figure.navigator
        if purpose == "anchor":
            navigator.select_point(partial(set_anchor, self.session, None))
        else:
            navigator.select_range(
                self._add_peak if purpose == "peak" else partial(apply_marked_range, self.session, purpose)
            )

    def _add_peak(self, left: float, right: float) -> None:
        place = (left + right) / 2
        centre = float(to_axis_units(place, self.figure.logarithmic[0]))
        nearby = self.figure.from_axis_units(
            0, (centre, centre + _CLICK_REACH * self.figure.main.vb.viewPixelSize()[0])
        )
        add_peak(self.session, place, max((right - left) / 2, nearby[1] - nearby[0]))

    def _set_limits(self, start: float, end: float) -> None:
        if (chosen := self.peaks.chosen) is not None and start < end:
            edit_peak(self.session, *chosen, {"start": start, "end": end})

    def _move_anchor(self, index: int, x: float, y: float) -> None:
        set_anchor(self.session, index, x, y)

    def _use_between(self, left: float, right: float) -> None:
        if (data := self.session.data) is not None:
            apply_marked_range(self.session, "range", *data.x[[data.nearest(left), data.nearest(right)]])
            self.refresh()
