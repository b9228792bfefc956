"""Where a model's hues start, and which way they run."""

from functools import cache

from colourmodels.core.angles import turn
from colourmodels.spaces.base import Model


@cache
def red_and_sense(model: Model) -> tuple[float, int]:
    """Return the hue of red, and 1 if yellow follows it as hue rises or -1 if magenta does."""
    red, yellow = model.absolute.from_rgb([(1, 0, 0), (1, 1, 0)])[:, 2].tolist()
    return red, 1 if turn(red, yellow) > 0 else -1
