"""Fits peaks and the baseline under them together, by weighted least squares."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats, Indices
from asyshrink_gui.core.measures.peaks.noise import PointNoise, quantile
from asyshrink_gui.core.measures.peaks.shapes import Component, Form, Shape
from asyshrink_gui.core.measures.peaks.spline_baseline import Knots, SplineBaseline, Stiffness

# Wide Gaussian priors keep every fit solvable. These are their standard deviations around the start: of the height in
# heights, of the centre in half-widths, and of the logarithm of the half-width. That of a form lies around zero.
_PRIOR = (10.0, 3.0, 2.0)
_KEPT_PRIOR = (10.0, 0.4, 0.5)  # a faint peak that the user added must stay near its place
_FORM_PRIOR, _HELD_PRIOR = 2.5, 1e-9
_STEP = 1e-6  # for derivatives by differences
_MAX_EVALUATIONS = 40
_MIN_HALF_WIDTH = 0.4  # in points


class Window:
    """The points that one fit sees, with all else that is known taken off their values."""

    def __init__(
        self, x: Floats, values: Floats, rows: Indices, places: Floats, noise: PointNoise, stiffness: Stiffness
    ) -> None:
        """`x`, `values` and `places` are those of the whole series. `places` is the axis of the baseline."""
        self.rows, self.x, self.values = rows, x[rows], values[rows]
        self.whitener, self.span = noise.whitener(rows), slice(int(rows[0]), int(rows[-1]) + 1)
        knots = Knots(places[self.span], rows - rows[0], self.whitener, stiffness.spacing)
        self.baseline = SplineBaseline(knots, stiffness)
        self.finest_step = quantile(np.diff(self.x), 0.1)

    def whitened(self, columns: Floats) -> Floats:
        """Return what is left of values once they are whitened and their best baseline is taken out."""
        return self.baseline.removed_from(self.whitener @ columns)


class _Parameters:
    """The vector that the optimiser moves, in which each entry is scaled to its prior.

    Each component has three entries. Components that start with the same shape and form share one form.
    """

    def __init__(self, start: Sequence[Component], window: Window) -> None:
        self.start, self.window = start, window
        self.groups: dict[tuple[Shape, Form], list[int]] = {}
        for index, component in enumerate(start):
            self.groups.setdefault((component.shape, component.form), []).append(index)
        self.origin = np.array([(each.height, each.centre, math.log(each.half_width)) for each in start])
        self.scale = np.array([(abs(each.height), each.half_width, 1) for each in start])
        self.scale *= [_KEPT_PRIOR if each.kept else _PRIOR for each in start]
        self._form_priors: list[tuple[Floats, float]] = []  # the mean and the standard deviation for each group
        for (_, form), members in self.groups.items():
            known = start[members[0]].spreads
            self._form_priors.append(
                (np.zeros(len(form)), _FORM_PRIOR) if known is None else (np.array(form), known[3])
            )
        for index, each in enumerate(start):
            self.scale[index] = self.scale[index] if each.spreads is None else each.spreads[:3]
        self.scale[:, 1:] *= np.where([each.held for each in start], _HELD_PRIOR, 1)
        forms = ((form - mean) / size for (_, form), (mean, size) in zip(self.groups, self._form_priors, strict=True))
        self.first = np.concatenate([np.zeros(3 * len(start)), *forms])
        self._widths = math.log(_MIN_HALF_WIDTH * window.finest_step), math.log(np.ptp(window.x))
        self._latest: tuple[bytes, list[Floats]] = b"", []

    def _unpacked(self, vector: Floats) -> tuple[Floats, Floats, Floats, list[Form]]:
        heights, centres, logs = (self.origin + self.scale * vector[: self.origin.size].reshape(-1, 3)).T
        rest = iter(vector[self.origin.size :].tolist())
        forms = [tuple(mean + size * next(rest) for mean in means.tolist()) for means, size in self._form_priors]
        return heights, centres, np.exp(np.clip(logs, *self._widths)), forms

    def components(self, vector: Floats) -> tuple[Component, ...]:
        heights, centres, widths, forms = self._unpacked(vector)
        form_of = {index: form for members, form in zip(self.groups.values(), forms, strict=True) for index in members}
        return tuple(
            replace(
                each, height=float(heights[k]), centre=float(centres[k]), half_width=float(widths[k]), form=form_of[k]
            )
            for k, each in enumerate(self.start)
        )

    def model(self, vector: Floats) -> Floats:
        heights, centres, widths, forms = self._unpacked(vector)
        total, profiles = np.zeros(len(self.window.x)), []
        for ((shape, _), members), form in zip(self.groups.items(), forms, strict=True):
            profiles.append(shape.values((self.window.x - centres[members, None]) / widths[members, None], form))
            total += heights[members] @ profiles[-1]
        self._latest = vector.tobytes(), profiles  # the optimiser asks for the derivatives at the same place
        return total

    def jacobian(self, vector: Floats) -> Floats:
        """Return the model's derivatives, one in each column."""
        if self._latest[0] != vector.tobytes():
            self.model(vector)
        heights, centres, widths, forms = self._unpacked(vector)
        of_peaks, of_forms = np.empty((len(heights), 3, len(self.window.x))), []
        groups = zip(self.groups.items(), forms, self._form_priors, self._latest[1], strict=True)
        for ((shape, _), members), form, (_, size), profiles in groups:
            u = (self.window.x - centres[members, None]) / widths[members, None]
            slopes = (profiles - shape.values(u + _STEP, form)) * (heights[members, None] / _STEP)
            of_peaks[members, 0], of_peaks[members, 1], of_peaks[members, 2] = (
                profiles,
                slopes / widths[members, None],
                slopes * u,
            )
            for moved in _moved_forms(form, _STEP):
                of_forms.append(heights[members] @ (shape.values(u, moved) - profiles) * (size / _STEP))
        of_peaks *= self.scale[:, :, None]
        return np.ascontiguousarray(np.vstack([of_peaks.reshape(self.origin.size, -1), *of_forms]).T)

    def gradients(self, vector: Floats) -> Floats:
        """Return [component, measure, entry]: the derivatives of each component's four measures."""
        components, column = self.components(vector), self.origin.size
        found = np.zeros((len(components), 4, len(vector)))
        for index, each in enumerate(components):
            position, height, width, area = each.measures()
            by_height = np.array([0, height, 0, area]) / (each.height or 1e-300)
            own = np.column_stack([by_height, [1, 0, 0, 0], [position - each.centre, 0, width, area]])
            found[index, :, 3 * index : 3 * index + 3] = own * self.scale[index]
        for members, (_, size) in zip(self.groups.values(), self._form_priors, strict=True):
            for moved in _moved_forms(components[members[0]].form, step := 1e-2):
                for index in members:
                    change = replace(components[index], form=moved).measures() - components[index].measures()
                    found[index, :, column] = change * size / step
                column += 1
        return found


def _moved_forms(form: Form, step: float) -> list[Form]:
    return [(*form[:index], value + step, *form[index + 1 :]) for index, value in enumerate(form)]


@dataclass(frozen=True, eq=False)
class PeakFit:
    window: Window
    components: tuple[Component, ...]
    left: Floats  # the whitened residuals at the window's rows
    chi_square: float  # with the baseline's penalty
    _parameters: _Parameters
    _vector: Floats

    @property
    def start(self) -> Sequence[Component]:
        return self._parameters.start

    @property
    def form_count(self) -> int:
        """How many parameters the forms have."""
        return len(self._vector) - 3 * len(self.components)

    @cached_property
    def jacobian(self) -> Floats:
        return self._parameters.jacobian(self._vector)

    @cached_property
    def covariance(self) -> Floats:
        columns = self.window.whitened(self.jacobian)
        precision = columns.T @ columns + np.eye(len(self._vector))
        scale = np.sqrt(np.diag(precision))
        return np.asarray(
            np.linalg.pinv(precision / np.outer(scale, scale), 1e-13, hermitian=True) / np.outer(scale, scale)
        )

    @cached_property
    def gradients(self) -> Floats:
        return self._parameters.gradients(self._vector)

    def measures(self) -> Floats:
        return np.array([component.measures() for component in self.components])

    def errors(self) -> Floats:
        """Return the standard errors of each component's position, height, width and area."""
        return np.asarray(
            np.sqrt(np.maximum(np.einsum("cme,cme->cm", self.gradients @ self.covariance, self.gradients), 0))
        )

    def sum_errors(self) -> Floats:
        """Return the standard error of each component's area plus that of the next."""
        sums = self.gradients[:, 3] + np.r_[self.gradients[1:, 3], np.zeros((1, len(self._vector)))]
        return np.asarray(np.sqrt(np.maximum(np.sum(sums @ self.covariance * sums, axis=1), 0)))

    def significance(self) -> Floats:
        """Return each height in its standard errors, for a peak of that very centre and width. All else may adapt."""
        found = []
        for index, (component, start) in enumerate(zip(self.components, self._parameters.start, strict=True)):
            block = self.covariance[3 * index : 3 * index + 3, 3 * index : 3 * index + 3]
            variance = block[0, 0] - block[0, 1:] @ np.linalg.lstsq(block[1:, 1:], block[1:, 0])[0]
            error = self._parameters.scale[index, 0] * math.sqrt(max(variance, 1e-12 * block[0, 0], 1e-300))
            found.append(component.height * math.copysign(1, start.height) / error)
        return np.array(found)


def fit_peaks(window: Window, start: Sequence[Component], tolerance: float = 0.1) -> PeakFit:
    """The fit ends when a step gains less than about `tolerance` in χ². With an infinite one, nothing moves."""
    parameters = _Parameters(start, window)
    identity = np.eye(len(parameters.first))

    def residuals(vector: Floats) -> Floats:
        return np.concatenate([window.whitened(parameters.model(vector) - window.values), vector])

    def derivatives(vector: Floats) -> Floats:
        return np.concatenate([window.whitened(parameters.jacobian(vector)), identity])

    vector = parameters.first
    if math.isfinite(tolerance):
        ones = np.ones(len(vector))  # so that a step is measured against the priors
        vector, *_ = scipy.optimize.leastsq(
            residuals,
            vector,
            Dfun=derivatives,
            full_output=True,
            ftol=tolerance / len(window.x),
            xtol=1e-12,
            maxfev=_MAX_EVALUATIONS,
            diag=ones,
            factor=0.5,
        )
    left = window.whitened(window.values - parameters.model(vector))
    return PeakFit(window, parameters.components(vector), left[: len(window.x)], float(left @ left), parameters, vector)
