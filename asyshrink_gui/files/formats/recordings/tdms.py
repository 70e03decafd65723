"""National Instruments' TDMS files, through npTDMS, with their scaling applied."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from asyshrink_gui.files.axis.stated_sampling import EvenAxis
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Step
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.arrays.columns import Named, array_frames, columns_of
from asyshrink_gui.files.formats.binary import curves_frame, cut_short
from asyshrink_gui.text import tr


def _read(source: Source) -> Step[list[Frame]]:
    import logging

    from nptdms.log import log_manager

    log_manager.set_level(logging.CRITICAL)  # it would write to the console
    source.file.seek(0)
    tables: dict[tuple[str, int, EvenAxis | None], list[Named]] = {}
    with parsing("TDMS", Exception), _opened(source) as file:
        channels = [channel for group in file.groups() for channel in group.channels() if len(channel) > 1]
        lengths = [len(channel) for channel in channels]
        if file.file_status.incomplete_final_segment:
            yield cut_short()
        if max(lengths, default=0) > source.size or (not channels and file.file_status.incomplete_final_segment):
            raise ValueError
        limits.check_points(max(lengths, default=0), sum(lengths), len(channels))
        for done, channel in enumerate(channels):
            source.progress(done / len(channels))
            values = channel[:]
            unit = str(channel.properties.get("unit_string", ""))
            table = tables.setdefault((channel.group_name, len(values), _sampling(channel.properties)), [])
            table += columns_of(Named(channel.name, values, unit))
    frames = []
    for (group, length, sampling), columns in tables.items():
        # LabVIEW gives a step of 1 to channels that have no timing, and those may hold their x in a channel.
        if sampling is None or sampling.step == 1 or source.options.x_column or source.options.x_step:
            frames += yield from array_frames(group, columns, sampling, source.options)
            continue
        curves = [(one.name, one.values, one.unit) for one in columns if one.values.dtype.kind in "biuf"]
        with parsing("TDMS"):
            x = sampling.start + sampling.step * np.arange(length)
            frames.append(curves_frame(group, x, tr("Time (s)") if sampling.unit == "s" else sampling.unit, curves))
    return frames


def _opened(source: Source) -> Any:
    from nptdms import TdmsFile

    try:
        return TdmsFile.open(source.file)
    except MemoryError as error:  # only names and lengths are read here
        raise ValueError from error


def _sampling(properties: Mapping[str, Any]) -> EvenAxis | None:
    step, start = float(properties.get("wf_increment", 0)), float(properties.get("wf_start_offset", 0))
    return EvenAxis(start, step, str(properties.get("wf_xunit_string") or "s")) if step > 0 else None


FORMAT = Format((".tdms",), lambda source: source.head.startswith(b"TDSm") and b"\0" in source.head[:28], _read)
