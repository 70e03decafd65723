"""The public situations of what surrounds the smoothing, on draws of their own."""

import runpy

import numpy as np
import pytest


@pytest.mark.parametrize("kind", ["AROUND", "POINTS"])
def test_every_situation_holds(shared, kind):
    for situation in runpy.run_path(str(shared / "situations.py"))[kind]:
        figure, limit = np.median([situation(np.random.default_rng(seed)) for seed in (41, 42, 43)], axis=0)
        assert figure <= limit, situation.__name__
