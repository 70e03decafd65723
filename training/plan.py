"""Everything that decides which weights a run makes."""

import shlex
from dataclasses import dataclass


@dataclass(frozen=True)
class Plan:
    commit: str  # of the code that trains
    seed: int = 0
    steps: int = 56_000
    rate: float = 2e-3  # the highest learning rate
    cool_down: float = 0.7  # the share of the steps in which the learning rate falls to 0
    points: int = 12_000  # in a batch
    interval: int = 2000  # steps from one validation and checkpoint to the next
    start: str | None = None  # a file of weights to start from, in place of random ones

    def rate_at(self, step: int) -> float:
        return self.rate * min((self.steps + 1 - step) / max(self.cool_down * self.steps, 1), 1)

    @property
    def command(self) -> str:
        """The command that repeats the run at its commit. It spells out the defaults, which may change."""
        options = {name: value for name, value in vars(self).items() if name != "commit" and value is not None}
        return "python -m training " + " ".join(
            f"--{name.replace('_', '-')} {shlex.quote(str(value))}" for name, value in options.items()
        )
