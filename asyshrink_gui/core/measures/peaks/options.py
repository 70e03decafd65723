"""The options of the table of peaks."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from asyshrink_gui.core.parameters import Need, Parameter, check_values, option
from asyshrink_gui.core.series.ranges import Range, checked_places, checked_ranges
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.text import mark, tr

SHAPE_CHOICES = (
    ("gaussian", mark("Gaussian")),
    ("lorentzian", mark("Lorentzian")),
    ("voigt", mark("Voigt")),
    ("tailing", mark("Tailing")),
    ("fronting", mark("Fronting")),
    ("free", mark("Free form")),
    ("measured", mark("Measured directly")),
)
_EDIT_FIELDS = (
    Parameter("at", "", ""),
    Parameter("name", "", "", text=True),
    Parameter("shape", "", "", choices=SHAPE_CHOICES),
    Parameter("position", "", ""),
    Parameter("width", "", "", low=0),
    Parameter("start", "", ""),
    Parameter("end", "", ""),
)


def _checked_edits(name: str, edits: object) -> tuple[Mapping[str, Any], ...]:
    names = [each.name for each in _EDIT_FIELDS]
    if isinstance(edits, list | tuple) and all(
        isinstance(edit, Mapping) and edit.keys() <= set(names) and edit.get("at") is not None for edit in edits
    ):
        checked: list[dict[str, Any]] = [check_values(edit, _EDIT_FIELDS, name) for edit in edits]
        if all(edit.get("start", -math.inf) < edit.get("end", math.inf) for edit in checked):
            return tuple(sorted(checked, key=lambda edit: edit["at"]))
        raise SettingsError(tr("A peak's “start” must come before its “end”."))
    raise SettingsError(
        tr(
            "“{name}” must be a list, with for each peak its “at” and any of: {known}.",
            name=name,
            known=", ".join(names[1:]),
        )
    )


_PEAKS = Need(lambda settings, _: settings.peaks, mark("{name} had no effect, since no peaks were asked for."))


@dataclass(frozen=True, kw_only=True)
class PeakOptions:
    peaks: bool = option(
        False,
        mark("List the peaks"),
        mark("The position, height, width and area of each peak that noise would not have made."),
        switch=True,
        section="measure",
    )
    peak_shape: str | None = option(
        None,
        mark("Shape of the peaks"),
        mark("Automatic takes the shape that the data supports, and measures directly where none fits."),
        choices=SHAPE_CHOICES,
        section="measure",
        needs=_PEAKS,
    )
    min_peak_height: float | None = option(
        None,
        mark("Least height of a peak"),
        mark("Lower peaks are not listed."),
        low=0,
        section="measure",
        placeholder=mark("none"),
        needs=_PEAKS,
    )
    # In both lists, a date is given in seconds since 1970.
    added_peaks: tuple[float, ...] = option(
        (),
        mark("Added peaks"),
        mark("A peak is listed at each of these x."),
        check=checked_places,
        per_series=True,
        needs=_PEAKS,
    )
    removed_peaks: tuple[float, ...] = option(
        (),
        mark("Removed peaks"),
        mark("The peak at each of these x is not listed."),
        check=checked_places,
        per_series=True,
        needs=_PEAKS,
    )
    # Each names a peak by an x, "at", and may give its name and shape, hold its position and width, or set its limits.
    peak_edits: tuple[Mapping[str, Any], ...] = option(
        (),
        mark("Corrected peaks"),
        mark("Names, shapes, limits, and positions or widths that are held fixed."),
        check=_checked_edits,
        per_series=True,
        needs=_PEAKS,
    )
    integrals: tuple[Range, ...] = option(
        (),
        mark("Ranges to integrate"),
        mark("Drag over a range of x, to list its area above the baseline. It applies to all selected series."),
        check=checked_ranges,
        section="measure",
    )
