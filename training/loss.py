"""What training minimises."""

import numpy as np
import torch
from torch.nn.functional import binary_cross_entropy_with_logits, pad, softplus

from asyshrink_gui.core.methods.automatic.backend import Array
from asyshrink_gui.core.methods.automatic.features import Batch
from asyshrink_gui.core.methods.automatic.network import Network
from asyshrink_gui.core.methods.automatic.passes import Fit, run_passes
from asyshrink_gui.core.methods.automatic.transform import Transform
from training.simulator import Targets

# The curve's error counts most. The rest make σ, the band and the findings mean what they say.
LOSS_WEIGHTS = {
    "curve": 1,
    "harm": 0.15,
    "sigmas": 0.12,
    "noise": 0.6,
    "errors": 0.04,
    "band": 1,
    "findings": 0.16,
    "weights": 0.1,
}
_FIRST_PASS = 0.25  # its share of each
_MIN_ERROR = 0.004  # as a share of the noise; a smaller one is no further gain
_STRETCH = 32  # values over which the curve should nowhere be worse than the data
# The 95% band reaches 1.96 standard errors. It aims to miss less than 5%, as real series hold surprises.
_BAND_REACH, _BAND_MISSES = 1.96, 0.035
_SLOW_CORRELATION, _SLOW_WEIGHT = 0.8, 3.0  # of neighbouring values of slow noise, and how much more its band counts


def losses(network: Network, batch: Batch, targets: Targets, transform: Transform) -> dict[str, Array]:
    """Return each part of the loss, for each row."""
    tensor = network.backend.constant
    # Errors count both as they are and against the noise at their place. Deep in a gap nothing can be known.
    present = batch.trust > 0
    near_data = np.where(present, 1, 0.02 + 0.45 * np.roll(present, 1, axis=1) + 0.45 * np.roll(present, -1, axis=1))
    emphasis = np.stack([near_data * np.minimum(batch.precision, 1), near_data / targets.size**2])
    emphasis /= np.sum(emphasis * targets.noise**2, axis=2, keepdims=True) + 1e-20
    # The noise in each stretch: as it was drawn, or as much as could be expected.
    local_noise = torch.maximum(
        _stretch_sums(tensor(emphasis[1] * targets.noise**2)),
        _stretch_sums(tensor(near_data / near_data.sum(axis=1, keepdims=True))),
    )
    emphasis = tensor(emphasis.astype(np.float32))

    def harm(left: Array) -> Array:
        """Erasing signal is worse than keeping noise. The cost levels off, or a remote chance would keep all noise."""
        return tensor(targets.harm_cost) * torch.log1p(softplus(left - 0.1, beta=8))

    def curve_loss(squares: Array) -> Array:
        left = torch.log((squares * emphasis).sum(2) + _MIN_ERROR)
        each = left + harm(left)
        return 0.7 * each[0] + 0.3 * each[1]

    def local_harm(squares: Array) -> Array:
        """A gain elsewhere does not excuse erasing detail here, so in doubt the curve leans toward the data."""
        left = torch.log(_stretch_sums(squares * emphasis[1]) / local_noise + _MIN_ERROR)
        return harm(left.T).mean(0)

    powers = tensor(np.log(targets.powers))
    # A fine level counts for more than a coarse one, but not by as much as it has more tiles.
    weight = np.repeat(np.array(transform.tiles, np.float32) ** -0.7, transform.tiles)
    weight = tensor(weight / weight.sum())
    findings = tensor(targets.findings.astype(np.float32))

    # Slow noise that is kept as signal is rare, but a band that overlooks it misses nearly everywhere.
    steps = np.mean(np.diff(targets.noise) ** 2, axis=1) / (np.mean(targets.noise**2, axis=1) + 1e-20)
    band_weights = tensor(np.where(steps < 2 * (1 - _SLOW_CORRELATION), _SLOW_WEIGHT, 1).astype(np.float32))

    def of_pass(fit: Fit) -> dict[str, Array]:
        errors = (fit.curve - tensor(targets.truth)).float().square()
        predicted = fit.outputs.errors.repeat_interleave(2, dim=1)[:, : transform.count]
        log_ratios = torch.log(errors.detach() + 1e-24) - 2 * predicted
        # The quantile loss. Where the data has two readings, it makes the band hold the less likely one as well.
        outside = softplus(log_ratios / 2 - np.log(_BAND_REACH), beta=12)
        # A series that is taken for a random walk gets the band of one. The app adds the doubt about that reading.
        counted = band_weights * ((fit.outputs.findings[:, 2] < 0) | (findings[:, 2] > 0))
        return {
            "curve": curve_loss(errors),
            "harm": local_harm(errors),
            "band": counted * (outside - _BAND_MISSES * log_ratios.clamp(min=-30) / 2).mean(1),
            "sigmas": _misfit(powers - 2 * fit.outputs.priors.sizes).mean(1) @ weight,
            # What is reported is the median guess, which a slight chance of far more noise does not inflate.
            "noise": ((fit.outputs.noise - tensor(targets.expected)).square() + 0.002).sqrt() @ weight,
            "errors": (counted > 0) * _misfit(log_ratios, 3.5).mean(1),
            "findings": binary_cross_entropy_with_logits(fit.outputs.findings, findings, reduction="none").sum(1),
            # The data should be shrunk as it is, unless it pays to trust a value less.
            "weights": (tensor(batch.trust.astype(np.float32)) - fit.inputs.weights).clamp(min=0).mean(1),
        }

    first, second = map(of_pass, run_passes(network, batch, transform))
    return {name: _FIRST_PASS * first[name] + (1 - _FIRST_PASS) * second[name] for name in LOSS_WEIGHTS}


def _stretch_sums(values: Array) -> Array:
    return pad(values, (0, -values.shape[1] % _STRETCH)).reshape(len(values), -1, _STRETCH).sum(2)


def _misfit(log_ratios: Array, limit: float = 2.5) -> Array:
    """The normal log likelihood of a square over its variance. It grows only linearly beyond the limit."""
    bounded = log_ratios.clamp(max=limit)
    return (bounded.exp() * (1 + log_ratios - bounded) - log_ratios.clamp(min=-30) - 1) / 2
