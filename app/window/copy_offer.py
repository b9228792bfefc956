"""Asking for the click or key without which Wayland will not let a picked colour be copied."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QDialog, QLayout

from widgets.controls.buttons import button
from widgets.controls.labels import label
from widgets.controls.layouts import PAD, column, row


class CopyOffer(QDialog):
    """It has no parent, which might be on another of the desktop's workspaces."""

    def __init__(self, text: str) -> None:
        super().__init__()
        self.setWindowTitle("Picked colour")
        self.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
        self._text = text
        copy = button("Copy", self.accept)
        advice = label("Install wl-clipboard, and picks are copied at once.", "muted")
        layout = column(label(text, "heading"), advice, row(None, button("Cancel", self.reject), copy), gap=12, pad=PAD)
        layout.setSizeConstraint(QLayout.SizeConstraint.SetFixedSize)
        self.setLayout(layout)
        copy.setFocus()

    def accept(self) -> None:
        QGuiApplication.clipboard().setText(self._text)
        super().accept()
