"""Spreads a report over the days that it stands for, and gives non-detects a value that has a logarithm."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.series.checks import MIN_POINTS
from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.errors import DataError, SettingsError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import number, tr


@dataclass(frozen=True)
class Reporting:
    adjusted: bool = False  # whether values were replaced, so that the residuals hold more than noise
    at_thresholds: bool = False  # whether a log of changes was read as the thresholds that the signal crossed
    held: bool = False  # whether it was read as readings that last until the next row


def with_reports_spread(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    if not given.settings.catch_up:
        return next_stage(given)
    if given.groups is not None or given.settings.scale != "linear":
        raise SettingsError(tr("Reports can catch up only in a series that is smoothed as values, along x."))
    reports, days = report_lengths(given.values)
    if len(reports) < MIN_POINTS:
        raise DataError(tr("Only {count} dates have a report. At least 8 are needed.", count=len(reports)))
    values = np.full(len(given.values), np.nan)  # after the last report nothing is known yet
    values[reports[0] : reports[-1] + 1] = np.repeat(given.values[reports] / days, days)
    weights = (
        None if given.weights is None else given.weights[reports[np.searchsorted(reports[:-1], np.arange(len(values)))]]
    )
    curve = next_stage(replace(given, values=values, weights=weights)).with_record(Reporting(True))
    note = tr("Dates without a report, which got their share of the next one: {count}.", count=int(np.sum(days - 1)))
    return curve.with_notes(note)


def report_lengths(values: Floats) -> tuple[Indices, Indices]:
    """Return the bins that hold a report, and for how many bins each stands. The first stands for itself."""
    reports = np.flatnonzero(np.abs(values) > 0)
    return reports, np.diff(reports, prepend=reports[:1] - 1)


def with_non_detects(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    limit = given.settings.detection_limit
    if limit is None:
        return next_stage(given)
    below = given.values < limit
    if not np.any(given.values >= limit):
        raise SettingsError(tr("Every value lies below the limit of detection. Give a lower one."))
    curve = next_stage(replace(given, values=np.where(below, limit / 2, given.values)))
    curve = curve if given.settings.scale == "returns" else replace(curve, data=given.values)
    note = tr(
        "Values below the limit of detection, which were taken as half of it: {count}. Below the limit, the curve only "
        "shows that little was there.",
        count=int(below.sum()),
    )
    return curve.with_record(Reporting(bool(below.any()) or curve.record(Reporting).adjusted)).with_notes(note)


def band_of_non_detects(curve: Curve, settings: SmoothingOptions) -> Curve:
    """Below the limit of detection the truth may be as low as zero, however sure the curve is."""
    if settings.detection_limit is None or curve.lower is None or settings.scale == "returns":
        return curve
    undetected = curve.smoothed < settings.detection_limit
    return replace(curve, lower=np.where(undetected, np.minimum(curve.lower, 0), curve.lower))


def describe_reporting(curve: Curve, settings: SmoothingOptions) -> Iterator[str]:
    if curve.record(Reporting).at_thresholds:
        yield tr("Each logged change was replaced by the rounding threshold that the signal had just crossed.")
    if curve.record(Reporting).held:
        yield tr("Each logged reading was repeated at the sensor's rate until the next one.")
    if settings.detection_limit is not None:
        yield tr("Values below {limit} were replaced by half of that.", limit=number(settings.detection_limit))
    if settings.catch_up:
        yield tr("Each report was spread evenly over the time since the one before.")
