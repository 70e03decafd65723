"""Finding the column that holds a series' error bars."""

import re

import numpy as np

from asyshrink_gui.errors import SettingsError
from asyshrink_gui.files import Column, Series
from asyshrink_gui.files.common.findings import short_list
from asyshrink_gui.files.common.words import vocabulary, words
from asyshrink_gui.text import tr

BESIDE = "auto"  # as a setting: the column that `likely_errors` finds
_WORDS = vocabulary(
    "error errors err erro erros sigma σ ± std stdev stddev stderr sd se sem esd su unc uncert uncertainty incerteza "
    "desvio deviation dy"
)
_FILLERS = vocabulary("of de da do on standard padrao dev bar bars 1")


def other_numbers(series: Series) -> list[Column]:
    return [each for each in series.columns if each.values.dtype.kind == "f" and each.values is not series.y]


def likely_errors(series: Series) -> Column | None:
    """Return the column that is named as the error of this series, or else as an error and stands right after it."""
    own = _words(series.name)
    if own & _WORDS and not own - _WORDS - _FILLERS:
        return None
    place = next((place for place, each in enumerate(series.columns) if each.values is series.y), len(series.columns))
    found = []
    for column in other_numbers(series):
        named = _words(column.name)
        subject = named - _WORDS - _FILLERS
        follows = any(each is column for each in series.columns[place + 1 : place + 2])
        if named & _WORDS and ((subject and subject == own - _FILLERS) or (follows and subject <= own)):
            found.append((not follows, column))
    usable = [each for each in found if np.fmin.reduce(each[1].values) >= 0 and np.fmax.reduce(each[1].values) > 0]
    return min(usable, key=lambda each: each[0])[1] if usable else None


def errors_of(series: Series, name: str | None) -> Column | None:
    """Return the column that the setting names."""
    if name is None:
        return None
    others = other_numbers(series)
    exact, alike = ([each for each in others if same(each.name) == same(name)] for same in (str, str.casefold))
    if found := (exact or alike)[:1] or (name == BESIDE and list(filter(None, [likely_errors(series)]))):
        return found[0]
    listed = short_list([f"“{each.name}”" for each in others]) or tr("none")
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
