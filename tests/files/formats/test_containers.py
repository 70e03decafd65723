"""Archives, JSON, and containers of named arrays."""

import gzip
import io
import json
import tracemalloc

import h5py
import numpy as np
import pytest
import scipy.io
from checks.instrument_samples import zipped
from numpy.testing import assert_allclose, assert_array_equal

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import ImportOptions, preview_file, read_file
from asyshrink_gui.files.common import limits
from asyshrink_gui.project.lookup import expand_folders

Y = [1.125, 4.5, 2.25, 3.75]
DAYS = ["2021-03-04", "2021-03-05", "2021-03-06", "2021-03-07"]
PAIRS = list(zip(DAYS, Y, strict=True))
TABLE = "Date,v\n" + "".join(f"{day},{y}\n" for day, y in PAIRS)
MATRIX = np.random.default_rng(0).normal(0, 1, (30, 20))
WAVELENGTHS = np.linspace(400, 700, 20)


def test_an_archive_gives_each_file_or_the_chosen_one(opened, tmp_path):
    members = {
        "a/one.csv": TABLE,
        "two.csv.gz": gzip.compress(b"t,w\n1,5\n2,7\n3,4"),
        "read.me": "Hello",
        "x.pdf": "%PDF-1",
    }
    document = opened("a.zip", zipped(members | {"__MACOSX/._one.csv": TABLE}))
    assert [(one.name, one.y.tolist()) for one in document.series] == [("v", Y), ("w", [5, 7, 4])]
    assert any(note.startswith("“x.pdf” was skipped") for note in document.notes)
    preview = preview_file(tmp_path / "a.zip", ImportOptions(sheet="two.csv.gz"))
    assert (preview.sheets, preview.page.cells(0), len(preview.document.series)) == (tuple(members), ["t", "w"], 1)
    with pytest.raises(FileError, match="no sheet “three”"):
        read_file(tmp_path / "a.zip", ImportOptions(sheet="three"))


def test_a_record_is_read_once_from_an_archive_or_a_folder(opened, tmp_path):
    members = {"r.hea": b"r 1 10\nr.dat 16 2", "r.dat": np.array([2, 6, 4], "<i2").tobytes()}
    assert [one.y.tolist() for one in opened("a.zip", zipped(members)).series] == [[1, 3, 2]]
    for name, content in {**members, "s.12": b"", "recipe.json": b'{\n "format": "asyshrink-recipe"}'}.items():
        (tmp_path / name).write_bytes(content)
    assert [path.name for path in expand_folders([tmp_path]).files] == ["a.zip", "r.hea", "s.12"]


def test_archives_that_are_refused(opened):
    locked = bytearray(zipped({"a.csv": TABLE}))
    locked[locked.index(b"PK\x01\x02") + 8] |= 1
    deep = gzip.compress(gzip.compress(gzip.compress(gzip.compress(TABLE.encode()))))
    cases = {"password": locked, "too many times": deep, "a document": zipped({"[Content_Types].xml": "<a/>"})}
    for cause, content in (cases | {"gzip file is damaged": gzip.compress(TABLE.encode())[:-9]}).items():
        with pytest.raises(FileError, match=cause):
            opened("a.bin", bytes(content))


def test_the_limit_holds_for_all_that_is_packed_together(opened, monkeypatch):
    inner = gzip.compress(b"1,2\n2,5\n" + b" " * 400_000)
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 1_000_000)
    with pytest.raises(FileError, match="unpacks"):
        opened("a.zip", zipped({f"{number}.gz": inner for number in range(3)}))


def test_sizes_are_refused_before_memory_is_spent(opened, tmp_path, monkeypatch):
    with h5py.File(tmp_path / "a.h5", "w") as file:
        file.create_dataset("vast", (10**10,), "f8", chunks=(1000,))
    bomb = gzip.compress(bytes(90_000_000), 1)
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 80_000_000)
    tracemalloc.start()
    with pytest.raises(FileError, match="holds too much"):
        read_file(tmp_path / "a.h5")
    with pytest.raises(FileError, match="unpacks"):
        opened("a.gz", bomb)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 40e6


JSON = {
    "records": [{"date": day, "v": y, "tag": "a"} for day, y in PAIRS],
    "nested records": {
        "meta": {"codes": [{"id": 1}, {"id": 7}]},
        "out": [{"rows": [{"at": {"day": d}, "v": str(y)} for d, y in PAIRS]}],
    },
    "columns": {"daily": {"time": DAYS, "v": Y}},
    "columns at two depths": {"time": DAYS, "quote": [{"v": Y}]},
    "rows with names": {"columns": ["date", "v"], "data": PAIRS},
    "rows under names": [["date", "v"], *PAIRS],
    "keyed records": {"series": {day: {"v": str(y)} for day, y in PAIRS}},
    "keyed values": {"v": dict(PAIRS)},
    "decimal commas": [{"data": day, "v": str(y).replace(".", ",")} for day, y in PAIRS],
}


@pytest.mark.parametrize("value", JSON.values(), ids=JSON)
def test_json(opened, value):
    document = opened("a.json", json.dumps(value, indent=1))
    assert [(one.name, one.y.tolist()) for one in document.series] == [("v", Y)]
    assert_array_equal(document.series[0].x, np.array(DAYS, "datetime64[us]"))
    assert not document.questions


def test_json_lines_a_bare_list_and_a_gap(opened):
    text = '{"t": 1, "v": 2.5}\n{"t": 2, "v": null}\n{"t": 3}\n{"t": 4, "v": 1e-3}\n'
    assert_array_equal(opened("a.jsonl", text).series[0].y, [2.5, np.nan, np.nan, 0.001])
    assert opened("a.json", json.dumps(Y)).series[0].y.tolist() == Y
    with pytest.raises(FileError, match="damaged"):
        opened("a.json", "[" * 100_000)


@pytest.mark.parametrize("matrix", [MATRIX, MATRIX.T])
def test_a_matrix_runs_along_the_vector_beside_it(tmp_path, matrix):
    scipy.io.savemat(tmp_path / "a.mat", {"X": matrix, "wavelength": WAVELENGTHS})
    np.savez_compressed(tmp_path / "a.npz", X=matrix, wavelength=WAVELENGTHS)
    with h5py.File(tmp_path / "a.h5", "w") as file:
        file["data/X"], file["axes/wavelength"] = matrix, WAVELENGTHS
    for path in tmp_path.iterdir():
        document = read_file(path)
        assert_array_equal([one.y for one in document.series], MATRIX)
        assert (document.series[0].x.tolist(), document.questions) == (WAVELENGTHS.tolist(), ())


def test_a_matrix_between_two_vectors_offers_the_other_way(tmp_path):
    scipy.io.savemat(tmp_path / "a.mat", {"X": MATRIX, "wavelength": WAVELENGTHS, "t": np.arange(30.0)})
    document = read_file(tmp_path / "a.mat")
    other = read_file(tmp_path / "a.mat", document.questions[0].switched)
    assert [(len(each.series), each.series[0].x_name) for each in (document, other)] == [(30, "wavelength"), (20, "t")]


def test_matlab_73(tmp_path):
    with h5py.File(tmp_path / "a.mat", "w", userblock_size=512) as file:
        references = [file.create_dataset(f"#refs#/{n}", data=MATRIX[:, n : n + 2].T).ref for n in (0, 2)]
        file["run/h"], file["Fs"] = np.array(references, h5py.ref_dtype)[:, None], [[4.0]]
        file.create_dataset("label", data=np.array([[104], [105]], "u2")).attrs["MATLAB_class"] = np.bytes_("char")
    with (tmp_path / "a.mat").open("r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\x00\x02IM")
    series = read_file(tmp_path / "a.mat").series
    assert (series[2].name, series[2].x[1]) == ("h 1 – run(2)", 0.25)
    assert_array_equal([one.y for one in series], MATRIX.T[:4])


def test_hdf5_never_leads_to_other_files_or_round_in_a_circle(tmp_path):
    with h5py.File(tmp_path / "other.h5", "w") as file:
        file["secret"] = Y
    with h5py.File(tmp_path / "a.h5", "w") as file:
        file["g/v"], file["link"] = Y, h5py.ExternalLink("other.h5", "secret")
        file["g/again"] = file["g"]
        file.create_dataset("raw", (4,), "f8", external=[(str(tmp_path / "other.h5"), 0, 32)])
    assert [one.name for one in read_file(tmp_path / "a.h5").series] == ["v"]


def test_netcdf_dates_scales_and_gaps(tmp_path):
    with scipy.io.netcdf_file(tmp_path / "a.nc", "w") as file:
        file.createDimension("time", None)
        time, level = file.createVariable("time", "d", ("time",)), file.createVariable("level", "h", ("time",))
        time[:], time.units = [12, 36, 60, 84], "hours since 2021-3-3 12:00:00"
        level[:], level.units, level._FillValue = [2, -1, 6, 4], "m", np.int16(-1)
        level.scale_factor, level.add_offset = 0.5, 10.0
    (series,) = read_file(tmp_path / "a.nc").series
    assert_array_equal(series.x, np.array(DAYS, "datetime64[us]"))
    assert_array_equal(series.y, [11, np.nan, 13, 12])


def test_an_andi_chromatogram(tmp_path):
    with scipy.io.netcdf_file(tmp_path / "a.cdf", "w") as file:
        file.createDimension("point_number", 4)
        file.createVariable("ordinate_values", "f", ("point_number",))[:] = Y
        file.createVariable("peak_area", "f", ("point_number",))[:] = 1
        file.createVariable("actual_sampling_interval", "f", ())[...] = 0.4
        file.createVariable("actual_delay_time", "f", ())[...] = 3
        file.detector_unit, file.retention_unit = "mAU", "Seconds"
    (series,) = read_file(tmp_path / "a.cdf").series
    assert (series.x_name, series.unit) == ("Time (s)", "mAU")
    assert_allclose([series.x, series.y], [[3, 3.4, 3.8, 4.2], Y], rtol=1e-12)


def test_npy_with_names_in_utf_8_and_durations(opened):
    data = io.BytesIO()
    array = np.array(list(zip([0, 7, 14, 21], Y, strict=True)), [("時間", "m8[ms]"), ("温度", "f8")])
    np.lib.format.write_array(data, array, version=(3, 0))
    (series,) = opened("a.npy", data.getvalue()).series
    assert (series.name, series.x_name, series.x.tolist()) == ("温度", "時間 (s)", [0, 0.007, 0.014, 0.021])


def test_json_with_a_matrix_a_rate_or_unix_times(opened):
    spectra = opened("a.json", json.dumps({"wavelength": WAVELENGTHS.tolist(), "spectra": MATRIX.tolist()})).series
    assert_array_equal([spectra[0].x, *(one.y for one in spectra)], [WAVELENGTHS, *MATRIX])
    assert opened("a.json", json.dumps({"sampling_rate": 4, "data": Y})).series[0].x.tolist() == [0, 0.25, 0.5, 0.75]
    rows = [[1_614_816_000_000 + 86_400_000 * day, y] for day, y in enumerate(Y)]
    assert_array_equal(opened("a.json", json.dumps({"prices": rows})).series[0].x, np.array(DAYS, "datetime64[us]"))
