"""The (X++(Y..Y)) tables of JCAMP-DX: plain (AFFN, PAC) or compressed (SQZ, DIF, DUP)."""

import math
import re
from dataclasses import dataclass, field

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common import limits
from asyshrink_gui.progress import Progress
from asyshrink_gui.text import tr

NumberedLines = list[tuple[int, str]]

_NUMBER = r"[+-]?(?:\d+\.?\d*|\.\d+)"
_PLAIN_TOKEN = re.compile(rf"{_NUMBER}(?:[eE][+-]?\d+)?|[^\s,;]", re.ASCII)
_PACKED_TOKEN = re.compile(rf"^\s*{_NUMBER}[eE][+-]\d\d|{_NUMBER}|[@%A-Za-s]\d*\.?\d*|[^\s,;]", re.ASCII)
_COMPRESSION_LETTER = re.compile(r"[@%A-DF-Za-df-s]")


def _digits(zero: str, positive: str, negative: str) -> dict[str, str]:
    signed = {letter: f"-{digit}" for digit, letter in enumerate(negative, 1)}
    return dict.fromkeys(zero, "0") | {letter: str(digit) for digit, letter in enumerate(positive, 1)} | signed


_SQUEEZED = _digits("@", "ABCDEFGHI", "abcdefghi")
_DIFFERENCE = _digits("%", "JKLMNOPQR", "jklmnopqr")
_DUPLICATE = _digits("", "STUVWXYZs", "")


@dataclass
class Ordinates:
    values: list[float] = field(default_factory=list)
    # Each line's x, with the place of its first y.
    anchors: list[tuple[float, int]] = field(default_factory=list)
    failed_line: int = 0  # the first whose check value is wrong


def decode_ordinates(lines: NumberedLines, expected: int, progress: Progress) -> Ordinates:
    """Writers differ on whether E is a digit and on repeating the check value. The stated count decides."""
    compressed = any(_COMPRESSION_LETTER.search(text) for _, text in lines)
    usual = _decode(lines, _PACKED_TOKEN if compressed else _PLAIN_TOKEN, True, progress)
    if len(usual.values) != expected:
        other = _decode(lines, _PACKED_TOKEN, not compressed, lambda _: progress(1.0))
        if len(other.values) == expected:
            return other
    if usual.failed_line:
        raise bad_line(usual.failed_line)
    return usual


def bad_line(number: int) -> FileError:
    return FileError(tr("The JCAMP-DX data is damaged at line {line}. Export the spectrum again.", line=number))


def _decode(lines: NumberedLines, token: re.Pattern[str], with_checks: bool, progress: Progress) -> Ordinates:
    table = Ordinates()
    check_due = False
    for done, (number, text) in enumerate(lines):
        if done % 200 == 0:
            progress(done / len(lines))
        try:
            x, *tokens = token.findall(text) or [""]
            values, ends_in_difference = _line_values(tokens, table.values)
            table.anchors.append((float(x), len(table.values) - check_due))
        except (ValueError, IndexError) as error:
            raise bad_line(number) from error
        if check_due and values:
            # Some writers close the table with a line whose check value is simply zero.
            is_closing = done == len(lines) - 1 and values == [0]
            if not is_closing and not math.isclose(values[0], table.values[-1], rel_tol=1e-9, abs_tol=1e-9):
                table.failed_line = table.failed_line or number
            del values[0]
        table.values += values
        check_due = with_checks and ends_in_difference
    return table


def _line_values(tokens: list[str], earlier: list[float]) -> tuple[list[float], bool]:
    values: list[float] = []
    difference: float | None = None
    for token in tokens:
        letter, rest = token[0], token[1:]
        if letter in _DUPLICATE:
            count, last = int(_DUPLICATE[letter] + rest), values[-1]
            limits.check_points(len(earlier) + len(values) + count)
            values += [last + (difference or 0) * step for step in range(1, count)]
        elif letter in _DIFFERENCE:
            difference = float(_DIFFERENCE[letter] + rest)
            values.append((values or earlier)[-1] + difference)
        else:
            difference = None
            values.append(math.nan if token == "?" else float(_SQUEEZED.get(letter, letter) + rest))
    return values, difference is not None
