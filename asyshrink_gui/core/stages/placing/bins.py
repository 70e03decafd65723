"""Lays the rows on evenly spaced bins in the order of x, and gives each row its bin's value back."""

import math
from dataclasses import dataclass, replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise.model import NoiseModel
from asyshrink_gui.core.noise.sample import typical_variance
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.stages.placing.grid import lay_out
from asyshrink_gui.core.stages.placing.jitter import Jitter
from asyshrink_gui.core.stages.placing.ties import scatter_of_repeats
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.progress import Progress

_MIN_VARYING = 0.2  # the standard deviation of the logarithm of the noise's size
_NEIGHBOURS = 33  # bins
_MIN_SHORTFALL = 1.4  # the scatter of the repeats over the noise that was found; chance explains less
_FEW_BINS = 64  # so few cannot show their own noise as well as the repeats within them do


@dataclass(frozen=True)
class RowNoise:
    sigma: float = 0.0  # of one row; the curve's noise is that of a bin, which may be the mean of several


def in_bins(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    if given.groups is not None:  # their rows go down as they are, since their scatter gives the band
        curve = next_stage(given)
        return replace(curve, layout=Layout(len(given.values))).with_record(RowNoise(curve.noise.sigma))
    settings, automatic = given.settings, given.settings.method == "auto"
    layout = lay_out(given.x, len(given.values), settings.x_unit)
    weights, rows_per_bin = given.weights, 1.0
    if layout.row_bins is not None:
        summed = layout.bin_weights(given.values, weights)
        row_variance = 1 if weights is None else typical_variance(weights[~np.isnan(given.values)])
        rows_per_bin = row_variance / (np.mean(1 / summed[summed > 0]) if weights is None else typical_variance(summed))
        # Unless error bars are given, the named methods count every bin alike, as they are published.
        weights = summed if weights is not None or (automatic and np.ptp(summed[summed > 0])) else None
    bins, per_row = layout.gather(given.values, given.weights), math.sqrt(rows_per_bin)

    def smoothed_at(sigma: float | None) -> Curve:
        told = replace(settings, sigma=sigma and sigma / per_row)  # a mean has less noise than a row
        return next_stage(replace(given, values=bins, weights=weights, settings=told, layout=layout))

    repeats = None
    if automatic and layout.row_bins is not None and settings.sigma is None and settings.noise_range is None:
        repeats = scatter_of_repeats(given.values, layout.row_bins)
    curve = smoothed_at(settings.sigma or (repeats if layout.count < _FEW_BINS else None))
    if repeats is not None and repeats > _MIN_SHORTFALL * curve.noise.sigma * per_row:
        curve = smoothed_at(repeats)  # rows at one x differ by noise alone, so there cannot be less of it
    if weights is not None and given.weights is None and settings.noise != "varying":
        curve = replace(curve, noise=_named_per_row(curve.noise, weights))
    deviation = None if curve.deviation is None else layout.scatter(curve.deviation)
    curve = replace(curve, smoothed=layout.scatter(curve.smoothed), deviation=deviation)
    outliers = None if curve.outliers is None else layout.scatter(curve.outliers) & ~np.isnan(given.values)
    if curve.record(Jitter).corrected:
        layout = replace(layout, uneven=True)
    curve = replace(curve, layout=layout, snr=curve.snr / per_row, outliers=outliers)
    return curve.with_record(RowNoise(curve.noise.sigma * per_row)).with_notes(*layout.notes)


def _named_per_row(noise: NoiseModel, counts: Floats) -> NoiseModel:
    """The rows' noise is white if that of the bins varies only with their number of rows."""
    from scipy.ndimage import uniform_filter1d

    if noise.kind != "varying" or noise.profile is None:
        return noise
    filled = counts > 0
    found, expected = (uniform_filter1d(each, _NEIGHBOURS) for each in (noise.profile[filled] ** 2, 1 / counts[filled]))
    return (
        noise
        if np.std(np.log(np.maximum(found / expected, 1e-30))) / 2 > _MIN_VARYING
        else replace(noise, kind="white")
    )
