"""GPX tracks and routes: the elevation, and what a watch adds, against time or else distance."""

from dataclasses import replace
from typing import Any

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.files.common.findings import Note, Step
from asyshrink_gui.files.common.frames import Frame, signal_frame
from asyshrink_gui.files.common.source import Format, Source, parsing
from asyshrink_gui.files.formats.binary import as_floats
from asyshrink_gui.files.formats.xml.texts import dates_in, numbers_in
from asyshrink_gui.files.formats.xml.xml_text import root_name, tree_of
from asyshrink_gui.files.model import ImportOptions, Series
from asyshrink_gui.files.values.cells import Cells
from asyshrink_gui.text import mark, tr

_KNOWN = {
    "ele": (mark("Elevation"), "m"),
    "hr": (mark("Heart rate"), "bpm"),
    "cad": (mark("Cadence"), "rpm"),
    "atemp": (mark("Temperature"), "°C"),
    "speed": (mark("Speed"), "m/s"),
    "lat": (mark("Latitude"), "°"),
    "lon": (mark("Longitude"), "°"),
}
_EARTH_RADIUS = 6371.0088  # km, the mean one


def _read(source: Source) -> Step[list[Frame]]:
    root, frames = tree_of(source, "GPX"), []
    for path in (*root.iter("trk"), *root.iter("rte")):
        points = [_readings(point) for point in path.iter(f"{path.tag}pt")]
        with parsing("GPX"):
            frames += (
                (yield from _frames(path.findtext("name", "").strip(), points, source.options))
                if len(points) > 1
                else []
            )
    return frames


def _readings(point: Any) -> dict[str, str]:
    return {each.tag: " ".join((each.text or "").split()) for each in point.iter() if not len(each)} | dict(
        point.attrib
    )


def _frames(title: str, points: list[dict[str, str]], options: ImportOptions) -> Step[list[Frame]]:
    tags = dict.fromkeys([*_KNOWN, *(tag for point in points for tag in point)])
    values = {tag: as_floats(numbers_in([point.get(tag) for point in points])) for tag in tags}
    x, x_name = (
        (yield from dates_in(Cells(["\n".join(point.get("time", "") for point in points)]), options)),
        tr("Time"),
    )
    if np.isnat(x).mean() > 0.5 or len(np.unique(x)) < len(x) / 2:  # a planned route has no times, or all the same
        x, x_name = _distances(values["lat"], values["lon"]), tr("Distance (km)")
    placed = ~np.isnan(x)
    if not placed.all():
        yield Note(tr("Points skipped for having no “{name}”: {count}.", name=x_name, count=int(np.sum(~placed))))
    x, series = x[placed], []
    for tag, y in values.items():
        if np.isfinite(y[placed]).sum() > 1:
            name, unit = (tr(_KNOWN[tag][0]), _KNOWN[tag][1]) if tag in _KNOWN else (tag, "")
            series.append(Series(name, x, y[placed], x_name, unit))
    return [signal_frame(title, series[:1]), replace(signal_frame(title, series[1:]), aside=True)]


def _distances(latitudes: Floats, longitudes: Floats) -> Floats:
    """Along great circles, by the haversine formula."""
    north, east = np.radians(latitudes), np.radians(longitudes)
    haversines = (
        np.sin(np.diff(north) / 2) ** 2 + np.cos(north[1:]) * np.cos(north[:-1]) * np.sin(np.diff(east) / 2) ** 2
    )
    return np.append(0, np.nancumsum(2 * _EARTH_RADIUS * np.arcsin(np.sqrt(haversines))))


FORMAT = Format((".gpx",), lambda source: root_name(source) == "gpx", _read)
