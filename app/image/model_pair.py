"""The choice of the two models that are set side by side."""

from functools import partial

from PySide6.QtWidgets import QWidget

from app.state.studio import Studio
from colourmodels.spaces import models
from widgets.controls.buttons import Choice
from widgets.controls.layouts import row


class ModelPair(QWidget):
    def __init__(self, studio: Studio) -> None:
        super().__init__()
        self._studio = studio
        self.choices = [
            Choice(name, {each.key: each.name for each in models()}) for name in ("First model", "Second model")
        ]
        for index, choice in enumerate(self.choices):
            choice.chosen.connect(partial(self._choose, index))
        self.setLayout(row(*self.choices))

    def _choose(self, index: int, key: str) -> None:
        first, second = self._studio.settings.paired
        self._studio.preferences.change(paired=(first, key) if index else (key, second))

    def refresh(self) -> None:
        for choice, key in zip(self.choices, self._studio.settings.paired, strict=True):
            choice.show_choice(key)
