"""Comparing names without regard to case, accents or punctuation."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache


def words(name: str) -> list[str]:
    """Return the words of a name: "AirTemp_Máx (°C)" gives air, temp, max and c."""
    return list(_words(name[:200]))


@lru_cache(maxsize=1 << 15)  # every name of a wide table is asked about a dozen times
def _words(name: str) -> tuple[str, ...]:
    letters = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return tuple(re.findall(r"[^\W\d_]+|\d+", re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", letters).casefold()))


def as_one_word(name: str) -> str:
    """Return "dayofyear" for "Day of year"."""
    return "".join(words(name))


def without_numbers(name: str) -> str:
    """Return "Current" for "Current (2)" and for "Current.1"."""
    return re.sub(r"[\s._#]*[(\[]?\d+[)\]]?", "", name).strip()


def vocabulary(text: str) -> frozenset[str]:
    return frozenset(text.split())


def mentions(name: str, wanted: frozenset[str]) -> bool:
    return not wanted.isdisjoint(words(name))


def unique_names(names: Sequence[str]) -> list[str]:
    taken = set(names)
    copies: Counter[str] = Counter()
    unique = []
    for name in names:
        copies[name] += 1
        if copies[name] > 1:
            while f"{name} ({copies[name]})" in taken:
                copies[name] += 1
            name = f"{name} ({copies[name]})"
        unique.append(name)
    return unique
