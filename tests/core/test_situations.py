"""The public situations of what surrounds the smoothing, on draws of their own."""

import runpy

import numpy as np


def test_every_situation_around_the_smoothing_holds(shared):
    for situation in runpy.run_path(str(shared / "situations.py"))["AROUND"]:
        figure, limit = np.median([situation(np.random.default_rng(seed)) for seed in (41, 42, 43)], axis=0)
        assert figure <= limit, situation.__name__
