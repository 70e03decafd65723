"""Tables in HTML or in Excel's 2003 XML, which many sites serve under the name .xls."""

import re
from html.parser import HTMLParser

from asyshrink_gui.files.common.encoding import head_text, is_markup
from asyshrink_gui.files.common.findings import Step, TopLines
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.source import Format, Source, damaged
from asyshrink_gui.files.tables.extract import extract_frames
from asyshrink_gui.files.tables.text.lines import lines_from_rows, read_lines
from asyshrink_gui.progress import sub_progress

_ROWS = ("tr", "row")
_CELLS = ("td", "th", "cell")
_WIDEST_SPAN = 256
_CHUNK_CHARACTERS = 1 << 14


class _RowParser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[list[str]] = [[]]
        self.decimal_mark = ""
        self._open_cell: int | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        row, given = self.rows[-1], dict(attrs)
        if tag in (*_ROWS, "table"):
            self._open_cell = None
            if row:  # an empty row parts a new table from the last
                self.rows += [[], []] if tag == "table" else [[]]
        elif tag in _CELLS:
            row += [""] * (_count(given.get("ss:index")) - 1 - len(row))
            self._open_cell = len(row)
            row += [""] * (max(1, _count(given.get("colspan"))) + _count(given.get("ss:mergeacross")))
        elif tag == "br":
            self.handle_data(" ")
        elif given.get("ss:type") == "Number":
            self.decimal_mark = "."

    def handle_endtag(self, tag: str) -> None:
        if tag in (*_CELLS, *_ROWS, "table"):
            self._open_cell = None

    def handle_data(self, data: str) -> None:
        if self._open_cell is not None:
            self.rows[-1][self._open_cell] += data


def _count(text: str | None) -> int:
    return min(int(text), _WIDEST_SPAN) if text and re.fullmatch("[0-9]{1,5}", text) else 0


def _recognises(source: Source) -> bool:
    text = head_text(source.head).lower()
    return is_markup(source.head) and re.search(r"<(?:html|table|workbook)[\s>]", text) is not None


def _read(source: Source) -> Step[list[Frame]]:
    text = yield from read_lines(source, sub_progress(source.progress, 0, 0.1))
    parser = _RowParser()
    for done, chunk in enumerate(text.chunks):
        for start in range(0, len(chunk) + 1, _CHUNK_CHARACTERS):
            source.progress(0.1 + 0.6 * done / len(text.chunks))
            try:
                parser.feed(chunk[start : start + _CHUNK_CHARACTERS])
            except AssertionError as error:  # how HTMLParser rejects a broken declaration
                raise damaged("HTML") from error
        parser.feed("\n")
    lines = lines_from_rows(([" ".join(cell.split()) for cell in row] for row in parser.rows), text.whole)
    yield TopLines(lines.top())
    return (
        yield from extract_frames(
            lines, "\t", source.options, sub_progress(source.progress, 0.7, 1), parser.decimal_mark
        )
    )


FORMAT = Format((), _recognises, _read)
