"""Which series of a file are alike, and which only accompany them: constants, settings and error bars."""

import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence

import numpy as np

from asyshrink_gui.arrays import Floats
from asyshrink_gui.files.axis.monotonicity import SHORTEST_RUN, is_counter
from asyshrink_gui.files.common.words import as_one_word, mentions, vocabulary, words
from asyshrink_gui.files.model import Series
from asyshrink_gui.files.values.units import UNIT
from asyshrink_gui.units import unit_in_name

ERROR_WORDS = vocabulary(
    "error errors err erro erros sigma σ ± std stdev stddev stderr sd se sem esd su unc uncert uncertainty incerteza "
    "desvio deviation dy"
)
_ERROR_FILLERS = vocabulary("of de da do on standard padrao dev bar bars 1")
_SETTING_WORDS = vocabulary(
    "temp temperature temperatura temperatur cycle ciclo time tempo index id flag status setpoint counter step battery"
)
_SUMMARIES = vocabulary("total sum soma mean average media")
_TEMPERATURE_SIGN = re.compile(r"T ?[°º∞]")  # ∞ is what the degree sign of a Mac becomes in Windows' code page
_MAY_BE_SETTING = re.compile(
    "|".join([*_SETTING_WORDS, _TEMPERATURE_SIGN.pattern]), re.IGNORECASE
)  # a quick first test
_WELL = re.compile(r"\b[A-P]\d\d?\b")
_UNIT = re.compile(rf"{UNIT}|%|K|[^\W\d]+/\w+")
_SMALLEST_FAMILY = 3
_TIMES_LARGER = 10
_SAMPLED_POINTS = 1000


def like_groups(series: Sequence[Series], same_x: bool) -> list[list[int]]:
    """Return the places of the series that share a block and a unit, without those that only accompany them."""
    groups: dict[Hashable, list[int]] = defaultdict(list)
    # Most series share the very array of their x, so each array is compared only once.
    arrays = {id(one.x): one.x for one in series}
    numbers: dict[Hashable, int] = {}
    axes = {
        key: numbers.setdefault((x.dtype.kind, x.tobytes()), len(numbers)) if same_x and len(arrays) > 1 else 0
        for key, x in arrays.items()
    }
    errors = _error_columns(series)
    for place, one in enumerate(series):
        if place not in errors and not one.is_setting and not _is_constant(one.y):
            groups[one.block, unit_of(one), axes[id(one.x)] if same_x else one.x_name].append(place)
    return [[places[n] for n in _without_strangers([series[p] for p in places])] for places in groups.values()]


def settings_among(series: Sequence[Series]) -> set[int]:
    """Return the places of constants, counters and settings. A temperature is a setting only beside a stack."""
    constant = {place for place, one in enumerate(series) if _is_constant(one.y) or _counts_rows(one.y)}
    named = {
        place for place, one in enumerate(series) if _MAY_BE_SETTING.search(one.name) and _names_a_setting(one.name)
    }
    if not named or len(series) - len(named) < _SMALLEST_FAMILY:
        return constant
    either = named | constant
    families = Counter(_family(one.name) for place, one in enumerate(series) if place not in either)
    in_families = sum(count for count in families.values() if count >= _SMALLEST_FAMILY)
    return either if in_families >= max(0.75 * (len(series) - len(either)), 2 * len(named)) else constant


def _is_constant(y: Floats) -> bool:
    return not (y[0] < y[-1] or y[0] > y[-1]) and bool(np.fmin.reduce(y) == np.fmax.reduce(y))


def _counts_rows(y: Floats) -> bool:
    return y[-1] - y[0] == len(y) - 1 >= SHORTEST_RUN and is_counter(y)


def _family(name: str) -> str:
    return re.sub(r"[+-]?\d[\d.,]*", "9", _WELL.sub("9", name))


def unit_of(series: Series) -> str:
    """Return the stated unit, or else one that ends the name in brackets."""
    written = unit_in_name(series.name) if series.name.endswith((")", "]")) else ""
    return series.unit or (written if _UNIT.fullmatch(written) else "")


def _error_columns(series: Sequence[Series]) -> set[int]:
    """Find those that are named as the error of the series before them, or of one elsewhere."""
    said = [frozenset(words(re.sub(r"\(.*?\)| – .*", "", one.name).replace("±", " error "))) for one in series]
    subjects = {name - _ERROR_FILLERS for name in said if not name & ERROR_WORDS}
    return {
        place
        for place, name in enumerate(said)
        if place
        and name & ERROR_WORDS
        and ((of := name - ERROR_WORDS - _ERROR_FILLERS) in subjects or of <= said[place - 1])
        and not said[place - 1] & ERROR_WORDS - name
        and np.fmin.reduce(series[place].y) >= 0
    }


def _without_strangers(series: Sequence[Series]) -> list[int]:
    """Keep the largest family of names, such as A1 to H12, and the others that are of its size and are no settings."""
    families = [_family(one.name) for one in series]
    family, members = Counter(families).most_common(1)[0]
    is_kin = [members >= _SMALLEST_FAMILY and own == family for own in families]
    sizes = np.array([np.fmax.reduce(np.abs(one.y[:: 1 + len(one.y) // _SAMPLED_POINTS])) for one in series])
    usual = np.fmax.reduce(sizes[is_kin]) if any(is_kin) else np.sort(sizes)[(len(sizes) - 1) // 2]
    settings = [
        not kin and (_names_a_setting(one.name) or as_one_word(one.name) in _SUMMARIES)
        for kin, one in zip(is_kin, series, strict=True)
    ]
    are_the_subject = sum(settings) > len(series) / 2
    return [
        place
        for place, size in enumerate(sizes)
        if is_kin[place] or not (size / _TIMES_LARGER > usual or (settings[place] and not are_the_subject))
    ]


def _names_a_setting(name: str) -> bool:
    return mentions(name.partition(" – ")[0], _SETTING_WORDS) or _TEMPERATURE_SIGN.match(name) is not None
