"""One peak, or one integrated range, followed through a stack."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import AnyArray, Floats
from asyshrink_gui.core.measures.peaks.matching import Matched, matched_peaks
from asyshrink_gui.core.measures.peaks.peak import RANGE, Peak
from asyshrink_gui.core.series.positions import as_dates

_MEASURES = ("height", "width", "area", "position_error", "height_error", "width_error", "area_error")


@dataclass(frozen=True, eq=False)
class Track:
    """Each array has a value for each series, which is NaN or NaT where the peak is absent."""

    number: int  # from 1, as in the table of peaks
    name: str
    is_range: bool
    position: AnyArray
    height: Floats
    width: Floats
    area: Floats
    position_error: Floats
    height_error: Floats
    width_error: Floats
    area_error: Floats


def tracks_of(peaks: Sequence[Sequence[Peak]]) -> tuple[Track, ...]:
    return tuple(_track(number, each, len(peaks)) for number, each in enumerate(matched_peaks(peaks), 1))


def _track(number: int, peaks: Matched, count: int) -> Track:
    def column(measure: str) -> Floats:
        values = np.full(count, np.nan)
        values[list(peaks)] = [getattr(peak, measure) for peak in peaks.values()]
        return values

    first, names = next(iter(peaks.values())), Counter(peak.name for peak in peaks.values() if peak.name)
    position: AnyArray = column("place")
    if isinstance(first.position, np.datetime64):
        position = np.where(np.isnan(position), np.datetime64("NaT"), as_dates(np.nan_to_num(position)))
    name = names.most_common(1)[0][0] if names else ""
    return Track(number, name, first.shape == RANGE, position, *map(column, _MEASURES))
