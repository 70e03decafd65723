"""One recipe applied to many series, on all cores."""

import itertools
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from asyshrink_gui.core.settings import Settings
from asyshrink_gui.errors import AsyShrinkError, FileError, explain
from asyshrink_gui.files import Column, Dialect, Document, ImportOptions, Series, read_file, write_table
from asyshrink_gui.progress import Cancelled, Progress, no_progress, sub_progress
from asyshrink_gui.project.export import file_safe, result_columns, unique_name
from asyshrink_gui.project.lookup import find_series
from asyshrink_gui.project.sharing.peak_table import peak_export
from asyshrink_gui.project.sharing.provenance import Provenance
from asyshrink_gui.project.sharing.tables import Export, joined, recipe_beside, write_export
from asyshrink_gui.project.smoothing import smooth_series, with_shared_baseline
from asyshrink_gui.project.templates import Template, options_for
from asyshrink_gui.project.workers import in_parallel, worker_count
from asyshrink_gui.text import tr


@dataclass(frozen=True)
class Batch:
    settings: Settings
    folder: Path
    column: str | None = None  # None: each file's preferred series
    all_columns: bool = False
    suffix: str = ".csv"
    source_dialect: bool = False  # write each CSV the way its source was written
    options: ImportOptions = field(default_factory=ImportOptions)
    one_table: bool = False  # all series side by side in one file
    with_recipe: bool = False  # beside each CSV
    template: Template | None = None  # how to read the files; `options` override it

    def read(self, source: Path | Document, progress: Progress = no_progress) -> Document:
        if isinstance(source, Document):
            return source
        return read_file(
            source, options_for(self.template, source, self.options, sub_progress(progress, 0, 0)), progress
        )


@dataclass(frozen=True)
class Entry:
    """One line of the summary."""

    file: str
    series: str = ""
    output: str = ""
    problem: str = ""
    points: int = 0
    noise: float = np.nan
    noise_kind: str = ""
    signal_to_noise: float = np.nan
    questions: str = ""
    notes: str = ""


_Output = tuple[Entry, Export | None, Dialect]  # a table that is written already keeps only its record


@dataclass(frozen=True)
class _WorkerTask:
    """The part of one input that one worker takes."""

    batch: Batch
    source: Path | Document
    stem: str
    series: slice


def run_batch(
    batch: Batch,
    sources: Sequence[Path | Document],
    progress: Progress = no_progress,
    prepare_worker: Callable[[], object] | None = None,
) -> tuple[list[Entry], Path]:
    """Write a file for each series or one for all, any peaks, and a summary. Return its entries and path.

    No existing file is replaced. A cancelled batch still writes what it finished, and the summary of that.
    """
    try:
        batch.folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise _unwritable(batch.folder, error) from error
    made: list[_Output] = []
    try:
        _smooth_all(batch, sources, made, progress, prepare_worker)
    finally:
        entries = _write_as_one(batch, made) if batch.one_table else [entry for entry, _, _ in made]
        if batch.settings.peaks and (done := [(export, dialect) for _, export, dialect in made if export]):
            with _new_file(batch.folder, "peaks", batch.suffix) as path:
                write_export(path, peak_export([export.records[0] for export, _ in done]), done[0][1])
        with _new_file(batch.folder, "summary", batch.suffix) as summary:
            write_table(summary, _summary_columns(entries))
    return entries, summary


def batch_table(batch: Batch, sources: Sequence[Path | Document]) -> tuple[list[Entry], Export | None]:
    """Return the one table of all the series that could be smoothed, and write nothing."""
    made: list[_Output] = []
    _smooth_all(replace(batch, one_table=True), sources, made, no_progress, None)
    exports = [export for _, export, _ in made if export is not None]
    return [entry for entry, _, _ in made], joined(exports) if exports else None


def _smooth_all(
    batch: Batch,
    sources: Sequence[Path | Document],
    made: list[_Output],
    progress: Progress,
    prepare_worker: Callable[[], object] | None,
) -> None:
    """Append to `made` what became of each series, in order, even when cancelled."""
    batch = with_shared_choices(batch, sources, sub_progress(progress, 0, 0))
    ways = max(worker_count() // len(sources), 1) if batch.all_columns else 1
    stems: set[str] = set()
    shares = []
    for source in sources:
        stem = unique_name(file_safe(Path(source.name).stem), stems)
        shares += [_WorkerTask(batch, source, stem, slice(first, None, ways)) for first in range(ways)]
    finished: list[list[_Output] | None] = []
    try:
        if len(shares) == 1:
            own: list[_Output] = []
            finished.append(own)
            own.extend(_smooth_task(shares[0], progress))
        else:
            in_parallel(_smooth_task, shares, finished, progress, prepare_worker)
    finally:
        for first in range(0, len(finished), ways):
            made += _in_order(shares[first].source, finished[first : first + ways])


def with_shared_choices(batch: Batch, sources: Sequence[Path | Document], progress: Progress) -> Batch:
    """The first series that can be read sets the baseline's choices for all."""
    settings = batch.settings
    if (
        settings.baseline_period is None
        and (settings.baseline or settings.peaks)
        and (len(sources) > 1 or batch.all_columns)
    ):
        for source in sources:
            with suppress(AsyShrinkError):
                series = find_series(batch.read(source, progress), None if batch.all_columns else batch.column)
                return replace(batch, settings=with_shared_baseline(series, settings))
    return batch


def _in_order(source: Path | Document, dealt: list[list[_Output] | None]) -> list[_Output]:
    """Put back in order the series of one input, which were split among workers."""
    made = [each for turn in itertools.zip_longest(*filter(None, dealt)) for each in turn if each is not None]
    if any(share is None for share in dealt):
        made.append(_failure(source, "", tr("The worker stopped unexpectedly, perhaps for lack of memory.")))
    return made


def _smooth_task(share: _WorkerTask, progress: Progress) -> Iterator[_Output]:
    batch, source = share.batch, share.source
    progress(0)
    try:
        document = batch.read(source, progress)
        chosen = document.series[share.series] if batch.all_columns else (find_series(document, batch.column),)
    except Cancelled:
        raise
    except Exception as error:
        if share.series.start == 0:  # every share of the file meets the same problem
            yield _failure(source, "", explain(error))
        return
    for done, series in enumerate(chosen):
        try:
            yield _smooth_one(
                share, document, series, sub_progress(progress, done / len(chosen), (done + 1) / len(chosen))
            )
        except Cancelled:
            raise
        except Exception as error:
            yield _failure(source, series.name, explain(error))


def _smooth_one(share: _WorkerTask, document: Document, series: Series, progress: Progress) -> _Output:
    batch = share.batch
    result = smooth_series(series, batch.settings, progress)
    export = Export(result_columns(document, series, result), (Provenance.of(document, series, result),))
    dialect = document.dialect if batch.source_dialect else Dialect()
    entry = Entry(
        _name(share.source),
        series.name,
        points=len(result.smoothed),
        noise=result.sigma,
        noise_kind=result.noise,
        signal_to_noise=result.snr,
        questions=" ".join(series.questions),
        notes=" ".join((*document.notes, *result.notes)),
    )
    if batch.one_table:
        return entry, export, dialect
    stem = f"{share.stem}_{file_safe(series.name)}" if batch.all_columns else share.stem
    with _new_file(batch.folder, f"{stem}_smoothed", batch.suffix) as path:
        write_export(path, export, dialect, batch.with_recipe, progress)
    return replace(entry, output=path.name), replace(export, columns=[]), dialect


def _write_as_one(batch: Batch, made: list[_Output]) -> list[Entry]:
    tables = [(export, dialect) for _, export, dialect in made if export is not None]
    if not tables:
        return [entry for entry, _, _ in made]
    with _new_file(batch.folder, "all_smoothed", batch.suffix) as path:
        write_export(path, joined([export for export, _ in tables]), tables[0][1], batch.with_recipe)
    return [entry if export is None else replace(entry, output=path.name) for entry, export, _ in made]


def _failure(source: Path | Document, series: str, problem: str) -> _Output:
    return Entry(_name(source), series, problem=problem), None, Dialect()


@contextmanager
def _new_file(folder: Path, stem: str, suffix: str) -> Iterator[Path]:
    """Claim a name that no file has, not even one that another worker is about to write."""
    for count in itertools.count(1):
        path = folder / (f"{stem}{suffix}" if count == 1 else f"{stem} ({count}){suffix}")
        if recipe_beside(path).exists():
            continue
        try:
            path.touch(exist_ok=False)
            break
        except FileExistsError:
            continue
        except OSError as error:
            raise _unwritable(folder, error) from error
    try:
        yield path
    except BaseException:
        path.unlink(missing_ok=True)
        raise


def _summary_columns(entries: list[Entry]) -> list[Column]:
    return [
        Column(
            name, np.array([getattr(entry, name) for entry in entries], dtype=object if each.type is str else each.type)
        )
        for name, each in Entry.__dataclass_fields__.items()
    ]


def _name(source: Path | Document) -> str:
    return source.name if isinstance(source, Document) else str(source)


def _unwritable(folder: Path, error: OSError) -> FileError:
    return FileError(
        tr("Nothing can be saved in the folder “{name}” ({cause}).", name=folder, cause=error.strerror or error)
    )
