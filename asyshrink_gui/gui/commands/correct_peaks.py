"""Corrections by hand of the peaks and of the baseline's anchors. Each is one step of undo, for one series."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from asyshrink_gui.core.measures.peaks.peak import RANGE, Peak
from asyshrink_gui.core.measures.peaks.pointing import top_near
from asyshrink_gui.core.options import changed
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.gui.commands.mark_range import as_bounds
from asyshrink_gui.gui.state.plot_style import span_of
from asyshrink_gui.gui.state.session import Session
from asyshrink_gui.project.model import Selection
from asyshrink_gui.text import tr


def add_peak(session: Session, place: float, reach: float) -> None:
    """Add the top or the shoulder that lies within reach of the place."""
    if (outcome := session.outcome) is not None and outcome.corrected is not None:
        curve = outcome.corrected.smoothed
        noise = outcome.result.sigma if outcome.result.settings.scale == "linear" else 0
        place = top_near(curve.x, curve.low, place, reach, outcome.result.peaks or (), noise)
    session.adjust(tr("Add a peak"), peaks=True, added_peaks=[*session.settings.added_peaks, place])


def remove_peak(session: Session, selection: Selection, peak: Peak) -> None:
    """Take a peak off its series' list, whether it was found or added. A range goes from all selected series."""
    settings = session.project.at(selection)[1].settings
    if peak.shape == RANGE:
        session.adjust(tr("Remove the peak"), integrals=_other_ranges(session, peak))
        return
    additions, removals = list(settings.added_peaks), list(settings.removed_peaks)
    if peak.added and additions:
        additions.remove(min(additions, key=lambda place: abs(place - peak.place)))
    else:
        removals.append(peak.place)
    edits = [edit for edit in settings.peak_edits if edit is not edit_of(settings, peak)]
    _change(session, selection, tr("Remove the peak"), added_peaks=additions, removed_peaks=removals, peak_edits=edits)


def edit_of(settings: Settings, peak: Peak) -> Mapping[str, Any]:
    """Return the item of `peak_edits` that is about this peak, or an empty one."""

    def distance(edit: Mapping[str, Any]) -> float:
        return float(abs(edit.get("position", edit["at"]) - peak.place))

    reach = np.fmax(peak.width / 2, 3 * peak.position_error) * peak.unit
    return min((edit for edit in settings.peak_edits if distance(edit) <= reach), key=distance, default={})


def edit_peak(session: Session, selection: Selection, peak: Peak, changes: Mapping[str, Any]) -> None:
    """`changes` are fields of an item of `peak_edits`. None leaves one to the data again."""
    if peak.shape == RANGE:
        session.adjust(
            tr("Ranges to integrate"),
            integrals=[*_other_ranges(session, peak), as_bounds(session, changes["start"], changes["end"])],
        )
        return
    settings = session.project.at(selection)[1].settings
    old = edit_of(settings, peak)
    new = {name: value for name, value in {"at": peak.place, **old, **changes}.items() if value is not None}
    edits = [edit for edit in settings.peak_edits if edit is not old] + [new] * (len(new) > 1)
    _change(session, selection, tr("Edit the peak"), peak_edits=edits)


def set_anchor(session: Session, index: int | None, x: float, y: float) -> None:
    """Move an anchor, or with None add one. `y` is as it is drawn, which may be without the baseline."""
    outcome, anchors = session.outcome, list(session.settings.baseline_anchors)
    if session.data is not None:
        x = float(np.clip(x, session.data.x[0], session.data.x[-1]))
    if session.view.corrected and outcome is not None and outcome.baseline is not None:
        y += float(outcome.baseline.low[outcome.baseline.nearest(x)])
    others = [anchor for place, anchor in enumerate(anchors) if place != index]
    session.adjust(tr("Anchors of the baseline"), baseline_anchors=[*others, (x, y)])


def _other_ranges(session: Session, peak: Peak) -> list[Any]:
    series, ranges = session.project.series, list(session.settings.integrals)
    if series is None or peak.limits is None or not ranges:
        return ranges
    spans = np.array([span_of(series, ends) or (np.inf, np.inf) for ends in ranges])
    ranges.pop(int(np.abs(spans - peak.limits).sum(axis=1).argmin()))
    return ranges


def _change(session: Session, selection: Selection, label: str, **changes: Any) -> None:
    project = session.project
    settings = changed(project.at(selection)[1].settings, **changes)
    if settings != project.at(selection)[1].settings:
        session.change(label, project.with_each([selection], lambda _, variant: replace(variant, settings=settings)))
