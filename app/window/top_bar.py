"""The bar above the workspaces: which is on show, which gamut is meant, and how its edge behaves."""

from PySide6.QtCore import Qt

from app.state.app_state import AppState
from app.state.settings import COMPACT, WORKSPACES
from app.ui.panel import Panel
from app.window.profile_menus import fill_gamut_menu
from widgets.controls.buttons import Segments, icon_button, icon_text_menu_button
from widgets.controls.labels import menu_text, set_tip
from widgets.controls.layouts import GAP, PAD, row

_WIDEST_GAMUT_NAME = 220


class TopBar(Panel):
    follows_colour = False

    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        change = state.current_settings.change
        self.workspaces = Segments("Workspace", WORKSPACES)
        self.workspaces.chosen.connect(lambda key: change(workspace=key))
        self.gamut, self.gamut_menu = icon_text_menu_button("lock", "Gamut")
        self.gamut_menu.aboutToShow.connect(self._fill_gamut_menu)
        state.profiles.worker.busy_changed.connect(self.refresh_if_shown)
        self.eyedropper = icon_button("eyedropper", "Eyedropper", tip="Take a colour from the screen (I)")
        self.compact = icon_button(
            "compact", "Compact", lambda: change(workspace=COMPACT), "A small window that stays on top (Ctrl+T)"
        )
        self.palette_column = icon_button(
            "sidebar",
            "Sidebar",
            lambda: state.show_palette_column(self.palette_column.isChecked()),
            "The palette and its tools, beside any workspace (P)",
        )
        self.palette_column.setCheckable(True)
        layout = row(self.workspaces, None, self.gamut, row(self.eyedropper, self.compact, self.palette_column, gap=4))
        layout.setContentsMargins(PAD, GAP, PAD, GAP)
        self.setLayout(layout)

    def _fill_gamut_menu(self) -> None:
        state = self.state
        kept = state.settings.keep_inside
        fill_gamut_menu(self.gamut_menu, state, self)
        keep = self.gamut_menu.addAction(
            "Keep in gamut\tK", lambda: state.current_settings.change(keep_inside=not kept)
        )
        keep.setCheckable(True)
        keep.setChecked(kept)
        keep.setToolTip("Every control stops at the gamut's edge, or gives up chroma")

    def refresh(self) -> None:
        settings = self.state.settings
        self.workspaces.show_choice(settings.workspace)
        self.palette_column.setChecked(settings.shows_palette_column)
        name = "Loading…" if self.state.profiles.worker.busy else settings.chosen_gamut.name
        edge = "Colours are kept inside it" if settings.keep_inside else "Colours may leave it"
        self.gamut.setAccessibleName(f"Gamut: {name}")
        set_tip(self.gamut, f"The gamut is {name}. {edge} (K).")
        self.gamut.setText(
            menu_text(self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideRight, _WIDEST_GAMUT_NAME))
        )
        self.gamut.show_picture("lock" if settings.keep_inside else "unlock")
