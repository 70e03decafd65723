"""What was read from a file, as a project stores it."""

from pathlib import Path
from typing import Any

import numpy as np

from asyshrink_gui.files import (
    Column,
    Coordinate,
    Dialect,
    Document,
    ImportOptions,
    Question,
    Series,
    Table,
    import_options,
)
from asyshrink_gui.project.stored.arrays import ArrayReader, ArrayWriter

Saved = dict[str, Any]


def plain_document(document: Document, arrays: ArrayWriter) -> Saved:
    return {
        "name": document.name,
        "series": [_plain_series(series, arrays) for series in document.series],
        "tables": [_plain_table(table, arrays) for table in document.tables],
        "path": None if document.path is None else str(document.path),
        "preferred": document.preferred,
        "questions": [_plain_question(question) for question in document.questions],
        "notes": list(document.notes),
        "dialect": {"separator": document.dialect.separator, "decimal_mark": document.dialect.decimal_mark},
        "options": plain_options(document.options),
        "guessed": plain_options(document.guessed),
    }


def stored_document(saved: Saved, arrays: ArrayReader) -> Document:
    tables = tuple(_table(table, arrays) for table in saved["tables"])
    if saved["preferred"] >= len(saved["series"]):
        raise ValueError("preferred")
    return Document(
        name=saved["name"],
        series=tuple(_series(series, tables, arrays) for series in saved["series"]),
        tables=tables,
        path=saved["path"] and Path(saved["path"]),
        preferred=saved["preferred"],
        questions=tuple(map(_question, saved["questions"])),
        notes=tuple(saved["notes"]),
        dialect=Dialect(separator=saved["dialect"]["separator"], decimal_mark=saved["dialect"]["decimal_mark"]),
        options=import_options(saved["options"]),
        guessed=import_options(saved["guessed"]),
    )


def _plain_series(series: Series, arrays: ArrayWriter) -> Saved:
    return {
        "name": series.name,
        "x": arrays.name(series.x),
        "y": arrays.name(series.y),
        "x_name": series.x_name,
        "unit": series.unit,
        "table": series.table,
        "questions": list(series.questions),
        "coordinates": [plain_coordinate(coordinate) for coordinate in series.coordinates],
        "block": series.block,
        "is_setting": series.is_setting,
    }


def _series(saved: Saved, tables: tuple[Table, ...], arrays: ArrayReader) -> Series:
    x, y = arrays.read(saved["x"]), arrays.read(saved["y"])
    shapes = {x.shape, *(column.values.shape for column in tables[saved["table"]].columns)}
    if y.ndim != 1 or shapes != {y.shape} or y.dtype.kind != "f" or x.dtype.kind not in "fM":
        raise ValueError("series")
    return Series(
        name=saved["name"],
        x=x,
        y=y,
        x_name=saved["x_name"],
        unit=saved["unit"],
        table=saved["table"],
        questions=tuple(saved["questions"]),
        columns=tables[saved["table"]].columns,
        coordinates=tuple(map(stored_coordinate, saved.get("coordinates", ()))),
        block=saved.get("block", ""),
        is_setting=saved.get("is_setting", False),
    )


def plain_coordinate(coordinate: Coordinate) -> Saved:
    """A date is written as text, in ISO's form."""
    value = str(coordinate.value) if isinstance(coordinate.value, np.datetime64) else float(coordinate.value)
    return {"value": value, "name": coordinate.name, "unit": coordinate.unit}


def stored_coordinate(saved: Saved) -> Coordinate:
    value = np.datetime64(saved["value"], "us") if isinstance(saved["value"], str) else float(saved["value"])
    return Coordinate(value=value, name=saved["name"], unit=saved["unit"])


def _plain_table(table: Table, arrays: ArrayWriter) -> Saved:
    columns = [{"name": column.name, "values": arrays.name(column.values)} for column in table.columns]
    return {"name": table.name, "columns": columns}


def _table(saved: Saved, arrays: ArrayReader) -> Table:
    columns = tuple(Column(name=column["name"], values=arrays.read(column["values"])) for column in saved["columns"])
    return Table(name=saved["name"], columns=columns)


def _plain_question(question: Question) -> Saved:
    return {"text": question.text, "switch_label": question.switch_label, "switched": plain_options(question.switched)}


def _question(saved: Saved) -> Question:
    return Question(text=saved["text"], switch_label=saved["switch_label"], switched=import_options(saved["switched"]))


def plain_options(options: ImportOptions) -> Saved:
    """The names are the public keywords of `read_series`."""
    return {
        "encoding": options.encoding,
        "separator": options.separator,
        "decimal_mark": options.decimal_mark,
        "date_order": options.date_order,
        "header_line": options.header_line,
        "first_data_line": options.first_data_line,
        "x_column": options.x_column,
        "missing_values": options.missing_values,
        "last_data_line": options.last_data_line,
        "series_columns": options.series_columns,
        "across": options.across,
        "split": options.split,
        "sheet": options.sheet,
        "x_start": options.x_start,
        "x_step": options.x_step,
        "year": options.year,
        "series_count": options.series_count,
    }
