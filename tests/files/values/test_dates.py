import datetime

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from asyshrink_gui.files import ImportOptions, read_text


def dated(cells, header="Date", options=None):
    lines = [f"{cell}\t{row * row % 7}.5" for row, cell in enumerate(cells)]
    return read_text("\n".join([f"{header}\tv", *lines] if header else lines), "dates", options)


def dates(*texts):
    return np.array(texts, dtype="datetime64[us]")


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (["2021-03-04", "2021/3/25"], ["2021-03-04", "2021-03-25"]),
        (["04/03/2021", "25/03/2021"], ["2021-03-04", "2021-03-25"]),
        (["3/4/2021", "3/25/2021"], ["2021-03-04", "2021-03-25"]),
        (["04.03.2021", "05.03.2021"], ["2021-03-04", "2021-03-05"]),
        (["25/03/21", "26/03/21"], ["2021-03-25", "2021-03-26"]),
        (["Mar 4, 2021", "Thursday, March 25th, 2021"], ["2021-03-04", "2021-03-25"]),
        (["04-Feb-21", "25-Aug-21"], ["2021-02-04", "2021-08-25"]),
        (["4 de março de 2021", "25 dez. 2021"], ["2021-03-04", "2021-12-25"]),
        (["1 mrt 2021", "1 maj 2021"], ["2021-03", "2021-05"]),
        (["fev/21", "out/21"], ["2021-02", "2021-10"]),
        (["03/2011", "04/2011"], ["2011-03", "2011-04"]),
        (["2011-03", "2011M04", "maio 2011"], ["2011-03", "2011-04", "2011-05"]),
        (["2011.09", "2011.10"], ["2011-09", "2011-10"]),
        (["2011 Q1", "2T2011"], ["2011-01", "2011-04"]),
        (["20210304", "20210325"], ["2021-03-04", "2021-03-25"]),
        (["4032021", "25032021"], ["2021-03-04", "2021-03-25"]),
        (["44259", "44260.5"], ["2021-03-04", "2021-03-05T12"]),
        (["1614816000", "1614816001"], ["2021-03-04", "2021-03-04T00:00:01"]),
        (["2021-03-04T10:20:30.25Z", "20210304T102031Z"], ["2021-03-04T10:20:30.25", "2021-03-04T10:20:31"]),
        (["3/25/2021 12:05 AM", "3/25/2021 12:05 PM"], ["2021-03-25T00:05", "2021-03-25T12:05"]),
        (["2021-03-04 23:00", "2021-03-04 24:00"], ["2021-03-04T23", "2021-03-05"]),
        (["Thu Mar 25 10:00:00 2021", "Thu Mar 25 11:00:00 2021"], ["2021-03-25T10", "2021-03-25T11"]),
        (["2021-03-04 10:00-03:00", "2021-03-04 11:00-03:00"], ["2021-03-04T10", "2021-03-04T11"]),
        (["2021-03-14 01:00-05:00", "2021-03-14 03:00-04:00"], ["2021-03-14T06", "2021-03-14T07"]),
        (["2021-03-12 00:00-05:00", "2021-03-15 00:00-04:00"], ["2021-03-12", "2021-03-15"]),
        (["1850-01-31", "1850-02-28"], ["1850-01-31", "1850-02-28"]),
    ],
)
def test_dates_that_speak_for_themselves(cells, expected):
    document = dated(cells)
    assert_array_equal(document.series[0].x, dates(*expected))
    assert document.questions == ()


def test_a_date_that_reads_both_ways_is_a_question():
    cells = ["03/04/21", "04/04/21", "05/04/21"]
    document = dated(cells)
    (question,) = document.questions
    assert_array_equal(document.series[0].x, dates("2021-04-03", "2021-04-04", "2021-04-05"))
    switched = dated(cells, options=question.switched)
    assert_array_equal(switched.series[0].x, dates("2021-03-04", "2021-04-04", "2021-05-04"))
    assert switched.questions == ()


def test_a_few_uneven_dates_do_not_settle_the_order():
    assert dated(["01/02/2021", "02/02/2021", "01/03/2021"]).questions


@pytest.mark.parametrize(
    ("form", "start", "step", "count"),
    [("%d/%m/%Y", "2020-01", "M", 30), ("%m/%d/%Y", "2020-01", "M", 30), ("%y.%m.%d %H:%M", "2021-10-22T00", "h", 60)],
)
def test_even_steps_settle_the_order(form, start, step, count):
    expected = (np.datetime64(start, step) + np.arange(count)).astype("datetime64[us]")
    document = dated([date.strftime(form) for date in expected.tolist()])
    assert_array_equal(document.series[0].x, expected)
    assert document.questions == ()


def test_days_and_times_stay_paired_in_a_long_column():
    expected = np.datetime64("2021-03-20T00:00:00") + np.arange(70_000) * 37
    assert_array_equal(dated(np.datetime_as_string(expected)).series[0].x, expected)


def test_one_order_holds_for_the_whole_column():
    document = dated(["13/01/2021", "14/01/2021", "01/15/2021", "02/03/2021", "30/02/2021"])
    assert_array_equal(document.series[0].x, dates("2021-01-13", "2021-01-14", "2021-03-02"))
    assert "Cells of “Date” that could not be read (2 in all), by line: 4, 6." in document.notes


def test_two_digit_years_run_on_across_the_century():
    years = np.arange(1940, 2025)
    x = dated([f"25/06/{year % 100:02}" for year in years]).series[0].x
    assert_array_equal(x.astype("datetime64[Y]").astype(int) + 1970, years)


def test_the_user_can_put_the_year_first():
    x = dated(["03/04/05", "03/04/06"], options=ImportOptions(date_order="ymd")).series[0].x
    assert_array_equal(x, dates("2003-04-05", "2003-04-06"))


@pytest.mark.parametrize(
    ("header", "form"),
    [
        ("Date\tTime", "2021-03-{day}\t{hour}:00"),
        ("Date\tHour", "2021-03-{day}\t{hour}"),
        ("Date\tTime", "202103{day}\t{hour}0000"),
        ("Data\tHora", "2021/03/{day}\t{hour:02}00 UTC"),
        ("Year\tMonth\tDay\tHour", "2021\tMarch\t{day}\t{hour}"),
        ("Ano\tMês\tDia\tHora", "2021\t3\t{day}\t{hour}"),
        ("", "2021\t3\t{day}\t{hour}"),
    ],
)
def test_a_date_spread_over_columns(header, form):
    expected = np.datetime64("2021-03-24T03") + np.arange(12) * 6
    (series,) = dated([form.format(day=t.day, hour=t.hour) for t in expected.tolist()], header).series
    assert_array_equal(series.x, expected)


def test_dates_with_blanks_in_them_between_blanks():
    (series,) = read_text("date v\n25 Mar 2021 9:00 PM 1.5\n26 Mar 2021 9:00 AM 2.5\n", "log").series
    assert_array_equal(series.x, dates("2021-03-25T21", "2021-03-26T09"))


def test_a_decimal_year_goes_before_the_year_and_month():
    decimal = [round(1990 + (n + 0.5) / 12, 3) for n in range(30)]
    document = dated([f"{1990 + n // 12}\t{n % 12 + 1}\t{decimal[n]}" for n in range(30)], header="")
    series = document.series[document.preferred]
    assert (series.name, series.x.tolist()) == ("Column 4", decimal)


@pytest.mark.parametrize(
    ("cells", "seconds"),
    [
        (["'0:00.000'", "'0:00.003'", "'1:00.006'"], [0, 0.003, 60.006]),
        (["23:59:58", "23:59:59", "00:00:00"], [86398, 86399, 86400]),
        (["20:00:00", "30:00:00", "100:00:00"], [72000, 108000, 360000]),
    ],
)
def test_times_without_a_date_are_seconds(cells, seconds):
    assert_allclose(dated(cells, "Time").series[0].x, seconds, rtol=1e-15)


def test_numbers_under_another_name_are_not_dates():
    assert dated(["44259", "44260"], "Frequency").series[0].x.tolist() == [44259, 44260]


def test_dates_in_an_unknown_form_are_pointed_out():
    document = dated(["week 1", "week 2"])
    assert document.series[0].x.tolist() == [1, 2]
    assert "“Date” could not be read as numbers or dates, so x is the row number." in document.notes


@pytest.mark.parametrize("form", ["{0:02} - {2:02}", "{0}-{1}", "{0:02}\u00a0–\u00a0{1:02}", "{0}h-{1}h"])
def test_a_range_of_one_hour_beside_the_date_is_its_time(form):
    cells = [f"2023-01-{day}\t{form.format(hour, hour + 1, (hour + 1) % 24)}" for day in (13, 14) for hour in range(24)]
    (series,) = dated(cells, "Date\tDelivery hours").series
    assert_array_equal(series.x, np.arange("2023-01-13", "2023-01-15", dtype="datetime64[h]"))


def test_other_ranges_beside_the_date_are_labels():
    cells = [f"2023-01-{day}\t{ages}" for day in range(13, 20) for ages in ("0 - 1", "2 - 4", "5 - 14")]
    document = dated(cells, "Date\tAge")
    assert_array_equal(document.series[0].x, dates(*(cell[:10] for cell in cells)))
    assert [column.name for column in document.tables[0].columns] == ["Age", "v"]


@pytest.mark.parametrize("write", [str, lambda time: f"{time.days} days {time.seconds // 3600:02}:00:00.000"])
def test_elapsed_times_that_count_days(write):
    document = dated([write(datetime.timedelta(hours=hours)) for hours in range(0, 300, 5)], "elapsed")
    assert document.series[0].x.tolist() == [3600 * hours for hours in range(0, 300, 5)]
    assert document.notes == ()


@pytest.mark.parametrize("first", ["2023-01-20", "1999-12-20", "2005-02-20"])
def test_six_digits_are_a_day_where_a_month_turns(first):
    days = np.datetime64(first) + np.arange(30)
    assert_array_equal(dated([day.strftime("%y%m%d") for day in days.tolist()]).series[0].x, days)


@pytest.mark.parametrize(
    "cells", [[f"{day:02}0123" for day in range(1, 29)], ["311220", "311221", "311222"], ["010123", "010223", "010323"]]
)
def test_six_digits_in_another_order_are_not_read_year_first(cells):
    assert dated(cells).series[0].x.dtype.kind == "f"


def test_matlab_counts_days_from_year_zero():
    moments = [datetime.datetime(2020, 7, 28) + datetime.timedelta(hours=hours) for hours in range(50)]
    cells = [repr(moment.toordinal() + 366 + moment.hour / 24) for moment in moments]
    assert dated(cells, "datenum").series[0].x.tolist() == moments


@pytest.mark.parametrize(("header", "form"), [("Date", "%Y%m%d"), ("YearWeek", "%G%V")])
def test_dates_written_as_numbers_may_be_the_last_column(header, form):
    mondays = np.datetime64("2021-10-04") + 7 * np.arange(30)
    rows = [f"{row * row % 7}.5,{day.strftime(form)}" for row, day in enumerate(mondays.tolist())]
    (series,) = read_text("\n".join([f"v,{header}", *rows]), "dates").series
    assert series.name == "v"
    assert_array_equal(series.x, mondays)
