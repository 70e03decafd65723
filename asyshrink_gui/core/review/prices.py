"""Whether a series may be prices."""

import numpy as np

from asyshrink_gui.core.result import Result
from asyshrink_gui.core.stages.excerpts import in_order

_MAX_POINTS = 20_000
_MAX_IMBALANCE, _MAX_MEMORY = 0.08, 0.15  # of the share of rises, and the correlation of one move with the next
_VARIANCE_RATIO_RANGE = (0.35, 4.0)  # the variance of long moves, over that which a random walk would give them


def may_be_prices(result: Result) -> bool:
    """Prices are positive, are dated daily or slower, and wander like a random walk."""
    sampling = result.sampling if result.curve.layout.dated else None
    if sampling is None or sampling.unit != "day" or sampling.step < 0.9:
        return False
    if result.settings.scale == "returns":
        return True
    values = in_order(result.curve)[-_MAX_POINTS:]
    values = values[~np.isnan(values)]
    # A price may have been negative on a rare day, as oil's was.
    if np.mean(values > 0) < 0.999:
        return False
    logs = np.log(values[values > 0])
    moves = np.diff(logs)
    # A river rises on a few days and falls on many, and one day's move foretells the next.
    chance, rises = 1 / np.sqrt(len(moves)), int(np.sum(moves > 0)) / (int(np.count_nonzero(moves)) or 1)
    centred = np.clip(moves - np.median(moves), *np.quantile(moves - np.median(moves), [0.02, 0.98]))
    if abs(rises - 0.5) > _MAX_IMBALANCE + chance or centred[1:] @ centred[:-1] > (_MAX_MEMORY + 2 * chance) * (
        centred @ centred
    ):
        return False
    lag = int(np.clip(len(logs) // 12, 2, 20))
    short, long = np.var(moves), np.var(logs[lag:] - logs[:-lag]) / lag
    return bool(_VARIANCE_RATIO_RANGE[0] * short < long < _VARIANCE_RATIO_RANGE[1] * short)
