"""Series that are edited or batched together share the choices of a baseline. That with the clearest peaks decides.

A baseline that is fitted with the peaks needs no such choices, since its errors allow for its own stiffness.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from asyshrink_gui.core.measures.baseline.measure import Baseline
from asyshrink_gui.core.noise.level import excerpts
from asyshrink_gui.core.options import changed
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.whittaker import stiffness_for, whittaker
from asyshrink_gui.errors import AsyShrinkError
from asyshrink_gui.files import Series
from asyshrink_gui.project.smoothing import smooth_series

_MAX_COMPARED = 12  # series, spread evenly over all
_Item = TypeVar("_Item")


def is_to_be_shared(settings: Settings) -> bool:
    is_plain = settings.baseline == "drift" or (settings.baseline is not None and not settings.has_table)
    return is_plain and settings.baseline_period is None


def spread_sample(items: Sequence[_Item]) -> list[_Item]:
    return [items[index] for index in np.unique(np.linspace(0, len(items) - 1, _MAX_COMPARED).round().astype(int))]


def shared_baseline(members: Sequence[Series], settings: Settings) -> tuple[Series, Settings] | None:
    """Return the series that made the choices, and the settings that hold them, with the period in its unit."""
    # A quick method serves, since the baseline does not depend on the curve.
    quick = changed(
        settings,
        method="universal",
        band=None,
        noise=None,
        derivative=0,
        peaks=False,
        integrals=(),
        baseline_stiffness=0,
    )
    quick = replace(quick, baseline_ranges=(), baseline_anchors=())
    for series in sorted(spread_sample(members), key=_clearness, reverse=True):
        try:
            found = smooth_series(series, quick).curve.record(Baseline)
        except AsyShrinkError:  # its own smoothing will say why
            continue
        if found.period:
            return series, replace(settings, baseline=found.kind, baseline_period=float(f"{found.period:.4g}"))
    return None


def _clearness(series: Series) -> float:
    """Return how far the features of a series stand above its scatter from point to point. A blank has little."""
    values = excerpts(series.y[np.isfinite(series.y)])[0]
    if len(values) < 8 or (size := np.ptp(values)) == 0:
        return 0.0
    values = (values - values[0]) / size
    features = whittaker(values, stiffness_for(8)) - whittaker(values, stiffness_for(len(values) / 3))
    return float(np.std(features) / (np.mean(np.abs(np.diff(values, 2))) + 1e-12))
