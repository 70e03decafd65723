import datetime
import struct
import zipfile

import numpy as np
import openpyxl
import pytest
import xlsxwriter
from checks.instrument_samples import xlsb
from numpy.testing import assert_allclose, assert_array_equal

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import ImportOptions, preview_file, read_file
from asyshrink_gui.files.common import limits

END = 0xFFFFFFFE


@pytest.fixture
def xlsx(tmp_path):
    def save(**sheets):
        book = openpyxl.Workbook()
        for name, rows in sheets.items():
            sheet = book.create_sheet(name)
            for row in rows:
                sheet.append(row)
        book.save(tmp_path / "book.xlsx")
        return tmp_path / "book.xlsx"

    return save


def ods(path, rows):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        archive.writestr("content.xml", f'<office:body><table:table table:name="S">{rows}</table:table></office:body>')
    return path


def ods_row(*cells, repeat=1):
    inner = "".join(f"<table:table-cell {cell}/>" for cell in cells)
    return f'<table:table-row table:number-rows-repeated="{repeat}">{inner}</table:table-row>'


def xls(path, values, *, rows=None, column=0, loop=False, name="Workbook", stray=False):
    """Write one column of numbers as BIFF8 records, in a compound file of one stream."""

    def record(kind, form, *fields):
        return struct.pack(f"<HH{form}", kind, struct.calcsize("<" + form), *fields)

    def entry(name, kind, first, size):
        child = 1 if kind == 5 else -1
        return struct.pack(
            "<64sHBx3i36xIQ", name.encode("utf-16-le"), 2 * len(name) + 2, kind, -1, -1, child, first, size
        )

    start, end = record(0x809, "HH12x", 0x600, 5), record(0x0A, "")
    stream = start + record(0x85, "IHBBc", 37, 0, 1, 0, b"S") + end + start
    stream += record(0x200, "IIHH2x", 0, rows or len(values), 0, 1)
    stream += b"".join(record(0x203, "HHHd", row, column, 0, value) for row, value in enumerate(values))
    stream += record(0x203, "HHHd", 65_535, 255, 0, 1) * stray + end
    header = bytes.fromhex("d0cf11e0a1b11ae1") + struct.pack("<16x5H6x", 0x3E, 3, 0xFFFE, 9, 6)
    header += struct.pack("<10I", 0, 1, 1, 0, 4096, END, 0, END, 0, 0)
    links = struct.pack("<10I", END - 1, 1 if loop else END, *range(3, 10), END)
    directory = entry("Root Entry", 5, END, 0) + entry(name, 2, 2, 4096)
    sectors = [header.ljust(512, b"\xff"), links.ljust(512, b"\xff"), directory.ljust(512, b"\0")]
    path.write_bytes(b"".join(sectors) + stream.ljust(4096, b"\0"))
    return path


def test_every_sheet_is_read_with_the_rows_that_the_user_sees(xlsx):
    days = [datetime.datetime(2021, 3, 4, 12) + datetime.timedelta(hours=12 * n) for n in range(4)]
    prices = [[None, day, value] for day, value in zip(days, [1.125, "oops", 2.5, 0.1 + 0.7], strict=True)]
    path = xlsx(
        About=[["Made by us"]],
        Prices=[[], [None, "Oil"], [None, "Date", "v"], *prices],
        Short=[["t", "v"], [datetime.time(0, 1), 1], [datetime.timedelta(hours=25), 2]],
    )
    document = read_file(path)
    main, short = document.series
    assert (main.name, short.name, document.preferred) == ("v – Prices", "v – Short", 0)
    assert main.x.tolist() == days
    assert_array_equal(main.y, [1.125, np.nan, 2.5, 0.1 + 0.7])
    assert short.x.tolist() == [60, 90_000]
    assert "Prices: Cells of “v” that could not be read (1 in all), by line: 5." in document.notes
    assert "The sheet “About” holds no series." in document.notes
    assert (document.guessed.header_line, document.guessed.x_column) == (3, 2)
    assert preview_file(path, ImportOptions()).lines[2] == "\tDate\tv"


@pytest.mark.parametrize(("cells", "values"), [([1.125, 2.125], [1.125, 2.125]), ([1.125, "1.234,5"], [1.125, 1234.5])])
def test_true_numbers_are_never_in_doubt(xlsx, cells, values):
    document = read_file(xlsx(Data=[["v"], *([cell] for cell in cells)]))
    assert (document.series[0].y.tolist(), document.questions) == (values, ())


def test_a_csv_that_landed_in_one_column(xlsx):
    (series,) = read_file(xlsx(Data=[["t;v"], ["1;1,5"], ["2;2,5"]])).series
    assert (series.name, series.y.tolist()) == ("v", [1.5, 2.5])


def test_ods(tmp_path):
    rows = "".join(
        ods_row(
            f'office:value-type="date" office:date-value="2021-03-0{day}"',
            f'office:value-type="float" office:value="{day}.5"',
        )
        for day in (4, 5)
    )
    padding = ods_row('table:number-columns-repeated="16000"', repeat=1_000_000)
    (series,) = read_file(ods(tmp_path / "a.ods", rows + padding)).series
    assert (str(series.x[0])[:10], series.y.tolist()) == ("2021-03-04", [4.5, 5.5])


def test_xls(tmp_path):
    assert read_file(xls(tmp_path / "a.xls", [1.5, -2.25, 0.1])).series[0].y.tolist() == [1.5, -2.25, 0.1]


def test_the_xml_of_excel_2003(tmp_path):
    row = '<Row><Cell ss:Index="2"><Data ss:Type="Number">{}</Data></Cell></Row>'
    path = tmp_path / "a.xls"
    path.write_text(f'<?xml version="1.0"?>\n<Workbook><Table>{row.format(1.125)}{row.format(2.125)}</Table>')
    document = read_file(path)
    assert (document.series[0].name, document.series[0].y.tolist()) == ("Column 2", [1.125, 2.125])
    assert document.questions == ()


@pytest.mark.parametrize("fault", [{"rows": 2**31}, {"column": 60_000}, {"loop": True}])
def test_an_xls_with_impossible_sizes_never_reaches_the_library(tmp_path, fault):
    with pytest.raises(FileError, match="damaged"):
        read_file(xls(tmp_path / "a.xls", [1.5, 2.5], **fault))


def test_sheets_that_span_too_much_are_refused(xlsx, tmp_path):
    book = openpyxl.Workbook()
    for row in range(1, 21):
        book.active[f"A{row}"] = book.active[f"XFD{1_000_000 + row}"] = 1
    book.save(tmp_path / "far.xlsx")
    cell = 'office:value-type="float" office:value="1" table:number-columns-repeated="90"'
    for path in (tmp_path / "far.xlsx", ods(tmp_path / "far.ods", ods_row(cell, repeat=1_000_000))):
        with pytest.raises(FileError, match="spans more than"):
            read_file(path)


def test_a_workbook_that_unpacks_too_far_or_is_cut_short(xlsx, monkeypatch):
    path = xlsx(Data=[[1], [2]])
    with monkeypatch.context() as patch:
        patch.setattr(limits, "MAX_UNPACKED_BYTES", 1000)
        with pytest.raises(FileError, match="unpacks"):
            read_file(path)
    path.write_bytes(path.read_bytes()[:-100])
    with pytest.raises(FileError, match="damaged"):
        read_file(path)


START = datetime.datetime(2021, 3, 4)
STEPS = np.arange(30)


@pytest.mark.parametrize(
    ("shown", "seconds"),
    [
        ("h:mm", 22 * 3600 + 600 * STEPS),
        ("[h]:mm:ss", 7200 * STEPS - 36_000),
        ("mm:ss.000", 0.0002 * STEPS),
        ("[h]:mm:ss.000", 90_000 + 0.00125 * STEPS),
        ("yyyy-mm-dd hh:mm:ss.000", 0.0002 * STEPS),
    ],
)
def test_times_are_what_the_sheet_stores(tmp_path, shown, seconds):
    is_date = shown.startswith("y")
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, seconds / 86_400 + 44_259 * is_date, book.add_format({"num_format": shown}))
        sheet.write_column(0, 1, np.sin(STEPS))
    (series,) = read_file(tmp_path / "a.xlsx").series
    x = (series.x - np.datetime64(START)) / np.timedelta64(1, "s") if is_date else series.x
    assert_allclose([x, series.y], [seconds, np.sin(STEPS)], rtol=0, atol=1e-9)


def test_ods_durations_past_a_day_and_below_zero(tmp_path):
    durations = ["-PT1H30M00S", "PT00H00M00S", "PT23H00M00S", "PT24H00M00S", "PT59H00M00.5S"]
    time, number = 'office:value-type="time" office:time-value="{}"', 'office:value-type="float" office:value="{}"'
    rows = "".join(ods_row(time.format(each), number.format(row % 3)) for row, each in enumerate(durations))
    assert read_file(ods(tmp_path / "a.ods", rows)).series[0].x.tolist() == [-5400, 0, 82_800, 86_400, 212_400.5]


def test_a_hidden_sheet_is_listed_but_not_opened_first(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        old, new = book.add_worksheet("old"), book.add_worksheet("new")
        old.write_column(0, 0, ["Close", *np.sin(np.arange(300))])
        new.write_column(0, 0, ["b", 1, 5, 2])
        new.activate()
        old.hide()
    document = read_file(tmp_path / "a.xlsx")
    assert ([one.name for one in document.series], document.preferred) == (["b", "Close"], 0)
    assert [one.name for one in read_file(tmp_path / "a.xlsx", ImportOptions(sheet="old")).series] == ["Close"]


@pytest.mark.parametrize(
    ("stream", "cause"), [("EncryptedPackage", "has a password"), ("WordDocument", "not a workbook")]
)
def test_other_content_in_the_container_of_xls(tmp_path, stream, cause):
    with pytest.raises(FileError, match=cause):
        read_file(xls(tmp_path / "a.xlsx", [1.5], name=stream))


def test_a_stray_cell_is_left_out_and_named(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        book.add_worksheet().write_column(0, 0, STEPS % 7)
        book.worksheets()[0].write("XFD1048576", "oops")
    (tmp_path / "a.xlsb").write_bytes(xlsb([[step % 7] for step in STEPS], strays=((1_048_575, 16_383),)))
    xls(tmp_path / "a.xls", STEPS % 7, stray=True)
    number = 'office:value-type="float" office:value="{}"'.format
    far = ods_row("", repeat=1_048_545) + ods_row('table:number-columns-repeated="16383"', number(1))
    ods(tmp_path / "a.ods", "".join(ods_row(number(step % 7)) for step in STEPS) + far)
    for path in tmp_path.iterdir():
        document, cell = read_file(path), "IV65536" if path.suffix == ".xls" else "XFD1048576"
        assert_array_equal(document.series[0].y, STEPS % 7)
        assert document.notes == (f"Stray cells far from the data were left out: {cell}.",)
