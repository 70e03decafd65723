"""The headings under which the series of one file are listed."""

from collections import defaultdict
from dataclasses import dataclass

from asyshrink_gui.files import Document
from asyshrink_gui.text import tr

_SHORT_LIST = 6  # series, which need no headings


@dataclass(frozen=True)
class Group:
    block: str | None  # None for the constants and settings
    members: list[int]

    @property
    def title(self) -> str:
        return f"{self.block or tr('Constants and settings')} ({len(self.members)})"


class SeriesGroups:
    """The rows under a file: first the series that belong to no group, then the blocks, then the settings."""

    def __init__(self, document: Document) -> None:
        blocks: dict[str | None, list[int]] = defaultdict(list)
        for place, one in enumerate(document.series):
            blocks[None if one.is_setting else one.block].append(place)
        headed = [block for block, members in blocks.items() if block is None or (block and len(members) > 1)]
        if len(blocks) == 1 or len(document.series) <= _SHORT_LIST:
            headed = []
        self.groups = [Group(block, blocks.pop(block)) for block in sorted(headed, key=lambda block: block is None)]
        self.loose = sorted(place for members in blocks.values() for place in members)
        # The group of each series, if any, and its row there.
        self.rows: dict[int, tuple[int | None, int]] = {place: (None, row) for row, place in enumerate(self.loose)}
        for number, group in enumerate(self.groups):
            self.rows |= {place: (number, row) for row, place in enumerate(group.members)}
