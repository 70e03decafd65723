"""The built-in examples."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np
import pywt

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.settings import DEFAULT_WAVELET
from asyshrink_gui.core.studies.signals import asymmetric_coefficients, donoho_johnstone
from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.core.wavelets.transform import Decimated
from asyshrink_gui.files import Column, Document, Series, Table
from asyshrink_gui.project.model import Source
from asyshrink_gui.text import mark, tr

_COUNT = 2048
_SIGNAL_TO_NOISE = 4

_Values = tuple[Floats, Floats, Floats | None]  # x, y and the truth


@dataclass(frozen=True)
class Example:
    label: str
    x_name: str
    y_name: str
    values: Callable[[], _Values]

    def open(self) -> Source:
        x, y, truth = self.values()
        x.flags.writeable = y.flags.writeable = False
        series = Series(tr(self.y_name), x, y, tr(self.x_name))
        table = Table("", (Column(series.name, y),))
        return Source.of(Document(tr(self.label), (series,), (table,)), truth)


def _with_noise(truth: Floats) -> _Values:
    noise = np.random.default_rng(2).standard_normal(len(truth)) * truth.std() / _SIGNAL_TO_NOISE
    return np.arange(1, len(truth) + 1) / len(truth), truth + noise, truth


def _test_signal(name: str) -> _Values:
    return _with_noise(donoho_johnstone(name, _COUNT))


def _asymmetric() -> _Values:
    """A signal whose coefficients are one-sided under the default wavelet and ends, and sparser when fine."""
    random = np.random.default_rng(3)
    transform = Decimated(np.zeros(_COUNT), find_wavelet(DEFAULT_WAVELET), depths=7, periodic=False)
    sizes = [(len(level.values), 10 * 1.3**level.depth, 1 - level.depth / 20) for level in transform.details]
    details = [asymmetric_coefficients(count, 7, m, alpha, random) for count, m, alpha in sizes]
    return _with_noise(transform.synthesise(details))


def _ecg() -> _Values:
    y = pywt.data.ecg().astype(float)
    return np.arange(1.0, len(y) + 1), y, None


def _el_nino() -> _Values:
    year, anomaly = pywt.data.nino()
    return np.array(year, float), np.array(anomaly, float), None


_TIME, _VALUE = mark("Time"), mark("Value")
EXAMPLES = {
    "ecg": Example(mark("Heartbeat (ECG)"), mark("Sample"), "ECG", _ecg),
    "nino": Example(mark("El Niño sea temperature"), mark("Year"), mark("Temperature anomaly"), _el_nino),
    "bumps": Example(mark("Bumps: narrow peaks"), _TIME, _VALUE, partial(_test_signal, "bumps")),
    "blocks": Example(mark("Blocks: steps"), _TIME, _VALUE, partial(_test_signal, "blocks")),
    "doppler": Example(mark("Doppler: a slowing wave"), _TIME, _VALUE, partial(_test_signal, "doppler")),
    "heavisine": Example(mark("Heavisine: a wave with jumps"), _TIME, _VALUE, partial(_test_signal, "heavisine")),
    "asymmetric": Example(mark("Asymmetric coefficients"), _TIME, _VALUE, _asymmetric),
}
