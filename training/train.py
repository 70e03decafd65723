"""The training loop. A plan fixes every step of it, so a run can be repeated, or stopped and resumed."""

from collections import defaultdict
from dataclasses import asdict, dataclass
from pathlib import Path

import numpy as np
import torch

from asyshrink_gui.arrays import Floats
from asyshrink_gui.core.methods.automatic.network import Network
from training.batches import Drawn, drawn_ahead
from training.loss import LOSS_WEIGHTS, losses
from training.optimiser import Optimiser
from training.plan import Plan
from training.torch_backend import TorchBackend
from training.validation import Validation, ValidationSet
from training.weights import as_stored, load_weights, new_weights

_WARM_UP_STEPS = 100
_AVERAGED_STEPS = 600  # the weights jitter from step to step, so their running mean is what is validated and kept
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
        start = new_weights(np.random.default_rng(plan.seed))
        if plan.start is not None:
            start |= load_weights(Path(plan.start))  # it may lack layers that were added since
        self.plan, self.step = plan, 0
        self.weights = {name: torch.tensor(values, requires_grad=True) for name, values in start.items()}
        self.averaged = {name: torch.tensor(values) for name, values in start.items()}
        self.best: Choice | None = None
        self._network = Network(self.weights, TorchBackend(compiled))
        self._optimiser = Optimiser(list(self.weights.values()))
        self._usual_norm = 1.0

    def advance(self, batches: Drawn) -> dict[str, float]:
        """Take one step, and return the parts of its loss."""
        self.step += 1
        for values in self.weights.values():
            values.grad = torch.zeros_like(values)
        sums: dict[str, float] = defaultdict(float)
        for batch in batches:
            parts = {name: part.mean() for name, part in losses(self._network, *batch).items()}
            if self._add_gradient(sum(LOSS_WEIGHTS[name] * part for name, part in parts.items())):
                for name, part in parts.items():
                    sums[name] += part.item() / len(batches)
        self._optimiser.step(self.plan.rate_at(self.step) * min(self.step / _WARM_UP_STEPS, 1))
        for name, mean in self.averaged.items():
            mean.lerp_(self.weights[name].detach(), max(1 / _AVERAGED_STEPS, 4 / (self.step + 3)))
        return sums

    def _add_gradient(self, loss: torch.Tensor) -> bool:
        """Return False, and add nothing, if it is not finite."""
        gradients = torch.autograd.grad(loss, list(self.weights.values()))
        norm = float(torch.nn.utils.get_total_norm(gradients))
        if not np.isfinite(norm):
            return False
        self._usual_norm += 0.02 * (min(norm, 2 * self._usual_norm) - self._usual_norm)
        for values, gradient in zip(self.weights.values(), gradients, strict=True):
            values.grad.add_(gradient, alpha=min(_MAX_NORM_RATIO * self._usual_norm / norm, 1))
        return True

    def validate(self, series: ValidationSet) -> Validation:
        weights = as_stored({name: values.numpy() for name, values in self.averaged.items()})
        validation = series.validate(weights)
        if np.isfinite(validation.score) and (self.best is None or validation.score < self.best.validation.score):
            self.best = Choice(self.step, validation, weights)
        return validation

    def save(self, path: Path) -> None:
        state = {
            "plan": asdict(self.plan),
            "step": self.step,
            "weights": {name: values.detach() for name, values in self.weights.items()},
            "averaged": self.averaged,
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
        self.step, self.averaged, self._usual_norm = state["step"], state["averaged"], state["usual_norm"]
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
    for batches in drawn_ahead(run.plan, range(run.step + 1, run.plan.steps + 1)):
        for name, part in run.advance(batches).items():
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
