"""The bar above the workspaces: which is on show, which gamut is meant, and how its edge behaves."""

from PySide6.QtCore import Qt

from app.state.app_state import AppState
from app.state.settings import COMPACT, OVERLAYS, WORKSPACES
from app.ui.panel import Panel
from app.window.profile_menus import fill_gamut_menu
from widgets.controls.buttons import Choice, Segments, button, menu_button, toggle
from widgets.controls.labels import label, menu_text, set_tip
from widgets.controls.layouts import GAP, PAD, row


class TopBar(Panel):
    follows_colour = False

    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        change = state.current_settings.change
        self.gamut, menu = menu_button("sRGB")
        self.overlay = Choice("Out-of-gamut overlay", OVERLAYS)
        self.gamut.setFixedWidth(self.fontMetrics().horizontalAdvance("FOGRA29, uncoated") + 40)
        menu.aboutToShow.connect(lambda: fill_gamut_menu(menu, state, self))
        state.profiles.worker.busy_changed.connect(self.refresh_if_shown)
        self.overlay.chosen.connect(lambda key: change(overlay=key))
        self.keep_inside = toggle(
            "Keep in gamut",
            lambda on: change(keep_inside=on),
            "Every control stops at the gamut's edge, or gives up chroma",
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
        name = "Loading…" if self.state.profiles.worker.busy else settings.chosen_gamut.name
        if self.gamut.accessibleName() != f"Gamut: {name}":
            self.gamut.setAccessibleName(f"Gamut: {name}")
            set_tip(self.gamut, name)
            self.gamut.setText(
                menu_text(self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideRight, self.gamut.width() - 36))
            )
        self.overlay.show_choice(settings.overlay)
        self.keep_inside.setChecked(settings.keep_inside)
