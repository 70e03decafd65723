"""What the usual row of a table looks like, and how other lines compare with it."""

from functools import cached_property

from asyshrink_gui.files.tables.text.grid import BLANK, COMMENT, JOINED, filled_width, value_places
from asyshrink_gui.files.values.kinds import ABSENT, CLOCK, DATE, EMPTY, NUMBER, TEXT, VALUES


def is_labelled(pattern: str) -> bool:
    """Tell whether a row starts with a word and has no date, as a setting does."""
    return pattern.lstrip(EMPTY).startswith(TEXT) and DATE not in pattern and CLOCK not in pattern


class RowModel:
    def __init__(self, pattern: str) -> None:
        self.pattern = pattern
        # The cell that best tells a row of data from a title or a footer.
        self.key = pattern.index(DATE) if DATE in pattern else len(pattern) - len(pattern.lstrip(ABSENT + TEXT))

    @cached_property
    def places(self) -> list[int]:
        return value_places(self.pattern)

    def fits(self, pattern: str) -> bool:
        if pattern in (BLANK, COMMENT, JOINED):
            return False
        key = pattern[self.key : self.key + 1] or EMPTY
        if key == self.pattern[self.key]:
            # A setting may have a date in the column of dates, but has its label where the rows have a number.
            return not (pattern.startswith(TEXT) and self.pattern.startswith(NUMBER))
        if {key, self.pattern[self.key]} == {DATE, CLOCK} and pattern[self.key + 1 :] == self.pattern[self.key + 1 :]:
            return self.pattern[self.key] == DATE  # a row whose date is faulty
        labels_differ = pattern.count(TEXT, 0, self.key) != self.pattern.count(TEXT, 0, self.key)
        if key not in ABSENT or labels_differ or TEXT in self._kinds(pattern):
            return False
        has_value = any(kind in VALUES for kind in pattern)
        # Among dated rows, a line with neither a date nor a number is only decoration.
        return has_value or (self.pattern[self.key] != DATE and len(pattern) == len(self.pattern) and key != EMPTY)

    def tolerates(self, pattern: str) -> bool:
        """Tell whether a line that does not fit is still a row, when it stands between rows."""
        if pattern in (BLANK, COMMENT, JOINED) or len(pattern) < filled_width(self.pattern):
            return False
        if len(self.places) == 1:
            return len(pattern) == len(self.pattern)
        return not self.is_names(pattern)

    def is_names(self, pattern: str) -> bool:
        kinds = self._kinds(pattern)
        return kinds.count(TEXT) > len(self.places) / 2

    def _kinds(self, pattern: str) -> list[str]:
        return [pattern[place] for place in self.places if place < len(pattern)]
