"""What a batch is to do, and the gathering of its series where they are needed all at once."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from asyshrink_gui.core.settings import Settings
from asyshrink_gui.errors import FileError
from asyshrink_gui.files import Dialect, Document, ImportOptions, Series, likeliest_stack, read_file
from asyshrink_gui.progress import Progress, no_progress, sub_progress
from asyshrink_gui.project.arithmetic import Operation, calculate
from asyshrink_gui.project.coordinates import coordinates_in_files
from asyshrink_gui.project.derived import origin_of
from asyshrink_gui.project.export import ALL_PARTS, is_one_of
from asyshrink_gui.project.lookup import find_series
from asyshrink_gui.project.sharing.tables import distinct_names
from asyshrink_gui.project.templates import Template, options_for
from asyshrink_gui.project.x_units import for_other_series
from asyshrink_gui.text import tr


@dataclass(frozen=True)
class BatchJob:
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
    decimal_mark: str | None = None  # of each CSV, whatever its source had
    parts: tuple[str, ...] = ALL_PARTS
    baseline_from: Series | None = None  # the series whose baseline set the period for all
    operations: tuple[Operation, ...] = ()  # that are done first, in this order
    layout: str = "columns"  # of the one table
    skipped: Mapping[Path, str] = field(default_factory=dict)  # files of the folders, for the summary

    @property
    def needs_all_at_once(self) -> bool:
        return self.settings.together or bool(self.operations)

    def dialect(self, document: Document | None = None) -> Dialect:
        own = document.dialect.for_suffix(".csv") if document and self.source_dialect else Dialect()
        return own.with_mark(self.decimal_mark)

    def settings_for(self, series: Series) -> Settings:
        """A period that was given counts in each file's own unit. One that was found is as long for all."""
        if self.baseline_from is None:
            return self.settings
        period = for_other_series(self.settings, self.baseline_from, series).baseline_period
        return replace(self.settings, baseline_period=period)

    def chosen(self, document: Document) -> Sequence[Series]:
        return document.series if self.all_columns else (find_series(document, self.column),)

    def read(self, source: Path | Document, progress: Progress = no_progress) -> Document:
        if isinstance(source, Document):
            return source
        return read_file(
            source, options_for(self.template, source, self.options, sub_progress(progress, 0, 0)), progress
        )


def gathered(
    batch: BatchJob, documents: Sequence[Document], progress: Progress
) -> tuple[list[tuple[Document, Series]], Settings]:
    """Return the series with their coordinates, after the batch's operations, and the settings that suit them."""
    pairs = [(document, series) for document in documents for series in batch.chosen(document)]
    if len(documents) == 1 and batch.column is None and not batch.all_columns:
        pairs = [(documents[0], documents[0].series[place]) for place in likeliest_stack(documents[0])] or pairs
    placed = coordinates_in_files(pairs)
    pairs = [
        (document, replace(series, coordinates=own)) for (document, series), own in zip(pairs, placed, strict=True)
    ]
    if not batch.operations:
        return pairs, batch.settings
    names = distinct_names([(document.name, series.name) for document, series in pairs])
    series: Sequence[Series] = [replace(each, name=name) for (_, each), name in zip(pairs, names, strict=True)]
    (name, notes), settings = origin_of(documents), batch.settings
    for operation in batch.operations:
        if operation.blank_name is not None:
            operation = replace(operation, blank=_blank(batch, operation.blank_name, series, documents))
        document, suited = calculate(name, notes, series, operation, settings, progress)
        # Bounds and other sizes that were given with the operations are meant for what comes out of them.
        settings = replace(settings, errors=suited.errors, together=suited.together)
        name, notes, series = document.name, list(document.notes), document.series
    return [(document, each) for each in series], settings


def _blank(batch: BatchJob, name: str, series: Sequence[Series], documents: Sequence[Document]) -> Series:
    """The name is that of a series, of another column of the one file, or of a file."""
    for candidates in (series, documents[0].series if len(documents) == 1 else ()):
        if found := [each for each in candidates if each.name.casefold() == name.casefold()]:
            return found[0]
    if not (path := Path(name)).is_file():
        raise FileError(tr("The blank “{name}” is neither one of the series nor a file.", name=name))
    if inputs := [each for each in documents if is_one_of(path, [each.path])]:
        return next((each for each in series if each.name == Path(inputs[0].name).stem), find_series(inputs[0], None))
    return replace(find_series(batch.read(path), None), name=path.name)
