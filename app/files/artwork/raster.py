"""A flat picture or a photograph as artwork."""

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from PIL import Image

from app.files import pictures
from app.files.artwork.base import Artwork, Move, Outcome, stamp_of
from colourmodels.core.arrays import Array, tiles
from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.progress import Progress, part, unwatched
from colourmodels.images.artwork.bitmaps import study_bitmap
from colourmodels.images.artwork.drafts import DRAFT_SIDE
from colourmodels.images.operations import Operation, run, run_over, to_srgb, with_colours
from colourmodels.images.picture import Picture, eight_bits, planes_of

# Only a copy this large is held. Saving reads the file again.
_LONGEST_SIDE_HELD = 2400
_ROWS_AT_A_TIME = 64


def _reduce(picture: Picture, progress: Progress) -> Array:
    """Return the picture's own pixels in 8 bits, averaged down by a whole factor if it is large."""
    _, _, width, height = picture.whole
    factor = math.ceil(max(width, height) / _LONGEST_SIDE_HELD)
    bands = []
    for rows in tiles(height, _ROWS_AT_A_TIME * factor):
        progress(rows.start / height)
        band = Image.fromarray(np.ascontiguousarray(eight_bits(picture.own_pixels((rows, slice(None))))))
        bands.append(np.asarray(band.reduce(factor)))
    return np.vstack(bands)


def _resize(pixels: Array, longest_side: int, method: Image.Resampling) -> Array:
    height, width, _ = pixels.shape
    scale = longest_side / max(width, height)
    size = max(1, round(width * scale)), max(1, round(height * scale))
    return np.array(Image.fromarray(pixels).resize(size, method))


class RasterArtwork(Artwork):
    def __init__(self, path: Path, progress: Progress) -> None:
        self._stamp = stamp_of(path)
        loaded = pictures.load(path, part(progress, 0, 0.5))
        picture = loaded.picture
        self.path = path
        self.name = loaded.name
        self.warnings = loaded.warnings
        self._bitmap = study_bitmap(picture, part(progress, 0.5, 0.7))
        self._pixels = _reduce(picture, part(progress, 0.7, 0.9))
        kinds = {suffix: name for suffix, name in pictures.WRITABLE.items() if picture.opaque or suffix != "jpg"}
        own = {"jpeg": "jpg", "tiff": "tif"}.get(path.suffix.lower()[1:], path.suffix.lower()[1:])
        self.kinds = dict(sorted(kinds.items(), key=lambda kind: kind[0] != own))
        del loaded, picture
        side = min(DRAFT_SIDE, max(self._pixels.shape[:2]))
        self.draft, self.areas = self._bitmap.make_draft(_resize(self._pixels, side, Image.Resampling.BOX))

    def draw(self, colours: Sequence[Colour], longest_side: int, progress: Progress = unwatched) -> Array:
        pixels = self._pixels
        if not self._bitmap.is_flat and longest_side < max(pixels.shape[:2]):
            # A photograph's colours change smoothly, so it can be made small first.
            pixels = _resize(pixels, longest_side, Image.Resampling.LANCZOS)
        pixels = run(Picture(pixels), self._bitmap.recolouring(colours), progress=progress).pixels
        pixels = _resize(pixels, longest_side, Image.Resampling.BICUBIC)
        return with_colours(pixels, to_srgb(planes_of(pixels), self._bitmap.gamut))

    def recolour_draft(self, colours: Sequence[Colour]) -> Array:
        return self._bitmap.recolour_draft(self.draft, colours)

    def _has(self, colour: Colour) -> bool:
        """Return whether there is anything to move. In a photograph there always is, since like colours go along."""
        if not self._bitmap.is_flat or self._bitmap.find_key(colour) is not None:
            return True
        code = np.rint(self._bitmap.own_rgb([colour]) * 255).astype(np.uint8)
        return bool((self._pixels[..., :3] == code).all(axis=-1).any())

    def save(self, colours: Sequence[Colour], target: Path, progress: Progress = unwatched) -> list[str]:
        return self._write(self._bitmap.recolouring(colours), colours, target, progress)

    def save_moved(self, moves: Sequence[Move], target: Path, progress: Progress = unwatched) -> Outcome:
        made = [(source, new) for source, new in moves if self._has(source)]
        warnings = self._write(self._bitmap.moving(made), [new for _, new in made], target, progress)
        return Outcome(made, self._describe_missing(moves, made) + warnings)

    def _write(self, operation: Operation, colours: Sequence[Colour], target: Path, progress: Progress) -> list[str]:
        pictures.check_output(target)
        if stamp_of(self.path) != self._stamp:
            raise ValueError(f"{self.name} has changed since it was opened")
        picture = pictures.load(self.path, part(progress, 0, 0.15)).picture
        pictures.check_output(target, picture)
        opaque = picture.opaque
        # Whatever is no longer needed goes at once, to make room for the result and then for the writer.
        picture = picture.own_only()
        result = run_over(picture, operation, part(progress, 0.15, 0.8))
        del picture
        pictures.save(Picture(result.pixels, opaque), target, part(progress, 0.8, 1), result.gamut)
        outside = dict.fromkeys(to_hex(colour) for colour in colours if not in_gamut(colour, result.gamut))
        return [*self.warnings, *(f"A new colour near {code} was brought into the picture's gamut" for code in outside)]
