"""python -m training: train the network, and write its weights into the project."""

import argparse
import os
from pathlib import Path

import numpy as np

from training.install import install
from training.train import Plan, train
from training.weights import load_weights, new_weights


def main() -> None:
    parser = argparse.ArgumentParser("python -m training", description=__doc__)
    parser.add_argument("--minutes", type=float, default=120, help="with 0, the weights of --start are only installed")
    parser.add_argument("--workers", type=int, default=2, help="each takes one core")
    parser.add_argument("--rate", type=float, default=2e-3, help="the highest learning rate")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--start", type=Path, help="weights to go on from, in place of random ones")
    parser.add_argument("--checkpoint", type=Path, default=Path("build/network.npz"), help="saved every minute")
    given = parser.parse_args()
    given.checkpoint.parent.mkdir(parents=True, exist_ok=True)
    # For the workers: one thread each, and an allocator that keeps its memory, which saves a quarter of the time.
    os.environ.update(OMP_NUM_THREADS="1", MALLOC_TRIM_THRESHOLD_=str(2**30), MALLOC_MMAP_THRESHOLD_=str(2**29))
    start = new_weights(np.random.default_rng(given.seed)) if given.start is None else load_weights(given.start)
    plan = Plan(given.minutes, given.rate, given.workers, given.seed, given.checkpoint)
    install(train(start, plan) if plan.minutes > 0 else start)


if __name__ == "__main__":
    main()
