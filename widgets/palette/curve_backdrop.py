"""The picture behind a curve: the colours that its points could take."""

import numpy as np
from PySide6.QtGui import QImage

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, clamp
from colourmodels.core.gamuts import SRGB, Gamut
from colourmodels.profiles.display import Display
from colourmodels.spaces.base import Model
from widgets.drawing.painting import as_image
from widgets.views.pixels import pack
from widgets.views.raster import as_seen

# It is worked out at this many points a side, and smoothed.
_ACROSS = 160
_UP = 96


def _coverage(model: Model, gamut: Gamut, light: list[Array]) -> Array:
    """Return how much of each point lies inside the gamut, from 0 to 1."""
    excess = gamut.excess(*light)
    if len(model.gamuts) == 1 and gamut is not SRGB:
        excess = np.maximum(excess, SRGB.excess(*light))
    excess = np.fmin(excess, 1e6) - 1e-4
    down, across = np.gradient(excess)
    return clamp(0.5 - excess / (np.sqrt(down * down + across * across) + 1e-6), 0, 1)


def curve_backdrop(
    model: Model,
    gamut: Gamut,
    display: Display,
    coordinates: Array,
    channel: int,
    span: tuple[float, float],
    draft: bool = False,
) -> QImage:
    """Draw the colours that each point takes as `channel` runs up through `span`.

    The picture is transparent outside the gamut, with a soft edge. A `draft` has half as many points a side.
    """
    count = len(coordinates)
    across, up = (_ACROSS // 2, _UP // 2) if draft else (_ACROSS, _UP)
    (low, high) = span
    places = (np.arange(across) + 0.5) * count / across - 0.5
    planes = [np.interp(places, np.arange(count), values)[None, :] for values in coordinates.T]
    planes[channel] = (high - (np.arange(up) + 0.5) * (high - low) / up)[:, None]
    l, c, h = (plane.astype(np.float32) for plane in planes)
    with np.errstate(all="ignore"):
        rgb = np.array([np.broadcast_to(plane, (up, across)) for plane in model.ray(l, h % 360)(c)])
        r, g, b = rgb if np.isfinite(rgb).all() else np.nan_to_num(rgb)
        pixels = pack(*as_seen("normal", display, (r, g, b), model.linear_light))
        if model.relative_to is not gamut:
            light = [plane if model.linear_light else transfer.decode(plane) for plane in (r, g, b)]
            pixels = pixels & 0xFFFFFF | (_coverage(model, gamut, light) * 255 + 0.5).astype(np.uint32) << 24
    image = as_image(pixels)
    image.reinterpretAsFormat(QImage.Format.Format_ARGB32)
    return image.convertToFormat(QImage.Format.Format_ARGB32_Premultiplied)
