"""What can be done to the selected swatches and their rows, and the menu that offers it."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMenu

from app.state.app_state import AppState
from app.state.swatch_edits import SwatchEdits
from colourmodels.core.gamuts import Gamut, find_gamut
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.palettes.systems import editing
from colourmodels.palettes.systems.building import proposed_system, with_new_scale
from colourmodels.palettes.systems.live import with_roles
from colourmodels.spaces.base import Model
from widgets.colour_data import colour_data


class Commands:
    def __init__(self, state: AppState) -> None:
        self._state, self.edits = state, SwatchEdits(state.library)

    @property
    def model(self) -> Model:
        """With absolute chroma, so that the gamut's edge has a shape."""
        return self._state.settings.active.absolute

    @property
    def gamut(self) -> Gamut:
        return self.model.working_gamut(find_gamut(self._state.settings.gamut))

    def row_of(self, group: str) -> list[Swatch]:
        return [each for each in self._state.library.shown if each.group == group]

    def column_of(self, swatch: Swatch) -> list[Swatch]:
        return [each for each in self._state.library.shown if each.step == swatch.step] if swatch.step else [swatch]

    def apply(self, what: str, edit: Callable[[Palette], Palette]) -> None:
        """A ValueError from `edit` says why it cannot be done."""
        self._state.current.commit()
        self._state.library.edit(what, edit(self._state.library.palette))

    def _select_key(self, group: str) -> None:
        self._state.current_settings.change(palette_page="colours")
        self._state.selected.select(
            [each for each in self.row_of(group) if editing.is_key(self._state.library.palette, each)]
        )

    def new_system(self) -> None:
        state = self._state
        state.current.commit()
        state.library.add_palette(proposed_system(state.selection.colour, state.settings.gamut))
        self._select_key(state.library.palette.recipes[0].group)

    def new_scale(self) -> None:
        self.apply(
            "add a scale", partial(with_new_scale, key=self._state.selection.colour, gamut=self._state.settings.gamut)
        )
        self._select_key(self._state.library.palette.recipes[-1].group)

    def choose_roles(self) -> None:
        self.apply("choose roles", with_roles)

    def copy(self) -> None:
        QGuiApplication.clipboard().setMimeData(colour_data(self._state.selected.all))

    def reset(self) -> None:
        self.apply("reset swatches", partial(editing.reset, swatches=self._state.selected.all))

    def _set_key(self, swatch: Swatch, wanted: bool) -> None:
        self.apply("change key colours", partial(editing.with_key, swatch=swatch, wanted=wanted))
        self._state.selected.select([swatch])

    def fill_menu(self, menu: QMenu) -> None:
        for submenu in menu.findChildren(QMenu):
            submenu.deleteLater()
        menu.clear()
        palette, chosen, swatch = self._state.library.palette, self._state.selected.all, self._state.selected.in_hand
        if swatch is None:
            menu.addAction("Select a swatch first").setEnabled(False)
            return
        row, column = self.row_of(swatch.group), self.column_of(swatch)
        even, to_column = (
            menu.addMenu("Even out the selection" if len(chosen) > 2 else "Even out the row"),
            menu.addMenu("Give the column its"),
        )
        even.setEnabled(len(chosen) > 2 or len(row) > 2)
        to_column.setEnabled(len(column) > 1)
        for channel, name in enumerate(each.name for each in self.model.channels):
            where: dict[str, Any] = {"model": self.model, "gamut": self.gamut, "channel": channel}
            run = chosen if len(chosen) > 2 else row
            even.addAction(name, partial(self.apply, "even out", partial(editing.evened, row=run, **where)))
            to_column.addAction(
                name,
                partial(
                    self.apply, "apply to column", partial(editing.with_value, swatches=column, like=swatch, **where)
                ),
            )
        if (recipe := editing.recipe_of(palette, swatch.group)) and swatch.step in recipe.steps:
            menu.addSeparator()
            is_key = editing.is_key(palette, swatch)
            action = menu.addAction(
                "Stop being a key colour" if is_key else "Make it a key colour",
                partial(self._set_key, swatch, not is_key),
            )
            action.setEnabled(not is_key or len(recipe.keys) > 1)
            menu.addAction(
                "Reset the row's hand edits", partial(self.apply, "reset row", partial(editing.reset, swatches=row))
            ).setEnabled(bool(recipe.edited))
        menu.addSeparator()
        menu.addAction("Copy", self.copy)
        menu.addAction("Duplicate", partial(self.apply, "duplicate", partial(editing.duplicated, swatches=chosen)))
        menu.addAction("Delete", partial(self.edits.delete, chosen))
        if swatch.group:
            menu.addSeparator()
            menu.addAction(
                "Duplicate the row", partial(self.apply, "duplicate row", partial(editing.duplicated, swatches=row))
            )
            menu.addAction("Delete the row", partial(self.edits.delete, row))
