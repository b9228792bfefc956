"""The one menu that chooses how a recolouring is worked out."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from colourmodels.spaces import model as find_model
from colourmodels.spaces import models
from widgets.controls.buttons import menu_button
from widgets.controls.labels import tooltip
from widgets.controls.layouts import row


class ModelMenu(QWidget):
    """It offers a model, a second to set beside it, and relative chroma."""

    chosen = Signal(tuple)
    """It carries the two models' keys, of which the second may be empty."""
    relative_chosen = Signal(bool)

    def __init__(self) -> None:
        super().__init__()
        self._keys = ("", "")
        self.button, menu = menu_button("Model", "The colour model to work in", "flat")
        names = {model.key: model.name for model in models()}
        self.first = self._add_choices(menu, 0, names)
        menu.addSeparator()
        self.second = self._add_choices(menu.addMenu("Compare with"), 1, {"": "Nothing"} | names)
        self.relative = menu.addAction("Relative chroma (Sc)")
        self.relative.setCheckable(True)
        self.relative.setToolTip(tooltip("Nothing then leaves the gamut"))
        self.relative.triggered.connect(self.relative_chosen)
        self.setLayout(row(self.button))

    def _add_choices(self, menu: QMenu, place: int, names: dict[str, str]) -> dict[str, QAction]:
        actions = {key: menu.addAction(name, partial(self._choose, place, key)) for key, name in names.items()}
        for action in actions.values():
            action.setCheckable(True)
        return actions

    def _choose(self, place: int, key: str) -> None:
        keys = list(self._keys)
        keys[place] = key
        # Choosing the ticked one again has just taken its tick away.
        self.show_pair(self._keys)
        self.chosen.emit(tuple(keys))

    def show_pair(self, keys: tuple[str, str]) -> None:
        self._keys = keys
        for actions, chosen in zip((self.first, self.second), keys, strict=True):
            for key, action in actions.items():
                action.setChecked(key == chosen)
        names = [find_model(key).name for key in keys if key]
        self.button.setText("in 2 models" if names[1:] else f"in {names[0]}")
        self.button.setAccessibleName(f"Model: {' and '.join(names)}")
