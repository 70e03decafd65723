"""The table of peaks as the window and the report show it."""

from collections.abc import Sequence

import numpy as np

from asyshrink_gui.core.measures.peaks.options import SHAPE_CHOICES
from asyshrink_gui.core.measures.peaks.peak import RANGE, Peak
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.series.positions import as_dates
from asyshrink_gui.files import Column, Series
from asyshrink_gui.gui.widgets.parsing import date_text, place_text
from asyshrink_gui.project.naming import Naming, with_unit
from asyshrink_gui.project.sharing.peak_table import PeakRow, area_percentages
from asyshrink_gui.project.sharing.stack_tables import measure_unit
from asyshrink_gui.project.x_units import shown_peaks
from asyshrink_gui.text import mark, number, tr, with_error

_HEADINGS = {"position": mark("Position"), "height": mark("Height"), "width": mark("Width"), "area": mark("Area")}
_SHAPES = dict(SHAPE_CHOICES) | {RANGE: mark("Integrated range")}


class NumberTexts(Column):
    """Numbers that are written already, each to its own precision. They are aligned as numbers."""


def columns_of_series(series: Series, result: Result) -> list[Column]:
    """`series` is as the user has named it."""
    peaks, x_unit = shown_peaks(series, result) or ((), "")
    rows = [PeakRow(count, 0, peak) for count, peak in enumerate(peaks, 1)]
    return shown_columns(rows, [""], x_unit, Naming.of(series).unit)


def shown_columns(rows: Sequence[PeakRow], names: Sequence[str], x_unit: str, y_unit: str) -> list[Column]:
    peaks = [row.peak for row in rows]
    is_dated = any(isinstance(peak.position, np.datetime64) for peak in peaks)
    units = {measure: measure_unit(measure, x_unit, y_unit) for measure in _HEADINGS} | (
        {"position": ""} if is_dated else {}
    )
    columns = [Column(tr("Peak"), np.array([row.number for row in rows], int))]
    if len(names) > 1:
        columns.append(Column(tr("Series"), np.array([names[row.series] for row in rows], object)))
    columns.append(Column(tr("Name"), np.array([peak.name for peak in peaks], object)))
    for measure, heading in _HEADINGS.items():
        values, errors = np.array([_texts(peak, measure) for peak in peaks], object).reshape(-1, 2).T
        columns += [NumberTexts(with_unit(tr(heading), units[measure]), values), NumberTexts("±", errors)]
    shares = ["" if np.isnan(share) else number(share, 3, zeros=share < 99.95) for share in area_percentages(rows)]
    return [
        *columns,
        NumberTexts(tr("Area (%)"), np.array(shares, object)),
        Column(tr("Shape"), np.array([tr(_SHAPES[peak.shape]) for peak in peaks], object)),
        Column(tr("Note"), np.array([_note(peak) for peak in peaks], object)),
    ]


def _texts(peak: Peak, measure: str) -> tuple[str, str]:
    value, error = getattr(peak, measure), getattr(peak, f"{measure}_error")
    is_dated = isinstance(peak.position, np.datetime64)
    if measure == "position" and peak.shape == RANGE and peak.limits:
        return " – ".join(place_text(limit, is_dated) for limit in peak.limits), ""
    if measure == "position" and is_dated:
        seconds = error * peak.unit
        precision = "D" if seconds > 86400 / 2 else "m" if seconds > 30 else "s" if seconds > 0.5 else "ms"
        date = as_dates(np.array([peak.place])).astype(f"datetime64[{precision}]")[0]
        return date_text(date), with_error(0, error)[1]
    return with_error(value, error)


def _note(peak: Peak) -> str:
    words = {
        tr("overlaps"): peak.overlaps,
        tr("unresolved"): peak.unresolved,
        tr("added"): peak.added and peak.shape != RANGE,
    }
    return ", ".join(word for word, applies in words.items() if applies)
