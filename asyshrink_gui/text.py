"""Translatable text for every layer, without importing Qt."""

import math
from collections.abc import Callable

_SYMBOLS = {"alpha": "α", "beta": "β", "gamma": "γ", "tau": "τ"}

_translate: Callable[[str], str] = str
_decimal_mark = "."


def install_translator(translate: Callable[[str], str], decimal_mark: str = ".") -> None:
    global _translate, _decimal_mark
    _translate, _decimal_mark = translate, decimal_mark


def tr(source: str, /, **fields: object) -> str:
    """Translate a sentence and fill in its `{fields}`. Give it a literal, or text passed through `mark`."""
    translated = _translate(source)
    return translated.format(**fields) if fields else translated


def mark(source: str) -> str:
    """Offer text to translators that is declared at import and goes through `tr` when shown."""
    return source


def number(value: float, digits: int = 5, *, zeros: bool = False) -> str:
    """Write a number for a reader, to so many digits, with the decimal mark of the language.

    With `zeros`, those at the end stay: 1.0 says how well a measurement is known.
    """
    form = ".0f" if 10 ** (digits - 1) <= abs(value) < 1e9 else f"{'#' * zeros}.{digits}g"
    return format(value, form).replace(".", _decimal_mark)


def with_error(value: float, error: float) -> tuple[str, str]:
    """Write a value and its error to the same decimal, which is the error's second digit. NaN is written as nothing."""
    if not 0 < error < math.inf:
        return "" if math.isnan(value) else number(value, 7), "0" if error == 0 else ""
    decimals = 1 - math.floor(math.log10(float(f"{error:.2g}")))
    largest = max(abs(value), error)
    exponent = 0 if 1e-5 <= largest < 1e9 else math.floor(math.log10(largest))

    def written(amount: float) -> str:
        text = format(round(amount, decimals) / 10.0**exponent, f"z.{max(decimals + exponent, 0)}f")
        return text.replace(".", _decimal_mark) + (f"e{exponent}" if exponent else "")

    return written(value), written(error)


def parameter_symbol(name: str) -> str:
    """Return what stands for a method's parameter before an equals sign."""
    words = {
        "mode": tr("mode"),
        "mirror": tr("mirrored"),
        "window": tr("window"),
        "degree": tr("degree"),
        "stiffness": tr("stiffness"),
        "cutoff": tr("cut-off"),
        "order": tr("order"),
    }
    return (_SYMBOLS | words).get(name, name)
