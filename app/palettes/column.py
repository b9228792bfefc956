"""The column of palettes and tools."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from app.palettes.actions import PaletteActions
from app.palettes.panel import PalettePanel
from app.state.studio import Studio
from app.window.panel import Panel
from widgets.controls.fold import Fold
from widgets.controls.layouts import PAD, column, holder, row, scrolling

_TOOLS = {"contrast": "Contrast", "harmony": "Harmony", "ramp": "Ramp", "vision": "Colour vision"}


class ShelfColumn(Panel):
    def __init__(self, studio: Studio, actions: PaletteActions, ask_to_open: Callable[[], None]) -> None:
        super().__init__(studio)
        self.palettes = PalettePanel(studio, actions, ask_to_open)
        self.folds = {key: Fold(title, partial(self._build_tool, key)) for key, title in _TOOLS.items()}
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

    def _build_tool(self, key: str) -> QWidget:
        from app.tools.contrast import ContrastTool
        from app.tools.harmony import HarmonyTool
        from app.tools.ramp import RampTool
        from app.tools.vision import VisionTool

        if key == "vision":
            return VisionTool(self.studio, self.palettes.preview)
        tools: dict[str, Callable[[Studio], QWidget]] = {
            "contrast": ContrastTool,
            "harmony": HarmonyTool,
            "ramp": RampTool,
        }
        return tools[key](self.studio)

    def refresh(self) -> None:
        for key, fold in self.folds.items():
            fold.set_open(key in self.studio.settings.open_sections)
