"""The choice of model: tabs for the common ones and a menu for the rest."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QSizePolicy

from colourmodels.spaces.base import Model
from widgets.controls.buttons import Segments, menu_button
from widgets.controls.labels import tooltip


class ModelBar(Segments):
    def __init__(self, models: Sequence[Model]) -> None:
        self._others = {each.key: each for each in models if not each.common}
        self.more, self.menu = menu_button("More", "Less common models", "segment")
        self.more.setCheckable(True)
        common = [each for each in models if each.common]
        super().__init__("Colour model", {m.key: m.name for m in common}, {m.key: m.summary for m in common})
        self._row.addWidget(self.more)
        for each in self._others.values():
            action = self.menu.addAction(each.name, partial(self._choose, each.key))
            action.setToolTip(tooltip(each.summary))
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)

    def show_choice(self, key: str) -> None:
        super().show_choice(key)
        self.more.setChecked(key in self._others)
        self.more.setText(self._others[key].name if key in self._others else "More")
