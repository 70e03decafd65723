import numpy as np
import pytest
from numpy.testing import assert_array_equal

from asyshrink_gui.files import read_text

DAYS = np.datetime64("2021-01-04") + np.arange(20)
ROWS = [
    (day, ticker, size + row * 7 % 5) for row, day in enumerate(DAYS) for ticker, size in (("BBB", 100), ("AAA", 500))
]


def read(rows):
    return read_text("date,ticker,close\n" + "".join(f"{day},{label},{value}\n" for day, label, value in rows), "t")


@pytest.mark.parametrize("rows", [ROWS, sorted(ROWS, key=lambda row: row[2] > 200)], ids=["interleaved", "in blocks"])
def test_each_label_is_a_series_of_its_own(rows):
    document = read(rows)
    assert [one.name for one in document.series] == ["BBB: close", "AAA: close", "close"]
    assert document.preferred == 0 and "ticker" in document.notes[-1]
    second = document.series[1]
    assert np.array_equal(second.x, DAYS) and second.y[:3].tolist() == [500, 502, 504]
    assert document.tables[second.table].columns[0].values.tolist() == ["AAA"] * 20


def test_labels_of_stretches_split_nothing():
    stretches = [(day, "summer" if row < 10 else "winter", row % 3) for row, day in enumerate([*DAYS[:10], *DAYS[9:]])]
    assert [len(one.y) for one in read(stretches).series] == [len(stretches)]


def test_rows_that_repeat_are_split_only_where_they_would_make_a_saw():
    assert [len(one.y) for one in read(ROWS + ROWS).series] == [40, 40, 80]
    alike = [(day, ticker, value % 100) for day, ticker, value in ROWS + ROWS]
    assert [len(one.y) for one in read(alike).series] == [80]


@pytest.mark.parametrize("by_date", [True, False])
def test_several_columns_label_a_series_together(by_date):
    keys = [(land, sex, unit) for land in ("North", "South") for sex in "FM" for unit in ("%", "kt")]
    rows = [
        (day, key, 100 * n + row % 7)
        for n, key in enumerate(keys)
        for row, day in enumerate(DAYS[: 3 if n == 7 else 20])
    ]
    lines = (
        f"{land},{land[0]},{sex},{day},{unit},{value},{'e' * (value % 3 == 0)}\n"
        for day, (land, sex, unit), value in (sorted(rows) if by_date else rows)
    )
    document = read_text("land,code,sex,date,unit,value,flag\n" + "".join(lines), "t")
    assert [(one.name, one.unit) for one in document.series[:8]] == [
        (f"{', '.join(key)}: value", key[2]) for key in keys
    ]
    assert_array_equal(document.series[5].y, 500 + np.arange(20) % 7)
    assert (len(document.series[7].y), document.series[8].unit, document.questions) == (3, "", ())
