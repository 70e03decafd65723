"""The training loop. A plan fixes every step of it, so a run can be repeated, or stopped and resumed."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from pathlib import Path

import numpy as np
import torch

from asyshrink_gui.arrays import Floats
from training.gradients import InThisProcess, Source, in_another_process
from training.optimiser import Optimiser
from training.plan import Plan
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
    halfway: bool = False  # between the weights of that step and those that the run started from


class Run:
    def __init__(self, plan: Plan, compiled: bool = True) -> None:
        start = new_weights(np.random.default_rng(plan.seed))
        if plan.start is not None:
            start |= load_weights(Path(plan.start))  # it may lack layers that were added since
        self.plan, self.step, self.start, self._compiled = plan, 0, start, compiled
        self.weights = {name: torch.tensor(values, requires_grad=True) for name, values in start.items()}
        self.averaged = {name: torch.tensor(values) for name, values in start.items()}
        self.best: Choice | None = None
        self._optimiser = Optimiser(list(self.weights.values()))
        self._usual_norm = 1.0

    @contextmanager
    def sources(self, cores: int) -> Iterator[Sequence[Source]]:
        """Give what `advance` needs. The number of cores does not change its result."""
        own = InThisProcess(self.plan, 1, self.weights, self._compiled)
        if cores == 1:
            yield InThisProcess(self.plan, 0, self.weights, self._compiled), own
        else:
            with in_another_process(self.plan, 0, self.weights, self._compiled) as other:
                yield other, own

    def advance(self, sources: Sequence[Source]) -> dict[str, float]:
        """Take one step, and return the parts of its loss."""
        self.step += 1
        for source in sources:
            source.begin(self.step)
        sizes = [each.numel() for each in self.weights.values()]
        total, means = torch.zeros(sum(sizes)), defaultdict[str, float](float)
        for parts, gradient in [source.gradient() for source in reversed(sources)]:
            if 0 < (norm := float(gradient.norm())) < np.inf:
                self._usual_norm += 0.02 * (min(norm, 2 * self._usual_norm) - self._usual_norm)
                total.add_(gradient, alpha=min(_MAX_NORM_RATIO * self._usual_norm / norm, 1))
                for name, part in parts.items():
                    means[name] += part / len(sources)
        for values, gradient in zip(self.weights.values(), total.split(sizes), strict=True):
            values.grad = gradient.view_as(values)
        self._optimiser.step(self.plan.rate_at(self.step) * min(self.step / _WARM_UP_STEPS, 1))
        for name, mean in self.averaged.items():
            mean.lerp_(self.weights[name].detach(), max(1 / _AVERAGED_STEPS, 4 / (self.step + 3)))
        return means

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


def train(run: Run, series: ValidationSet, checkpoint: Path, cores: int = 1) -> Choice:
    """Finish the run, from the checkpoint if there is one, and return the weights that validation chose."""
    if checkpoint.exists():
        run.restore(checkpoint)
    history = defaultdict(list)
    with run.sources(cores) as sources:
        while run.step < run.plan.steps:
            for name, part in run.advance(sources).items():
                history[name].append(part)
            if run.step % run.plan.interval == 0 or run.step == run.plan.steps:
                validation = run.validate(series)
                run.save(checkpoint)
                figures = asdict(validation) | {name: np.mean(parts) for name, parts in history.items()}
                print(f"step {run.step}:", *(f"{name} {figure:.4f}" for name, figure in figures.items()), flush=True)
                history.clear()
    if run.best is None:
        raise FloatingPointError("No weights had a finite validation score. Try a lower --rate.")
    if run.plan.start is None:
        return run.best
    # Further training forgets a little of what was learned before. The mean of the two weights often keeps both.
    mean = as_stored({name: (values + run.start[name]) / 2 for name, values in run.best.weights.items()})
    halfway = Choice(run.best.step, series.validate(mean), mean, halfway=True)
    return min(run.best, halfway, key=lambda choice: choice.validation.score)
