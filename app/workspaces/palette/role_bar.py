"""The selected role under the preview: its name and value, and what can be done to it."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QMenu, QWidget

from app.state.app_state import AppState
from app.ui.colour_menu import add_colour_actions
from app.workspaces.palette.commands import Commands
from colourmodels.palettes.groups import by_group
from colourmodels.palettes.modes import mode_label
from colourmodels.palettes.palette import Swatch
from colourmodels.systems import editing
from widgets.controls.buttons import button, icon_button, icon_menu_button
from widgets.controls.labels import SteadyLabel, menu_text
from widgets.controls.layouts import row
from widgets.controls.menus import empty_menu
from widgets.drawing.painting import chip
from widgets.palette.figures import short_value
from widgets.palette.naming import shown_name

_MOST_STEPS_OFFERED = 2000
_MOST_STEPS_IN_A_GROUP = 60
_ROOM_FOR_THE_VALUE = 380


class RoleBar(QWidget):
    def __init__(self, state: AppState, commands: Commands) -> None:
        super().__init__()
        self._state = state
        self._commands = commands
        self._siblings: Sequence[Swatch] = ()
        self.words = SteadyLabel(alignment=Qt.AlignmentFlag.AlignRight)
        self.reset = button("Reset", commands.reset, "It was edited by hand. Go back to what the theme gives")
        self.edit = icon_button("edit", "Edit colour", self._flip_editing, "Edit this role with the sliders (Enter)")
        self.edit.setCheckable(True)
        self.more, self.menu = icon_menu_button("more", "Role menu")
        self.menu.aboutToShow.connect(self._fill_menu)
        self.setLayout(row(self.words, self.reset, row(self.edit, self.more, gap=0)))
        self.setFixedHeight(max(self.reset.sizeHint().height(), self.edit.sizeHint().height()))
        state.editing.changed.connect(self.refresh)

    def _flip_editing(self) -> None:
        if self._state.selected.being_edited:
            self._state.editing.stop()
        else:
            self._state.selected.edit()

    def offer_menu(self, siblings: Sequence[Swatch], where: QPoint) -> None:
        """Open the menu, headed by the other roles that colour the same part."""
        if self._state.selected.in_hand is not None:
            self._siblings = siblings
            self.menu.popup(where)

    def _fill_menu(self) -> None:
        menu = self.menu
        state = self._state
        siblings = self._siblings
        self._siblings = ()
        empty_menu(menu)
        if (role := state.selected.in_hand) is None:
            return
        for other in (sibling for sibling in siblings if sibling.id != role.id):
            select = partial(self._commands.select_role, other, state.library.mode)
            menu.addAction(chip(other.colour), f"Select {menu_text(shown_name(other))}", select)
        menu.addSeparator()
        menu.addAction("Edit colour\tEnter", state.selected.edit)
        if not role.step:
            self._add_steps(menu.addMenu("Use a step"), role)
        if role.alias:
            menu.addAction("Detach", partial(self._commands.edits.detach, [role]))
        menu.addSeparator()
        add_colour_actions(menu, state, [role], in_palette=True)

    def _add_steps(self, menu: QMenu, role: Swatch) -> None:
        library = self._state.library
        own = (swatch for swatch in library.shown if swatch.name and not swatch.alias and swatch.name != role.name)
        steps = [swatch for swatch in own if swatch.step or not self._commands.is_made_by_theme(swatch)]
        for group, swatches in by_group(steps[:_MOST_STEPS_OFFERED]).items():
            within = menu.addMenu(chip(swatches[len(swatches) // 2].colour), menu_text(group)) if group else menu
            for step in swatches[:_MOST_STEPS_IN_A_GROUP]:
                edit = partial(editing.change_swatches, ids=[role.id], alias=step.name, colour=step.colour)
                assign = partial(self._commands.apply, "reassign a role", edit)
                within.addAction(chip(step.colour), menu_text(step.name), assign)

    def refresh(self) -> None:
        selected = self._state.selected
        swatch = selected.in_hand
        self.edit.setChecked(selected.being_edited)
        self.edit.setVisible(swatch is not None)
        self.more.setVisible(swatch is not None)
        self.reset.setVisible(swatch is not None and bool(self._commands.edited_among([swatch])))
        said = [shown_name(swatch)] if swatch else []
        if swatch and swatch.mode:
            said.append(mode_label(swatch.mode).lower())
        if swatch and self.width() >= _ROOM_FOR_THE_VALUE:
            said.append(short_value(swatch.colour))
        self.words.show_text(" · ".join(said))
