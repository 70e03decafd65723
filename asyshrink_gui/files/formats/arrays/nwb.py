"""Neurodata Without Borders: HDF5 in which each group with "data" and its times is one recording."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from asyshrink_gui.files.formats.arrays.columns import Named

_Attributes = Mapping[str, Any]
_TIMES = {"starting_time", "timestamps"}


def with_recordings(arrays: Mapping[Named, _Attributes]) -> Iterator[Named]:
    """Yield the arrays of a file, with each recording among them in its physical unit and against its times."""
    groups: dict[tuple[str, ...], dict[str, Named]] = defaultdict(dict)
    for array in arrays:
        groups[array.owner][array.name] = array
    for group in groups.values():
        data = group.get("data")
        # The conversion is optional, and so is each way to give the times.
        is_nwb = data is not None and ("conversion" in arrays[data] or (data.unit and _TIMES & group.keys()))
        if data and is_nwb and data.owner and data.values.ndim and data.values.dtype.kind in "iuf":
            yield from _recording(data, group, arrays)
        else:
            yield from group.values()


def _recording(data: Named, group: Mapping[str, Named], attributes: Mapping[Named, _Attributes]) -> Iterator[Named]:
    """Time is always the first dimension. The group's other arrays only describe the recording."""
    own, count = attributes[data], len(data.values)
    if (stamps := group.get("timestamps")) and stamps.values.shape == (count,):
        yield Named("Time", stamps.values, "s", data.owner, ("Time",))
    elif (start := group.get("starting_time")) and (rate := _number(attributes[start].get("rate", 0))) > 0:
        yield Named("Time", _number(start.values) + np.arange(count) / rate, "s", data.owner, ("Time",))
    values = data.values * _number(own.get("conversion", 1))
    if (gains := group.get("channel_conversion")) and values.ndim == 2 and gains.values.shape == values.shape[1:]:
        values = values * gains.values
    sides = ("Time", "channel", "sample")[: values.ndim]
    yield replace(data, name=data.owner[-1], values=values + _number(own.get("offset", 0)), dimensions=sides)


def _number(value: Any) -> float:
    """Take 0.195 for what single precision stores as 0.19499999."""
    return float(str(np.ravel(value)[0]))
