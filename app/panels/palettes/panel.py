"""The palette on show, and the recent colours."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QMimeData, QPoint, Qt
from PySide6.QtWidgets import QMenu

from app.panels.palettes.actions import PaletteActions
from app.state.app_state import AppState
from app.ui.panel import Panel
from colourmodels.measures.vision import VISIONS
from colourmodels.palettes import ordering
from widgets.colour_data import swatches_in
from widgets.controls.buttons import button, menu_button
from widgets.controls.fields import NameField
from widgets.controls.labels import Message, label, menu_text
from widgets.controls.layouts import column, row
from widgets.palette.grid import SwatchGrid


class PalettePanel(Panel):
    def __init__(self, state: AppState, actions: PaletteActions, ask_to_open: Callable[[], None]) -> None:
        super().__init__(state)
        library = state.library
        self._actions, self._ask_to_open = actions, ask_to_open
        self._seen_as = Message()
        self.title, self.name, self.message = NameField("Palette name"), NameField("Swatch name"), Message()
        self.title.setProperty("role", "quiet")
        self.title.entered.connect(
            lambda text: library.edit("rename palette", replace(library.palette, name=text or "Palette"))
        )
        self.name.entered.connect(lambda text: self._change_selected("name swatch", name=text))
        self.add = button("+", actions.add_current, "Add the current colour (A)")
        self.add.setAccessibleName("Add the current colour")
        self.add.setFixedWidth(28)
        self.more, self.menu = menu_button("", "Other palettes, sorting, opening and export")
        self.more.setAccessibleName("Palette menu")
        self.menu.aboutToShow.connect(self._fill_menu)

        self.grid = SwatchGrid(
            "Palette", "Press A to add the current colour, or drop a palette file here.", 8, editable=True
        )
        self.grid.chosen.connect(lambda at: state.current.choose_colour(self.grid.swatches[at].colour))
        self.grid.moved.connect(
            lambda rows, at: library.set_swatches("move swatches", ordering.moved(self.grid.swatches, rows, at))
        )
        self.grid.dropped.connect(self._dropped)
        self.grid.deleted.connect(self._delete)
        self.grid.selection_changed.connect(self._show_name)
        self.grid.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.grid.customContextMenuRequested.connect(self._show_swatch_menu)
        self.remove = button("Delete", lambda: self._delete(self.grid.selected_rows()), "Delete the selected swatches")
        self.recent = SwatchGrid("Recent colours", "Colours you settle on appear here.", 3)
        self.recent.chosen.connect(lambda at: state.current.choose_colour(self.recent.swatches[at].colour))

        heading = row(self.title, self.add, self.more, gap=4)
        recent = column(label("Recent", "heading"), self.recent, gap=4)
        self.setLayout(
            column(heading, self._seen_as, self.grid, row(self.name, self.remove, gap=4), self.message, recent)
        )
        recent.setContentsMargins(0, 4, 0, 0)
        library.changed.connect(self.refresh_if_shown)
        # One just added is ready to be named.
        library.added.connect(lambda rows: self.grid.select(rows if self.isVisible() and len(rows) == 1 else []))
        actions.created.connect(self._start_naming)

    def preview(self, vision: str, flagged: frozenset[int]) -> None:
        """Show the swatches through a kind of vision, with a dot on some."""
        self.grid.show_marks(flagged, vision)
        self._seen_as.say("" if vision == "normal" else f"Simulated: {VISIONS[vision].lower()}", "muted")

    def _start_naming(self) -> None:
        self.title.setFocus()
        self.title.selectAll()

    def _fill_menu(self) -> None:
        state, menu = self.state, self.menu
        menu.clear()
        for palette in state.library.contents.palettes:
            text = f"{menu_text(palette.name)}\t{len(palette.swatches):,}"
            action = menu.addAction(text, partial(state.current_settings.change, palette=palette.id))
            action.setCheckable(True)
            action.setChecked(palette is state.library.palette)
        menu.addSeparator()
        menu.addAction("New palette", self._actions.new)
        menu.addAction("Open…", self._ask_to_open)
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
            menu.addAction("Rename", lambda: self.name.setFocus(Qt.FocusReason.TabFocusReason)).setEnabled(
                len(rows) == 1
            )
            menu.addAction(
                "Replace with the current colour",
                lambda: self._change_selected("replace swatch", colour=self.state.selection.colour),
            )
            menu.addAction("Delete", partial(self._delete, rows))
            menu.popup(self.grid.mapToGlobal(position))

    def _change_selected(self, what: str, **changes: Any) -> None:
        rows = set(self.grid.selected_rows())
        self.state.library.set_swatches(
            what, [replace(each, **changes) if at in rows else each for at, each in enumerate(self.grid.swatches)]
        )

    def _delete(self, rows: list[int]) -> None:
        doomed = set(rows)
        self.state.library.set_swatches(
            "delete swatches", [each for at, each in enumerate(self.grid.swatches) if at not in doomed]
        )
        if rows and self.grid.swatches:
            self.grid.select([min(rows[0], len(self.grid.swatches) - 1)])

    def _dropped(self, data: QMimeData, before: int) -> None:
        try:
            self.state.library.add(swatches_in(data), before)
        except ValueError as error:
            self.message.say(f"Nothing was added: {error}")

    def _show_name(self) -> None:
        rows = self.grid.selected_rows()
        self.name.show_text(self.grid.swatches[rows[0]].name if len(rows) == 1 else "")
        self.name.setPlaceholderText(
            "Name" if len(rows) == 1 else f"{len(rows):,} selected" if rows else "Select a swatch"
        )
        self.name.setReadOnly(len(rows) != 1)
        self.remove.setEnabled(bool(rows))

    def refresh(self) -> None:
        palette = self.state.library.palette
        self.recent.show_swatches(self.state.library.contents.recent)
        if self.title.shown != palette.name:
            self.title.show_text(palette.name)
        if palette.swatches is not self.grid.swatches:
            self.message.say("")
            self.grid.show_swatches(palette.swatches)
            self._show_name()
        for control in (self.name, self.remove):
            control.setVisible(bool(palette.swatches))
