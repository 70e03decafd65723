"""Lists the peaks above the baseline, in the units of x and y."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.baseline.background import points_up
from asyshrink_gui.core.measures.baseline.measure import Baseline
from asyshrink_gui.core.measures.measurement import Measurement
from asyshrink_gui.core.measures.peaks.measures import Measures, measured
from asyshrink_gui.core.measures.peaks.profile import Profile
from asyshrink_gui.core.measures.peaks.search import MAX_PEAKS, significant_tops
from asyshrink_gui.core.series.positions import as_dates, as_numbers
from asyshrink_gui.core.series.sampling import bin_positions
from asyshrink_gui.core.settings import MeasuringOptions, Settings, SmoothingOptions
from asyshrink_gui.core.stages.placing.order import Order
from asyshrink_gui.core.stages.stage import Curve
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

_GAUSSIAN_AREA = math.sqrt(math.pi / math.log(16))  # over its height times its width
_MAX_EXAMINED = 2**14  # bins, which show which way the peaks point


@dataclass(frozen=True)
class Peak:
    """A dip has a negative height and area. Each error is a standard error."""

    position: float | np.datetime64
    height: float
    width: float  # at half the height; NaN where neighbours hide both sides
    area: float
    position_error: float
    height_error: float
    width_error: float
    area_error: float
    overlaps: bool  # whether it was split from a neighbour at the valley
    added: bool  # by the user
    unit: float = field(default=1.0, repr=False)  # of the width, in that of `place`: for dates, the seconds in it

    @property
    def place(self) -> float:
        """The position as a plain number."""
        return float(as_numbers(np.array([self.position]))[0])

    def along(self, factor: float, position: float | np.datetime64) -> "Peak":
        """Return the same peak on an axis whose lengths count `factor` times as much."""
        lengths = ("width", "area", "position_error", "width_error", "area_error")
        scaled: dict[str, Any] = {name: getattr(self, name) * factor for name in lengths}
        return replace(self, position=position, **scaled)


@dataclass(frozen=True)
class Peaks:
    found: tuple[Peak, ...] | None = None


def measure_peaks(
    curve: Curve, settings: SmoothingOptions, options: MeasuringOptions, progress: Progress
) -> Measurement:
    if not options.peaks:
        return Measurement()
    if curve.record(Order).followed != "x":
        raise SettingsError(tr("Peaks are listed only along x. Set “Smooth along” to the order of x."))
    layout, (profile, scale) = curve.layout, _profile(curve, settings)
    places: Floats = np.arange(layout.count, dtype=float) if layout.places is None else layout.places
    tops, added = _chosen_tops(profile, places, options)
    progress(0.5)
    # Widths and areas are in the unit of x, and for dates in that of periods.
    lengths = bin_positions(layout, None) if layout.dated else places
    peaks = [
        _peak(each, profile, scale, places, lengths, layout.dated, top in added)
        for top, each in zip(tops, measured(profile, tops), strict=True)
    ]
    listed = tuple(each for each in peaks if each.added or abs(each.height) >= (options.min_peak_height or 0))
    note = (
        tr("Peaks that were listed: {count}.", count=len(listed))
        if listed
        else tr("No peak stands out from the noise.")
    )
    more = [tr("Only the {count} clearest peaks were measured.", count=MAX_PEAKS)] * (len(tops) >= MAX_PEAKS)
    return Measurement((Peaks(listed),), (note, *more))


def describe_peaks(curve: Curve, settings: Settings) -> Iterator[str]:
    if settings.peaks:
        yield tr(
            "Peaks were the curve's maxima at which a matched filter exceeded the noise. They were split at the "
            "valleys, and measured on the data by local quartic fits and sums."
        )
    if settings.peaks and (settings.added_peaks or settings.removed_peaks):
        yield tr("The list of peaks was edited.")


def _profile(curve: Curve, settings: SmoothingOptions) -> tuple[Profile, float]:
    """Return the profile, of about unit size, and the factor that takes it back: negative where the peaks are dips."""
    layout, baseline, bins = curve.layout, curve.record(Baseline), np.arange(curve.layout.count)
    assert baseline.values is not None

    def filled(per_row: Floats) -> Floats:
        values = layout.gather(per_row)
        return np.interp(bins, bins[known := ~np.isnan(values)], values[known])

    smoothed, data = filled(curve.smoothed - baseline.values), layout.gather(curve.used_data() - baseline.values)
    size = float(np.abs(smoothed).max()) or 1.0
    up = baseline.kind == "peaks-up" or (baseline.kind != "peaks-down" and points_up(smoothed[:_MAX_EXAMINED] / size))
    scale = size if up else -size
    noise = np.full(layout.count, curve.noise.sigma) * (1 if curve.noise.profile is None else curve.noise.profile)
    if settings.scale == "log":
        noise *= filled(curve.smoothed)
    autocorrelation = np.ones(1) if curve.noise.autocorrelation is None else curve.noise.autocorrelation
    errors = np.zeros(layout.count) if baseline.errors is None else filled(baseline.errors)
    data = np.where(np.isnan(data), smoothed, data)
    return Profile(data / scale, smoothed / scale, noise / size, autocorrelation, errors / size), scale


def _chosen_tops(profile: Profile, places: Floats, settings: MeasuringOptions) -> tuple[list[int], set[int]]:
    """Return the bins of all the peaks, and those that the user added. An edit outside the series is passed over."""
    from scipy.signal import peak_widths

    def bins(positions: tuple[float, ...]) -> list[int]:
        return [int(np.abs(places - each).argmin()) for each in positions if places[0] <= each <= places[-1]]

    tops = significant_tops(profile)
    reaches = np.maximum(peak_widths(profile.curve, tops)[0] / 2, 1) if tops else np.empty(0)

    def meant(bin: int, share: float) -> int:
        """Return the nearest top that has the bin within a share of its half-width, or else the bin itself."""
        near = [top for top, reach in zip(tops, reaches, strict=True) if abs(top - bin) <= share * reach + 0.5]
        return min(near, key=lambda top: abs(top - bin), default=bin)

    removed = {meant(bin, 1) for bin in bins(settings.removed_peaks)}
    added = {meant(bin, 0.5) for bin in bins(settings.added_peaks)}
    return sorted(added | (set(tops) - removed)), added


def _peak(
    found: Measures, profile: Profile, scale: float, places: Floats, lengths: Floats, dated: bool, added: bool
) -> Peak:
    first, last = found.ends
    near = np.arange(max(first - (last - first) - 1, 0), min(2 * last - first + 2, len(places)))
    left, right, before, after = np.interp([*found.half, found.top - 0.5, found.top + 0.5], near, lengths[near])
    steps = np.diff(lengths[first : last + 1])
    trapezoid = (np.r_[steps, 0] + np.r_[0, steps]) / 2
    extent = float(trapezoid.sum()) or 1.0
    noise, baseline = profile.error_of(trapezoid / extent, first), trapezoid @ profile.baseline_errors[first : last + 1]
    position = float(np.interp(found.top, near, places[near]))
    area = float(trapezoid @ profile.data[first : last + 1])
    # Long tails run on under the baseline: a Lorentzian loses about half as much as it has beyond a Gaussian.
    tails = float(np.fmax(area - _GAUSSIAN_AREA * found.height * (right - left), 0)) / 2
    return Peak(
        as_dates(np.array([position]))[0] if dated else position,
        scale * found.height,
        float(right - left),
        scale * area,
        float(after - before) * found.top_error,
        abs(scale) * found.height_error,
        float(after - before) * found.width_error,
        abs(scale) * math.hypot(noise * extent, baseline, tails),
        found.overlaps,
        added,
        float(np.ptp(places[near]) / np.ptp(lengths[near])),
    )
