"""Artwork's pixels as the screen should show them: as a press prints them, and as some kind of vision sees that."""

from dataclasses import dataclass

import numpy as np
from PySide6.QtGui import QImage

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, tiles
from colourmodels.measures.vision import simulate
from colourmodels.profiles.display import SRGB_DISPLAY, Display
from colourmodels.profiles.press import Press
from widgets.drawing.painting import as_image


@dataclass(frozen=True)
class Look:
    vision: str
    press: Press | None
    display: Display

    def _pack(self, srgb: Array, alpha: Array) -> Array:
        """Convert rows of sRGB to premultiplied 0xAARRGGBB for the screen."""
        shown = srgb.clip(0, 1)
        if self.press is not None:
            device = self.press.device
            shown = device.colours_of(device.values_for(shown, quickly=True))
        if self.vision != "normal" or self.display is not SRGB_DISPLAY:
            shown = np.stack(self.display.values(*simulate(self.vision, *transfer.decode(shown.T))), axis=-1)
        red, green, blue = (shown.clip(0, 1) * (alpha[:, None] * 255) + 0.5).astype(np.uint32).T
        packed: Array = (alpha * 255 + 0.5).astype(np.uint32) << 24 | red << 16 | green << 8 | blue
        return packed

    def show_kinds(self, srgb: Array, alpha: Array, kinds: Array) -> QImage:
        """Make an image from the colours of some kinds of pixel, and the kind of each pixel."""
        packed = self._pack(srgb, alpha).take(kinds)
        return as_image(packed, opaque=bool(alpha.min() == 1)).copy()

    def show_pixels(self, pixels: Array) -> QImage:
        """Make an image from 8-bit sRGB with straight alpha."""
        rows = pixels.reshape(-1, 4)
        parts = (rows[tile] / np.float32(255) for tile in tiles(len(rows)))
        packed = np.concatenate([self._pack(part[:, :3], part[:, 3]) for part in parts])
        return as_image(packed.reshape(pixels.shape[:2]), opaque=bool(rows[:, 3].min() == 255)).copy()
