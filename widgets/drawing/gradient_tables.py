"""A gradient's colours as the screen's own numbers."""

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array
from colourmodels.design.gradients.curve import Curve
from colourmodels.design.gradients.design import Design
from colourmodels.profiles.display import SRGB_DISPLAY, Display


def for_screen(display: Display, rgba: Array) -> Array:
    """Convert rows of sRGB and alpha to a screen's numbers and alpha."""
    if display is SRGB_DISPLAY:
        return rgba
    return np.column_stack([*display.values(*transfer.decode(rgba[:, :3].T)), rgba[:, 3]])


def packed_colours(design: Design, positions: Array, display: Display) -> Array:
    """Return the premultiplied 0xAARRGGBB pixel at each position."""
    rgba = for_screen(display, Curve(design).rgba(positions).clip(0, 1))
    r, g, b = np.rint(rgba[:, :3].T * rgba[:, 3] * 255).astype(np.uint32)
    packed: Array = np.rint(rgba[:, 3] * 255).astype(np.uint32) << 24 | r << 16 | g << 8 | b
    return packed


def is_opaque(design: Design) -> bool:
    return all(colour.alpha == 1 for colour in design.colours)
