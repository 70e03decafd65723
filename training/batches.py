"""Draws the series of each step. A step has a generator of its own, so there is no random state to save."""

from collections import deque
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import numpy as np
import scipy

from asyshrink_gui.core.methods.automatic.features import Batch
from asyshrink_gui.core.methods.automatic.transform import Transform, transform_of
from training.draws import Random, log_uniform, pick
from training.plan import Plan
from training.simulator import Targets, simulated_batch

Drawn = list[tuple[Batch, Targets, Transform]]

# The odds of each range of lengths.
_LENGTHS = {(8, 48): 7, (48, 200): 13, (200, 800): 30, (800, 2500): 33, (2500, 6500): 15, (6500, 17000): 2}
_BATCHES = 2  # in a step, each of another length
_MAX_ROWS = 60  # of a batch; short series take longer to simulate than to learn from
_AHEAD = 8  # steps


def batches_of(plan: Plan, step: int) -> Drawn:
    random = np.random.default_rng([plan.seed, step])
    return [_batch(random, plan.points) for _ in range(_BATCHES)]


def drawn_ahead(plan: Plan, steps: range) -> Iterator[Drawn]:
    """Yield the batches of these steps. A second process draws them while the first one trains."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        waiting = deque(pool.submit(batches_of, plan, step) for step in steps[:_AHEAD])
        for step in steps[_AHEAD:]:
            waiting.append(pool.submit(batches_of, plan, step))
            yield waiting.popleft().result()
        yield from (each.result() for each in waiting)


def _batch(random: Random, points: int) -> tuple[Batch, Targets, Transform]:
    count = round(log_uniform(random, *pick(random, _LENGTHS)))
    # The simulator takes Fourier transforms of the whole series, which are slow at long, awkward lengths.
    transform = transform_of(count if count < 200 else scipy.fft.next_fast_len(count))
    rows = min(max(round(points / transform.count), 1), _MAX_ROWS)
    return *simulated_batch(random, rows, transform), transform
