"""Malvern Panalytical's XRDML diffraction scans."""

import re
from typing import Any

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.encoding import head_text
from asyshrink_gui.files.common.findings import Findings
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.binary import (
    curves_frame,
    even_x,
    numbered,
)
from asyshrink_gui.text import tr


def _recognises(source: Source) -> bool:
    text = head_text(source.head[:4096])
    return text.lstrip().startswith("<") and re.search(r"<(\w+:)?xrdMeasurements\b", text) is not None


def _read(source: Source, findings: Findings) -> list[Frame]:
    from xml.etree import ElementTree

    limits.check_markup(source.size)
    with parsing("XRDML", ElementTree.ParseError):
        if "<!DOCTYPE" in head_text(source.head):  # it could define text that grows without end
            raise ValueError
        scans = ElementTree.fromstring(source.contents()).findall(".//{*}scan")
        limits.check_points(0, series=len(scans))
        names = numbered(tr("Intensity"), len(scans))
        return [_scan(scan, name) for scan, name in zip(scans, names, strict=False)]


def _scan(scan: Any, name: str) -> Frame:
    corrected = scan.findall("{*}dataPoints/{*}intensities")
    (values,) = corrected or scan.findall("{*}dataPoints/{*}counts")
    y = _numbers(values.text)
    # Raw counts come with the factor of the attenuator that stood in the beam. Intensities include it.
    if not corrected and (factors := scan.findtext("{*}dataPoints/{*}beamAttenuationFactors")):
        y = y * _numbers(factors)
    moving = [axis for axis in scan.findall("{*}dataPoints/{*}positions") if axis.find("{*}commonPosition") is None]
    scanned = scan.get("scanAxis", "").partition("-")[0]
    axis = min(moving, key=lambda axis: (axis.get("axis") != scanned, axis.get("axis") != "2Theta"), default=None)
    curves = [(name, y, values.get("unit", ""))]
    if axis is None:
        return curves_frame(name, np.arange(1, len(y) + 1), tr("Row"), curves)
    if listed := axis.findtext("{*}listPositions"):
        x = _numbers(listed)
    else:
        x = even_x(float(axis.findtext("{*}startPosition", "")), float(axis.findtext("{*}endPosition", "")), len(y))
    return curves_frame(name, x, f"{axis.get('axis', 'x')} ({axis.get('unit', '')})".removesuffix(" ()"), curves)


def _numbers(text: str | None) -> Floats:
    limits.check_points((text or "").count(" "))
    return np.fromiter((float(found[0]) for found in re.finditer(r"\S+", text or "")), float)


FORMAT = Format((".xrdml",), _recognises, _read)
