"""Files that hold several things to read: the sheets of a workbook, or the members of an archive."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace

from asyshrink_gui.errors import FileError
from asyshrink_gui.files.common.findings import Doubt, Note, Outcome, Sheets, Step, attempt, guess, short_list
from asyshrink_gui.files.common.frames import Frame
from asyshrink_gui.files.common.limits import TooLarge
from asyshrink_gui.files.common.source import Source
from asyshrink_gui.files.model import ImportOptions, Page
from asyshrink_gui.progress import Progress, sub_progress
from asyshrink_gui.text import mark, tr

# Returns None for a part that is too empty to mention.
PartReader = Callable[[str, ImportOptions, Progress], Step[list[Frame] | None]]


def read_parts(
    source: Source, names: Sequence[str], read: PartReader, hidden: Collection[str] = ()
) -> Step[list[Frame]]:
    """Read the part that the user chose, or else all. One that fails is reported, and the rest are kept."""
    sheets = [Sheets(tuple(names))] if len(names) > 1 else []
    yield from sheets
    names, options = _chosen(names, source.options)
    parts: dict[str, Outcome[list[Frame] | None]] = {}
    frames: list[Frame] = []
    for done, name in enumerate(names):
        progress = sub_progress(source.progress, done / len(names), (done + 1) / len(names))
        progress(0.0)
        parts[name] = part = attempt(read(name, options, progress))
        yield from _remarks_on(part, name, is_alone=len(names) == 1)
        frames += [replace(f, name=f"{name} {f.name}".strip(), aside=f.aside or name in hidden) for f in _frames(part)]
    if not parts:
        return []
    # The import dialog shows the main part, with its guesses.
    main = max(parts, key=lambda name: _rank(parts[name], name in hidden))
    yield guess(sheet=main if sheets else None)
    yield from (one for one in parts[main].findings if not isinstance(one, Note | Doubt))
    yield from sheets  # in place of those of a workbook inside
    problems = [part.result for part in parts.values() if isinstance(part.result, FileError)]
    if problems and not frames:
        raise problems[0]
    return frames


def _chosen(names: Sequence[str], options: ImportOptions) -> tuple[Sequence[str], ImportOptions]:
    """Return the parts to read, and their options. The sheet that was asked for may lie inside the only part."""
    if options.sheet is not None and options.sheet in names:
        return [options.sheet], replace(options, sheet=None)
    if options.sheet is not None and len(names) > 1:
        text = mark("The file has no sheet “{name}”. It has: {names}.")
        raise FileError(tr(text, name=options.sheet, names=short_list([*names])))
    return names, options


def _frames(part: Outcome[list[Frame] | None]) -> list[Frame]:
    return [frame for frame in part.result if frame.series] if isinstance(part.result, list) else []


def _remarks_on(part: Outcome[list[Frame] | None], name: str, is_alone: bool) -> list[Note | Doubt]:
    if isinstance(part.result, TooLarge):
        raise part.result
    if isinstance(part.result, FileError):
        return [Note(tr("“{name}” was skipped. {cause}", name=name, cause=part.result))]
    if _frames(part):
        return part.remarks if is_alone else [replace(remark, sheet=name) for remark in part.remarks]
    return [] if part.result is None else [Note(tr("The sheet “{name}” holds no series.", name=name))]


def _rank(part: Outcome[list[Frame] | None], is_hidden: bool) -> tuple[bool, int, bool]:
    longest = max((len(frame.series[0].y) for frame in _frames(part)), default=0)
    return longest > 0 and not is_hidden, longest, part.last(Page) is not None
