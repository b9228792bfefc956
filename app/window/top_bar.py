"""The bar above the workspaces: which is on show, which gamut is meant, and how its edge behaves."""

from app.state.app_state import AppState
from app.state.settings import COMPACT, GAMUT_NAMES, OVERLAYS, WORKSPACES
from app.ui.panel import Panel
from widgets.controls.buttons import Choice, Segments, button, toggle
from widgets.controls.labels import label
from widgets.controls.layouts import GAP, PAD, row


class TopBar(Panel):
    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        change = state.current_settings.change
        self.gamut, self.overlay = Choice("Gamut", GAMUT_NAMES), Choice("Out-of-gamut overlay", OVERLAYS)
        self.gamut.chosen.connect(lambda key: change(gamut=key))
        self.overlay.chosen.connect(lambda key: change(overlay=key))
        self.keep_inside = toggle(
            "Keep in gamut", lambda on: change(keep_inside=on), "A drag past the gamut's edge slides along it"
        )
        self.workspaces = Segments("Workspace", WORKSPACES)
        self.workspaces.chosen.connect(lambda key: change(workspace=key))
        self.eyedropper = button("Eyedropper", tip="Take a colour from the screen (I)")
        self.compact = button("Compact", lambda: change(workspace=COMPACT), "A small window that stays on top (Ctrl+T)")
        self.palette_column = toggle(
            "Sidebar", state.show_palette_column, "The palette, contrast and harmony beside any workspace (P)"
        )
        gamut = label("Gamut", "muted"), self.gamut, label("Outside", "muted"), self.overlay, self.keep_inside
        layout = row(self.workspaces, None, *gamut, None, self.eyedropper, self.compact, self.palette_column)
        layout.setContentsMargins(PAD, GAP, PAD, GAP)
        self.setLayout(layout)

    def refresh(self) -> None:
        settings = self.state.settings
        self.workspaces.show_choice(settings.workspace)
        self.palette_column.setChecked(settings.shows_palette_column)
        self.gamut.show_choice(settings.gamut)
        self.overlay.show_choice(settings.overlay)
        self.keep_inside.setChecked(settings.keep_inside)
