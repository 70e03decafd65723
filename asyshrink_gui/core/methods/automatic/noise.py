"""Turns what the network found, or a stretch without signal, into a description of the noise."""

import math

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.assembly import JoinedSegments
from asyshrink_gui.core.methods.automatic.transform import WAVELETS
from asyshrink_gui.core.noise import NoiseModel
from asyshrink_gui.core.noise.level import NEGLIGIBLE
from asyshrink_gui.core.noise.model import FREQUENCIES, level_responses, variance_of
from asyshrink_gui.core.noise.periodogram import smooth_power
from asyshrink_gui.core.noise.sample import Sample
from asyshrink_gui.core.wavelets.catalogue import find_wavelet
from asyshrink_gui.text import tr

_MIN_OVERSAMPLING = 3.0  # values that make one independent measurement, from which a note says so
_MIN_VARYING_RATIO = 1.5  # the largest variance of a segment over the smallest, from which the noise varies
_MIN_TILES = 32
_ROUNDS = 8


def described_noise(whole: JoinedSegments, kind: str, sigma: float | None) -> NoiseModel:
    """Describe the noise as of this kind, or as the network found it. `whole.noise` becomes the profile."""
    varying, correlated, wanders = (bool(each > 0) for each in np.atleast_1d(whole.findings))
    varying |= max(whole.segment_noise) > _MIN_VARYING_RATIO * min(whole.segment_noise)
    correlated &= not wanders
    if kind != "auto":
        varying, correlated = kind == "varying" or (kind == "correlated" and varying), kind == "correlated"
    variances, profile, power, notes = np.atleast_1d(whole.level_variances), None, None, []
    if varying:
        whole.noise /= whole.noise.mean()
        profile = np.sqrt(whole.noise, out=whole.noise)
    if wanders and sigma is None:
        notes.append(tr("The series wanders, as a random walk does, and its wandering was not taken for noise."))
    if correlated or wanders:
        # The coarsest levels hold too few coefficients to show their noise.
        variances = variances[: max(int(math.log2(len(whole.noise) / _MIN_TILES)), 2)]
        power = spectrum_of_levels(variances)
        variance = float(variance_of(power))
        power /= variance
        if correlated and variances.max() > _MIN_OVERSAMPLING * variance:
            notes.append(
                tr(
                    "The noise is slow, as behind a filter: about {count} values make one independent measurement.",
                    count=round(variances.max() / variance),
                )
            )
    else:
        variance = float(variances[:2].mean())  # the coarser levels show it less well
    return NoiseModel(
        "correlated" if correlated else "varying" if varying else "white",
        sigma or math.sqrt(variance),
        profile,
        power if correlated else None,
        tuple(notes),
        wanders=wanders,
        learned=True,
    )


def measured_noise(sample: Sample, kind: str, sigma: float | None) -> NoiseModel | None:
    """Describe the noise in the stretch that the user says holds nothing else, or as a stack has shown it."""
    if sample.quiet is None:
        if sample.power is None or sigma is None:
            return None
        return NoiseModel("correlated", sigma, power=sample.power)
    values = sample.values[sample.quiet]
    power = smooth_power(values if sample.observed is None else values[sample.observed[sample.quiet]], FREQUENCIES)
    variance = max(float(variance_of(power)), NEGLIGIBLE**2)
    power = np.maximum(power / variance, NEGLIGIBLE)
    fine, *_, slow = level_responses(find_wavelet(WAVELETS[-1]))[:4] @ power
    found = "white" if fine / 2 <= slow <= 2 * fine else "correlated"
    note = tr("The noise was measured in the stretch that you marked.")
    coloured = kind in ("auto", "correlated")
    return NoiseModel(
        found if kind == "auto" else kind, sigma or variance**0.5, None, power if coloured else None, (note,)
    )


def spectrum_of_levels(variances: Floats) -> Floats:
    """Return a smooth spectrum that gives the levels these variances."""
    responses = level_responses(find_wavelet(WAVELETS[-1]))[: len(variances)]
    depths = -np.log2(np.maximum(FREQUENCIES, NEGLIGIBLE)) - 1.5  # 0 in the middle of the finest level
    knots = np.log(variances)
    for _ in range(_ROUNDS):
        power: Floats = np.exp(np.interp(depths, np.arange(len(knots)), knots))
        knots = knots + np.log(variances / (responses @ power))
    return power
