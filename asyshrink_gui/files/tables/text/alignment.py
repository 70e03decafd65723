"""Placing the cells of blank-separated lines by where they stand."""

import re

from asyshrink_gui.files.tables.text.grid import BLANK_SEPARATED_CELL

Spans = list[tuple[int, int]]

# Words one blank apart, or a word and its unit in brackets, make one name.
_PHRASE = re.compile(r"\S+(?: \S+)*")
_NAME_AND_UNIT = re.compile(r"""("[^"]*"|'[^']*'|[(\[][^)\]]*[)\]]|\S+(?: [(\[][^)\]]*[)\]])?)""")


def cell_spans(line: str) -> Spans:
    return [found.span() for found in BLANK_SEPARATED_CELL.finditer(line.expandtabs())]


def aligned_cells(line: str, spans: Spans) -> list[str] | None:
    """Return the cells of a fixed-width row that has gaps, or None if they are not under the columns."""
    cells = [""] * len(spans)
    for found in BLANK_SEPARATED_CELL.finditer(line.expandtabs()):
        places = [place for place, (a, b) in enumerate(spans) if found.start() == a or found.end() == b]
        if len(places) != 1 or cells[places[0]]:
            return None
        cells[places[0]] = found[0]
    return cells


def split_names(line: str, count: int) -> list[str]:
    """Split a header at its blanks into so many names, or else return none."""
    found = (pattern.findall(line) for pattern in (_NAME_AND_UNIT, _PHRASE, BLANK_SEPARATED_CELL))
    return [name.strip('"') for name in next((names for names in found if len(names) == count), [])]


def aligned_names(line: str, spans: Spans, counts: set[int]) -> list[str]:
    """Split a header into one of the expected numbers of names, or else by what each word stands over."""
    line = line.expandtabs()
    if names := split_names(line, len(spans)):
        return names
    names = _NAME_AND_UNIT.findall(line)
    laid_out = "  " in line.strip() or line.startswith("    ")
    if len(names) in counts and not line.startswith("    "):
        return [name.strip('"') for name in names]
    if not laid_out or not spans:
        return []
    placed = [""] * len(spans)
    for found in _NAME_AND_UNIT.finditer(line):
        overlaps = [min(end, found.end()) - max(start, found.start()) for start, end in spans]
        place = overlaps.index(max(overlaps))
        placed[place] = f"{placed[place]} {found[0]}".strip()
    return placed
