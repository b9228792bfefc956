"""The choice of two models to set side by side."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from colourmodels.spaces import models
from widgets.controls.buttons import Choice
from widgets.controls.layouts import row


class ModelPair(QWidget):
    chosen = Signal(tuple)

    def __init__(self) -> None:
        super().__init__()
        names = {model.key: model.name for model in models()}
        self.choices = Choice("Model", names), Choice("Second model", names)
        for choice in self.choices:
            choice.chosen.connect(lambda: self.chosen.emit(tuple(box.currentData() for box in self.choices)))
        self.setLayout(row(*self.choices))

    def show_pair(self, keys: Sequence[str]) -> None:
        for choice, key in zip(self.choices, keys, strict=True):
            choice.show_choice(key)
