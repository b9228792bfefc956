"""A palette on a piece of artwork."""

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from PySide6.QtGui import QImage

import resources
from app.files.artwork.base import Artwork
from app.files.artwork.following import swatches_by_place
from app.files.pictures.kinds import HEAD, kind_of
from colourmodels.core.colour import Colour
from colourmodels.core.progress import Progress, unwatched
from colourmodels.images.artwork.assignment import MOST_SWATCHES, assign, keep_colours
from colourmodels.images.artwork.shades import Assignment, colour_areas
from colourmodels.palettes.palette import ArtworkChoice, Palette, Swatch
from colourmodels.systems.themes.names import STATUS_ROWS

DRAWINGS = {"poster": "Poster", "pattern": "Pattern", "package": "Package", "page": "Page"}
"""Our own drawings."""
_SVG_SUFFIXES = (".svg", ".svgz")
_MOST_SCALES = 3
# One more than the limit for SVG, so that a larger file is refused.
_MOST_BYTES = 32_000_001


def open_artwork(source: str, progress: Progress = unwatched) -> Artwork:
    """Open one of `DRAWINGS`, or a file by its path. Raises ValueError or OSError, naming the file and the cause."""
    path = resources.path(f"artwork/{source}.svg") if source in DRAWINGS else Path(source)
    if path.is_file() and path.stat().st_size:
        with path.open("rb") as file:
            head = file.read(HEAD)
            kind = kind_of(head)
            if kind == "SVG" or (kind is None and path.suffix.lower() in _SVG_SUFFIXES):
                from app.files.artwork.vector import VectorArtwork

                name = os.fsencode(path.name).decode(errors="replace")
                return VectorArtwork(path, name, head + file.read(_MOST_BYTES), progress)
    from app.files.artwork.raster import RasterArtwork

    return RasterArtwork(path, progress)


def choice_for(palette: Palette) -> ArtworkChoice:
    """Return what a palette is shown on. One that was read from an SVG is shown on that, each swatch in its place."""
    link = palette.link
    own = link.path if link and link.path.lower().endswith(_SVG_SUFFIXES) else None
    choice = palette.artwork or ArtworkChoice(own or next(iter(DRAWINGS)))
    if link is None or choice.source != own or choice.variant:
        return choice
    places = {code: swatch.id for code, swatch in swatches_by_place(palette).items()} | dict(choice.fixed)
    return replace(choice, fixed=tuple(places.items()), only_fixed=True)


def _usable_swatches(swatches: Sequence[Swatch]) -> list[int]:
    """Return the places of the swatches that are worth dealing. Of many scales, those are the first few."""
    places = [at for at, swatch in enumerate(swatches) if swatch.colour.alpha == 1] or list(range(len(swatches)))
    scales = (swatch.group for swatch in swatches if swatch.step and swatch.group not in STATUS_ROWS)
    groups = list(dict.fromkeys(scales))[:_MOST_SCALES]
    if len(places) > MOST_SWATCHES:
        return [at for at in places if swatches[at].group in groups] or places
    return places


def assignment_for(artwork: Artwork, swatches: Sequence[Swatch], choice: ArtworkChoice | None = None) -> Assignment:
    """Choose each area's swatch. An area that was fixed to a swatch that is not among these is free again."""
    choice = choice or ArtworkChoice("")
    places = {swatch.id: at for at, swatch in enumerate(swatches)}
    codes = {code: at for at, code in enumerate(artwork.areas.codes)}
    fixed = {codes[code]: places[key] for code, key in choice.fixed if code in codes and key in places}
    if (choice.only_fixed and fixed) or not swatches:
        return keep_colours(artwork.areas, fixed)
    used = list(dict.fromkeys([*_usable_swatches(swatches), *fixed.values()]))
    colours = [swatches[at].colour for at in used]
    found = assign(artwork.areas, colours, choice.variant, {area: used.index(at) for area, at in fixed.items()})
    return replace(found, swatches=np.array(used)[found.swatches])


def colours_for(artwork: Artwork, swatches: Sequence[Swatch], choice: ArtworkChoice | None = None) -> list[Colour]:
    """Return the new colour of each of the artwork's areas."""
    assignment = assignment_for(artwork, swatches, choice)
    return colour_areas(artwork.areas, assignment, [swatch.colour for swatch in swatches])


def draw_colourway(
    artwork: Artwork, swatches: Sequence[Swatch], longest_side: int, choice: ArtworkChoice | None = None
) -> QImage:
    """Draw the artwork exactly in a palette's colours, in sRGB. The choice's `source` is not looked at."""
    pixels = np.ascontiguousarray(artwork.draw(colours_for(artwork, swatches, choice), longest_side))
    height, width, _ = pixels.shape
    return QImage(pixels.data, width, height, 4 * width, QImage.Format.Format_RGBA8888).copy()
