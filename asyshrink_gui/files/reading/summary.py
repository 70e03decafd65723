"""How a file was read, in one line."""

from asyshrink_gui.files.model import Document
from asyshrink_gui.text import tr


def describe_reading(document: Document) -> str:
    """Return a line such as "96 series along rows, against Time (s)". It counts the block that opens first."""
    shown, guessed = document.series[document.preferred], document.guessed
    count = sum((one.block, one.is_setting) == (shown.block, shown.is_setting) for one in document.series)
    has_x = shown.x_name not in (tr("Row"), "Row")
    x = shown.x_name if has_x else tr("the row number")
    if len(document.series) == 1:
        return tr("One series of {points} points, against {x}", points=len(shown.y), x=x)
    if guessed.across:
        line = tr("{count} series along rows, against {x}", count=count, x=x)
    elif guessed.split:
        line = tr("{count} series that share a column, against {x}", count=count, x=x)
    elif guessed.across is None:
        line = tr("{count} series, against {x}", count=count, x=x)
    else:
        line = tr("{count} series down columns, against {x}", count=count, x=x)
    others = len(document.series) - count
    return tr("{reading}, and {count} more", reading=line, count=others) if others else line
