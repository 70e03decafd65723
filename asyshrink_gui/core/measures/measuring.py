"""The measuring step: the baseline and the peaks, of which only what the options change is computed again."""

import hashlib
from dataclasses import fields, replace

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.baseline.background import crowding_of, points_up
from asyshrink_gui.core.measures.baseline.by_hand import baseline_by_hand
from asyshrink_gui.core.measures.baseline.measure import (
    Baseline,
    BinnedBaseline,
    baseline_measurement,
    check_baseline,
    plain_baseline,
)
from asyshrink_gui.core.measures.data import BinnedData, binned_data
from asyshrink_gui.core.measures.measurement import Measurement
from asyshrink_gui.core.measures.peaks.background import lacks_floor
from asyshrink_gui.core.measures.peaks.measure import FoundPeaks, corrected_peaks, find_peaks
from asyshrink_gui.core.measures.peaks.model import Recording
from asyshrink_gui.core.measures.peaks.peak import Peaks
from asyshrink_gui.core.measures.peaks.recording import AxisUnits, recording_of
from asyshrink_gui.core.measures.peaks.shared import SharedPeaks
from asyshrink_gui.core.series.sampling import sampling_of
from asyshrink_gui.core.settings import MeasuringOptions, SmoothingOptions
from asyshrink_gui.core.stages.placing.order import Order
from asyshrink_gui.core.stages.stage import Curve
from asyshrink_gui.core.steps import StepCache
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

_MAX_EXAMINED = 2**14  # bins, which show which way events point


def measure(
    curve: Curve,
    smoothing: SmoothingOptions,
    options: MeasuringOptions,
    cache: StepCache,
    progress: Progress,
    shared: SharedPeaks | None = None,
) -> Measurement:
    if (kind := options.baseline_kind) is None:
        return Measurement()
    check_baseline(curve, smoothing)
    if options.has_table and curve.record(Order).followed != "x":
        raise SettingsError(tr("Peaks are listed only along x. Set “Smooth along” to the order of x."))
    data, layout, sampling = binned_data(curve), curve.layout, sampling_of(curve.layout, smoothing.rate)
    if data.size == 0:
        return Measurement((Baseline(np.full(len(curve.data), data.level)), Peaks(found=() if options.peaks else None)))
    period = options.baseline_period and options.baseline_period / sampling.step
    recording = recording_of(curve, data, AxisUnits.of(layout), options, period) if options.has_table else None

    def found_in(recording: Recording) -> FoundPeaks:
        return cache.get(("peaks", shared, *_fingerprint(recording)), lambda: find_peaks(recording, progress, shared))

    def without_peaks(kind: str) -> BinnedBaseline:
        key = ("baseline", _digest(data.filled), _digest(data.axis), kind, period, options.baseline_stiffness)
        return cache.get(key, lambda: plain_baseline(data, kind, period, options.baseline_stiffness))

    is_fitted = False
    if recording is None or kind == "drift":
        baseline = without_peaks(kind)
    elif (
        lacks_floor(model := (found := found_in(recording)).model)
        and not shared
        and (side := _side_of_events(data, kind))
    ):
        # The events seldom return to rest, so the baseline is laid under them first, and they are measured above it.
        baseline = without_peaks("peaks-up" if side > 0 else "peaks-down")
        recording = replace(recording, direction=side, is_crowded=True, is_direct=recording.shape is None)
    else:
        baseline, is_fitted = (
            BinnedBaseline(model.baseline, kind, min(model.spline.stiffness.period, 6 * layout.count)),
            True,
        )
    averaged = baseline.period / 2  # about so many values stand behind each value of the baseline
    if options.baseline_ranges or options.baseline_anchors:
        values, averaged = baseline_by_hand(baseline.values, data, layout, options)
        baseline, is_fitted = baseline._replace(values=values, kind="hand"), False

    table = Measurement()
    if recording is not None:
        if not is_fitted:
            rest = {name: getattr(recording, name) - baseline.values for name in ("values", "filled")}
            found = found_in(replace(recording, **rest, period=0, period_factor=1, averaged=averaged))
        table, values = corrected_peaks(found, 0.0 if is_fitted else baseline.values, data, layout, options)
        baseline = baseline._replace(values=values)
    under = baseline_measurement(baseline, data, layout, sampling, with_peaks=is_fitted)
    return Measurement((*under.records, *table.records), (*under.notes, *table.notes))


def _side_of_events(data: BinnedData, kind: str) -> int:
    """Return 1 or -1 where events pile up that way on a floor, and otherwise 0."""
    side = {"peaks-up": 1, "peaks-down": -1}.get(kind) or (1 if points_up(data.filled[:_MAX_EXAMINED]) else -1)
    return side if crowding_of(side * data.filled) > 0.5 else 0


def _fingerprint(recording: Recording) -> list[object]:
    """The fit is remembered by its very input, so it also serves after a change of the method or the slider."""
    values = (getattr(recording, each.name) for each in fields(recording))
    return [_digest(value) if isinstance(value, np.ndarray) else value for value in values]


def _digest(values: Floats) -> bytes:
    return hashlib.blake2b(np.ascontiguousarray(values).data).digest()
