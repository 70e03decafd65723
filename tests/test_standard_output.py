import os
import subprocess
import sys
from pathlib import Path

import pytest


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="no device here is always full")
@pytest.mark.parametrize("unbuffered", ["", "1"])
@pytest.mark.parametrize("words", [["denoise", "{}", "-o", "-", "--method", "universal"], ["--version"]])
def test_a_full_disk_gives_one_line_and_a_failure(tmp_path, words, unbuffered):
    (tmp_path / "a.csv").write_text("".join(f"{row},{row * row % 7}\n" for row in range(20)))
    command = [sys.executable, "-m", "asyshrink_gui", *(word.format(tmp_path / "a.csv") for word in words)]
    with Path("/dev/full").open("w") as full:
        environment = os.environ | {"PYTHONUNBUFFERED": unbuffered}
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, env=environment)
    assert (done.returncode, done.stderr) == (
        1,
        "asyshrink: Standard output could not be written (No space left on device).\n",
    )
