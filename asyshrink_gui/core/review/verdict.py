"""A result in a sentence or two, and the details behind them."""

import math

import numpy as np

from asyshrink_gui.core.estimate import Level
from asyshrink_gui.core.result import Result
from asyshrink_gui.core.review.advice import MOVE_THE_SLIDER
from asyshrink_gui.core.review.asymmetry import asymmetry_sentence, data_lean
from asyshrink_gui.core.review.residuals import ResidualCheck, hardly_changed, removed_size
from asyshrink_gui.core.stages.calendar.stage import RemovedPatterns
from asyshrink_gui.core.stages.method.stage import Blend
from asyshrink_gui.core.stages.reporting.stage import Reporting
from asyshrink_gui.text import number, tr

_MIN_ASYMMETRY_GAIN = 0.03  # a share of the error
# How far an autocorrelation may lie from the fitted noise's. The curve keeps some slow noise, which lowers them all.
_MAX_EXCESS, _MAX_SHORTFALL = 0.12, 0.25
_MULTIPLE_LAGS_FACTOR = 1.7  # times the chance limit of one lag
_MAX_REMOVED_RATIO = 1.5  # what was removed, over the noise


def main_levels(result: Result) -> list[Level]:
    """Return the levels of the wavelet that weighs most in the result."""
    levels, weights = result.curve.levels, dict(result.curve.record(Blend).weights)
    heaviest = max((level.wavelet for level in levels), key=lambda name: weights.get(name, 0), default="")
    return [level for level in levels if level.wavelet == heaviest]


def noise_text(result: Result, unit: str = "", digits: int = 5, size: float | None = None) -> str:
    """Write the noise level, or another size: on a log scale as a percentage, for returns in points of them."""
    scale, size = result.settings.scale, result.sigma if size is None else size
    if scale in ("log", "returns"):
        share = 100 * math.expm1(min(size, 700)) if scale == "log" else size
        return number(share, min(digits, 3)) + "%"
    amount = number(float(f"{size:.{digits}g}"), digits, zeros=digits == 2)
    return amount + "°" if scale == "degrees" else f"{amount} {unit}".rstrip()


def verdict(result: Result, check: ResidualCheck, unit: str = "") -> list[str]:
    return [*summary(result, check, unit), *details(result, check, unit)]


def summary(result: Result, check: ResidualCheck, unit: str = "") -> list[str]:
    """Say what was removed, in the user's units, and add a sentence if there is reason to doubt it."""
    if result.sigma == 0:
        return []
    if hardly_changed(result):
        return [
            tr("Next to nothing was removed."),
            tr(MOVE_THE_SLIDER),
        ]
    warning = _warning(result, check)
    return [_removed(result, check, unit), *([warning] if warning else [])]


def left_out_counts(result: Result) -> list[str]:
    """Say how many points had no say in the curve."""
    by_user, stray = int(result.left_out.sum()), int((result.outliers & ~result.left_out).sum())
    sentences = [tr("Points that you left out: {count}.", count=by_user)] if by_user else []
    return sentences + ([tr("Stray points left out: {count}.", count=stray)] if stray else [])


def noise_sentence(result: Result, unit: str = "") -> str:
    sigma = noise_text(result, unit, 2)
    return {
        "white": tr("The noise is about {sigma}, taken as white.", sigma=sigma),
        "varying": tr("The noise is about {sigma}, varying along the series.", sigma=sigma),
        "correlated": tr("The noise is about {sigma}, correlated from point to point.", sigma=sigma),
    }[result.noise]


def details(result: Result, check: ResidualCheck, unit: str = "") -> list[str]:
    """The first is the `noise_sentence`."""
    if result.sigma == 0:
        return []
    found = [noise_sentence(result, unit), tr("The signal-to-noise ratio is {snr}.", snr=number(result.snr, 3))]
    if result.curve.levels:
        found.append(_asymmetry(result))
    if not (_removed_more_than_noise(result) or hardly_changed(result) or _warning(result, check)):
        found.append(tr("What was removed looks like noise."))
    return found


def _removed(result: Result, check: ResidualCheck, unit: str) -> str:
    """Give the noise level where only noise was removed, and otherwise the size of the data less the curve.

    The curve keeps a little of the noise, so the two differ, and only the first is ever called the noise.
    """
    size = noise_text(result, unit, 2, removed_size(result))
    lines, sampling = result.curve.noise.lines, result.sampling
    if result.curve.record(RemovedPatterns).names:
        return tr("Removed the calendar pattern and noise, about {size} in all.", size=size)
    if (span := result.settings.span) is not None:
        return tr("Kept the trend over {span}, and removed about {size}.", span=sampling.period_text(span), size=size)
    if not lines:
        if _exceeds_noise(result, check) or result.curve.record(Reporting).adjusted:
            return tr("Removed about {size}.", size=size)
        return tr("Smoothed noise of about {size}.", size=noise_text(result, unit, 2))
    if (named := result.settings.hum_frequency) is not None:
        tone = sampling.frequency_text(named)
        return tr("Removed a tone of {tone} and noise, about {size} in all.", tone=tone, size=size)
    hertz = sampling.mains_hertz(lines[0].frequency)
    return tr("Removed {hertz} Hz hum and noise, about {size} in all.", hertz=hertz, size=size)


def _exceeds_noise(result: Result, check: ResidualCheck) -> bool:
    noise = result.curve.noise
    whole = max(noise.sigma, result.sigma) * math.hypot(1, *(line.size for line in noise.lines))
    return min(check.removed, removed_size(result)) > _MAX_REMOVED_RATIO * whole


def _removed_more_than_noise(result: Result) -> bool:
    """Whether the user asked for more to be left in the residuals."""
    return bool(
        result.curve.record(RemovedPatterns).names or result.curve.record(Reporting).adjusted or result.settings.span
    )


def _asymmetry(result: Result) -> str:
    gain, levels = result.curve.record(Blend).asymmetry_gain, main_levels(result)
    if gain is not None and gain >= _MIN_ASYMMETRY_GAIN:
        return tr("Asymmetry mattered: a symmetric prior would add about {share}% error.", share=round(100 * gain))
    if gain is None and data_lean(levels)[0]:
        return asymmetry_sentence(levels)
    return (
        tr("Asymmetry made little difference here.") if gain is not None else tr("The data shows no clear asymmetry.")
    )


def _warning(result: Result, check: ResidualCheck) -> str:
    """Test what was removed against the fitted noise, at every lag."""
    noise = result.curve.noise
    if _removed_more_than_noise(result):
        return ""
    excess, chance = check.autocorrelation - check.expected, _MULTIPLE_LAGS_FACTOR * check.chance_limit
    if _exceeds_noise(result, check):
        return tr("The curve leaves out more than the noise, so some signal is lost.")
    whole = noise.sigma * math.hypot(1, *(line.size for line in noise.lines))
    # Where the noise was found to be independent, a curve rich in detail leaves a shortfall with nothing amiss.
    is_independent = (
        noise.learned and noise.power is None and not noise.wanders and result.settings.noise in (None, "auto")
    )
    falls_short = np.any(excess < -max(_MAX_SHORTFALL, chance)) and not is_independent
    if np.any(excess > max(_MAX_EXCESS, chance)) or falls_short:
        # The quick moves of a wandering series are all that it has for noise, and they are not independent.
        if noise.wanders or (excess[0] < -max(_MAX_SHORTFALL, chance) and check.removed < whole):
            return tr("Only the finest wiggles were removed; slower ones were kept as signal.")
        return tr("What was removed still shows a pattern: some signal may be lost, or some noise kept.")
    if check.far_share > max(0.002, 1.5 / check.count) and not (result.outliers.any() or noise.wanders):
        return tr("What was removed has some large spikes.")
    return ""
