"""Comparing names without regard to case, accents or punctuation."""

import re
import unicodedata


def words(name: str) -> list[str]:
    """Return the words of a name: "AirTemp_Máx (°C)" gives air, temp, max and c."""
    letters = "".join(c for c in unicodedata.normalize("NFKD", name[:200]) if not unicodedata.combining(c))
    return re.findall(r"[^\W\d_]+|\d+", re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", letters).casefold())


def as_one_word(name: str) -> str:
    """Return "dayofyear" for "Day of year"."""
    return "".join(words(name))


def vocabulary(text: str) -> frozenset[str]:
    return frozenset(text.split())


def mentions(name: str, wanted: frozenset[str]) -> bool:
    return not wanted.isdisjoint(words(name))
