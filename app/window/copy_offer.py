"""Asking for the click or key without which Wayland will not let a picked colour be copied."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QDialog, QLayout

from widgets.controls.buttons import button
from widgets.controls.labels import label
from widgets.controls.layouts import PAD, column, row


class CopyOffer(QDialog):
    """A dialog with a Copy button. It has no parent, since the window might be on another virtual desktop."""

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
