"""Sentences on a batch's settings and on its outcome."""

from collections.abc import Sequence
from pathlib import Path

from asyshrink_gui.core.settings import Settings
from asyshrink_gui.project.batch import SummaryRow
from asyshrink_gui.project.description import range_text
from asyshrink_gui.text import tr

_MAX_NAMED = 6


def ranges_text(settings: Settings) -> str:
    """Name the stretches of x that the settings hold."""
    parts = []
    if settings.x_range is not None:
        parts.append(tr("Only the range {range}", range=range_text(settings.x_range)))
    if settings.export_range is not None:
        parts.append(tr("Export only {range}", range=range_text(settings.export_range)))
    if settings.leave_out:
        parts.append(tr("Stretches left out: {count}", count=len(settings.leave_out)))
    if settings.noise_range is not None:
        parts.append(tr("Only noise in {range}", range=range_text(settings.noise_range)))
    return "; ".join(parts)


def counts_text(entries: Sequence[SummaryRow]) -> str:
    """An entry without a series is a whole file that gave none, and counts as no series."""
    series = [entry for entry in entries if entry.series]
    done = [entry for entry in series if not entry.problem]
    files = len({entry.output for entry in done})
    return tr(
        "Series smoothed: {done} of {total}. Files written: {files}.", done=len(done), total=len(series), files=files
    )


def failures(entries: Sequence[SummaryRow]) -> str:
    files = [entry for entry in entries if entry.problem and not entry.series]
    series = [entry for entry in entries if entry.problem and entry.series]
    sentences = []
    if files:
        sentences.append(tr("Files that gave no series: {count} ({names}).", count=len(files), names=_files(files)))
    if series:
        sentences.append(tr("Series that failed: {count}, in {names}.", count=len(series), names=_files(series)))
    return " ".join([*sentences, tr("The table says why.")]) if sentences else ""


def _files(entries: Sequence[SummaryRow]) -> str:
    names = [Path(file).name for file in dict.fromkeys(entry.file for entry in entries)]
    return ", ".join(names[:_MAX_NAMED] + ["…"] * (len(names) > _MAX_NAMED))
