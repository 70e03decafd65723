"""The posterior mean under a point mass at zero plus a left and a right half-normal of one width.

A half-normal is the limit of the paper's skew normal. `xp` is NumPy or, in training, PyTorch.
"""

import math
from typing import Any

PRIOR_NUMBERS = 6  # that the network gives for each tile: the arguments of `removed_part` after `pilot`

_MAX_ASYMMETRY = 0.98  # so that neither side is ruled out
# Abramowitz and Stegun's formula 7.1.26 for erf, good to 1.5e-7. It reuses the exponential that the rule needs anyway.
_ERF_SCALE, _ERF_TERMS = 0.3275911, (1.061405429, -1.453152027, 1.421413741, -0.284496736, 0.254829592)


def slab(xp: Any, pilot: Any, base: Any, growth: Any, lean: Any, pull: Any) -> tuple[Any, Any]:
    """Return the slab's variance, and its mass to the right less that to the left. All is in units of the noise.

    Where the pilot curve has a large coefficient, the slab is wider and leans to that side.
    """
    leaning = lean + pull * pilot
    return base + growth * pilot * pilot, _MAX_ASYMMETRY * leaning / xp.sqrt(1 + leaning * leaning)


def removed_part(
    xp: Any, d: Any, pilot: Any, scale: Any, odds: Any, base: Any, growth: Any, lean: Any, pull: Any
) -> Any:
    """Return d less its posterior mean. `scale` is 1/σ, and `odds` are those of the point mass."""
    z = d * scale
    variance, asymmetry = slab(xp, pilot * scale, base, growth, lean, pull)
    noise_share = 1 / (1 + variance)
    deviation = xp.sqrt(variance * noise_share)  # of a normal slab's posterior
    margin = z * deviation  # the distance of that posterior from zero, in its deviations
    density = xp.exp(-0.5 * xp.clip(margin * margin, None, 120))
    t = 1 / (1 + _ERF_SCALE / math.sqrt(2) * abs(margin))
    tail = _ERF_TERMS[0] * t
    for term in _ERF_TERMS[1:]:
        tail = (tail + term) * t
    # The two parts' likelihoods, both over that of a normal slab.
    of_slab = 1 + asymmetry * xp.sign(margin) * (1 - tail * density)
    of_zero = odds * density / xp.sqrt(noise_share)
    # Written so that nothing cancels where d is large.
    part = z * (of_slab * noise_share + of_zero) - math.sqrt(2 / math.pi) * deviation * asymmetry * density
    return part / ((of_slab + of_zero) * scale)
