"""Malvern Panalytical's XRDML diffraction scans."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.files.axis.coordinates import Quantity, coordinates_from
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.binary import curves_frame, even_x, numbered
from asyshrink_gui.files.formats.xml.xml_text import root_name, tree_of
from asyshrink_gui.files.model import Coordinate
from asyshrink_gui.text import tr


def _read(source: Source) -> list[Frame]:
    scans = tree_of(source, "XRDML").findall(".//scan")
    limits.check_points(0, series=len(scans))
    with parsing("XRDML"):
        names = numbered(tr("Intensity"), len(scans))
        return [
            _scan(*each) for each in zip(scans, names, coordinates_from(_conditions(scans), len(scans)), strict=False)
        ]


def _conditions(scans: Sequence[Any]) -> list[Quantity]:
    """Return what stood still during each scan: the axes that were not scanned, and a chamber's temperature."""
    found: dict[tuple[str, str], Floats] = defaultdict(lambda: np.full(len(scans), np.nan))
    for place, scan in enumerate(scans):
        for axis in scan.findall("dataPoints/positions[commonPosition]"):
            found[axis.get("axis", ""), axis.get("unit", "")][place] = float(axis.findtext("commonPosition"))
        for chamber in scan.findall("nonAmbientPoints"):
            if len(values := _numbers(chamber.findtext("nonAmbientValues"))):
                found[chamber.get("type", ""), chamber.get("unit", "")][place] = values.mean()
    return [Quantity(values, name, unit) for (name, unit), values in found.items()]


def _scan(scan: Any, name: str, coordinates: tuple[Coordinate, ...]) -> Frame:
    corrected = scan.findall("dataPoints/intensities")
    (values,) = corrected or scan.findall("dataPoints/counts")
    y, unit = _numbers(values.text), values.get("unit", "")
    # Raw counts come with the factor of the attenuator that stood in the beam. Intensities include it.
    for tag in () if corrected else ("beamAttenuationFactors", "commonBeamAttenuationFactor"):
        y = y * _numbers(scan.findtext(f"dataPoints/{tag}") or "1")
    if seconds := scan.findtext("dataPoints/countingTimes"):  # counts of unequal times cannot be compared
        y, unit = y / _numbers(seconds), "counts/s"
    moving = [axis for axis in scan.findall("dataPoints/positions") if axis.find("commonPosition") is None]
    scanned = scan.get("scanAxis", "").partition("-")[0]
    axis = min(moving, key=lambda axis: (axis.get("axis") != scanned, axis.get("axis") != "2Theta"), default=None)
    curves = [(name, y, unit)]
    if axis is None:
        return curves_frame(name, np.arange(1, len(y) + 1), tr("Row"), curves, [coordinates])
    if listed := axis.findtext("listPositions"):
        x = _numbers(listed)
    else:
        x = even_x(float(axis.findtext("startPosition", "")), float(axis.findtext("endPosition", "")), len(y))
    return curves_frame(
        name, x, f"{axis.get('axis', 'x')} ({axis.get('unit', '')})".removesuffix(" ()"), curves, [coordinates]
    )


def _numbers(text: str | None) -> Floats:
    limits.check_points((text or "").count(" "))
    return np.fromiter((float(found[0]) for found in re.finditer(r"\S+", text or "")), float)


FORMAT = Format((".xrdml",), lambda source: root_name(source) == "xrdMeasurements", _read)
