"""A gradient as a wide slider's track."""

from dataclasses import replace

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.design.gradients.curve import Curve
from colourmodels.spaces import model as find_model
from widgets.views.raster import shade
from widgets.views.spec import Overlay, Shading
from widgets.views.track import Track


def _track_of(shading: Shading, coordinates: Array) -> Track:
    model = shading.model
    l, c, h = coordinates.T[:, None, :]
    if model is not model.absolute:
        # The exact bound, since a table would round off an end that is one of the gamut's corners.
        c = c * model.absolute.max_chroma(l, h, shading.working_gamut.key)
    planes = (plane.astype(np.float32) for plane in (l, c, h))
    (track,) = Track.rows_of(shade(replace(shading, model=model.absolute), *planes))
    return track


def blend_track(shading: Shading, curve: Curve, is_fitted: bool, count: int) -> Track:
    """Return a gradient as a track of `count` pixels.

    A fitted gradient is see-through where it is translucent, and an unfitted one where it is out of gamut.
    """
    fractions = np.linspace(0, 1, count)
    if not is_fitted:
        return _track_of(shading, curve.unfitted(fractions))
    rgba = curve.rgba(fractions)
    # Any model that reaches every gamut would serve.
    oklch = find_model("oklch")
    plain = replace(shading, model=oklch, gamut=shading.working_gamut, overlay=Overlay.OFF)
    track = _track_of(plain, oklch.from_rgb(rgba[:, :3]))
    levels = np.ascontiguousarray(track.pixels).view(np.uint8).reshape(count, 4) * rgba[:, 3:]
    return replace(track, pixels=np.rint(levels).astype(np.uint8).view(np.uint32).T)
