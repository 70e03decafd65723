import numpy as np
import pytest
from numpy.testing import assert_array_equal

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import read_text

Y = np.array([50, 52, 54, 56, 56, 56, -13, 0])
X = np.arange(100.0, 84, -2)


def spectrum(table, form="##XYDATA=(X++(Y..Y))", title="Sample", points=8):
    return (
        f"##TITLE={title}\n##JCAMP-DX=5.00 $$ a remark\n##XUNITS=1/CM\n##Y UNITS=ABSORBANCE\n##YFACTOR=0.5\n"
        f"##FIRSTX=100\n##LASTX=86\n##NPOINTS={points}\n{form}\n{table}\n##END=\n"
    )


@pytest.mark.parametrize(
    "table",
    [
        "100 50 52 54 56\n92 56, 56, -13, 0",
        "1.0E+02 5.0E+01 5.2E1 54 56\n92 56 56 -1.3e+01 0",
        "100+50+52+54+56\n92+56+56-13+0",
        "100E0E2E4E6\n92E6E6a3@",
        "100E0E2E4E6U $$ remark\n88a3@",
        "100E0KKK\n94E6%%o9J3\n86@",
        "100E0KU\n94E6%To9J3",
        "100E0KU\n92E6%o9J3",
    ],
    ids=["AFFN", "exponents", "PAC", "SQZ", "SQZ DUP", "DIF", "DIF DUP", "DIF without checks"],
)
def test_every_compression_gives_the_same_spectrum(table):
    (series,) = read_text(spectrum(table), "a.jdx").series
    assert (series.name, series.x_name) == ("ABSORBANCE", "1/CM")
    assert_array_equal(series.x, X)
    assert_array_equal(series.y, Y / 2)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("100E0KKK\n94E7%%o9J3", "damaged at line 11"),
        ("100 50 52 54 56", "has 4 points, but its header says 8"),
        ("100 50 52 ! 56\n92 56 56 -13 0", "damaged at line 10"),
        ("100E0s99999999999", "damaged at line 10"),
    ],
)
def test_damage_is_refused(table, cause):
    with pytest.raises(FileError, match=cause):
        read_text(spectrum(table), "a.jdx")


def test_listed_points_with_a_gap():
    (series,) = read_text(spectrum("1, 2; 3, ?\n7,8", "##XYPOINTS=(XY..XY)", points=3), "a.jdx").series
    assert series.x.tolist() == [1, 3, 7]
    assert_array_equal(series.y, [1, np.nan, 4])


def test_decimal_commas_against_the_standard():
    text = spectrum("1,5, 2,5\n3,5, 4,5", "##XYPOINTS=(XY..XY)", points=2).replace("X=100", "X=1,5")
    (series,) = read_text(text, "a.jdx").series
    assert (series.x.tolist(), series.y.tolist()) == ([1.5, 3.5], [1.25, 2.25])


def test_each_block_of_a_compound_file_is_a_series():
    blocks = spectrum("100E0KU\n94E6%To9J3", title="One") + spectrum("100AZ", title="Two")
    one, two = read_text(f"##TITLE=Both\n##DATA TYPE=LINK\n{blocks}##END=", "a.jdx").series
    assert (one.name, two.name, two.y.tolist()) == ("ABSORBANCE – One", "ABSORBANCE – Two", [0.5] * 8)


def test_each_page_of_ntuples_has_its_own_factor():
    text = (
        "##TITLE=FID\n##JCAMP-DX=5\n##NTUPLES=NMR\n##VAR_NAME=TIME, REAL,\n IMAG\n##SYMBOL=X, R, I\n"
        "##VAR_DIM=3, 3, 3\n##UNITS=SECONDS, V, V\n##FIRST=0, 2, 40\n##LAST=1, 6, 60\n##FACTOR=0.5, 2, 10\n"
        "##PAGE=N=1\n##DATA TABLE=(X++(R..R)), XYDATA\n0 1 2 3\n"
        "##PAGE=N=2\n##DATA TABLE=(X++(I..I)), XYDATA\n0DJT\n##END NTUPLES=NMR\n##END="
    )
    real, imaginary = read_text(text, "a.dx").series
    assert (real.name, real.x.tolist(), real.y.tolist()) == ("REAL", [0, 0.5, 1], [2, 4, 6])
    assert (imaginary.name, imaginary.unit, imaginary.y.tolist()) == ("IMAG", "V", [40, 50, 60])


def test_a_table_under_labels_that_only_look_like_jcamp():
    (series,) = read_text("##NAMES=Quartz\n1.0e+002, 5.5\n1.1e+002, 6.5\n##END=\n", "a.txt").series
    assert (series.x.tolist(), series.y.tolist()) == ([100, 110], [5.5, 6.5])
