"""A result's curve, and all that the views show of it, as a project stores it."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from asyshrink_gui.core.estimate import Level
from asyshrink_gui.core.measures.baseline.measure import Baseline
from asyshrink_gui.core.measures.derivative.rate import Derivative
from asyshrink_gui.core.measures.peaks.peak import Peak, Peaks
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.model import RemovedTone
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stack_result import StackRemarks
from asyshrink_gui.core.stacks.curves import Together
from asyshrink_gui.core.stages.calendar.stage import RemovedPatterns
from asyshrink_gui.core.stages.error_bars.stage import ErrorBars
from asyshrink_gui.core.stages.method.filters import FilterSizes
from asyshrink_gui.core.stages.method.stage import Blend
from asyshrink_gui.core.stages.outliers.left_out import LeftOut
from asyshrink_gui.core.stages.placing.bins import RowNoise
from asyshrink_gui.core.stages.placing.order import Order
from asyshrink_gui.core.stages.placing.rows import UsedRows
from asyshrink_gui.core.stages.placing.true_x import TrueX
from asyshrink_gui.core.stages.reporting.stage import Reporting
from asyshrink_gui.core.stages.scale.bounds import Bounds
from asyshrink_gui.core.stages.stage import Curve
from asyshrink_gui.files import Series
from asyshrink_gui.project.computed import Computed, without_rules
from asyshrink_gui.project.stored.arrays import ArrayReader, ArrayWriter

# Each name in the file, and where its value lies in the code: in the curve itself, or in a stage's record. The names in
# the file never change. A field that is added needs a default in its class, which older files then get.
_RESULT: dict[str, tuple[type, str]] = {
    "smoothed": (Curve, "smoothed"),
    "lower": (Curve, "lower"),
    "upper": (Curve, "upper"),
    "outliers": (Curve, "outliers"),
    "left_out": (LeftOut, "marks"),
    "baseline": (Baseline, "values"),
    "derivative": (Derivative, "values"),
    "derivative_lower": (Derivative, "lower"),
    "derivative_upper": (Derivative, "upper"),
    "followed": (Order, "followed"),
    "nonnegative": (Bounds, "zero"),
    "filter_sizes": (FilterSizes, "values"),
    "sigma": (RowNoise, "sigma"),
    "snr": (Curve, "snr"),
    "notes": (Curve, "notes"),
    "rows": (UsedRows, "rows"),
    "data": (Curve, "data"),
}
_WORKINGS: dict[str, tuple[type, str]] = {
    "layout": (Curve, "layout"),
    "noise": (Curve, "noise"),
    "levels": (Curve, "levels"),
    "blend": (Blend, "weights"),
    "asymmetry_gain": (Blend, "asymmetry_gain"),
    "freedom": (Curve, "freedom"),
    "patterns": (RemovedPatterns, "names"),
    "x": (Curve, "x"),
    "baseline_kind": (Baseline, "kind"),
    "baseline_period": (Baseline, "period"),
    "derivative_unit": (Derivative, "unit"),
    "baseline_with_peaks": (Baseline, "with_peaks"),
    "baseline_by_aspls": (Baseline, "by_aspls"),
    "peaks": (Peaks, "found"),
    "peak_model": (Peaks, "values"),
    "integrals": (Peaks, "ranges"),
    "held_above": (Bounds, "lower"),
    "held_below": (Bounds, "upper"),
    "ceiling": (Bounds, "ceiling"),
    "errors": (ErrorBars, "values"),
    "weighted": (ErrorBars, "weighted"),
    "scatter": (ErrorBars, "scatter"),
    "spline_parameters": (TrueX, "parameters"),
    "reports_adjusted": (Reporting, "adjusted"),
    "at_thresholds": (Reporting, "at_thresholds"),
    "readings_held": (Reporting, "held"),
    "stack_series": (Together, "series"),
    "stack_components": (Together, "components"),
    "stack_shared": (Together, "shared"),
    "stack_lone_weight": (Together, "lone_weight"),
    "stack_wavelets": (Together, "wavelets"),
    "stack_first_level": (Together, "first_level"),
    "stack_sentence": (StackRemarks, "sentence"),
    "stack_unusual": (StackRemarks, "is_unusual"),
    "stack_drifts": (StackRemarks, "drifts"),
}
_PEAK_MEASURES = ("position", "height", "width", "area")
_PEAK_DETAILS = ("overlaps", "added", "unit", "shape", "name", "unresolved", "limits", "parameters")
# For each class inside those values: its name in the file, and each field's name in the file and in the code.
_PARTS: dict[str, tuple[type, dict[str, str]]] = {
    "layout": (
        Layout,
        {
            "count": "count",
            "cell": "row_bins",
            "places": "places",
            "after_gaps": "after_gaps",
            "dated": "dated",
            "x_unit": "x_unit",
            "uneven": "uneven",
        },
    ),
    "noise": (
        NoiseModel,
        {
            "kind": "kind",
            "sigma": "sigma",
            "profile": "profile",
            "power": "power",
            "learned": "learned",
            "relative": "relative",
            "wanders": "wanders",
            "lines": "lines",
        },
    ),
    "peak": (
        Peak,
        {name: name for name in (*_PEAK_MEASURES, *(f"{each}_error" for each in _PEAK_MEASURES), *_PEAK_DETAILS)},
    ),
    "line": (RemovedTone, {"frequency": "frequency", "size": "size"}),
    "level": (
        Level,
        {
            "wavelet": "wavelet",
            "index": "index",
            "first_position": "first_position",
            "spacing": "spacing",
            "before": "before",
            "after": "after",
            "sigma": "sigma",
            "alpha": "alpha",
            "threshold": "threshold",
            "parameters": "parameters",
        },
    ),
}


def plain_curve(computed: Computed, arrays: ArrayWriter) -> dict[str, Any]:
    result = without_rules(computed.result)

    def plain(places: Mapping[str, tuple[type, str]]) -> dict[str, Any]:
        return {
            key: _plain(getattr(result.curve if kind is Curve else result.curve.record(kind), field), arrays)
            for key, (kind, field) in places.items()
        }

    # The format has all three marks, even where nothing is marked.
    marks = {key: _plain(getattr(result, key), arrays) for key in ("filled", "outliers", "left_out")}
    saved = plain(_RESULT) | marks | {"workings": {"workings": plain(_WORKINGS)}}
    return {"release": computed.release, "verdict": list(computed.verdict), "result": saved}


def stored_curve(saved: dict[str, Any], series: Series, settings: Settings, arrays: ArrayReader) -> Computed:
    values = {"baseline_by_aspls": True} | saved["result"] | saved["result"]["workings"]["workings"]
    found: dict[type, dict[str, Any]] = {Curve: {}}
    for key, (kind, field) in (_RESULT | _WORKINGS).items():
        if key in values:
            found.setdefault(kind, {})[field] = _stored(values[key], arrays)
    records = tuple(kind(**fields) for kind, fields in found.items() if kind is not Curve)
    result = Result(Curve(**found[Curve], records=records), settings)
    per_row = (result.smoothed, result.lower, result.upper, result.filled, result.outliers, result.data())
    if {each.shape for each in per_row if each is not None} != {series.y[result.rows].shape}:
        raise ValueError("curve")
    return Computed(result, tuple(map(str, saved["verdict"])), str(saved["release"]))


def _plain(value: Any, arrays: ArrayWriter) -> Any:
    """Anything but a number, a text or a list becomes an object whose one key says what it is."""
    for name, (kind, fields) in _PARTS.items():
        if isinstance(value, kind):
            return {name: {key: _plain(getattr(value, field), arrays) for key, field in fields.items()}}
    match value:
        case np.ndarray():
            return {"array": arrays.name(value)}
        case np.datetime64():
            return {"date": str(value)}
        case float() if not math.isfinite(value):
            return {"number": str(value)}
        case np.generic():
            return value.item()
        case slice():
            return {"slice": [value.start, value.stop, value.step]}
        case Mapping():
            return {"values": {key: _plain(each, arrays) for key, each in value.items()}}
        case tuple() | list():
            return [_plain(each, arrays) for each in value]
    return value


def _stored(saved: Any, arrays: ArrayReader) -> Any:
    match saved:
        case {"array": name}:
            return arrays.read(name)
        case {"date": text}:
            return np.datetime64(text)
        case {"number": text}:
            return float(text)
        case {"slice": ends}:
            return slice(*ends)
        case {"values": values}:
            return {key: _stored(each, arrays) for key, each in values.items()}
        case dict():
            ((name, fields),) = saved.items()
            return _part(name, fields, arrays)
        case list():
            return tuple(_stored(each, arrays) for each in saved)
    return saved


def _part(name: str, saved: dict[str, Any], arrays: ArrayReader) -> Any:
    kind, fields = _PARTS[name]
    return kind(**{field: _stored(saved[key], arrays) for key, field in fields.items() if key in saved})
