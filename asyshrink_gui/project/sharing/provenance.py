"""The record of how an export was made: release, source file, settings and notes."""

import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any, Self

import numpy as np

from asyshrink_gui.core.result import Result
from asyshrink_gui.core.settings import Settings
from asyshrink_gui.files import Column, Coordinate, Document, Series
from asyshrink_gui.project.description import methods_paragraph, settings_text
from asyshrink_gui.project.naming import Naming
from asyshrink_gui.project.x_units import ShownPeaks, shown_peaks
from asyshrink_gui.text import tr
from asyshrink_gui.version import __version__


@dataclass(frozen=True)
class Provenance:
    release: str
    file: str
    folder: str  # empty for a paste or an example
    series: str
    column: str  # the series' name in the file
    read: dict[str, Any]  # the user's import choices
    settings: Settings
    settings_text: str
    notes: tuple[str, ...]
    methods: str
    peaks: ShownPeaks | None
    unit: str
    x_name: str
    coordinates: tuple[Coordinate, ...] = ()

    @classmethod
    def of(
        cls, document: Document, series: Series, result: Result, shown: Series | None = None, release: str = __version__
    ) -> Self:
        """`series` is as the file has it, and `shown` as the user has named it."""
        shown = shown or series
        return cls(
            release=release,
            file=document.name,
            folder="" if document.path is None else str(document.path.absolute().parent),
            series=shown.name,
            column=series.name,
            read=import_choices(document),
            settings=result.settings,
            settings_text=settings_text(result.settings, result.curve.layout),
            notes=(*series.questions, *document.notes, *result.notes),
            methods=methods_paragraph(result, release),
            peaks=shown_peaks(shown, result),
            unit=Naming.of(shown).unit,
            x_name=shown.x_name,
            coordinates=shown.coordinates,
        )

    def plain(self) -> dict[str, Any]:
        """Return it for a program to read. It names no folder, since a figure carries it into print."""
        named = {name: getattr(self, name) for name in ("release", "file", "series", "unit", "column", "read", "notes")}
        return named | {"settings": self.settings.options()}

    def lines(self) -> dict[str, str]:
        """Return it for a person to read."""
        return {
            tr("Series"): self.series,
            tr("Unit"): self.unit,
            tr("Computed by"): f"AsyShrink {self.release}",
            tr("Source file"): self.file,
            tr("Column"): f"“{self.column}”",
            tr("Import options"): "; ".join(f"{name} = {value!r}" for name, value in self.read.items()),
            tr("Settings"): self.settings_text,
            tr("Notes"): "\n".join(self.notes),
            tr("Methods"): self.methods,
            tr("Settings for a program"): json.dumps(self.settings.changed_options()),
        }


def import_choices(document: Document) -> dict[str, Any]:
    return {name: value for name, value in asdict(document.options).items() if value is not None}


def provenance_columns(records: Sequence[Provenance]) -> list[Column]:
    """Return a sheet with the items down its side, and a column for each series."""
    told = [record.lines() | {tr("Folder"): record.folder} for record in records]
    items = [item for item in told[0] if any(lines[item] for lines in told)]
    texts = [items, *([lines[item] for item in items] for lines in told)]
    return [Column(name, np.array(rest, dtype=object)) for name, *rest in texts]


def provenance_text(records: Sequence[Provenance]) -> str:
    return "\n\n".join(
        "\n".join(f"{item}: {text}" for item, text in record.lines().items() if text) for record in records
    )
