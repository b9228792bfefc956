"""Dialogs that ask for a file, a folder or a decision."""

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

# PySide6 builds a class when it is first named, so the dialogs are named only when they are used.
from PySide6 import QtWidgets
from PySide6.QtWidgets import QWidget

from widgets.controls.buttons import button
from widgets.controls.labels import label
from widgets.controls.layouts import PAD, column, row


def ask_to_open(parent: QWidget, title: str, kinds: str) -> list[Path]:
    return [
        Path(name) for name in QtWidgets.QFileDialog.getOpenFileNames(parent, title, "", f"{kinds};;All files (*)")[0]
    ]


def file_stem(name: str) -> str:
    """Return `name` with a hyphen for each character that is unsafe in a file's name."""
    return "".join("-" if c in '\\/:*?"<>|.' or not c.isprintable() else c for c in name)


def ask_to_save(parent: QWidget, title: str, stem: str, kinds: Mapping[str, str], folder: str = "") -> Path | None:
    """Ask where to save, and before replacing a file. Return None if the user cancels.

    `kinds` maps each suffix, without its dot, to its description.
    """
    suffixes = {f"{description} (*.{suffix})": suffix for suffix, description in kinds.items()}
    dialog = QtWidgets.QFileDialog(parent, title, folder)
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(list(suffixes))
    # Added by the dialog, so that its question is about the file that will really be written.
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(suffixes[chosen]))
    dialog.selectFile(file_stem(stem))
    chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return chosen


def confirm(parent: QWidget, question: str, action: str) -> bool:
    return choose(parent, question, (), [action]) is not None


def inform(parent: QWidget, title: str, text: str) -> None:
    QtWidgets.QMessageBox.about(parent, title, text)


def choose(parent: QWidget, question: str, details: Sequence[str], answers: Sequence[str]) -> str | None:
    """Ask a question with a button for each answer. Return the chosen answer, or None for Cancel."""
    dialog = QtWidgets.QDialog(parent)
    dialog.setWindowTitle("Huewright")
    cancel = button("Cancel", dialog.reject)
    buttons = [button(answer, partial(dialog.done, number)) for number, answer in enumerate(answers, 1)]
    lines = [label(question, "heading", wrap=True), *(label(detail, wrap=True) for detail in details)]
    layout = column(*lines, row(None, cancel, *buttons), gap=12, pad=PAD + 4)
    dialog.setLayout(layout)
    dialog.resize(480, layout.totalHeightForWidth(480))
    cancel.setFocus()
    number = dialog.exec()
    dialog.deleteLater()
    return answers[number - 1] if number else None


def ask_for_folder(parent: QWidget, title: str, start: str = "") -> Path | None:
    name = QtWidgets.QFileDialog.getExistingDirectory(parent, title, start)
    return Path(name) if name else None
