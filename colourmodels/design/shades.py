"""Every shade of a colour from white to black, as a designer would mix them.

Holding a model's hue and chroma takes a colour out of character: a navy turns royal blue, and a yellow olive. Here both
follow curves in Oklch, which were set by eye against published scales such as Tailwind's and Radix's.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from colourmodels.bounds.search import bisect
from colourmodels.core import transfer
from colourmodels.core.angles import polar
from colourmodels.core.arrays import Array, Triple, triple
from colourmodels.core.colour import Colour
from colourmodels.core.colour_rows import Colours
from colourmodels.core.gamut_mapping import css_fit_all
from colourmodels.core.gamuts import SRGB, Gamut
from colourmodels.core.oklab import oklab
from colourmodels.measures.contrast import flared_luminance, ratio_on_white
from colourmodels.spaces import model

LIGHTNESSES = np.linspace(1, 0, 201)
_HALVINGS = 10
# By the key's hue, how many degrees its darkest and its lightest shades turn. Yellow darkens towards brown, and the
# step at 114 degrees is where a lemon ends and a lime begins.
_TURN_IN_SHADE = {
    0: 4,
    20: -2,
    32: -2,
    50: -9,
    70: -22,
    90: -32,
    112: -44,
    116: 14,
    135: 4,
    180: 7,
    215: 13,
    245: 6,
    270: 0,
}
_TURN_IN_TINT = {0: -6, 20: -4, 32: 2, 50: 18, 70: 18, 90: 8, 105: 0, 245: -6, 270: 6, 300: 2, 330: -4}
# The most chroma that a tint has at each lightness, so that pale fills stay quiet.
_MOST_IN_TINTS = {0.8: 0.25, 0.88: 0.15, 0.94: 0.075, 0.975: 0.028, 1: 0}
_MOST_IN_PALE_FILLS = {0.925: 0.1, 0.955: 0.06, 1: 0}
# The most chroma that the middle shades of a dark key have, by the key's lightness.
_MOST_ABOVE_DARK_KEYS = {0.3: 0.105, 0.4: 0.13, 0.5: 0.26}
# How much of the key's own chroma they have. Any more, and a violet turns electric.
_GAIN_ABOVE_DARK_KEYS = {0.3: 1.2, 0.5: 0.92}
_MIDDLE = 0.58
_DARKEST_STEP = 0.28
# The shades of a pastel may have this much more chroma than it has, or they would look grey.
_PASTEL_GAIN = 1.35
_PASTEL = 0.11
# How far from the key, in lightness, a change of vividness has its full effect.
_EASING = 0.22


@lru_cache(maxsize=1024)
def oklch_of(colour: Colour) -> Triple:
    lightness, a, b = oklab(*transfer.decode(np.array(colour.srgb)[:, None]))
    chroma, hue = polar(a, b)
    return lightness.item(), chroma.item(), hue.item()


def ratios_as_shipped(srgb: Array) -> Array:
    """Return three contrasts on white for each row: as it is, fitted into sRGB, and as its hex code."""
    fitted = srgb
    if srgb.min() < 0 or srgb.max() > 1:
        fitted = css_fit_all(Colours(srgb=srgb, alpha=np.ones(len(srgb)), inked=np.zeros(len(srgb), bool)))
    return ratio_on_white(np.stack([srgb, fitted, np.floor(fitted * 255 + 0.5) / 255], axis=1))


@lru_cache(maxsize=4096)
def _ratios_of(colour: Colour) -> Array:
    return ratios_as_shipped(np.array([colour.srgb]))


def _least_contrast(first: Array, second: Array) -> Array:
    least: Array = (np.maximum(first, second) / np.minimum(first, second)).min(axis=1)
    return least


@lru_cache(maxsize=4096)
def contrast_of(first: Colour, second: Colour) -> float:
    """Return the contrast of two opaque colours: the worst, whether they are shipped exactly or as hex codes."""
    return float(_least_contrast(_ratios_of(first), _ratios_of(second))[0])


@dataclass(frozen=True, eq=False)
class Shades:
    """A colour at each of `LIGHTNESSES`, inside a gamut. In sRGB, they are whole 8-bit codes."""

    light: Array
    """Rows of linear sRGB, not rounded."""
    gamut: Gamut

    @cached_property
    def srgb(self) -> Array:
        srgb = transfer.encode(self.light)
        return np.floor(srgb.clip(0, 1) * 255 + 0.5) / 255 if self.gamut is SRGB else srgb

    @cached_property
    def _ratios(self) -> Array:
        return ratios_as_shipped(self.srgb)

    def __getitem__(self, place: int) -> Colour:
        return _shade(self, place)

    def at(self, lightness: float) -> Colour:
        return self[round((1 - min(max(lightness, 0), 1)) * (len(LIGHTNESSES) - 1))]

    def contrasts_on(self, *grounds: Colour) -> Array:
        """Return each shade's least contrast on any of the grounds, as `contrast_of` measures it."""
        theirs = np.concatenate(list(map(_ratios_of, grounds)))
        least: Array = _least_contrast(self._ratios[:, :, None], theirs.T).min(axis=1)
        return least

    def nearest(self, lightness: float, allowed: Array) -> Colour | None:
        """Return the shade nearest to a lightness among those that `allowed` marks, if it marks any."""
        distances = np.where(allowed, np.abs(LIGHTNESSES - lightness), np.inf)
        return self[int(distances.argmin())] if allowed.any() else None

    def with_contrasts(self, contrasts: Array) -> Array:
        """Return the sRGB of the shades that have exactly these ratios on white."""
        rising = self.light[::-1]
        luminance = np.maximum.accumulate(flared_luminance(*rising.T))
        return transfer.encode(np.stack([np.interp(1.05 / contrasts, luminance, plane) for plane in rising.T], axis=1))


@lru_cache(maxsize=1024)
def _shade(shades: Shades, place: int) -> Colour:
    return Colour(triple(shades.srgb[place]))


@lru_cache(maxsize=512)
def nearest_passing_shade(shades: Shades, lightness: float, grounds: tuple[Colour, ...], needs: float) -> Colour | None:
    """Return the shade nearest to a lightness that has enough contrast on every ground, if any has."""
    return shades.nearest(lightness, shades.contrasts_on(*grounds) >= needs)


def mix_shades(chroma: Array, hue: Array, gamut: Gamut) -> Shades:
    """Make shades with a chroma and a hue for each of `LIGHTNESSES`. Chroma gives way where the gamut ends."""
    ray = model("oklch").ray(LIGHTNESSES, hue % 360)

    def is_inside(tried: Array) -> Array:
        return gamut.excess(*ray(tried)) <= 0

    fitted = np.where(is_inside(chroma), chroma, bisect(is_inside, chroma, _HALVINGS))
    return Shades(np.stack(ray(fitted), axis=1), gamut)


def _read_off(curve: dict[float, float] | dict[int, int], at: float | Array, period: int | None = None) -> Array:
    return np.asarray(np.interp(at, list(curve), list(curve.values()), period=period))


def _chromas(lightness: float, chroma: float) -> Array:
    if lightness < _MIDDLE:
        middle = min(
            chroma * float(_read_off(_GAIN_ABOVE_DARK_KEYS, lightness)),
            float(_read_off(_MOST_ABOVE_DARK_KEYS, lightness)),
        )
    else:
        paleness = min((lightness - _MIDDLE) / 0.25, 1)
        middle = max(chroma, min(chroma * (1 + (_PASTEL_GAIN - 1) * paleness), _PASTEL))
    darker, lighter = sorted([(lightness, chroma), (_MIDDLE, middle)])
    below = darker[1] * (LIGHTNESSES / max(darker[0], 0.01)) ** 1.15
    between = np.interp(LIGHTNESSES, (darker[0], lighter[0]), (darker[1], lighter[1]))
    above = lighter[1] * ((1 - LIGHTNESSES) / max(1 - lighter[0], 0.01)) ** 0.72
    chromas = np.select([darker[0] >= LIGHTNESSES, lighter[0] >= LIGHTNESSES], [below, between], above)
    # A key may itself be a vivid tint, as a yellow is.
    excess = max(chroma - float(_read_off(_MOST_IN_TINTS, lightness)), 0)
    most = _read_off(_MOST_IN_TINTS, LIGHTNESSES) + excess * np.clip(1 - (LIGHTNESSES - lightness) / 0.05, 0, 1)
    return np.minimum(chromas, most)


def _hues(lightness: float, hue: float) -> Array:
    darkening = np.clip((lightness - LIGHTNESSES) / max(lightness - _DARKEST_STEP, 0.2), 0, 1) ** 0.75
    lightening = np.clip((LIGHTNESSES - lightness) / max(1 - lightness, 0.2), 0, 1)
    # A key that is dark already, such as an olive, has chosen its own dark hue.
    brightness = min(max((lightness - 0.5) / 0.3, 0), 1)
    in_shade = _read_off(_TURN_IN_SHADE, hue, period=360) * brightness
    in_tint = _read_off(_TURN_IN_TINT, hue, period=360)
    hues: Array = hue + in_shade * darkening + in_tint * lightening
    return hues


@lru_cache(maxsize=128)
def natural_shades(key: Colour, gamut: Gamut, hue_drift: float = 0, vividness: float = 1) -> Shades:
    """Make the shades that pass through `key` and keep its character. The last two are as in a scale's recipe."""
    lightness, chroma, hue = oklch_of(key)
    away = lightness - LIGHTNESSES
    gain = 1 + (vividness - 1) * np.minimum(np.abs(away) / _EASING, 1)
    drift = hue_drift * away / (1 - _DARKEST_STEP)
    return mix_shades(_chromas(min(lightness, 1), chroma) * gain, _hues(lightness, hue) + drift, gamut)


@lru_cache(maxsize=128)
def nearest_shades(key: Colour, gamut: Gamut) -> Shades:
    """Make the shades that are nearest to `key`: those with its own hue and chroma."""
    _, chroma, hue = oklch_of(key)
    return mix_shades(np.full_like(LIGHTNESSES, chroma), np.full_like(LIGHTNESSES, hue), gamut)


@lru_cache(maxsize=128)
def pale_shades(key: Colour, gamut: Gamut) -> Shades:
    """Make shades for large fills on a light page. They stay soft even where the key is a vivid tint itself."""
    lightness, chroma, hue = oklch_of(key)
    chromas = np.minimum(_chromas(min(lightness, 1), chroma), _read_off(_MOST_IN_PALE_FILLS, LIGHTNESSES))
    return mix_shades(chromas, _hues(lightness, hue), gamut)


@lru_cache(maxsize=128)
def quiet_shades(key: Colour, gamut: Gamut) -> Shades:
    """Make shades for large fills on a dark page, where a colour's full chroma would glare."""
    lightness, chroma, hue = oklch_of(key)
    quiet = min(0.27 * chroma + 0.003 * min(chroma / 0.02, 1), 0.058) * np.minimum(LIGHTNESSES / _DARKEST_STEP, 1.2)
    return mix_shades(quiet, hue + (_hues(lightness, hue) - hue) / 3, gamut)
