"""The current colour in each chosen model: one line that a click copies, and that opens into the model's sliders."""

from functools import partial

from PySide6.QtGui import QGuiApplication

from app.panels.model_menu import MODELS_TIP, fill_model_menu
from app.panels.sliders import ModelSliders
from app.state.app_state import AppState
from app.state.selection import Selection
from app.state.settings import Settings
from app.ui.panel import Panel
from colourmodels.core.arrays import Triple, triple
from colourmodels.core.colour import Colour
from colourmodels.notation.writing.notations import write
from colourmodels.spaces import models
from colourmodels.spaces.base import Model
from colourmodels.spaces.rgb import RGB
from widgets.controls.buttons import icon_menu_button
from widgets.controls.fold import Fold
from widgets.controls.labels import label
from widgets.controls.layouts import column, row, tab_after
from widgets.controls.value_line import ValueLine
from widgets.drawing.channel_text import channel_text


def _coordinates(selection: Selection, model: Model) -> Triple:
    """Return the numbers of a line, which are those that a click copies.

    RGB's are the fallback's, which is all that `rgb()` can hold, and a grey's lack the hue that the sliders remember.
    """
    if model is RGB:
        return selection.shown.srgb
    return triple(model.from_rgb(selection.colour.srgb)) if selection.is_grey else selection.in_model(model)


class ModelLines(Panel):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self._settings: Settings | None = None
        self._models = {model.key: model for model in (RGB, *models())}
        self.folds: dict[str, Fold] = {}
        self.lines: dict[str, ValueLine] = {}
        self._listed: list[str] = []
        self.choose, menu = icon_menu_button("more", "Choose models", MODELS_TIP)
        menu.aboutToShow.connect(lambda: fill_model_menu(menu, state))
        self._list = column(gap=0)
        self.setLayout(column(row(label("Other models", "heading"), None, self.choose), self._list, gap=0))
        # Before the panel has a parent, so that the lines fall into the tab order by themselves.
        self._list_models()

    def _add_line(self, model: Model) -> None:
        line = self.lines[model.key] = ValueLine(model.name)
        line.clicked.connect(partial(self._copy, model))
        fold = Fold(model.name, partial(ModelSliders, self.state, model.key), model.summary, beside=line)
        fold.toggled.connect(partial(self.state.current_settings.open_section, model.key))
        self.folds[model.key] = fold

    def _list_models(self) -> None:
        settings = self._settings = self.state.settings
        opened = [key for key in settings.open_sections if key in self._models]
        wanted = [key for key in dict.fromkeys((RGB.key, *settings.compared, *opened)) if key != settings.model]
        if wanted != self._listed:
            self._listed = wanted
            for place, key in enumerate(wanted):
                if key not in self.folds:
                    self._add_line(self._models[key])
                self._list.insertWidget(place, self.folds[key])
            for key, fold in self.folds.items():
                fold.setVisible(key in wanted)
            if self.parentWidget() is not None:
                for key in reversed(wanted):
                    tab_after(self.choose, self.folds[key])
        for key, fold in self.folds.items():
            fold.set_open(key in opened)

    def _copy(self, model: Model) -> None:
        """Copy the colour that the line shows, which is the fallback if the model cannot reach the current one."""
        selection = self.state.selection
        colour = Colour(triple(model.to_rgb(_coordinates(selection, model))), selection.alpha)
        QGuiApplication.clipboard().setText(write(colour, model.key))
        self.state.note_recent()
        self.lines[model.key].flash("Copied")

    def refresh(self) -> None:
        if self.state.settings is not self._settings:
            self._list_models()
        for key in self._listed:
            model = self._models[key]
            coordinates = _coordinates(self.state.selection, model)
            self.lines[key].show_values([channel_text(coordinates[at], model.channels[at]) for at in model.order])
