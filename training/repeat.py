"""python -m training.repeat: make the shipped weights again from random ones. Run it again to resume.

Their record names one run, and the run that this one started from, and so on. Each is repeated at its own commit.
"""

import argparse
import json
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

from training.record import RANDOM_START, ROOT, WEIGHTS

Record = dict[str, Any]


def runs_of(record: Record) -> list[Record]:
    """Return the runs that made these weights, from the first."""
    start = record["started_from"]
    if record["commit"].endswith(("-modified", "unknown")):
        raise ValueError(f"The code of “{record['command']}” was not committed, so it cannot be repeated.")
    if isinstance(start, dict):
        return [*runs_of(start), record]
    if start != RANDOM_START:
        raise ValueError(f"There is no record of how the {start} were made.")
    return [record]


def repeat(record: Record, repository: Path, folder: Path, seed_offset: int = 0) -> Path:
    """Return the file of the new weights, which has its own record beside it."""
    made = None
    for number, run in enumerate(runs_of(record), 1):
        checkout, arguments = folder / f"run-{number}", shlex.split(run["command"])[1:]
        if not checkout.exists():
            subprocess.run(["git", "clone", "--quiet", "--no-checkout", repository, checkout], check=True)
        subprocess.run(["git", "checkout", "--quiet", "--detach", run["commit"]], cwd=checkout, check=True)
        arguments[arguments.index("--seed") + 1] = str(run["seed"] + seed_offset)
        if made is not None:
            start = checkout / "build/start.npz"
            start.parent.mkdir(exist_ok=True)
            for suffix in (".npz", ".json"):
                shutil.copyfile(made.with_suffix(suffix), start.with_suffix(suffix))
            arguments[arguments.index("--start") + 1] = start.relative_to(checkout).as_posix()
        subprocess.run([sys.executable, *arguments], cwd=checkout, check=True)
        made = checkout / WEIGHTS.relative_to(ROOT)
    assert made is not None
    return made


def main() -> None:
    parser = argparse.ArgumentParser("python -m training.repeat", description=__doc__)
    parser.add_argument("--seed-offset", type=int, default=0, help="is added to the seed of every run")
    offset = parser.parse_args().seed_offset
    shipped = json.loads(WEIGHTS.with_suffix(".json").read_text("utf-8"))
    try:
        made = repeat(shipped, ROOT, ROOT / f"build/repeat-{offset}", offset)
    except (ValueError, subprocess.CalledProcessError) as error:
        parser.exit(1, f"{error}\n")
    again = json.loads(made.with_suffix(".json").read_text("utf-8"))
    print(
        f"{made} scores {again['validation']['score']:.4f}, the shipped weights {shipped['validation']['score']:.4f}."
    )


if __name__ == "__main__":
    main()
