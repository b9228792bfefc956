"""The controls for a whole theme, which stand above the Preview page."""

from functools import partial

from PySide6.QtWidgets import QWidget

from app.state.app_state import AppState
from app.workspaces.palette.commands import Commands
from colourmodels.palettes.modes import LIGHT
from colourmodels.systems.live import has_roles, with_roles
from colourmodels.systems.themes.names import HIGH_CONTRAST
from widgets.controls.buttons import Choice, button, menu_button
from widgets.controls.labels import menu_text
from widgets.controls.layouts import row
from widgets.controls.menus import empty_menu


class ThemeTools(QWidget):
    def __init__(self, state: AppState, commands: Commands) -> None:
        super().__init__()
        self._state = state
        self._commands = commands
        self.add = button(
            "Add a brand colour",
            partial(commands.new_scale, "preview"),
            "The current colour, or drop one on the preview",
        )
        self.options, self.menu = menu_button("Options", "High contrast, and translucent twins")
        self.menu.aboutToShow.connect(self._fill_menu)
        self.contrast = Choice("Contrast on show", {LIGHT: "Standard", HIGH_CONTRAST: "High contrast"})
        self.contrast.setMinimumWidth(64)
        self.contrast.chosen.connect(lambda mode: state.current_settings.change(palette_mode=mode))
        self.choose = button("Choose all again", commands.choose_roles, "Give each role the step that suits it")
        self.setLayout(row(self.add, self.options, self.contrast, self.choose))

    def _fill_menu(self) -> None:
        empty_menu(self.menu)
        palette = self._state.library.palette
        if (theme := palette.theme) is None:
            return
        high = self.menu.addAction("High contrast at 7:1", self._commands.flip_high_contrast)
        high.setCheckable(True)
        high.setChecked(theme.high_contrast)
        twins = self.menu.addMenu("Translucent twins")
        for recipe in palette.recipes:
            self._commands.add_twins_switch(twins, menu_text(recipe.group), recipe.group)
        self.menu.addSeparator()
        self.menu.addAction("Reset all roles", self._commands.reset_roles).setEnabled(bool(theme.edited))

    def refresh(self, has_high_contrast: bool, shows_high_contrast: bool) -> None:
        palette = self._state.library.palette
        self.add.setVisible(palette.theme is not None)
        self.options.setVisible(palette.theme is not None)
        self.contrast.setVisible(has_high_contrast)
        self.contrast.show_choice(HIGH_CONTRAST if shows_high_contrast else LIGHT)
        is_system = palette.theme is None and has_roles(palette.swatches)
        self.choose.setVisible(is_system and with_roles(palette) != palette)
