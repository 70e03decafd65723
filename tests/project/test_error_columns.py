import csv

import numpy as np
import pytest

from asyshrink_gui import denoise
from asyshrink_gui.cli import main
from asyshrink_gui.core.options import make_settings
from asyshrink_gui.files import read_file, read_text
from asyshrink_gui.project.error_columns import likely_errors
from asyshrink_gui.project.sharing.reproduce import as_python

X = np.arange(120.0)
ERRORS = np.round(np.random.default_rng(0).lognormal(-2, 0.7, 120), 4)
Y = np.round(np.sin(X / 12) + np.random.default_rng(1).normal(0, ERRORS), 4)


@pytest.mark.parametrize(
    ("names", "found"),
    [
        *[(f"flux,{name},other", name) for name in ("error", "σ", "std", "±", "+/-", "flux_err", "Std. dev. (V)")],
        ("flux,other,flux error", "flux error"),
        ("flux,temp_err,other", None),
        ("flux,other,error", None),
        ("flux,error code,other", None),
    ],
)
def test_the_column_of_error_bars_is_found_by_its_name_and_place(names, found):
    rows = "".join(f"{x},{y},{error},{error}\n" for x, y, error in zip(X, Y, ERRORS, strict=True))
    column = likely_errors(read_text(f"t,{names}\n{rows}", "paste").series[0])
    assert (column and column.name) == found


@pytest.fixture
def path(tmp_path):
    np.savetxt(tmp_path / "a.csv", np.c_[X, Y, ERRORS], "%g", ",", header="time_ms,flux,sigma", comments="")
    return tmp_path / "a.csv"


def table(path):
    with path.open(encoding="utf-8-sig") as file:
        rows = list(csv.DictReader(file))
    return {name: np.array([float(row[name] or "nan") for row in rows]) for name in rows[0]}


@pytest.mark.parametrize("name", ["auto", "sigma"])
def test_the_command_line_a_recipe_and_a_batch_use_them(path, tmp_path, name):
    assert main(["denoise", str(path), "--set", f"errors={name}", "--with-recipe", "-o", str(tmp_path / "b.csv")]) == 0
    assert main(["denoise", str(path), "--recipe", str(tmp_path / "b.recipe.json"), "-o", f"{tmp_path}/out/"]) == 0
    for written in map(table, (tmp_path / "b.csv", tmp_path / "out" / "a_smoothed.csv")):
        assert written["smoothed"] == pytest.approx(denoise(Y, errors=ERRORS).smoothed, abs=1e-6)
        assert written["error"].tolist() == ERRORS.tolist()


def test_a_column_that_is_not_there_is_named_with_those_that_are(path, tmp_path, capsys):
    assert main(["denoise", str(path), "--set", "errors=dy", "-o", str(tmp_path / "b.csv")]) == 1
    assert "no column “dy” for the error bars. Choose one of: “sigma”" in capsys.readouterr().err


def test_a_copied_script_has_the_error_bars_and_the_unit(path):
    document, made = read_file(path), {}
    exec(as_python(document, document.series[0], make_settings({"errors": "auto", "span": 5})), made)
    assert made["errors"].tolist() == ERRORS.tolist() and "The curve is the trend over 5 ms." in made["result"].notes


def test_a_grid_step_gives_a_row_for_each_step(path, tmp_path):
    assert main(["denoise", str(path), "--set", "grid_step=0.5", "-o", str(tmp_path / "b.csv")]) == 0
    written = table(tmp_path / "b.csv")
    assert written["time_ms"].tolist() == (np.arange(239) / 2).tolist()
    assert written["smoothed"][::2] == pytest.approx(denoise(Y).smoothed, abs=1e-6)
