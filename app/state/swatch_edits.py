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
        self._library.set_swatches(
            what, [replace(swatch, **fields) if swatch.id in ids else swatch for swatch in swatches]
        )

    def _in_every_mode(self, chosen: Sequence[Swatch]) -> set[str]:
        """Return the ids of `chosen`, and of the other modes' versions of those that are in the default mode."""
        shared = {identity(swatch) for swatch in chosen if swatch.name and is_default(swatch.mode)}
        others = (
            swatch
            for swatch in self._library.palette.swatches
            if not is_default(swatch.mode) and identity(swatch) in shared
        )
        return {swatch.id for swatch in (*chosen, *others)}

    def _place_of(self, row: int) -> int:
        swatches = self._library.palette.swatches
        shown = self._library.shown
        wanted = shown[max(row, 0)].id if row < len(shown) else None
        return next((at for at, swatch in enumerate(swatches) if swatch.id == wanted), len(swatches))

    def recolour(self, chosen: Sequence[Swatch], colour: Colour) -> None:
        self._library.recolour("set swatch", {swatch.id for swatch in chosen}, colour)

    def detach(self, chosen: Sequence[Swatch]) -> None:
        library = self._library
        library.commit()
        library.set_swatches("detach", detach(library.palette.swatches, {swatch.id for swatch in chosen}, library.mode))

    def rename(self, old: Swatch, name: str) -> None:
        # One variable in several modes has one name.
        twins = (
            swatch for swatch in self._library.palette.swatches if (swatch.name, swatch.group) == (old.name, old.group)
        )
        self._change(
            "name swatch", {swatch.id for swatch in twins if old.name and swatch.mode != old.mode} | {old.id}, name=name
        )

    def regroup(self, chosen: Sequence[Swatch], group: str) -> None:
        self._change("group swatches", self._in_every_mode(chosen), group=group)

    def delete(self, chosen: Sequence[Swatch]) -> None:
        doomed = self._in_every_mode(chosen)
        self._library.set_swatches(
            "delete swatches", [swatch for swatch in self._library.palette.swatches if swatch.id not in doomed]
        )

    def move(self, rows: Sequence[int], before: int) -> None:
        """Move the swatches at `rows` in front of the one at `before`. Both are places among the swatches on show."""
        swatches = self._library.palette.swatches
        ids = {self._library.shown[at].id for at in rows}
        places = [at for at, swatch in enumerate(swatches) if swatch.id in ids]
        self._library.set_swatches("move swatches", ordering.move_swatches(swatches, places, self._place_of(before)))

    def insert(self, swatches: Sequence[Swatch], before: int) -> None:
        self._library.add(swatches, self._place_of(before))
