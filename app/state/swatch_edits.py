"""Edits to the swatches on show, which are the palette's in one mode and in the order of their groups."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import Any

from app.state.library import PaletteLibrary
from colourmodels.core.colour import Colour
from colourmodels.palettes import ordering
from colourmodels.palettes.alias_edits import detach
from colourmodels.palettes.modes import identity, is_default
from colourmodels.palettes.palette import Swatch


class SwatchEdits:
    def __init__(self, library: PaletteLibrary) -> None:
        self._library = library

    def _change(self, what: str, ids: Collection[str], **fields: Any) -> None:
        swatches = self._library.palette.swatches
        self._library.set_swatches(what, [replace(each, **fields) if each.id in ids else each for each in swatches])

    def _in_every_mode(self, chosen: Sequence[Swatch]) -> set[str]:
        """A swatch of the default mode brings its other versions."""
        shared = {identity(each) for each in chosen if each.name and is_default(each.mode)}
        others = (
            each for each in self._library.palette.swatches if not is_default(each.mode) and identity(each) in shared
        )
        return {each.id for each in (*chosen, *others)}

    def _place_of(self, row: int) -> int:
        swatches = self._library.palette.swatches
        shown = self._library.shown
        wanted = shown[max(row, 0)].id if row < len(shown) else None
        return next((at for at, each in enumerate(swatches) if each.id == wanted), len(swatches))

    def recolour(self, chosen: Sequence[Swatch], colour: Colour) -> None:
        self._library.recolour("set swatch", {swatch.id for swatch in chosen}, colour)

    def detach(self, chosen: Sequence[Swatch]) -> None:
        library = self._library
        library.commit()
        library.set_swatches("detach", detach(library.palette.swatches, {swatch.id for swatch in chosen}, library.mode))

    def rename(self, old: Swatch, name: str) -> None:
        # One variable in several modes has one name.
        twins = (each for each in self._library.palette.swatches if (each.name, each.group) == (old.name, old.group))
        self._change(
            "name swatch", {each.id for each in twins if old.name and each.mode != old.mode} | {old.id}, name=name
        )

    def regroup(self, chosen: Sequence[Swatch], group: str) -> None:
        self._change("group swatches", self._in_every_mode(chosen), group=group)

    def delete(self, chosen: Sequence[Swatch]) -> None:
        doomed = self._in_every_mode(chosen)
        self._library.set_swatches(
            "delete swatches", [each for each in self._library.palette.swatches if each.id not in doomed]
        )

    def move(self, rows: Sequence[int], before: int) -> None:
        """Both count the swatches on show."""
        swatches = self._library.palette.swatches
        ids = {self._library.shown[at].id for at in rows}
        places = [at for at, each in enumerate(swatches) if each.id in ids]
        self._library.set_swatches("move swatches", ordering.moved(swatches, places, self._place_of(before)))

    def insert(self, swatches: Sequence[Swatch], before: int) -> None:
        self._library.add(swatches, self._place_of(before))
