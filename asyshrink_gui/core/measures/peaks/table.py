"""Reads the table of peaks from a model, in the units of the recording."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.peaks.clusters import Cluster
from asyshrink_gui.core.measures.peaks.direct import Reading, above_baseline, read_cluster
from asyshrink_gui.core.measures.peaks.model import Model
from asyshrink_gui.core.measures.peaks.search import Candidate
from asyshrink_gui.core.measures.peaks.shapes import FREE, Component

# A fitted peak is said to overlap where the others reach this share of its height at its top or at half its height.
_OVERLAP = 0.05
# Its limits are where it has fallen to this share of its height.
_FOOT = 0.01
# The free shape only approximates a lopsided top. So its position is unsure by this share of the width, times its skew.
_SKEW_ERROR = 0.03
# Two peaks cannot be told apart if their sum is this many times surer than either, and one's area is this unsure.
_MIN_SUM_GAIN, _MIN_RELATIVE_ERROR = 2.0, 0.2


@dataclass(frozen=True, eq=False)
class TableRow:
    cluster: Cluster
    reading: Reading
    component: Component | None = None  # None where it was measured directly
    unresolved: bool = False
    sum_with_next: tuple[float, float] | None = None  # area and error, where it cannot be told from the next

    @property
    def position(self) -> float:
        return float(self.reading.measures[0])

    @property
    def reach(self) -> float:
        """How far from its top a place still means this peak: half its width."""
        start, end = self.reading.limits
        return float(np.nan_to_num(self.reading.measures[2], nan=(end - start) / 2)) / 2


def read_table(model: Model, clusters: Sequence[Cluster], wanted: Sequence[Candidate] = ()) -> list[TableRow]:
    """`wanted` are peaks that the user added to a cluster without a shape."""
    above = above_baseline(model)
    return sorted(
        (row for cluster in clusters for row in _rows(model, cluster, above, wanted)), key=lambda row: row.position
    )


def _rows(model: Model, cluster: Cluster, above: Floats, wanted: Sequence[Candidate] = ()) -> Iterator[TableRow]:
    if cluster.is_fitted:
        yield from _fitted_rows(model, cluster)
        return
    x = model.recording.x
    for reading, top in read_cluster(model, cluster, above, wanted):
        if top in wanted or reading.measures[1] * top.height > 0:
            start, end = reading.limits
            shoulders = [
                each
                for each in cluster.shoulders
                if each.height * top.height > 0 and start < x[round(each.centre)] < end
            ]
            yield TableRow(
                cluster, reading, unresolved=any(abs(each.height) > 0.1 * abs(top.height) for each in shoulders)
            )


def _fitted_rows(model: Model, cluster: Cluster) -> Iterator[TableRow]:
    assert cluster.errors is not None and cluster.choice is not None
    measures, errors = np.array([each.measures() for each in cluster.components]), cluster.errors
    is_vague = errors[:, 3] > _MIN_RELATIVE_ERROR * np.abs(measures[:, 3])
    is_tied = (np.minimum(errors[1:, 3], errors[:-1, 3]) > _MIN_SUM_GAIN * errors[:-1, 4]) & (
        is_vague[1:] | is_vague[:-1]
    )
    is_tied = np.r_[False, is_tied, False]
    doubted = [int(np.abs(measures[:, 0] - place).argmin()) for place in cluster.choice.unresolved]
    for index, component in enumerate(cluster.components):
        position, height, width, _ = measures[index]
        level = np.interp(position, model.recording.x, model.level_errors)
        near = position + width * np.array([-0.5, 0, 0.5])
        others = sum(np.abs(each.values(near)) for each in cluster.components if each is not component)
        offsets = position + width * np.sinh(np.linspace(-3, 3, 121))
        covered = offsets[np.abs(component.values(offsets)) >= _FOOT * abs(height)]
        own_errors = np.hypot(errors[index, :4], level * np.array([0, 1, width / abs(height or 1), 2 * width]))
        if component.shape is FREE:
            own_errors[0] = math.hypot(own_errors[0], _SKEW_ERROR * width * math.tanh(component.form[0] / 3))
        reading = Reading(
            measures[index],
            own_errors,
            (float(covered[0]), float(covered[-1])),
            bool(np.max(others) > _OVERLAP * abs(height)),
        )
        total = (float(measures[index : index + 2, 3].sum()), float(errors[index, 4])) if is_tied[index + 1] else None
        yield TableRow(cluster, reading, component, bool(index in doubted or is_tied[index : index + 2].any()), total)


def row_at(rows: Sequence[TableRow], place: float, share: float, step: float) -> TableRow | None:
    """Return the peak whose top is nearest, among those that have the place within this share of their half-width."""
    near = (row for row in rows if abs(row.position - place) <= share * row.reach + step / 2)
    return min(near, key=lambda row: abs(row.position - place), default=None)
