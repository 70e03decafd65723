"""The paper's two Monte Carlo studies, and variations on them with other priors and wavelets."""

import itertools
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, Self

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.bayesian import elicited
from asyshrink_gui.core.methods.method import Coefficients, Problem
from asyshrink_gui.core.methods.options import DEFAULT_PRIMARY_LEVEL
from asyshrink_gui.core.methods.registry import AUTOMATIC, METHODS, find_method
from asyshrink_gui.core.options import make_settings
from asyshrink_gui.core.parameters import Parameter, Value, check_values, checked_ratio, defaults
from asyshrink_gui.core.pipeline import smooth
from asyshrink_gui.core.priors.registry import FAMILIES
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.studies.signals import (
    SIGNAL_SD,
    TEST_SIGNALS,
    asymmetric_coefficients,
    donoho_johnstone,
    series_of,
)
from asyshrink_gui.core.wavelets.catalogue import find_wavelet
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
FITTED = Parameter(
    "fitted", mark("Fit the rest to the data"), mark("What is left empty is fitted in each replication."), switch=True
)
_SNR = Parameter("snr", "", "", low=0)
_SIZES = [2**power for power in range(6, 17)]
_BETA_SHAPE = {"weak": 7, "strong": 20}
_ALPHA, _PAPER_SIZES = 0.9, {"m": 10.0, "tau": 8.0}


class Case(NamedTuple):
    signal: str
    size: int
    snr: float


@dataclass(frozen=True)
class Rival:
    """A method in a study. What it does not set is as in the paper's design, or else is fitted to the data."""

    method: str
    parameters: Mapping[str, Value] = field(default_factory=dict)  # m and τ are in the units of the signal
    fitted: bool = False

    @classmethod
    def from_options(cls, method: str, options: Mapping[str, Value]) -> Self:
        """Return a prior of the user's. `options` holds its parameters, and may hold `fitted`."""
        if method not in FAMILIES:
            raise SettingsError(
                tr("“{name}” is not a prior. Choose one of: {known}.", name=method, known=", ".join(FAMILIES))
            )
        parameters = {name: value for name, value in options.items() if name != FITTED.name and value is not None}
        return cls(method, parameters, bool(FITTED.checked(options.get(FITTED.name, False))))

    def __post_init__(self) -> None:
        method = find_method(self.method)
        checked = check_values(self.parameters, method.parameters, method.name)
        if method.family is not None and (size := method.family.size_name) in checked:
            checked_ratio(size, float(checked[size]))


@dataclass(frozen=True)
class Study:
    signals: tuple[str, ...]
    sizes: tuple[int, ...] = (512, 2048)
    snrs: tuple[float, ...] = (3, 9)
    methods: tuple[str, ...] = PAPER_METHODS
    replications: int = 200
    seed: int = 1
    wavelet: str = "la10"
    priors: tuple[Rival, ...] = ()  # the user's own, which run beside `methods`

    def __post_init__(self) -> None:
        if not (self.signals and self.sizes and self.snrs and self.rivals()):
            raise SettingsError(tr("Choose at least one signal, one length, one ratio and one method."))
        if not set(self.sizes) <= set(_SIZES):
            raise SettingsError(tr("Each length must be a power of two from 64 to 65536."))
        for parameter, values in ((_SNR, self.snrs), (REPLICATIONS, [self.replications]), (SEED, [self.seed])):
            for value in values:
                parameter.checked(value)
        find_wavelet(self.wavelet)

    def rivals(self) -> list[Rival]:
        return [*self.priors, *map(Rival, self.methods)]

    def cases(self) -> list[Case]:
        return [Case(*each) for each in itertools.product(self.signals, self.sizes, self.snrs)]


STUDIES = {1: Study(tuple(_BETA_SHAPE)), 2: Study(tuple(TEST_SIGNALS))}


@dataclass(frozen=True, eq=False)
class Score:
    """One method's errors in one case, replication by replication."""

    case: Case
    rival: Rival
    settings: Settings  # that the rival ran with
    squared: Floats  # mean squared errors
    absolute: Floats  # median absolute errors

    @property
    def method(self) -> str:
        return self.rival.method

    def parameters(self) -> dict[str, Value]:
        """Return the values that held in every replication, presets included. The others came from the data."""
        method, given = METHODS[self.method], dict(self.settings.parameters)
        if self.rival.fitted or method.filter:
            return given
        values = elicited(method.family, self.settings) if method.family else defaults(method.parameters) | given
        if "alpha" in values:  # β only serves to choose α
            del values["beta"]
        return {name: value for name, value in values.items() if value is not False}

    def summary(self) -> tuple[float, ...]:
        """Return AMSE, its standard deviation, AMAE and its standard deviation."""
        return tuple(float(x) for each in (self.squared, self.absolute) for x in (each.mean(), each.std(ddof=1)))


class _Draw(NamedTuple):
    truth: Floats
    noisy: Floats
    sigma: float
    coefficients: Floats | None  # noisy, where the study works on them directly


def run_study(study: Study, progress: Progress = no_progress) -> list[Score]:
    scores, cases, rivals = [], study.cases(), study.rivals()
    for done, case in enumerate(cases):
        all_settings = [_settings(study, case, rival) for rival in rivals]
        squared, absolute = np.empty((2, len(rivals), study.replications))
        for replication, draw in enumerate(_draws(study, case)):
            for place, settings in enumerate(all_settings):
                progress((done + replication / study.replications) / len(cases))
                error = _estimate(draw, settings) - draw.truth
                squared[place, replication] = np.mean(error**2)
                absolute[place, replication] = np.median(np.abs(error))
        scores += [Score(case, *each) for each in zip(rivals, all_settings, squared, absolute, strict=True)]
    return scores


def replay(study: Study, case: Case, rival: Rival, progress: Progress = no_progress) -> tuple[Floats, Floats]:
    """Return a truth and its estimate in each replication. A random truth is held at its first draw."""
    estimates, settings = np.empty((study.replications, case.size), np.float32), _settings(study, case, rival)
    for replication, draw in enumerate(_draws(study, case, one_truth=True)):
        progress(replication / study.replications)
        estimates[replication] = _estimate(draw, settings)
    return draw.truth, estimates


def _settings(study: Study, case: Case, rival: Rival) -> Settings:
    method = METHODS[rival.method]
    if method is AUTOMATIC:
        return Settings()
    options: dict[str, object] = {"method": method.name, "boundary": "periodic"}
    if not method.filter:
        options["wavelet"] = study.wavelet
    if rival.fitted:
        options["elicitation"] = "fitted"
    elif family := method.family:
        # The paper gives τ in both studies. Where it draws the coefficients, it also gives their true m and α.
        draws_coefficients = case.signal not in TEST_SIGNALS
        if draws_coefficients or family.fit_size:
            options[family.size_name] = _PAPER_SIZES[family.size_name]
        if draws_coefficients and "beta" not in rival.parameters:
            options["alpha"] = _ALPHA
    return make_settings(options | dict(rival.parameters))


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
        yield _Draw(series_of(theta, study.wavelet), series_of(d, study.wavelet), sigma, d)


def _estimate(draw: _Draw, settings: Settings) -> Floats:
    method, d = METHODS[settings.method], draw.coefficients
    if d is None or method.choose_rules is None:
        return smooth(draw.noisy, None, settings).smoothed
    # All coefficients count as one level, with σ known.
    level = Coefficients(len(d).bit_length(), d / draw.sigma, float(np.abs(d).max()) / draw.sigma, draw.sigma)
    problem = Problem([level], draw.noisy, settings, defaults(method.parameters), DEFAULT_PRIMARY_LEVEL, no_progress)
    return series_of(method.choose_rules(problem)[0].shrink(level.values) * draw.sigma, str(settings.wavelet))
