"""The grid of rows and steps, and under it the selected swatch with its row's curves or recipe."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent

from app.panels.active_view import ActiveView
from app.panels.palettes.swatch_bar import SwatchBar
from app.state.alias_words import describe_alias
from app.state.app_state import AppState
from app.state.settings import CURVES_ALONG, ROW_TOOLS
from app.workspaces.palette.commands import Commands
from app.workspaces.palette.curves import Curves
from app.workspaces.palette.page import PalettePart
from app.workspaces.palette.recipe import RecipePane
from app.workspaces.palette.role_details import RoleDetails
from colourmodels.palettes.looseness import is_loose
from colourmodels.palettes.palette import Swatch
from colourmodels.systems import editing
from widgets.controls.buttons import Segments, button
from widgets.controls.fields import NameField
from widgets.controls.labels import SteadyLabel, label
from widgets.controls.layouts import column, holder, row
from widgets.palette.figures import HEX
from widgets.palette.table import EDITED, KEY, SwatchTable

_LOWEST_TOOLS = 168
_HINT = "Click a swatch to take its colour and see its row's curves.\nDouble-click it to edit it with the sliders."


class ColoursPage(PalettePart):
    def __init__(self, state: AppState, commands: Commands) -> None:
        super().__init__(state)
        self._commands = commands
        edits = commands.edits
        change = state.current_settings.change
        self.table = table = SwatchTable()
        table.row_clicked.connect(lambda group: state.selected.select(commands.row_of(group)))
        self.add = button("Add a scale", commands.new_scale, "A new row, from the current colour")
        self.ideas = button("Get ideas", tip="Try other colours beside these, in a copy of the palette")
        self.group = NameField("Row name")
        self.group.entered.connect(self._name_row)
        self.group.setProperty("role", "quiet")
        self.group.setPlaceholderText("Row name")
        self.group.setMaximumWidth(88)
        self.group.setAlignment(Qt.AlignmentFlag.AlignRight)
        self._row_name = holder(row(self.group, label("/", "muted"), gap=2))
        self.bar = SwatchBar(state, table)
        self.bar.setMaximumWidth(288)
        self.status = SteadyLabel("muted")
        self.reset = button("Reset", commands.reset, "Back to what the recipe gives")
        self.detach = button("Detach", lambda: edits.detach(state.selected.all), "Give the alias a colour of its own")
        self.tool = Segments("Row tool", ROW_TOOLS)
        self.along = Segments("Curves along", CURVES_ALONG)
        self.tool.chosen.connect(lambda key: change(row_tool=key))
        self.along.chosen.connect(lambda key: change(curves_along=key))
        self.curves = Curves(state, commands)
        self.recipe = RecipePane(state, commands)
        self.view = ActiveView(state)
        self.view.view.setProperty("main", False)
        tools = column(row(self.tool, self.along, self.status), self.curves, self.recipe)
        self._details = holder(row(tools, self.view, gap=16))
        self._hint = label(role="muted", wrap=True)
        self._hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.role = RoleDetails(state, commands)
        self._lower = holder(column(self._details, self.role, self._hint))
        # The view leaves when there is no room, so it must not keep the window from narrowing.
        self._lower.setMinimumWidth(400)
        self._lower.setFixedHeight(_LOWEST_TOOLS)
        bar = row(self.add, self.ideas, self.reset, self.detach, None, self._row_name, self.bar, gap=4)
        bar.setStretchFactor(self.bar, 100)
        layout = column(table, bar, self.bar.message, self._lower)
        layout.setStretch(0, 1)
        self.setLayout(layout)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Size the lower part by the page alone, so that a new selection never moves the grid under the pointer."""
        height = min(max(self.height() * 36 // 100, _LOWEST_TOOLS), 380)
        self._lower.setFixedHeight(height)
        self.view.setFixedWidth(height)
        self.view.setVisible(height >= 200 and self.width() - height >= 640)

    def _name_row(self, name: str) -> None:
        """Rename the row of the swatch in hand. If it has none, the selected swatches join the row of this name."""
        swatch = self.state.selected.in_hand
        try:
            if swatch is not None and swatch.group:
                self._commands.apply("rename row", partial(editing.with_row_renamed, old=swatch.group, new=name))
                self.state.selected.select(self.state.selected.all, self.state.selected.in_hand)
            elif swatch is not None:
                self._commands.edits.regroup(self.state.selected.all, name)
        except ValueError as error:
            self.bar.message.say(f"The row was not renamed: {error}.")

    def _status(self, mark: str) -> str:
        if len(self.state.selected.ids) > 1:
            return ""
        return {KEY: "◆ Key colour: its row follows it", EDITED: "○ Edited by hand, so it stays"}.get(mark, "")

    def _describe(self, swatch: Swatch | None) -> str:
        if swatch is None or not swatch.alias:
            return _HINT
        library = self.state.library
        return describe_alias(swatch, library.palette.swatches, library.mode)

    def _find_marks(self) -> dict[str, str]:
        library = self.state.library
        keys = {(recipe.group, step) for recipe in library.palette.recipes for step in recipe.key_steps}
        marks = dict.fromkeys(self._commands.edited_among(library.shown), EDITED)
        return marks | {swatch.id: KEY for swatch in library.shown if keys and (swatch.group, swatch.step) in keys}

    def refresh(self) -> None:
        settings = self.state.settings
        swatch = self.state.selected.in_hand
        library = self.state.library
        marks = self._find_marks()
        is_themed = swatch is not None and self._commands.is_made_by_theme(swatch)
        if self.add.text() != (text := "Add a brand colour" if library.palette.theme else "Add a scale"):
            self.add.setText(text)
            self.add.setAccessibleName(text)
        self.ideas.setVisible(is_loose(self.state.library.palette))
        self.bar.refresh()
        figures = settings.palette_figures if settings.contrast_on_swatches else HEX
        self.table.show_figures(self._commands.background, figures, settings.preview_vision, marks)
        self._hint.setText(self._describe(swatch))
        self.detach.setVisible(any(chosen.alias for chosen in self.state.selected.all))
        has_hint = swatch is None or (bool(swatch.alias) and not is_themed)
        self._hint.setVisible(has_hint)
        self.role.setVisible(is_themed)
        self._details.setVisible(not has_hint and not is_themed)
        self._row_name.setVisible(swatch is not None and not is_themed)
        self.reset.setVisible(any(marks.get(chosen) == EDITED for chosen in self.state.selected.ids))
        if swatch is not None:
            if self.group.shown != swatch.group or not self.group.hasFocus():
                self.group.show_text(swatch.group)
            self.status.show_text(self._status(marks.get(swatch.id, "")))
            self.tool.show_choice(settings.row_tool)
            self.along.show_choice(settings.curves_along)
            self.recipe.setVisible(settings.row_tool == "recipe")
            for part in (self.curves, self.along):
                part.setVisible(settings.row_tool == "curves")
