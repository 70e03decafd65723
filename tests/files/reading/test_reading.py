"""Encodings, options, previews, limits and refusals."""

import json
import pickle
import runpy

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import (
    ImportOptions,
    import_options,
    preview_file,
    preview_text,
    read_file,
    read_series,
    read_text,
)
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.tables.text import lines
from asyshrink_gui.progress import Cancelled

TABLE = "Report\nn,t,v\n1,10,1.5\n2,20,0.5\n3,40,2.5\n"


@pytest.fixture
def long_file(tmp_path):
    path = tmp_path / "long.csv"
    path.write_bytes(b"t,v\r\n" + b"".join(b"%d,%d.5\r\n" % (row, row * row % 97) for row in range(90_000)))
    return path


@pytest.mark.parametrize("name", ["files", "files/instruments"])
def test_the_public_files(shared, name):
    folder = shared / name
    expected = json.loads((folder / "expected.json").read_text(encoding="utf-8"))
    assert runpy.run_path(str(shared / "files" / "check.py"))["check"](folder, expected)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_any_encoding_and_line_end(tmp_path, encoding, line_end):
    path = tmp_path / "data.unknown"
    path.write_bytes(line_end.join(["t;Pressão (°C)", "1;1,5", "2;2,5", ""]).encode(encoding))
    document = read_file(path)
    assert (document.series[0].name, document.series[0].y.tolist()) == ("Pressão (°C)", [1.5, 2.5])
    assert document.notes == ()


@pytest.mark.parametrize(("name", "encoding"), [("Температура воздуха", "cp1251"), ("気温の測定データ", "cp932")])
def test_code_pages_of_other_scripts(tmp_path, name, encoding):
    path = tmp_path / "data.csv"
    path.write_bytes(f"t,{name}\n1,1.5\n2,2.5\n".encode(encoding))
    assert read_series(str(path))[0].name == name


def test_a_long_file_is_whole_across_its_chunks(long_file):
    with long_file.open("ab") as file:
        file.write("Fonte: Instituição\r\n".encode("cp1252"))
    document = read_file(long_file)
    assert_array_equal(document.series[0].y, np.arange(90_000) ** 2 % 97 + 0.5)
    assert document.guessed.encoding == "cp1252"
    assert document.notes == ("Lines skipped as outside the data (1 in all): 90002.",)


def test_progress_runs_to_the_end_and_can_cancel(long_file):
    seen = []
    read_file(long_file, progress=seen.append)
    assert len(seen) > 10
    assert 0 <= min(seen) <= max(seen) == seen[-1] == 1

    def cancel(fraction):
        if fraction > 0.5:
            raise Cancelled

    with pytest.raises(Cancelled):
        read_file(long_file, progress=cancel)


def test_the_guesses_are_on_record_and_give_the_same_when_chosen():
    document = read_text(TABLE, "table")
    guessed = document.guessed
    assert (guessed.separator, guessed.header_line, guessed.first_data_line, guessed.x_column) == (",", 2, 3, 2)
    again = pickle.loads(pickle.dumps(read_text(TABLE, "table", guessed)))
    assert [(s.name, s.y.tolist()) for s in again.series] == [(s.name, s.y.tolist()) for s in document.series]


@pytest.mark.parametrize(
    ("options", "names", "x"),
    [
        ({"x_column": 1}, ["t", "v"], [1, 2, 3]),
        ({"x_column": 3}, ["n", "t"], [1.5, 0.5, 2.5]),
        ({"x_column": 0}, ["n", "t", "v"], [1, 2, 3]),
        ({"header_line": 0, "x_column": 2}, ["Column 1", "Column 3"], [10, 20, 40]),
        ({"header_line": 3, "x_column": 2}, ["1", "1.5"], [20, 40]),
        ({"first_data_line": 4}, ["n", "v"], [20, 40]),
        ({"header_line": 2, "first_data_line": 4}, ["n", "v"], [20, 40]),
    ],
)
def test_options_override_the_guesses(tmp_path, options, names, x):
    path = tmp_path / "table.csv"
    path.write_text(TABLE)
    series = read_series(path, **options)
    assert ([one.name for one in series], series[0].x.tolist()) == (names, x)


@pytest.mark.parametrize("counted", [False, True])
def test_a_later_first_line_keeps_the_names_and_the_stated_x(counted):
    rows = [f"{row}," * counted + f"{row * row % 11}.5,{row % 3}" for row in range(300)]
    text = "\n".join(["# Sample interval: 2 s", "n," * counted + "a,b", *rows])
    a, b = read_text(text, "table", ImportOptions(first_data_line=253)).series
    assert (a.name, b.name, a.x[0], a.y[0], len(a.y)) == ("a", "b", 500, 250 * 250 % 11 + 0.5, 50)


def test_an_unusual_separator_and_encoding_can_be_chosen(tmp_path):
    path = tmp_path / "table.txt"
    path.write_bytes("t~Tensão\n1~1.5\n2~2.5\n".encode("cp850"))
    assert read_series(path, separator="~", encoding="cp850")[0].name == "Tensão"


def test_options_from_json():
    options = import_options({"missing_values": ["x", -1], "x_column": None, "date_order": "mdy"})
    assert options == ImportOptions(missing_values=("x", "-1"), date_order="mdy")


@pytest.mark.parametrize(
    ("mapping", "named"),
    [
        ({"seperator": ";"}, "seperator"),
        ({"separator": ";;"}, "separator"),
        ({"encoding": "zlib"}, "encoding"),
        ({"encoding": 8}, "encoding"),
        ({"x_column": "2"}, "x_column"),
        ({"first_data_line": 0}, "first_data_line"),
        ({"missing_values": [None]}, "missing_values"),
        ({"header_line": 3, "first_data_line": 3}, "must come after"),
    ],
)
def test_a_wrong_option_is_named(mapping, named):
    with pytest.raises(FileError, match=named):
        import_options(mapping)


def test_a_preview_reads_only_the_top(long_file, monkeypatch):
    monkeypatch.setattr(lines, "PREVIEW_BYTES", 100_000)
    preview = preview_file(long_file, ImportOptions())
    y = preview.document.series[0].y
    assert preview.lines[:2] == ("t,v", "0,0.5")
    assert 100 < len(y) < 45_000
    assert_array_equal(y, np.arange(len(y)) ** 2 % 97 + 0.5)


def test_a_preview_shows_the_lines_even_when_it_has_a_problem(tmp_path):
    preview = preview_text(TABLE, "table", ImportOptions(x_column=9))
    assert (preview.document, preview.lines[0]) == (None, "Report")
    assert "Column 9" in preview.problem
    assert "does not exist" in preview_file(tmp_path / "gone.csv", ImportOptions()).problem


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.csv", b"", "is empty"),
        ("a.csv", b"name,city\nAna,Rio\nBo,Oslo\n", "No series was found"),
        ("a.txt", b"We met 3 times in 2021 and 4 in 2022.\nIt took 2 days.\nWe had 5 guests.", "No series was found"),
        ("a.csv", b"t,v\n", "No series was found"),
        ("a.csv", b"%PDF-1.7\n1 0 obj\n2 0 obj", "type PDF"),
        ("a.txt", b'{"t": [1, 2],\n"v": [3, ', "JSON file is damaged"),
        ("a.jws", bytes(range(256)), "JASCO Spectra Manager"),
        ("a.dat", np.arange(-300, 300, dtype="<i2").tobytes(), "its .hea file"),
        ("a.bin", bytes(range(256)), "neither text"),
        ("a.xlsx", bytes(range(256)), "damaged"),
    ],
)
def test_a_refusal_names_the_cause(tmp_path, name, content, cause):
    (tmp_path / name).write_bytes(content)
    with pytest.raises(FileError, match=cause):
        read_file(tmp_path / name)


def test_a_folder_is_refused(tmp_path):
    with pytest.raises(FileError, match="is a folder"):
        read_file(tmp_path)


@pytest.mark.parametrize(("limit", "cause"), [("MAX_BYTES", "larger than"), ("MAX_POINTS", "holds too much")])
def test_a_file_past_a_limit_is_refused_before_it_is_read(long_file, monkeypatch, limit, cause):
    monkeypatch.setattr(limits, limit, 1000)
    seen = [0.0]
    with pytest.raises(FileError, match=cause):
        read_file(long_file, progress=seen.append)
    assert max(seen) == 0
