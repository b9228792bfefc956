"""The pixels that a canvas shows. It is plain arithmetic, to be run on a worker."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from PySide6.QtGui import QImage

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, mix
from colourmodels.core.gamuts import SRGB
from colourmodels.core.progress import Progress
from colourmodels.images.operations import Operation, Result, run, with_colours
from colourmodels.images.picture import Picture, Region, eight_bits, planes_of
from colourmodels.profiles.display import SRGB_DISPLAY, Display
from widgets.image.shrinking import shrink
from widgets.image.sight import Box, Sight, box_of
from widgets.views.spec import Overlay

# From one stripe of the out-of-gamut pattern to the next, before the screen's scale.
_STRIPE_PERIOD = 8


class Layer(NamedTuple):
    """Pixels for a canvas to stretch over a part of the picture."""

    image: QImage
    box: Box


@dataclass(frozen=True)
class Preview:
    """A picture as it looks through an operation, with an overlay on what left the gamut."""

    picture: Picture
    operation: Operation | None
    overlay: Overlay
    display: Display = SRGB_DISPLAY
    scale: float = 1
    """The screen's device pixel ratio."""

    def sample(self, region: Region, stride: int, zoom: float, progress: Progress) -> Layer:
        """Return every `stride`th pixel of a region. That is quick, but only an estimate unless `stride` is 1."""
        # On a lattice, so that panning does not change which pixels show.
        left = region.left // stride * stride
        top = region.top // stride * stride
        region = Region(left, top, region.left + region.width - left, region.top + region.height - top)
        return Layer(self._finish(self._result(region, progress, stride), zoom * stride), box_of(region))

    def shrink(self, sight: Sight, progress: Progress) -> Layer:
        """Return the exact result, made smaller to fit the screen's pixels one for one."""
        return Layer(self._finish(shrink(self._result, self.picture.whole, sight, progress), 1), sight.box)

    def _result(self, region: Region, progress: Progress, stride: int = 1) -> Result:
        if self.operation is not None:
            return run(self.picture, self.operation, region, stride, progress)
        source = Picture(self.picture.pixels) if self.display is SRGB_DISPLAY else self.picture
        rows, columns = (slice(span.start, span.stop, stride) for span in region.slices)
        return Result(source.own_pixels((rows, columns)), None, source.gamut)

    def _finish(self, result: Result, zoom: float) -> QImage:
        """Make an image for the screen, on which each of the result's pixels will be `zoom` device pixels wide."""
        pixels = _for_screen(result, self.display)
        if result.outside is not None and self.overlay is not Overlay.OFF:
            _mark_outside(pixels, result.outside, self.overlay, max(2, round(_STRIPE_PERIOD * self.scale / zoom)))
        image = QImage(pixels.data, pixels.shape[1], pixels.shape[0], QImage.Format.Format_RGBA8888)
        # This is also a copy, which outlives the array.
        return image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)


def _for_screen(result: Result, display: Display) -> Array:
    pixels = eight_bits(result.pixels).copy()
    if result.gamut is not SRGB or display is not SRGB_DISPLAY:
        for band in Picture(pixels).regions():
            linear = mix(result.gamut.to_srgb, *map(transfer.decode, planes_of(result.pixels[band.slices])))
            pixels[band.slices] = with_colours(pixels[band.slices], display.values(*linear))
    return pixels


def _mark_outside(pixels: Array, outside: Array, overlay: Overlay, period: int) -> None:
    """Dim or stripe each pixel in place, as strongly as the share of it that is outside the gamut."""
    rows, columns = np.nonzero(outside)
    plain = pixels[rows, columns, :3].astype(np.float32)
    marked = plain / 4 + 96
    if overlay is Overlay.PATTERN:
        marked += np.where((rows + columns) % period < period / 2, 70, -70)[:, None]
    pixels[rows, columns, :3] = plain + (marked - plain) * outside[rows, columns, None] + 0.5
