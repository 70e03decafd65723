"""Finds which peaks of several series are the same peak, also where their positions drift from series to series."""

from collections.abc import Sequence

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.measures.peaks.peak import RANGE, Peak

Matched = dict[int, Peak]  # one peak in each series that has it

_MAX_DISTANCE = 1.0  # in widths, from where the drift puts a peak
_MAX_DRIFT_IN_WIDTHS, _MAX_DRIFT_SHARE = 8.0, 0.05  # the larger of the two holds; the share is of the peaks' extent
_DRIFT_COST = 1.05  # in matched peaks, so that one peak alone proves no drift
_MAX_TRIED = 12  # peaks of a series that each propose a drift
_WIDTH_TOLERANCE = 0.7  # in the logarithm


def matched_peaks(peaks: Sequence[Sequence[Peak]]) -> list[Matched]:
    """Return the peaks in the order of x, and after them the integrated ranges, which are alike if their limits are."""
    own = [[peak for peak in each if peak.shape != RANGE] for each in peaks]
    # Each peak is a row: its place and its width.
    rows = [np.array([(peak.place, _width(peak)) for peak in each]).reshape(-1, 2) for each in own]
    clearness = [np.array([abs(peak.height) / (peak.height_error or 1e-300) for peak in each]) for each in own]
    # The series with the most to show come first, so that the order in which they were given does not matter.
    order = sorted(range(len(own)), key=lambda k: (-np.minimum(clearness[k], 10).sum(), -clearness[k].sum()))
    known, members = np.empty((0, 2)), list[dict[int, tuple[int, float]]]()
    for series in (each for each in order if own[each]):
        found = rows[series].copy()
        found[:, 0] -= _drift(found, np.argsort(-clearness[series])[:_MAX_TRIED], known)
        pairs = dict(zip(*_paired(found, known), strict=True))
        for index, row in enumerate(found):
            if (track := pairs.get(index, len(members))) == len(members):
                known = np.vstack([known, row])
                members.append({})
            members[track][series] = index, row[0]
            known[track] += (row - known[track]) / len(members[track])
    tracks = _joined([members[k] for k in np.argsort(known[:, 0])], known[np.argsort(known[:, 0]), 1])
    ranges: dict[object, Matched] = {}
    for series, each in enumerate(peaks):
        for peak in (peak for peak in each if peak.shape == RANGE):
            ranges.setdefault(peak.limits, {})[series] = peak
    return [
        *({series: own[series][track[series][0]] for series in sorted(track)} for track in tracks),
        *ranges.values(),
    ]


def _width(peak: Peak) -> float:
    width = np.nan_to_num(peak.width, nan=np.ptp(peak.limits or (0, 0)) / 2 / peak.unit)
    return float(max(width, 4 * np.nan_to_num(peak.position_error), 1e-100) * peak.unit)


def _paired(found: Floats, known: Floats) -> tuple[Indices, Indices]:
    """Return the pairs with the least summed cost, among those that are near enough."""
    distances = np.abs(found[:, :1] - known[:, 0]) / np.sqrt(found[:, 1:] * known[:, 1])
    costs = np.square(distances) + np.square(np.log(found[:, 1:] / known[:, 1]) / _WIDTH_TOLERANCE) / 4
    ours, theirs = scipy.optimize.linear_sum_assignment(np.minimum(costs, _MAX_DISTANCE**2))
    is_near = costs[ours, theirs] < _MAX_DISTANCE**2
    return ours[is_near], theirs[is_near]


def _drift(found: Floats, clearest: Indices, known: Floats) -> Floats:
    """Return how far each peak lies from its place among the known ones, by a shift and a stretch of them all."""
    places, widths = found.T
    if len(known) < 2 or len(found) < 2:
        return np.zeros(len(found))
    targets = np.sort(known[:, 0])
    shifts = places[clearest, None] - targets
    reach = np.maximum(_MAX_DRIFT_IN_WIDTHS * widths[clearest, None], _MAX_DRIFT_SHARE * np.ptp(targets))
    rows, columns = np.nonzero(np.abs(shifts) < reach)
    shifts, at = shifts[rows, columns, None], places[clearest[rows], None]
    # A retention time drifts in proportion to itself, and a spectrum's axis by the same amount everywhere.
    stretches = shifts * np.clip(places / np.where(at == 0, np.inf, at), 0, 10)
    trials = np.vstack([np.zeros(len(found)), np.broadcast_to(shifts, stretches.shape), stretches])
    after = np.clip(np.searchsorted(targets, places - trials), 1, len(targets) - 1)
    distances = np.minimum(*(np.abs(places - trials - targets[each]) for each in (after - 1, after))) / widths
    costs = _DRIFT_COST * np.minimum(np.abs(trials / widths).max(axis=1), 1) + 0.01 * np.abs(trials / widths).mean(
        axis=1
    )
    drift: Floats = trials[np.argmax(np.exp(-4 * np.square(distances)).sum(axis=1) - costs)]
    for _ in range(2):  # what is left may bend slowly along x
        ours, theirs = _paired(np.column_stack([places - drift, widths]), known)
        if len(ours) < 4:
            break
        left = (places - drift)[ours] - known[theirs, 0]
        drift = drift + np.interp(places, places[ours], scipy.ndimage.median_filter(left, 3, mode="mirror"))
    return drift


def _joined(tracks: list[dict[int, tuple[int, float]]], widths: Floats) -> list[dict[int, tuple[int, float]]]:
    """Join neighbours whose places run into each other, if no series has both: they are one peak that moves."""
    joined: list[dict[int, tuple[int, float]]] = []
    for track, width in zip(tracks, widths, strict=True):
        if joined and not joined[-1].keys() & track.keys():
            gap = min(place for _, place in track.values()) - max(place for _, place in joined[-1].values())
            if gap < _MAX_DISTANCE * width:
                joined[-1] |= track
                continue
        joined.append(track)
    return joined
