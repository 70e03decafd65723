"""Everything that decides which weights a run makes."""

import shlex
from dataclasses import dataclass


@dataclass(frozen=True)
class Plan:
    commit: str  # of the code that trains
    seed: int = 0
    steps: int = 56_000
    rate: float = 2e-3  # the highest learning rate
    points: int = 12_000  # in a batch
    interval: int = 2000  # steps from one validation and checkpoint to the next
    start: str | None = None  # a file of weights to start from, in place of random ones

    @property
    def command(self) -> str:
        """The command that repeats the run at its commit. It spells out the defaults, which may change."""
        options = {name: value for name, value in vars(self).items() if name != "commit" and value is not None}
        return "python -m training " + " ".join(
            f"--{name} {shlex.quote(str(value))}" for name, value in options.items()
        )
