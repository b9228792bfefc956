"""The way that a scale takes through its key colours, as a hue and a chroma for each lightness.

The curves were set by eye, beside ColorBrewer's scales and viridis.
"""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from colourmodels.core.angles import turn
from colourmodels.core.arrays import Array
from colourmodels.core.cie import luminance_of
from colourmodels.core.gamuts import Gamut
from colourmodels.design.ramps.tones import Tone, from_linear, hold_chroma, to_linear

Curve = Mapping[float, float]

# A key with less chroma than this has no hue of its own to steer by.
GREY = 0.02
# At each lightness, the hues between these two look olive or khaki.
_LAST_WARM_HUE: Curve = {15: 36, 30: 42, 45: 48, 60: 57, 70: 68, 80: 84, 90: 102, 96: 113}
_FIRST_GREEN_HUE: Curve = {15: 158, 30: 153, 45: 148, 60: 142, 70: 136, 80: 128, 90: 118, 96: 113}
# Lemons darken through orange, and limes through green.
_LEMON_TO_LIME = 113
# By the key's hue, how many degrees a scale turns over 50 of L*, as it gets darker and as it gets lighter.
_TURN_IN_SHADE: Curve = {0: -6, 25: -6, 50: -14, 90: -14, 112: -14, 114: 14, 150: 12, 195: 22, 235: 20, 265: 2, 300: -4}
_TURN_IN_TINT: Curve = {0: 2, 25: 14, 50: 26, 80: 32, 110: 0, 150: -12, 195: -8, 240: -12, 265: -14, 300: 6, 330: 4}
_TURNING_SPAN = 50
# The chroma of a well-coloured scale at each lightness, which a key's shades follow in proportion.
_USUAL_CHROMA: Curve = {
    0: 0,
    10: 0.045,
    20: 0.09,
    35: 0.135,
    50: 0.155,
    62: 0.15,
    75: 0.115,
    87: 0.062,
    97: 0.014,
    100: 0.004,
}
# The shades of a pastel, and the tints of a dark key, have no more than this share of the usual chroma.
_MOST_GAIN = 0.9
_MOST_GAIN_IN_TINTS: Curve = {20: 0.72, 35: 0.85, 55: 1.05}
# A pale yellow needs more chroma than other hues, or it looks beige.
_USUAL_IN_YELLOWS: Curve = {**_USUAL_CHROMA, 75: 0.15, 87: 0.125, 97: 0.042}
_YELLOWNESS: Curve = {45: 0, 80: 1, 115: 1, 150: 0}
_MOST_GAIN_IN_BLENDS = 1.2
MOST_IN_BLENDS = 0.18
"""Half way between two keys, any more chroma than this would outshine them."""
# Between keys that are closer in hue than this, only a scale with no other keys may go the long way round.
_NEARLY_OPPOSITE = 140
# How much of its chroma a blend gives up half way between opposite hues.
_DIP = 0.14
_DIP_IN_OLIVES = 0.3
_OLIVENESS: Curve = {76: 1, 90: 0}
_ORANGE = 85
_GREEN = 135
# A turn may come early or late in a blend. Each of these is the power of the way along it.
_HASTES = (1.0, 0.7, 1.4, 0.5, 2.0)
_BEND = 1.4
# What a blend's faults cost, against one for each degree that it turns.
_OLIVE_COST = 16
_HASTE_COST = 25
# A key that is lighter than this, and has one of these hues, is a yellow or an amber.
_DARKEST_YELLOW = 64
_YELLOW_HUES = (68, _LEMON_TO_LIME)
# At each lightness, the last hue that looks golden and not olive, and the chroma of a full gold or ochre.
_LAST_GOLDEN_HUE: Curve = {26: 64, 45: 74, 60: 82, 75: 91, 87: 99, 96: 104}
_GOLDEN_CHROMA: Curve = {20: 0.062, 45: 0.115, 62: 0.145, 75: 0.15, 87: 0.115, 97: 0.03}
_SMOOTHING = np.hanning(15) / np.hanning(15).sum()


def _read(curve: Curve, at: Array | float, period: float | None = None) -> Array:
    return np.asarray(np.interp(at, list(curve), list(curve.values()), period=period))


def _to_point(chroma: Array | float, hue: Array | float) -> Array:
    """Return chroma and hue as complex numbers, which can be mixed."""
    angle = np.radians(hue)
    # Not np.exp, whose complex form Wine 8 lacks.
    return np.asarray(chroma * (np.cos(angle) + 1j * np.sin(angle)))


def _to_polar(point: Array) -> tuple[Array, Array]:
    return np.abs(point), np.degrees(np.angle(point))


def _olive_depth(lightness: Array, hue: Array) -> Array:
    """Return by how many degrees each hue lies among the olives."""
    hue = hue % 360
    inside = np.minimum(hue - _read(_LAST_WARM_HUE, lightness), _read(_FIRST_GREEN_HUE, lightness) - hue)
    return np.asarray(inside.clip(min=0))


def _usual_chroma(lightness: Array | float, hue: Array | float) -> Array:
    usual = _read(_USUAL_CHROMA, lightness)
    chroma: Array = usual + (_read(_USUAL_IN_YELLOWS, lightness) - usual) * _read(_YELLOWNESS, hue, 360)
    return chroma


def _gain_of(key: Tone) -> float:
    """Return a key's chroma as a multiple of what is usual."""
    return key.chroma / max(float(_usual_chroma(key.lightness, key.hue)), GREY)


def _tints(key: Tone, lightness: Array) -> tuple[Array, Array]:
    hue = key.hue + _read(_TURN_IN_TINT, key.hue, 360) * (lightness - key.lightness) / _TURNING_SPAN
    gain = _gain_of(key)
    lasting = min(gain, float(_read(_MOST_GAIN_IN_TINTS, key.lightness)))
    # A strong key's excess fades on the way to white, so that the pale steps stay quiet.
    nearness = (100 - lightness) / max(100 - key.lightness, 1)
    excess = (gain - lasting) * _usual_chroma(key.lightness, key.hue) * nearness**2
    return _usual_chroma(lightness, hue) * lasting + excess, hue


def _shades(key: Tone, lightness: Array) -> tuple[Array, Array]:
    fall = key.lightness - lightness
    own = key.hue % 360
    hue = own + _read(_TURN_IN_SHADE, own, 360) * fall / _TURNING_SPAN
    # A key that is itself among the olives leaves them gradually.
    leeway = np.exp(-fall / 18)
    if own < _LEMON_TO_LIME:
        beyond = max(own - float(_read(_LAST_WARM_HUE, key.lightness)), 0)
        hue = np.minimum(hue, _read(_LAST_WARM_HUE, lightness) + beyond * leeway)
    else:
        beyond = max(float(_read(_FIRST_GREEN_HUE, key.lightness)) - own, 0)
        hue = np.maximum(hue, _read(_FIRST_GREEN_HUE, lightness) - beyond * leeway)
    usual = _usual_chroma(lightness, hue)
    at_key = max(float(_usual_chroma(key.lightness, key.hue)), GREY)
    gain = _gain_of(key)
    # Following a pale key in proportion would make its shades garish.
    most = max(key.chroma / max(_USUAL_CHROMA.values()), min(gain, _MOST_GAIN))
    chroma = usual * most
    return chroma + (key.chroma - at_key * most) * (usual / at_key).clip(max=1) * np.exp(-((fall / 22) ** 2)), hue


def choose_turn(light: Tone, dark: Tone, key_count: int) -> tuple[float, float]:
    """Return the degrees by which the hue turns between two keys, and its haste, so as to keep clear of the olives."""
    short = turn(light.hue, dark.hue)
    if min(light.chroma, dark.chroma) < GREY:
        return short, 1
    along = np.linspace(0, 1, 17)
    turns = np.repeat([short, short - np.copysign(360, short)], len(_HASTES))
    hastes = np.tile(_HASTES, 2)
    hues = light.hue + turns[:, None] * along ** hastes[:, None]
    olive = _olive_depth(light.lightness + (dark.lightness - light.lightness) * along, hues).mean(axis=1)
    costs = np.abs(turns) + _OLIVE_COST * olive + _HASTE_COST * np.abs(np.log(hastes))
    may_go_round = key_count == 2 or abs(short) > _NEARLY_OPPOSITE
    best = costs.argmin() if may_go_round else costs[: len(_HASTES)].argmin()
    return float(turns[best]), float(hastes[best])


def _crosses_olives(light: Tone, degrees: float) -> bool:
    """Return whether a turn takes the hue all the way from the oranges to the greens, or back."""
    least, most = sorted((light.hue, light.hue + degrees))
    return any(least < _ORANGE + turns and most > _GREEN + turns for turns in (-360, 0, 360))


def _blend(light: Tone, dark: Tone, lightness: Array, key_count: int) -> tuple[Array, Array]:
    along = (light.lightness - lightness) / (light.lightness - dark.lightness)
    if light.chroma < GREY or dark.chroma < GREY:
        return _blend_with_grey(light, dark, lightness, along)
    degrees, haste = choose_turn(light, dark, key_count)
    bend = -np.log(haste) * along * (1 - along)
    hue = light.hue + degrees * (along + _BEND * bend)
    straight = light.chroma + (dark.chroma - light.chroma) * along
    middle = 4 * along * (1 - along)
    gain = min(max(_gain_of(light), _gain_of(dark)), _MOST_GAIN_IN_BLENDS)
    chroma = straight + (gain * _usual_chroma(lightness, hue) - straight).clip(min=0) * middle
    chroma -= (chroma - MOST_IN_BLENDS).clip(min=0) * middle * min(abs(degrees) / 90, 1)
    if _crosses_olives(light, degrees):
        # With less chroma they pass for sand and sage.
        chroma *= 1 - _DIP_IN_OLIVES * middle * _read(_OLIVENESS, lightness)
    return chroma * (1 - _DIP * (degrees / 180) ** 2 * middle), hue


def _blend_with_grey(light: Tone, dark: Tone, lightness: Array, along: Array) -> tuple[Array, Array]:
    """Blend keys of which one at least is nearly grey, by fading the other's own tints or shades into it."""
    if light.chroma < dark.chroma:
        grey = light
        chroma, hue = _tints(dark, lightness)
        share = 1 - along
    else:
        grey = dark
        chroma, hue = _shades(light, lightness)
        # The last of a dark colour's chroma counts for so much that it would take several near-black steps to lose.
        chroma = chroma * (1 - along**2 / 1.5)
        share = along
    own = _to_point(chroma, hue)
    end = int(share.argmax())
    # Tints reach white, and shades reach black, by themselves. Only what is left over has to be faded out.
    mixed = own + (_to_point(grey.chroma, grey.hue) - own[end]) * share**2
    return _to_polar(mixed)


def _straighten(keys: Sequence[Tone], lightness: Array, chroma: Array, hue: Array, share: Array) -> tuple[Array, Array]:
    """Move a path towards plain mixtures of its keys' light, whose lightness changes steadily for every reader."""
    stops = np.transpose([Tone(0, 0, 0), *reversed(keys), Tone(100, 0, 0)])
    along = luminance_of(lightness)
    r, g, b = (np.interp(along, luminance_of(stops[0]), plane) for plane in to_linear(*stops))
    _, plain_chroma, plain_hue = from_linear(r, g, b)
    return _to_polar(_to_point(chroma, hue) * (1 - share) + _to_point(plain_chroma, plain_hue) * share)


def trace(
    keys: Sequence[Tone], lightness: Array, gamut: Gamut, straightness: Array | None = None
) -> tuple[Array, Array]:
    """Return the chroma and hue at each lightness. Both run from light to dark, and each key's lightness is listed.

    `straightness` is on 0..1, for the stretch before each key and the one after the last.
    """
    places = [int(np.abs(lightness - key.lightness).argmin()) for key in keys]
    chroma = np.empty_like(lightness)
    hue = np.empty_like(lightness)
    chroma[: places[0] + 1], hue[: places[0] + 1] = _tints(keys[0], lightness[: places[0] + 1])
    chroma[places[-1] :], hue[places[-1] :] = _shades(keys[-1], lightness[places[-1] :])
    for (light, dark), (start, end) in zip(pairwise(keys), pairwise(places), strict=True):
        chroma[start : end + 1], hue[start : end + 1] = _blend(light, dark, lightness[start : end + 1], len(keys))
    chroma[places] = [key.chroma for key in keys]
    if straightness is not None and straightness.any():
        shares = straightness[np.searchsorted(places, np.arange(len(lightness)))]
        chroma, hue = _straighten(keys, lightness, chroma, hue, shares)
    held = hold_chroma(lightness, chroma, hue, gamut)
    # Corners, such as those of the gamut's edge, would show as bands in a smooth scale.
    smooth = np.convolve(np.pad(held, len(_SMOOTHING) // 2, "reflect", reflect_type="odd"), _SMOOTHING, "valid")
    smooth += np.interp(np.arange(len(held)), [0, *places, len(held) - 1], [0, *(held - smooth)[places], 0])
    return hold_chroma(lightness, smooth.clip(min=0), hue, gamut), hue


def is_yellow(key: Tone) -> bool:
    first, last = _YELLOW_HUES
    return key.lightness > _DARKEST_YELLOW and key.chroma > GREY and first < key.hue % 360 < last


def trace_yellow(key: Tone, lightness: Array, gamut: Gamut) -> tuple[Array, Array]:
    """Return the chroma and hue of a path that keeps a yellow's hue as long as it can, and goes on into ochre.

    It suits an arm that cannot pass through the key itself, and so has only its hue to be known by.
    """
    own = key.hue % 360
    golden = _read(_LAST_GOLDEN_HUE, lightness)
    hue = golden - max(float(_read(_LAST_GOLDEN_HUE, key.lightness)) - own, 0)
    gain = min(key.chroma / float(_read(_GOLDEN_CHROMA, key.lightness)), 1)
    return hold_chroma(lightness, gain * _read(_GOLDEN_CHROMA, lightness), hue, gamut), hue
