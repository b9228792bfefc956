"""What can be done to the selected swatches and their rows, and the menu that offers it."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtWidgets import QMenu, QWidget

from app.state.app_state import AppState
from app.state.swatch_edits import SwatchEdits
from app.ui import dialogs
from app.ui.colour_menu import add_colour_actions, add_detach_action
from colourmodels.core.colour import Colour
from colourmodels.core.gamuts import Gamut
from colourmodels.palettes.modes import is_default
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.spaces.base import Model
from colourmodels.systems import editing
from colourmodels.systems.audit import label_of
from colourmodels.systems.building import proposed_system, with_new_scale
from colourmodels.systems.live import with_roles
from colourmodels.systems.pairs import by_role
from colourmodels.systems.roles import BACKGROUND, PLAIN
from widgets.controls.menus import empty_menu


class Commands:
    def __init__(self, state: AppState, parent: QWidget) -> None:
        self._state = state
        self._parent = parent
        self.edits = SwatchEdits(state.library)
        self._background_chosen = False

    @property
    def background(self) -> Colour:
        """The background for the contrast figures. Until one is chosen, a dark theme uses its own."""
        chosen = self._state.settings.background_colour
        library = self._state.library
        if self._background_chosen or chosen != PLAIN["white"] or is_default(library.mode):
            return chosen
        own = by_role(library.shown).get(BACKGROUND)
        return own.colour if own else chosen

    def set_background(self, colour: Colour) -> None:
        self._background_chosen = True
        self._state.use_as_background(colour)

    @property
    def model(self) -> Model:
        """The active model with absolute chroma, so that the gamut's edge has a shape."""
        return self._state.settings.active.absolute

    @property
    def gamut(self) -> Gamut:
        return self.model.working_gamut(self._state.settings.chosen_gamut)

    def row_of(self, group: str) -> list[Swatch]:
        return [swatch for swatch in self._state.library.shown if swatch.group == group]

    def run_of(self, swatch: Swatch, along: str = "row") -> list[Swatch]:
        """Return the swatch's row or column, without the aliases, which have no colour of their own to shape."""
        if swatch.alias:
            return []
        if along == "row":
            return [other for other in self.row_of(swatch.group) if not other.alias]
        column = (other for other in self._state.library.shown if other.step == swatch.step and not other.alias)
        return list(column) if swatch.step else [swatch]

    def apply(self, what: str, edit: Callable[[Palette], Palette]) -> None:
        """Apply `edit` to the palette on show as one undo step named `what`. Its ValueError passes to the caller."""
        self._state.current.commit()
        self._state.library.edit(what, edit(self._state.library.palette))

    def _select_key(self, group: str) -> None:
        self._state.current_settings.change(palette_page="colours")
        self._state.selected.select(
            [swatch for swatch in self.row_of(group) if editing.is_key(self._state.library.palette, swatch)]
        )

    def _colour_to_start_from(self) -> Colour | None:
        """Return the current colour for a new scale or system, or None if the user cancels.

        Typing that colour will also have changed the selected swatch, so this offers to put the swatch back.
        """
        state = self._state
        state.current.commit()
        colour = state.selection.colour
        swatch = state.selected.in_hand
        if swatch is not None and state.selected.was_just_edited:
            question = f"This colour has also just been given to {label_of(swatch)}, because that was selected."
            answers = ["Put that back", "Keep the change"]
            if (answer := dialogs.choose(self._parent, question, [], answers)) is None:
                return None
            if answer == answers[0]:
                state.undo()
        return colour

    def new_system(self) -> None:
        if colour := self._colour_to_start_from():
            self._state.library.add_palette(proposed_system(colour, self._state.settings.gamut))
            self._select_key(self._state.library.palette.recipes[0].group)

    def new_scale(self) -> None:
        if colour := self._colour_to_start_from():
            self.apply("add a scale", partial(with_new_scale, key=colour, gamut=self._state.settings.gamut))
            for recipe in self._state.library.palette.recipes[-1:]:
                self._select_key(recipe.group)

    def choose_roles(self) -> None:
        self.apply("choose roles", with_roles)

    def reset(self) -> None:
        self.apply("reset swatches", partial(editing.reset, swatches=self._state.selected.all))

    def _set_key(self, swatch: Swatch, wanted: bool) -> None:
        self.apply("change key colours", partial(editing.with_key, swatch=swatch, wanted=wanted))
        self._state.selected.select([swatch])

    def fill_menu(self, menu: QMenu) -> None:
        empty_menu(menu)
        palette = self._state.library.palette
        chosen = self._state.selected.all
        swatch = self._state.selected.in_hand
        if swatch is None:
            menu.addAction("Select a swatch first").setEnabled(False)
            return
        add_colour_actions(menu, self._state, chosen)
        menu.addSeparator()
        row = self.row_of(swatch.group)
        column = self.run_of(swatch, "column")
        run = [member for member in chosen if not member.alias] if len(chosen) > 2 else self.run_of(swatch)
        even = menu.addMenu("Even out the selection" if len(chosen) > 2 else "Even out the row")
        to_column = menu.addMenu("Give the column its")
        even.setEnabled(len(run) > 2)
        to_column.setEnabled(len(column) > 1)
        for channel, name in enumerate(model_channel.name for model_channel in self.model.channels):
            where: dict[str, Any] = {"model": self.model, "gamut": self.gamut, "channel": channel}
            even.addAction(name, partial(self.apply, "even out", partial(editing.even_out, row=run, **where)))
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
        add_detach_action(menu, self._state, chosen)
        menu.addAction(
            "Duplicate", partial(self.apply, "duplicate", partial(editing.duplicate_swatches, swatches=chosen))
        )
        menu.addAction("Delete", partial(self.edits.delete, chosen))
        if swatch.group:
            menu.addSeparator()
            menu.addAction(
                "Duplicate the row",
                partial(self.apply, "duplicate row", partial(editing.duplicate_swatches, swatches=row)),
            )
            menu.addAction("Delete the row", partial(self.edits.delete, row))
