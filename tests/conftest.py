import gc
import os
from pathlib import Path

# Before NumPy loads: its idle threads would spin on the cores that the other test workers need.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# For the workers: an allocator that keeps its memory saves about a tenth of the time.
os.environ.update(MALLOC_TRIM_THRESHOLD_=str(2**28), MALLOC_MMAP_THRESHOLD_=str(2**25))
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or each process that a test starts would compile the whole app again

import numpy as np
import pytest
from hypothesis import settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
if os.name == "nt":  # offscreen Qt finds no fonts there by itself
    os.environ.setdefault("QT_QPA_FONTDIR", str(Path(os.environ["WINDIR"]) / "Fonts"))

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


def pytest_collection_finish():
    gc.freeze()  # or each collection of garbage would walk through every test's data


@pytest.fixture(scope="session")
def shared():
    """The folder of public data beside the checkout."""
    folder = Path(__file__).parents[2] / "shared"
    if not folder.is_dir():
        pytest.skip("the public data is not beside this checkout")
    return folder


@pytest.fixture
def prices(tmp_path):
    """300 trading days, newest first, with a text column and one missing close."""
    random = np.random.default_rng(11)
    days = np.busday_offset("2022-01-03", np.arange(300))
    close = np.round(100 + 10 * np.sin(np.arange(300) / 25) + random.standard_normal(300), 2)
    rows = [
        f"{day},{value + 1:.2f},{'null' if row == 40 else value},note {row}"
        for row, (day, value) in enumerate(zip(days, close, strict=True))
    ]
    path = tmp_path / "prices.csv"
    path.write_text("\n".join(["Date,Open,Close,Remark", *rows[::-1]]) + "\n", encoding="utf-8")
    return path


@pytest.fixture
def spectra(tmp_path):
    """Twelve infrared spectra, a file each, whose one band moves and grows."""
    random, x = np.random.default_rng(5), np.linspace(400, 4000, 240)
    paths = [tmp_path / f"sample{place + 1:02}.csv" for place in range(12)]
    for place, path in enumerate(paths):
        y = 0.2 + (1 + place) / (1 + ((x - 1500 - 60 * place) / 90) ** 2) + 0.03 * random.standard_normal(len(x))
        np.savetxt(path, np.c_[x, y], "%.5f", ",", header="Wavenumber (1/cm),Absorbance", comments="")
    return paths
