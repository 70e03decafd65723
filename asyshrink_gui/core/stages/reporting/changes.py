"""Reads the log of a sensor that rounds its values, and writes a row only when the rounded value changes.

Such a row marks the moment at which the signal crossed the threshold halfway between the old and the new reading. That
threshold is therefore much nearer to the truth than either reading is.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, median_size
from asyshrink_gui.core.series.positions import as_numbers
from asyshrink_gui.core.stages.placing.bins import RowNoise
from asyshrink_gui.core.stages.reporting.stage import Reporting
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import number, tr

_FIRST_ROWS = 64  # a repeated value among these rules out most series at once
_MIN_SINGLE_STEPS = 0.9  # the share of changes that must be of one rounding step
_MIN_OF_EACH = 6  # changes that go on, and changes that go back
# At a threshold the reading flickers, so it goes back this many times sooner than it goes on. A count or a price that
# moves by whole steps takes as long either way, and its values are true as they stand.
_MIN_FLICKER = 4.0
# The thresholds' scatter about the signal, in rounding steps. Above the second figure, the noise blurs the rounding.
_MIN_SCATTER, _MAX_SCATTER = 0.02, 0.25


class _Crossings(NamedTuple):
    thresholds: Floats
    step: float
    scatter: float


def at_thresholds(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    settings, values = given.settings, given.values
    is_default = settings.method == "auto" and settings.noise in (None, "auto") and settings.scale == "linear"
    if not is_default or settings.sigma is not None or given.errors is not None or given.x is None:
        return next_stage(given)
    if not _changes_by_single_steps(values[:_FIRST_ROWS][~np.isnan(values[:_FIRST_ROWS])]):
        return next_stage(given)
    times, rows = as_numbers(given.x), np.flatnonzero(~np.isnan(values))
    rows = rows[np.argsort(times[rows], kind="stable")]
    if (found := _crossings(times[rows], values[rows])) is None:
        return next_stage(given)
    thresholds = values.copy()
    thresholds[rows] = found.thresholds
    curve = next_stage(replace(given, values=thresholds, settings=replace(settings, sigma=found.scatter)))
    # The thresholds form clean stairs, so the method is told their scatter. The rows of one stair share it.
    deviation = None if curve.deviation is None else np.hypot(curve.deviation, found.scatter)
    note = tr(
        "The series looks like a log of changes, rounded to steps of {step}. Each row was taken as the moment when "
        "the signal passed halfway between two readings. To prevent that, choose a kind of noise.",
        step=number(found.step),
    )
    curve = replace(curve, data=values, deviation=deviation, noise=NoiseModel("white", found.step / 2))
    return curve.with_record(RowNoise(found.step / 2)).with_record(Reporting(True, at_thresholds=True)).with_notes(note)


def _changes_by_single_steps(values: Floats) -> bool:
    sizes = np.abs(np.diff(values / 2))  # halved, so that the largest numbers do not overflow
    if len(sizes) < 2 * _MIN_OF_EACH or not sizes.all():
        return False
    return bool(np.mean(np.abs(sizes - np.median(sizes)) < 0.01 * np.median(sizes)) >= _MIN_SINGLE_STEPS)


def _crossings(times: Floats, values: Floats) -> _Crossings | None:
    if not _changes_by_single_steps(values):
        return None
    directions, waits = np.sign(np.diff(values)), np.diff(times)[1:]
    goes_back = directions[1:] != directions[:-1]
    if min(goes_back.sum(), (~goes_back).sum()) < _MIN_OF_EACH:
        return None
    if np.median(waits[~goes_back]) <= _MIN_FLICKER * np.median(waits[goes_back]):
        return None
    step = float(np.median(np.abs(np.diff(values))))
    thresholds = values[1:] - directions * step / 2
    # The signal passes a threshold in the middle of the flicker there, which gives a rough curve to measure against.
    passage = np.r_[0, np.cumsum(~goes_back)]
    middles, levels = (np.bincount(passage, each) / np.bincount(passage) for each in (times[1:], thresholds))
    scatter = median_size(thresholds - np.interp(times[1:], middles, levels)) / MAD_OF_NORMAL
    if scatter > _MAX_SCATTER * step:
        return None
    return _Crossings(np.r_[values[0], thresholds], step, max(scatter, _MIN_SCATTER * step))
