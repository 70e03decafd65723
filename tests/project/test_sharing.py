"""Many series as one table, stored curves, names, and commands that are safe in any shell."""

import csv
import multiprocessing
import os
import re
import shutil
import subprocess
import sys
from dataclasses import replace
from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from asyshrink_gui import denoise, read_series
from asyshrink_gui.cli import main
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.options import make_settings
from asyshrink_gui.core.pipeline import smooth
from asyshrink_gui.core.review.comparison import freedom
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.core.stages.outliers.left_out import LeftOut
from asyshrink_gui.core.stages.placing.empty_rows import EmptyRows
from asyshrink_gui.core.stages.placing.group_means import GroupMeans
from asyshrink_gui.core.stages.placing.jitter import Jitter
from asyshrink_gui.core.stages.scale.bounds import Limits
from asyshrink_gui.core.stages.scale.stage import Unwrapping
from asyshrink_gui.errors import DataError
from asyshrink_gui.files import ImportOptions, Series, read_file
from asyshrink_gui.progress import no_progress
from asyshrink_gui.project import multi_series
from asyshrink_gui.project.computed import Computed
from asyshrink_gui.project.description import settings_list
from asyshrink_gui.project.export import coefficient_columns, result_columns
from asyshrink_gui.project.model import Variant
from asyshrink_gui.project.naming import Naming, named, series_label
from asyshrink_gui.project.sharing.reproduce import as_command
from asyshrink_gui.project.sharing.shell_quoting import command_line, unescaped
from asyshrink_gui.project.stored.archive import load_project, save_project
from asyshrink_gui.project.stored.recipes import load_recipe


def table(path):
    return {name: list(rest) for name, *rest in zip(*csv.reader(path.read_text("utf-8-sig").splitlines()), strict=True)}


def test_the_command_line_writes_series_with_other_x_in_blocks_of_their_own(spectra, prices, tmp_path):
    files = [spectra[0], prices, spectra[1]]
    assert main(["denoise", *map(str, files), "--one-table", "--with-recipe", "-o", str(tmp_path / "all.csv")]) == 0
    columns = table(tmp_path / "all.csv")
    assert list(columns) == [
        *("sample01_Wavenumber (1/cm)", "sample01", "sample02", "sample01_smoothed", "sample02_smoothed"),
        *("sample01_residual", "sample02_residual", "prices_Date", "prices", "prices_smoothed", "prices_residual"),
        "prices_filled",
    ]
    for path in files:
        series = read_series(path)[-1]
        cells = [float(cell) for cell in columns[f"{path.stem}_smoothed"] if cell]
        assert cells == denoise(series.y, x=series.x).smoothed.tolist()
    assert load_recipe(tmp_path / "all.recipe.json") == Settings()


def test_a_workbook_with_its_sheet_of_provenance_reads_back_as_its_table(prices, tmp_path):
    assert main(["denoise", str(prices), "--all-columns", "--one-table", "-o", str(tmp_path / "all.xlsx")]) == 0
    document = read_file(tmp_path / "all.xlsx")
    assert [series.name for series in document.series][:4] == ["Open", "Close", "Open_smoothed", "Close_smoothed"]
    assert len(document.tables) == 1 and not document.questions


def test_a_recipe_beside_the_table_never_replaces_the_one_in_use(prices, tmp_path, capsys):
    words = ["denoise", str(prices), "--with-recipe", "-o", str(tmp_path / "out.csv")]
    assert main(words) == 0 and main([*words, "--recipe", str(tmp_path / "out.recipe.json")]) == 1
    assert "out.recipe.json” is an input" in capsys.readouterr().err


@pytest.mark.parametrize("prepare", [None, partial(os._exit, 1)], ids=["workers", "workers that die"])
def test_many_series_keep_their_curves_and_their_order(monkeypatch, spectra, prepare):
    monkeypatch.setattr(multi_series, "_MIN_SECONDS_FOR_WORKERS", 0)
    monkeypatch.setattr(multi_series, "worker_count", lambda: 2)
    tasks = [(read_series(path)[0], Settings(method=method)) for path, method in zip(spectra, METHODS, strict=False)]
    failing = replace(tasks[0][0], y=-tasks[0][0].y), Settings(scale="log")
    made = list(multi_series.smooth_many([(*task, ()) for task in (*tasks, failing)], no_progress, prepare))
    assert isinstance(made.pop(), DataError) and not multiprocessing.active_children()
    for result, (series, settings) in zip(made, tasks, strict=True):
        assert np.array_equal(result.smoothed, smooth(series.y, series.x, settings).smoothed)


@pytest.mark.parametrize(
    "options",
    [
        *({"method": method} for method in METHODS),
        {"band": 0.9, "noise": "varying", "outliers": True, "x_range": ("2022-02-01", "2022-12-30")},
        {"baseline": "drift", "derivative": 1, "glitches": True, "leave_out": [["2022-02-01", "2022-02-09"]]},
        {"method": "beta", "elicitation": "fitted", "scale": "returns", "noise": "correlated"},
    ],
    ids=str,
)
def test_a_stored_curve_exports_as_the_computed_one_did(project, tmp_path, options):
    settings, series, document = make_settings(options), project.series, project.source.document
    result = smooth(series.y, series.x, settings)
    variant = Variant(settings, "Mine", Computed(result, ("Fine.",), "1.2.3"))
    save_project(project.with_variant(variant), {}, tmp_path / "p.asyshrink")
    curve = load_project(tmp_path / "p.asyshrink")[0].variant.curve

    def told(each):
        columns = result_columns(document, series, each)
        columns += coefficient_columns(series, each) if result.curve.levels else []
        return [vars(column) for column in columns], each.sigma, each.snr, each.noise, each.notes, freedom(each.curve)

    np.testing.assert_equal(told(curve.result), told(result))
    public = [name for name in dir(result) if not name.startswith("_") and not callable(getattr(result, name))]
    public = [name for name in public if name not in ("curve", "steps")]
    np.testing.assert_equal(*({name: getattr(each, name) for name in public} for each in (curve.result, result)))
    for record in result.curve.records:
        if not isinstance(
            record, LeftOut | Unwrapping | Limits | GroupMeans | Jitter | EmptyRows
        ):  # the first is public, and only later steps of the work need the others
            np.testing.assert_equal(vars(curve.result.curve.record(type(record))), vars(record))
    np.testing.assert_equal(curve.result.curve.x, result.curve.x)
    assert (curve.release, curve.verdict) == ("1.2.3", ("Fine.",))


def test_reading_a_file_again_keeps_the_names_but_no_curve(project, prices):
    curve = Computed(smooth(project.series.y, project.series.x, Settings()))
    project = project.with_variant(Variant(Settings(), saved=curve)).with_naming(0, 1, Naming("Price", "R$", "Day", ""))
    project = project.with_reread(project.source.key, read_file(prices, ImportOptions(first_data_line=30)))
    assert project.variant.curve is None and project.named_series.name == "Price (R$)"
    assert project.source.named(0).x_name == "Day"


@pytest.mark.parametrize(
    ("name", "unit", "label"),
    [
        ("220.00000", "mAU", "Signal at 220 (mAU)"),
        ("Voltage", "V", "Voltage (V)"),
        ("U [V]", "V", "U [V]"),
        ("2019", "", "2019"),
    ],
)
def test_the_label_of_a_series(name, unit, label):
    assert series_label(named(Series(name, np.zeros(1), np.zeros(1), unit=unit), None)) == label


@given(
    st.lists(st.text(st.sampled_from("\"'`$%!^&|<>;~\\“”„‘ \n\t26aé#*@()") | st.characters(), min_size=1), max_size=4)
)
def test_no_word_holds_what_sh_cmd_or_powershell_would_act_on(words):
    found = re.findall(r'"([^"]*)"|(\S+)', line := command_line(["asyshrink", "denoise", *words]))
    assert not re.search(r"[`$%!^&|<>;\\“”„\n\r]", line) and all(re.fullmatch(r"[\w-]*", bare) for _, bare in found)
    assert [word for word in unescaped(["".join(each) for each in found]) if word != "--escaped"][2:] == words


@pytest.mark.skipif(shutil.which("sh") is None, reason="needs a POSIX shell")
@pytest.mark.parametrize("name", ["S&P500", "a>b", 'it\'s "q" $x', "%PATH% `id` ~26~"])
def test_a_real_shell_runs_the_copied_command(tmp_path, name):
    with (tmp_path / "P&L (1).csv").open("w", newline="") as file:
        csv.writer(file).writerows([["t", "other", name], *([row, row % 3, row * 7 % 5] for row in range(20))])
    document = read_file(tmp_path / "P&L (1).csv", ImportOptions(separator=",", missing_values=("-9",)))
    line = as_command(document, document.series[1], Settings(method="sure"))
    program = f'asyshrink() {{ cd "{tmp_path}" && PYTHONPATH="$OLDPWD" "{sys.executable}" -m asyshrink_gui "$@"; }}; '
    subprocess.run(["sh", "-c", program + line], check=True, cwd=__file__.rpartition("tests")[0])
    (written,) = set(tmp_path.iterdir()) - {document.path}
    assert list(table(written))[1] == name


def test_the_list_of_settings_leaves_out_none_that_was_changed():
    options = {"rate": 250, "baseline": "drift", "glitches": True, "leave_out": [[3, 4]], "noise_range": [7, 9]}
    usual, listed = (settings_list(make_settings(each)) for each in ({}, options))
    assert {value for name, value in listed if (name, value) not in usual} == {
        "250",
        "yes",
        "Slow drift",
        "7 – 9",
        "3 – 4",
    }
