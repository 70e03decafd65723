"""One recipe applied to many series, on all cores."""

import itertools
import secrets
import shutil
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from asyshrink_gui.core.result import Result
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.errors import AsyShrinkError, DataError, FileError, explain
from asyshrink_gui.files import Column, Dialect, Document, Series, TooManyRows
from asyshrink_gui.files.writers import PLAIN_CSV
from asyshrink_gui.progress import Cancelled, Progress, no_progress, sub_progress
from asyshrink_gui.project.batch_job import BatchJob, gathered
from asyshrink_gui.project.coordinates import as_matrix, axes_of
from asyshrink_gui.project.export import check_room, file_safe, result_columns, unique_name
from asyshrink_gui.project.shared_baseline import is_to_be_shared, shared_baseline, spread_sample
from asyshrink_gui.project.sharing.peak_table import peak_export
from asyshrink_gui.project.sharing.provenance import Provenance
from asyshrink_gui.project.sharing.stack_tables import laid_out
from asyshrink_gui.project.sharing.tables import Export, joined, recipe_beside, write_export, write_recipe_beside
from asyshrink_gui.project.smoothing import smooth_series
from asyshrink_gui.project.stacks import StackCache, check_stack, peers_for
from asyshrink_gui.project.workers import Status, in_parallel, worker_count
from asyshrink_gui.text import mark, tr


@dataclass(frozen=True)
class SummaryRow:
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


_HEADERS = (
    *(mark("file"), mark("series"), mark("output"), mark("problem"), mark("points"), mark("noise")),
    *(mark("noise_kind"), mark("signal_to_noise"), mark("questions"), mark("notes")),
)


class _Output(NamedTuple):
    entry: SummaryRow
    export: Export | None = None  # one that is written already keeps only its record
    dialect: Dialect = PLAIN_CSV
    draft: Path | None = None


@dataclass(frozen=True)
class _WorkerTask:
    """The part of one input that one worker takes."""

    batch: BatchJob
    source: Path | Document
    series: slice
    drafts: Path | None  # a table is written here, and moved into the batch's folder once it is whole


def run_batch(
    batch: BatchJob,
    sources: Sequence[Path | Document],
    progress: Progress = no_progress,
    prepare_worker: Callable[[], object] | None = None,
) -> tuple[list[SummaryRow], Path]:
    """Write a file for each series or one for all, any peaks, and a summary. Return its entries and path.

    No existing file is replaced. A cancelled batch still writes what it finished, and the summary of that.
    """
    _check_room(batch, sources, progress)
    try:
        batch.folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=batch.folder).close()
    except OSError as error:
        raise _unwritable(batch.folder, error) from error
    made: list[_Output] = []
    too_large: list[SummaryRow] = []
    drafts = batch.folder / f".asyshrink-{secrets.token_hex(6)}.tmp"

    def write(stem: str, export: Export, dialect: Dialect, suffix: str = batch.suffix) -> Path:
        try:
            return _published(_drafted(drafts, f"{stem}{suffix}", export, dialect), batch.folder, stem)
        except TooManyRows:  # columns that only the results showed; better as CSV than lost
            path = write(stem, export, dialect, ".csv")
            note = tr("The table is too large for Excel, so it was saved as CSV.")
            too_large.append(SummaryRow("", output=path.name, notes=note))
            return path

    try:
        try:
            _smooth_all(batch, sources, drafts, made, progress, prepare_worker)
        finally:
            entries, exports = [each.entry for each in made], [each.export for each in made if each.export]
            dialect = next((each.dialect for each in made if each.export), batch.dialect())
            if exports and batch.one_table:
                path = write("all_smoothed", whole := laid_out(exports, batch.layout, "data" in batch.parts), dialect)
                write_recipe_beside(path, whole.records if batch.with_recipe else ())
                entries = [entry if entry.problem else replace(entry, output=path.name) for entry in entries]
            if exports and batch.settings.has_table:
                write("peaks", peak_export([export.records[0] for export in exports]), dialect)
            skipped = [SummaryRow(str(path), notes=why) for path, why in batch.skipped.items()]
            summary = write("summary", Export(_summary_columns([*entries, *too_large, *skipped])), batch.dialect())
    finally:
        shutil.rmtree(drafts, ignore_errors=True)
    return entries, summary


def batch_table(batch: BatchJob, sources: Sequence[Path | Document]) -> tuple[list[SummaryRow], Export | None]:
    """Return the one table of all the series that could be smoothed, and write nothing."""
    made: list[_Output] = []
    _check_room(batch := replace(batch, one_table=True), sources, no_progress)
    _smooth_all(batch, sources, None, made, no_progress, None)
    exports = [each.export for each in made if each.export]
    return [each.entry for each in made], laid_out(exports, batch.layout, "data" in batch.parts) if exports else None


def _check_room(batch: BatchJob, sources: Sequence[Path | Document], progress: Progress) -> None:
    wanted: list[tuple[Series, Settings]] = []
    for source in sources if batch.one_table and batch.suffix == ".xlsx" and batch.layout == "columns" else ():
        with suppress(FileError, DataError):  # its own task will say why
            wanted += [
                (series, batch.settings) for series in batch.chosen(batch.read(source, sub_progress(progress, 0, 0)))
            ]
    check_room(batch.suffix, wanted, batch.parts)


def _smooth_all(
    batch: BatchJob,
    sources: Sequence[Path | Document],
    drafts: Path | None,
    made: list[_Output],
    progress: Progress,
    prepare_worker: Callable[[], object] | None,
) -> None:
    """Append to `made` what became of each series, in order, even when cancelled."""
    if batch.needs_all_at_once:
        _smooth_at_once(batch, sources, drafts, made, progress)
        return
    batch = with_shared_choices(batch, sources, sub_progress(progress, 0, 0))
    ways = max(worker_count() // len(sources), 1) if batch.all_columns else 1
    taken: set[str] = set()
    stems = [unique_name(file_safe(Path(source.name).stem), taken) for source in sources]
    tasks = [
        _WorkerTask(batch, source, slice(first, None, ways), drafts) for source in sources for first in range(ways)
    ]
    finished: list[list[_Output]] = [[] for _ in tasks]
    alone = ((0, output) for output in _smooth_task(tasks[0], progress))
    try:
        with closing(
            alone if len(tasks) == 1 else in_parallel(_smooth_task, tasks, progress, prepare_worker)
        ) as events:
            for place, output in events:
                if isinstance(output, Status):
                    problem = tr("The worker stopped unexpectedly, perhaps for lack of memory.")
                    output = _failure(tasks[place].source, "", problem)
                finished[place].append(_in_its_place(batch, stems[place // ways], output))
    finally:
        for first in range(0, len(tasks), ways):  # the series of one input were dealt out in turn
            made += [each for turn in itertools.zip_longest(*finished[first : first + ways]) for each in turn if each]


def _smooth_at_once(
    batch: BatchJob, sources: Sequence[Path | Document], drafts: Path | None, made: list[_Output], progress: Progress
) -> None:
    documents = []
    for done, source in enumerate(sources):
        try:
            batch.chosen(document := batch.read(source, sub_progress(progress, 0, 0.1 * done / len(sources))))
            documents.append(document)
        except Cancelled:
            raise
        except Exception as error:
            made.append(_failure(source, "", explain(error)))
    if not documents:
        return
    pairs, settings = gathered(batch, documents, sub_progress(progress, 0.1, 0.1))
    series, stacks, peers, taken = [each for _, each in pairs], StackCache(), None, set[str]()
    batch = replace(batch, settings=settings, all_columns=len({document for document, _ in pairs}) < len(pairs))
    if settings.together and len(series) > 1:
        check_stack(series)
        peers = peers_for(series, [settings] * len(series), as_matrix(axes_of([each.coordinates for each in series])))
        stacks.stack(peers, sub_progress(progress, 0.1, 0.5))
    elif is_to_be_shared(settings) and (shared := shared_baseline(series, settings)):
        batch = replace(batch, settings=shared[1], baseline_from=shared[0])
    stems = {document: unique_name(file_safe(Path(document.name).stem), taken) for document in dict(pairs)}
    for done, (document, each) in enumerate(pairs):
        own = sub_progress(progress, 0.5 + done / len(pairs) / 2, 0.5 + (done + 1) / len(pairs) / 2)
        try:
            result = stacks.result(peers, each, own) if peers else smooth_series(each, batch.settings_for(each), own)
            output = _output(_WorkerTask(batch, document, slice(None), drafts), document, each, result, own)
        except Cancelled:
            raise
        except Exception as error:
            output = _failure(document, each.name, explain(error))
        made.append(_in_its_place(batch, stems[document], output))


def with_shared_choices(batch: BatchJob, sources: Sequence[Path | Document], progress: Progress) -> BatchJob:
    """Make the baseline's choices for all the series, on a sample of them."""
    if not is_to_be_shared(batch.settings) or not (len(sources) > 1 or batch.all_columns):
        return batch
    members: list[Series] = []
    for source in spread_sample(sources):
        with suppress(AsyShrinkError):  # its own task will say why
            members += spread_sample(batch.chosen(batch.read(source, progress)))
    if not members or (shared := shared_baseline(members, batch.settings)) is None:
        return batch
    return replace(batch, settings=shared[1], baseline_from=replace(shared[0], columns=()))


def _smooth_task(task: _WorkerTask, progress: Progress) -> Iterator[_Output]:
    try:
        yield from _smooth_source(task, progress)
    except (Cancelled, GeneratorExit):
        if task.drafts is not None:  # there may be no parent left to do it
            shutil.rmtree(task.drafts, ignore_errors=True)
        raise


def _smooth_source(task: _WorkerTask, progress: Progress) -> Iterator[_Output]:
    progress(0)
    try:
        document = task.batch.read(task.source, progress)
        chosen = task.batch.chosen(document)[task.series]
    except Cancelled:
        raise
    except Exception as error:
        if task.series.start == 0:  # every task of the file meets the same problem
            yield _failure(task.source, "", explain(error))
        return
    for done, series in enumerate(chosen):
        try:
            yield _smooth_one(
                task, document, series, sub_progress(progress, done / len(chosen), (done + 1) / len(chosen))
            )
        except Cancelled:
            raise
        except Exception as error:
            yield _failure(task.source, series.name, explain(error))


def _smooth_one(task: _WorkerTask, document: Document, series: Series, progress: Progress) -> _Output:
    batch = task.batch
    check_room(batch.suffix, [(series, batch.settings)], batch.parts)
    return _output(task, document, series, smooth_series(series, batch.settings_for(series), progress), progress)


def _output(task: _WorkerTask, document: Document, series: Series, result: Result, progress: Progress) -> _Output:
    batch = task.batch
    columns = result_columns(document, series, result, parts=batch.parts)
    export, dialect = Export(columns, (Provenance.of(document, series, result),)), batch.dialect(document)
    entry = SummaryRow(
        _name(task.source),
        series.name,
        points=len(result.smoothed),
        noise=result.sigma,
        noise_kind=result.noise,
        signal_to_noise=result.snr,
        questions=" ".join(series.questions),
        notes=" ".join((*document.notes, *result.notes)),
    )
    if batch.one_table or task.drafts is None:
        return _Output(entry, export, dialect)
    name = f"{file_safe(Path(document.name).stem)}_smoothed{batch.suffix}"
    draft = _drafted(task.drafts, name, joined([export], "data" in batch.parts), dialect, progress)
    return _Output(entry, replace(export, columns=[]), dialect, draft)


def _failure(source: Path | Document, series: str, problem: str) -> _Output:
    return _Output(SummaryRow(_name(source), series, problem=problem))


def _drafted(drafts: Path, name: str, export: Export, dialect: Dialect, progress: Progress = no_progress) -> Path:
    """The draft has about its final name, in a folder of its own, so that a failure to write it names that."""
    try:
        (folder := drafts / secrets.token_hex(4)).mkdir(parents=True)
    except OSError as error:
        raise _unwritable(drafts.parent, error) from error
    write_export(folder / name, export, dialect, progress=progress)
    return folder / name


def _in_its_place(batch: BatchJob, stem: str, output: _Output) -> _Output:
    if output.draft is None or output.export is None:
        return output
    stem = f"{stem}_{file_safe(output.entry.series)}" if batch.all_columns else stem
    try:
        path = _published(output.draft, batch.folder, f"{stem}_smoothed")
        write_recipe_beside(path, output.export.records if batch.with_recipe else ())
    except FileError as error:
        return _Output(replace(output.entry, problem=str(error)))
    return output._replace(entry=replace(output.entry, output=path.name))


def _published(draft: Path, folder: Path, stem: str) -> Path:
    """Move a whole file to a name that no file has, not even one that another batch is about to use."""
    count = 0
    while True:
        count += 1
        path = folder / (f"{stem}{draft.suffix}" if count == 1 else f"{stem} ({count}){draft.suffix}")
        try:
            if not recipe_beside(path).exists():
                path.touch(exist_ok=False)
                return draft.replace(path)
        except FileExistsError:
            continue
        except OSError as error:
            raise _unwritable(folder, error) from error


def _summary_columns(entries: list[SummaryRow]) -> list[Column]:
    return [
        Column(
            tr(name),
            np.array([getattr(entry, name) for entry in entries], dtype=object if each.type is str else each.type),
        )
        for name, each in zip(_HEADERS, fields(SummaryRow), strict=True)
    ]


def _name(source: Path | Document) -> str:
    return source.name if isinstance(source, Document) else str(source)


def _unwritable(folder: Path, error: OSError) -> FileError:
    return FileError(
        tr("Nothing can be saved in the folder “{name}” ({cause}).", name=folder, cause=error.strerror or error)
    )
