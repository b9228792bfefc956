"""Making a heat-map scale from its recipe, and choosing further key colours for it."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from colourmodels.core.angles import turn
from colourmodels.core.arrays import triple
from colourmodels.core.colour import Colour
from colourmodels.core.gamuts import GAMUTS, SRGB
from colourmodels.design.ramps.diverging import make_diverging
from colourmodels.design.ramps.keys import differences_from, leave_out_twins, round_key
from colourmodels.design.ramps.notes import write_notes
from colourmodels.design.ramps.paths import GREY
from colourmodels.design.ramps.recipe import Ramp, RampRecipe
from colourmodels.design.ramps.sequential import make_sequential
from colourmodels.design.ramps.tones import Tone, hold_chroma, to_srgb, tone_of
from colourmodels.profiles.catalogue import find_gamut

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


def _colour_of(tone: Tone) -> Colour:
    lightness, chroma, hue = np.reshape(tone, (3, 1))
    return round_key(Colour(triple(to_srgb(lightness, hold_chroma(lightness, chroma, hue, SRGB), hue)[0])))


def opposite_of(key: Colour) -> Colour:
    """Return a colour for the other end of a diverging scale, which every reader can tell from `key`."""
    tone = tone_of(round_key(key))
    hue = 0 if tone.chroma < GREY else tone.hue
    other = next(other for last_hue, other in _OPPOSITES.items() if hue <= last_hue)
    return _colour_of(other._replace(lightness=float(np.clip(tone.lightness, *_OPPOSITE_LIGHTNESSES))))


def companion_of(keys: Sequence[Colour]) -> Colour:
    """Return a further key for a sequential scale: in its widest gap, or else at the end where it has most room."""
    tones = sorted((tone_of(round_key(key)) for key in keys), reverse=True)
    lightest = tones[0]
    darkest = tones[-1]
    if lightest.lightness - darkest.lightness > _COMPANION_GAP:
        steps, _ = make_sequential(tones, 65, SRGB, draft=True)
        distances = np.min([differences_from(round_key(key), steps) for key in keys], axis=0)
        return Colour(triple(steps[distances.argmax()]))
    is_lighter = _PALE.lightness - lightest.lightness > darkest.lightness - _DEEP.lightness
    start, target = (lightest, _PALE) if is_lighter else (darkest, _DEEP)
    degrees = float(np.clip(turn(start.hue, target.hue), -_COMPANION_TURN, _COMPANION_TURN))
    return _colour_of(target._replace(hue=(start.hue + degrees) % 360))


def with_kind(recipe: RampRecipe, diverging: bool) -> RampRecipe:
    """Return a recipe for the other kind of scale. Going back restores what the sequential one had.

    A lone key gains an opposite, and of several the first and last are the ends.
    """
    keys = recipe.keys
    if recipe.diverging == diverging:
        return recipe
    if diverging:
        return replace(
            recipe,
            diverging=True,
            keys=_choose_ends(keys),
            reverse=False,
            sequential_keys=keys,
            sequential_reverse=recipe.reverse,
        )
    keys = _restore_keys(keys, recipe.sequential_keys)
    return RampRecipe(keys=keys, count=recipe.count, reverse=recipe.sequential_reverse, gamut=recipe.gamut)


def _choose_ends(keys: Sequence[Colour]) -> tuple[Colour, Colour]:
    return keys[0], keys[-1] if len(keys) > 1 else opposite_of(keys[0])


def _restore_keys(ends: tuple[Colour, ...], earlier: tuple[Colour, ...]) -> tuple[Colour, ...]:
    """Return the `earlier` keys with any changes to their ends. If both have changed, it is another scale."""
    if not earlier or not set(ends) & set(_choose_ends(earlier)):
        return ends
    first, last = _choose_ends(earlier)
    if set(ends) == {first, last}:
        return earlier
    if len(earlier) == 1:
        return tuple(key for key in ends if key != last)
    return ends[0], *earlier[1:-1], ends[1]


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
        steps = make_diverging([tone_of(round_key(key)) for key in recipe.keys], recipe.count, gamut, draft)
    else:
        tones = {key: tone_of(key) for key in leave_out_twins(recipe.keys)}
        steps, places = make_sequential(sorted(tones.values(), reverse=True), recipe.count, gamut, draft)
        moved = {key: places[tone] for key, tone in tones.items() if tone in places}
    if recipe.reverse:
        steps = steps[::-1]
    ramp = Ramp(recipe, tuple(Colour(triple(row)) for row in steps))
    return ramp if draft else write_notes(ramp, moved, gamut)
