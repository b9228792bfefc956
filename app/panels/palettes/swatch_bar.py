"""The one way to work on swatches: it ties a grid to the selection, and is the line of controls under that grid."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QMimeData, QPoint, Qt
from PySide6.QtWidgets import QSizePolicy, QWidget

from app.state.app_state import AppState
from app.state.swatch_edits import SwatchEdits
from colourmodels.palettes.chart_rows import find_own_row
from colourmodels.palettes.palette import Swatch
from widgets.controls.buttons import icon_button, icon_menu_button
from widgets.controls.fields import NameField
from widgets.controls.labels import Message, SteadyLabel
from widgets.controls.layouts import row
from widgets.handling.colour_data import swatches_in
from widgets.palette.figures import short_value
from widgets.palette.grid import SwatchGrid
from widgets.palette.naming import shown_name

if TYPE_CHECKING:
    from app.panels.palettes.swatch_commands import SwatchCommands


class SwatchBar(QWidget):
    """Its owner places `message`, and calls `refresh` when the palette or the selection changes."""

    def __init__(self, state: AppState, grid: SwatchGrid, brief: bool = False, own_row: bool = False) -> None:
        """With `brief`, the grid leaves out the roles of a theme's rows, which would swamp it.

        With `own_row`, it has only the steps of a heat-map scale or the colours of a chart.
        """
        super().__init__()
        self._is_brief = brief
        self._is_own_row = own_row
        self._shown: Sequence[Swatch] | None = None
        self._places: Sequence[int] = ()
        """Where each of the grid's swatches stands among those on show."""
        self._state = state
        self._grid = grid
        self._edits = SwatchEdits(state.library)
        self._showing = False
        self._named_id = ""
        self.name = NameField("Swatch name")
        self.name.setProperty("role", "quiet")
        self.name.entered.connect(self._rename)
        self.value = SteadyLabel("muted", Qt.AlignmentFlag.AlignRight)
        self.edit = icon_button("edit", "Edit colour", self._flip_editing, "Edit this swatch with the sliders (Enter)")
        self.edit.setCheckable(True)
        self.more, self.menu = icon_menu_button("more", "Swatch menu")
        self.menu.aboutToShow.connect(lambda: self.commands.fill_menu(self.menu, self.start_naming))
        self.message = Message()
        self.line = row(self.name, self.value, row(self.edit, self.more, gap=0), gap=4)
        self.setLayout(self.line)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self.hide()

        grid.selection_changed.connect(self._take_selection)
        grid.chosen.connect(lambda _: state.selected.take_colour())
        grid.edit_wanted.connect(state.selected.edit)
        grid.rename_wanted.connect(self.start_naming)
        grid.moved.connect(self._move)
        grid.dropped.connect(self._insert_dropped)
        grid.deleted.connect(self._delete)
        grid.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        grid.customContextMenuRequested.connect(self._show_menu)
        state.editing.changed.connect(self._show_editing)

    @cached_property
    def commands(self) -> "SwatchCommands":
        from app.panels.palettes.swatch_commands import SwatchCommands

        return SwatchCommands(self._state)

    def _take_selection(self) -> None:
        if not self._showing:
            grid = self._grid
            current = grid.currentIndex().row()
            in_hand = grid.swatches[current] if current in grid.selected_rows() else None
            self._state.selected.select(grid.selected_swatches, in_hand)

    def _flip_editing(self) -> None:
        if self._state.selected.being_edited:
            self._state.editing.stop()
        else:
            self._state.selected.edit()

    def _show_editing(self) -> None:
        self.edit.setChecked(self._state.selected.being_edited)

    def _show_menu(self, position: QPoint) -> None:
        if self._state.selected.in_hand is not None:
            self.menu.popup(self._grid.viewport().mapToGlobal(position))

    def start_naming(self) -> None:
        self.name.setFocus(Qt.FocusReason.TabFocusReason)

    def _rename(self, name: str) -> None:
        # By its id, since a click on another swatch may be what finished the typing.
        for swatch in self._state.library.shown:
            if swatch.id == self._named_id:
                self._edits.rename(swatch, name)

    def _place_of(self, row: int) -> int:
        return self._places[max(row, 0)] if row < len(self._places) else len(self._state.library.shown)

    def _move(self, rows: list[int], before: int) -> None:
        self._edits.move(list(map(self._place_of, rows)), self._place_of(before))

    def _delete(self, rows: list[int]) -> None:
        self._edits.delete([self._grid.swatches[at] for at in rows])
        if left := self._list_swatches():
            self._state.selected.select([left[min(rows[0], len(left) - 1)]])

    def _insert_dropped(self, data: QMimeData, before: int) -> None:
        try:
            self._edits.insert(swatches_in(data), self._place_of(before))
        except ValueError as error:
            self.message.say(f"Nothing was added: {error}")

    def _list_swatches(self) -> Sequence[Swatch]:
        library = self._state.library
        shown = library.shown
        if self._is_own_row:
            own = {swatch.id for swatch in find_own_row(library.palette)}
            self._places = [at for at, swatch in enumerate(shown) if swatch.id in own]
            return [shown[at] for at in self._places]
        if not (self._is_brief and library.palette.theme):
            self._places = range(len(shown))
            return shown
        # Not needed for the first paint of most palettes.
        from widgets.palette.role_rows import place_roles

        self._places = [at for at, place in enumerate(place_roles(shown)) if place is None or place.column is None]
        return [shown[at] for at in self._places]

    def _show_in_grid(self) -> None:
        grid = self._grid
        selected = self._state.selected
        self._showing = True
        grid.show_press(self._state.settings.press)
        if self._shown is not self._state.library.shown:
            self._shown = self._state.library.shown
            grid.show_swatches(self._list_swatches())
        rows = [at for at, swatch in enumerate(grid.swatches) if swatch.id in selected.ids]
        current = next((at for at in rows if selected.in_hand and grid.swatches[at].id == selected.in_hand.id), -1)
        if rows != grid.selected_rows() or (rows and current != grid.currentIndex().row()):
            grid.select(rows, current)
        self._showing = False

    def refresh(self) -> None:
        if self._state.library.shown is not self._shown:
            self.message.say("")
        self._show_in_grid()
        self._show_editing()
        selected = self._state.selected
        swatch = selected.in_hand
        self.setVisible(swatch is not None)
        if swatch is None:
            return
        alone = len(selected.ids) == 1
        named_id = swatch.id if alone else ""
        name = swatch.name if alone else ""
        if (named_id, name) != (self._named_id, self.name.shown):
            self._named_id = named_id
            self.name.show_text(name)
        self.name.setReadOnly(not alone)
        self.name.setPlaceholderText(shown_name(swatch) if alone else f"{len(selected.ids):,} selected")
        value = short_value(swatch.colour)
        if not alone or value == self.name.placeholderText():
            value = ""
        # By the number of characters, so that a drag asks for no new layout.
        self.value.setFixedWidth(len(value) * (self.value.fontMetrics().horizontalAdvance("0") + 1))
        self.value.show_text(value)
