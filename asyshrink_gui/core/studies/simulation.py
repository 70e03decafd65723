"""The paper's two Monte Carlo studies."""

import itertools
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.method import Coefficients, Problem
from asyshrink_gui.core.methods.options import DEFAULT_PRIMARY_LEVEL
from asyshrink_gui.core.methods.registry import AUTOMATIC, METHODS, find_method
from asyshrink_gui.core.options import make_settings
from asyshrink_gui.core.parameters import Parameter, defaults
from asyshrink_gui.core.pipeline import smooth
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.studies.signals import (
    SIGNAL_SD,
    TEST_SIGNALS,
    asymmetric_coefficients,
    donoho_johnstone,
    series_of,
)
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.progress import Progress, no_progress
from asyshrink_gui.text import mark, tr

SIGNAL_LABELS = {
    "weak": mark("Weak asymmetry"),
    "strong": mark("Strong asymmetry"),
    "bumps": "Bumps",
    "blocks": "Blocks",
    "doppler": "Doppler",
    "heavisine": "Heavisine",
}
PAPER_METHODS = ("cv", "sure", "lpm", "symmetric-beta", "beta", "kumaraswamy", "triangular", "skew-normal")
REPLICATIONS = Parameter(
    "replications", mark("Replications"), mark("How many noisy copies to draw."), 200, 2, 10_000, True, True
)
SEED = Parameter("seed", mark("Seed"), mark("The same seed gives the same table."), 1, 0, 2**31 - 1, True, True)
_SNR = Parameter("snr", "", "", low=0)
_SIZES = [2**power for power in range(6, 17)]
_BETA_SHAPE = {"weak": 7, "strong": 20}
_ALPHA, _PAPER_SIZES = 0.9, {"m": 10.0, "tau": 8.0}
_WAVELET = "la10"


class Case(NamedTuple):
    signal: str
    size: int
    snr: float


@dataclass(frozen=True)
class Study:
    signals: tuple[str, ...]
    sizes: tuple[int, ...] = (512, 2048)
    snrs: tuple[float, ...] = (3, 9)
    methods: tuple[str, ...] = PAPER_METHODS
    replications: int = 200
    seed: int = 1

    def __post_init__(self) -> None:
        if not (self.signals and self.sizes and self.snrs and self.methods):
            raise SettingsError(tr("Choose at least one signal, one length, one ratio and one method."))
        if not set(self.sizes) <= set(_SIZES):
            raise SettingsError(tr("Each length must be a power of two from 64 to 65536."))
        for parameter, values in ((_SNR, self.snrs), (REPLICATIONS, [self.replications]), (SEED, [self.seed])):
            for value in values:
                parameter.checked(value)
        for method in self.methods:
            find_method(method)

    def cases(self) -> list[Case]:
        return [Case(*each) for each in itertools.product(self.signals, self.sizes, self.snrs)]


STUDIES = {1: Study(tuple(_BETA_SHAPE)), 2: Study(tuple(TEST_SIGNALS))}


@dataclass(frozen=True, eq=False)
class Score:
    """One method's errors in one case, replication by replication."""

    case: Case
    method: str
    squared: Floats  # mean squared errors
    absolute: Floats  # median absolute errors

    def summary(self) -> tuple[float, ...]:
        """Return AMSE, its standard deviation, AMAE and its standard deviation."""
        return tuple(float(x) for each in (self.squared, self.absolute) for x in (each.mean(), each.std(ddof=1)))


class _Draw(NamedTuple):
    truth: Floats
    noisy: Floats
    sigma: float
    coefficients: Floats | None  # noisy, where the study works on them directly


def run_study(study: Study, progress: Progress = no_progress) -> list[Score]:
    scores, cases = [], study.cases()
    for done, case in enumerate(cases):
        squared, absolute = np.empty((2, len(study.methods), study.replications))
        for replication, draw in enumerate(_draws(study, case)):
            for place, method in enumerate(study.methods):
                progress((done + replication / study.replications) / len(cases))
                error = _estimate(draw, method) - draw.truth
                squared[place, replication] = np.mean(error**2)
                absolute[place, replication] = np.median(np.abs(error))
        scores += [Score(case, *each) for each in zip(study.methods, squared, absolute, strict=True)]
    return scores


def replay(study: Study, case: Case, method: str, progress: Progress = no_progress) -> tuple[Floats, Floats]:
    """Return a truth and its estimate in each replication. A random truth is held at its first draw."""
    estimates = np.empty((study.replications, case.size), np.float32)
    for replication, draw in enumerate(_draws(study, case, one_truth=True)):
        progress(replication / study.replications)
        estimates[replication] = _estimate(draw, method)
    return draw.truth, estimates


def _draws(study: Study, case: Case, one_truth: bool = False) -> Iterator[_Draw]:
    # A case's draws depend on the seed and the case alone, not on what else the study holds.
    random = np.random.default_rng([study.seed, zlib.crc32(f"{case.signal} {case.size} {case.snr:g}".encode())])
    if case.signal in TEST_SIGNALS:
        truth, sigma = donoho_johnstone(case.signal, case.size), SIGNAL_SD / case.snr
        for _ in range(study.replications):
            yield _Draw(truth, truth + sigma * random.standard_normal(case.size), sigma, None)
        return
    theta: Floats = np.zeros(case.size)
    for _ in range(study.replications):
        theta = theta * one_truth
        while not theta.any():
            theta = asymmetric_coefficients(case.size, _BETA_SHAPE[case.signal], _PAPER_SIZES["m"], _ALPHA, random)
        sigma = float(theta.std(ddof=1)) / case.snr
        d = theta + sigma * random.standard_normal(case.size)
        yield _Draw(series_of(theta, _WAVELET), series_of(d, _WAVELET), sigma, d)


def _estimate(draw: _Draw, name: str) -> Floats:
    method, d = METHODS[name], draw.coefficients
    if method is AUTOMATIC:
        return smooth(draw.noisy, None, Settings()).smoothed
    options: dict[str, object] = {"method": name, "wavelet": _WAVELET, "boundary": "periodic"}
    if family := method.family:
        if d is not None or family.fit_size:
            options[family.size_name] = _PAPER_SIZES[family.size_name]
        if d is not None:
            options["alpha"] = _ALPHA
    settings = make_settings(options)
    if d is None or method.choose_rules is None:
        return smooth(draw.noisy, None, settings).smoothed
    # All coefficients count as one level, with σ known.
    level = Coefficients(len(d).bit_length(), d / draw.sigma, float(np.abs(d).max()) / draw.sigma, draw.sigma)
    problem = Problem([level], draw.noisy, settings, defaults(method.parameters), DEFAULT_PRIMARY_LEVEL, no_progress)
    return series_of(method.choose_rules(problem)[0].shrink(level.values) * draw.sigma, _WAVELET)
