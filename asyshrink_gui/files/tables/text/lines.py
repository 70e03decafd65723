"""The lines of a text, held in chunks small enough to be handled without stalling the window."""

import codecs
import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator

import numpy as np

from asyshrink_gui.arrays import Indices
from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common import limits
from asyshrink_gui.files.common.encoding import legacy_encoding, unicode_encoding
from asyshrink_gui.files.common.findings import Step, TopLines, guess
from asyshrink_gui.files.common.source import PREVIEW_BYTES, PREVIEW_LINES, Source
from asyshrink_gui.files.values.cells import line_count
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

# Stands for a line that was joined to the one above, so that later lines keep their numbers.
CONTINUED = "\0"

CHUNK_SIZE = 1 << 18
_LONGEST_LINE = 1 << 25
# Padding, the mark at each seam of files that were joined, and the Ctrl-Z that ends a DOS file.
_IGNORED_CHARACTERS = "\0\ufeff\x1a"
_LONGEST_QUOTE = 30  # lines
_NOT_QUOTE_OR_LINE_END = bytes(byte for byte in range(256) if byte not in b'"\n')
_FULLWIDTH_TO_ASCII = str.maketrans(
    "０１２３４５６７８９．－＋／：", "0123456789.-+/:"
)  # as East Asian keyboards type them
_OPENS_QUOTE = re.compile(r'(?:^|[,;\t|])"(?:[^"]|"")*+$')
_CLOSES_QUOTE = re.compile(r'(?:[^"]|"")*+"(?:[,;\t|]|$)')


class Lines:
    def __init__(self, chunks: Iterable[str], whole: bool = True) -> None:
        """Take chunks of whole lines, each without its last line end."""
        self.whole = whole  # a preview holds only the top of a long file
        self.chunks: list[str] = []
        self._starts = [0]
        self._split: dict[int, list[str]] = {}
        for chunk in chunks:
            self.chunks.append(chunk.translate(_FULLWIDTH_TO_ASCII) if _has_wide_digits(chunk) else chunk)
            self._starts.append(self._starts[-1] + line_count(chunk))

    def __len__(self) -> int:
        return self._starts[-1]

    def __getitem__(self, line: int) -> str:
        chunk = bisect_right(self._starts, line) - 1
        return self._lines_of(chunk)[line - self._starts[chunk]]

    def span(self, chunk: int) -> tuple[int, int]:
        return self._starts[chunk], self._starts[chunk + 1]

    def top(self) -> tuple[str, ...]:
        """Return the first lines, for a preview."""
        return tuple(self[line][:2000].strip(CONTINUED) for line in range(min(len(self), PREVIEW_LINES)))

    def batches(self, rows: Indices) -> Iterator[tuple[Indices, str]]:
        """Yield the given ascending lines with their text, a chunk at a time."""
        edges = np.searchsorted(rows, self._starts)
        for chunk in np.flatnonzero(np.diff(edges)).tolist():
            inside = rows[edges[chunk] : edges[chunk + 1]]
            start, end = self._starts[chunk : chunk + 2]
            if len(inside) == end - start:
                yield inside, self.chunks[chunk]
            else:
                lines = self._lines_of(chunk)
                yield inside, "\n".join([lines[place] for place in (inside - start).tolist()])

    def _lines_of(self, chunk: int) -> list[str]:
        if chunk not in self._split:
            if len(self._split) >= 4:
                del self._split[next(iter(self._split))]
            self._split[chunk] = self.chunks[chunk].split("\n")
        return self._split[chunk]


def _has_wide_digits(text: str) -> bool:
    return not text.isascii() and re.search("[０-９]", text) is not None


def read_lines(source: Source, progress: Progress) -> Step[Lines]:
    _refuse_too_many_lines(source)
    chosen = source.options.encoding
    encoding = chosen or unicode_encoding(source.head)
    # Only UTF-8 is a guess that the rest of the file can disprove.
    errors = "strict" if not chosen and encoding == "utf-8" else "replace"
    whole = not source.preview or source.size <= PREVIEW_BYTES
    try:
        lines = Lines(_chunks(_decoded(source, encoding, errors, progress)), whole)
    except UnicodeError as error:
        if not isinstance(error, UnicodeDecodeError) or errors != "strict":
            raise FileError(tr("The file is not in the encoding {encoding}.", encoding=encoding)) from error
        encoding = legacy_encoding(error.object[max(0, error.start - 2000) :])
        lines = Lines(_chunks(_decoded(source, encoding, "replace", progress)), whole)
    yield guess(encoding=encoding)
    yield TopLines(lines.top())
    return lines


def _refuse_too_many_lines(source: Source) -> None:
    if source.preview or source.size <= 2 * limits.MAX_POINTS:
        return
    source.file.seek(0)
    feeds = returns = 0
    while block := source.file.read(16 * CHUNK_SIZE):
        source.progress(0.0)
        feeds += block.count(b"\n")
        returns += 0 if feeds else block.count(b"\r")
        limits.check_points(max(feeds, returns) - PREVIEW_LINES)  # a header is no point


def _decoded(source: Source, encoding: str, errors: str, progress: Progress) -> Iterator[str]:
    decoder = codecs.getincrementaldecoder(encoding)(errors)
    source.file.seek(0)
    while block := source.file.read(CHUNK_SIZE):
        progress(min(1.0, source.file.tell() / source.size))
        text = decoder.decode(block)
        enough = source.preview and PREVIEW_BYTES <= source.file.tell() < source.size
        if enough and (end := max(map(text.rfind, "\r\n"))) > 0:
            yield text[:end]
            return
        yield text
    yield decoder.decode(b"", final=True)


def _chunks(pieces: Iterable[str]) -> Iterator[str]:
    pending = ""
    for piece in pieces:
        for stray in _IGNORED_CHARACTERS:
            piece = piece.replace(stray, "") if stray in piece else piece
        text = pending + piece
        whole = text.rstrip("\r")  # the line feed may come with the next piece
        done, line_end, rest = _one_line_end(whole).rpartition("\n")
        inside_quote = '"' in done and done.count('"') % 2 == 1 and len(text) < 2 * CHUNK_SIZE
        if line_end and not inside_quote:
            yield _join_quoted(done)
            pending = rest + text[len(whole) :]
        else:
            pending = text
        if len(pending) > _LONGEST_LINE:
            raise FileError(tr("A line of the file is too long. Save the data with one row for each point."))
    if pending:
        yield _join_quoted(_one_line_end(pending).removesuffix("\n"))


def _one_line_end(text: str) -> str:
    if "\r" not in text:
        return text
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _join_quoted(chunk: str) -> str:
    """Put a quoted cell that runs over several lines on its first line."""
    if '"' not in chunk or b'"' not in chunk.encode().translate(None, _NOT_QUOTE_OR_LINE_END).replace(b'""', b""):
        return chunk
    lines = chunk.split("\n")
    for first in range(len(lines)):
        last = first
        while lines[first].count('"') % 2 and _OPENS_QUOTE.search(lines[first]):
            ahead = range(last + 1, min(last + _LONGEST_QUOTE, len(lines)))
            end = next((line for line in ahead if lines[line].count('"') % 2 or _CLOSES_QUOTE.match(lines[line])), 0)
            if not end or not _CLOSES_QUOTE.match(lines[end]):
                break
            lines[first] = " ".join([lines[first], *lines[last + 1 : end + 1]])
            lines[last + 1 : end + 1] = [CONTINUED] * (end - last)
            last = end
    return "\n".join(lines)


def lines_from_rows(rows: Iterable[Iterable[str]], whole: bool = True) -> Lines:
    """Return cells as tab-separated lines."""

    def chunks() -> Iterator[str]:
        lines, size = [], 0
        for row in rows:
            lines.append("\t".join(map(_as_one_cell, row)))
            size += len(lines[-1]) + 1
            if size > CHUNK_SIZE:
                yield "\n".join(lines)
                lines, size = [], 0
        if lines:
            yield "\n".join(lines)

    return Lines(chunks(), whole)


def _as_one_cell(text: str) -> str:
    if not text.isprintable():
        text = re.sub(r"[\x00-\x1f]+", " ", text)
    return '"' + text.replace('"', '""') + '"' if '"' in text else text
