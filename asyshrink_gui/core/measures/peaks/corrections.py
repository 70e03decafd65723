"""Applies the user's corrections to a finished model. Only the clusters that they touch are fitted again."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
import scipy

from asyshrink_gui.core.measures.peaks.background import settle_baseline
from asyshrink_gui.core.measures.peaks.choice import FAILED, Choice, with_shape
from asyshrink_gui.core.measures.peaks.clusters import Cluster, as_candidate, as_component
from asyshrink_gui.core.measures.peaks.direct import above_baseline, area_between, straighten_baseline
from asyshrink_gui.core.measures.peaks.fitting import FIT_FAILURES, fit_jointly, resolve
from asyshrink_gui.core.measures.peaks.model import Model
from asyshrink_gui.core.measures.peaks.peak import MEASURED
from asyshrink_gui.core.measures.peaks.search import Candidate
from asyshrink_gui.core.measures.peaks.shapes import SHAPES, outline
from asyshrink_gui.core.measures.peaks.table import TableRow, read_table, row_at

Edit = Mapping[str, Any]  # an item of `peak_edits`, with its lengths in the units of the recording


class Corrections(NamedTuple):
    added: Sequence[float]
    removed: Sequence[float]
    edits: Sequence[Edit]


class CorrectedRow(NamedTuple):
    row: TableRow
    added: bool
    name: str


class Corrector:
    def __init__(self, automatic: Model, rows: list[TableRow]) -> None:
        """`rows` are those of the automatic model, which stays as it is."""
        self.model, self.rows = automatic.copy(), rows
        self.unmatched = 0  # how many corrections named no peak, or lay outside the series
        self._wanted: dict[Cluster, list[Candidate]] = {}

    def corrected(self, corrections: Corrections) -> list[CorrectedRow]:
        x, hidden, added = self.model.recording.x, [], []
        for place in corrections.removed:
            # A peak that was removed and added again is simply there.
            if (row := self._row_at(place, 1)) is not None and not any(
                row is row_at(self.rows, each, 0.5, self._step(each)) for each in corrections.added
            ):
                hidden += self._remove(row)
        for place in corrections.added:
            if not x[0] <= place <= x[-1]:
                self.unmatched += 1
            elif (row := row_at(self.rows, place, 0.25, self._step(place))) is not None:
                added.append(row.position)
            else:
                added.append(self._add(place))
        for edit in corrections.edits:
            if (
                edit.keys() & {"shape", "position", "width"}
                and (row := self._row_at(edit["at"], 1, counted=False)) is not None
            ):
                self._refit(row, edit)
        rows = {row: CorrectedRow(row, False, "") for row in self.rows}
        for place in added if rows else ():
            row = min(rows, key=lambda each: abs(each.position - place))
            rows[row] = rows[row]._replace(added=True)
        for edit in corrections.edits:
            if (row := self._row_at(edit.get("position", edit["at"]), 1)) is not None:
                limited = self._between_limits(row, edit) if edit.keys() & {"start", "end"} else row
                rows[row] = rows[row]._replace(row=limited, name=edit.get("name", ""))
        unlisted = {row_at(self.rows, place, 1, self._step(place)) for place in hidden}
        return [listed for row, listed in rows.items() if row not in unlisted or listed.added]

    def _step(self, place: float) -> float:
        x = self.model.recording.x
        after = int(np.clip(np.searchsorted(x, place), 1, len(x) - 1))
        return float(x[after] - x[after - 1])

    def _row_at(self, place: float, share: float, counted: bool = True) -> TableRow | None:
        row = row_at(self.rows, place, share, self._step(place))
        self.unmatched += counted and row is None
        return row

    def _remove(self, row: TableRow) -> list[float]:
        """A peak that overlaps gives its area to neighbours of like width. Any other is only hidden."""
        cluster = row.cluster
        if (
            not row.reading.overlaps
            or sum(each.cluster is cluster and each.reach < 4 * row.reach for each in self.rows) < 2
        ):
            return [row.position]
        nearest = min(cluster.tops, key=lambda top: abs(self.model.recording.x[round(top.centre)] - row.position))
        tops = tuple(top for top in cluster.tops if top is not nearest) or cluster.tops
        rest = [each for each in cluster.components if each is not row.component]
        if row.component is None:
            self._replace([cluster], replace(cluster, tops=tops, shoulders=()), [])
        else:
            resolved = resolve(self.model, cluster, start=rest)
            self._replace(
                [resolved],
                replace(
                    resolved, tops=tuple(as_candidate(each, self.model.recording.x) for each in rest), shoulders=()
                ),
                [],
            )
        return []

    def _add(self, place: float) -> float:
        """Return where the new peak lies."""
        model, x = self.model, self.model.recording.x
        centre = float(np.interp(place, x, np.arange(len(x))))
        neighbour = min(self.rows, key=lambda row: abs(row.position - place), default=None)
        half_width = neighbour.reach if neighbour else self._step(place) * max(len(x) / 100, 1.5)
        sigma = max(half_width / self._step(place) / 1.1774, 0.8)
        first, last = max(round(centre - 4 * sigma), 0), min(round(centre + 4 * sigma), len(x) - 1)
        touched = [each for each in model.clusters if each.first <= last and each.last >= first]
        # It starts as tall as the data stands there, but on the flank of another as a small part of that.
        rest = scipy.ndimage.gaussian_filter1d(above_baseline(model)[first : last + 1], sigma / 2)[
            round(centre) - first
        ]
        height = float(rest + 0.3 * model.total[round(centre)]) or float(model.noise.sigma[round(centre)])
        candidate = Candidate(centre, sigma, height, first, last)
        component = replace(as_component(candidate, x), centre=place, kept=True)
        if neighbour is not None and neighbour.component is not None:
            component = with_shape([component], neighbour.component.shape, neighbour.component.form)[0]
        components = tuple(
            sorted(
                [component, *(each for cluster in touched for each in cluster.components)], key=lambda each: each.centre
            )
        )
        is_fitted = all(cluster.is_fitted for cluster in touched) and not model.recording.is_direct
        tops = tuple(top for cluster in touched for top in cluster.tops)
        merged = Cluster(
            min([first, *(each.first for each in touched)]),
            max([last, *(each.last for each in touched)]),
            tops,
            (),
            components,
            Choice(components, is_fitted),
        )
        cluster = self._replace(touched, merged, [candidate])
        return float(cluster.components[components.index(component)].measures()[0]) if cluster.is_fitted else place

    def _refit(self, row: TableRow, edit: Edit) -> None:
        cluster = row.cluster
        if edit.get("shape") == MEASURED:
            tops = (
                tuple(as_candidate(each, self.model.recording.x) for each in cluster.components)
                if cluster.is_fitted
                else ()
            )
            self._replace(
                [cluster], replace(cluster, choice=Choice((), False), tops=() if tops else cluster.tops), list(tops)
            )
            return
        components = list(cluster.components)
        index = min(range(len(components)), key=lambda k: abs(components[k].centre - row.position))
        if "shape" in edit and components[index].shape.name != edit["shape"]:
            components[index] = with_shape([components[index]], SHAPES[edit["shape"]])[0]
        # Where a top lies and how wide it is depends a little on the form, which changes in the fit.
        for _ in range(3 if edit.keys() & {"position", "width"} else 1):
            component = components[index]
            top, _, width, _ = outline(component.shape, component.form)
            half_width = edit["width"] / width if "width" in edit else component.half_width
            centre = edit["position"] - top * half_width if "position" in edit else component.centre
            components[index] = replace(
                component, centre=centre, half_width=half_width, held=("position" in edit, "width" in edit)
            )
            cluster = self._replace(
                [cluster], replace(cluster, components=tuple(components), choice=Choice(tuple(components), True)), []
            )
            components = list(cluster.components)

    def _replace(self, old: list[Cluster], new: Cluster, wanted: list[Candidate]) -> Cluster:
        model = self.model
        model.exchange(old, [new])
        if new.is_fitted:
            try:
                new = fit_jointly(model, [new], as_they_are=True)[1][0]
            except FIT_FAILURES:
                model.exchange([new], [new := replace(new, choice=FAILED)])
        self._wanted[new] = [*wanted, *(each for cluster in old for each in self._wanted.get(cluster, ()))]
        settle_baseline(model)
        straighten_baseline(model)
        others = [row for row in self.rows if row.cluster in model.clusters and row.cluster is not new]
        self.rows = sorted([*others, *read_table(model, [new], self._wanted[new])], key=lambda row: row.position)
        return new

    def _between_limits(self, row: TableRow, edit: Edit) -> TableRow:
        """Sum the data between the user's limits for the area, with the other fitted peaks taken away."""
        model, x, reading = self.model, self.model.recording.x, row.reading
        above = above_baseline(model) + (0 if row.component is None else row.component.values(x))
        limits = [edit.get("start", reading.limits[0]), edit.get("end", reading.limits[1])]
        start, end = sorted(np.clip(limits, x[0], x[-1]).tolist())
        area, error = area_between(model, above, start, end)
        measures, errors = np.r_[reading.measures[:3], area], np.r_[reading.errors[:3], error]
        return TableRow(row.cluster, reading._replace(measures=measures, errors=errors, limits=(start, end)))
