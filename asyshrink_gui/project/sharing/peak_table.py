"""The peaks of one series or of many as one table, in which like peaks have the same number."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from asyshrink_gui.core.measures.peaks.measure import Peak
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.files import Column
from asyshrink_gui.project.sharing.provenance import Provenance
from asyshrink_gui.project.sharing.tables import Export, distinct_names
from asyshrink_gui.project.x_units import ShownPeaks
from asyshrink_gui.text import mark, tr

_MEASURES = (
    *(mark("position"), mark("position_error"), mark("height"), mark("height_error")),
    *(mark("width"), mark("width_error"), mark("area"), mark("area_error")),
)
_MARKS = (mark("overlaps"), mark("added"))


class PeakRow(NamedTuple):
    number: int  # from 1, in the order of x
    series: int
    peak: Peak


def in_one_unit(tables: Sequence[ShownPeaks | None]) -> list[ShownPeaks]:
    """Dated series measure their widths in days or in seconds. Where both occur, all are given in seconds."""
    known = [table or ShownPeaks((), "") for table in tables]
    if not {tr("days"), tr("s")} <= {table.x_unit for table in known}:
        return known
    return [
        ShownPeaks(tuple(replace(peak.along(peak.unit, peak.position), unit=1.0) for peak in table.peaks), tr("s"))
        if table.x_unit == tr("days")
        else table
        for table in known
    ]


def matched(peaks: Sequence[Sequence[Peak]]) -> list[PeakRow]:
    """Peaks are alike if they lie within half a width of their group's mean. A series has at most one in each group."""
    every = [(series, peak) for series, own in enumerate(peaks) for peak in own]
    groups: list[dict[int, Peak]] = []
    centres, reaches = np.empty((2, len(every)))
    # The clearest found the groups, so that a faint neighbour cannot pull one aside.
    for series, peak in sorted(every, key=lambda each: -abs(each[1].height) / (each[1].height_error or 1e-300)):
        distances = np.abs(centres[: len(groups)] - peak.place)
        near = np.flatnonzero(distances <= np.maximum(reaches[: len(groups)], _reach(peak)))
        place = next((each for each in near[np.argsort(distances[near])] if series not in groups[each]), len(groups))
        if place == len(groups):
            groups.append({})
            centres[place], reaches[place] = peak.place, _reach(peak)
        groups[place][series] = peak
        centres[place] += (peak.place - centres[place]) / len(groups[place])
    ordered = (groups[place] for place in np.argsort(centres[: len(groups)]))
    return [PeakRow(number, *each) for number, group in enumerate(ordered, 1) for each in sorted(group.items())]


def peak_columns(rows: Sequence[PeakRow], names: Sequence[str]) -> list[Column]:
    """With one series there is no column for its name."""
    columns = [Column(mark("peak"), np.array([row.number for row in rows], int))]
    if len(names) > 1:
        columns.append(Column(mark("series"), np.array([names[row.series] for row in rows], object)))
    for name in _MEASURES:
        values = [getattr(row.peak, name) for row in rows]
        mixed = len({isinstance(value, np.datetime64) for value in values}) > 1  # dates and numbers
        columns.append(Column(name, np.array(list(map(str, values)), object) if mixed else np.array(values)))
    return columns + [Column(name, np.array([getattr(row.peak, name) for row in rows], bool)) for name in _MARKS]


def peak_export(records: Sequence[Provenance]) -> Export:
    listed = [record for record in records if record.peaks is not None]
    if not listed:
        raise SettingsError(tr("No peaks were asked for. Switch on “List the peaks” first."))
    names = distinct_names([(record.file, record.series) for record in listed])
    shown = in_one_unit([record.peaks for record in listed])
    rows = matched([each.peaks for each in shown])
    units = {mark("x_unit"): [each.x_unit for each in shown], mark("y_unit"): [record.unit for record in listed]}
    columns = peak_columns(rows, names)
    columns += [
        Column(name, np.array([texts[row.series] for row in rows], object))
        for name, texts in units.items()
        if any(texts)
    ]
    return Export([Column(tr(each.name), each.values) for each in columns], tuple(listed))


def _reach(peak: Peak) -> float:
    return max(np.nan_to_num(peak.width) / 2, 3 * peak.position_error) * peak.unit
