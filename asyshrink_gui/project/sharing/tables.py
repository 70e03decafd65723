"""One or many smoothed series as one table, and that table as a file that can be traced."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from asyshrink_gui.files import Column, Dialect, write_table
from asyshrink_gui.progress import Progress, no_progress
from asyshrink_gui.project.export import unique_name
from asyshrink_gui.project.naming import with_unit
from asyshrink_gui.project.sharing.provenance import Provenance, provenance_columns
from asyshrink_gui.project.stored.recipes import save_recipe
from asyshrink_gui.text import tr


@dataclass(frozen=True, eq=False)
class Export:
    columns: list[Column]
    records: tuple[Provenance, ...] = ()


def distinct_names(files_and_series: Sequence[tuple[str, str]]) -> list[str]:
    """Name each series by what sets it apart: its own name, its file's, or both."""
    files = Counter(file for file, _ in files_and_series)
    taken: set[str] = set()
    names = []
    for file, series in files_and_series:
        stem = Path(file).stem
        name = series if len(files) == 1 else stem if files[file] == 1 else f"{stem}: {series}"
        names.append(unique_name(name, taken))
    return names


def joined(exports: Sequence[Export], with_data: bool = True) -> Export:
    """Put the tables of single series side by side.

    Those with the same x share its column, followed by all their data, then all their curves, and so on. Each other
    x starts a block of its own, so that nothing is interpolated.
    """
    if len(exports) == 1:
        (only,), (x, _, *others) = exports, exports[0].columns
        curves = [replace(each, name=with_unit(each.name, _unit_of(each, only))) for each in others]
        return only if with_data else replace(only, columns=[x, *curves])
    records = tuple(export.records[0] for export in exports)
    names = distinct_names([(record.file, record.series) for record in records])
    blocks: list[tuple[Column, list[tuple[str, Export]]]] = []
    for name, export in zip(names, exports, strict=True):
        x = export.columns[0]
        if (members := next((members for own, members in blocks if _same(own, x)), None)) is None:
            blocks.append((x, members := []))
        members.append((name, export))
    columns, taken = [], {name.casefold() for name in names}
    for x, members in blocks:
        x_name = x.name if len(blocks) == 1 else f"{members[0][0]}_{x.name}"
        columns.append(Column(unique_name(x_name, taken), x.values))
        if with_data:
            columns += [Column(with_unit(name, each.records[0].unit), each.columns[1].values) for name, each in members]
        kinds: dict[str, list[Column]] = {}
        for name, export in members:
            for made in (column for column in export.columns[2:] if column.name != export.records[0].x_name):
                title = with_unit(f"{name}_{made.name}", "" if with_data else _unit_of(made, export))
                kinds.setdefault(made.name, []).append(Column(unique_name(title, taken), made.values))
        columns += [column for kind in kinds.values() for column in kind]
    return Export(columns, records)


def _unit_of(made: Column, export: Export) -> str:
    """Where the data is left out, its unit goes with the curves that have it."""
    record = export.records[0]
    return record.unit if made.name in (tr("smoothed"), tr("corrected")) and record.settings.scale != "returns" else ""


def write_export(
    path: Path, export: Export, dialect: Dialect, with_recipe: bool = False, progress: Progress = no_progress
) -> None:
    """A workbook gets a sheet that says how it was made. A CSV stays a plain table, and can have that beside it."""
    about = (tr("How it was made"), provenance_columns(export.records)) if export.records else None
    write_table(path, export.columns, dialect, progress, about)
    if with_recipe:
        write_recipe_beside(path, export.records)


def write_recipe_beside(table: Path, records: Sequence[Provenance]) -> None:
    if records and table.suffix.lower() != ".xlsx":
        first, *others = (record.settings for record in records)
        record = {"table": table.name, "series": [each.plain() for each in records]}
        save_recipe(first if all(other == first for other in others) else None, recipe_beside(table), record)


def recipe_beside(table: Path) -> Path:
    return table.with_suffix(".recipe.json")


def _same(one: Column, other: Column) -> bool:
    return one.values.dtype.kind == other.values.dtype.kind and np.array_equal(one.values, other.values)
