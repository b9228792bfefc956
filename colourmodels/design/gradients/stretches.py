"""The colours between two neighbouring stops, brought into a gamut without a crease."""

import math
from functools import lru_cache

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.angles import polar, turn, unit
from colourmodels.core.arrays import Array, mix
from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import css_fit
from colourmodels.core.gamuts import Gamut, RgbGamut
from colourmodels.core.oklab import oklab
from colourmodels.design.blends import blend, coordinates_of, second_shares
from colourmodels.design.fitting import reduce_chroma_of
from colourmodels.design.gentle_fitting import fit_gently
from colourmodels.design.gradients.design import LINEAR_SPACE, RGB_SPACES, STRAIGHT, Blending
from colourmodels.design.printing import nearest_printable
from colourmodels.profiles.press import Press
from colourmodels.spaces import model as find_model
from colourmodels.spaces.base import Model

SAMPLES = np.linspace(0, 1, 385)
"""Where a stretch is worked out. Halves, thirds, quarters and sixths are among them, for HSL's corners."""
# The widest blur, as a standard deviation in shares of the stretch.
_WIDEST_BLUR = 0.07
# A bend is a second difference in Oklab, between samples this many apart, which is about 1% of the stretch.
_BEND_SPAN = 4
# A stretch that fitting bends this sharply gets the widest blur, and one that it bends less gets less.
_SHARP_BEND = 0.003
# A bend no larger than this is rounding error.
_NO_BEND = 1e-6
# A wholly transparent end has no colour of its own, so it is given the colour this far from it.
_HAIR = 1e-12
_HALF_TURN_NOISE = 1e-9


def model_of(blending: Blending, gamut: Gamut) -> Model:
    """Return the model in whose coordinates a blend is given. For the RGB spaces, that is Oklch."""
    model = find_model("oklch" if blending.space in RGB_SPACES else blending.space)
    return model.relative(model.working_gamut(gamut).key) if blending.relative else model


def _goes_the_long_way(model: Model, start: Colour, end: Colour, route: str) -> bool:
    first, last = (coordinates_of(model, colour)[2] for colour in (start, end))
    shorter = turn(first, last)
    if route == "increasing":
        return bool(shorter < 0)
    if route == "decreasing":
        return bool(shorter > 0)
    if abs(abs(shorter) - 180) < _HALF_TURN_NOISE:
        # Neither way is shorter, and CSS then takes the one that does not pass 0.
        return bool((last > first) != (shorter > 0))
    return route == "longer"


def unfitted_coordinates(start: Colour, end: Colour, blending: Blending, gamut: Gamut, fractions: Array) -> Array:
    """Return a row of `model_of`'s coordinates for each fraction of the way, whether the gamut has them or not."""
    model = model_of(blending, gamut)
    if blending.route != STRAIGHT:
        return blend(model, start, end, fractions, _goes_the_long_way(model, start, end, blending.route))
    shares = second_shares(start, end, fractions)[:, None]
    if blending.space in RGB_SPACES:
        ends = np.array([start.srgb, end.srgb])
        if blending.space == LINEAR_SPACE:
            first, last = transfer.decode(ends)
            return model.from_rgb(transfer.encode(first + shares * (last - first)))
        return model.from_rgb(ends[0] + shares * (ends[1] - ends[0]))
    l, c, h = np.array([coordinates_of(model, start), coordinates_of(model, end)]).T
    across, up = unit(h)
    first, last = np.column_stack([l, c * across, c * up])
    l, a, b = (first + shares * (last - first)).T
    return np.column_stack([l, *polar(a, b)])


@lru_cache(maxsize=256)
def fit_stop(colour: Colour, gamut: Gamut) -> Colour:
    """Return the colour that stands for a stop in a gamut, so that every blend has the same ends."""
    return nearest_printable(colour, gamut) if isinstance(gamut, Press) else css_fit(colour, gamut)


def _oklab_rows(srgb: Array) -> Array:
    return np.column_stack(oklab(*transfer.decode(srgb.T)))


def _sharpest_bend(model: Model, wanted: Array, fitted: Array) -> float:
    """Return the sharpest bend that the gamut gives a path. `wanted` has coordinates, and `fitted` has sRGB."""
    # Sc follows the gamut's corners, as does a perceptual model that is built on sRGB's. HSL is left as CSS has it.
    follows_the_edge = model is not model.absolute or (model.linear_light and len(model.gamuts) == 1)
    with np.errstate(all="ignore"):
        moves = _oklab_rows(fitted)
        if not follows_the_edge:
            moves -= _oklab_rows(model.to_rgb(wanted))
        bends = moves[2 * _BEND_SPAN :] - 2 * moves[_BEND_SPAN:-_BEND_SPAN] + moves[: -2 * _BEND_SPAN]
        # Some models have coordinates that are no colour at all.
        return float(np.nan_to_num(np.linalg.norm(bends, axis=1), nan=_SHARP_BEND).max())


def _blur(rows: Array, width: float) -> Array:
    """Blur rows along their length with a Gaussian, holding the first and the last.

    This is how heat spreads in a rod whose ends are held, so no value goes beyond the range that it had.
    """
    line = rows[0] + SAMPLES[:, None] * (rows[-1] - rows[0])
    bow = rows - line
    waves = np.fft.rfft(np.concatenate([bow[:-1], -bow[:0:-1]]), axis=0)
    damping = np.exp(-0.5 * (math.pi * width * np.arange(len(waves))) ** 2)
    blurred: Array = line + np.fft.irfft(waves * damping[:, None], axis=0)[: len(rows)]
    return blurred


def _round_off(srgb: Array, width: float, gamut: Gamut) -> Array:
    """Round off the corners of a path that lies inside a gamut, and keep it there."""
    if not isinstance(gamut, RgbGamut):
        # A press's gamut has hollows, across which the blur may cut.
        oklch = find_model("oklch")
        return oklch.to_rgb(reduce_chroma_of(oklch, oklch.from_rgb(_blur(srgb, width)), gamut))
    own = transfer.encode(np.column_stack(gamut.channels(*transfer.decode(srgb.T))))
    light = transfer.decode(_blur(own, width).clip(0, 1).T)
    return transfer.encode(np.column_stack(mix(gamut.to_srgb, *light)))


@lru_cache(maxsize=256)
def fitted_stretch(start: Colour, end: Colour, blending: Blending, gamut: Gamut) -> Array:
    """Return a row of sRGB for each of `SAMPLES`. The array is shared, and must not be changed.

    Fitting each colour alone makes the path turn sharply where it meets the gamut's edge and where it leaves it, and
    the eye sees each turn as a line. So a stretch that the gamut has bent is then blurred. Any other is left exact.
    """
    model = model_of(blending, gamut)
    gamut = model.working_gamut(gamut)
    start, end = fit_stop(start, gamut), fit_stop(end, gamut)
    wanted = unfitted_coordinates(start, end, blending, gamut, SAMPLES.clip(_HAIR, 1 - _HAIR))
    fitted = fit_gently(model, wanted, gamut)
    srgb = model.to_rgb(fitted)
    if (bend := _sharpest_bend(model, wanted, srgb)) > _NO_BEND:
        srgb = _round_off(srgb, _WIDEST_BLUR * math.sqrt(min(bend / _SHARP_BEND, 1)), gamut)
    for index, stop in ((0, start), (-1, end)):
        if stop.alpha > 0:
            srgb[index] = stop.srgb
    return srgb
