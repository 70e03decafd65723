"""Reads the log of a sensor that rounds its values, and writes a row only when the rounded value changes.

With little noise, a row marks the moment at which the signal crossed the threshold halfway between the old and the new
reading, and that threshold is much nearer to the truth than either reading. With more noise the reading flickers all
the time, and how long each reading lasts tells where the signal is. The unwritten repeats are then put back.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from asyshrink_gui.arrays import AnyArray, Bools, Floats, Indices
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.level import MAD_OF_NORMAL, median_size
from asyshrink_gui.core.series.positions import as_numbers
from asyshrink_gui.core.stages.placing.bins import RowNoise
from asyshrink_gui.core.stages.reporting.stage import Reporting
from asyshrink_gui.core.stages.stage import Curve, NextStage, StageInput
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import number, tr

_FIRST_ROWS = 64  # a repeated value among these rules out most series at once
_MIN_SINGLE_STEPS = 0.7  # the share of changes that must be of one rounding step
_MIN_OF_EACH = 6  # changes that go on, and changes that go back or down
# At a threshold the reading flickers, so it goes back this many times sooner than it goes on. A count or a price that
# moves by whole steps takes as long either way, and its values are true as they stand.
_MIN_FLICKER = 4.0
# Without flicker, a smooth signal's waits differ much over the log, unlike those of a setting that a clock steps. Yet
# each differs from the next by less than from their median, where random waits differ from the next by 1.4 times that.
_MIN_WAIT_RANGE, _MAX_NEXT_DIFFERENCE = 1.5, 0.9
_MAX_TURNS = 0.3  # the share of such a signal's changes that go back
_STANDARD_ERRORS = 3.0  # by which a log must differ from a count that moves at random
_MIN_SCATTER = 0.02  # of the thresholds about the signal, in rounding steps
# Noise blurs the rounding if the reading changes at this share of the sensor's samples, as it does from about a fifth
# of a step on. Most changes then go back, where a random walk does so only half the time.
_MIN_CHANGE_RATE, _MAX_CHANGE_RATE, _MIN_REVERSALS = 0.2, 0.9, 0.6


@dataclass(frozen=True, eq=False)
class _Log:
    step: float
    directions: Floats  # of each change
    waits: Floats  # before each change

    @cached_property
    def goes_back(self) -> Bools:
        """For each change but the first."""
        return np.asarray(self.directions[1:] != self.directions[:-1])

    @cached_property
    def period(self) -> float:
        """The time between the sensor's samples, if the reading often changes from one to the next."""
        return float(np.median(self.waits[self.waits <= 1.5 * np.quantile(self.waits, 0.1)]))

    @cached_property
    def change_rate(self) -> float:
        """The share of the samples at which the reading changes. An outage does not count."""
        return self.period and self.period / float(np.mean(np.minimum(self.waits, np.quantile(self.waits, 0.99))))


def as_log_of_changes(given: StageInput, next_stage: NextStage, progress: Progress) -> Curve:
    settings, values = given.settings, given.values
    is_default = settings.method == "auto" and settings.noise in (None, "auto") and settings.scale == "linear"
    is_plain = settings.sigma is None and given.errors is None and given.groups is None and not settings.together
    if not is_default or not is_plain or given.x is None:
        return next_stage(given)
    if not _rounding_step(values[:_FIRST_ROWS][~np.isnan(values[:_FIRST_ROWS])]):
        return next_stage(given)
    times = as_numbers(given.x)
    order = np.argsort(times, kind="stable")
    rows = order[~np.isnan(values[order])]
    log = _Log(_rounding_step(values[rows]), np.sign(np.diff(values[rows] / 2)), np.diff(times[rows]))
    if not log.step:
        return next_stage(given)
    if _is_blurred(log):
        return _with_repeats(given, next_stage, order, log)
    if _flickers(log) or _moves_smoothly(log):
        return _at_thresholds(given, next_stage, rows, log)
    return next_stage(given)


def _rounding_step(values: Floats) -> float:
    """Return the size of most changes, or 0 unless the values change in every row, and mostly by that much."""
    sizes = np.abs(np.diff(values / 2))  # halved, so that the largest numbers do not overflow
    if len(sizes) < 2 * _MIN_OF_EACH or not sizes.all():
        return 0.0
    usual = float(np.median(sizes))
    return 2 * usual if np.mean(np.abs(sizes - usual) < 0.01 * usual) >= _MIN_SINGLE_STEPS else 0.0


def _is_blurred(log: _Log) -> bool:
    """Whether noise keeps the reading changing, yet leaves it the same often enough to matter."""
    least = max(_MIN_REVERSALS, 0.5 + _STANDARD_ERRORS / 2 / math.sqrt(len(log.goes_back)))
    return bool(np.mean(log.goes_back) >= least) and _MIN_CHANGE_RATE < log.change_rate < _MAX_CHANGE_RATE


def _flickers(log: _Log) -> bool:
    back, waits = log.goes_back, log.waits[1:]
    if min(back.sum(), (~back).sum()) < _MIN_OF_EACH:
        return False
    logs = np.log(np.maximum(waits, 1e-3 * np.mean(waits)))
    error = np.std(logs) * math.sqrt(1 / back.sum() + 1 / (~back).sum())
    if logs[~back].mean() - logs[back].mean() <= _STANDARD_ERRORS * error:
        return False
    # On a plateau the reading flickers for long, and steps on seldom, so the longer waits are those that count.
    return bool(np.quantile(waits[~back], 0.75) > _MIN_FLICKER * np.median(waits[back]))


def _moves_smoothly(log: _Log) -> bool:
    """A running total is exact, and is told apart by never falling."""
    waits = log.waits[1:][~log.goes_back]
    if min(len(waits), int(np.sum(log.directions < 0))) < _MIN_OF_EACH or not waits.all():
        return False
    short, long = np.quantile(waits, [0.1, 0.9])
    logs = np.log(waits)
    is_regular = np.mean(np.abs(np.diff(logs))) < _MAX_NEXT_DIFFERENCE * np.mean(np.abs(logs - np.median(logs)))
    return bool(is_regular and long > _MIN_WAIT_RANGE * short and np.mean(log.goes_back) < _MAX_TURNS)


def _with_repeats(given: StageInput, next_stage: NextStage, order: Indices, log: _Log) -> Curve:
    assert given.x is not None
    x, values = given.x[order], given.values[order]
    lasts = np.maximum(np.round(np.diff(as_numbers(x)) / log.period), 1)
    # A reading that outlasts all the others together marks an outage.
    lasts = np.r_[np.where(lasts > len(x) / _MIN_CHANGE_RATE, 1, lasts), 1].astype(np.intp)
    starts, owners = np.cumsum(lasts) - lasts, np.repeat(np.arange(len(x)), lasts)
    shares = (np.arange(len(owners)) - starts[owners]) / lasts[owners]
    every_x = x[owners] + _part_of(np.diff(x, append=x[-1:])[owners], shares)
    curve = next_stage(replace(given, values=values[owners], x=every_x))
    own = np.empty_like(starts)
    own[order] = starts
    bins = own if curve.layout.row_bins is None else curve.layout.row_bins[own]
    # Unless the noise spans a step, even the mean of many readings is drawn toward the nearest one, by this much.
    noise = log.change_rate * math.sqrt(math.pi) / 2  # in steps
    bias = log.step * math.exp(-2 * (math.pi * noise) ** 2) / (math.pi * math.sqrt(2))
    curve = replace(
        curve,
        smoothed=curve.smoothed[own],
        deviation=None if curve.deviation is None else np.hypot(curve.deviation[own], bias),
        outliers=None if curve.outliers is None else curve.outliers[own],
        data=given.values,
        layout=replace(curve.layout, row_bins=bins),
    )
    note = tr(
        "The series looks like a log of changes. Each reading was taken to last until the next row. To prevent that, "
        "choose a kind of noise."
    )
    return curve.with_record(Reporting(True, held=True)).with_notes(note)


def _part_of(waits: AnyArray, shares: Floats) -> AnyArray:
    """Times are rounded to their unit, where NumPy would cut them short."""
    return waits * shares if waits.dtype.kind == "f" else np.round(waits.astype(float) * shares).astype(waits.dtype)


def _at_thresholds(given: StageInput, next_stage: NextStage, rows: Indices, log: _Log) -> Curve:
    crossed, times = given.values[rows[1:]] - log.directions * log.step / 2, np.cumsum(log.waits)
    # The signal passes a threshold in the middle of the flicker there, which gives a rough curve to measure against.
    passage = np.r_[0, np.cumsum(~log.goes_back)]
    middles, levels = (np.bincount(passage, each) / np.bincount(passage) for each in (times, crossed))
    scatter = max(median_size(crossed - np.interp(times, middles, levels)) / MAD_OF_NORMAL, _MIN_SCATTER * log.step)
    thresholds = given.values.copy()
    thresholds[rows[1:]] = crossed
    # The thresholds form clean stairs, so the method is told their scatter. The rows of one stair share it.
    curve = next_stage(replace(given, values=thresholds, settings=replace(given.settings, sigma=scatter)))
    # A long wait is no gap, and the thresholds' noise is not that of the readings, so the notes on those would mislead.
    untrue = (*curve.noise.notes, *curve.layout.notes)
    curve = replace(
        curve,
        data=given.values,
        deviation=None if curve.deviation is None else np.hypot(curve.deviation, scatter),
        noise=NoiseModel("white", log.step / 2),
        snr=curve.snr * curve.record(RowNoise).sigma / (log.step / 2),
        layout=replace(curve.layout, after_gaps=curve.layout.after_gaps[:0]),
        notes=tuple(note for note in curve.notes if note not in untrue),
    )
    note = tr(
        "The series looks like a log of changes, rounded to steps of {step}. Each row was taken as the moment when "
        "the signal passed halfway between two readings. To prevent that, choose a kind of noise.",
        step=number(log.step),
    )
    return curve.with_record(RowNoise(log.step / 2)).with_record(Reporting(True, at_thresholds=True)).with_notes(note)
