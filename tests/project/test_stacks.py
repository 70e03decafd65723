"""Arithmetic, the tables of a stack, and stacks on the command line."""

import csv
import json
import shlex
import zipfile

import numpy as np
import pytest

from asyshrink_gui import denoise_stack, read_stack
from asyshrink_gui.cli import main
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.errors import AsyShrinkError
from asyshrink_gui.files import ImportOptions, Series, read_file
from asyshrink_gui.progress import no_progress
from asyshrink_gui.project.arithmetic import Operation, calculate
from asyshrink_gui.project.description import methods_paragraph
from asyshrink_gui.project.group_settings import as_one_stack
from asyshrink_gui.project.model import OpenFile, Project, Selection
from asyshrink_gui.project.sharing.reproduce import stack_as_command, stack_as_python
from asyshrink_gui.project.stored.archive import load_project, save_project
from tests.core.stacks.simulated import bell

X, TIME = np.arange(0, 150, 0.5), 10.0 * np.arange(8)
HEIGHTS = 20 + 5 * np.arange(8.0)
TRUTH = HEIGHTS[:, None] * bell(X, 60, 3) + 15 * bell(X, 110, 2)
VALUES = (TRUTH + 10 + np.random.default_rng(0).normal(0, 0.2, TRUTH.shape)).round(4)
SERIES = [Series(f"s{k}", X, row, unit="mV") for k, row in enumerate(VALUES)]


def calculated(kind, series=SERIES, settings=None, **fields):
    document, _ = calculate("runs", (), series, Operation(kind, **fields), settings or Settings(), no_progress)
    return document


def matrix(document):
    return np.array([each.y for each in document.series])


def test_a_blank_is_subtracted_or_divided_by_and_is_itself_left_out():
    assert matrix(calculated("subtract", blank=SERIES[0])) == pytest.approx(VALUES[1:] - VALUES[0])
    ratios = calculated("divide", blank=Series("lamp", X, np.where(X == 5, 0, 4.0), unit="mV"))
    assert matrix(ratios) == pytest.approx(np.where(X == 5, np.nan, VALUES / 4), nan_ok=True)
    assert ratios.series[0].unit == "" and ratios.notes == ("The series were divided by “lamp”.",)


def test_the_baseline_is_subtracted_or_divided_by():
    assert matrix(calculated("subtract-baseline")) == pytest.approx(VALUES - 10, abs=0.15)
    assert matrix(calculated("divide-baseline")) == pytest.approx(VALUES / 10, rel=0.015)


def test_a_gain_and_an_offset_bring_a_new_unit():
    (made,) = calculated("rescale", [Series("Probe (mV)", X, VALUES[0])], gain=-2, offset=3, unit="K").series
    assert (made.name, made.unit) == ("Probe", "K") and made.y == pytest.approx(3 - 2 * VALUES[0])


def test_normalising_goes_by_the_peak_or_the_area_in_a_range_above_the_baseline():
    above = Settings(baseline="peaks")
    assert matrix(calculated("peak", settings=above)) == pytest.approx(VALUES / HEIGHTS[:, None], rel=0.02)
    by_area = calculated("area", settings=above, x_range=(100, 120))
    assert matrix(by_area) == pytest.approx(VALUES / (15 * 2 * np.sqrt(2 * np.pi)), rel=0.03)


def test_the_mean_has_the_standard_error_of_the_values_that_are_there():
    values = VALUES.copy()
    values[0, 3], values[1:, 4] = np.nan, np.nan
    (mean,) = calculated("mean", [Series(str(k), X, row) for k, row in enumerate(values)]).series
    assert mean.y == pytest.approx(np.nanmean(values, axis=0))
    errors = mean.columns[1].values
    assert errors[3] == pytest.approx(VALUES[1:, 3].std(ddof=1) / np.sqrt(7)) and np.isnan(errors[4])


def test_aligning_works_whichever_way_x_runs():
    runs = [Series(str(k), X[::-1], (bell(X, 40 + k, 2) + bell(X, 100 + k, 2))[::-1]) for k in range(5)]
    assert np.nanmax(np.abs(matrix(calculated("align", runs)) - runs[2].y)) < 0.02


@pytest.mark.parametrize(
    ("kind", "fields", "cause"),
    [
        ("subtract", {"blank": Series("b", X + 1, VALUES[0].copy())}, "not on the same x"),
        ("subtract", {"blank": Series("b", X, VALUES[0].copy(), unit="V")}, "The blank is in V"),
        ("subtract", {"blank": SERIES[0], "series": SERIES[:1]}, "Only the blank"),
        ("rescale", {"gain": 0}, "must not be zero"),
        ("peak", {"x_range": (900, 990)}, "too few points"),
        ("area", {"x_range": (5, 25), "settings": Settings(baseline="peaks")}, "stands out from its noise"),
        ("divide-baseline", {"series": [Series("s", X, VALUES[0] - X / 7)]}, "reaches zero"),
        ("mean", {"series": SERIES[:1]}, "two or more"),
    ],
)
def test_a_calculation_that_makes_no_sense_is_refused(kind, fields, cause):
    with pytest.raises(AsyShrinkError, match=cause):
        calculated(kind, **fields)


@pytest.fixture
def runs(tmp_path):
    header = ",".join(["Time (min)", *(f"T = {t:g} K" for t in TIME)])
    np.savetxt(tmp_path / "runs.csv", np.c_[X, VALUES.T], "%.10g", ",", header=header, comments="")
    return tmp_path / "runs.csv"


def rows(path):
    with path.open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def test_the_command_line_gives_the_curves_of_denoise_stack_in_each_layout(runs, tmp_path, capsys):
    stack = read_stack(runs)
    expected = denoise_stack(stack.values, x=stack.x, coordinates=stack.coordinates).smoothed
    for layout in ("columns", "rows", "long"):
        flags = ["--together", "--layout", layout, "--keep", "smoothed", "-o", str(tmp_path / f"{layout}.csv")]
        assert main(["denoise", str(runs), *flags]) == 0
    assert "The 8 series share 2 shapes" in capsys.readouterr().err
    assert pytest.approx(expected) == np.loadtxt(tmp_path / "columns.csv", delimiter=",", skiprows=1)[:, 1:].T
    wide, long = rows(tmp_path / "rows.csv"), rows(tmp_path / "long.csv")
    assert [float(row["T (K)"]) for row in wide] == list(TIME)
    assert [float(row["60.0"]) for row in wide] == pytest.approx(expected[:, 120])
    assert list(long[0]) == ["series", "T (K)", "Time (min)", "smoothed"]
    assert [float(row["smoothed"]) for row in long] == pytest.approx(expected.ravel())


def test_a_folder_with_a_blank_gives_tracks_against_the_numbers_in_its_names(tmp_path):
    (folder := tmp_path / "in").mkdir()
    for name, y in [*zip((f"{t:g}s" for t in TIME), VALUES, strict=True), ("blank", 10 + 0 * X + 1e-3 * np.sin(X))]:
        np.savetxt(folder / f"{name}.csv", np.c_[X, y], "%.10g", ",", header="x,y", comments="")
    steps = ["--calculate", "subtract=blank", "--calculate", "rescale=2,0,mAU", "--together", "--with-recipe"]
    tables = ["-o", str(tmp_path / "all.csv"), "--tracks", str(tmp_path / "t.csv"), "--peaks", str(tmp_path / "p.csv")]
    assert main(["denoise", str(folder), *steps, *tables]) == 0
    tracks = rows(tmp_path / "t.csv")
    assert [float(list(row.values())[1]) for row in tracks] == list(TIME)
    assert [float(row["Peak 1: height (mAU)"]) for row in tracks] == pytest.approx(2 * HEIGHTS, abs=0.5)
    assert [float(list(row.values())[-1]) for row in rows(tmp_path / "p.csv")] == 2 * list(TIME)
    notes = json.loads((tmp_path / "all.recipe.json").read_text())["series"][0]["notes"]
    assert {"“blank” was subtracted.", "The values were multiplied by 2, and 0 was added."} <= set(notes)


def test_a_recipe_that_says_together_does_so_in_a_batch_and_says_so_for_one_series(runs, tmp_path, capsys):
    assert main(["denoise", str(runs), "--set", "together=true", "-o", f"{tmp_path}/out/"]) == 0
    summary = rows(tmp_path / "out" / "summary.csv")
    assert len({row["output"] for row in summary}) == 8 and all("8 series share" in row["notes"] for row in summary)
    assert main(["denoise", str(runs), "--together", "--column", "T = 0 K", "-o", str(tmp_path / "one.csv")]) == 0
    assert "had no effect, since there is no other series" in capsys.readouterr().err


def test_a_project_stores_a_stack_as_one_matrix(runs, tmp_path):
    save_project(Project().with_source(OpenFile.of(read_file(runs, ImportOptions()))), {}, tmp_path / "p.asyshrink")
    with zipfile.ZipFile(tmp_path / "p.asyshrink") as archive:
        assert len(archive.namelist()) == 2
    series = load_project(tmp_path / "p.asyshrink")[0].sources[0].document.series
    assert np.array_equal([each.y for each in series], VALUES) and series[0].x is series[1].x


def test_a_folder_smoothed_into_itself_keeps_the_users_files_and_lists_what_it_skips(tmp_path, capsys):
    for name in ("peaks", "summary", "raw_smoothed"):
        np.savetxt(tmp_path / f"{name}.csv", np.c_[X, VALUES[0]], "%g", ",", header="x,y", comments="")
    (tmp_path / "photo.jpg").write_text("no data")
    for summary in ("summary (2).csv", "summary (3).csv"):
        assert main(["denoise", str(tmp_path), "--method", "universal", "-o", str(tmp_path)]) == 0
        listed = rows(tmp_path / summary)
        assert sum(bool(row["output"]) for row in listed) == 3
    skipped = {row["file"].rsplit("/")[-1].rsplit("\\")[-1]: row["notes"] for row in listed if not row["output"]}
    assert (
        len(skipped) == 5
        and "not a data file" in skipped["photo.jpg"]
        and "earlier batch" in skipped["summary (2).csv"]
    )
    assert "raw_smoothed_smoothed.csv: Skipped as the result" in capsys.readouterr().err


def test_the_table_of_peaks_stays_as_it_was_if_the_main_table_fails(runs, tmp_path):
    (tmp_path / "peaks.csv").write_text("mine")
    (tmp_path / "out.csv").write_text("read-only")
    (tmp_path / "out.csv").chmod(0o444)
    assert main(["denoise", str(runs), "-o", str(tmp_path / "out.csv"), "--peaks", str(tmp_path / "peaks.csv")]) == 1
    assert (tmp_path / "peaks.csv").read_text() == "mine"


def stacked(path, places=None, **options):
    document = read_file(path, ImportOptions())
    places = [Selection(0, series) for series in places or range(len(document.series))]
    project = Project().with_source(OpenFile.of(document)).selected(places[0])
    return as_one_stack(project.with_settings(Settings(**options)), places)


def test_copied_python_gives_the_curve_that_the_series_has_in_its_stack(runs):
    project, made = stacked(runs, [1, 2, 4, 5, 7], method="sure"), {}
    exec(stack_as_python(project, Selection(0, 4)), made)
    expected = denoise_stack(VALUES[[1, 2, 4, 5, 7]], "sure", x=X, coordinates=TIME[[1, 2, 4, 5, 7]])
    assert made["result"].smoothed == pytest.approx(expected.smoothed[2])
    with pytest.raises(AsyShrinkError, match="cannot name these series"):
        stack_as_command(project, Selection(0, 4))


def test_a_copied_command_smooths_the_whole_stack(runs, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(shlex.split(stack_as_command(stacked(runs, method="sure"), Selection(0, 0)))[1:]) == 0
    written = [float(row["T = 30 K_smoothed"]) for row in rows(tmp_path / "runs_smoothed.csv")]
    assert written == pytest.approx(denoise_stack(VALUES, "sure", x=X, coordinates=TIME).smoothed[3], abs=1e-6)


@pytest.mark.parametrize(("method", "words"), [("auto", "coefficients (haar"), ("beta", "(sym8) above level 3")])
def test_the_methods_paragraph_of_a_stack_names_its_wavelets(method, words):
    paragraph = methods_paragraph(denoise_stack(VALUES, method)[0])
    assert "together with 7 like series" in paragraph and words in paragraph
