"""A blend as a wide slider: its track is the way between two colours in one model."""

from dataclasses import replace

import numpy as np

from colourmodels.core.colour import Colour
from colourmodels.design.blends import blend
from widgets.views.raster import shade
from widgets.views.spec import Shading
from widgets.views.track import Track


def blend_track(shading: Shading, start: Colour, end: Colour, longer: bool, count: int) -> Track:
    model = shading.model
    l, c, h = blend(model, start, end, np.linspace(0, 1, count), longer).T[:, None, :]
    if model is not model.absolute:
        # The exact bound, since a table would round off an end that is one of the gamut's corners.
        c = c * model.absolute.max_chroma(l, h, shading.working_gamut.key)
        shading = replace(shading, model=model.absolute)
    return Track.of(shade(shading, *(plane.astype(np.float32) for plane in (l, c, h))))
