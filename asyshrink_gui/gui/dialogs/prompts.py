"""The modal questions: which file, and whether to do what would lose work."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from asyshrink_gui.files import READABLE_SUFFIXES
from asyshrink_gui.gui.widgets.screen_fit import available_size
from asyshrink_gui.text import tr

Button = QMessageBox.StandardButton
_DIALOG_SIZE = QSize(780, 480)


def data_filter(*more_suffixes: str) -> str:
    patterns = " ".join(f"*{suffix}" for suffix in (*more_suffixes, *READABLE_SUFFIXES))
    return f"{tr('Data files')} ({patterns});;{tr('All files')} (*)"


def ask_files(parent: QWidget, title: str, folder: Path, filters: str, many: bool = True) -> list[Path]:
    dialog = QFileDialog(parent, title, str(folder), filters)
    dialog.setOption(QFileDialog.Option.HideNameFilterDetails)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles if many else QFileDialog.FileMode.ExistingFile)
    return _chosen(dialog)


def ask_folder(parent: QWidget, title: str, folder: Path) -> Path | None:
    dialog = QFileDialog(parent, title, str(folder))
    dialog.setFileMode(QFileDialog.FileMode.Directory)
    dialog.setOption(QFileDialog.Option.ShowDirsOnly)
    return next(iter(_chosen(dialog)), None)


def ask_where_to_save(
    parent: QWidget, title: str, suggested: Path, kinds: Mapping[str, str]
) -> tuple[Path, str] | None:
    """`kinds` maps a kind's label to its suffix. Return the path, which ends in one of them, and the label."""
    labels = {f"{name} (*{suffix})": name for name, suffix in kinds.items()}
    dialog = QFileDialog(parent, title, str(suggested.parent), ";;".join(labels))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(next(iter(kinds.values())))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(kinds[labels[chosen]]))
    dialog.selectFile(suggested.name)
    paths = _chosen(dialog)
    if not paths:
        return None
    path, kind = paths[0], labels.get(dialog.selectedNameFilter(), next(iter(kinds)))
    if path.suffix.lower() not in kinds.values():
        path = path.with_name(path.name + kinds[kind])
    elif path.suffix == kinds[kind] and Path(path.stem).suffix.lower() in set(kinds.values()) - {path.suffix}:
        path = path.with_suffix("")  # a system's dialog may add its filter's suffix to the one that was typed
    # The dialog has only asked about replacing the name that it gave.
    question = tr("“{name}” already exists. Replace it?", name=path.name)
    return (path, kind) if path == paths[0] or not path.exists() or confirm(parent, question) else None


def ask(parent: QWidget, question: str, buttons: Sequence[Button], default: Button) -> Button:
    box = QMessageBox(QMessageBox.Icon.Warning, "AsyShrink", question, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    for each in buttons:
        box.addButton(each)
    box.setDefaultButton(default)
    answer = Button(box.exec())
    box.deleteLater()
    return answer


def confirm(parent: QWidget, question: str) -> bool:
    return ask(parent, question, (Button.Yes, Button.No), Button.No) == Button.Yes


def _chosen(dialog: QFileDialog) -> list[Path]:
    # For Qt's own dialog, where the system has none. Its Portuguese lacks these two labels.
    dialog.setLabelText(QFileDialog.DialogLabel.LookIn, tr("Look in:"))
    dialog.setLabelText(QFileDialog.DialogLabel.FileType, tr("Kind of file:"))
    dialog.setViewMode(QFileDialog.ViewMode.List)  # whole names
    dialog.resize(available_size(dialog).boundedTo(_DIALOG_SIZE))
    accepted = dialog.exec()
    dialog.deleteLater()
    return [Path(name) for name in dialog.selectedFiles()] if accepted else []
