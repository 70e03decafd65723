"""Classic netCDF files, through SciPy, and the ANDI (AIA) chromatograms that are stored in them."""

import io
from collections.abc import Mapping
from typing import Any

import numpy as np

from asyshrink_gui.arrays import AnyArray
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.findings import Step
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.arrays.columns import Named
from asyshrink_gui.files.formats.arrays.conventions import as_text, described, numeric_attributes
from asyshrink_gui.files.formats.arrays.grouping import grouped_frames
from asyshrink_gui.files.formats.binary import curves_frame
from asyshrink_gui.text import tr


def _read(source: Source) -> Step[list[Frame]]:
    from scipy.io import netcdf_file

    # From memory, a length in the header cannot claim more than the file holds.
    with parsing("netCDF", TypeError, AttributeError), netcdf_file(io.BytesIO(source.contents()), mmap=False) as file:
        variables = {name: one for name, one in file.variables.items() if one.data.dtype.kind in "iuf"}
        limits.check_points(0, sum(one.data.size for one in variables.values() if one.data.squeeze().ndim < 3))
        arrays = {}
        for name, one in variables.items():
            arrays[name] = yield from described(Named(name, one.data, dimensions=one.dimensions), one._attributes, True)
        if chromatogram := _chromatogram(arrays, file._attributes):
            return [chromatogram]
        found = [*arrays.values(), *numeric_attributes(file._attributes, ())]
    return (yield from grouped_frames(found, [], "/", source))


def _chromatogram(arrays: Mapping[str, Named], attributes: Mapping[str, Any]) -> Frame | None:
    if "total_intensity" in arrays and "scan_acquisition_time" in arrays:  # of a mass spectrometer
        curve = (tr("Total ion current"), arrays["total_intensity"].values, "")
        return curves_frame("", arrays["scan_acquisition_time"].values, tr("Time (s)"), [curve])
    if "ordinate_values" not in arrays:
        return None
    y = arrays["ordinate_values"].values
    limits.check_points(len(y))
    if "raw_data_retention" in arrays and (x := arrays["raw_data_retention"].values).shape == y.shape and np.ptp(x):
        times = x
    else:
        delay = _written(arrays["actual_delay_time"].values) if "actual_delay_time" in arrays else 0
        times = (0 if delay == -9999 else delay) + _written(arrays["actual_sampling_interval"].values) * np.arange(
            len(y)
        )
    in_minutes = as_text(attributes.get("retention_unit")).lower().startswith("min")
    curve = (as_text(attributes.get("detector_name")) or tr("Intensity"), y, as_text(attributes.get("detector_unit")))
    return curves_frame("", times, tr("Time (min)") if in_minutes else tr("Time (s)"), [curve])


def _written(value: AnyArray) -> float:
    """Take 0.4 for what single precision stores as 0.4000000059."""
    return float(str(value.ravel()[0]))


FORMAT = Format((".cdf", ".nc"), lambda source: source.head[:4] in (b"CDF\x01", b"CDF\x02"), _read)
