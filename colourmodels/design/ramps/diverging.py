"""A scale with two arms that match in lightness, from a pale grey out to two key colours."""

from collections.abc import Sequence

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.core.gamuts import Gamut
from colourmodels.design.ramps.balancing import adjust, balance
from colourmodels.design.ramps.measuring import MOST_EVEN_STEPS, is_even, runs_one_way, step_sizes
from colourmodels.design.ramps.paths import GREY, is_yellow, trace, trace_yellow
from colourmodels.design.ramps.stepping import colours_at, even_out, find_rises, round_downhill, running_total
from colourmodels.design.ramps.tones import Tone, hold_chroma, to_srgb

_MIDDLE = 96.5
_LIGHTEST_END = 56
_DARKEST_END = 26
# Where the arms end if both keys are too light for it.
_USUAL_END = 42
# Ends whose L* differ by less than this match already.
_SAME_LIGHTNESS = 0.9
# A key that is lighter than this gives way to its shade, since no arm could keep up with so much colour so soon.
_LIGHTEST_KEY = 64
_ROWS = np.arange(65)
# An arm's tints lose the last of their colour over this much L*, to meet in grey.
_FADE = 9
# Whether the keys stay exactly, the leeway of the steps' sizes, and how much chroma stays. Greys always succeed.
_ATTEMPTS = (
    (True, 0.045, 1),
    (False, 0.035, 1),
    (False, 0.025, 0.88),
    (False, 0.015, 0.76),
    (False, 0.01, 0.6),
    (False, 0, 0.4),
    (False, 0, 0),
)


def _trace_arm(key: Tone, end: float, gamut: Gamut) -> Array:
    """Return rows of lightness, chroma and hue from the middle to the end, through the key if it lies between."""
    lightness = np.linspace(_MIDDLE, end, len(_ROWS))
    if is_yellow(key):
        chroma, hue = trace_yellow(key, lightness, gamut)
    else:
        if key.lightness > _LIGHTEST_KEY:
            chroma, hue = trace([key], np.linspace(key.lightness, _LIGHTEST_KEY, len(_ROWS)), gamut)
            key = Tone(_LIGHTEST_KEY, chroma[-1], hue[-1])
        nearest = lightness[np.abs(lightness - key.lightness).argmin()]
        chroma, hue = trace([key._replace(lightness=float(nearest))], lightness, gamut)
    chroma *= 1 - (1 - ((_MIDDLE - lightness) / _FADE).clip(max=1)) ** 2
    return np.stack([lightness, chroma, hue])


def _find_places(paths: Array, count: int) -> Array:
    """Return the rows at which both arms have their steps, from the middle outwards."""
    shares = np.ones(count // 2)
    if count % 2 == 0:
        # The middle lies half way through a step.
        shares[0] = 0.5
    way = running_total(step_sizes(paths).mean(axis=0))
    places = np.interp(running_total(shares) / shares.sum() * way[-1], way, _ROWS)
    return even_out(paths, places, (0, len(shares)), shares)


def _resample(values: Array, known: Array, wanted: Array) -> Array:
    return np.apply_along_axis(lambda row: np.interp(wanted, known, row), -1, values)


def _held(arms: Array, gamut: Gamut) -> Array:
    lightness, chroma, hue = arms.reshape(3, -1)
    return to_srgb(lightness, hold_chroma(lightness, chroma, hue, gamut), hue).reshape(2, -1, 3)


def make_diverging(keys: Sequence[Tone], count: int, gamut: Gamut, draft: bool = False) -> Array:
    """Return the steps as rows of sRGB, from the first key's end to the second's. A draft is not balanced."""
    darker = min(key.lightness for key in keys)
    end = max(darker, _DARKEST_END) if darker <= _LIGHTEST_END else _USUAL_END
    if min(key.chroma for key in keys) < GREY:
        # To keep step with a grey arm, the other can gain colour only slowly, and so needs all the way that there is.
        end = _DARKEST_END
    is_end = [abs(key.lightness - end) < _SAME_LIGHTNESS for key in keys]
    ends = [key.lightness if stays else end for key, stays in zip(keys, is_end, strict=True)]
    # Nine steps are balanced as they are. Any other number follows the path of eleven.
    balanced_count = 9 if count == 9 else 11
    for keeps_keys, leeway, vividness in _ATTEMPTS:
        softened = [key._replace(chroma=key.chroma * vividness) for key in keys]
        arms = np.stack([_trace_arm(key, level, gamut) for key, level in zip(softened, ends, strict=True)], axis=1)
        places = _find_places(to_srgb(*arms), balanced_count)
        knots = _resample(arms, _ROWS, places)
        free = np.ones(knots.shape, bool)
        free[..., 0] = False
        if keeps_keys:
            free[:, is_end, -1] = False
        changes = np.zeros_like(knots) if draft else balance(knots, free, leeway, gamut)
        steps = np.rint(_held(adjust(knots, changes), gamut) * 255) / 255
        is_sound = is_even(steps) and all(map(runs_one_way, steps))
        if count != balanced_count:
            changes[1:, :, 0] = changes[1:, :, 1]
            paths = _held(adjust(arms, _resample(changes, places, _ROWS)), gamut)
            wanted = _find_places(paths, count)
            steps = np.stack([round_downhill(arm) for arm in colours_at(paths, wanted)])
            judged = paths if count > MOST_EVEN_STEPS else colours_at(paths, wanted)
            is_sound = is_sound and not any(find_rises(arm).size for arm in judged)
        if draft or is_sound:
            break
    first, second = steps
    return np.concatenate([first[:0:-1], second if count % 2 else second[1:]])
