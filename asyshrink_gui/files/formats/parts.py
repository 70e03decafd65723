"""Files that hold several things to read: the sheets of a workbook, or the members of an archive."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common.findings import Findings, short_list
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.limits import TooLarge
from asyshrink_gui.files.common.source import Source
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.text import tr

# Returns None for a part that is too empty to mention.
PartReader = Callable[[str, Findings, Progress], list[Frame] | None]


def read_parts(
    source: Source, names: Sequence[str], read: PartReader, findings: Findings, hidden: Collection[str] = ()
) -> list[Frame]:
    """Read the part that the user chose, or else all. One that fails is reported, and the rest are kept."""
    several, chosen = len(names) > 1, findings.options.sheet
    options = findings.options
    if several:
        findings.sheets = tuple(names)
    if chosen is not None and (several or chosen in names):
        if chosen not in names:
            raise FileError(
                tr("The file has no sheet “{name}”. It has: {names}.", name=chosen, names=short_list([*names]))
            )
        names, options = [chosen], replace(options, sheet=None)
    frames: list[Frame] = []
    problems: list[FileError] = []
    shown = (False, -1)
    for done, name in enumerate(names):
        progress = sub_progress(source.progress, done / len(names), (done + 1) / len(names))
        progress(0.0)
        own = Findings(options, sheet=findings.sheet or (name if len(names) > 1 else ""), given=findings.asked)
        try:
            found = read(name, own, progress)
        except TooLarge:
            raise
        except FileError as error:
            problems.append(error)
            findings.note(tr("“{name}” was skipped. {cause}", name=name, cause=error))
            found = None
        kept = [frame for frame in found or () if frame.series]
        if kept:
            findings.adopt(own)
            frames += [replace(f, name=f"{name} {f.name}".strip(), aside=f.aside or name in hidden) for f in kept]
        elif found is not None:
            findings.note(tr("The sheet “{name}” holds no series.", name=name))
        # The import dialog shows the main part, with its guesses.
        rank = (bool(kept) and name not in hidden, max((len(frame.series[0].y) for frame in kept), default=0))
        if rank > shown or (findings.page is None and rank == shown):
            shown = rank
            findings.show(own)
            findings.sheets = findings.sheets or own.sheets
            findings.guessed = replace(findings.guessed, sheet=name) if several else findings.guessed
    if problems and not frames:
        raise problems[0]
    return frames
