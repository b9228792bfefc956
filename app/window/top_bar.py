"""The bar above the workspaces: which is on show, which gamut is meant, and how its edge behaves."""

from app.state.settings import COMPACT, WORKSPACES
from app.state.studio import Studio
from app.window.menus import GAMUT_NAMES, OVERLAYS
from app.window.panel import Panel
from widgets.controls.buttons import Choice, Segments, button, toggle
from widgets.controls.labels import label
from widgets.controls.layouts import GAP, PAD, row


class TopBar(Panel):
    def __init__(self, studio: Studio) -> None:
        super().__init__(studio)
        change = studio.preferences.change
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
        self.shelf = toggle("Palette", studio.show_shelf, "Show the palette and the tools (P)")
        gamut = label("Gamut", "muted"), self.gamut, label("Outside", "muted"), self.overlay, self.keep_inside
        layout = row(self.workspaces, None, *gamut, None, self.eyedropper, self.compact, self.shelf)
        layout.setContentsMargins(PAD, GAP, PAD, GAP)
        self.setLayout(layout)

    def refresh(self) -> None:
        settings = self.studio.settings
        self.workspaces.show_choice(settings.workspace)
        self.shelf.setChecked(settings.shows_shelf)
        self.gamut.show_choice(settings.gamut)
        self.overlay.show_choice(settings.overlay)
        self.keep_inside.setChecked(settings.keep_inside)
