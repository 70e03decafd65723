"""Text whose values do not stand in a column for each series."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from asyshrink_gui.files import ImportOptions, read_text

RANDOM = np.random.default_rng(11)
WAVE = np.round(50 + 20 * np.sin(np.arange(331) / 23) + RANDOM.normal(0, 0.5, 331), 2)
NOISE = RANDOM.poisson(90, 331)
A, B = np.round(20 + RANDOM.normal(0, 0.3, 40), 2), np.round(61 + RANDOM.normal(0, 0.5, 40), 2)


def wrapped(values, width, between=" "):
    return "".join(between.join(map(str, values[at : at + width])) + "\n" for at in range(0, len(values), width))


def read(text, **options):
    return read_text(text, "t", ImportOptions(**options))


@pytest.mark.parametrize("width", [5, 6, 10, 11])
@pytest.mark.parametrize(
    ("top", "x"),
    [
        ("5.0 0.05 21.5 quartz\n", 5 + 0.05 * np.arange(331)),
        ("5.0 21.5 0.05\n", 5 + 0.05 * np.arange(331)),
        ("TIMESERIES A_B__Z_R, 331 samples, 20 sps, SLIST\n", np.arange(331) / 20),
        ("NPTS = 331\nDT = 0.005\n", 0.005 * np.arange(331)),
    ],
)
def test_a_stated_count_or_range_proves_that_values_are_wrapped(top, x, width):
    document = read(top + wrapped(NOISE, width))
    assert (len(document.series), document.questions) == (1, ())
    assert_array_equal(document.series[0].y, NOISE)
    assert_allclose(document.series[0].x, x)


@pytest.mark.parametrize(("values", "between"), [(WAVE, " "), (WAVE[:328], ","), (NOISE, "\t")])
def test_values_that_only_seem_wrapped_are_read_so_and_asked_about(values, between):
    document = read(text := wrapped(values, 8, between))
    assert_array_equal(document.series[0].y, values)
    (question,) = document.questions
    assert len(read_text(text, "t", question.switched).series) == 8


def test_pairs_of_x_and_y_several_to_a_line():
    (series,) = read(wrapped(np.column_stack([400 + np.arange(331) / 2, WAVE]).ravel(), 8)).series
    assert_array_equal([series.x, series.y], [400 + np.arange(331) / 2, WAVE])


@pytest.mark.parametrize("seed", range(10))
def test_channels_that_move_together_are_not_wrapped(seed):
    channels = WAVE[:, None] + np.random.default_rng(seed).normal(0, 0.3, (331, 6))
    document = read(wrapped(channels.round(2).ravel(), 6))
    assert (len(document.series), document.questions) == (6, ())


@pytest.mark.parametrize("stamp", ["", "{n}.5,", "2023-03-14 10:{n:02}:00,"])
def test_series_that_take_turns_are_offered_apart(stamp):
    values = np.column_stack([A, B])[:30].ravel()
    text = "".join(f"{stamp.format(n=n)}{value}\n" for n, value in enumerate(values))
    (question,) = read(text).questions
    assert_array_equal([one.y for one in read_text(text, "t", question.switched).series], [A[:30], B[:30]])


@pytest.mark.parametrize(
    ("form", "names", "units"),
    [
        ("Temp: {a}, Hum: {b}\n", ["Temp", "Hum"], ["", ""]),
        ("Temp={a} Hum={b}\n", ["Temp", "Hum"], ["", ""]),
        ("Air temp = {a} *C\nPressure = {b} hPa\n\n", ["Air temp", "Pressure"], ["*C", "hPa"]),
        ("Air temp: {a} C Rel hum: {b} %\n", ["Air temp", "Rel hum"], ["C", "%"]),
        ("A0:{a}\tA1:{b}\n", ["A0", "A1"], ["", ""]),
        ("T: {a}°C {b}°F\n", ["T (°C)", "T (°F)"], ["°C", "°F"]),
        ("Accel X: {a} m/s^2 | Accel Y: {b} m/s^2\n-----\n", ["Accel X", "Accel Y"], ["m/s^2", "m/s^2"]),
        ("{{'loss': {a}, 'score': {b}}}\n", ["loss", "score"], ["", ""]),
        ("INFO - loss: {a} - val_loss: {b}\n", ["loss", "val_loss"], ["", ""]),
    ],
)
@pytest.mark.parametrize("stamp", ["", "10:20:{n:02}.250 -> ", "[2023-03-14 10:20:{n:02}] "])
def test_logs_of_labels_and_values(form, names, units, stamp):
    lines = (
        stamp.format(n=n) * bool(line.strip("-\n")) + line
        for n, (a, b) in enumerate(zip(A, B, strict=True))
        for line in form.format(a=a, b=b).splitlines(True)
    )
    document = read("Sensor test\nStarting...\n" + "".join(lines))
    assert [(one.name, one.unit) for one in document.series] == list(zip(names, units, strict=True))
    assert_array_equal([one.y for one in document.series], [A, B])
    assert_array_equal(np.diff(document.series[0].x), np.timedelta64(1, "s") if "[" in stamp else 1)
    assert not document.questions and "1–2" in document.notes[0]


def test_a_reading_that_a_log_lacks_is_a_gap():
    text = "".join(f"t: {n / 2} a: {a}" + (f" b: {B[n]}\n" if n % 5 else "\n") for n, a in enumerate(A))
    _, second = read(text).series
    assert_array_equal([second.x, second.y], [np.arange(40) / 2, np.where(np.arange(40) % 5, B, np.nan)])


@pytest.mark.parametrize("word", ["no data", "Not available", ":", "suppressed", "fehlt"])
@pytest.mark.parametrize("late", [0, 1, 2])
def test_words_for_gaps_in_rows_under_years(word, late):
    table = np.round(RANDOM.normal(3, 1, (3, 30)), 1)
    table[late, :21] = table[late - 1, :4] = np.nan
    rows = [["Land", *range(1990, 2020)], *([name, *row] for name, row in zip("ABC", table, strict=True))]
    document = read("".join(",".join(map(str, row)).replace("nan", word) + "\n" for row in rows))
    assert_array_equal([one.y for one in document.series], table)
    assert_array_equal(document.series[0].x, np.arange(1990, 2020))


def test_rows_are_named_by_the_labels_that_tell_them_apart():
    labels = [(land, land[0], sex, "%") for land in ("North", "South") for sex in "FM"]
    rows = [["Land", "Code", "Sex", "Unit", *range(1990, 2030)], *([*each, *A] for each in labels)]
    document = read("".join(",".join(map(str, row)) + "\n" for row in rows))
    assert [one.name for one in document.series] == ["North, F", "North, M", "South, F", "South, M"]


def test_a_report_is_not_taken_for_a_table_in_silence():
    lines = [f"{n * 7 % 13} {'of ' * (n % 4)}{n * 5 % 9}.5 {'in 3 ' * (n % 3)}\n" for n in range(60)]
    assert "fit no table" in read("".join(lines)).questions[-1].text
