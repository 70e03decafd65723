"""The two ends of a range of x as the user types and reads them: dates, or numbers in the unit of the axis."""

from collections.abc import Sequence

import numpy as np

from asyshrink_gui.core.series.positions import Bound, is_dated
from asyshrink_gui.core.series.ranges import Range
from asyshrink_gui.errors import SettingsError
from asyshrink_gui.files import Series
from asyshrink_gui.gui.widgets.parsing import date_text, parse_date, parse_number
from asyshrink_gui.project.x_units import XScale
from asyshrink_gui.text import number, tr


def range_texts(ends: Sequence[Bound] | None, scale: XScale) -> list[str]:
    return [end.replace("T", " ") if isinstance(end, str) else number(scale.shown(end), 12) for end in ends or ("", "")]


def parse_range(texts: Sequence[str], series: Series, scale: XScale) -> Range | None:
    """An empty text stands for that end of the series, and two for no range at all."""
    texts, dated = [text.strip() for text in texts], is_dated(series.x)

    def parse_x(text: str) -> float:
        return float(f"{scale.stored(parse_number(text)):.15g}")

    first, last = (
        (parse_date if dated else parse_x)(text) if text else (date_text if dated else float)(extreme())
        for text, extreme in zip(texts, (series.x.min, series.x.max), strict=True)
    )
    # Swapping them would change the end that the user is about to type next.
    if np.greater(*np.array([first, last], "datetime64[us]" if dated else float)):
        raise SettingsError(tr("“From” must come before “To”."))
    return (first, last) if any(texts) else None
