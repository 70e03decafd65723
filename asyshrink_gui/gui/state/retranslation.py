"""Translates the text that the app wrote into a project: the names of undo steps and examples, and notes."""

from dataclasses import replace
from functools import cache

from asyshrink_gui.files import Document, Table
from asyshrink_gui.gui.widgets.language import retranslated, retranslated_name
from asyshrink_gui.project.history import History
from asyshrink_gui.project.model import OpenFile, Project


def retranslated_history(history: History) -> History:
    """Return the same steps, done and undone; the old history is used up. Users' own names stay as they are."""
    document = cache(_reworded_document)
    source = cache(lambda old: replace(old, document=document(old.document, _is_example(old))))

    def project(old: Project) -> Project:
        return replace(old, sources=tuple(map(source, old.sources)))

    present, ahead = history.project, 0
    while history.redo_label is not None:
        history.redo()
        ahead += 1
    steps = []
    while (label := history.undo_label) is not None:
        history.undo()
        before = history.project
        history.redo()
        steps.append((label, before, history.project))
        history.undo()
    reworded = History(Project())
    for label, before, after in reversed(steps):
        reworded.project = project(before)
        reworded.record(retranslated(label), project(after))
    for _ in range(ahead):
        reworded.undo()
    reworded.project = project(present)
    return reworded


def _is_example(source: OpenFile) -> bool:
    return source.document.path is None and source.pasted is None


def _reworded_document(document: Document, is_example: bool) -> Document:
    def name(text: str) -> str:
        return retranslated(text) if is_example else retranslated_name(text, "Row", "Column {number}")

    return replace(
        document,
        name=document.name if document.path else retranslated(document.name, fields_too=True),
        series=tuple(
            replace(
                each,
                name=name(each.name),
                x_name=name(each.x_name),
                unit=name(each.unit),
                questions=tuple(map(retranslated, each.questions)),
            )
            for each in document.series
        ),
        tables=tuple(
            Table(table.name, tuple(replace(column, name=name(column.name)) for column in table.columns))
            for table in document.tables
        ),
        questions=tuple(
            replace(each, text=retranslated(each.text), switch_label=retranslated(each.switch_label))
            for each in document.questions
        ),
        notes=tuple(map(retranslated, document.notes)),
    )
