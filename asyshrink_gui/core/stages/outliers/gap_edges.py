"""Leaves out the values beside each gap, which a blink or a loose contact spoils, and finds how far that reaches."""

from collections.abc import Iterator

import numpy as np

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.series.checks import MIN_POINTS
from asyshrink_gui.core.series.sampling import bin_positions, sampling_of
from asyshrink_gui.core.settings import SmoothingOptions
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

_MIN_GAP = 3  # values; a lone missing one is no dropout
_MIN_GAPS = 3  # that must show spoiled edges, for the median over them to mean anything
_MAX_BLOCKS = 4  # of a spoiled edge; a wider one is seen in larger blocks
# The step between the means of two blocks, over the usual such step: beside the gap, and as far as the edge reaches.
_MIN_FIRST_STEP, _MIN_LATER_STEP = 6.0, 3.0


def without_gap_edges(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    if (margin := given.settings.gap_margin) is None or given.groups is not None:
        return next_stage(given)
    places, (starts, stops) = bin_positions(given.layout, given.settings.rate), gaps_of(given.values)
    margin = sampling_of(given.layout, given.settings.rate).period(margin)
    reach, changes = margin * (1 + 1e-6), np.zeros(len(places) + 1, int)
    np.add.at(changes, np.searchsorted(places, places[starts] - reach), 1)
    np.add.at(changes, np.searchsorted(places, places[stops - 1] + reach, "right"), -1)
    present = ~np.isnan(given.values)
    marks = (np.cumsum(changes[:-1]) > 0) & present
    if np.count_nonzero(present & ~marks) < MIN_POINTS:
        raise SettingsError(tr("Gaps that are widened so far leave fewer than 8 values. Widen them less."))
    note = tr("Points beside gaps that were left out: {count}.", count=int(marks.sum()))
    return next_stage(given.without(marks)).with_outliers(marks).with_notes(note)


def describe_gap_edges(curve: Curve, settings: SmoothingOptions) -> Iterator[str]:
    if settings.gap_margin is not None:
        margin = sampling_of(curve.layout, settings.rate).period_text(settings.gap_margin)
        yield tr("Each gap of three or more values was widened by {margin} on both sides.", margin=margin)


def gaps_of(values: Floats) -> tuple[Indices, Indices]:
    """Return where each gap starts, and where the values go on."""
    edges = np.flatnonzero(np.diff(np.isnan(values), prepend=False, append=False))
    starts, stops = edges[::2], edges[1::2]
    return starts[stops - starts >= _MIN_GAP], stops[stops - starts >= _MIN_GAP]


def spoiled_width(values: Floats) -> int:
    """Return for how many values beside its gaps a series moves much faster than elsewhere; 0 if it does not."""
    starts, stops = gaps_of(values)
    if len(starts) < _MIN_GAPS:
        return 0
    present, best, width = ~np.isnan(values), _MIN_FIRST_STEP, 0
    sums, counts = (np.r_[0, np.cumsum(each)] for each in (np.nan_to_num(values - np.nanmedian(values)), present))
    for size in 2 ** np.arange(int(np.log2(max(present.sum() / len(starts) / 8, 1))) + 1):
        means = np.where(counts[size:] - counts[:-size] == size, sums[size:] - sums[:-size], np.nan)
        steps = np.abs(means[size:] - means[:-size])  # from the block that starts at each place to the next
        if not (moving := steps[steps > 0]).size:
            break
        blocks = size * np.arange(_MAX_BLOCKS)
        padded = np.pad(steps / np.median(moving), pad := size * (_MAX_BLOCKS + 2), constant_values=np.nan)
        sides = padded[pad + starts[:, None] - 2 * size - blocks], padded[pad + stops[:, None] + blocks]
        # The lower median, with 0 where another gap is in the way, needs most of the gaps to agree.
        ratios = np.max([np.quantile(np.nan_to_num(side), 0.5, axis=0, method="lower") for side in sides], axis=0)
        if ratios[0] > best:
            best, width = ratios[0], int(size * np.logical_and.accumulate(ratios > _MIN_LATER_STEP).sum())
    return width
