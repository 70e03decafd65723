"""Series on which the app's NumPy code must give what the trainer's PyTorch code gives."""

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.features import KINDS, Batch
from asyshrink_gui.core.methods.automatic.network import Network
from asyshrink_gui.core.methods.automatic.passes import run_passes
from asyshrink_gui.core.methods.automatic.point_weights import first_blend, precision_and_trust
from asyshrink_gui.core.methods.automatic.transform import transform_of

# The lengths whose outputs are stored for tests without PyTorch. Odd ones leave tiles unpaired; 64 adds a level.
STORED_LENGTHS = (8, 9, 14, 31, 32, 63, 64, 101, 203, 515, 1030)


def compared_outputs(network: Network, count: int) -> dict[str, Floats]:
    """Smooth three series of this length: a plain one, one with gaps, and one with error bars and gaps."""
    batch = _batch(count)
    fit = run_passes(network, batch, transform_of(count))[-1]
    outputs = {name: network.backend.plain(getattr(fit.outputs, name)) for name in ("noise", "errors", "findings")}
    return outputs | {"removed": batch.values - network.backend.plain(fit.curve)}


def _batch(count: int) -> Batch:
    """It does not use the simulator, so that widening a family leaves the stored outputs valid."""
    random, places, t = np.random.default_rng(count), np.arange(count), np.linspace(0, 1, count)
    truth = np.sin(9 * t * t) + (t > 0.4) + np.exp(-(((t - 0.7) / 0.03) ** 2))
    bars, present = np.ones((3, count)), np.ones((3, count), bool)
    bars[2] = random.lognormal(0, 0.5, count) * np.where(t > 0.8, 10, 1)
    present[1:, 3::7] = present[1, count // 2 : count // 2 + count // 10] = False
    rows = []
    for noisy, weights in zip(truth + 0.15 * bars * random.standard_normal((3, count)), present / bars**2, strict=True):
        measured = np.interp(places, places[weights > 0], noisy[weights > 0])
        # The coefficients of a straight bridge are only rounding error, which differs between processors.
        measured += 1e-3 * random.standard_normal(count)
        precision, trust = precision_and_trust(weights)
        values = first_blend(measured, weights, trust)
        rows.append([*((each - values.mean()) / values.std() for each in (values, measured)), precision, trust])
    values, measured, precision, trust = np.swapaxes(rows, 0, 1)
    # Of the second series, the network is also told the kind and the size of the noise.
    kind, sigma = np.zeros((3, len(KINDS))), np.array([np.nan, np.log(0.2), np.nan])
    kind[1, count % len(KINDS)] = 1
    slopes, level_sigmas = random.normal(0, 2 / count, (3, 2)), np.full((3, transform_of(count).depth), np.nan)
    return Batch(values, measured, precision, trust, slopes, kind, sigma, level_sigmas)
