"""The table of peaks in the user's units, with its notes and its sentences for the methods paragraph."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.data import BinnedData
from asyshrink_gui.core.measures.measurement import Measurement
from asyshrink_gui.core.measures.peaks.analysis import MAX_PEAKS, analyse
from asyshrink_gui.core.measures.peaks.corrections import CorrectedRow, Corrections, Corrector
from asyshrink_gui.core.measures.peaks.direct import above_baseline, area_between
from asyshrink_gui.core.measures.peaks.fitting import FIT_FAILURES
from asyshrink_gui.core.measures.peaks.model import Model, Recording
from asyshrink_gui.core.measures.peaks.options import PeakOptions
from asyshrink_gui.core.measures.peaks.peak import MEASURED, RANGE, Peak, Peaks
from asyshrink_gui.core.measures.peaks.recording import AxisUnits
from asyshrink_gui.core.measures.peaks.shared import SharedPeaks, fit_with_shared
from asyshrink_gui.core.measures.peaks.table import TableRow, read_table
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.series.positions import as_dates, as_numbers
from asyshrink_gui.core.series.ranges import Range
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.stage import Curve
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr, with_error


class FoundPeaks(NamedTuple):
    """What is found with no corrections by hand."""

    model: Model
    rows: list[TableRow]


def find_peaks(recording: Recording, progress: Progress, shared: SharedPeaks | None = None) -> FoundPeaks:
    try:
        model = analyse(recording, progress) if shared is None else fit_with_shared(recording, shared)[0]
    except FIT_FAILURES:
        if shared is None:
            raise
        model = analyse(recording, progress)  # too few of its points are left for the stack's peaks
    return FoundPeaks(model, read_table(model, model.clusters))


def corrected_peaks(
    found: FoundPeaks, taken_off: Floats | float, data: BinnedData, layout: Layout, options: PeakOptions
) -> tuple[Measurement, Floats]:
    """Return the table, and the baseline of each bin. `taken_off` is any baseline that the fit did not see."""
    units, corrector = AxisUnits.of(layout), Corrector(*found)
    wishes = Corrections(
        [units.to_steps(place) for place in options.added_peaks],
        [units.to_steps(place) for place in options.removed_peaks],
        [_edit_in_steps(edit, units) for edit in options.peak_edits],
    )
    rows = corrector.corrected(wishes) if options.peaks else []
    least = (options.min_peak_height or 0) / data.size
    rows = [each for each in rows if each.added or abs(each.row.reading.measures[1]) >= least]
    model, peaks = corrector.model, tuple(_peak(each, units, data.size) for each in rows)
    ranges = [_integral(model, ends, units, data.size) for ends in options.integrals]
    fitted = taken_off + model.baseline + model.total
    for cluster in (each for each in model.clusters if not each.is_fitted):
        fitted[cluster.rows] = np.nan
    record = Peaks(
        layout.scatter(data.level + data.size * fitted), peaks if options.peaks else None, tuple(filter(None, ranges))
    )
    notes = list(_notes(model, rows, peaks, units, data.size)) if options.peaks else []
    if corrector.unmatched:
        notes.append(
            tr("Corrections that were passed over, since no peak is there: {count}.", count=corrector.unmatched)
        )
    if outside := ranges.count(None):
        notes.append(tr("Ranges that were not integrated, since they lie outside the series: {count}.", count=outside))
    return Measurement((record,), tuple(notes)), taken_off + model.baseline


def describe_peaks(curve: Curve, settings: Settings) -> Iterator[str]:
    record = curve.record(Peaks)
    if settings.peaks and record.values is None and record.found:  # as 1.2.0 measured them
        yield tr(
            "Peaks were the curve's maxima at which a matched filter exceeded the noise. They were split at the "
            "valleys, and measured on the data by local quartic fits and sums."
        )
    elif settings.peaks:
        shapes = {peak.shape for peak in record.found or ()}
        yield tr("Peaks were sought in the data with matched filters of many widths.")
        if shapes - {MEASURED}:
            yield tr(
                "They were fitted to the data by generalised least squares. Their errors allow for correlated noise, "
                "the baseline, their neighbours and the choice of shape."
            )
        if MEASURED in shapes:
            yield tr("Those without a fitted shape were split at the valleys, and measured by local quartics and sums.")
    if settings.peaks and (settings.added_peaks or settings.removed_peaks or settings.peak_edits):
        yield tr("The list of peaks was edited.")
    if record.ranges:
        yield tr("Ranges were integrated above the baseline by the trapezoidal rule.")


def _edit_in_steps(edit: Mapping[str, Any], units: AxisUnits) -> dict[str, Any]:
    places = {name: units.to_steps(edit[name]) for name in ("at", "position", "start", "end") if name in edit}
    return {**edit, **places, **({"width": edit["width"] / units.length} if "width" in edit else {})}


def _position(place: float, units: AxisUnits) -> Any:
    return as_dates(np.array([place]))[0] if units.dated else place


def _peak(listed: CorrectedRow, units: AxisUnits, size: float) -> Peak:
    (measures, errors, limits, overlaps), component = listed.row.reading, listed.row.component
    scale = np.array([units.length, size, units.length, size * units.length])
    _, height, width, area = (measures * scale).tolist()
    position_error, height_error, width_error, area_error = (errors * scale).tolist()
    parameters: tuple[float, ...] = ()
    if component is not None:
        parameters = (
            units.to_place(component.centre),
            component.half_width * units.place_per_step,
            component.height * size,
            *component.form,
        )
        position_error, width_error = (
            0.0 if is_held else error
            for is_held, error in zip(component.held, (position_error, width_error), strict=True)
        )
    return Peak(
        _position(units.to_place(measures[0]), units),
        height,
        width,
        area,
        position_error,
        height_error,
        width_error,
        area_error,
        overlaps=overlaps,
        added=listed.added,
        unit=units.place_per_step / units.length if units.dated else 1.0,
        shape=MEASURED if component is None else component.shape.name,
        name=listed.name,
        unresolved=listed.row.unresolved,
        limits=(units.to_place(limits[0]), units.to_place(limits[1])),
        parameters=parameters,
    )


def _integral(model: Model, ends: Range, units: AxisUnits, size: float) -> Peak | None:
    if isinstance(ends[0], str) != units.dated:
        raise SettingsError(tr("The ranges to integrate must be dates for a dated series, and numbers otherwise."))
    limits = as_numbers(np.array([np.datetime64(str(end)) for end in ends])) if units.dated else np.array(ends, float)
    first, last = np.clip(limits, units.places[0], units.places[-1]).tolist()
    if first == last:
        return None
    start, end = units.to_steps(first), units.to_steps(last)
    area, error = area_between(model, above_baseline(model) + model.total, start, end)
    return Peak(
        _position((first + last) / 2, units),
        math.nan,
        (end - start) * units.length,
        area * size * units.length,
        math.nan,
        math.nan,
        math.nan,
        error * size * units.length,
        overlaps=False,
        added=True,
        unit=units.place_per_step / units.length if units.dated else 1.0,
        shape=RANGE,
        limits=(first, last),
    )


def _notes(
    model: Model, rows: list[CorrectedRow], peaks: tuple[Peak, ...], units: AxisUnits, size: float
) -> Iterator[str]:
    yield (
        tr("Peaks that were listed: {count}.", count=len(peaks)) if peaks else tr("No peak stands out from the noise.")
    )
    if model.is_cut_short:
        yield tr("Only the {count} clearest peaks were measured.", count=MAX_PEAKS)
    choices = [each.row.cluster.choice for each in rows if not each.row.cluster.is_fitted and each.row.cluster.choice]
    if failed := sum(choice.has_failed for choice in choices):
        yield tr("Peaks that were measured from the data directly, since their fit failed: {count}.", count=failed)
    if unfitted := sum(bool(choice.components) for choice in choices):
        yield tr("Peaks that were measured from the data directly, since no shape fits them: {count}.", count=unfitted)
    was_tied, alone = False, 0
    for index, listed in enumerate(rows):
        if (total := listed.row.sum_with_next) is not None and index + 1 < len(rows):
            yield tr(
                "Peaks {first} and {second} cannot be told apart. Their areas add up to {area}.",
                first=index + 1,
                second=index + 2,
                area=" ± ".join(with_error(*(each * size * units.length for each in total))),
            )
        alone += listed.row.unresolved and total is None and not was_tied
        was_tied = total is not None
    if alone:
        yield tr(
            "Peaks that may each be two that cannot be told apart, so that the area is their sum: {count}.", count=alone
        )
