"""Finding the column that holds a series' error bars."""

import itertools
import re
from collections.abc import Sequence
from dataclasses import replace
from weakref import WeakKeyDictionary

import numpy as np

from asyshrink_gui.errors import SettingsError
from asyshrink_gui.files import Column, Series
from asyshrink_gui.files.common.findings import short_list
from asyshrink_gui.files.common.words import vocabulary, words
from asyshrink_gui.files.reading.likeness import ERROR_WORDS
from asyshrink_gui.text import tr

BESIDE = "auto"  # as a setting: the column that `likely_errors` finds
_FILLERS = vocabulary("of de da do on standard padrao dev bar bars 1")


def other_numbers(series: Series) -> list[Column]:
    return [each for each in series.columns if each.values.dtype.kind == "f" and each.values is not series.y]


class _TableIndex:
    """What is looked up for each series of a table, found once so that a wide table takes linear time."""

    def __init__(self, columns: Sequence[Column]) -> None:
        self.following = {id(column.values): after for column, after in reversed(list(itertools.pairwise(columns)))}
        self.subjects: dict[Column, frozenset[str]] = {}  # of each column that is named as an error: of what
        self.by_subject: dict[frozenset[str], list[Column]] = {}
        self.by_name: dict[str, list[Column]] = {}  # in any letter case
        for column in (column for column in columns if column.values.dtype.kind == "f"):
            self.by_name.setdefault(column.name.casefold(), []).append(column)
            named = _words(column.name)
            if named & ERROR_WORDS and np.fmin.reduce(column.values) >= 0 and np.fmax.reduce(column.values) > 0:
                self.subjects[column] = frozenset(named - ERROR_WORDS - _FILLERS)
                self.by_subject.setdefault(self.subjects[column], []).append(column)


# By the last column of the table. An index holds copies of the columns, so it does not keep that one alive.
_indexes: WeakKeyDictionary[Column, _TableIndex] = WeakKeyDictionary()


def _index_of(series: Series) -> _TableIndex:
    if not series.columns:
        return _TableIndex(())
    if (index := _indexes.get(series.columns[-1])) is None:
        index = _indexes[series.columns[-1]] = _TableIndex([replace(column) for column in series.columns])
    return index


def likely_errors(series: Series) -> Column | None:
    """Return the column that is named as the error of this series, or else as an error and stands right after it."""
    named, index = _words(series.name), _index_of(series)
    if named & ERROR_WORDS and not named - ERROR_WORDS - _FILLERS:
        return None
    following = index.following.get(id(series.y))
    if following in index.subjects and index.subjects[following] <= named:
        return following
    alike = index.by_subject.get(frozenset(named - _FILLERS), []) if named - _FILLERS else []
    return next((column for column in alike if column.values is not series.y), None)


def errors_of(series: Series, name: str | None) -> Column | None:
    """Return the column that the setting names."""
    if name is None:
        return None
    alike = [column for column in _index_of(series).by_name.get(name.casefold(), ()) if column.values is not series.y]
    if alike:
        return next((column for column in alike if column.name == name), alike[0])
    if name == BESIDE and (likely := likely_errors(series)) is not None:
        return likely
    listed = short_list([f"“{each.name}”" for each in other_numbers(series)]) or tr("none")
    if name == BESIDE:
        raise SettingsError(
            tr(
                "No column looks like the error bars of “{series}”. Choose one of: {listed}.",
                series=series.name,
                listed=listed,
            )
        )
    raise SettingsError(
        tr("There is no column “{name}” for the error bars. Choose one of: {listed}.", name=name, listed=listed)
    )


def _words(name: str) -> set[str]:
    """Without the unit, and without what tells apart the columns of the same name."""
    name = re.sub(r"\([^()]*\)|\[[^\[\]]*\]| – .*", " ", name).replace("+/-", "±").replace("+-", "±")
    signs = {sign for sign in "σ±" if sign in name}
    return set(words(re.sub("[σ±]", " ", name))) | signs
