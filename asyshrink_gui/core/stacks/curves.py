"""Takes each series of a stack down to its bins, smooths those together, and hands each series its curve."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from asyshrink_gui.arrays import Bools, Floats, Indices
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.sample import is_typical
from asyshrink_gui.core.series.checks import MIN_POINTS
from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.core.stacks.blend import LoneCurve, StackFit
from asyshrink_gui.core.stacks.hum import hum_removed
from asyshrink_gui.core.stacks.together import Request, smooth_together
from asyshrink_gui.core.stages.placing.gaps import across_gaps
from asyshrink_gui.core.stages.smoothing import smooth_bins, smooth_curve
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.errors import DataError
from asyshrink_gui.progress import Progress, no_progress, sub_progress
from asyshrink_gui.text import number, tr

_MIN_BINS = 16


@dataclass(frozen=True)
class Together:
    """The record of a curve that was smoothed with others."""

    series: int = 0
    components: int = 0
    shared: float = 0.0  # the share of the curves' variance that the components hold
    lone_weight: float = 0.0  # of the curve of the series alone
    wavelets: str = ""  # in which the components were shrunk, as a list in words
    first_level: int = 0  # the coarsest that was shrunk


def describe_together(curve: Curve, settings: SmoothingOptions) -> Iterator[str]:
    if (record := curve.record(Together)).series:
        yield tr(
            "It was smoothed together with {others} like series, so their curves are not independent. Their shared "
            "components ({count}) were found by a sign-flip test, and the method was applied to these. What they left "
            "was shrunk by its variance over the series.",
            others=record.series - 1,
            count=record.components,
        )
    if record.lone_weight:
        yield tr(
            "The curve of the series alone was mixed in with a weight of {weight}, by Stein's estimate of the risk.",
            weight=number(record.lone_weight, 2),
        )


@dataclass(frozen=True, eq=False)
class StackCurves:
    """The smoothed bins of the series that took part."""

    fit: StackFit  # of the values over `size`
    size: float
    places: dict[int, int]  # the row in `fit` of each series
    columns: Bools  # the bins in which any series has a value
    main: Curve  # of the strongest component, for its notes and records
    hum: list[Curve] | None  # each row without its hum, where any had some

    def finish(self, series: int) -> NextStage | None:
        """Return what stands in for the method of one series, or None if that series took no part."""
        return _Member(self, self.places[series]) if series in self.places else None

    def curve(self, row: int, given: StageInput) -> Curve:
        fit, noise = self.fit, self.fit.noise.along
        sigma = self.size * float(fit.noise.sigmas[row] * np.sqrt(fit.noise.total_variances[row]))
        smoothed, deviation = (self._in_all_bins(self.size * each[row]) for each in (fit.curves, fit.deviations))
        curve = replace(
            self.main,
            smoothed=smoothed,
            deviation=deviation if given.wants_error and self.main.deviation is not None else None,
            noise=replace(
                noise,
                learned=self.main.noise.learned,
                sigma=sigma,
                profile=None if noise.profile is None else self._in_all_bins(noise.profile),
            ),
            levels=(),
            freedom=min(float(fit.freedom[row]), 1.0),
            snr=float(np.nanstd(given.values, ddof=1)) / sigma,
        )
        if not self.columns.all():
            gaps = replace(given, values=smoothed, weights=self.columns.astype(float))
            unfilled = curve
            curve = across_gaps(gaps, lambda filled: replace(unfilled, smoothed=filled.values), no_progress)
        data = given.values
        if self.hum is not None:
            data, curve = self.hum[row].smoothed, _with_hum_of(self.hum[row], curve)
        spikes = np.zeros(len(smoothed), bool)
        spikes[self.columns] = fit.spikes[row]
        if (lighter := min(given.settings.smoothing, 0) ** 2) > 0:  # to the left, the slider gives the data back
            removed = np.nan_to_num(data - curve.smoothed) * ~spikes
            wider = None if curve.deviation is None else np.hypot(curve.deviation, lighter * sigma)
            curve = replace(curve, smoothed=curve.smoothed + lighter * removed, deviation=wider)
        if spikes.any():
            note = tr("Points left out as spikes that no other series has: {count}.", count=int(spikes.sum()))
            curve = curve.with_outliers(spikes).with_notes(note)
        record = Together(len(self.places), fit.scores.shape[1], fit.shared, fit.lone_weight)
        if levels := self.main.levels:
            wavelets = ", ".join(dict.fromkeys(level.wavelet for level in levels))
            record = replace(record, wavelets=wavelets, first_level=levels[0].index)
        return curve.with_record(record)

    def _in_all_bins(self, values: Floats) -> Floats:
        if self.columns.all():
            return values
        return np.asarray(np.interp(np.arange(len(self.columns)), np.flatnonzero(self.columns), values))


@dataclass(frozen=True)
class _Member:
    """A value, unlike a function, so that the steps of a series can be remembered by it."""

    stack: StackCurves
    row: int

    def __call__(self, given: StageInput) -> Curve:
        return self.stack.curve(self.row, given)


def _with_hum_of(cleaned: Curve, curve: Curve) -> Curve:
    ratio = cleaned.noise.sigma / curve.noise.sigma
    lines = tuple(replace(line, size=line.size * ratio) for line in cleaned.noise.lines)
    if curve.deviation is not None and cleaned.deviation is not None:
        curve = replace(curve, deviation=np.hypot(curve.deviation, cleaned.deviation.min()))
    return replace(curve, noise=replace(curve.noise, lines=lines), notes=(*cleaned.notes, *curve.notes))


def stack_curves(series: Sequence[StageInput], coordinates: Floats | None, progress: Progress) -> StackCurves | None:
    """Return None where each series is better smoothed alone. They have one x, and the same shared settings."""
    found = _binned(series, sub_progress(progress, 0, 0.1))
    if len(found) < 2:
        return None
    taking_part = _in_fixed_order(found, coordinates)
    bins = [found[place] for place in taking_part]
    hum = hum_removed(bins, sub_progress(progress, 0.1, 0.1))
    values = np.array([each.values for each in bins] if hum is None else [each.smoothed for each in hum])
    for row, each in enumerate(bins):
        if each.errors is not None and each.weights is not None:  # a very vague point counts as missing
            present = np.flatnonzero(each.weights > 0)
            values[row, present[~is_typical(1 / each.weights[present])]] = np.nan
    columns: Bools = np.asarray(~np.isnan(values).all(axis=0))
    if columns.sum() < _MIN_BINS:
        return None
    values = values if columns.all() else values[:, columns]
    size = float(max(np.nanmax(values), -np.nanmin(values)))
    values /= size
    changes: dict[str, Any] = {"smoothing": max(bins[0].settings.smoothing, 0), "hum": "keep", "hum_frequency": None}
    settings = replace(bins[0].settings, **changes)
    components: list[Curve] = []

    def smoothed(given: StageInput, row: Floats, scale: float) -> tuple[Curve, Floats, Floats | None]:
        whole = np.full(len(columns), np.nan)
        whole[columns] = scale * row
        curve = smooth_bins(replace(given, values=whole, wants_error=True), sub_progress(progress, 0, 0))
        deviation = None if curve.deviation is None else curve.deviation[columns] / scale
        return curve, curve.smoothed[columns] / scale, deviation

    def smooth_along(row: Floats, noise: NoiseModel) -> tuple[Floats, Floats | None]:
        # At the size of the data, so that a prior's sizes mean what they mean for one series.
        scale = size * float(np.nanstd(values[0])) / (float(np.std(row)) or 1)
        told = replace(settings, noise=noise.kind, sigma=scale, noise_range=None)
        curve, shape, deviation = smoothed(
            replace(bins[0], settings=told, weights=None, errors=None, power=noise.power), row, scale
        )
        components[:] = components or [curve]
        return shape, deviation

    def smooth_alone(place: int, row: Floats) -> LoneCurve:
        given = bins[place]
        curve, alone, deviation = smoothed(replace(given, settings=replace(given.settings, **changes)), row, size)
        return LoneCurve(alone, deviation, replace(curve.noise, sigma=curve.noise.sigma / size))

    sigmas = [each.settings.sigma or 0 for each in bins]
    request = Request(
        smooth_along,
        smooth_alone,
        None if coordinates is None else coordinates[taking_part],
        noise=settings.noise or "auto",
        sigmas=np.array(sigmas) / size if all(sigmas) else None,
        keep_spikes=settings.keep_spikes,
        reshapes=_reshapes(settings),
    )
    if (fit := smooth_together(values, request, sub_progress(progress, 0.1, 1))) is None:
        return None
    return StackCurves(
        fit, size, {int(place): row for row, place in enumerate(taking_part)}, columns, components[0], hum
    )


def _binned(series: Sequence[StageInput], progress: Progress) -> dict[int, StageInput]:
    """Return the bins of each series that can take part. One that is constant or nearly empty cannot."""
    found: dict[int, StageInput] = {}
    for place, given in enumerate(series):
        progress(place / len(series))

        def keep(bins: StageInput, place: int = place) -> Curve:
            present = bins.values[~np.isnan(bins.values)]
            first = next(iter(found.values()), bins)
            is_usable = bins.groups is None and len(present) >= MIN_POINTS and np.ptp(present) > 0
            if is_usable and len(bins.values) == len(first.values):
                found[place] = replace(bins, layout=first.layout, x=first.x)
            return Curve(smoothed=np.nan_to_num(bins.values), noise=NoiseModel("white", 0.0))

        try:
            smooth_curve(given, no_progress, keep)
        except DataError:  # its own smoothing will name the cause
            found.pop(place, None)
    return found


def _in_fixed_order(bins: dict[int, StageInput], coordinates: Floats | None) -> Indices:
    """Sort the series by their coordinates and their values, so that the order in which they came changes nothing."""
    places = np.array(list(bins))
    by_values = [[np.nanmax(each.values), np.nanmean(each.values)] for each in bins.values()]
    keys = np.array(by_values) if coordinates is None else np.column_stack([by_values, coordinates[places]])
    return np.asarray(places[np.lexsort(keys.T)])


def _reshapes(settings: SmoothingOptions) -> bool:
    return settings.method != "auto" or any((settings.smoothing, settings.span, settings.faster_than, settings.pattern))
