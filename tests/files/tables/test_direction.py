"""Which way a table runs is decided by its numbers, and a doubtful reading is asked about."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from asyshrink_gui.files import Coordinate, describe_reading, likeliest_stack, read_file, read_text

RANDOM = np.random.default_rng(5)
T = 600.0 * np.arange(20)
WELLS = [f"{row}{column}" for row in "AB" for column in range(1, 7)]
GROWTH = (0.1 + 0.7 / (1 + np.exp(RANDOM.uniform(3, 6, (12, 1)) - T / 1200))).round(4)
NOISY = (GROWTH + RANDOM.normal(0, 0.004, GROWTH.shape)).round(4)
HEAT = (30 + RANDOM.normal(0, 0.1, 20)).round(1)
CLOCKS = [f"{int(t // 3600)}:{int(t // 60 % 60):02}:00" for t in T]


def text_of(rows, between=","):
    return "".join(between.join(map(str, row)) + "\n" for row in rows)


def read(rows, between=","):
    return read_text(text_of(rows, between), "t")


def wells(values):
    return [[name, *row] for name, row in zip(WELLS, values, strict=True)]


HEADERS = {
    "cycles, times and temperatures": [
        ["Mode", "Kinetic"],
        [],
        ["Cycle Nr.", *range(1, 21)],
        ["Time [s]", *T],
        ["Temp. [°C]", *HEAT],
    ],
    "a line break in a name": [['"Cycle\nNr."', *range(1, 21)], ["Time [s]", *T]],
    "clock times": [["Well", *CLOCKS]],
    "a unit after each": [["<>", *(f"{t:g}s" for t in T)]],
    "times inside names": [["Well", *(f"OD (600) {t // 60:g} min {t % 60:g} s" for t in T)]],
    "rows of types under it": [["kind", *T], ["d", *"c" * 20], ["class"]],
    "an empty line under it": [["Time", *T], []],
}


@pytest.mark.parametrize("values", [GROWTH, NOISY], ids=["only growing", "noisy"])
@pytest.mark.parametrize("header", HEADERS.values(), ids=HEADERS)
def test_wells_along_rows(header, values):
    document = read([*header, *wells(values), [], ["End time:", "2021-03-04 10:00"]])
    found = [one for one in document.series if not one.is_setting]
    assert ([one.name for one in found], document.questions) == (WELLS, ())
    assert_array_equal([found[0].x, *(one.y for one in found)], [T, *values])
    assert document.series[document.preferred].name in WELLS


@pytest.mark.parametrize("repeats_times", [True, False])
def test_blocks_of_wells_with_unused_ones(repeats_times):
    first, second = wells(NOISY), wells((1000 * NOISY).round())
    first[4] = second[4] = ["A5", *[""] * 20]
    document = read([["OD600"], ["Time [s]", *T], *first, [], ["GFP"], *[["Time [s]", *T]] * repeats_times, *second])
    assert [one.block for one in document.series] == ["OD600"] * 11 + ["GFP"] * 11
    assert_array_equal([document.series[-1].x, document.series[-1].y], [T, second[-1][1:]])
    assert describe_reading(document) == "11 series along rows, against Time [s], and 11 more"


def test_a_long_table_that_runs_down_is_kept_beside_one_that_runs_across():
    document = read([["Time", *T], *wells(NOISY), [], ["Time", "Oxygen"], *np.c_[T, HEAT]])
    assert_array_equal([one.y for one in document.series], [*NOISY, HEAT])


def test_the_corner_names_the_coordinate_or_the_x():
    delays = 2.5 * np.arange(12)
    last = read([["Delay (ps)", *(T + 400)], *np.c_[delays, NOISY]]).series[-1]
    assert [(each.value, each.name, each.unit) for each in last.coordinates] == [(27.5, "Delay", "ps")]
    assert read([["Wavelength (nm)", *(T + 400)], *wells(NOISY)]).series[0].x_name == "Wavelength (nm)"


@pytest.mark.parametrize("across", [True, False])
def test_with_no_x_and_no_names_the_smooth_way_wins(across, tmp_path):
    x = np.linspace(0, 1, 60)
    bands = (
        RANDOM.uniform(0.5, 2, (90, 1)) * np.exp(-(((x - 0.4) / 0.2) ** 2)) + RANDOM.normal(0, 0.02, (90, 60))
    ).round(3)
    matrix = bands if across else bands.T
    np.save(tmp_path / "a.npy", matrix)
    for document in (read(matrix), read_file(tmp_path / "a.npy")):
        assert_array_equal([one.y for one in document.series], bands)


def test_a_class_before_each_row_is_no_part_of_it():
    waves = (np.sin(np.arange(100) / 9 + RANDOM.uniform(0, 0.5, (12, 1))) + RANDOM.normal(0, 0.02, (12, 100))).round(3)
    assert_array_equal([one.y for one in read(np.c_[10 * RANDOM.integers(1, 4, 12), waves]).series], waves)


@pytest.mark.parametrize("between", ["   ", "\t", ","])
def test_numeric_names_without_a_corner(between):
    delays = [-0.5, 0.0, 0.3, 0.7, 1.5, 3.0, 6.0, 12.0, 25.0, 50.0, 99.0, 150.0]
    document = read([delays, *np.c_[450 + T / 100, NOISY.T]], between)
    assert [float(one.name) for one in document.series] == delays
    assert_array_equal([one.y for one in document.series], NOISY)


def test_blocks_under_the_names_of_both_axes():
    block = [["Time", "Wavelength"], ["", 300.5, 310.7, 320.9, 331.1, ""], *np.c_[T, NOISY[:4].T], []]
    series = read([["Diodes"], *block, ["Count"], *block]).series
    assert [(one.name, one.x_name) for one in series[3:5]] == [("331.1 – Diodes", "Time"), ("300.5 – Count", "Time")]
    assert series[4].coordinates[0].value == 300.5


@pytest.mark.parametrize(("label", "offsets", "gains"), [("Well", 0.4, 0), ("Name", 0.4, 0), ("Name", 200, 5)])
def test_wells_that_take_turns_each_at_its_own_time(label, offsets, gains):
    values = (NOISY[:3] + gains * np.arange(3)[:, None]).round(4)
    rows = [[WELLS[n], t + offsets * n, values[n, k]] for k, t in enumerate(T) for n in range(3)]
    document = read([[label, "Time", "OD"], *rows])
    assert_array_equal([one.y for one in document.series[:3]], values)
    assert_array_equal(document.series[1].x, T + offsets)


def test_days_of_the_week_do_not_split_a_series():
    names = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]
    rows = [[np.datetime64("2021-03-01") + n, names[n % 7], 100 * (n % 7 > 4) + n % 3] for n in range(70)]
    document = read([["Date", "Name", "Sales"], *rows])
    assert (len(document.series), document.questions) == (1, ())


@pytest.mark.parametrize("extra", [0, 1])
def test_a_stepped_voltage_after_its_current_is_x(extra):
    volts = [np.arange(20) / 5, np.arange(20) / 4]
    columns = [column for n, v in enumerate(volts) for column in (np.tanh(v).round(6) * (n + 1), v)]
    names = ["I(1)", "V(1)", "I(2)", "V(2)", *["Heat"] * extra]
    first, second, *_ = read([names, *np.transpose(columns + [HEAT] * extra)]).series
    assert_array_equal([first.y, first.x, second.y, second.x], columns)


def test_the_first_of_several_growing_curves_is_no_x():
    document = read([WELLS, *GROWTH.T])
    assert_array_equal([one.y for one in document.series], GROWTH)
    assert document.questions[0].switched.x_column == 1


def test_an_even_column_is_offered_where_x_is_the_row_number():
    (question,) = read([["a", "b", "U"], *np.c_[HEAT, HEAT[::-1], T]]).questions
    assert question.switched.x_column == 3


def test_absurd_readings_are_asked_about():
    (question,) = read([[f"{a}{b}" for a in "pqrst" for b in "uvwx"], *NOISY[:2]]).questions
    assert question.switched.across
    assert "never changes" in read([["t", "v"], *np.c_[T, np.ones(20)]]).questions[0].text


def test_padding_before_a_grid_of_results():
    rows = [["", "Time", "A1", "A2"], *(["", *row] for row in zip(CLOCKS, *NOISY[:2], strict=True))]
    grid = [["", "", 1, 2, 3], ["", "A", 0.7, 0.3, 0.8], ["", "", 0.6, 0.3, 0.2], ["", "B", 0.1, 0.9, 0.4]]
    document = read([*rows, *[["", "0:00:00", "", ""]] * 5, [], ["Results"], [], *grid])
    assert_array_equal([document.series[0].x, *(one.y for one in document.series)], [T, *NOISY[:2]])


def test_settings_with_dates_above_the_header():
    top = [["Range", "2022-04-13", "to", "2022-04-14"], ["Model", "Q"], ["Exported", "2022-04-20 09:00:00", ""]]
    days = np.datetime64("2022-04-01") + np.arange(20)
    document = read([*top, ["Index", "Date", "Level"], *zip(range(1, 21), days, HEAT, strict=True)])
    level = document.series[document.preferred]
    assert level.name == "Level" and np.array_equal(level.x, days)


def test_a_step_that_is_stated_as_a_duration():
    document = read([["Start Time 08:15:00", ""], ["Epoch Period (hh:mm:ss) 00:01:10", ""], *np.c_[HEAT, HEAT[::-1]]])
    assert_array_equal(document.series[0].x, 70 * np.arange(20))


def test_a_table_with_an_x_opens_before_a_longer_list():
    listed = [["well", "concentration"], *([f"W{n}x", n * 7 % 11 / 2] for n in range(192))]
    document = read([["Time", "A1"], *np.c_[T, NOISY[0]], [], *listed])
    assert (len(document.series), document.series[document.preferred].name) == (2, "A1")


def test_a_line_of_times_may_end_in_zeros_or_start_again():
    stopped = read([["Time", *T[:15], *[0] * 5], *([name, *row[:15], *[""] * 5] for name, *row in wells(NOISY))])
    assert_array_equal([one.y for one in stopped.series], NOISY[:, :15])
    twice = read([["Time", *T, *T], *([name, *row, *row[::-1]] for name, *row in wells(NOISY))])
    assert_array_equal([one.y for one in twice.series], [*NOISY, *NOISY[:, ::-1]])
    assert len({one.block for one in twice.series}) == 2


@pytest.mark.parametrize("form", ["{:,.1f}", "{:.0f} [YR{:.0f}]", "Abs({:.0f})"])
@pytest.mark.parametrize("marks", [".,", ",."])
def test_positions_with_thousands_or_words_around_them(form, marks):
    rows = [["Cycle", *range(1, 21)], ["Temps", *(form.format(t, t) for t in T)], *wells(NOISY)][form != "{:,.1f}" :]
    series = read_text(text_of(rows, ";").translate(str.maketrans(".,", marks)), "t").series
    assert_array_equal([series[0].x, *(one.y for one in series)], [T, *NOISY])


def test_each_series_may_have_a_line_of_positions_of_its_own():
    series = read([row for n in range(4) for row in ([f"s{n} x", *(T + n)], [f"s{n} y", *NOISY[n]])]).series
    assert_array_equal([[one.x, one.y] for one in series], [[T + n, NOISY[n]] for n in range(4)])


@pytest.mark.parametrize("by_time", [True, False])
def test_of_two_crossed_columns_the_likelier_is_x(by_time):
    rows = [[400 + t / 100, 2.5 * n, NOISY[n, k]] for k, t in enumerate(T) for n in range(12)]
    series = read([["wavelength", "time", "signal"], *sorted(rows, key=lambda row: row[by_time])]).series[:12]
    assert_array_equal([one.y for one in series], NOISY)
    assert [one.coordinates[0].value for one in series] == [2.5 * n for n in range(12)]


def test_a_row_and_a_column_label_a_well_together():
    rows = [[WELLS[n][0], WELLS[n][1], t + n, NOISY[n, k]] for k, t in enumerate(T) for n in range(12)]
    document = read([["Row", "Column", "Time", "OD"], *rows])
    assert_array_equal([one.y for one in document.series[:12]], NOISY)
    assert likeliest_stack(document) == ()  # each well has its own x


def test_a_grid_for_each_time_is_offered_as_its_wells():
    text = text_of([row for grid in NOISY.T for row in (*grid.reshape(3, 4), [])])
    (question,) = read_text(text, "t").questions
    assert_array_equal([one.y for one in read_text(text, "t", question.switched).series], NOISY)


def test_a_header_row_of_numbers_gives_the_coordinates():
    document = read(
        [["Sample", *WELLS], ["Dose (mg)", *range(5, 65, 5)], ["Wavelength", *["Abs"] * 12], *np.c_[T, NOISY.T]]
    )
    last = document.series[-1]
    assert (last.name, last.x_name, last.coordinates) == ("B6", "Wavelength", (Coordinate(60, "Dose", "mg"),))
