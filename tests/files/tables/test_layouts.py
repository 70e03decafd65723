"""Finding the table, its names and its x in texts with each kind of quirk."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import Dialect, read_text

Y = [3.25, 1.5, 4.75, 2.5, 9.25, 2.75, 6.5, 5.25, 3.5, 5.75, 8.5, 7.25]
COUNT = np.arange(12.0)
DAYS = np.datetime64("2021-03-10") + np.arange(12)


def rows(form):
    """Fill in a row for each value: {i} counts from 0, {day} from 10, and {c} has a decimal comma."""
    return "".join(form.format(i=i, day=i + 10, y=y, c=str(y).replace(".", ",")) + "\n" for i, y in enumerate(Y))


def beside(settings, form):
    padded = settings + [","] * (12 - len(settings))
    return "".join(f"{left},,{row}\n" for left, row in zip(padded, rows(form).splitlines(), strict=True))


def chosen(document):
    return document.series[document.preferred]


CLEAR_FILES = {
    "comma": ("t,v\n" + rows("{i},{y}"), "v", COUNT),
    "semicolon and decimal comma": ("t;v\n" + rows("{i};{c}"), "v", COUNT),
    "tab and decimal comma": (rows("{i},0\t{c}"), "Column 2", COUNT),
    "bar": ("| t | v |\n|---|---|\n" + rows("| {i} | {y} |"), "v", COUNT),
    "blanks": ("Time (s)  Level (mV)\n" + rows("  {i}   {y}"), "Level (mV)", COUNT),
    "blanks and decimal comma": (rows("{i},0 {c}"), "Column 2", COUNT),
    "comma and tab": ("t,\tv\n" + rows("{i},\t{y}"), "v", COUNT),
    "tabs as padding": (rows("{i}\t\t{y}").replace("\n11\t", "\n11"), "Column 2", COUNT),
    "declared separator": ("sep=;\nt;v\n" + rows("{i};{y}"), "v", COUNT),
    "whole lines quoted": ('"t,v"\n' + rows('"{i},{y}"'), "v", COUNT),
    "single column": (rows("{y}"), "Column 1", COUNT + 1),
    "single column with decimal commas": ("valor\n" + rows("{c}"), "valor", COUNT + 1),
    "single row": (",".join(map(str, Y)), "Column 1", COUNT + 1),
    "names in a comment": ("# made by hand\n# time signal\n" + rows("{i} {y}"), "signal", COUNT),
    "names over some columns": ("#          level\n" + rows("{i:4}   {y:9}"), "level", COUNT),
    "title and footer": ("Survey 2021\n\nt,v\n" + rows("{i},{y}") + "Total,60.75\nSource: us\n", "v", COUNT),
    "settings above": ("Gain,10\nPoints,12\nSource,A\nTime,Level\n" + rows("{i},{y}"), "Level", COUNT),
    "settings and no names": ("FIRST,0\nLAST,11\nDATA\n" + rows("{i},{y}"), "Column 2", COUNT),
    "line of counts": ("12\n" + rows("{i} {y}"), "Column 2", COUNT),
    "numeric name": (",254.0\n" + rows("{i}.0,{y}"), "254.0", COUNT),
    "name on two lines": ('t,"Level\n(mV)"\n' + rows("{i},{y}"), "Level (mV)", COUNT),
    "three header rows": ("Price,Close,Low\nTicker,XY,XY\nDate,,\n" + rows("2021-03-{day},{y},{i}"), "Close", DAYS),
    "row names": ('"t" "v"\n' + rows('"{day}" {i}.0 {y}'), "v", COUNT),
    "empty rows": ("t,v\n" + rows("{i},{y}\n,"), "v", COUNT),
    "header again": ("t,v\n" + rows("{i},{y}").replace("\n6,", "\nt,v\n6,"), "v", COUNT),
    "message between rows": ("t v\n" + rows("{i} {y}").replace("\n6 ", "\nlink lost\nplease wait\n6 "), "v", COUNT),
    "segments that run on": (
        "Samples\t6\nt\tv\n" + rows("{i}\t{y}").replace("\n6\t", "\n\nSamples\t6\nSegment\t2\nt\tv\n6\t"),
        "v",
        COUNT,
    ),
    "settings beside": (beside(["Length,12", "Interval,1", "Source,CH1"], "{i},{y},"), "Column 5", COUNT),
    "start and step under their names": ("A,Start,Increment,\nVolt,-2,0.5\n" + rows("{y},"), "A", COUNT / 2 - 2),
    "sample numbers with a step": (
        "X,A,Start,Increment\nSequence,Volt,-2,0.5\n" + rows("{day},{y}"),
        "A",
        COUNT / 2 + 3,
    ),
    "step for each channel": ("X0\t1\nDelta_X\t0,25\n--\nX_Value\tF\tNote\n" + rows("\t{c}"), "F", 1 + COUNT / 4),
    "rate in a comment": ("# Sampling rate: 2 kHz\n" + rows("{y}"), "Column 1", COUNT / 2000),
    "counter before the time": ("id,name,time,v\n" + rows("{day},a b,{i}.0,{y}"), "v", COUNT),
    "x in the last column": ("v,date\n" + rows("{y},2021-03-{day}"), "v", DAYS),
    "three signals called x, y and z": ("x,y,z\n" + rows("{y},-{y},{y}"), "x", COUNT + 1),
    "close among prices": ("Date,Open,Close,Volume\n" + rows("2021-03-{day},1{y},{y},{i}0"), "Close", DAYS),
    "signal after a constant": ("t,gain,v\n" + rows("{i},4,{y}"), "v", COUNT),
    "labels and a total": ("Shop,Sales\n" + rows("North,{y}") + "Total,60.75\n", "Sales", COUNT + 1),
    "years along the top": (
        "Place," + ",".join(map(str, range(2000, 2012))) + "\nNorth," + ",".join(map(str, Y)),
        "North",
        COUNT + 2000,
    ),
    "web page": (
        "<table><tr><td colspan=2>Title<tr><th>t<th>Pre&ccedil;o" + rows("<tr><td>{i}</td><td><b>{c}</b></td>"),
        "Preço",
        COUNT,
    ),
}


@pytest.mark.parametrize("quirk", CLEAR_FILES)
def test_a_clear_file_opens_with_the_right_series_and_no_question(quirk):
    text, name, x = CLEAR_FILES[quirk]
    document = read_text(text, "data")
    series = chosen(document)
    assert series.name == name
    assert_array_equal(series.y, Y)
    if x.dtype.kind == "M":
        assert_array_equal(series.x, x)
    else:
        assert_allclose(series.x, x, rtol=1e-14)
    assert document.questions == ()


def test_a_row_of_units_gives_the_units():
    header = '"Logger","7","v2"\n"Stamp","Count","Air"\n"TS","RN","Deg C"\n"","","Avg"\n'
    series = chosen(read_text(header + rows('"2021-03-{day} 00:00:00",{i},{y}'), "log"))
    assert (series.name, series.unit, series.x_name) == ("Air", "Deg C", "Stamp")


def test_blocks_become_tables_named_by_their_headings():
    block = "[{name}]\nPoints\t12\nTime\tIntensity\n{rows}\n"
    text = block.format(name="Left", rows=rows("{i}\t{y}")) + block.format(name="Right", rows=rows("{i}\t-{y}"))
    document = read_text(text, "run")
    assert [series.name for series in document.series] == ["Intensity – Left", "Intensity – Right"]
    assert [table.name for table in document.tables] == ["Left", "Right"]
    assert_array_equal(document.series[1].y, np.negative(Y))


def test_settings_between_segments_never_become_samples():
    segment = "Samples\t12\nDelta_X\t1\n***End***\nX_Value\tA\n" + rows("\t{y}") + "\n"
    document = read_text(segment * 3, "run")
    assert_array_equal(np.concatenate([series.y for series in document.series]), Y * 3)


def test_an_x_that_starts_again_after_an_empty_line_starts_a_new_series():
    first, second = read_text(rows("{i} {y}") + "\n" + rows("{i} -{y}"), "scans").series
    assert_array_equal(first.y, -second.y)


def test_tables_side_by_side_keep_their_own_x_and_length():
    text = "one,,two,\nnm,Abs,nm,Abs\n1,0.5,11,0.1\n2,0.7,12,0.3\n3,0.6,13,0.2\n4,0.9,,\n"
    one, two = read_text(text, "scans").series
    assert (one.name, one.x.tolist()) == ("Abs – one", [1, 2, 3, 4])
    assert (two.name, two.x.tolist(), two.y.tolist()) == ("Abs – two", [11, 12, 13], [0.1, 0.3, 0.2])


def test_a_gap_in_fixed_width_columns_does_not_shift_the_rest():
    a, b = read_text("t    a    b\n1  1.5  2.5\n2       3.5\n3  4.5  0.5\n", "table").series
    assert_array_equal(a.y, [1.5, np.nan, 4.5])
    assert_array_equal(b.y, [2.5, 3.5, 0.5])


def test_a_single_column_keeps_the_place_of_empty_and_faulty_cells():
    document = read_text("v\n#DIV/0!\n1.5\n\n2.5\nERR\n3.5\n4.5\n", "column")
    assert_array_equal(chosen(document).y, [np.nan, 1.5, np.nan, 2.5, np.nan, 3.5, 4.5])
    assert document.notes == ("Cells of “v” that could not be read (2 in all), by line: 2, 6.",)


def test_rows_stay_in_the_order_of_the_file():
    series = chosen(read_text("x,y\n3,1.5\n1,2.5\n2,0.5\n2,4.5\n", "points"))
    assert (series.x.tolist(), series.y.tolist()) == ([3, 1, 2, 2], [1.5, 2.5, 0.5, 4.5])


def test_a_scattered_first_column_is_offered_as_x():
    dose = np.random.default_rng(1).uniform(0, 5, 60)
    text = "dose,response\n" + "".join(f"{x},{np.sin(x)}\n" for x in dose)
    document = read_text(text, "trial")
    assert_array_equal(chosen(document).x, dose)
    assert len(read_text(text, "trial", document.questions[0].switched).series) == 2


def test_skipped_lines_and_unread_cells_are_reported_by_line():
    text = "Title\nt,v\n1,1.5\n2,oops\n\n4,2.5\n,9\n6,1,234.5\n7,3.5\n8,4.5\nEnd of data\n"
    document = read_text(text, "log")
    assert chosen(document).x.tolist() == [1, 2, 4, 7, 8]
    assert set(document.notes) == {
        "Lines skipped as outside the data (3 in all): 1, 5, 11.",
        "Rows skipped for having too many cells (1 in all), by line: 8.",
        "Cells of “v” that could not be read (1 in all), by line: 4.",
        "Rows skipped for having no “t” (1 in all), by line: 7.",
    }


def test_commas_both_between_and_inside_numbers_are_refused():
    with pytest.raises(FileError, match="Line 2 has more cells"):
        read_text("date,value\n" + rows("2021-03-{day},{c}"), "prices")


@pytest.mark.parametrize(
    ("text", "first_guess", "switched"),
    [("0,1\n" + rows("{y},{y}"), 12, 13), (rows("{c}"), 12, 12)],
    ids=["numbers as names", "one number or two"],
)
def test_a_layout_that_the_file_cannot_settle_is_a_question(text, first_guess, switched):
    document = read_text(text, "data")
    (question,) = document.questions
    other = read_text(text, "data", question.switched)
    assert (len(chosen(document).y), len(chosen(other).y)) == (first_guess, switched)
    assert not np.array_equal(chosen(document).y, chosen(other).y)
    assert other.questions == ()


def test_other_columns_stay_with_their_rows_and_names_are_unique():
    document = read_text("t,v,v,note\n1,1.5,2,<b>x</b>\n,0,0,lost\n3,2.5,1,=1+1\n4,0.5,7,\n", "table")
    assert [series.name for series in document.series] == ["v", "v (2)"]
    assert document.tables[0].columns[2].values.tolist() == ["<b>x</b>", "=1+1", ""]
    assert not document.series[0].y.flags.writeable
    assert not document.series[0].x.flags.writeable


@pytest.mark.parametrize(
    ("form", "dialect"),
    [("{i};{c}", Dialect(";", ",")), ("{i}\t{y}", Dialect("\t", ".")), ('{i},"{c}"', Dialect(";", ","))],
)
def test_the_dialect_for_an_export_follows_the_source(form, dialect):
    assert read_text(rows(form), "data").dialect == dialect


@pytest.mark.parametrize("cell", [lambda row: "", lambda row: "NA", lambda row: "" if row else "3"])
def test_a_named_column_without_values_is_reported(cell):
    lines = [f"{row},{row * row % 7}.5,{cell(row)},{row % 3}.5," for row in range(20)]
    document = read_text("\n".join(["t,a,b,c,d", *lines]), "sensors")
    assert [series.name for series in document.series] == ["a", "c"]
    assert document.notes == ("Columns with too few values to make a series (2 in all): “b”, “d”.",)
