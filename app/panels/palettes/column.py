"""The column of palettes and tools."""

from collections.abc import Callable
from functools import partial

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from app.panels.palettes.actions import PaletteActions
from app.panels.palettes.panel import PalettePanel
from app.state.app_state import AppState
from app.ui.panel import Panel
from widgets.controls.fold import Fold
from widgets.controls.layouts import PAD, column, holder, row, scrolling

_TOOLS = {"contrast": "Contrast", "harmony": "Harmony", "nearest": "Nearest"}
_PALETTE_HEIGHT = 470
_TALL_TOOL_HEIGHT = 250


class PaletteColumn(Panel):
    follows_colour = False

    def __init__(self, state: AppState, actions: PaletteActions, ask_to_open: Callable[[], None]) -> None:
        super().__init__(state)
        self.palettes = PalettePanel(state, actions, ask_to_open)
        self.folds = {key: Fold(title, partial(self._build_tool, key)) for key, title in _TOOLS.items()}
        for key, fold in self.folds.items():
            fold.toggled.connect(partial(state.current_settings.open_section, key))
        rule = holder(column(), "rule")
        rule.setFixedWidth(1)
        area = scrolling(column(self.palettes, column(*self.folds.values(), gap=0), None, gap=12, pad=PAD))
        self.setLayout(row(rule, area, gap=0))

    def _build_tool(self, key: str) -> QWidget:
        from app.panels.tools.contrast import ContrastTool
        from app.panels.tools.harmony import HarmonyTool
        from app.panels.tools.nearest import NearestTool

        tools: dict[str, Callable[[AppState], QWidget]] = {
            "contrast": ContrastTool,
            "harmony": HarmonyTool,
            "nearest": NearestTool,
        }
        return tools[key](self.state)

    def refresh(self) -> None:
        for key, fold in self.folds.items():
            fold.set_open(key in self.state.settings.open_sections)
        self._share_height()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_height()

    def _share_height(self) -> None:
        """In a low window the palette gives way, so that the contrast verdicts or the nearest colours stay in view."""
        tall_tools = [key for key in ("contrast", "nearest") if key in self.state.settings.open_sections]
        crowded = bool(tall_tools) and self.height() < _PALETTE_HEIGHT + len(tall_tools) * _TALL_TOOL_HEIGHT
        self.palettes.show_small(crowded)
