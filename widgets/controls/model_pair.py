"""The choice of two models to set side by side."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from colourmodels.spaces import models
from widgets.controls.buttons import Choice
from widgets.controls.layouts import row


class ModelPair(QWidget):
    chosen = Signal(tuple)

    def __init__(self, second_optional: bool = False) -> None:
        """With `second_optional`, the second choice offers "Alone", whose key is empty."""
        super().__init__()
        names = {model.key: model.name for model in models()}
        second = {"": "Alone"} | {key: f"and {name}" for key, name in names.items()} if second_optional else names
        self.choices = Choice("Model", names), Choice("Second model", second)
        for choice in self.choices:
            choice.chosen.connect(lambda: self.chosen.emit(tuple(box.currentData() for box in self.choices)))
        self.setLayout(row(*self.choices))

    def show_pair(self, keys: Sequence[str]) -> None:
        for choice, key in zip(self.choices, keys, strict=True):
            choice.show_choice(key)
