"""Making a heat-map scale from its recipe, and saying what became of its key colours."""

from collections.abc import Sequence

import numpy as np

from colourmodels.core.angles import turn
from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour, from_bytes, in_gamut
from colourmodels.core.gamut_mapping import to_bytes, to_hex
from colourmodels.core.gamuts import GAMUTS, SRGB, Gamut
from colourmodels.design.ramps.diverging import make_diverging
from colourmodels.design.ramps.measuring import MOST_EVEN_STEPS
from colourmodels.design.ramps.paths import GREY
from colourmodels.design.ramps.recipe import Ramp, RampRecipe
from colourmodels.design.ramps.sequential import make_sequential
from colourmodels.design.ramps.tones import Tone, hold_chroma, to_srgb, tone_of
from colourmodels.measures.difference import ciede2000, lab_of
from colourmodels.profiles.catalogue import find_gamut

# In CIEDE2000, keys that are closer than the first count as one. Among many steps, the second is as good as exact.
_SAME_KEY = 3
_UNNOTICED = 1
# A key has moved if its L* has changed by the first, or it has kept less than the second of its chroma.
_LEAST_MOVE = 0.5
_LEAST_KEPT = 0.98
# Every kind of vision can tell a blue from an orange, and a green from a purple or a magenta.
_BLUE = Tone(lightness=45, chroma=0.14, hue=252)
_PURPLE = Tone(lightness=40, chroma=0.16, hue=315)
_ORANGE = Tone(lightness=50, chroma=0.15, hue=42)
_GREEN = Tone(lightness=50, chroma=0.13, hue=140)
_OPPOSITE_LIGHTNESSES = (35, 55)
_OPPOSITES = {113: _BLUE, 175: _PURPLE, 300: _ORANGE, 360: _GREEN}
"""By the last hue that each suits."""
# A further key is a pale yellow or a deep violet, or as near to one as this many degrees of hue allow.
_PALE = Tone(lightness=94, chroma=0.09, hue=105)
_DEEP = Tone(lightness=22, chroma=0.1, hue=290)
_COMPANION_TURN = 140
# Keys that span this much L* have their ends already.
_COMPANION_GAP = 60


def _round(colour: Colour) -> Colour:
    return from_bytes(*to_bytes(colour))


def _colour_of(tone: Tone) -> Colour:
    lightness, chroma, hue = np.reshape(tone, (3, 1))
    return _round(Colour(triple(to_srgb(lightness, hold_chroma(lightness, chroma, hue, SRGB), hue)[0])))


def _differences(colour: Colour, srgb: Array) -> Array:
    return ciede2000(lab_of(np.array([colour.srgb])), lab_of(srgb))


def opposite_of(key: Colour) -> Colour:
    """Return a colour for the other end of a diverging scale, which every reader can tell from `key`."""
    tone = tone_of(_round(key))
    hue = 0 if tone.chroma < GREY else tone.hue
    other = next(other for last_hue, other in _OPPOSITES.items() if hue <= last_hue)
    return _colour_of(other._replace(lightness=float(np.clip(tone.lightness, *_OPPOSITE_LIGHTNESSES))))


def companion_of(keys: Sequence[Colour]) -> Colour:
    """Return a further key for a sequential scale: in its widest gap, or else at the end where it has most room."""
    tones = sorted((tone_of(_round(key)) for key in keys), reverse=True)
    lightest = tones[0]
    darkest = tones[-1]
    if lightest.lightness - darkest.lightness > _COMPANION_GAP:
        steps, _ = make_sequential(tones, 65, SRGB, draft=True)
        distances = np.min([_differences(_round(key), steps) for key in keys], axis=0)
        return Colour(triple(steps[distances.argmax()]))
    is_lighter = _PALE.lightness - lightest.lightness > darkest.lightness - _DEEP.lightness
    start, target = (lightest, _PALE) if is_lighter else (darkest, _DEEP)
    degrees = float(np.clip(turn(start.hue, target.hue), -_COMPANION_TURN, _COMPANION_TURN))
    return _colour_of(target._replace(hue=(start.hue + degrees) % 360))


def _leave_out_twins(keys: Sequence[Colour]) -> list[Colour]:
    kept: list[Colour] = []
    for key in map(_round, keys):
        if not kept or _differences(key, np.array([other.srgb for other in kept])).min() >= _SAME_KEY:
            kept.append(key)
    return kept


def _explain(key: Colour, moved: Tone | None, recipe: RampRecipe, gamut: Gamut) -> str:
    """Say why a key is not one of the steps. `moved` is where a sequential scale passes instead, if it has the key."""
    given = tone_of(_round(key))
    if not in_gamut(key):
        return "is outside sRGB"
    if not in_gamut(key, gamut):
        return f"does not print on {gamut.name}"
    if recipe.diverging:
        return "moved, so that the arms match"
    if _round(key) not in _leave_out_twins(recipe.keys):
        return "is too like another of the colours"
    if moved is None:
        return "was left out, since no even scale has room for it among the others"
    if abs(moved.lightness - given.lightness) > _LEAST_MOVE:
        direction = "lighter" if moved.lightness > given.lightness else "darker"
        return f"was made {direction}, to stand apart from the others"
    if moved.chroma < given.chroma * _LEAST_KEPT:
        return "was softened, so that lightness runs one way for every reader"
    return "falls between the even steps"


def _write_notes(recipe: RampRecipe, steps: Array, moved: dict[Colour, Tone], gamut: Gamut) -> list[str]:
    notes = []
    for key in dict.fromkeys(recipe.keys):
        name = to_hex(key) if in_gamut(key) else f"The colour near {to_hex(key)}"
        apart = _differences(_round(key), steps)
        nearest = int(apart.argmin())
        is_there = apart[nearest] < (_UNNOTICED if recipe.count > MOST_EVEN_STEPS else 1e-6)
        if not (is_there and in_gamut(key)):
            cause = _explain(key, moved.get(_round(key)), recipe, gamut)
            notes.append(f"{name} {cause}; the nearest is step {nearest + 1}, {to_hex(Colour(triple(steps[nearest])))}")
        if key.alpha < 1:
            notes.append(f"{name} was made opaque")
    return notes


def make_ramp(recipe: RampRecipe, draft: bool = False) -> Ramp:
    """Make a scale of 8-bit sRGB colours. A draft is quick, but keeps no promise and has no notes.

    Raises ValueError if the recipe's gamut cannot be loaded.
    """
    gamut = find_gamut(recipe.gamut)
    if gamut.key in GAMUTS:
        # Each of these holds all of sRGB, in which charts are drawn.
        gamut = SRGB
    moved = {}
    if recipe.diverging:
        steps = make_diverging([tone_of(_round(key)) for key in recipe.keys], recipe.count, gamut, draft)
    else:
        tones = {key: tone_of(key) for key in _leave_out_twins(recipe.keys)}
        steps, places = make_sequential(sorted(tones.values(), reverse=True), recipe.count, gamut, draft)
        moved = {key: places[tone] for key, tone in tones.items() if tone in places}
    if recipe.reverse:
        steps = steps[::-1]
    notes = () if draft else tuple(_write_notes(recipe, steps, moved, gamut))
    return Ramp(recipe, tuple(Colour(triple(row)) for row in steps), notes)
