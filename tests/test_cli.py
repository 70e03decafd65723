import csv
import subprocess
import sys

import numpy as np
import openpyxl
import pytest

from asyshrink_gui import denoise, read_series
from asyshrink_gui.cli import main
from asyshrink_gui.core.options import make_settings
from asyshrink_gui.project.stored.recipes import save_recipe


def run(*words):
    return main(["denoise", *map(str, words)])


def smoothed_in(text):
    return [float(row["smoothed"]) for row in csv.DictReader(text.splitlines())]


def test_standard_output_has_a_row_per_input_row_in_its_order(prices):
    command = [sys.executable, "-m", "asyshrink_gui", "denoise", prices, "-o", "-", "--column", "open"]
    done = subprocess.run([*command, "--method", "beta", "--set", "a=3"], capture_output=True, text=True, check=True)
    header, *rows = csv.reader(done.stdout.splitlines())
    series = read_series(prices)[0]
    assert header == ["Date", "Open", "smoothed", "residual"]
    assert [row[0] for row in rows] == [line[:10] for line in prices.read_text("utf-8-sig").splitlines()[1:]]
    assert smoothed_in(done.stdout) == denoise(series.y, "beta", x=series.x, a=3).smoothed.tolist()


def test_flags_override_a_recipe(prices, tmp_path):
    save_recipe(make_settings({"method": "beta", "a": 2, "b": 3}), tmp_path / "r.json")
    assert run(prices, "--recipe", tmp_path / "r.json", "--set", "b=4", "-o", tmp_path / "out.xlsx") == 0
    series = read_series(prices)[1]
    cells = [row[2] for row in openpyxl.load_workbook(tmp_path / "out.xlsx").active.iter_rows(2, values_only=True)]
    np.testing.assert_allclose(cells, denoise(series.y, "beta", x=series.x, a=2, b=4).smoothed, rtol=1e-15)


def test_one_bad_file_does_not_stop_the_others(prices, tmp_path, capsys):
    (tmp_path / "bad.csv").write_text("only words\nhere\n")
    assert run(tmp_path / "bad.csv", prices, "-o", tmp_path / "out") == 1
    assert len(smoothed_in((tmp_path / "out" / "prices_smoothed.csv").read_text("utf-8-sig"))) == 300
    (line,) = capsys.readouterr().err.splitlines()
    assert "bad.csv" in line and "bad.csv" in (tmp_path / "out" / "summary.csv").read_text("utf-8-sig")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--column", "Shut"], "no column “Shut”. Its series are: “Open”, “Close”"),
        (["--method", "nice"], "not a method"),
        (["--set", "a"], "NAME=VALUE"),
        (["--method", "beta", "--set", "a=-1"], "“a” must be"),
        (["--recipe", "gone.json"], "not found"),
        (["--all-columns"], "need a folder"),
        (["--read", "colour=red"], "colour"),
        (["--read", "x_column=Date"], "the column's number"),
        (["--format", "xlsx"], "does not fit OUT"),
        (["-o", ""], "OUT is empty"),
        (["-o", "table.xls"], "cannot be saved as .xls"),
    ],
)
def test_a_failure_is_one_line(prices, capsys, words, cause):
    assert run(prices, "-o", "-", *words) == 1
    printed = capsys.readouterr()
    assert printed.out == "" and printed.err.count("\n") == 1 and cause in printed.err


def test_the_input_is_replaced_only_on_request(prices):
    before = prices.read_bytes()
    assert run(prices, "-o", prices.parent / "." / prices.name) == 1 and prices.read_bytes() == before
    assert run(prices, "-o", prices, "--replace-input") == 0 and len(smoothed_in(prices.read_text("utf-8-sig"))) == 300


def test_a_folder_smoothed_into_itself_again_leaves_its_results_alone(prices):
    assert run(prices.parent, "-o", prices.parent) == run(prices.parent, "-o", prices.parent) == 0
    assert sorted(path.stem for path in prices.parent.glob("*smoothed*")) == ["prices_smoothed", "prices_smoothed (2)"]


def test_simulate_prints_its_table(capsys):
    assert main(["simulate", "1", "--replications", "2"]) == 0
    rows = list(csv.DictReader(capsys.readouterr().out.splitlines()))
    assert len(rows) == 64 and all(float(row["amse"]) > 0 for row in rows)


@pytest.fixture
def daily(tmp_path):
    """Two years of a value that rises by 1 a day."""
    days, noise = np.datetime64("2021-01-10") + np.arange(730), np.random.default_rng(0).normal(0, 0.5, 730)
    path = tmp_path / "daily.csv"
    path.write_text("Date,Level\n" + "".join(f"{day},{1000 + k + noise[k]:.3f}\n" for k, day in enumerate(days)))
    return path


def table_of(capsys, *words):
    assert run(*words, "-o", "-") == 0
    header, *rows = csv.reader(capsys.readouterr().out.splitlines())
    return dict(zip(header, map(list, zip(*rows, strict=True)), strict=True))


def test_a_period_takes_its_unit_from_a_flag_or_a_recipe(daily, tmp_path, capsys):
    save_recipe(make_settings({"method": "whittaker", "span": "2 weeks"}), tmp_path / "r.json")
    expected = table_of(capsys, daily, "--method", "whittaker", "--set", "span=14")
    assert table_of(capsys, daily, "--method", "whittaker", "--set", "span=2 weeks") == expected
    assert table_of(capsys, daily, "--recipe", tmp_path / "r.json") == expected


def test_a_grid_of_months_follows_the_calendar(daily, capsys):
    table = table_of(capsys, daily, "--method", "whittaker", "--set", "grid_step=1 quarter")
    assert table["Date"] == [f"{month}-01" for month in np.arange("2021-04", "2023-02", 3, dtype="datetime64[M]")]
    elapsed = (np.array(table["Date"], "datetime64[D]") - np.datetime64("2021-01-10")).astype(float)
    assert np.array(table["smoothed"], float) == pytest.approx(1000 + elapsed, abs=0.3)


def test_a_rate_per_week_comes_with_its_band_unless_only_the_rate_is_kept(daily, capsys):
    words = daily, "--set", "derivative=1", "--set", "derivative_per=week", "--set", "band=0.95"
    table = table_of(capsys, *words)
    lower, rate, upper = (np.array(table[f"derivative{end}"], float) for end in ("_lower", "", "_upper"))
    assert rate == pytest.approx(7, abs=0.05) and np.all((lower < rate) & (rate < upper))
    assert list(table_of(capsys, *words, "--keep", "band,derivative")) == ["Date", "lower", "upper", "derivative"]


@pytest.mark.parametrize("more", [(), ("--set", "grid_step=1 week")])
def test_the_stretch_to_export_is_cut_from_the_whole_curve(daily, tmp_path, capsys, more):
    words, stretch = (daily, "--method", "whittaker", *more), ("--set", 'export_range=["2021-03", "2021-04"]')
    whole, cut = table_of(capsys, *words), table_of(capsys, *words, *stretch)
    rows = [row for row, date in enumerate(whole["Date"]) if date[:7] in ("2021-03", "2021-04")]
    assert len(rows) > 7 and cut == {name: [cells[row] for row in rows] for name, cells in whole.items()}
    assert run(*words, *stretch, "-o", tmp_path / "folder") == 0
    assert smoothed_in((tmp_path / "folder" / "daily_smoothed.csv").read_text("utf-8-sig")) == list(
        map(float, cut["smoothed"])
    )


@pytest.mark.parametrize(("ends", "cause"), [('["1990", "1991"]', "holds no points"), ("[1, 9]", "must be dates")])
def test_a_stretch_that_misses_the_series_is_refused(daily, capsys, ends, cause):
    assert run(daily, "--method", "whittaker", "--set", f"export_range={ends}", "-o", "-") == 1
    assert cause in capsys.readouterr().err
