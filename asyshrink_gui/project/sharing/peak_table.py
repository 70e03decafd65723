"""The peaks of one series or of many as one table, in which like peaks have the same number."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from asyshrink_gui.core.measures.peaks.matching import matched_peaks
from asyshrink_gui.core.measures.peaks.peak import RANGE, Peak
from asyshrink_gui.core.series.positions import as_dates
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.files import Column
from asyshrink_gui.project.coordinates import axes_of
from asyshrink_gui.project.export import unique_name
from asyshrink_gui.project.sharing.provenance import Provenance
from asyshrink_gui.project.sharing.tables import Export, distinct_names
from asyshrink_gui.project.x_units import ShownPeaks
from asyshrink_gui.text import mark, tr

_MEASURES = (
    *(mark("position"), mark("position_error"), mark("height"), mark("height_error")),
    *(mark("width"), mark("width_error"), mark("area"), mark("area_error")),
)
_MARKS = (mark("overlaps"), mark("added"), mark("unresolved"))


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
        ShownPeaks(tuple(replace(peak.with_lengths_times(peak.unit), unit=1.0) for peak in table.peaks), tr("s"))
        if table.x_unit == tr("days")
        else table
        for table in known
    ]


def matched(peaks: Sequence[Sequence[Peak]]) -> list[PeakRow]:
    return [PeakRow(number, *each) for number, group in enumerate(matched_peaks(peaks), 1) for each in group.items()]


def peak_columns(rows: Sequence[PeakRow], names: Sequence[str]) -> list[Column]:
    """With one series there is no column for its name."""
    columns = [Column(mark("peak"), np.array([row.number for row in rows], int))]
    if len(names) > 1:
        columns.append(Column(mark("series"), np.array([names[row.series] for row in rows], object)))
    for name in _MEASURES:
        values = [getattr(row.peak, name) for row in rows]
        mixed = len({isinstance(value, np.datetime64) for value in values}) > 1  # dates and numbers
        columns.append(Column(name, np.array(list(map(str, values)), object) if mixed else np.array(values)))
    columns += [Column(name, np.array([getattr(row.peak, name) for row in rows], bool)) for name in _MARKS]
    columns.append(Column(mark("area_percent"), np.array(area_percentages(rows), float)))
    for name, end in ((mark("start"), 0), (mark("end"), 1)):
        places = np.array([row.peak.limits[end] if row.peak.limits else np.nan for row in rows], float)
        is_dated = bool(rows) and all(isinstance(row.peak.position, np.datetime64) and row.peak.limits for row in rows)
        columns.append(Column(name, as_dates(places) if is_dated else places))
    return columns + [
        Column(name, np.array([getattr(row.peak, name) for row in rows], object))
        for name in (mark("shape"), mark("name"))
    ]


def area_percentages(rows: Sequence[PeakRow]) -> list[float]:
    """Return each area's share of those of its series, whichever way they point. Peaks and ranges count apart."""
    totals: dict[tuple[int, bool], float] = defaultdict(float)
    for row in rows:
        totals[row.series, row.peak.shape == RANGE] += abs(row.peak.area)
    return [100 * abs(row.peak.area) / (totals[row.series, row.peak.shape == RANGE] or np.nan) for row in rows]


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
    columns = [Column(tr(each.name), each.values) for each in columns]
    if len(listed) > 1:
        taken, series = {each.name.casefold() for each in columns}, np.array([row.series for row in rows], int)
        coordinates = (axis.column() for axis in axes_of([record.coordinates for record in listed]))
        columns += [Column(unique_name(each.name, taken), each.values[series]) for each in coordinates]
    return Export(columns, tuple(listed))
