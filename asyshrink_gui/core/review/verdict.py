"""A result in a few plain sentences."""

import math

from asyshrink_gui.core.estimate import Level
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.review.asymmetry import asymmetry_sentence, data_lean
from asyshrink_gui.core.review.residuals import ResidualCheck
from asyshrink_gui.text import number, tr

_MATTERS = 0.03  # a share of the error


def main_levels(result: Result) -> list[Level]:
    """Return the levels of the wavelet that weighs most in the result."""
    levels, weights = result.workings.levels, dict(result.workings.blend)
    heaviest = max((level.wavelet for level in levels), key=lambda name: weights.get(name, 0), default="")
    return [level for level in levels if level.wavelet == heaviest]


def noise_text(result: Result) -> str:
    """Return the noise level: on a log scale as a percentage of the value, for returns in points of them."""
    if result.settings.scale == "linear":
        return number(result.sigma, 5)
    return number(100 * math.expm1(min(result.sigma, 700)) if result.settings.scale == "log" else result.sigma, 3) + "%"


def verdict(result: Result, check: ResidualCheck) -> list[str]:
    if result.sigma == 0:
        return []
    noise = {
        "white": tr("The noise is about {sigma}, taken as white.", sigma=noise_text(result)),
        "varying": tr("The noise is about {sigma}, varying along the series.", sigma=noise_text(result)),
        "correlated": tr("The noise is about {sigma}, correlated from point to point.", sigma=noise_text(result)),
    }[result.noise]
    strength = tr("The signal-to-noise ratio is {snr}.", snr=number(result.snr, 3))
    return [noise, strength, _asymmetry(result), _residuals(result, check)]


def _asymmetry(result: Result) -> str:
    gain, levels = result.workings.asymmetry_gain, main_levels(result)
    if gain is not None and gain >= _MATTERS:
        return tr("Asymmetry mattered: a symmetric prior would add about {share}% error.", share=round(100 * gain))
    if gain is None and data_lean(levels)[0]:
        return asymmetry_sentence(levels)
    return (
        tr("Asymmetry made little difference here.") if gain is not None else tr("The data shows no clear asymmetry.")
    )


def _residuals(result: Result, check: ResidualCheck) -> str:
    noise = result.workings.noise.autocorrelation
    expected = 0.0 if noise is None or len(noise) < 2 else float(noise[1])
    excess, chance = float(check.autocorrelation[0]) - expected, 1.5 * check.chance_limit
    if excess > max(0.1, chance):
        return tr("What was removed still shows a pattern: some signal may be lost, or the noise is correlated.")
    if excess < -max(0.25, chance):
        return tr("Only the finest wiggles were removed; slower ones were kept as signal.")
    if check.far_share > max(0.002, 1.5 / check.count):
        return tr("What was removed looks like noise, but with some large spikes.")
    return tr("What was removed looks like noise.")
