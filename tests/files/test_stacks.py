"""Stacks: which series are alike, and where each stands."""

import struct

import numpy as np
import pytest
from checks import instrument_samples as samples
from numpy.testing import assert_allclose, assert_array_equal

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import Coordinate, coordinates_in_names, likeliest_stack, read_stack

X = np.linspace(400, 700, 31)
TIMES = np.array([0, 10, 20, 45, 90, 180.0])
PLACES = np.array([(across, down) for down in (-2.5, 0) for across in (10, 12, 14.0)])
NOISE = np.random.default_rng(0).normal(0, 0.01, (6, 31))
VALUES = (np.exp(-TIMES[:, None] / 150 - ((X - 520) / 60) ** 2) + NOISE).round(4)


def text_of(rows):
    return "".join(",".join(map(str, row)) + "\n" for row in rows)


@pytest.mark.parametrize(
    ("names", "values", "described"),
    [
        (["t=0 s", "t=30 s", "blank", "t=2 min"], [[0], [30], [], [120]], ("t", "s")),
        (["scan_001_0p5mM", "scan_002_250uM"], [[500], [250]], ("", "uM")),
        (["run-1h30min", "run-2h"], [[90], [120]], ("", "min")),
        (["pH 5", "pH 6", "pH 7"], [[5], [6], [7]], ("pH", "")),
        (["T-25C", "T-40C"], [[25], [40]], ("T", "°C")),
        (["-0.50", "0,25", "3"], [[-0.5], [0.25], [3]], ("", "")),
        (["00:00:30", "00:01:00"], [[30], [60]], ("", "s")),
        (["m_x0_y-2", "m_x5_y-2", "m_x0_y2", "m_x5_y2"], [[0, -2], [5, -2], [0, 2], [5, 2]], ("x", "")),
        (
            ["a_20210304_1020", "a_20210305_0900"],
            [[np.datetime64("2021-03-04T10:20")], [np.datetime64("2021-03-05T09")]],
            ("", ""),
        ),
    ],
)
def test_coordinates_in_names(names, values, described):
    found = coordinates_in_names(names)
    assert [[coordinate.value for coordinate in each] for each in found] == values
    assert (found[0][0].name, found[0][0].unit) == described


@pytest.mark.parametrize(
    "names",
    [
        "A1,A2,B1,B2", "1A,2A,3A", "Run 1,Run 3,Run 7", "1,2,3", "T1,T2,T3", "x1,x2,x3", "1043,877,2210", "id=4,id=9",
        "Temperature 2 m,Wind 10 m", "a 600 nm,b 600 nm", "Column 2,Column 3", "a,b,c,t=1 s,t=2 s",
    ],
)  # fmt: skip
def test_labels_are_no_coordinates(names):
    assert not any(coordinates_in_names(names.split(",")))


def long_rows(header, labels):
    return [
        header,
        *((*label, x, y) for label, row in zip(labels, VALUES, strict=True) for x, y in zip(X, row, strict=True)),
    ]


@pytest.mark.parametrize(
    ("rows", "coordinates", "names", "units"),
    [
        ([["nm", *(f"t = {t:g} s" for t in TIMES)], *np.c_[X, VALUES.T]], TIMES, ("t",), ("s",)),
        ([["nm", *"ABCDEF"], *np.c_[X, VALUES.T]], None, (), ()),
        ([["", "", *X], *np.c_[PLACES, VALUES]], PLACES, ("", ""), ("", "")),
        (long_rows(["time_s", "wavelength", "absorbance"], TIMES[:, None]), TIMES, ("time",), ("s",)),
        (long_rows(["#X", "#Y", "#Wave", "#Intensity"], PLACES), PLACES, ("X", "Y"), ("", "")),
        (long_rows(["sample", "wavelength", "absorbance"], TIMES[:, None]), None, (), ()),
    ],
)
def test_layouts_of_a_stack(tmp_path, rows, coordinates, names, units):
    (tmp_path / "a.csv").write_text(text_of(rows))
    stack = read_stack(tmp_path / "a.csv")
    assert_array_equal(stack.values, VALUES)
    assert_array_equal(stack.x, X)
    assert_array_equal(stack.coordinates, coordinates)
    assert (stack.coordinate_names, stack.coordinate_units) == (names, units)


def test_what_accompanies_a_stack_is_left_out_but_a_blank_stays(opened, tmp_path):
    names = ["nm", "T° 600", "Gain", *(f"{t:g} s" for t in TIMES), "sd", "blank"]
    columns = np.c_[X, 30 + NOISE[0], np.ones(31), 100 * VALUES.T, np.abs(NOISE[1]), NOISE[2]]
    assert likeliest_stack(opened("a.csv", text_of([names, *columns]))) == (2, 3, 4, 5, 6, 7, 9)
    assert_array_equal(read_stack(tmp_path / "a.csv").coordinates, [*TIMES, np.nan])


def test_blocks_and_units_are_not_mixed(opened, tmp_path):
    blocks = [[[title], ["Time", *"ABCDEF"[:n]], *np.c_[X, VALUES[:n].T], []] for title, n in (("OD", 4), ("GFP", 6))]
    document = opened("a.csv", text_of([row for block in blocks for row in block]))
    assert [document.series[place].block for place in likeliest_stack(document)] == ["GFP"] * 6
    assert likeliest_stack(opened("b.csv", text_of([["t", "U (V)", "I (A)"], *np.c_[X, VALUES[:2].T]]))) == ()
    with pytest.raises(FileError, match="two or more like series"):
        read_stack(tmp_path / "b.csv")


def test_a_folder_in_natural_order_and_on_a_common_grid(tmp_path):
    for time, row in zip(TIMES, VALUES, strict=True):
        (tmp_path / f"run_{time:g}s.csv").write_text(text_of([["nm", "A"], *np.c_[X, row]]))
    stack = read_stack(tmp_path)
    assert_array_equal(stack.values, VALUES)
    assert_array_equal(stack.coordinates, TIMES)
    (tmp_path / "run_4min.csv").write_text(text_of([["nm", "A"], *np.c_[X + 15, 2 * (X + 15)][::-1]]))
    with pytest.raises(FileError, match="“run_0s” and “run_4min” are not on the same x"):
        read_stack(tmp_path)
    stack = read_stack(tmp_path, common_grid=True)
    assert_allclose([stack.x, stack.values[0], stack.values[1]], [X[2:], VALUES[0, 2:], 2 * X[2:]])
    assert stack.coordinates[1] == 240
    (tmp_path / "readme.txt").write_text("Measured on Monday.")
    with pytest.raises(FileError, match=r"readme\.txt: No series"):
        read_stack(tmp_path)


def test_a_cube_is_a_map(tmp_path):
    cube = VALUES.reshape(2, 3, -1)
    np.savez(tmp_path / "a.npz", counts=cube.transpose(2, 1, 0), wavelength=X, x=[10, 12, 14], y=[-2.5, 0])
    stack = read_stack(tmp_path / "a.npz")
    order = np.lexsort(stack.coordinates.T)
    assert_array_equal(np.c_[stack.coordinates, stack.values][order], np.c_[PLACES, VALUES])
    assert_array_equal(stack.x, X)
    np.save(tmp_path / "a.npy", cube)
    stack = read_stack(tmp_path / "a.npy")
    assert_array_equal(stack.values, VALUES)
    assert stack.coordinates[-1].tolist() == [2, 3]


def test_the_other_side_of_a_matrix_gives_the_coordinates(tmp_path):
    np.savez(tmp_path / "a.npz", spectra=VALUES, wavelength=X, time=TIMES)
    assert_array_equal(read_stack(tmp_path / "a.npz").coordinates, TIMES)


@pytest.mark.parametrize("is_map", [True, False])
def test_a_wire_file_says_where_or_when(opened, is_map):
    lists = [struct.pack("<II16s", 11, 24, b"Time") + (10**17 + TIMES.astype("<i8") * 10**7).tobytes()]
    for kind, label, values in zip((3, 4), (b"X", b"Y"), PLACES.T * is_map, strict=True):
        lists.append(struct.pack("<II16s", kind | 1 << 31, 5, label) + values.tobytes())
    content = struct.pack("<I", 3) + b"".join(lists)
    data = samples.wire(VALUES, X) + struct.pack("<4sIQ", b"ORGN", 0, 16 + len(content)) + content
    wanted = (Coordinate(14, "X", "µm"), Coordinate(0, "Y", "µm")) if is_map else (Coordinate(180, "Time", "s"),)
    assert opened("a.wdf", data).series[-1].coordinates == wanted


def test_the_scans_of_an_xrdml_map(tmp_path):
    head, scan, tail = (
        samples.xrdml([4, 5, 7], 10, 11).decode().replace("<scan ", "|<scan ").replace("</scan>", "</scan>|").split("|")
    )
    held = '<dataPoints><positions axis="Phi" unit="deg"><commonPosition>{}</commonPosition></positions>'
    (tmp_path / "a.xrdml").write_text(
        head + "".join(scan.replace("<dataPoints>", held.format(t)) for t in TIMES) + tail
    )
    stack = read_stack(tmp_path / "a.xrdml")
    assert (stack.coordinates.tolist(), stack.coordinate_names, stack.coordinate_units) == (
        [*TIMES],
        ("Phi",),
        ("deg",),
    )
