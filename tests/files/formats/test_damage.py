"""Seeded fuzzing of the parsers. A damaged file is read or refused in a sentence, in bounded time and memory."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import read_file

_MAX_SECONDS, _MAX_BYTES = 120, 1 << 30
_ODD_WORDS = [
    b"\xff\xff\xff\xff",
    b"\xff\xff\xff\x7f",
    bytes(4),
    b"\0\0\0\x80",
    b"\0\0\xc0\x7f",
    b"\0\0\x40\0",
    b"\xfc\xff",
]
_ODD_TEXT = [b"999999999999", b"-1", b"1e999", b"0", b"[", b'"', b"\n", b"nan", b"\\ud800"]


def mutations(data, random, count):
    for _ in range(count):
        changed = bytearray(data)
        # Sizes and offsets stand among the few bytes of a header that are not zero.
        places = np.flatnonzero(np.frombuffer(data, np.uint8))
        for place in random.choice(places[: random.choice([60, 200, len(places)])], random.integers(1, 4)):
            odd = [
                random.bytes(1),
                _ODD_WORDS[random.integers(len(_ODD_WORDS))],
                _ODD_TEXT[random.integers(len(_ODD_TEXT))],
            ]
            patch = odd[random.integers(3)]
            changed[place : place + (1 if data.isascii() else len(patch))] = patch
        yield bytes(changed[: random.integers(1, len(data))] if random.random() < 0.2 else changed)


def fuzz(folder, count, seed):
    from checks import instrument_samples
    from checks.samples import write_formats

    y = np.round(100 + 10 * np.sin(np.arange(100) / 9), 2)
    write_formats(folder, y)
    (folder / "old.abf").write_bytes(instrument_samples.abf(y.reshape(2, -1), version=1))
    (folder / "several.spc").write_bytes(instrument_samples.spc(y.reshape(4, -1), 1, 2, exponent=8))
    for path in sorted(folder.iterdir()):
        original = path.read_bytes()
        for number, content in enumerate(mutations(original, np.random.default_rng(seed), count)):
            print(path.name, number, flush=True)  # the last line names what failed
            path.write_bytes(content)
            try:
                for series in read_file(path).series:
                    assert len(series.x) == len(series.y) > 1 and not np.isnan(series.x).any()
                    assert not np.isinf(series.y).any()
            except FileError as error:
                assert str(error).endswith(".") and "\n" not in str(error) and "memory" not in str(error)
        path.write_bytes(original)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap on memory")
def test_damage_never_crashes_hangs_or_exhausts_memory(tmp_path):
    run = subprocess.run(
        [sys.executable, "-W", "error::RuntimeWarning", __file__, tmp_path, "60", "0"], capture_output=True, text=True
    )
    assert run.returncode == 0 and run.stdout.count("\n") > 1000, (run.stdout[-40:], run.stderr[-3000:])


if __name__ == "__main__":  # a folder, the cases for each format, and a seed
    import resource

    sys.path.append(str(Path(__file__).parents[3] / "packaging"))
    used = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
    resource.setrlimit(resource.RLIMIT_AS, (used + _MAX_BYTES,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (_MAX_SECONDS,) * 2)
    fuzz(Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]))
