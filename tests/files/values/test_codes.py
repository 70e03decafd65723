"""Cells and names whose meaning only the rest of the file shows."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from asyshrink_gui.files import read_text

Y = np.random.default_rng(0).normal(20, 1, 30).round(2)


def column(name, cells, x=range(30)):
    return f"{name}\n" + "".join(f"{place},{cell}\n" for place, cell in zip(x, cells, strict=True))


def test_a_dash_beside_another_mark_for_gaps_is_zero():
    text = column("t,change", ["...", "-", "0.3", "-0.1", "-", "0.2"] * 5)
    document = read_text(text, "t")
    assert_array_equal(document.series[0].y[:3], [np.nan, 0, 0.3])
    other = read_text(text, "t", document.questions[0].switched)
    assert np.isnan(other.series[0].y[:2]).all() and not other.questions


@pytest.mark.parametrize("cells", [["-", "0.3", "-0.1"], ["NA", "-", "21.5", "22", "20.1"], [".", "-", "0", "1", "2"]])
def test_any_other_dash_is_a_gap(cells):
    document = read_text(column("t,v", (cells * 10)[:30]), "t")
    assert np.isnan(document.series[0].y[cells.index("-")]) and not document.questions


@pytest.mark.parametrize("code", ["99999", "OVRFLW"])
def test_a_code_for_saturation_is_a_gap_in_every_column(code):
    far, near = [*Y[:28], code, code], [*(4000 * Y[:2]), *[code] * 28]
    series = read_text(column("t,a,b", [f"{a},{b}" for a, b in zip(far, near, strict=True)]), "t").series
    assert [np.isnan(one.y).sum() for one in series] == [2, 28]


@pytest.mark.parametrize(("name", "seconds"), [("Timestamp", 60), ("Timestamp", 86_400), ("Time", 3600)])
def test_excels_days_under_a_name_for_time(name, seconds):
    (series,) = read_text(column(f"{name},v", Y, 45_000 + np.arange(30) * seconds / 86_400), "t").series
    assert_array_equal(series.x, np.datetime64("2023-03-15T00:00:00") + seconds * np.arange(30))


@pytest.mark.parametrize(("name", "step"), [("Timestamp", 0.02), ("Timestamp", 100), ("Time", 1), ("Timestamp (s)", 1)])
def test_seconds_of_that_size_stay_seconds(name, step):
    x = (45_000 + step * np.arange(30)).round(2)
    assert_array_equal(read_text(column(f"{name},v", Y, x), "t").series[0].x, x)


def test_a_first_log_line_in_another_letter_case():
    text = "TEMP: 1.5, hum: 2\n" + "".join(f"Temp: {y}, Hum: {2 * y}\n" for y in Y)
    assert [(one.name, one.y[0], len(one.y)) for one in read_text(text, "t").series] == [
        ("Temp", 1.5, 31),
        ("Hum", 2, 31),
    ]


@pytest.mark.parametrize("name", ["<i>t</i>", "<table no>", "<gpx>"])
def test_a_first_name_that_looks_like_a_tag(name):
    (series,) = read_text(column(f"{name},v", Y), "t").series
    assert series.x_name == name


def test_each_block_has_its_own_unit_and_multiplier():
    block = "[{}]\nIntensity Units,{}\nIntensity Multiplier,{}\n" + column("Time,Intensity", Y)
    document = read_text(block.format("Trace(Detector A)", "mV", 0.001) + "\n" + block.format("Pump", "bar", 0.98), "t")
    assert [one.unit for one in document.series] == ["mV", "bar"]
    assert any(note.startswith("Pump: ") and "0.98" in note for note in document.notes)
