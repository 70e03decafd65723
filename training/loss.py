"""What training minimises."""

import numpy as np
import torch
from torch.nn.functional import binary_cross_entropy_with_logits, softplus

from asyshrink_gui.core.methods.automatic.backend import Array
from asyshrink_gui.core.methods.automatic.features import Batch
from asyshrink_gui.core.methods.automatic.network import Network
from asyshrink_gui.core.methods.automatic.passes import Fit, run_passes
from asyshrink_gui.core.methods.automatic.transform import Transform
from training.simulator import Targets

# The curve's error counts most. The rest make σ, the band and the findings mean what they say.
LOSS_WEIGHTS = {"curve": 1, "sigmas": 0.12, "noise": 0.6, "errors": 0.1, "findings": 0.12, "weights": 0.1}
_FIRST_PASS = 0.25  # its share of each
_MIN_ERROR = 0.004  # as a share of the noise; a smaller one is no further gain


def losses(network: Network, batch: Batch, targets: Targets, transform: Transform) -> dict[str, Array]:
    """Return each part of the loss, for each row."""
    tensor = network.backend.constant
    # Errors count both as they are and against the noise at their place. Deep in a gap nothing can be known.
    present = batch.trust > 0
    near_data = np.where(present, 1, 0.02 + 0.3 * (np.roll(present, 1, axis=1) | np.roll(present, -1, axis=1)))
    emphasis = np.stack([near_data * np.minimum(batch.precision, 1), near_data / targets.size**2])
    emphasis = tensor(
        (emphasis / (np.sum(emphasis * targets.noise**2, axis=2, keepdims=True) + 1e-20)).astype(np.float32)
    )

    def curve_loss(squares: Array) -> Array:
        left = torch.log((squares * emphasis).sum(2) + _MIN_ERROR)
        # Erasing signal is worse than keeping noise.
        each = left + tensor(targets.harm_cost) * softplus(left - 0.1, beta=8)
        return 0.7 * each[0] + 0.3 * each[1]

    powers = tensor(np.log(targets.powers))
    # A fine level counts for more than a coarse one, but not by as much as it has more cells.
    weight = np.repeat(np.array(transform.cells, np.float32) ** -0.7, transform.cells)
    weight = tensor(weight / weight.sum())
    findings = tensor(targets.findings.astype(np.float32))

    def of_pass(fit: Fit) -> dict[str, Array]:
        errors = (fit.curve - tensor(targets.truth)).float().square()
        predicted = fit.outputs.errors.repeat_interleave(2, dim=1)[:, : transform.count]
        return {
            "curve": curve_loss(errors),
            "sigmas": _misfit(powers - 2 * fit.outputs.priors.sizes).mean(1) @ weight,
            # What is reported is the median guess, which a slight chance of far more noise does not inflate.
            "noise": ((fit.outputs.noise - tensor(targets.expected)).square() + 0.002).sqrt() @ weight,
            "errors": _misfit(torch.log(errors.detach() + 1e-24) - 2 * predicted, 3.5).mean(1),
            "findings": binary_cross_entropy_with_logits(fit.outputs.findings, findings, reduction="none").sum(1),
            # The data should be shrunk as it is, unless it pays to trust a value less.
            "weights": (tensor(batch.trust.astype(np.float32)) - fit.inputs.weights).clamp(min=0).mean(1),
        }

    first, second = map(of_pass, run_passes(network, batch, transform))
    return {name: _FIRST_PASS * first[name] + (1 - _FIRST_PASS) * second[name] for name in LOSS_WEIGHTS}


def _misfit(log_ratios: Array, limit: float = 2.5) -> Array:
    """The normal log likelihood of a square over its variance. It grows only linearly beyond the limit."""
    bounded = log_ratios.clamp(max=limit)
    return (bounded.exp() * (1 + log_ratios - bounded) - log_ratios.clamp(min=-30) - 1) / 2
