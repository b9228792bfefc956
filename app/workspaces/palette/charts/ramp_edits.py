"""Starting a heat-map scale, and changing its recipe."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from app.state.app_state import AppState
from colourmodels.core.colour import Colour
from colourmodels.core.gamuts import SRGB
from colourmodels.design.ramps.making import companion_of, make_ramp, with_kind
from colourmodels.design.ramps.recipe import RampRecipe
from colourmodels.palettes.palette import Palette
from colourmodels.palettes.ramps import new_ramp_palette, reset_steps


def _without_inks(colour: Colour) -> Colour:
    return Colour(colour.srgb, colour.alpha)


def start_ramp(state: AppState) -> None:
    """Make a scale from the current colour, held to the chosen press if there is one."""
    state.editing.stop()
    state.current.commit()
    recipe = RampRecipe(keys=(_without_inks(state.selection.colour),), gamut=(state.settings.press or SRGB).key)
    state.library.add_palette(new_ramp_palette(make_ramp(recipe)))
    state.current_settings.change(palette_page="colours")


def _with_recipe(palette: Palette, **fields: Any) -> Palette:
    """Return the palette with another recipe. The library makes its steps follow."""
    if palette.ramp is None:
        return palette
    return replace(palette, ramp=replace(palette.ramp, recipe=replace(palette.ramp.recipe, **fields)))


class RampEdits:
    """Edits the scale on show. One of its keys is `Editable`, and follows the sliders only after `edit_key`."""

    def __init__(self, state: AppState) -> None:
        self._state = state
        self._library = state.library
        self._place = 0
        self._palette_id = ""
        for signal in (state.library.changed, state.current_settings.changed):
            signal.connect(self._follow)

    @property
    def keys(self) -> tuple[Colour, ...]:
        ramp = self._library.palette.ramp
        return ramp.recipe.keys if ramp else ()

    @property
    def edited_place(self) -> int | None:
        return self._place if self._state.editing.target is self else None

    def _follow(self) -> None:
        if self.edited_place is not None:
            self._state.editing.follow()

    def change(self, what: str, **fields: Any) -> None:
        self._state.current.commit()
        self._library.edit(what, _with_recipe(self._library.palette, **fields))

    def set_diverging(self, diverging: bool) -> None:
        self._state.current.commit()
        palette = self._library.palette
        if (ramp := palette.ramp) is None or ramp.recipe.diverging == diverging:
            return
        self._state.editing.stop()
        recipe = with_kind(ramp.recipe, diverging)
        self._library.edit("change the kind of scale", replace(palette, ramp=replace(ramp, recipe=recipe)))

    def reverse(self) -> None:
        self._state.editing.stop()
        if (ramp := self._library.palette.ramp) is None:
            return
        if ramp.recipe.diverging:
            self.change("reverse the scale", keys=self.keys[::-1])
        else:
            self.change("reverse the scale", reverse=not ramp.recipe.reverse)

    def add_key(self) -> None:
        """Add a colour that suits the others, ready to be edited."""
        self._state.editing.stop()
        count = len(self.keys)
        self.change("add a key colour", keys=(*self.keys, companion_of(self.keys)))
        if len(self.keys) > count:
            self.edit_key(count)

    def remove_key(self, place: int) -> None:
        self._state.editing.stop()
        self.change("remove a key colour", keys=self.keys[:place] + self.keys[place + 1 :])

    def set_key(self, place: int, colour: Colour) -> None:
        self.change("set a key colour", keys=self._keys_with(place, colour))

    def set_keys(self, keys: Sequence[Colour]) -> None:
        """Replace every key. Raises ValueError if the scale cannot have that many."""
        self._state.editing.stop()
        self.change("set the key colours", keys=tuple(map(_without_inks, keys)))

    def edit_key(self, place: int) -> None:
        self._state.editing.stop()
        self._place = place
        self._palette_id = self._library.palette.id
        self._state.editing.start(self)

    def reset(self) -> None:
        self._state.editing.stop()
        self._library.edit("reset the steps", reset_steps(self._library.palette))

    def _keys_with(self, place: int, colour: Colour) -> tuple[Colour, ...]:
        return (*self.keys[:place], _without_inks(colour), *self.keys[place + 1 :])

    @property
    def label(self) -> str:
        return f"key colour {self._place + 1}"

    @property
    def colour(self) -> Colour | None:
        is_there = self._library.palette.id == self._palette_id and self._place < len(self.keys)
        return self.keys[self._place] if is_there else None

    @property
    def in_gesture(self) -> bool:
        return self._library.in_gesture

    def preview(self, colour: Colour) -> None:
        keys = self._keys_with(self._place, colour)
        self._library.preview_edit(lambda palette: _with_recipe(palette, keys=keys))

    def commit(self) -> bool:
        return self._library.commit()
