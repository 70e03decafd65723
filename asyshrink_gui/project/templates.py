"""Import templates: options, with enough of a file's layout to recognise similar files and adapt the options."""

import re
from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from pathlib import Path

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import ImportOptions, Page, Preview, preview_file
from asyshrink_gui.files.common.words import words
from asyshrink_gui.files.values.cells import shape_of
from asyshrink_gui.files.values.kinds import VALUES, kind_of
from asyshrink_gui.progress import Progress, no_progress
from asyshrink_gui.text import tr

_MAX_LANDMARKS = 3
_MAX_HEADER_SHIFT = 1000  # lines by which a header may be longer or shorter
_MIN_SHARED_WORDS = 0.5  # the share of words that two lines have in common
_MAX_CELLS_COMPARED = 40  # cells of a row that are compared

# Previews a file under some options; the flag asks for all of its lines.
Previewer = Callable[[ImportOptions, bool], Preview]


@dataclass(frozen=True)
class Template:
    name: str
    options: ImportOptions
    top: int  # the first line of data, from 0
    row: str  # which of its cells hold values
    landmarks: tuple[tuple[int, str], ...]  # the nearest lines above it that have words, with their distances
    # Where the user chose the last line: the words of the line that followed, or none at the end of the file.
    ending: str | None = None


def template_of(name: str, options: ImportOptions, page: Page) -> Template:
    """`page` is that of a preview under these options."""
    if page.across:
        top = min(place for use in page.uses for place in (*use.x, *use.series))
        is_last = options.last_data_line == len(page.cells(top))
        options = replace(options, across=True, last_data_line=None if is_last else options.last_data_line)
    else:
        top = min(int(use.lines[0]) for use in page.uses if len(use.lines))
    above = ((top - line, _words_of(page, line)) for line in range(top - 1, max(top - _MAX_HEADER_SHIFT, 0) - 1, -1))
    landmarks = tuple([(distance, text) for distance, text in above if text][:_MAX_LANDMARKS])
    ending = None
    if options.last_data_line and not page.across:
        after = next((line for line in range(options.last_data_line, page.height) if page.text(line).strip()), None)
        if after is None:
            ending = "" if page.whole else None
        elif _row(page, after) != _row(page, top):
            ending = _words_of(page, after) or None
    return Template(name, options, top, _row(page, top), landmarks, ending)


def fitted(template: Template, preview: Previewer, by_words: bool = True) -> ImportOptions | None:
    """Return the options for a file, with their lines moved to where it has them, or None if it looks different.

    Unless `by_words`, other names will do where the file is otherwise built the same.
    """
    options = template.options
    plain = ImportOptions(encoding=options.encoding, separator=options.separator, sheet=options.sheet)
    page = preview(plain, False).page
    top = _top_in(page, template, by_words) if page else None
    if page is None or top is None:
        return None

    def moved(line: int | None) -> int | None:
        return line and max(line + top - template.top, 1)

    if options.across:
        series = tuple(moved(line) or 1 for line in options.series_columns or ()) or None
        return replace(options, x_column=moved(options.x_column), series_columns=series)
    last = moved(options.last_data_line)
    if template.ending is not None:
        last = _last_line(page if page.whole else preview(plain, True).page, top, template.ending)
        if last is None:
            return None
    first = moved(options.first_data_line)
    return replace(options, header_line=moved(options.header_line), first_data_line=first, last_data_line=last)


def options_for(
    template: Template | None, path: Path, given: ImportOptions, progress: Progress = no_progress
) -> ImportOptions:
    """Return the options with which a batch reads a file. Those that are `given` override the template's."""
    if template is None:
        return given

    def preview(options: ImportOptions, whole: bool) -> Preview:
        seen = preview_file(path, options, whole, progress)
        if seen.page is None and seen.problem:
            raise FileError(seen.problem)
        return seen

    options = fitted(template, preview, by_words=False)
    if options is None:
        raise FileError(tr("The file is not laid out as the template “{name}” expects.", name=template.name))
    chosen = {each.name: getattr(given, each.name) for each in fields(given)}
    return replace(options, **{name: value for name, value in chosen.items() if value is not None})


def _top_in(page: Page, template: Template, by_words: bool) -> int | None:
    lines = range(max(template.top - _MAX_HEADER_SHIFT, 0), min(template.top + _MAX_HEADER_SHIFT, page.height))
    wordings = {line: _words_of(page, line) for line in range(max(lines.start - _MAX_HEADER_SHIFT, 0), lines.stop)}

    def similarity(top: int) -> float:
        # The nearest line counts double, since the header may have grown above it.
        shares = [_share(text, wordings.get(top - distance, "")) for distance, text in template.landmarks]
        return (sum(shares) + 2 * shares[0]) / (len(shares) + 2)

    def fits(top: int) -> bool:
        row = _row(page, top)
        return "v" in row and (len(row) == len(template.row) or bool(template.options.across))

    def is_like_row(top: int) -> bool:
        # An empty cell may fall anywhere, so the first and the count of cells must do.
        return fits(top) and _row(page, top)[0] == template.row[:1]

    if template.landmarks:
        found = [top for top in lines if similarity(top) >= _MIN_SHARED_WORDS and fits(top)]
        if found or by_words:
            return max(found, key=lambda top: (similarity(top), -abs(top - template.top)), default=None)
    worded = [template.top - line for line in range(template.top - 1, lines.start - 1, -1) if wordings.get(line)]
    same_build = worded[:_MAX_LANDMARKS] == [distance for distance, _ in template.landmarks]
    return template.top if template.top in lines and same_build and is_like_row(template.top) else None


def _last_line(page: Page | None, top: int, ending: str) -> int | None:
    if page is None or not ending:
        return page.height if page else None
    lines = (line for line in range(top + 1, page.height) if re.search(r"[^\W\d_]{2}", page.text(line)))
    return next((line for line in lines if _share(ending, _words_of(page, line)) >= _MIN_SHARED_WORDS), None)


def _words_of(page: Page, line: int) -> str:
    """Return the words of a line, without the numbers that change from file to file."""
    text = page.text(line)[:200]
    if not re.search(r"[^\W\deE_]|[^\W\d_]{2}", text) or _row(page, line).startswith("v"):
        return ""
    return " ".join(word for word in words(text) if not word.isdecimal())


def _row(page: Page, line: int) -> str:
    return "".join("v" if kind_of(shape_of(cell)) in VALUES else "-" for cell in page.cells(line)[:_MAX_CELLS_COMPARED])


def _share(one: str, other: str) -> float:
    first, second = set(one.split()), set(other.split())
    return len(first & second) / max(len(first | second), 1)
