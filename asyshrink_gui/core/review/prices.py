"""Whether a series may be prices."""

import numpy as np

from asyshrink_gui.core.result import Result
from asyshrink_gui.core.stages.excerpts import in_order

_MAX_POINTS = 20_000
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
    lag = int(np.clip(len(logs) // 12, 2, 20))
    short, long = np.var(np.diff(logs)), np.var(logs[lag:] - logs[:-lag]) / lag
    return bool(_VARIANCE_RATIO_RANGE[0] * short < long < _VARIANCE_RATIO_RANGE[1] * short)
