import multiprocessing
import zipfile
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest

from asyshrink_gui.cli import main
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.files import TooManyRows, read_series, read_text
from asyshrink_gui.files.writers import xlsx
from asyshrink_gui.progress import no_progress
from asyshrink_gui.project import batch, workers


def test_a_worker_that_is_killed_costs_only_its_own_file(prices, tmp_path):
    inputs, killed = [tmp_path / f"{number}.csv" for number in range(8)], []
    for path in inputs:
        path.write_bytes(prices.read_bytes())

    def kill_one(fraction):
        if fraction > 0 and not killed:
            killed.append(multiprocessing.active_children()[0].kill())

    entries, _ = batch.run_batch(batch.BatchJob(Settings(method="universal"), tmp_path / "out"), inputs, kill_one)
    written = {entry.output for entry in entries if entry.output}
    assert killed and len(written) >= 7 and {entry.file for entry in entries} == set(map(str, inputs))
    assert {path.name for path in (tmp_path / "out").iterdir()} == written | {"summary.csv"}


def test_a_worker_ends_in_the_middle_of_a_task_when_its_pipe_closes():
    """That is all it sees of its parent's death."""
    ours, theirs = multiprocessing.Pipe()
    ours.send("a task")
    steps = []

    def work(task, progress):
        for step in range(100):
            steps.append(step)
            if step == 3:
                ours.recv()
                ours.close()
            progress(0)
        yield task

    with closing(theirs), pytest.MonkeyPatch.context() as patch:
        patch.setattr(workers.signal, "signal", lambda *_: None)
        workers._serve(theirs, work, None)
    assert steps == [0, 1, 2, 3]


def test_a_table_that_proves_too_wide_for_a_sheet_is_saved_as_csv_and_the_summary_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(batch, "_check_room", lambda *_: None)
    monkeypatch.setattr(xlsx, "EXCEL_COLUMNS", 12)
    rows = [["t", *"abcde"], *([row, *((row * step) % 11 for step in range(2, 7))] for row in range(20))]
    document = read_text("".join(",".join(map(str, row)) + "\n" for row in rows), "wide")
    plan = batch.BatchJob(Settings(), tmp_path, all_columns=True, suffix=".xlsx", one_table=True)
    entries, summary = batch.run_batch(plan, [document], no_progress)
    assert {entry.output for entry in entries} == {"all_smoothed.csv"}
    assert b"too large for Excel" in zipfile.ZipFile(summary).read("xl/worksheets/sheet1.xml")


def test_a_sheet_that_is_too_wide_is_refused_before_any_smoothing(tmp_path, monkeypatch):
    monkeypatch.delattr(batch, "_smooth_all")
    rows = [["t", *(f"s{n}" for n in range(5500))], *([row, *[row * 7 % 5] * 5500] for row in range(9))]
    document = read_text("".join(",".join(map(str, row)) + "\n" for row in rows), "wide")
    plan = batch.BatchJob(Settings(), tmp_path / "out", all_columns=True, suffix=".xlsx", one_table=True)
    with pytest.raises(TooManyRows, match="16501 columns"):
        batch.run_batch(plan, [document], no_progress)
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("flags", "header"),
    [
        ("", "Time (s),Load (N),smoothed,residual"),
        ("--keep smoothed --decimal-mark comma", "Time (s);smoothed (N)"),
        (
            "--all-columns --one-table --keep data,smoothed",
            "Time (s),Load (N),Stroke (mm),Load_smoothed,Stroke_smoothed",
        ),
        ("--all-columns --one-table --keep smoothed", "Time (s),Load_smoothed (N),Stroke_smoothed (mm)"),
    ],
)
def test_an_export_holds_the_wanted_parts_with_their_units(tmp_path, monkeypatch, flags, header):
    monkeypatch.chdir(tmp_path)
    Path("in.csv").write_text(
        "Time,Load,Stroke\ns,N,mm\n" + "".join(f"{n / 4},{np.sin(n)},{n % 7}\n" for n in range(40))
    )
    assert main(["denoise", "in.csv", "-o", "out.csv", "--method", "universal", *flags.split()]) == 0
    assert Path("out.csv").read_text().splitlines()[0] == header
    assert np.array_equal(read_series("out.csv")[0].x, np.arange(40) / 4)
