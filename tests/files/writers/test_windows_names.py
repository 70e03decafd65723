"""What Windows does differently when a file is written."""

import os
import sys

import numpy as np
import pytest

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import Column, write_table
from asyshrink_gui.files.writers.windows_names import is_reserved
from asyshrink_gui.project.export import file_safe

COLUMNS = [Column("v", np.arange(3.0))]
RESERVED = ["con", "NUL.csv", "aux.old.csv", "COM1.csv", "lpt³.csv", "prn .csv", "12:30.csv", "why?.csv", "end."]
on_windows = pytest.mark.skipif(sys.platform != "win32", reason="only Windows refuses this")


@pytest.mark.parametrize("name", RESERVED)
def test_reserved_names_are_known_and_never_suggested(name):
    assert is_reserved(name) and not is_reserved(f"{file_safe(name)}.csv")


@pytest.mark.parametrize("name", ["console.csv", "com10.csv", "null.csv", "my con.csv", ".csv", "ação (2).csv"])
def test_names_like_them_are_allowed(name):
    assert not is_reserved(name)


@on_windows
@pytest.mark.parametrize("name", RESERVED)
def test_a_reserved_name_is_refused_and_leaves_nothing(tmp_path, name):
    with pytest.raises(FileError, match="Windows does not allow"):
        write_table(tmp_path / name, COLUMNS)
    assert not list(tmp_path.iterdir())


def test_a_name_that_is_too_long_is_called_so(tmp_path):
    with pytest.raises(FileError, match="too long"):
        write_table(tmp_path / f"{'n' * 300}.csv", COLUMNS)
    assert not list(tmp_path.iterdir())


def test_a_path_beyond_the_limit_of_windows_is_not_called_a_missing_folder(tmp_path, monkeypatch):
    def refuse(draft, target):
        raise FileNotFoundError(2, "The system cannot find the path specified")

    monkeypatch.setattr(os, "replace", refuse)
    with pytest.raises(FileError, match="too long"):
        write_table(tmp_path / f"{'n' * 245}.csv", COLUMNS)


@on_windows
def test_a_file_that_another_program_has_open_is_kept(tmp_path):
    (path := tmp_path / "open.csv").write_bytes(b"old")
    with path.open("rb"), pytest.raises(FileError, match="open in another program"):
        write_table(path, COLUMNS)
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], b"old")
