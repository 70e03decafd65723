"""Quarters, weeks, halves and spans of years, in one cell or in two columns."""

import datetime

import numpy as np
import pytest
from numpy.testing import assert_array_equal

from asyshrink_gui.files import read_text

QUARTERS = [datetime.date(2010 + n // 4, 1 + 3 * (n % 4), 1) for n in range(2, 14)]
MONDAYS = [datetime.date(2019, 11, 4) + datetime.timedelta(weeks=n) for n in range(70)]  # 2020 has a week 53


def table(header, cells, options=None):
    lines = [f"{cell}\t{row * row % 7}.5" for row, cell in enumerate(cells)]
    return read_text("\n".join([f"{header}\tv", *lines] if header else lines), "periods", options)


def x_of(document):
    (series,) = document.series
    return series.x.astype("datetime64[D]").tolist()


@pytest.mark.parametrize(
    ("header", "form"),
    [
        ("Date", "{year}-{quarter}"),
        ("Date", "{year}:{quarter}"),
        ("Date", "{quarter}/{year}"),
        ("Date", "{quarter}Q{short}"),
        ("Year\tQuarter", "{year}\t{quarter}"),
        ("Year\tPeriod", "{year}\tQ0{quarter}"),
        ("Trimestre\tAno", "{quarter}º trimestre\t{year}"),
        ("", "{year}\t{quarter}"),
    ],
)
def test_quarters(header, form):
    cells = [form.format(year=day.year, short=day.year % 100, quarter=day.month // 3 + 1) for day in QUARTERS]
    assert x_of(table(header, cells)) == QUARTERS


@pytest.mark.parametrize(
    ("header", "form"), [("week", "%G-W%V"), ("week", "%G-%V"), ("Year\tWeek", "%G\t%V"), ("YearWeek", "%G%V")]
)
def test_iso_weeks(header, form):
    assert x_of(table(header, [day.strftime(form) for day in MONDAYS])) == MONDAYS


@pytest.mark.parametrize(("header", "form"), [("Week", "%G-%V"), ("year_week", "%G%V"), ("Semana", "%V/%G")])
def test_the_name_tells_the_first_twelve_weeks_from_months(header, form):
    mondays = [datetime.date.fromisocalendar(2023, week, 1) for week in range(1, 13)]
    assert x_of(table(header, [day.strftime(form) for day in mondays])) == mondays


@pytest.mark.parametrize("number", [lambda day: day.month // 3 + 1, lambda day: day.month])
def test_under_the_name_quarter_two_digits_are_a_quarter_or_its_month(number):
    assert x_of(table("Quarter", [f"{day.year}-{number(day):02}" for day in QUARTERS])) == QUARTERS


def test_a_week_53_that_iso_lacks_means_weeks_from_sunday():
    x = x_of(table("Year\tWeek", ["2014\t52", "2014\t53", "2015\t1", "2015\t2"]))
    assert x == [datetime.date(2014, 12, 21) + datetime.timedelta(weeks=n) for n in range(4)]


@pytest.mark.parametrize(
    ("cells", "expected", "said"),
    [
        (["1998-99", "1999-00", "2000-01"], ["1998", "1999", "2000"], "a span of two years"),
        (["2000/01", "2001/02", "2002/03"], ["2000", "2001", "2002"], "a span of two years"),
        (["2010/1", "2010/2", "2011/1"], ["2010-01", "2010-07", "2011-01"], "its half"),
        (["2010-1", "2010-2", "2010-3", "2010-4"], ["2010-01", "2010-02", "2010-03", "2010-04"], None),
        (["2010-01", "2010-02", "2011-01"], ["2010-01", "2010-02", "2011-01"], None),
        (["2010:11", "2010:12", "2011:01"], ["2010-11", "2010-12", "2011-01"], None),
    ],
)
def test_the_whole_column_says_what_follows_the_year(cells, expected, said):
    document = table("Date", cells)
    assert_array_equal(document.series[0].x, np.array(expected, "datetime64[us]"))
    assert [said in note for note in document.notes] == ([True] if said else [])


def test_a_signal_named_like_a_period_stays_a_signal():
    (series,) = read_text("Year,Q\n2001,35.2\n2002,41.7\n2003,28.9\n", "river").series
    assert (series.x.tolist(), series.y.tolist()) == ([2001, 2002, 2003], [35.2, 41.7, 28.9])


@pytest.mark.parametrize("form", ["%b-%d", "%d.%m"])
def test_days_without_a_year_keep_their_order_and_their_text(form):
    cells = [(datetime.date(2021, 1, 20) + datetime.timedelta(n)).strftime(form) for n in range(30)]
    document = table("Date", cells)
    assert document.series[0].x.tolist() == list(range(1, 31))
    assert document.tables[0].columns[0].values.tolist() == cells
    assert document.notes == ("“Date” could not be read as numbers or dates, so x is the row number.",)


def test_one_month_with_rising_numbers_is_a_question():
    cells = ["Dec-19", "Dec-20", "Dec-21"]
    document = table("Date", cells)
    assert x_of(document) == [datetime.date(year, 12, 1) for year in (2019, 2020, 2021)]
    switched = table("Date", cells, document.questions[0].switched)
    assert (switched.series[0].x.tolist(), switched.questions) == ([1, 2, 3], ())
