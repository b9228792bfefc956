"""The column beside every workspace: the colour, the active model's sliders, and other models' in folds."""

from functools import partial

from PySide6.QtWidgets import QWidget

from app.panels.readout import Readout
from app.panels.sliders import AlphaSlider, ModelSliders
from app.state.app_state import AppState
from app.state.settings import COMMON_MODELS, Settings
from app.ui.panel import Panel
from colourmodels.spaces import models
from colourmodels.spaces.rgb import RGB
from widgets.controls.buttons import menu_button
from widgets.controls.fold import Fold
from widgets.controls.labels import label
from widgets.controls.layouts import PAD, column, row, scrolling, tab_after


class Inspector(Panel):
    follows_colour = False

    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self._settings: Settings | None = None
        self.readout = Readout(state)
        self.sliders = ModelSliders(state)
        self.alpha = AlphaSlider(state)
        self._heading = label(role="heading")
        self.folds = {
            model.key: Fold(model.name, partial(ModelSliders, state, model.key), model.summary)
            for model in (RGB, *models())
        }
        for key, fold in self.folds.items():
            # Before it has a parent, so that its sliders fall into the tab order by themselves.
            fold.set_open(key in state.settings.open_sections)
            fold.toggled.connect(partial(state.current_settings.open_section, key))
        self.more, menu = menu_button("More models", role="flat")
        for model in models():
            if model.key not in COMMON_MODELS:
                menu.addAction(model.name, partial(state.current_settings.open_section, model.key, True))
        folds = column(*self.folds.values(), row(self.more, None), gap=0)
        active = column(self._heading, self.sliders, self.alpha, gap=4)
        self._active = active
        self.printing: QWidget | None = None
        self.setLayout(column(scrolling(column(self.readout, active, folds, None, gap=12, pad=PAD))))
        self.setFixedWidth(max(304, self.fontMetrics().horizontalAdvance("0") * 38))

    def refresh(self) -> None:
        settings = self.state.settings
        if settings is self._settings:
            return
        self._settings = settings
        self._heading.setText(settings.active.name)
        if settings.press and self.printing is None:
            from app.panels.printing import PrintPanel

            self.printing = PrintPanel(self.state)
            self.printing.setContentsMargins(0, PAD, 0, 0)
            self._active.addWidget(self.printing)
            tab_after(self.alpha, self.printing)
        if self.printing is not None:
            self.printing.setVisible(settings.press is not None)
        self.folds[RGB.key].set_open(RGB.key in settings.open_sections)
        for model in models():
            opened = model.key in settings.open_sections
            self.folds[model.key].set_open(opened)
            self.folds[model.key].setVisible(model.key != settings.model and (model.key in COMMON_MODELS or opened))
