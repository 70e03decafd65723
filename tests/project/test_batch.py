import csv
import os
import shutil
from functools import partial

import pytest

from asyshrink_gui.core.settings import Settings
from asyshrink_gui.progress import Cancelled
from asyshrink_gui.project.batch import run_batch
from asyshrink_gui.project.batch_job import BatchJob
from asyshrink_gui.project.lookup import expand_folders


def test_outputs_never_collide_or_replace_a_file(prices, tmp_path):
    (tmp_path / "other").mkdir()
    twin = shutil.copy(prices, tmp_path / "other" / "PRICES.csv")
    taken = shutil.copy(prices, tmp_path / "prices_smoothed.csv")
    entries, summary = run_batch(BatchJob(Settings(method="sure"), tmp_path), [prices, twin, taken])
    outputs = [entry.output for entry in entries]
    assert outputs == ["prices_smoothed (2).csv", "PRICES (2)_smoothed.csv", "prices_smoothed_smoothed.csv"]
    assert taken.read_bytes() == prices.read_bytes()
    assert [row["output"] for row in csv.DictReader(summary.read_text("utf-8-sig").splitlines())] == outputs


def test_all_columns_of_an_open_file(project, tmp_path):
    entries, _ = run_batch(
        BatchJob(Settings(method="sure"), tmp_path / "out", all_columns=True), [project.source.document]
    )
    assert [entry.output for entry in entries] == ["prices_Open_smoothed.csv", "prices_Close_smoothed.csv"]
    assert all(len((tmp_path / "out" / entry.output).read_text("utf-8-sig").splitlines()) == 301 for entry in entries)


def test_a_cancelled_batch_leaves_only_whole_files(prices, tmp_path):
    inputs = [shutil.copy(prices, tmp_path / f"{number}.csv") for number in range(60)]

    def cancel_after_the_first(fraction):
        if fraction > 0:
            raise Cancelled

    with pytest.raises(Cancelled):
        run_batch(BatchJob(Settings(), tmp_path / "out"), inputs, cancel_after_the_first)
    written = list((tmp_path / "out").glob("*_smoothed.csv"))
    assert 0 < len(written) < 60 and all(len(path.read_text("utf-8-sig").splitlines()) == 301 for path in written)
    assert len((tmp_path / "out" / "summary.csv").read_text("utf-8-sig").splitlines()) == len(written) + 1


def test_a_worker_that_dies_is_reported_for_each_file(prices, tmp_path):
    inputs = [prices, shutil.copy(prices, tmp_path / "twin.csv")]
    entries, summary = run_batch(BatchJob(Settings(), tmp_path / "out"), inputs, prepare_worker=partial(os._exit, 1))
    assert [entry.file for entry in entries] == list(map(str, inputs))
    assert summary.read_text("utf-8-sig").count("The worker stopped unexpectedly") == 2


def test_a_folder_gives_its_data_files_once(prices, tmp_path):
    for name in ("photo.png", ".hidden.csv", "~$book.xlsx"):
        (tmp_path / name).touch()
    assert expand_folders([tmp_path, prices]).files == expand_folders([tmp_path / "p*.csv"]).files == [prices]
