import csv
import json

import numpy as np
import pytest

from asyshrink_gui.cli import main

X = np.linspace(0, 30, 400)


@pytest.fixture
def runs(tmp_path):
    """A peak that grows and drifts, a steady one, and one that only the last run has."""
    (tmp_path / "runs").mkdir()
    for run in range(3):
        peaks = [(8 + run / 20, 20 + 10 * run), (20, 50), (14, 30 * (run == 2))]
        y = sum(height * np.exp(-(((X - at) / 0.4) ** 2)) for at, height in peaks) + 30 * np.sin(X / 14)
        y += np.random.default_rng(run).normal(0, 0.2, 400)
        np.savetxt(tmp_path / "runs" / f"run{run}.csv", np.c_[X, y], "%g", ",", header="t,y", comments="")
    return tmp_path / "runs"


def rows(path):
    with path.open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def test_a_batch_matches_like_peaks(runs, tmp_path):
    assert main(["denoise", str(runs), "--set", "peaks=true", "-o", f"{tmp_path}/out/"]) == 0
    table = rows(tmp_path / "out" / "peaks.csv")
    assert [row["peak"] + row["series"][-1] for row in table] == ["10", "11", "12", "22", "30", "31", "32"]
    assert [float(row["height"]) for row in table] == pytest.approx([20, 30, 40, 30, 50, 50, 50], abs=1)


@pytest.mark.parametrize("option", ["peaks=true", "baseline=peaks"])
def test_a_blank_that_comes_first_makes_no_choice_for_the_rest(runs, tmp_path, option):
    def run(name):
        assert main(["denoise", str(runs), "--set", option, "--with-recipe", "-o", f"{tmp_path}/{name}/"]) == 0
        return [json.loads(path.read_text())["settings"] for path in (tmp_path / name).glob("*.recipe.json")]

    without = run("without")
    blank = np.c_[X, np.random.default_rng(9).normal(0, 0.2, 400)]
    np.savetxt(runs / "a blank.csv", blank, "%g", ",", header="t,y", comments="")
    assert run("with") == [without[0]] * 4 and (option == "peaks=true" or without[0]["baseline_period"])
    if option == "peaks=true":
        assert len(rows(tmp_path / "with" / "peaks.csv")) == 7


def test_one_file_writes_its_peaks_where_it_is_told_but_never_over_its_input(runs, tmp_path):
    command = ["denoise", str(runs / "run0.csv"), "-o", str(tmp_path / "a.csv"), "--peaks"]
    assert main([*command, str(tmp_path / "p.csv")]) == 0
    assert [round(float(row["position"])) for row in rows(tmp_path / "p.csv")] == [8, 20]
    assert main([*command, str(runs / "run0.csv")]) == 1 and main([*command, str(tmp_path / "a.csv")]) == 1
