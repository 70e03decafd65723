"""The two small pictures with which a close second reading of a file is offered."""

from dataclasses import replace

from asyshrink_gui.files import Document, Question, describe_reading
from asyshrink_gui.gui.widgets.sketch import Picture

_CURVES = 6
_LAYOUT_OPTIONS = ("across", "split", "x_column", "series_count", "first_data_line")
# The other reading takes as long again as the first, which a picture is not worth for a very large file.
_MAX_VALUES = 5_000_000


def pictured_question(document: Document) -> Question | None:
    """Return the first question about the layout. The others, such as a decimal mark, would give two like pictures."""
    if sum(len(one.y) for one in document.series) > _MAX_VALUES:
        return None
    kept = {name: getattr(document.options, name) for name in _LAYOUT_OPTIONS}
    return next((each for each in document.questions if replace(each.switched, **kept) != each.switched), None)


def picture_of(document: Document) -> Picture:
    """Draw a few series of the block that opens first, from its start to its end."""
    shown = document.series[document.preferred]
    kind = (shown.block, shown.unit, shown.x_name, shown.x.dtype, shown.is_setting)
    alike = [one for one in document.series if (one.block, one.unit, one.x_name, one.x.dtype, one.is_setting) == kind]
    return Picture.of(describe_reading(document), ((one.x, one.y) for one in alike[:: -(-len(alike) // _CURVES)]))
