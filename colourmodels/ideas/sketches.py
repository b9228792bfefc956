"""A palette on which ideas are tried, and the edits that trying them makes."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from colourmodels.core.gamuts import Gamut
from colourmodels.ideas.points import points_of
from colourmodels.ideas.suggesting import SIZES, Wish, suggest
from colourmodels.ideas.words import read_words
from colourmodels.palettes.palette import Brief, Palette, Swatch

MOST_KEPT = 8
UNTITLED = "Ideas"
_LONGEST_TITLE = 40


def brief_of(palette: Palette) -> Brief:
    return palette.brief or Brief()


def title_for(brief: Brief) -> str:
    return read_words(brief.words).title[:_LONGEST_TITLE].strip() or UNTITLED


def fill_places(
    palette: Palette, places: Sequence[Swatch | None], gamut: Gamut, random: np.random.Generator
) -> tuple[Palette, tuple[str, ...]]:
    """Return the palette with a suggested colour in each empty place, and warnings of what could not be granted."""
    brief = brief_of(palette)
    wish = Wish(
        places=tuple(swatch.colour if swatch else None for swatch in places),
        words=read_words(brief.words),
        picture=brief.picture,
        gamut=gamut,
        readable=brief.readable,
        apart=brief.apart,
    )
    idea = suggest(wish, random)
    swatches = tuple(swatch or Swatch(colour) for swatch, colour in zip(places, idea.colours, strict=True))
    return replace(palette, swatches=swatches), idea.warnings


def locked_places(palette: Palette) -> list[Swatch | None]:
    """Return the palette's locked swatches in their places, with None for the others."""
    locked = brief_of(palette).locked
    places = [swatch if swatch.id in locked else None for swatch in palette.swatches]
    return places + [None] * (SIZES[0] - len(places))


def places_at_size(palette: Palette, size: int) -> list[Swatch | None]:
    """Return the swatches with empty places added, or less those that are most like another.

    Raises ValueError if more than `size` are locked.
    """
    locked = brief_of(palette).locked
    swatches = list(palette.swatches)
    while len(swatches) > size:
        free = [index for index, swatch in enumerate(swatches) if swatch.id not in locked]
        if not free:
            raise ValueError(f"{len(swatches)} colours are locked; unlock some to have {size}")
        points = points_of([swatch.colour for swatch in swatches])
        # The two nearest count, so that of a close pair the one nearer the rest goes, and the extremes stay.
        crowding = np.sort(np.linalg.norm(points[:, None] - points, axis=-1), axis=1)[:, 1:3].sum(axis=1)
        del swatches[free[crowding[free].argmin()]]
    return [*swatches[:-1], *[None] * (size - len(swatches)), *swatches[-1:]]


def with_version_kept(palette: Palette) -> Palette:
    """Keep the palette's present colours, unless they are kept already. Raises ValueError if there is no room."""
    if palette.swatches in palette.kept:
        return palette
    if len(palette.kept) >= MOST_KEPT:
        raise ValueError(f"up to {MOST_KEPT} can be kept; remove one first")
    return replace(palette, kept=(*palette.kept, palette.swatches))
