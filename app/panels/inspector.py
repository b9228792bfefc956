"""The column beside every workspace: the colour, the active model's sliders, and its value in other models."""

from PySide6.QtWidgets import QWidget

from app.panels.editing_banner import EditingBanner
from app.panels.model_lines import ModelLines
from app.panels.readout import Readout
from app.panels.sliders import AlphaSlider, ModelSliders
from app.state.app_state import AppState
from app.state.settings import Settings
from app.ui.panel import Panel
from widgets.controls.labels import label
from widgets.controls.layouts import PAD, column, scrolling, tab_after


class Inspector(Panel):
    follows_colour = False

    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self._settings: Settings | None = None
        self.readout = Readout(state)
        self.banner = EditingBanner(state, self.readout)
        self.sliders = ModelSliders(state)
        self.alpha = AlphaSlider(state)
        self._heading = label(role="heading")
        self.others = ModelLines(state)
        active = column(self._heading, self.sliders, self.alpha, gap=4)
        self._active = active
        self.printing: QWidget | None = None
        self.setLayout(column(scrolling(column(self.readout, active, self.others, None, gap=12, pad=PAD))))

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
