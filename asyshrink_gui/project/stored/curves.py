"""A result's curve, and all that the views show of it, as a project stores it."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from asyshrink_gui.core.estimate import Level
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.model import Line
from asyshrink_gui.core.result import Result, Workings
from asyshrink_gui.core.series.layout import Layout
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.files import Series
from asyshrink_gui.project.computed import Computed, without_rules
from asyshrink_gui.project.stored.arrays import ArrayReader, ArrayWriter

# For each part: its name in the file, its class, and each field's name in the file and in the code. The names in
# the file never change. A field that is added needs a default in its class, which older files then get.
_PARTS: dict[str, tuple[type, dict[str, str]]] = {
    "result": (
        Result,
        {
            "smoothed": "smoothed",
            "lower": "lower",
            "upper": "upper",
            "filled": "filled",
            "outliers": "outliers",
            "left_out": "left_out",
            "baseline": "baseline",
            "derivative": "derivative",
            "followed": "followed",
            "nonnegative": "nonnegative",
            "filter_sizes": "filter_sizes",
            "sigma": "sigma",
            "snr": "snr",
            "notes": "notes",
            "rows": "rows",
            "data": "_values",
            "workings": "workings",
        },
    ),
    "workings": (
        Workings,
        {
            "layout": "layout",
            "noise": "noise",
            "levels": "levels",
            "blend": "blend",
            "asymmetry_gain": "asymmetry_gain",
            "freedom": "freedom",
            "patterns": "patterns",
            "x": "x",
            "baseline_kind": "baseline_kind",
            "baseline_period": "baseline_period",
            "derivative_unit": "derivative_unit",
        },
    ),
    "layout": (
        Layout,
        {"count": "count", "cell": "cell", "places": "places", "after_gaps": "after_gaps", "dated": "dated"},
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
    "line": (Line, {"frequency": "frequency", "size": "size"}),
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


def plain_curve(curve: Computed, arrays: ArrayWriter) -> dict[str, Any]:
    result = _plain(without_rules(curve.result), arrays)
    return {"release": curve.release, "verdict": list(curve.verdict), **result}


def stored_curve(saved: dict[str, Any], series: Series, settings: Settings, arrays: ArrayReader) -> Computed:
    result: Result = _part("result", saved["result"], arrays, settings=settings)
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


def _part(name: str, saved: dict[str, Any], arrays: ArrayReader, **given: object) -> Any:
    kind, fields = _PARTS[name]
    return kind(**{field: _stored(saved[key], arrays) for key, field in fields.items() if key in saved}, **given)
