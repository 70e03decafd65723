"""The default method's error over that of the best R or Python peer: python -m tests.benchmarks.against_peers"""

from collections import defaultdict

import numpy as np

from asyshrink_gui import denoise
from tests.benchmarks.measure import report
from tests.core.peer_cases import peer_cases

LIMITS = {"white": 0.78, "varying": 0.63, "correlated": 0.58}

if __name__ == "__main__":
    ratios = defaultdict(list)
    for noise, truth, draws, peers in peer_cases():
        ratios[noise].append(np.mean([(denoise(y).smoothed - truth) ** 2 for y in draws]) / min(peers.values()))
    for noise, found in ratios.items():
        report(f"{noise} noise: geometric mean", np.exp(np.mean(np.log(found))), LIMITS[noise])
        report("  worst case", max(found), 1.1)
