"""python -m training: train the network, and write its weights into the project. Run it again to resume."""

import argparse
import subprocess
from pathlib import Path

from training.install import install
from training.plan import Plan
from training.record import ROOT
from training.train import OtherRunError, Run, train
from training.validation import ValidationSet


def main() -> None:
    parser = argparse.ArgumentParser("python -m training", description=__doc__)
    parser.add_argument("--seed", type=int, default=Plan.seed)
    parser.add_argument("--steps", type=_positive, default=Plan.steps)
    parser.add_argument("--rate", type=float, default=Plan.rate, help="the highest learning rate")
    parser.add_argument("--cool-down", type=float, default=Plan.cool_down, help="share of the steps in which it falls")
    parser.add_argument("--points", type=_positive, default=Plan.points, help="values in a batch")
    parser.add_argument("--interval", type=_positive, default=Plan.interval, help="steps between two checkpoints")
    parser.add_argument("--start", help="weights to start from, in place of random ones")
    parser.add_argument("--checkpoint", type=Path, default=Path("build/training.pt"), help="resumed if it exists")
    parser.add_argument("--cores", type=int, choices=(1, 2), default=2, help="it changes only the time")
    options = vars(parser.parse_args())
    checkpoint, cores = options.pop("checkpoint"), options.pop("cores")
    checkpoint.parent.mkdir(parents=True, exist_ok=True)
    plan = Plan(_commit(), **options)
    try:
        install(train(Run(plan), ValidationSet(), checkpoint, cores), plan)
    except OtherRunError as error:
        parser.error(str(error))


def _positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be at least 1")
    return int(text)


def _commit() -> str:
    """Name the checkout's commit, with a mark if the code differs from it."""

    def git(*arguments: str) -> str:
        return subprocess.run(["git", *arguments], cwd=ROOT, capture_output=True, text=True, check=True).stdout.strip()

    try:
        changed = git("status", "--porcelain", "--", "training", "asyshrink_gui")
        return git("rev-parse", "HEAD") + ("-modified" if changed else "")
    except (OSError, subprocess.CalledProcessError):
        return "unknown"


if __name__ == "__main__":
    main()
