"""The columns of an export, and the text that makes a result again."""

import csv
import os
import shlex
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import pywt

from asyshrink_gui import denoise
from asyshrink_gui.cli import main
from asyshrink_gui.core.methods.registry import METHODS
from asyshrink_gui.core.options import make_settings
from asyshrink_gui.core.pipeline import smooth
from asyshrink_gui.files import ImportOptions, read_file
from asyshrink_gui.project.description import methods_paragraph, settings_list
from asyshrink_gui.project.examples import EXAMPLES
from asyshrink_gui.project.export import coefficient_columns, result_columns
from asyshrink_gui.project.sharing.reproduce import as_command, as_python

SETTINGS = make_settings(
    {
        "method": "kumaraswamy",
        "a": 1 / 3,
        "mirror": True,
        "levels": {6: {"m": 9}},
        "x_range": ("2022-02-01", "2022-12-30"),
    }
)


def test_columns_and_their_order(project):
    series = project.series
    result = denoise(series.y, x=series.x, band=0.9)
    columns = result_columns(project.source.document, series, result, with_others=True)
    names = ["Date", "Close", "smoothed", "residual", "lower", "upper", "filled", "Open", "Remark"]
    assert [column.name for column in columns] == names
    assert np.flatnonzero(columns[6].values).tolist() == np.flatnonzero(np.isnan(columns[3].values)).tolist() == [259]


def test_a_column_with_one_of_our_names_is_kept_apart(project):
    series = replace(project.series, name="Smoothed")
    names = [column.name for column in result_columns(project.source.document, series, denoise(series.y))]
    assert names[1:3] == ["Smoothed (2)", "smoothed"]


def test_coefficients_are_in_the_datas_units():
    series = EXAMPLES["blocks"].open().document.series[0]
    result = denoise(series.y, "beta", x=series.x, wavelet="haar")
    table = {column.name: column.values for column in coefficient_columns(series, result)}
    assert table["before"][table["level"] == 8] == pytest.approx(pywt.wavedec(series.y.copy(), "haar")[-3], abs=1e-2)


@pytest.fixture
def awkward(prices):
    """A file whose name needs quoting, read with an import choice."""
    document = read_file(prices.rename(prices.with_name("it's a $name.csv")), ImportOptions(first_data_line=30))
    series = document.series[0]
    return document, series, smooth(series.y, series.x, SETTINGS).smoothed


@pytest.mark.parametrize("change", [{}, {"path": None}, {"path": Path("gone.csv")}])
def test_copied_python_gives_the_same_result(awkward, change):
    document, series, expected = awkward
    names = {}
    exec(as_python(replace(document, **change), series, SETTINGS), names)
    assert np.array_equal(names["result"].smoothed, expected)


@pytest.mark.skipif(os.name == "nt", reason="splits the command as a POSIX shell does")
def test_the_copied_command_gives_the_same_result(awkward, tmp_path, monkeypatch):
    document, series, expected = awkward
    monkeypatch.chdir(tmp_path)
    program, *arguments = shlex.split(as_command(document, series, SETTINGS))
    assert program == "asyshrink" and main(arguments) == 0
    rows = csv.DictReader((tmp_path / arguments[-1]).read_text("utf-8-sig").splitlines())
    assert [float(row["smoothed"]) for row in rows] == expected.tolist()


@pytest.mark.parametrize("method", METHODS)
def test_every_method_can_be_described(project, method):
    result = denoise(project.series.y, method, wavelet="db3", sigma=1.25)
    paragraph = methods_paragraph(result)
    tool = METHODS[method].label if METHODS[method].filter else "db3"
    assert all(words in paragraph for words in ("300 points", tool, "given standard deviation of 1.25"))
    assert ("Wavelet", "db3") in settings_list(result.settings)


def test_the_asymmetric_example_is_asymmetric():
    source = EXAMPLES["asymmetric"].open()
    y = source.document.series[0].y
    errors = [np.mean((denoise(y, method).smoothed - source.truth) ** 2) for method in ("beta", "symmetric-beta")]
    assert errors[0] < 0.7 * errors[1]
