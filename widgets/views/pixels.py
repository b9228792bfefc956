"""Float RGB planes to packed 0xAARRGGBB pixels."""

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, Planes, clamp

_OPAQUE = np.uint32(0xFF000000)
# Fine enough that the table is within a tenth of an 8-bit step where the curve is steepest.
_LEVELS = 16383
_CODES = np.rint(transfer.encode(np.linspace(0, 1, _LEVELS + 1)) * 255).astype(np.uint32)
_TABLES = (_CODES << 16 | _OPAQUE, _CODES << 8, _CODES)


def pack(rgb: Planes, linear: bool) -> Array:
    """Clip planes to sRGB and round them to opaque pixels."""
    if linear:
        r, g, b = (
            table.take((clamp(plane, 0, 1) * _LEVELS + 0.5).astype(np.intp), mode="clip")
            for table, plane in zip(_TABLES, rgb, strict=True)
        )
        looked_up: Array = r | g | b
        return looked_up
    # Three bytes fit a float32 exactly, which saves two conversions.
    r, g, b = (np.rint(clamp(plane, 0, 1) * 255) for plane in rgb)
    packed: Array = (r * 65536 + g * 256 + b).astype(np.int32).view(np.uint32) | _OPAQUE
    return packed


def fade(pixels: Array) -> Array:
    """Return premultiplied pixels at a quarter of their opacity."""
    faded: Array = (pixels >> 2) & np.uint32(0x3F3F3F3F)
    return faded
