"""Fits one set of positions, widths and forms to several series at once. Each has its own heights and baseline."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.measures.peaks.fit import Window
from asyshrink_gui.core.measures.peaks.shapes import Component
from asyshrink_gui.core.measures.peaks.shared import profiles_of

# Wide priors keep the fit solvable: of a centre in half-widths, of the half-width's logarithm, and of a form.
_PRIOR = (3.0, 2.0, 2.5)
_STEP, _MAX_EVALUATIONS = 1e-6, 30


@dataclass(frozen=True, eq=False)
class Solved:
    """One series at given shapes. All is whitened, and its baseline is taken out."""

    window: Window
    profiles: Floats

    @cached_property
    def _factors(self) -> tuple[Floats, Floats]:
        basis, triangle = np.linalg.qr(self.window.whitened(self.profiles[self.window.rows]))
        return basis, np.linalg.pinv(triangle, 1e-10)

    @cached_property
    def heights(self) -> Floats:
        basis, inverse = self._factors
        return np.asarray(inverse @ (self.window.whitened(self.window.values) @ basis))

    @property
    def significance(self) -> Floats:
        return np.asarray(self.heights / (np.linalg.norm(self._factors[1], axis=1) + 1e-300))

    @cached_property
    def residuals(self) -> Floats:
        return self.beyond_heights(self.window.whitened(self.window.values))

    def beyond_heights(self, whitened: Floats) -> Floats:
        basis = self._factors[0]
        return np.asarray(whitened - basis @ (basis.T @ whitened))

    def unexplained(self, columns: Floats) -> Floats:
        """Return the part of these curves that neither the heights nor the baseline can follow."""
        return self.beyond_heights(self.window.whitened(columns[self.window.rows]))

    def gain(self, columns: Floats) -> float:
        """Return how much χ² would fall if the series could also have any amounts of these curves."""
        free = self.unexplained(columns)
        return float(np.sum(np.square(free @ np.linalg.lstsq(free, self.residuals, 1e-8)[0])))


@dataclass(frozen=True, eq=False)
class GlobalFit:
    components: tuple[Component, ...]  # in the order of x
    series: tuple[Solved, ...]
    errors: Floats  # for each component, of its centre, its half-width's logarithm and its form
    form_count: int

    @cached_property
    def chi_square(self) -> float:
        return sum(float(each.residuals @ each.residuals) for each in self.series)


def slopes_of(components: Sequence[Component], x: Floats) -> tuple[Floats, Floats]:
    """Return the profiles' derivatives by their centres, and by the logarithms of their half-widths."""
    widths, centres = (np.array([getattr(each, name) for each in components]) for name in ("half_width", "centre"))
    moved = [replace(each, centre=each.centre + _STEP * each.half_width) for each in components]
    by_centre = (profiles_of(moved, x) - profiles_of(components, x)) / (_STEP * widths)
    return by_centre, by_centre * (x[:, None] - centres)


def fit_globally(windows: Sequence[Window], x: Floats, start: Sequence[Component]) -> GlobalFit:
    """The heights are solved for exactly at each step, which is Golub and Pereyra's variable projection."""
    count, widths = len(start), np.array([each.half_width for each in start])
    groups = list(dict.fromkeys((each.shape, each.form) for each in start))
    offsets = 2 * count + np.cumsum([0, *(len(form) for _, form in groups)])
    entries = [
        range(*offsets[group : group + 2]) for group in (groups.index((each.shape, each.form)) for each in start)
    ]
    scale = np.r_[_PRIOR[0] * widths, np.full(count, _PRIOR[1]), np.full(offsets[-1] - 2 * count, _PRIOR[2])]
    origin = np.r_[[each.centre for each in start], np.log(widths), np.zeros(offsets[-1] - 2 * count)]
    first = np.r_[np.zeros(2 * count), [value / _PRIOR[2] for _, form in groups for value in form]]
    latest: dict[bytes, tuple[list[Component], list[Solved]]] = {}

    def solved(vector: Floats) -> tuple[list[Component], list[Solved]]:
        if vector.tobytes() not in latest:
            values = origin + scale * vector
            sizes = np.exp(
                np.clip(values[count : 2 * count], math.log(0.4 * windows[0].finest_step), math.log(np.ptp(x)))
            )
            components = [
                replace(
                    each, centre=float(values[k]), half_width=float(sizes[k]), form=tuple(values[entries[k]].tolist())
                )
                for k, each in enumerate(start)
            ]
            profiles = profiles_of(components, x)
            latest.clear()
            latest[vector.tobytes()] = components, [Solved(window, profiles) for window in windows]
        return latest[vector.tobytes()]

    def residuals(vector: Floats) -> Floats:
        return np.concatenate([*(each.residuals for each in solved(vector)[1]), vector])

    def derivatives(vector: Floats) -> Floats:
        components, series = solved(vector)
        columns, owners, targets = [*slopes_of(components, x)], [*range(count)] * 2, [*range(2 * count)]
        for owner, each in enumerate(components):
            for index, entry in enumerate(entries[owner]):
                form = tuple(value + _STEP * (k == index) for k, value in enumerate(each.form))
                columns.append((profiles_of([replace(each, form=form)], x) - series[0].profiles[:, [owner]]) / _STEP)
                owners.append(owner)
                targets.append(entry)
        slopes, to_entries = np.hstack(columns), np.diag(scale)[targets]
        blocks = (-each.unexplained(slopes * each.heights[owners] @ to_entries) for each in series)
        return np.vstack([*blocks, np.eye(len(vector))])

    points = sum(len(window.x) for window in windows)
    found = scipy.optimize.least_squares(
        residuals,
        first,
        derivatives,
        method="lm",
        ftol=0.3 / points,
        xtol=1e-10,
        x_scale=1.0,
        max_nfev=_MAX_EVALUATIONS,
    )
    components, series = solved(found.x)
    spreads = scale * np.sqrt(np.diag(np.linalg.pinv(found.jac.T @ found.jac, 1e-15, hermitian=True)))
    errors = np.array([[spreads[k], spreads[count + k], spreads[entries[k]].max(initial=0)] for k in range(count)])
    order = np.argsort([each.centre for each in components])
    profiles = series[0].profiles[:, order]
    return GlobalFit(
        tuple(components[k] for k in order),
        tuple(Solved(window, profiles) for window in windows),
        errors[order],
        len(first) - 2 * count,
    )
