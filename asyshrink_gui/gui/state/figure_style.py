"""How a figure is to look on paper."""

import contextlib
import json
from dataclasses import dataclass, replace
from typing import Self

from asyshrink_gui.core.parameters import Parameter
from asyshrink_gui.project.stored.head import MALFORMED_ERRORS
from asyshrink_gui.text import mark

CM_PER = {"cm": 1.0, "in": 2.54}
SMALLEST_CM, LARGEST_CM = 3.0, 60.0
RESOLUTION = Parameter(
    "dpi",
    mark("Resolution (dpi)"),
    mark("Dots per inch of a PNG or a copied picture. Journals ask for 300 or 600."),
    low=72,
    high=1200,
    closed=True,
    whole=True,
)
FONT_SIZE = Parameter(
    "font_size", mark("Font size (pt)"), mark("The size of the text, as printed."), low=5, high=36, closed=True
)
LINE_WIDTH = Parameter(
    "line_width",
    mark("Line width (pt)"),
    mark("Of the smoothed curve. The other lines keep in proportion."),
    low=0.1,
    high=6,
    closed=True,
)
_MAX_PIXELS = 100e6


@dataclass(frozen=True)
class FigureStyle:
    width: float = 17.0  # cm
    height: float = 11.0
    unit: str = "cm"  # in which they are typed
    dpi: int = 300
    font_size: float = 9.0
    grey: bool = False
    hidden: frozenset[str] = frozenset()  # the parts that are not drawn, which may include "legend"
    font: str = ""  # empty: that of the window
    line_width: float | None = None  # None: in proportion to the text
    # These belong to one figure, and are not remembered for others. None: as in the window.
    title: str = ""
    x_label: str | None = None
    y_label: str | None = None

    def dots(self, dpi: float) -> tuple[float, float]:
        return self.width / CM_PER["in"] * dpi, self.height / CM_PER["in"] * dpi

    @property
    def fits_in_memory(self) -> bool:
        across, down = self.dots(self.dpi)
        return across * down <= _MAX_PIXELS

    def remembered(self) -> str:
        names = "width", "height", "unit", "dpi", "font_size", "grey", "font", "line_width"
        named = {name: getattr(self, name) for name in names}
        # A later figure without its curve would only be a surprise.
        return json.dumps(named | {"hidden": sorted(self.hidden - {"smoothed"})})

    @classmethod
    def recalled(cls, text: str) -> Self:
        """Return what was remembered, or the usual style where that is not valid."""
        with contextlib.suppress(*MALFORMED_ERRORS):
            saved = json.loads(text)
            style = cls(float(saved["width"]), float(saved["height"]), saved["unit"], grey=bool(saved["grey"]))
            style = replace(
                style,
                dpi=int(RESOLUTION.checked(saved["dpi"])),
                font_size=float(FONT_SIZE.checked(saved["font_size"])),
                hidden=frozenset(saved["hidden"]),
                font=str(saved.get("font", "")),
                line_width=None if (width := saved.get("line_width")) is None else float(LINE_WIDTH.checked(width)),
            )
            sized = all(SMALLEST_CM <= side <= LARGEST_CM for side in (style.width, style.height))
            if sized and style.unit in CM_PER and style.fits_in_memory:
                return style
        return cls()
