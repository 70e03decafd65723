"""The shapes that a peak can be fitted with, and the position, height, width and area of each.

A shape is a function of u, the distance from the peak's centre in half-widths, and is about 1 at its top. Its own
parameters, its `form`, are scaled so that any real values are valid and zeros give a typical shape.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
import scipy

from asyshrink_gui.arrays import Floats

Form = tuple[float, ...]

_HALF_WIDTH_IN_SIGMAS = math.sqrt(math.log(4))
# Beyond so many half-widths a Gaussian is below 1e-18, and a Voigt profile follows its asymptotic series.
_FAR = 8.0
# Points that are dense near the top and reach far into the tails, for the numerical measures of a shape.
_GRID_STEP = 0.004
_GRID = np.sinh(_GRID_STEP * np.arange(-3000, 3001))


def _gaussian(u: Floats, form: Form) -> Floats:
    values, near = np.zeros(u.shape), np.abs(u) < _FAR
    values[near] = np.exp2(-np.square(u[near]))
    return values


def _lorentzian(u: Floats, form: Form) -> Floats:
    return 1 / (1 + u * u)


def _voigt(u: Floats, form: Form) -> Floats:
    """The form sets the Lorentzian share of the width, and Olivero and Longbothum's formula the Gaussian part."""
    gamma = 1 / (1 + math.exp(-min(max(form[0], -12), 8)))
    sigma = math.sqrt((1 - 0.5346 * gamma) ** 2 - 0.2166 * gamma**2 + 1e-4) / _HALF_WIDTH_IN_SIGMAS
    inverse = 1 / (u * u + gamma**2)
    values = gamma / math.pi * inverse * (1 + sigma**2 * inverse * (3 - (4 * gamma**2 - 15 * sigma**2) * inverse))
    near = np.abs(u) < _FAR
    values[near] = scipy.special.voigt_profile(u[near], sigma, gamma)
    return np.asarray(values / scipy.special.voigt_profile(0.0, sigma, gamma))


def _tailing(u: Floats, form: Form) -> Floats:
    """A Gaussian convolved with an exponential decay, whose time constant in standard deviations the form sets."""
    decay = math.exp(3 * math.tanh(form[0] / 4))
    # The shift and the stretch keep the top near 0 and the half-width near 1, so that the form changes little else.
    shift = math.sqrt(math.log1p(decay**2)) * (1 - 0.18 * decay / (0.6 + decay))
    stretch = _HALF_WIDTH_IN_SIGMAS * (1 + 0.3 * decay**2 / (0.9 + decay))

    def density(z: Floats) -> Floats:
        values = np.exp(np.clip((0.5 / decay - z) / decay, -60, 0))
        rising = (z > -_FAR) & (z < _FAR + 1 / decay)
        values[z <= -_FAR] = 0
        values[rising] = np.exp(-0.5 * z[rising] ** 2) * scipy.special.erfcx((1 / decay - z[rising]) / math.sqrt(2)) / 2
        return np.asarray(values)

    return np.asarray(density(u * stretch + shift) / density(np.array([shift])))


def _fronting(u: Floats, form: Form) -> Floats:
    return _tailing(-u, form)


def _free(u: Floats, form: Form) -> Floats:
    """A bell with one top, whose form sets its skew, how near the top that sets in, its pointedness and its tails."""
    skew, onset = 0.95 * math.tanh(form[0] / 3), math.exp(4 * math.tanh(form[1] / 5))
    power = 2 * math.exp(0.9 * math.tanh(form[2] / 5))
    tails = power / 2 / (1 + math.exp(1 - min(max(form[3], -12), 12)))  # at most those of a Lorentzian
    distance = np.abs(u - skew * (np.sqrt(u * u + onset**2) - onset))
    return np.asarray(np.exp(np.log1p((2**tails - 1) * distance**power) / -tails))


class Outline(NamedTuple):
    """The measures of a shape, in half-widths and in its nominal height."""

    top: float
    height: float
    width: float  # the full width at half the height
    area: float


@dataclass(frozen=True)
class Shape:
    name: str
    values: Callable[[Floats, Form], Floats]
    parameters: int = 0

    def __reduce__(self) -> tuple[Callable[[str], "Shape"], tuple[str]]:
        return _shape_named, (self.name,)  # so that a worker's shapes are the very same objects here

    @property
    def typical_form(self) -> Form:
        return (0.0,) * self.parameters


GAUSSIAN, LORENTZIAN = Shape("gaussian", _gaussian), Shape("lorentzian", _lorentzian)
VOIGT, TAILING, FRONTING = Shape("voigt", _voigt, 1), Shape("tailing", _tailing, 1), Shape("fronting", _fronting, 1)
FREE = Shape("free", _free, 4)
SHAPES = {shape.name: shape for shape in (GAUSSIAN, LORENTZIAN, VOIGT, TAILING, FRONTING, FREE)}


def _shape_named(name: str) -> Shape:
    return SHAPES[name]


@lru_cache(maxsize=256)
def outline(shape: Shape, form: Form) -> Outline:
    values = shape.values(_GRID, form)
    at = int(values.argmax())
    before, middle, after = values[at - 1 : at + 2]
    offset = (before - after) / (2 * (before - 2 * middle + after))  # of the parabola through the three highest
    height = float(middle - (before - after) * offset / 4)
    left = np.interp(height / 2, values[: at + 1], _GRID[: at + 1])
    right = np.interp(-height / 2, -values[at:], _GRID[at:])
    area = _GRID_STEP * float(values @ np.hypot(1, _GRID))
    return Outline(math.sinh(math.asinh(_GRID[at]) + _GRID_STEP * offset), height, float(right - left), area)


@dataclass(frozen=True)
class Component:
    """One peak of a model."""

    centre: float
    half_width: float
    height: float
    shape: Shape = GAUSSIAN
    form: Form = ()
    kept: bool = False  # the user asked for it, so it stays however faint it is
    held: tuple[bool, bool] = (False, False)  # whether the centre and the half-width stay as they are in a fit
    # Where a stack has shown them: how far the height, the centre, the half-width's logarithm and the form may differ.
    spreads: tuple[float, float, float, float] | None = None

    def values(self, x: Floats) -> Floats:
        return self.height * self.shape.values((x - self.centre) / self.half_width, self.form)

    def measures(self) -> Floats:
        """Return the position, height, width and area."""
        top, height, width, area = outline(self.shape, self.form)
        scale = self.half_width
        return np.array([self.centre + scale * top, self.height * height, scale * width, self.height * scale * area])
