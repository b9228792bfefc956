"""From a file's numbers to an upright picture in sRGB."""

import numpy as np

from app.files.pictures.exif import read_exif
from app.files.pictures.interpretation import Meaning, interpret
from app.files.pictures.stored import CHANNELS, Stored, bands
from colourmodels.core import transfer
from colourmodels.core.arrays import Array
from colourmodels.core.gamuts import SRGB
from colourmodels.core.progress import Progress
from colourmodels.images.picture import Original, Picture, eight_bits, full_scale, is_wide
from colourmodels.profiles.encodings import Encoding


def convert(stored: Stored, progress: Progress) -> tuple[Picture, list[str]]:
    """The picture, and what was assumed or lost. `stored`'s samples are used up."""
    exif = read_exif(stored.tags.exif)
    count = CHANNELS[stored.model]
    meaning = interpret(stored, exif.space)
    samples = _upright(stored.samples, stored.tags.orientation or exif.orientation)
    colours = samples[..., :count]
    has_alpha = samples.shape[2] > count
    deep_and_wide = samples.dtype != np.uint8 and _has_wide_colours(meaning.encoding, colours)
    shallow = deep_and_wide or bool(meaning.converter and meaning.name)
    # Working in place halves the memory.
    in_place = count == 3 and has_alpha and samples.flags.c_contiguous and samples.flags.writeable and not shallow
    pixels = samples if in_place else np.empty((*samples.shape[:2], 4), np.uint8 if shallow else samples.dtype)
    if in_place and meaning.encoding:
        colours = colours.copy()
    top = full_scale(pixels)
    opaque = True
    wide = 0
    visible = 0
    for rows in bands(samples):
        progress(rows.start / len(samples))
        band = pixels[rows]
        if not in_place:
            band[..., 3] = (
                (eight_bits(samples[rows, :, count]) if shallow else samples[rows, :, count]) if has_alpha else top
            )
        opaque = opaque and bool(band[..., 3].min() == top)
        if meaning.encoding:
            seen = band[..., 3].ravel() > 0
            wide += int(np.count_nonzero(_encode(meaning.encoding, colours[rows], band) & seen))
            visible += int(np.count_nonzero(seen))
        elif not in_place:
            band[..., :3] = meaning.converter(colours[rows]) if meaning.converter else colours[rows]
    alpha = samples[..., count] if deep_and_wide and not opaque else None
    original = Original(colours, meaning.encoding, alpha) if (wide or deep_and_wide) and meaning.encoding else None
    original = Original(eight_bits(colours), meaning.inks) if meaning.inks else original
    said = _conversion_note(meaning, wide / (visible or 1), pixels.dtype != samples.dtype)
    return Picture(pixels, opaque, original), stored.tags.notes + [said] * bool(said)


def _has_wide_colours(encoding: Encoding | None, colours: Array) -> bool:
    if encoding is None or encoding.gamut is SRGB:
        return False
    return any(is_wide(encoding.linear(colours[rows])).any() for rows in bands(colours))


def _upright(samples: Array, orientation: int) -> Array:
    samples = samples.swapaxes(0, 1) if orientation > 4 else samples
    return samples[:: -1 if orientation in (3, 4, 7, 8) else 1, :: -1 if orientation in (2, 3, 6, 7) else 1]


def _encode(encoding: Encoding, colours: Array, pixels: Array) -> Array:
    """Fills in the pixels' colours, and returns which were outside sRGB."""
    linear = encoding.linear(colours)
    for channel, plane in enumerate(linear):
        pixels[..., channel] = (transfer.encode(plane.clip(0, 1)) * full_scale(pixels) + 0.5).reshape(pixels.shape[:2])
    return is_wide(linear)


def _conversion_note(meaning: Meaning, wide_share: float, reduced: bool) -> str:
    if not meaning.name:
        return ""
    if meaning.inks:
        return f"converted from {meaning.name}{', at 8 bits' * reduced}"
    if meaning.converter:
        return f"converted from {meaning.name} to {'8-bit ' * reduced}sRGB, and clipped where that is narrower"
    if not wide_share:
        return f"converted from {meaning.name} to sRGB"
    share = f"{wide_share:.0%}" if wide_share >= 0.01 else "under 1%"
    return (
        f"its colour space is {meaning.name}, and {share} of it is outside sRGB; only the statistics clip those colours"
    )
