"""What a page shows while it has nothing to work on."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QWidget

from widgets.controls.labels import label
from widgets.controls.layouts import PAD, column, row

_TEXT_WIDTH = 380


class EmptyPage(QFrame):
    """Says what a page is for, and offers the first steps. `picture` stands above the words."""

    def __init__(self, heading: str, text: str, *steps: QWidget, picture: QWidget | None = None) -> None:
        super().__init__()
        self.heading = label(heading, "title")
        self.text = label(text, "muted", wrap=True)
        self.text.setFixedWidth(_TEXT_WIDTH)
        for line in (self.heading, self.text):
            line.setAlignment(Qt.AlignmentFlag.AlignCenter)
        words = column(self.heading, row(None, self.text, None))
        layout = column(None, words, row(None, *steps, None), None, gap=PAD)
        if picture is not None:
            layout.insertLayout(1, row(None, picture, None))
        self.setLayout(layout)
