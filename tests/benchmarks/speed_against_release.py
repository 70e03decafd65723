"""Automatic's time over that of an earlier commit: python tests/benchmarks/speed_against_release.py [COMMIT].

Each version runs in a process of its own, and the two take turns.
"""

import io
import os
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from measure import best_seconds, report

ROOT = Path(__file__).resolve().parents[2]
RELEASE = "0f778d8"  # 1.2.0
WORKER = """
import sys
import numpy as np
import asyshrink_gui
from asyshrink_gui import denoise


def each_alone(rows):
    if hasattr(asyshrink_gui, "denoise_stack"):
        return asyshrink_gui.denoise_stack(rows, together=False)
    return [denoise(row) for row in rows]


t, random = np.arange(2048), np.random.default_rng(0)
clean = np.sin(t / 200) ** 3 + (t > 900) + 3 * np.exp(-(((t - 400) / 8) ** 2))
rows = clean + random.normal(0, 0.2, (100, 2048))
for line in sys.stdin:
    eval(line)
    print(flush=True)
"""
WORK = {
    "2,048 points with a band": ("denoise(rows[0], band=0.95)", 30, 1 / 2),
    "the same with a steady tone": ("denoise(rows[0] + np.sin(t / 4), band=0.95)", 30, 1 / 2),
    "100 series of 2,000 points, each alone, in one call": ("each_alone(rows[:, :2000])", 3, 1 / 3),
    "the same in a call for each": ("[denoise(row[:2000]) for row in rows]", 3, 1 / 3),
}


def worker(folder):
    process = subprocess.Popen(
        [sys.executable, "-c", WORKER],
        cwd=folder,
        env=os.environ | {"PYTHONPATH": str(folder)},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    )

    def run(code):
        print(code, file=process.stdin, flush=True)
        assert process.stdout.readline(), "the worker has stopped"

    return run


def main(commit=RELEASE):
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True, check=True).stdout
    with tempfile.TemporaryDirectory() as folder:
        with tarfile.open(fileobj=io.BytesIO(archive)) as files:
            files.extractall(folder, filter="data")
        workers = worker(ROOT), worker(folder)
        for name, (code, repeats, limit) in WORK.items():
            now, then = best_seconds(*(lambda run=run, code=code: run(code) for run in workers), repeats=repeats)
            report(name, now, unit=" s")
            report(f"    over that of {commit}", now / then, round(limit, 2))


if __name__ == "__main__":
    main(*sys.argv[1:])
