"""Saying in plain words what became of a scale's key colours."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from enum import Enum
from typing import NamedTuple

import numpy as np

from colourmodels.core.arrays import triple
from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.gamuts import Gamut
from colourmodels.design.ramps.keys import differences_from, leave_out_twins, round_key
from colourmodels.design.ramps.measuring import MOST_EVEN_STEPS
from colourmodels.design.ramps.paths import GREY, choose_turn
from colourmodels.design.ramps.recipe import Ramp
from colourmodels.design.ramps.tones import Tone, to_srgb, tone_of
from colourmodels.measures.descriptions import describe_colour

# Among many steps, this CIEDE2000 is as good as exact.
_UNNOTICED = 1
# A key has moved if its L* has changed by the first, and looks like another colour from the second.
_LEAST_MOVE = 0.5
_PLAIN_MOVE = 6
# A key that has less than this share of its chroma was softened.
_LEAST_KEPT = 0.98
# Two keys within this much L* say little about which is more.
_LIKE_LIGHTNESS = 22
_MOST_NOTES_IN_FULL = 2


class _Fate(Enum):
    """Each value follows a number of keys."""

    LEFT_OUT = "left out"
    MOVED = "made lighter or darker"
    SOFTENED = "softened"
    BETWEEN = "between steps"


class _Note(NamedTuple):
    fate: _Fate
    words: str
    """They follow the key's name."""


def _name_hue(colour: Colour) -> str:
    """Return the basic word for a colour, such as pink or brown."""
    return describe_colour(colour).split()[-1]


def _explain_end(key: Colour, end: Colour) -> _Note:
    rise = tone_of(end).lightness - tone_of(round_key(key)).lightness
    if rise < -_PLAIN_MOVE:
        became = to_hex(end) if _name_hue(end) == _name_hue(round_key(key)) else _name_hue(end)
        return _Note(_Fate.MOVED, f"is too light for this end, so its arm darkens to {became}")
    if rise > _PLAIN_MOVE:
        return _Note(_Fate.MOVED, f"is too dark for an end, so its arm stops at {to_hex(end)}")
    return _Note(_Fate.SOFTENED, f"became {to_hex(end)}, so that the arms match")


def _explain_key(key: Colour, moved: Tone | None, ramp: Ramp, nearest: int) -> _Note:
    """`moved` is where a sequential scale passes instead, unless it has left the key out."""
    given = tone_of(round_key(key))
    if round_key(key) not in leave_out_twins(ramp.recipe.keys):
        return _Note(_Fate.LEFT_OUT, "is too like another key colour, and was left out")
    if moved is None:
        return _Note(_Fate.LEFT_OUT, "clashes with the other key colours, and was left out")
    rise = moved.lightness - given.lightness
    direction = "lighter" if rise > 0 else "darker"
    if abs(rise) > _PLAIN_MOVE:
        became = _name_hue(Colour(triple(to_srgb(*np.reshape(moved, (3, 1)))[0])))
        ending = "" if became == _name_hue(round_key(key)) else f", and became {became}"
        return _Note(_Fate.MOVED, f"was made {direction}{ending}")
    if abs(rise) > _LEAST_MOVE:
        return _Note(_Fate.MOVED, f"was made a little {direction}")
    if moved.chroma < given.chroma * _LEAST_KEPT:
        return _Note(_Fate.SOFTENED, "was softened, to keep the steps in order for every reader")
    return _Note(_Fate.BETWEEN, f"falls between steps, nearest to step {nearest + 1}")


def _explain(place: int, ramp: Ramp, moved: Mapping[Colour, Tone], gamut: Gamut) -> _Note | None:
    """Say why the key at this place is not one of the steps, unless it is."""
    recipe = ramp.recipe
    key = recipe.keys[place]
    apart = differences_from(round_key(key), np.array([colour.srgb for colour in ramp.colours]))
    nearest = int(apart.argmin())
    if in_gamut(key) and apart[nearest] < (_UNNOTICED if recipe.count > MOST_EVEN_STEPS else 1e-6):
        return None
    if recipe.diverging:
        is_first = (place == 0) != recipe.reverse
        note = _explain_end(key, ramp.colours[0 if is_first else -1])
    else:
        note = _explain_key(key, moved.get(round_key(key)), ramp, nearest)
    if in_gamut(key) and in_gamut(key, gamut):
        return note
    cause = f"does not print on {gamut.name}" if in_gamut(key) else "is outside sRGB"
    if note.fate in (_Fate.LEFT_OUT, _Fate.MOVED):
        return _Note(note.fate, f"{cause}. It {note.words}")
    return _Note(_Fate.SOFTENED, f"{cause}; the nearest step is {to_hex(ramp.colours[nearest])}")


def _advise_on_pair(ramp: Ramp, moved: Mapping[Colour, Tone]) -> list[str]:
    """Explain a sequential scale that had to pull two colours apart, or go the long way round between them."""
    if len(moved) != 2 or len(ramp.recipe.keys) != 2:
        return []
    advice = []
    light, dark = sorted(moved.values(), reverse=True)
    if abs(choose_turn(light, dark, 2)[0]) > 180:
        middle = (light.lightness + dark.lightness) / 2
        between = min(ramp.colours, key=lambda colour: abs(tone_of(colour).lightness - middle))
        advice.append(f"To avoid muddy steps, the scale goes by way of {_name_hue(between)}")
    first, second = map(tone_of, moved)
    is_pulled = light.lightness - dark.lightness > abs(first.lightness - second.lightness) + _PLAIN_MOVE
    is_alike = abs(first.lightness - second.lightness) < _LIKE_LIGHTNESS
    if is_pulled and is_alike and min(first.chroma, second.chroma) > GREY:
        advice.append("Two colours of like lightness suit a diverging scale better")
    return advice


def write_notes(ramp: Ramp, moved: Mapping[Colour, Tone], gamut: Gamut) -> Ramp:
    """Return the scale with its notes. `moved` has the tone that a sequential scale took for each rounded key."""
    keys = ramp.recipe.keys
    notes = []
    fates = Counter[_Fate]()
    for key in dict.fromkeys(keys):
        name = to_hex(key) if in_gamut(key) else f"The colour near {to_hex(key)}"
        if note := _explain(keys.index(key), ramp, moved, gamut):
            notes.append(f"{name} {note.words}")
            fates[note.fate] += 1
        if key.alpha < 1:
            notes.append(f"{name} was made opaque")
    summary = ""
    if fates.total() > _MOST_NOTES_IN_FULL:
        counts = ", ".join(f"{fates[fate]} {fate.value}" for fate in _Fate if fates[fate])
        summary = f"Of the {len(keys)} key colours, {fates.total()} are not steps: {counts}"
    return replace(ramp, notes=(*notes, *_advise_on_pair(ramp, moved)), summary=summary)
