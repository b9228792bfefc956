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
    """Return the upright picture, and notes on what was assumed or lost. `stored`'s samples may be overwritten."""
    exif = read_exif(stored.tags.exif)
    count = CHANNELS[stored.model]
    meaning = interpret(stored, exif.space)
    samples = _turn_upright(stored.samples, stored.tags.orientation or exif.orientation)
    colours = samples[..., :count]
    has_alpha = samples.shape[2] > count
    deep_and_wide = samples.dtype != np.uint8 and _has_wide_colours(meaning.encoding, colours)
    to_eight_bits = deep_and_wide or bool(meaning.converter and meaning.name)
    # Working in place halves the memory.
    in_place = count == 3 and has_alpha and samples.flags.c_contiguous and samples.flags.writeable and not to_eight_bits
    pixel_type = np.dtype(np.uint8) if to_eight_bits else samples.dtype
    pixels = samples if in_place else np.empty((*samples.shape[:2], 4), pixel_type)
    if in_place and meaning.encoding:
        colours = colours.copy()
    top = full_scale(pixels)
    opaque = True
    wide = 0
    visible = 0
    for rows in bands(samples):
        progress(rows.start / len(samples))
        band = pixels[rows]
        if not has_alpha:
            band[..., 3] = top
        elif to_eight_bits:
            band[..., 3] = eight_bits(samples[rows, :, count])
        elif not in_place:
            band[..., 3] = samples[rows, :, count]
        opaque = opaque and bool(band[..., 3].min() == top)
        if meaning.encoding:
            seen = band[..., 3].ravel() > 0
            wide += int(np.count_nonzero(_encode(meaning.encoding, colours[rows], band) & seen))
            visible += int(np.count_nonzero(seen))
        elif not in_place:
            band[..., :3] = meaning.converter(colours[rows]) if meaning.converter else colours[rows]
    alpha = samples[..., count] if deep_and_wide and not opaque else None
    original = None
    if meaning.inks:
        original = Original(eight_bits(colours), meaning.inks)
    elif meaning.encoding and (wide or deep_and_wide):
        original = Original(colours, meaning.encoding, alpha)
    note = _conversion_note(meaning, wide / (visible or 1), pixels.dtype != samples.dtype)
    notes = list(stored.tags.notes)
    if note:
        notes.append(note)
    return Picture(pixels, opaque, original), notes


def _has_wide_colours(encoding: Encoding | None, colours: Array) -> bool:
    if encoding is None or encoding.gamut is SRGB:
        return False
    return any(is_wide(encoding.linear(colours[rows])).any() for rows in bands(colours))


def _turn_upright(samples: Array, orientation: int) -> Array:
    """Return a view of the samples with an EXIF orientation, from 1 to 8, undone."""
    if orientation > 4:
        samples = samples.swapaxes(0, 1)
    if orientation in (3, 4, 7, 8):
        samples = samples[::-1]
    if orientation in (2, 3, 6, 7):
        samples = samples[:, ::-1]
    return samples


def _encode(encoding: Encoding, colours: Array, pixels: Array) -> Array:
    """Write the colours into `pixels` as clipped sRGB, and return which of them were outside sRGB."""
    linear = encoding.linear(colours)
    for channel, plane in enumerate(linear):
        pixels[..., channel] = (transfer.encode(plane.clip(0, 1)) * full_scale(pixels) + 0.5).reshape(pixels.shape[:2])
    return is_wide(linear)


def _conversion_note(meaning: Meaning, share_outside: float, reduced: bool) -> str:
    if not meaning.name:
        return ""
    if meaning.inks:
        return f"converted from {meaning.name}{', at 8 bits' if reduced else ''}"
    if meaning.converter:
        target = "8-bit sRGB" if reduced else "sRGB"
        return f"converted from {meaning.name} to {target}, and clipped where that is narrower"
    if not share_outside:
        return f"converted from {meaning.name} to sRGB"
    share = f"{share_outside:.0%}" if share_outside >= 0.01 else "under 1%"
    return (
        f"its colour space is {meaning.name}, and {share} of it is outside sRGB; only the statistics clip those colours"
    )
