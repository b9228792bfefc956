"""The palette on show, and the recent colours."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QMimeData, QPoint, Qt
from PySide6.QtWidgets import QMenu

from app.panels.palettes.actions import PaletteActions
from app.panels.palettes.controls import ModeChoice, fill_palette_list
from app.panels.palettes.file_bar import FileBar
from app.state.app_state import AppState
from app.state.swatch_edits import SwatchEdits
from app.ui.colour_menu import add_colour_actions, add_detach_action
from app.ui.panel import Panel
from colourmodels.palettes.palette import Swatch
from widgets.controls.buttons import button, menu_button
from widgets.controls.fields import NameField
from widgets.controls.labels import Message, label
from widgets.controls.layouts import column, row
from widgets.handling.colour_data import swatches_in
from widgets.palette.grid import SwatchGrid


class PalettePanel(Panel):
    follows_colour = False

    def __init__(self, state: AppState, actions: PaletteActions, ask_to_open: Callable[[], None]) -> None:
        super().__init__(state)
        library = state.library
        self._actions = actions
        self._ask_to_open = ask_to_open
        self._shown_id = ""
        self._edits = SwatchEdits(library)
        self.title = NameField("Palette name")
        self.name = NameField("Swatch name")
        self.message = Message()
        self.title.setProperty("role", "quiet")
        self.title.entered.connect(library.rename_palette)
        self.name.entered.connect(self._rename)
        self.file_bar = FileBar(state, actions)
        self.mode = ModeChoice(state)
        self.add = button("+", actions.add_current, "Add the current colour (A)")
        self.add.setAccessibleName("Add the current colour")
        self.add.setFixedWidth(28)
        self.more, self.menu = menu_button("", "Other palettes, sorting, opening and export")
        self.more.setAccessibleName("Palette menu")
        self.menu.aboutToShow.connect(self._fill_menu)

        self.grid = SwatchGrid(
            "Palette", "Press A to add the current colour, or drop a palette file here.", 8, editable=True
        )
        self.grid.chosen.connect(lambda at: state.use_swatch(self.grid.swatches[at]))
        self.grid.moved.connect(self._edits.move)
        self.grid.dropped.connect(self._insert_dropped)
        self.grid.deleted.connect(self._delete)
        self.grid.selection_changed.connect(self._show_name)
        self.grid.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.grid.customContextMenuRequested.connect(self._show_swatch_menu)
        self.update_colour = button(
            "Set to current colour", self._recolour, "Give the selected swatches the current colour"
        )
        self.remove = button("Delete", lambda: self._delete(self.grid.selected_rows()), "Delete the selected swatches")
        self.recent = SwatchGrid("Recent colours", "Colours you settle on appear here.", 3)
        self.recent.chosen.connect(lambda at: state.current.choose_colour(self.recent.swatches[at].colour))

        heading = row(self.title, self.add, self.more, gap=4)
        recent = column(label("Recent", "heading"), self.recent, gap=4)
        selected = column(self.name, row(self.update_colour, None, self.remove, gap=4), gap=4)
        self.setLayout(column(heading, self.file_bar, self.mode, self.grid, selected, self.message, recent))
        recent.setContentsMargins(0, 4, 0, 0)
        library.changed.connect(self.refresh_if_shown)
        state.current.changed.connect(self._enable_update)
        # One just added is ready to be named.
        library.added.connect(self._select_added)
        actions.created.connect(self._start_naming)

    def _start_naming(self) -> None:
        if self.isVisible():
            self.title.setFocus()
            self.title.selectAll()

    def show_small(self, small: bool) -> None:
        self.grid.limit_rows(2 if small else 8)
        self.recent.limit_rows(1 if small else 3)

    def _fill_menu(self) -> None:
        state = self.state
        menu = self.menu
        fill_palette_list(menu, state)
        menu.addAction("New palette", self._actions.new)
        menu.addAction("Open…", self._ask_to_open)
        if state.library.palette.link:
            menu.addAction("Save to its file", self._actions.save)
            menu.addAction("Reload from its file", self._actions.reload)
        menu.addAction("Export…", self._actions.export)
        menu.addSeparator()
        for index, channel in enumerate(state.settings.active.channels):
            menu.addAction(f"Sort by {channel.name.lower()}", partial(self._actions.sort, index))
        menu.addAction("Sort by name", partial(self._actions.sort, None))
        menu.addSeparator()
        menu.addAction("Delete palette", state.library.delete_palette)

    def _show_swatch_menu(self, position: QPoint) -> None:
        if rows := self.grid.selected_rows():
            menu = QMenu(self)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            add_colour_actions(menu, self.state, self.grid.selected_swatches)
            menu.addSeparator()
            menu.addAction("Rename", lambda: self.name.setFocus(Qt.FocusReason.TabFocusReason)).setEnabled(
                len(rows) == 1
            )
            menu.addAction("Set to current colour", self._recolour)
            add_detach_action(menu, self.state, self.grid.selected_swatches)
            menu.addAction("Delete", partial(self._delete, rows))
            menu.popup(self.grid.mapToGlobal(position))

    def _select_added(self, ids: list[str]) -> None:
        wanted = ids if self.isVisible() and len(ids) == 1 else []
        self.grid.select([at for at, swatch in enumerate(self.grid.swatches) if swatch.id in wanted])

    def _selected(self) -> list[Swatch]:
        return [self.grid.swatches[at] for at in self.grid.selected_rows()]

    def _recolour(self) -> None:
        self.state.current.commit()
        self._edits.recolour(self._selected(), self.state.selection.colour)

    def _rename(self, name: str) -> None:
        for swatch in self._selected():
            self._edits.rename(swatch, name)

    def _delete(self, rows: list[int]) -> None:
        self._edits.delete([self.grid.swatches[at] for at in rows])
        if rows and self.grid.swatches:
            self.grid.select([min(rows[0], len(self.grid.swatches) - 1)])

    def _insert_dropped(self, data: QMimeData, before: int) -> None:
        try:
            self._edits.insert(swatches_in(data), before)
        except ValueError as error:
            self.message.say(f"Nothing was added: {error}")

    def _show_name(self) -> None:
        rows = self.grid.selected_rows()
        self.name.show_text(self.grid.swatches[rows[0]].name if len(rows) == 1 else "")
        if len(rows) == 1:
            self.name.setPlaceholderText("Name")
        else:
            self.name.setPlaceholderText(f"{len(rows):,} selected" if rows else "Select a swatch")
        self.name.setReadOnly(len(rows) != 1)
        self.remove.setEnabled(bool(rows))
        self._enable_update()

    def _enable_update(self) -> None:
        colour = self.state.selection.colour
        self.update_colour.setEnabled(any(self.grid.swatches[at].colour != colour for at in self.grid.selected_rows()))

    def refresh(self) -> None:
        palette = self.state.library.palette
        self.recent.show_swatches(self.state.library.contents.recent)
        if self.title.shown != palette.name:
            self.title.show_text(palette.name)
        self.file_bar.show_palette(palette)
        self.mode.refresh()
        for grid in (self.grid, self.recent):
            grid.show_press(self.state.settings.press)
        if self.state.library.shown is not self.grid.swatches or palette.id != self._shown_id:
            self.message.say("")
            self.grid.show_swatches(self.state.library.shown)
            if palette.id != self._shown_id:
                self._shown_id = palette.id
                self.grid.select([])
                self.grid.verticalScrollBar().setValue(0)
            self._show_name()
        self._enable_update()
        for control in (self.name, self.update_colour, self.remove):
            control.setVisible(bool(palette.swatches))
