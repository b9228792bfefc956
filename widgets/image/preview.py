"""The pixels that a canvas shows. It is plain arithmetic, to be run on a worker."""

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, mix
from colourmodels.core.gamuts import SRGB
from colourmodels.core.progress import Progress
from colourmodels.images.operations import Operation, Result, run, with_colours
from colourmodels.images.picture import Picture, Region, eight_bits, planes_of
from colourmodels.profiles.display import SRGB_DISPLAY, Display
from widgets.views.spec import Overlay


def grow_to_lattice(region: Region, stride: int) -> Region:
    """Grow a region up and left to a multiple of `stride`, so that panning does not change which pixels show."""
    left = region.left // stride * stride
    top = region.top // stride * stride
    return Region(left, top, region.left + region.width - left, region.top + region.height - top)


def _for_screen(result: Result, display: Display) -> Array:
    pixels = eight_bits(result.pixels).copy()
    if result.gamut is not SRGB or display is not SRGB_DISPLAY:
        for band in Picture(pixels).regions():
            linear = mix(result.gamut.to_srgb, *map(transfer.decode, planes_of(result.pixels[band.slices])))
            pixels[band.slices] = with_colours(pixels[band.slices], display.values(*linear))
    return pixels


def preview(
    picture: Picture,
    operation: Operation | None,
    region: Region,
    stride: int,
    overlay: Overlay,
    zoom: float,
    progress: Progress,
    exact: bool = False,
    display: Display = SRGB_DISPLAY,
) -> Array:
    """Return a region as opaque 8-bit RGBA: transparency is a chequerboard, and the overlay marks what left the gamut.

    An operation on neighbours is only estimated from thinned-out pixels, unless `exact` has it see them all.
    """
    if operation is None:
        source = Picture(picture.pixels) if display is SRGB_DISPLAY else picture
        rows, columns = (slice(span.start, span.stop, stride) for span in region.slices)
        result = Result(source.own_pixels((rows, columns)), None, source.gamut)
    elif exact:
        result = run(picture, operation, region, 1, progress)
        result = Result(result.pixels[::stride, ::stride], None, result.gamut)
    else:
        result = run(picture, operation, region, stride, progress)
    pixels = _for_screen(result, display)
    # Patterns keep about one size on screen.
    y, x = np.ogrid[: pixels.shape[0], : pixels.shape[1]]
    period = max(2, round(8 / (zoom * stride)))
    if result.outside is not None and overlay is not Overlay.OFF:
        marked = pixels[result.outside, :3] // 4 + 96
        if overlay is Overlay.PATTERN:
            marked = np.where(((x + y) % period < period / 2)[result.outside][:, None], marked + 70, marked - 70)
        pixels[result.outside, :3] = marked
    if not picture.opaque:
        alpha = pixels[..., 3:].astype(np.uint16)
        squares = np.where((x // period + y // period) % 2, np.uint16(196), np.uint16(250))[..., None]
        pixels[..., :3] = (pixels[..., :3] * alpha + squares * (255 - alpha) + 127) // 255
        pixels[..., 3] = 255
    return pixels
