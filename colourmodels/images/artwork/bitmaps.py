"""The one way to move the colours of a picture: by unmixing if it is flat, and smoothly if it is a photograph."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.core.colour import Colour, own_channels
from colourmodels.core.gamut_mapping import css_fit
from colourmodels.core.gamuts import RgbGamut
from colourmodels.core.progress import Progress, unwatched
from colourmodels.images.artwork.areas import Areas, measure_areas
from colourmodels.images.artwork.drafts import Draft, draft_of, sort_pixels
from colourmodels.images.artwork.flat_colours import find_flat_colours
from colourmodels.images.artwork.photographs import Transfer, distances_between, points_of
from colourmodels.images.artwork.unmixing import MOST_MIXED_COLOURS, Unmixing, unmix_pixels
from colourmodels.images.extraction import extract
from colourmodels.images.operations import Operation, to_srgb
from colourmodels.images.picture import Picture, eight_bits

USUAL_REACH = 60
"""How far in CIELAB from a colour that is moved in a photograph the others are carried along."""
# The paper's usual number.
_KEY_COLOURS = 5
_MOST_SAMPLES = 250_000
_DRAFT_GRID = 9
# A named colour means a flat one that is within this of it in every channel, since files round their colours.
_SAME_COLOUR = 3.5 / 255


@dataclass(frozen=True, eq=False)
class Bitmap:
    """The colours that a picture is made of, as rows of RGB in its own primaries."""

    keys: Array
    gamut: RgbGamut
    is_flat: bool
    is_lossy: bool = False

    def own_rgb(self, colours: Sequence[Colour]) -> Array:
        rows = [own_channels(css_fit(colour, self.gamut), self.gamut) for colour in colours]
        return np.array(rows).reshape(-1, 3).clip(0, 1)

    def to_srgb(self, rgb: Array) -> Array:
        return np.stack(to_srgb((rgb[:, 0], rgb[:, 1], rgb[:, 2]), self.gamut), axis=-1)

    def recolouring(self, colours: Sequence[Colour]) -> Operation:
        """Return the operation that gives each key a new colour."""
        new = self.own_rgb(colours)
        return Unmixing(self.keys, new, self.is_lossy) if self.is_flat else Transfer(self.keys, new, self.gamut)

    def find_key(self, colour: Colour) -> int | None:
        apart = np.abs(self.keys - self.own_rgb([colour])).max(axis=1)
        return int(apart.argmin()) if apart.min() < _SAME_COLOUR else None

    def moving(self, moves: Sequence[tuple[Colour, Colour]], reach: float = USUAL_REACH) -> Operation:
        """Return the operation that takes some colours to others, and leaves the rest."""
        targets = self.own_rgb([target for _, target in moves])
        if not self.is_flat:
            sources = self.own_rgb([source for source, _ in moves])
            return Transfer(np.vstack([sources, self.keys]), np.vstack([targets, self.keys]), self.gamut, reach)
        # Small grey text can pass for the edges of something black, until its colour is named.
        unknown = self.own_rgb([source for source, _ in moves if self.find_key(source) is None])
        named = replace(self, keys=np.vstack([self.keys, unknown])[:MOST_MIXED_COLOURS])
        new = named.keys.copy()
        for (source, _), target in zip(moves, targets, strict=True):
            if (key := named.find_key(source)) is not None:
                new[key] = target
        return Unmixing(named.keys, new, self.is_lossy)

    def make_draft(self, pixels: Array) -> tuple[Draft, Areas]:
        """Return the draft and the areas of a small copy of the picture's own pixels."""
        pixels = eight_bits(pixels)
        count = len(self.keys)
        if self.is_flat:
            found = unmix_pixels(pixels, self.keys, self.is_lossy)
            weights = np.where(found.places[..., None] == np.arange(count), np.uint8(255), np.uint8(0))
            mixed = np.zeros((len(found.parts), count), np.float32)
            np.add.at(mixed, (np.arange(len(mixed))[:, None], found.parts), found.weights)
            weights[found.edges] = np.rint(mixed * 255)
            draft = draft_of(pixels, weights, np.arange(count))
            return draft, measure_areas(self.to_srgb(self.keys), draft.amounts, draft.places)
        kinds, firsts = sort_pixels(pixels)
        chosen = pixels.reshape(-1, 4)[firsts] / np.float32(255)
        nearest = distances_between(points_of(chosen[:, :3], self.gamut), points_of(self.keys, self.gamut)).argmin(1)
        draft = Draft(kinds, chosen[:, :3], chosen[:, 3], np.eye(count, dtype=np.float32)[nearest], np.arange(count))
        apart = np.zeros((count, count))
        return draft, Areas(self.to_srgb(self.keys), draft.amounts / (draft.amounts.sum() or 1), apart, apart, True)

    def recolour_draft(self, draft: Draft, colours: Sequence[Colour]) -> Array:
        """Return the sRGB of each of a draft's kinds of pixel."""
        new = self.own_rgb(colours)
        if self.is_flat:
            return self.to_srgb(draft.mix(new - self.keys))
        return self.to_srgb(Transfer(self.keys, new, self.gamut, grid=_DRAFT_GRID).convert(draft.rgb))


def study_bitmap(picture: Picture, progress: Progress = unwatched) -> Bitmap:
    """Find what a picture is made of. Raises ValueError if it is wholly transparent."""
    if (flat := find_flat_colours(picture)) is not None:
        return Bitmap(flat.rgb, picture.gamut, is_flat=True, is_lossy=flat.is_lossy)
    step = math.ceil(math.sqrt(picture.whole.width * picture.whole.height / _MOST_SAMPLES))
    sample = np.ascontiguousarray(picture.own_pixels((slice(0, None, step), slice(0, None, step))))
    keys = [entry.colour.srgb for entry in extract(Picture(sample), _KEY_COLOURS, progress)]
    if not keys:
        raise ValueError("the picture is wholly transparent, so it has no colours to change")
    return Bitmap(np.array(keys), picture.gamut, is_flat=False)
