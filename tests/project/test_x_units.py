"""One unit of x in every export, and one length of time for series that count in days and in seconds."""

import csv
import json

import numpy as np
import pytest

from asyshrink_gui import denoise
from asyshrink_gui.cli import main
from asyshrink_gui.core.options import changed
from asyshrink_gui.core.review.even_grid import on_even_grid
from asyshrink_gui.files import read_file
from asyshrink_gui.project.group_settings import with_group_settings
from asyshrink_gui.project.model import OpenFile, Project

ROWS = np.arange(600)
Y = 2 + 20 * np.exp(-0.5 * ((ROWS - 250) / 10) ** 2) + np.random.default_rng(0).normal(0, 0.1, 600)
AREA = 20 * 10 * np.sqrt(2 * np.pi)  # in rows


def table(path):
    with path.open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def saved(path, name, x):
    path.parent.mkdir(exist_ok=True)
    path.write_text("\n".join([f"{name},Level", *(f"{at},{value:.4f}" for at, value in zip(x, Y, strict=True))]))
    return path


def test_with_a_rate_every_export_is_in_seconds_and_the_options_stay_in_x(tmp_path):
    words = [
        "denoise",
        str(saved(tmp_path / "in.csv", "Sample", ROWS + 1)),
        "--set",
        "rate=250",
        "-o",
        str(tmp_path / "out.csv"),
    ]
    assert main([*words, "--peaks", str(tmp_path / "peaks.csv")]) == 0
    rows, (peak,) = table(tmp_path / "out.csv"), table(tmp_path / "peaks.csv")
    assert next(iter(rows[0])) == "Time (s)" and (float(rows[250]["Time (s)"]), float(rows[250]["Sample"])) == (1, 251)
    assert [float(peak["position"]), float(peak["area"])] == pytest.approx([1, AREA / 250], rel=0.01)
    assert peak["x_unit"] == "s" and denoise(Y, rate=250, peaks=True).peaks[0].position == pytest.approx(250, abs=0.2)

    assert main([*words, "--set", "grid_step=25"]) == 0
    assert [float(row["Time (s)"]) for row in table(tmp_path / "out.csv")] == pytest.approx(np.arange(24) / 10)


@pytest.fixture
def dated(tmp_path):
    steps = {"a_daily": np.timedelta64(1, "D"), "b_quick": np.timedelta64(30, "m")}
    return [
        saved(tmp_path / "in" / f"{name}.csv", "When", np.datetime64("2021-01-01T00:00") + ROWS * step)
        for name, step in steps.items()
    ]


def test_a_batch_of_dated_files_has_one_unit_of_area_and_one_length_of_period(dated, tmp_path):
    options = ["--set", "peaks=true", "--set", "baseline=drift", "--with-recipe"]
    assert main(["denoise", str(tmp_path / "in"), *options, "-o", f"{tmp_path}/out/"]) == 0
    days, seconds = (
        json.loads(path.read_text())["settings"]["baseline_period"]
        for path in sorted((tmp_path / "out").glob("*.json"))
    )
    assert seconds == pytest.approx(86400 * days)
    peaks = table(tmp_path / "out" / "peaks.csv")
    assert {peak["x_unit"] for peak in peaks} == {"s"}
    tallest = [max(float(peak["area"]) for peak in peaks if peak["series"] == path.stem) for path in dated]
    assert tallest == pytest.approx([AREA * 86400, AREA * 1800], rel=0.05)


def test_a_span_given_to_a_group_is_equally_long_for_each_series(dated):
    project = Project().with_source(OpenFile.of(read_file(dated[0]))).with_source(OpenFile.of(read_file(dated[1])))
    first, second = project.places()
    project = project.selected(first, [second])
    project = with_group_settings(project, changed(project.variant.settings, span=3))
    assert [project.at(place)[1].settings.span for place in (first, second)] == [3, 3 * 86400]


def test_angles_on_a_grid_are_averaged_on_the_circle():
    result = denoise(np.tile([350.0, 10, 0], 40), scale="degrees", grid_step=3)
    means = on_even_grid(result.curve, result.settings, 3).data[1:-1]
    assert (means + 180) % 360 - 180 == pytest.approx(0, abs=1e-6)
