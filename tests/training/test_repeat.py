"""Repeats a chain of runs in a small repository, whose trainer only writes down what it was given."""

import shutil
import subprocess

import pytest

from training.record import RANDOM_START
from training.repeat import repeat, runs_of

pytestmark = pytest.mark.skipif(shutil.which("git") is None, reason="needs git")

TRAINER = """
import sys
from pathlib import Path

options = dict(zip(sys.argv[1::2], sys.argv[2::2]))
start = Path(options["--start"]).read_text() if "--start" in options else "random"
Path("resources/network.npz").write_text(f"{start}, VERSION with seed {options['--seed']}")
Path("resources/network.json").write_text("{}")
"""


@pytest.fixture
def chain(tmp_path):
    def git(*arguments):
        identity = ["-c", "user.name=A", "-c", "user.email=a@example.org", "-c", "commit.gpgsign=false"]
        return subprocess.check_output(["git", *identity, *arguments], cwd=repository, text=True).strip()

    repository, record = tmp_path / "repository", RANDOM_START
    (repository / "resources").mkdir(parents=True)
    (repository / "resources/network.npz").write_text("shipped")
    git("init", "--quiet")
    for seed, version, start in ((4, "old code", ""), (7, "new code", " --start 'another folder/weights.npz'")):
        (repository / "training.py").write_text(TRAINER.replace("VERSION", version))
        git("add", ".")
        git("commit", "--quiet", "-m", version)
        command = f"python -m training --seed {seed}{start}"
        record = {"command": command, "commit": git("rev-parse", "HEAD"), "seed": seed, "started_from": record}
    return record, repository


@pytest.mark.parametrize("offset", [0, 10])
def test_each_run_is_repeated_at_its_commit_from_the_weights_of_the_last(chain, tmp_path, offset):
    for _ in range(2):  # the second time resumes
        made = repeat(*chain, tmp_path / "again", offset)
        assert made.read_text() == f"random, old code with seed {4 + offset}, new code with seed {7 + offset}"
    assert (chain[1] / "resources/network.npz").read_text() == "shipped"


@pytest.mark.parametrize(
    ("change", "cause"),
    [({"started_from": "weights with SHA-256 0a"}, "no record"), ({"commit": "0a-modified"}, "not committed")],
)
def test_a_chain_with_a_run_that_cannot_be_repeated_is_refused(chain, change, cause):
    record = chain[0]
    record["started_from"] |= change
    with pytest.raises(ValueError, match=cause):
        runs_of(record)
