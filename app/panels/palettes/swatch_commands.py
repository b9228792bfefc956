"""What can be done to the selected swatches and their rows, and the one menu that offers it."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QMenu

from app.state.app_state import AppState
from app.state.swatch_edits import SwatchEdits
from app.ui.colour_menu import add_colour_actions
from colourmodels.core.gamuts import Gamut
from colourmodels.palettes.chart_rows import find_own_row
from colourmodels.palettes.gradients import is_gradient
from colourmodels.palettes.palette import Palette, Swatch, ThemeRecipe
from colourmodels.spaces.base import Model
from colourmodels.systems import editing
from colourmodels.systems.theme_edits import with_theme
from colourmodels.systems.themes.following import key_of, made_by_theme
from colourmodels.systems.themes.names import twin_group
from widgets.controls.menus import empty_menu

_FEWEST_TO_EVEN_OUT = 3


class SwatchCommands:
    def __init__(self, state: AppState) -> None:
        self._state = state
        self.edits = SwatchEdits(state.library)
        self._themed: tuple[Palette | None, set[tuple[str, str]]] = None, set()

    @property
    def model(self) -> Model:
        """The active model with absolute chroma, so that the gamut's edge has a shape."""
        return self._state.settings.active.absolute

    @property
    def gamut(self) -> Gamut:
        return self.model.working_gamut(self._state.settings.chosen_gamut)

    def row_of(self, group: str) -> list[Swatch]:
        return [swatch for swatch in self._state.library.shown if swatch.group == group]

    def is_made_by_theme(self, swatch: Swatch) -> bool:
        """Whether a swatch is one of a theme's roles or translucent twins."""
        palette = self._state.library.palette
        if self._themed[0] is not palette:
            self._themed = palette, made_by_theme(palette)
        return key_of(swatch) in self._themed[1]

    def edited_among(self, swatches: Sequence[Swatch]) -> set[str]:
        """Return the ids of the steps and roles that were edited by hand."""
        palette = self._state.library.palette
        steps = {(recipe.group, step) for recipe in palette.recipes for step in recipe.edited}
        roles = palette.theme.edited if palette.theme else frozenset()
        if not steps and not roles:
            return set()
        return {swatch.id for swatch in swatches if (swatch.group, swatch.step) in steps or key_of(swatch) in roles}

    def _can_be_shaped(self, swatch: Swatch) -> bool:
        """An alias has no colour of its own, and what a theme makes follows its scales."""
        return not swatch.alias and not (swatch.mode and self.is_made_by_theme(swatch))

    def run_of(self, swatch: Swatch, along: str = "row") -> list[Swatch]:
        """Return the swatches of a row or a column that can be shaped."""
        if not self._can_be_shaped(swatch):
            return []
        if along == "row":
            return list(filter(self._can_be_shaped, self.row_of(swatch.group)))
        column = (other for other in self._state.library.shown if other.step == swatch.step)
        return list(filter(self._can_be_shaped, column)) if swatch.step else [swatch]

    def apply(self, what: str, edit: Callable[[Palette], Palette]) -> None:
        """Apply `edit` to the palette on show as one undo step named `what`. Its ValueError passes to the caller."""
        self._state.current.commit()
        self._state.library.edit(what, edit(self._state.library.palette))

    def reset(self) -> None:
        self.apply("reset swatches", partial(editing.reset, swatches=self._state.selected.all))

    def set_theme(self, theme: ThemeRecipe) -> None:
        self.apply("change the theme", partial(with_theme, theme=theme))

    def add_twins_switch(self, menu: QMenu, text: str, group: str) -> None:
        """Add a command that gives a theme's row translucent twins, or takes them away."""
        if theme := self._state.library.palette.theme:
            flipped = replace(theme, translucent=theme.translucent ^ {group})
            switch = menu.addAction(text, partial(self.set_theme, flipped))
            switch.setCheckable(True)
            switch.setChecked(group in theme.translucent)

    def _set_key(self, swatch: Swatch, wanted: bool) -> None:
        self.apply("change key colours", partial(editing.with_key, swatch=swatch, wanted=wanted))
        self._state.selected.select([swatch])

    def _set_to_current_colour(self) -> None:
        self._state.current.commit()
        self.edits.recolour(self._state.selected.all, self._state.selection.colour)

    def _add_edit(self, menu: QMenu, text: str, what: str, edit: Callable[..., Palette], **arguments: Any) -> None:
        """Add a command that applies `edit`, with these arguments, as one undo step named `what`."""
        menu.addAction(text, partial(self.apply, what, partial(edit, **arguments)))

    def fill_menu(self, menu: QMenu, rename: Callable[[], None]) -> None:
        empty_menu(menu)
        state = self._state
        chosen = state.selected.all
        swatch = state.selected.in_hand
        if swatch is None:
            return
        menu.addAction("Edit colour\tEnter", state.selected.edit)
        differs = any(member.colour != state.selection.colour for member in chosen)
        menu.addAction("Set to current colour", self._set_to_current_colour).setEnabled(differs)
        menu.addAction("Rename\tF2", rename).setEnabled(len(chosen) == 1)
        if any(member.alias for member in chosen):
            menu.addAction("Detach", partial(self.edits.detach, chosen))
        if self.edited_among(chosen):
            menu.addAction("Reset", self.reset)
        menu.addSeparator()
        add_colour_actions(menu, state, chosen, in_palette=True)
        menu.addSeparator()
        palette = state.library.palette
        if any(member.id in state.selected.ids for member in find_own_row(palette)):
            # A scale's recipe sets the number and order of its steps, and a chart's colours have no shape to even out.
            if palette.chart:
                menu.addAction("Delete", partial(self.edits.delete, chosen))
            return
        if not is_gradient(palette):
            self._add_shaping(menu, swatch, chosen)
        self._add_keys(menu, swatch)
        menu.addSeparator()
        self._add_edit(menu, "Duplicate", "duplicate", editing.duplicate_swatches, swatches=chosen)
        menu.addAction("Delete", partial(self.edits.delete, chosen))
        for recipe in state.library.palette.recipes:
            if swatch.group in (recipe.group, twin_group(recipe.group)):
                self.add_twins_switch(menu, "Translucent twins", recipe.group)
        if swatch.group and not self.is_made_by_theme(swatch):
            row = self.row_of(swatch.group)
            menu.addSeparator()
            self._add_edit(menu, "Duplicate the row", "duplicate row", editing.duplicate_swatches, swatches=row)
            menu.addAction("Delete the row", partial(self.edits.delete, row))

    def _add_shaping(self, menu: QMenu, swatch: Swatch, chosen: list[Swatch]) -> None:
        """Add the commands that bring one channel of a row or a column into line, where there is one to shape."""
        many = len(chosen) >= _FEWEST_TO_EVEN_OUT
        run = [member for member in chosen if not member.alias] if many else self.run_of(swatch)
        column = self.run_of(swatch, "column")
        channels = {
            channel.name: {"model": self.model, "gamut": self.gamut, "channel": index}
            for index, channel in enumerate(self.model.channels)
        }
        if len(run) >= _FEWEST_TO_EVEN_OUT:
            even = menu.addMenu("Even out the selection" if many else "Even out the row")
            for name, where in channels.items():
                self._add_edit(even, name, "even out", editing.even_out, row=run, **where)
        if len(column) > 1:
            give = menu.addMenu("Give the column its")
            for name, where in channels.items():
                self._add_edit(give, name, "apply to column", editing.with_value, swatches=column, like=swatch, **where)

    def _add_keys(self, menu: QMenu, swatch: Swatch) -> None:
        palette = self._state.library.palette
        recipe = editing.recipe_of(palette, swatch.group)
        if recipe is None or swatch.step not in recipe.steps:
            return
        is_key = editing.is_key(palette, swatch)
        text = "Stop being a key colour" if is_key else "Make it a key colour"
        menu.addAction(text, partial(self._set_key, swatch, not is_key)).setEnabled(not is_key or len(recipe.keys) > 1)
        if recipe.edited:
            row = self.row_of(swatch.group)
            self._add_edit(menu, "Reset the row's hand edits", "reset row", editing.reset, swatches=row)
