"""The grid of rows and steps, and under it the selected swatch with its row's curves or recipe."""

from functools import partial

from PySide6.QtCore import QMimeData, QPoint, Qt
from PySide6.QtGui import QResizeEvent

from app.panels.active_view import ActiveView
from app.state.alias_words import describe_alias
from app.state.app_state import AppState
from app.state.settings import CURVES_ALONG, ROW_TOOLS
from app.workspaces.palette.commands import Commands
from app.workspaces.palette.curves import Curves
from app.workspaces.palette.page import PalettePart
from app.workspaces.palette.recipe import RecipePane
from colourmodels.palettes.palette import Swatch
from colourmodels.systems import editing
from widgets.controls.buttons import Segments, button, menu_button
from widgets.controls.fields import NameField
from widgets.controls.labels import Message, SteadyLabel, label
from widgets.controls.layouts import column, holder, row
from widgets.handling.colour_data import swatches_in
from widgets.palette.table import EDITED, KEY, SwatchTable


class ColoursPage(PalettePart):
    def __init__(self, state: AppState, commands: Commands) -> None:
        super().__init__(state)
        self._commands = commands
        self._showing = False
        edits = commands.edits
        change = state.current_settings.change
        self.table = table = SwatchTable()
        table.selection_changed.connect(self._take_selection)
        table.row_clicked.connect(lambda group: state.selected.select(commands.row_of(group)))
        table.moved.connect(edits.move)
        table.deleted.connect(lambda: edits.delete(state.selected.all))
        table.dropped.connect(self._insert_dropped)
        table.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        table.customContextMenuRequested.connect(self._show_menu)

        self.add = button("+ Add a scale", commands.new_scale, "A new row, from the current colour")
        self.group = NameField("Row name")
        self.name = NameField("Swatch name")
        self.message = Message()
        table.doubleClicked.connect(lambda: self.name.setFocus(Qt.FocusReason.TabFocusReason))
        self.group.entered.connect(self._name_row)
        self.name.entered.connect(self._name_swatch)
        for field, hint, width in ((self.group, "Row", 110), (self.name, "Name", 160)):
            field.setPlaceholderText(hint)
            field.setMaximumWidth(width)
        self.status = SteadyLabel("muted")
        self.reset = button("Reset", commands.reset, "Back to what the recipe gives")
        self.detach = button("Detach", lambda: edits.detach(state.selected.all), "Give the alias a colour of its own")
        self.more, self.menu = menu_button("Edit")
        self.menu.aboutToShow.connect(lambda: commands.fill_menu(self.menu))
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
        self._lower = holder(column(self._details, self._hint))
        # The view leaves when there is no room, so it must not keep the window from narrowing.
        self._lower.setMinimumWidth(400)
        bar = row(self.add, None, self.reset, self.detach, self.group, self.name, self.more)
        layout = column(table, bar, self.message, self._lower)
        layout.setStretch(0, 1)
        self.setLayout(layout)

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Size the lower part by the page alone, so that a new selection never moves the grid under the pointer."""
        height = min(max(self.height() * 36 // 100, 168), 380)
        self._lower.setFixedHeight(height)
        self.view.setFixedWidth(height)
        self.view.setVisible(height >= 200 and self.width() - height >= 640)

    def _take_selection(self) -> None:
        if not self._showing:
            table = self.table
            rows = self.table.selected_rows()
            current = table.currentIndex().row()
            self.state.selected.select(
                [table.swatches[at] for at in rows], table.swatches[current] if current in rows else None
            )

    def _show_menu(self, position: QPoint) -> None:
        self.menu.popup(self.table.viewport().mapToGlobal(position))

    def _insert_dropped(self, data: QMimeData, before: int) -> None:
        try:
            self._commands.edits.insert(swatches_in(data), before)
        except ValueError as error:
            self.message.say(f"Nothing was added: {error}")

    def _name_swatch(self, name: str) -> None:
        if swatch := self.state.selected.in_hand:
            self._commands.edits.rename(swatch, name)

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
            self.message.say(f"The row was not renamed: {error}.")

    def _status(self, swatch: Swatch, mark: str) -> str:
        if len(self.state.selected.ids) > 1:
            return f"{len(self.state.selected.ids):,} selected"
        return {
            KEY: "◆ Key colour: change it, and the row follows",
            EDITED: "○ Edited by hand, so it stays as it is",
        }.get(mark, "")

    def _describe(self, swatch: Swatch | None) -> str:
        if swatch is None or not swatch.alias:
            return "Select a swatch to edit it with the sliders, and to see its row's curves and recipe."
        library = self.state.library
        return describe_alias(swatch, library.palette.swatches, library.mode)

    def _show_table(self, marks: dict[tuple[str, str], str]) -> None:
        settings = self.state.settings
        selected = self.state.selected
        table = self.table
        self._showing = True
        table.show_press(settings.press)
        table.show_swatches(self.state.library.shown)
        table.show_figures(self._commands.background, settings.palette_figures, settings.preview_vision, marks)
        rows = [at for at, swatch in enumerate(table.swatches) if swatch.id in selected.ids]
        current = next((at for at in rows if selected.in_hand and table.swatches[at].id == selected.in_hand.id), -1)
        if rows != table.selected_rows() or (rows and current != table.currentIndex().row()):
            table.select(rows, current)
        self._showing = False

    def refresh(self) -> None:
        settings = self.state.settings
        swatch = self.state.selected.in_hand
        recipes = self.state.library.palette.recipes
        marks = {(recipe.group, step): EDITED for recipe in recipes for step in recipe.edited}
        marks |= {(recipe.group, step): KEY for recipe in recipes for step in recipe.key_steps}
        self._show_table(marks)
        self.message.say("")
        self._hint.setText(self._describe(swatch))
        self.detach.setVisible(any(chosen.alias for chosen in self.state.selected.all))
        self._hint.setVisible(swatch is None or bool(swatch.alias))
        self._details.setVisible(self._hint.isHidden())
        for control in (self.group, self.name, self.more):
            control.setVisible(swatch is not None)
        self.reset.setVisible(
            any(marks.get((chosen.group, chosen.step)) == EDITED for chosen in self.state.selected.all)
        )
        if swatch is not None:
            for field, text in ((self.group, swatch.group), (self.name, swatch.name)):
                if field.shown != text or not field.hasFocus():
                    field.show_text(text)
            self.status.show_text(self._status(swatch, marks.get((swatch.group, swatch.step), "")))
            self.tool.show_choice(settings.row_tool)
            self.along.show_choice(settings.curves_along)
            self.recipe.setVisible(settings.row_tool == "recipe")
            for part in (self.curves, self.along):
                part.setVisible(settings.row_tool == "curves")
