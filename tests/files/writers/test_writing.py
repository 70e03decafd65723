import datetime
import errno
import os

import numpy as np
import openpyxl
import pytest

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import Column, Dialect, TooManyRows, atomic_write, table_text, write_table
from asyshrink_gui.progress import Cancelled

COLUMNS = [
    Column("day", np.array(["2021-03-04", "NaT"], dtype="datetime64[us]")),
    Column("time", np.array(["2021-03-04T10:20:30", "1850-01-01"], dtype="datetime64[us]")),
    Column("=1+1", np.array([0.1 + 0.2, np.nan])),
    Column("filled", np.array([True, False])),
    Column("note", np.array(['=HYPERLINK("x")', "<r>a</r>"], dtype=object)),
]


def test_text_keeps_precision_and_dates_and_disarms_formulas():
    assert table_text(COLUMNS, Dialect(";", ",")).splitlines() == [
        "day;time;'=1+1;filled;note",
        '2021-03-04;2021-03-04 10:20:30;0,30000000000000004;1;"\'=HYPERLINK(""x"")"',
        ";1850-01-01 00:00:00;;0;<r>a</r>",
    ]


def test_a_workbook_keeps_precision_and_dates_and_has_no_formulas(tmp_path):
    write_table(tmp_path / "out.XLSX", COLUMNS)
    with (tmp_path / "out.XLSX").open("rb") as file:
        sheet = openpyxl.load_workbook(file).active
    day, time = datetime.datetime(2021, 3, 4), datetime.datetime(2021, 3, 4, 10, 20, 30)
    assert list(sheet.values) == [
        ("day", "time", "=1+1", "filled", "note"),
        (day, time, 0.1 + 0.2, 1, '=HYPERLINK("x")'),
        (None, "1850-01-01 00:00:00", None, 0, "<r>a</r>"),
    ]
    assert all(cell.data_type != "f" for row in sheet for cell in row)


@pytest.mark.parametrize(("name", "text", "marked"), [("v", "a", False), ("ç", "a", True), ("v", "ç", True)])
def test_only_text_beyond_ascii_gets_a_byte_order_mark(tmp_path, name, text, marked):
    write_table(tmp_path / "out.csv", [Column(name, np.array([text]))])
    assert (tmp_path / "out.csv").read_bytes().startswith(b"\xef\xbb\xbf") == marked


def test_past_the_rows_of_excel_csv_is_offered(tmp_path):
    with pytest.raises(TooManyRows, match="CSV"):
        write_table(tmp_path / "out.xlsx", [Column("v", np.zeros(1_048_576))])
    assert list(tmp_path.iterdir()) == []


@pytest.fixture(params=["old.csv", "old.xlsx"])
def old_file(tmp_path, request):
    """A file that the test must leave whole and alone in its folder."""
    path = tmp_path / request.param
    path.write_bytes(b"old")
    yield path
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], b"old")


@pytest.mark.parametrize(
    ("step", "code", "cause"),
    [("fsync", errno.ENOSPC, "disk is full"), ("replace", errno.EACCES, "open in another program")],
)
def test_a_failed_write_names_the_cause(old_file, monkeypatch, step, code, cause):
    def fail(*arguments):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(os, step, fail)
    with pytest.raises(FileError, match=cause):
        write_table(old_file, COLUMNS)


def test_a_read_only_file_is_not_replaced(old_file):
    old_file.chmod(0o444)
    with pytest.raises(FileError, match="read-only"):
        write_table(old_file, COLUMNS)


def test_a_cancelled_write_changes_nothing(old_file):
    def cancel(fraction):
        if fraction > 0:
            raise Cancelled

    with pytest.raises(Cancelled):
        write_table(old_file, [Column("v", np.zeros(6000))], progress=cancel)


def test_a_missing_folder_is_named(tmp_path):
    with pytest.raises(FileError, match="nowhere” does not exist"), atomic_write(tmp_path / "nowhere" / "a"):
        pass


@pytest.mark.skipif(os.name == "nt", reason="needs links and permission bits")
def test_a_replaced_file_keeps_its_links_and_permissions(tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.write_bytes(b"old")
    target.chmod(0o600)
    link.symlink_to(target)
    with atomic_write(link) as file:
        file.write(b"new")
    assert (link.is_symlink(), target.read_bytes(), target.stat().st_mode & 0o777) == (True, b"new", 0o600)
