"""Keeping the pictures of some colourways up to date: a draft at once, and the exact drawing soon after."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QImage

from app.files.artwork import Artwork, assignment_for
from app.state.app_state import AppState
from colourmodels.core.arrays import Array
from colourmodels.core.colour import Colour
from colourmodels.core.progress import Progress
from colourmodels.images.artwork.shades import Assignment, colour_areas
from colourmodels.palettes.palette import ArtworkChoice, Palette, Swatch
from colourmodels.palettes.versions import choice_for_kept, name_colourway, own_place
from widgets.artwork.looks import Look

_SHUFFLES = 5
_MOST_KEPT = 11


class Colourway(NamedTuple):
    caption: str
    swatches: Sequence[Swatch]
    choice: ArtworkChoice
    kept_at: int | None = None
    """Its place among the palette's kept versions, if it is one."""


class Drawn(NamedTuple):
    colourway: Colourway
    assignment: Assignment
    colours: list[Colour]
    image: QImage
    exact_side: int = 0
    """The size at which it was drawn exactly, or 0 while it is a draft."""


def list_colourways(palette: Palette, shown: Sequence[Swatch], choice: ArtworkChoice, grid: bool) -> list[Colourway]:
    """Return the palette, and for a grid its other kept versions, or its next shuffles if it has none."""
    own = own_place(palette)
    kept = [
        Colourway(name_colourway(place), version, choice_for_kept(choice, version), place)
        for place, version in enumerate(palette.kept)
        if place != own
    ]
    first = Colourway(f"{name_colourway(own)}, in use" if kept else "This palette", shown, choice)
    if not grid:
        return [first]
    dealt = replace(choice, only_fixed=False)
    if choice.only_fixed:
        dealt = replace(dealt, fixed=palette.artwork.fixed if palette.artwork else ())
    variants = range(choice.variant + 1, choice.variant + 1 + _SHUFFLES)
    shuffles = [Colourway(f"Shuffle {variant}", shown, replace(dealt, variant=variant)) for variant in variants]
    return [first, *(kept[-_MOST_KEPT:] or shuffles)]


def _thin_out(kinds: Array, longest_side: int) -> Array:
    """Return every nth pixel of a draft, so that a small cell costs little."""
    step = max(1, max(kinds.shape) // max(1, longest_side))
    return np.ascontiguousarray(kinds[::step, ::step])


def _draw_draft(artwork: Artwork, colours: Sequence[Colour], look: Look, kinds: Array) -> QImage:
    return look.show_kinds(artwork.recolour_draft(colours), artwork.draft.alpha, kinds)


class Easel(QObject):
    """During a drag each area keeps its swatch, so that the picture does not jump about. It is dealt again after."""

    changed = Signal()

    def __init__(self, state: AppState) -> None:
        super().__init__()
        self._pacer = state.pacer
        self.artwork: Artwork | None = None
        self.drawn: list[Drawn] = []
        self._look: Look | None = None
        self._wanted: object = None
        self._side = 0
        self._turn = 0
        self._kinds: Array = np.empty((0, 0), np.intp)
        self.dealer = state.new_worker()
        self.drawer = state.new_worker()

    def show(self, artwork: Artwork, colourways: Sequence[Colourway], look: Look) -> None:
        wanted = artwork, colourways, [[swatch.id for swatch in way.swatches] for way in colourways], look
        if wanted == self._wanted:
            return
        self._wanted = wanted
        self.drawer.cancel()
        same = artwork is self.artwork and look == self._look
        self.dealer.start(
            partial(_deal, artwork, colourways, look, self.drawn if same else []),
            partial(self._take_dealt, artwork, look),
        )

    def _take_dealt(self, artwork: Artwork, look: Look, drawn: list[Drawn]) -> None:
        self.artwork = artwork
        self._look = look
        self.drawn = drawn
        self._side = 0
        self._kinds = artwork.draft.kinds
        self.changed.emit()

    def draw_exactly(self, longest_side: int) -> None:
        """Replace the drafts, and any drawings of another size, one at a time."""
        if self.artwork is None or self.dealer.busy or self._wanted is None or longest_side == self._side:
            return
        self._side = longest_side
        self._kinds = _thin_out(self.artwork.draft.kinds, longest_side)
        self._draw_next()

    def _draw_next(self) -> None:
        artwork = self.artwork
        look = self._look
        side = self._side
        place = next((at for at, drawn in enumerate(self.drawn) if drawn.exact_side != side), None)
        if artwork is None or look is None or place is None:
            self.drawer.cancel()
            return
        colours = self.drawn[place].colours
        self.drawer.start(
            lambda progress: look.show_pixels(artwork.draw(colours, side, progress)), partial(self._take_exact, place)
        )

    def _take_exact(self, place: int, image: QImage) -> None:
        self.drawn[place] = self.drawn[place]._replace(image=image, exact_side=self._side)
        self._draw_next()
        self.changed.emit()

    def follow(self, swatches: Sequence[Swatch]) -> None:
        """Show a move of a drag in the palette's own colourway, and in one of its shuffles, which take turns."""
        self._wanted = None
        self.dealer.cancel()
        self.drawer.cancel()
        if self.drawn and len(swatches) == len(self.drawn[0].colourway.swatches):
            self._pacer.follow(partial(self._redraft, 0, swatches), key=(self, "first"))
            self._pacer.follow(partial(self._redraft_a_shuffle, swatches), key=(self, "shuffles"))

    def _redraft_a_shuffle(self, swatches: Sequence[Swatch]) -> None:
        if len(self.drawn) > 1 and self.drawn[1].colourway.kept_at is None:
            self._turn = self._turn % (len(self.drawn) - 1) + 1
            self._redraft(self._turn, swatches)

    def _redraft(self, place: int, swatches: Sequence[Swatch]) -> None:
        if self.artwork is None or self._look is None or self._wanted is not None:
            return
        drawn = self.drawn[place]
        colours = colour_areas(self.artwork.areas, drawn.assignment, [swatch.colour for swatch in swatches])
        if colours != drawn.colours:
            image = _draw_draft(self.artwork, colours, self._look, self._kinds)
            self.drawn[place] = Drawn(drawn.colourway._replace(swatches=swatches), drawn.assignment, colours, image)
            self.changed.emit()


def _deal(
    artwork: Artwork, colourways: Sequence[Colourway], look: Look, earlier: Sequence[Drawn], progress: Progress
) -> list[Drawn]:
    """Give each colourway its colours, and a draft unless an earlier picture has just those."""
    pictures = {tuple(drawn.colours): drawn for drawn in earlier}
    dealt = []
    for place, colourway in enumerate(colourways):
        progress(place / len(colourways))
        assignment = assignment_for(artwork, colourway.swatches, colourway.choice)
        colours = colour_areas(artwork.areas, assignment, [swatch.colour for swatch in colourway.swatches])
        if same := pictures.get(tuple(colours)):
            dealt.append(same._replace(colourway=colourway, assignment=assignment))
        else:
            dealt.append(
                Drawn(colourway, assignment, colours, _draw_draft(artwork, colours, look, artwork.draft.kinds))
            )
    return dealt
