"""The training loop. A plan fixes every step of it, so a run can be repeated, or stopped and resumed."""

from collections import defaultdict
from dataclasses import asdict, dataclass
from pathlib import Path

import numpy as np
import scipy
import torch

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.network import Network
from asyshrink_gui.core.methods.automatic.transform import Transform, transform_of
from training.draws import Random, log_uniform, pick
from training.loss import LOSS_WEIGHTS, losses
from training.optimiser import Optimiser
from training.plan import Plan
from training.simulator import simulated_batch
from training.torch_backend import TorchBackend
from training.validation import Validation, ValidationSet
from training.weights import as_stored, load_weights, new_weights

# The odds of each range of lengths.
_LENGTHS = {(8, 48): 7, (48, 200): 13, (200, 800): 27, (800, 2500): 35, (2500, 6500): 16, (6500, 17000): 2}
_MAX_ROWS = 40  # of a batch; short series take longer to simulate than to learn from
_WARM_UP_STEPS = 100
_COOL_DOWN_SHARE = 0.7  # of the steps, in which the learning rate falls to 0
# A gradient is cut to this many times the usual norm, so that one odd series cannot undo what was learned.
_MAX_NORM_RATIO = 1.5


@dataclass(frozen=True, eq=False)
class Choice:
    """The weights with the best validation score so far."""

    step: int
    validation: Validation
    weights: dict[str, Floats]


class Run:
    def __init__(self, plan: Plan, compiled: bool = True) -> None:
        # More threads would sum in another order, and are no faster on matrices this small.
        torch.set_num_threads(1)
        start = new_weights(np.random.default_rng(plan.seed)) if plan.start is None else load_weights(Path(plan.start))
        self.plan, self.step = plan, 0
        self.weights = {name: torch.tensor(values, requires_grad=True) for name, values in start.items()}
        self.best: Choice | None = None
        self._network = Network(self.weights, TorchBackend(compiled))
        self._optimiser = Optimiser(list(self.weights.values()))
        self._usual_norm = 1.0

    def advance(self) -> dict[str, float]:
        """Take one step, and return the parts of its loss."""
        self.step += 1
        # Each step has a generator of its own, so there is no random state to save.
        random = np.random.default_rng([self.plan.seed, self.step])
        transform = _transform(random)
        rows = min(max(round(self.plan.points / transform.count), 1), _MAX_ROWS)
        by_row = losses(self._network, *simulated_batch(random, rows, transform), transform)
        parts = {name: part.mean() for name, part in by_row.items()}
        total = sum(LOSS_WEIGHTS[name] * part for name, part in parts.items())
        gradients = torch.autograd.grad(total, list(self.weights.values()))
        norm = float(torch.nn.utils.get_total_norm(gradients))
        if not np.isfinite(norm):
            return {}
        self._usual_norm += 0.02 * (min(norm, 2 * self._usual_norm) - self._usual_norm)
        for values, gradient in zip(self.weights.values(), gradients, strict=True):
            values.grad = gradient * min(_MAX_NORM_RATIO * self._usual_norm / norm, 1)
        remaining = 1 - (self.step - 1) / self.plan.steps
        self._optimiser.step(self.plan.rate * min(self.step / _WARM_UP_STEPS, 1, remaining / _COOL_DOWN_SHARE))
        return {name: part.item() for name, part in parts.items()}

    def validate(self, series: ValidationSet) -> Validation:
        weights = as_stored({name: values.detach().numpy() for name, values in self.weights.items()})
        validation = series.validate(weights)
        if np.isfinite(validation.score) and (self.best is None or validation.score < self.best.validation.score):
            self.best = Choice(self.step, validation, weights)
        return validation

    def save(self, path: Path) -> None:
        state = {
            "plan": asdict(self.plan),
            "step": self.step,
            "weights": {name: values.detach() for name, values in self.weights.items()},
            "optimiser": self._optimiser.state(),
            "usual_norm": self._usual_norm,
        }
        if self.best is not None:
            weights = {name: torch.tensor(values) for name, values in self.best.weights.items()}
            state["best"] = self.best.step, asdict(self.best.validation), weights
        # An interruption while writing must not spoil the last checkpoint.
        unfinished = path.with_suffix(".part")
        torch.save(state, unfinished)
        unfinished.replace(path)

    def restore(self, path: Path) -> None:
        state = torch.load(path, weights_only=True)
        if changed := [name for name, value in asdict(self.plan).items() if state["plan"].get(name) != value]:
            raise OtherRunError(f"{path} is from a run with another {', '.join(changed)}. Name a new --checkpoint.")
        self.step, self._usual_norm = state["step"], state["usual_norm"]
        for name, values in self.weights.items():
            values.data.copy_(state["weights"][name])
        self._optimiser.restore(state["optimiser"])
        if "best" in state:
            step, validation, weights = state["best"]
            self.best = Choice(step, Validation(**validation), {name: each.numpy() for name, each in weights.items()})


class OtherRunError(Exception):
    """A checkpoint does not belong to the plan."""


def train(run: Run, series: ValidationSet, checkpoint: Path) -> Choice:
    """Finish the run, from the checkpoint if there is one, and return the weights that validation chose."""
    if checkpoint.exists():
        run.restore(checkpoint)
    history = defaultdict(list)
    while run.step < run.plan.steps:
        for name, part in run.advance().items():
            history[name].append(part)
        if run.step % run.plan.interval == 0 or run.step == run.plan.steps:
            validation = run.validate(series)
            run.save(checkpoint)
            figures = asdict(validation) | {name: np.mean(parts) for name, parts in history.items()}
            print(f"step {run.step}:", *(f"{name} {figure:.4f}" for name, figure in figures.items()), flush=True)
            history.clear()
    if run.best is None:
        raise FloatingPointError("No weights had a finite validation score. Try a lower --rate.")
    return run.best


def _transform(random: Random) -> Transform:
    count = round(log_uniform(random, *pick(random, _LENGTHS)))
    # The simulator takes Fourier transforms of the whole series, which are slow at long, awkward lengths.
    return transform_of(count if count < 200 else scipy.fft.next_fast_len(count))
