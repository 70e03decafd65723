"""The orthogonal wavelets on offer."""

from functools import cache
from typing import Any

import pywt

from asyshrink_gui.errors import SettingsError
from asyshrink_gui.text import tr

Wavelet = Any  # pywt.Wavelet


@cache
def wavelet_names() -> tuple[str, ...]:
    families = ("haar", "db", "sym", "coif", "dmey")
    return (*(name for family in families for name in pywt.wavelist(family)), "la10")


@cache
def find_wavelet(name: str) -> Wavelet:
    if name not in wavelet_names():
        raise SettingsError(
            tr(
                "“{name}” is not an orthogonal wavelet. Choose haar, db1 to db38, sym2 to sym20, "
                "coif1 to coif17, dmey or la10.",
                name=name,
            )
        )
    if name == "la10":
        # R wavethresh's least-asymmetric 10 is sym10 reversed in time.
        return pywt.Wavelet(name, filter_bank=pywt.orthogonal_filter_bank(pywt.Wavelet("sym10").dec_lo))
    return pywt.Wavelet(name)
