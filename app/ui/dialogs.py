"""Asking for files, and for leave."""

from collections.abc import Mapping
from pathlib import Path

# PySide6 builds a class when it is first named, so the dialogs are named only when they are used.
from PySide6 import QtWidgets
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget


def ask_to_open(parent: QWidget, title: str, kinds: str) -> list[Path]:
    return [
        Path(name) for name in QtWidgets.QFileDialog.getOpenFileNames(parent, title, "", f"{kinds};;All files (*)")[0]
    ]


def ask_to_save(parent: QWidget, title: str, stem: str, kinds: Mapping[str, str]) -> Path | None:
    """`kinds` maps each suffix, without its dot, to its description. The dialog asks before replacing a file."""
    suffixes = {f"{description} (*.{suffix})": suffix for suffix, description in kinds.items()}
    dialog = QtWidgets.QFileDialog(parent, title)
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(list(suffixes))
    # Added by the dialog, so that its question is about the file that will really be written.
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(suffixes[chosen]))
    dialog.selectFile("".join("-" if c in '\\/:*?"<>|.' or not c.isprintable() else c for c in stem))
    chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return chosen


def confirm(parent: QWidget, question: str, action: str) -> bool:
    box = QtWidgets.QMessageBox(
        QtWidgets.QMessageBox.Icon.Warning, "Huewright", question, QtWidgets.QMessageBox.StandardButton.Cancel, parent
    )
    box.setTextFormat(Qt.TextFormat.PlainText)
    agreed = box.addButton(action, QtWidgets.QMessageBox.ButtonRole.DestructiveRole)
    box.exec()
    box.deleteLater()
    return box.clickedButton() is agreed


def inform(parent: QWidget, title: str, text: str) -> None:
    QtWidgets.QMessageBox.about(parent, title, text)
