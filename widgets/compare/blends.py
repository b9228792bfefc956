"""A gradient as a wide slider's track."""

from dataclasses import replace

import numpy as np

from colourmodels.design.blends import Gradient
from widgets.views.raster import shade
from widgets.views.spec import Overlay, Shading
from widgets.views.track import Track


def blend_track(shading: Shading, gradient: Gradient, count: int) -> Track:
    """Return a gradient as a track of `count` pixels.

    A fitted gradient is see-through where it is translucent, and an unfitted one where it is out of gamut.
    """
    model = shading.model
    fractions = np.linspace(0, 1, count)
    l, c, h = gradient.coordinates(fractions).T[:, None, :]
    if model is not model.absolute:
        # The exact bound, since a table would round off an end that is one of the gamut's corners.
        c = c * model.absolute.max_chroma(l, h, shading.working_gamut.key)
    shading = replace(shading, model=model.absolute, overlay=Overlay.OFF if gradient.gamut else shading.overlay)
    (track,) = Track.rows_of(shade(shading, *(plane.astype(np.float32) for plane in (l, c, h))))
    if gradient.gamut is None:
        return track
    levels = np.ascontiguousarray(track.pixels).view(np.uint8).reshape(count, 4) * gradient.alphas(fractions)[:, None]
    return replace(track, pixels=np.rint(levels).astype(np.uint8).view(np.uint32).T)
