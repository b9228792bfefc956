"""The column of palettes and tools."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from app.palettes.actions import PaletteActions
from app.palettes.panel import PalettePanel
from app.state.studio import Studio
from app.tools.contrast import ContrastTool
from app.tools.harmony import HarmonyTool
from app.tools.ramp import RampTool
from app.tools.vision import VisionTool
from app.window.panel import Panel
from widgets.controls.buttons import Fold
from widgets.controls.layouts import PAD, column, holder, row, scrolling


class ShelfColumn(Panel):
    def __init__(self, studio: Studio, actions: PaletteActions, ask_to_open: Callable[[], None]) -> None:
        super().__init__(studio)
        self.palettes = PalettePanel(studio, actions, ask_to_open)
        tools: dict[str, tuple[str, Callable[[], QWidget]]] = {
            "contrast": ("Contrast", partial(ContrastTool, studio)),
            "harmony": ("Harmony", partial(HarmonyTool, studio)),
            "ramp": ("Ramp", partial(RampTool, studio)),
            "vision": ("Colour vision", partial(VisionTool, studio, self.palettes.preview)),
        }
        self.folds = {key: Fold(*tool) for key, tool in tools.items()}
        for key, fold in self.folds.items():
            fold.toggled.connect(partial(studio.preferences.open_section, key))
        rule = holder(column(), "rule")
        rule.setFixedWidth(1)
        self.setLayout(
            row(
                rule,
                scrolling(column(self.palettes, column(*self.folds.values(), gap=0), None, gap=12, pad=PAD)),
                gap=0,
            )
        )
        self.setFixedWidth(max(256, self.fontMetrics().horizontalAdvance("0") * 32))

    def refresh(self) -> None:
        for key, fold in self.folds.items():
            fold.set_open(key in self.studio.settings.open_sections)
