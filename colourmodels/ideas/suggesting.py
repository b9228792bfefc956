"""Suggesting a palette: a few hundred are drawn, held to what was asked for, and the one with least wrong is taken."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.gamuts import SRGB, Gamut
from colourmodels.core.oklab import from_oklab
from colourmodels.design.distinct import difference_text, vision_words
from colourmodels.design.separation import as_drawn, closest_pair, least_differences, seen
from colourmodels.ideas import taste
from colourmodels.ideas.critic import fitted_critic
from colourmodels.ideas.mixture import PLACES, designers_mixture
from colourmodels.ideas.points import codes_inside, join, points_of, points_of_srgb, split
from colourmodels.ideas.pools import Pool, make_pool, with_tones
from colourmodels.ideas.vocabulary import Part
from colourmodels.ideas.words import Words
from colourmodels.measures.contrast import TEXT_RATIO, flared_luminance

SIZES = range(2, 9)
USUAL_SIZE = 5
PICTURE_COLOURS = 12
"""How many colours to extract from a picture, for ideas to be drawn from."""
APART = 10.0
"""The CIEDE2000 that every pair keeps in every kind of vision, when that is asked for."""

_TRIES = 160
# Further rounds are drawn only while no palette meets every demand.
_ROUNDS = 6
# How much luck has a say in the choice. With none, the same few palettes would always win.
_LUCK = 1.0
# The Oklab lightnesses towards which a readable pair is stretched: at first, and when that was not enough.
_GENTLE_ENDS = (0.2, 0.98)
_UTMOST_ENDS = (0.0, 1.0)
_STRETCH_STEPS = np.linspace(0, 1, 15)
# The mixture blurs hues together, and so loses some chroma, which this gives back.
_LIVELINESS = 1.06
# For each given colour, the chance that another is one of their tints or shades.
_KINSHIP = 0.28
# A locked colour this close in Oklab to one that the words name stands for it.
_STANDS_FOR = 0.05
_NAMED_FREEDOM = 0.35
# Missing a demand costs more than any flaw of looks.
_FAULT = 1000.0


class _Weights(NamedTuple):
    """How much each flaw counts."""

    sameness: float
    clashing: float
    drabness: float
    sourness: float = 0
    doubt: float = 0
    surprise: float = 0
    stretching: float = 0


# Five free colours are what the mixture was fitted to. Judging those harshly would make them less like designers'.
_FREE = _Weights(sameness=0.2, clashing=1, drabness=0.3, sourness=0.5, doubt=1.2)
_GUIDED = _Weights(sameness=2, clashing=2.5, drabness=1.5, sourness=2.5, doubt=0.7, surprise=0.4)
# A pool's colours were asked for, so none of them is sour, and stretching takes them away from that.
_POOLED = _Weights(sameness=2, clashing=0.8, drabness=0.8, surprise=0.6, stretching=6)


@dataclass(frozen=True)
class Wish:
    """What is wanted of a palette."""

    places: tuple[Colour | None, ...] = (None,) * USUAL_SIZE
    """There is one for each colour: the colour itself if it is locked, and otherwise None."""
    words: Words = field(default_factory=Words)
    picture: tuple[Colour, ...] = ()
    gamut: Gamut = SRGB
    readable: bool = True
    """Whether two of the colours must have the contrast of text on its background."""
    apart: bool = False
    """Whether the colours must stay apart for colour-blind readers."""


@dataclass(frozen=True)
class Idea:
    colours: tuple[Colour, ...]
    warnings: tuple[str, ...]


def places_for(count: int, kept: Sequence[Colour]) -> tuple[Colour | None, ...]:
    """Return the places of a palette that starts with the kept colours. Raises ValueError if there can be none."""
    if count not in SIZES:
        raise ValueError(f"a suggested palette has {SIZES[0]} to {SIZES[-1]} colours, not {count}")
    if len(kept) > count:
        raise ValueError(f"{len(kept)} colours cannot be kept in a palette of {count}")
    return (*kept, *[None] * (count - len(kept)))


def best_ratios(srgb: Array) -> Array:
    """Return the greatest contrast ratio within each palette of sRGB, of shape (..., colours, 3)."""
    luminance = flared_luminance(*transfer.decode(np.moveaxis(srgb, -1, 0)))
    ratios: Array = luminance.max(axis=-1) / luminance.min(axis=-1)
    return ratios


def _named_pools(words: Words, locked: Array) -> list[Pool]:
    """Return a pool for each colour that the words call for, unless such a colour is among the locked points."""
    tones = [meaning for meaning in words.meanings if meaning.part is Part.TONE]
    kinds = [with_tones(points_of(meaning.colours), tones) for meaning in words.meanings if meaning.part is Part.KIND]
    named = [points_of([colour]) for colour in words.named]
    return [
        Pool(points, np.ones(len(points)), _NAMED_FREEDOM)
        for points in (*kinds, *named)
        if not (np.linalg.norm(points[:, None] - locked, axis=-1) < _STANDS_FOR).any()
    ]


def _relatives(colours: Array, lightness: Array, random: np.random.Generator) -> Array:
    """Return a tint or shade of one of its palette's colours at each lightness, as a designer extends a palette."""
    shape = lightness.shape
    parents = np.take_along_axis(colours, random.integers(colours.shape[1], size=shape)[..., None], axis=1)
    l, c, h = split(parents)
    lightness = lightness.clip(0.1, 0.98)
    room = np.minimum((1.02 - lightness) / np.maximum(1.02 - l, 0.05), lightness / np.maximum(l, 0.05))
    return join(lightness, c * np.minimum(room, 1.3), h + random.normal(0, 8, shape))


def _draw_freely(given: Array, count: int, random: np.random.Generator) -> Array:
    """Draw `count` colours for each try, as designers would put them beside the given ones."""
    drawn = designers_mixture().draw_beside(random.permutation(given)[: PLACES - 1], _TRIES, random)
    first, second = drawn.swapaxes(0, 1) * (1, _LIVELINESS, _LIVELINESS)
    if len(given):
        kin = _relatives(np.broadcast_to(given, (_TRIES, *given.shape)), first[..., 0], random)
        first = np.where(random.random((*first.shape[:2], 1)) < _KINSHIP * len(given), kin, first)
    if count <= first.shape[1]:
        return _take_some(first, count, random)
    more = count - first.shape[1]
    whole = np.concatenate([first, np.broadcast_to(given, (_TRIES, *given.shape))], axis=1)
    spare = np.concatenate([second, _relatives(whole, random.uniform(0.25, 0.97, (_TRIES, more + 2)), random)], axis=1)
    return np.concatenate([first, _take_some(spare, more, random)], axis=1)


def _take_some(colours: Array, count: int, random: np.random.Generator) -> Array:
    chosen = random.random(colours.shape[:2]).argsort(axis=1)[:, :count]
    return np.take_along_axis(colours, chosen[..., None], axis=1)


def _draw(named: Sequence[Pool], pool: Pool | None, locked: Array, count: int, random: np.random.Generator) -> Array:
    """Draw the colours that are not locked: first those that were named, and then the rest."""
    parts = [source.draw(_TRIES, 1, random) for source in named]
    rest = count - len(named)
    if rest and pool:
        parts.append(pool.draw(_TRIES, rest, random))
    elif rest:
        # The rest are drawn to suit one choice of the named colours, so every try shares that choice.
        parts = [np.broadcast_to(part[:1], part.shape) for part in parts]
        parts.append(_draw_freely(np.concatenate([locked, *(part[0] for part in parts)]), rest, random))
    return np.concatenate(parts, axis=1)


def _stretch(points: Array, others: Array, ends: tuple[float, float], random: np.random.Generator) -> Array:
    """Darken each try's darkest colour and lighten its lightest, no further than a readable pair needs.

    `others` are the try's colours that may not move.
    """
    tries = np.arange(len(points))
    pull = np.zeros_like(points)
    darkest = points[..., 0].argmin(axis=1)
    lightest = points[..., 0].argmax(axis=1)
    pull[tries, darkest, 0] = np.minimum(ends[0] - points[tries, darkest, 0], 0)
    # A lone colour cannot go both ways.
    rising = tries[(darkest != lightest) | (random.random(len(points)) < 0.5)]
    pale = points[rising, lightest[rising]]
    pull[rising, lightest[rising]] = (np.array([ends[1], 0, 0]) - pale) * (1, 0.4, 0.4)
    steps = points + _STRETCH_STEPS[:, None, None, None] * pull
    whole = np.concatenate([steps, np.broadcast_to(others, (len(steps), *others.shape))], axis=2)
    luminance = flared_luminance(*from_oklab(*np.moveaxis(whole, -1, 0))).clip(0.05, 1.05)
    is_enough = luminance.max(axis=-1) / luminance.min(axis=-1) >= TEXT_RATIO * 1.03
    is_enough[-1] = True
    stretched: Array = steps[is_enough.argmax(axis=0), tries]
    return stretched


def _measure_flaws(palettes: Array, weights: _Weights) -> Array:
    """Return how much is wrong with each palette's looks."""
    weighed = (
        (weights.sameness, taste.sameness),
        (weights.clashing, taste.shimmer),
        (weights.clashing, taste.scatter),
        (weights.drabness, taste.drabness),
        (weights.sourness, taste.sourness),
        (weights.doubt, fitted_critic().doubt),
        (weights.surprise, designers_mixture().surprise),
    )
    flaws: Array = np.sum([weight * measure(palettes) for weight, measure in weighed if weight], axis=0)
    return flaws


def _measure_shortfall(srgb: Array, locked_count: int, wish: Wish) -> Array:
    """Return how far each palette is from meeting the demands, or 0. The locked colours come first in each."""
    shortfall = np.zeros(len(srgb))
    if wish.readable:
        shortfall += np.maximum(TEXT_RATIO - best_ratios(srgb), 0)
    if wish.apart:
        first, second = np.triu_indices(srgb.shape[1], 1)
        movable = second >= locked_count
        labs = seen(srgb)
        least = least_differences(labs[..., first[movable]], labs[..., second[movable]]).min(axis=1)
        shortfall += np.maximum(1 - least / APART, 0)
    if wish.gamut is not SRGB:
        # Rounding to 8 bits can take a colour back over the edge.
        held = wish.gamut.holds(*transfer.decode(srgb[:, locked_count:].reshape(-1, 3).T))
        shortfall += 10 * np.count_nonzero(~held.reshape(len(srgb), -1), axis=1)
    return shortfall


def _spread_lightness(points: Array, random: np.random.Generator) -> Array:
    """Move each try's lightnesses towards even steps, since lightness is what every reader can tell apart."""
    ranks = points[..., 0].argsort(axis=1).argsort(axis=1)
    even = 0.24 + 0.72 * (ranks + random.uniform(0.2, 0.8, ranks.shape)) / points.shape[1]
    spread = points.copy()
    spread[..., 0] += random.random((len(points), 1)) * (even - points[..., 0])
    return spread


def _search(wish: Wish, locked: Array, named: Sequence[Pool], count: int, random: np.random.Generator) -> Array:
    """Return rows of sRGB for the `count` colours that are not locked."""
    pool = make_pool(wish.words.meanings, wish.picture)
    weights = _FREE if count == PLACES and not len(locked) and not named else _GUIDED
    if pool:
        weights = _POOLED
    found = []
    given = points_of_srgb(locked)
    for attempt in range(_ROUNDS):
        points = _draw(named, pool, given, count, random)
        # A colour that was named keeps its lightness.
        unnamed = points[:, len(named) :]
        if wish.apart and attempt and unnamed.size:
            unnamed[:] = _spread_lightness(unnamed, random)
        drawn = points.copy()
        if wish.readable and unnamed.size:
            others = np.concatenate([np.broadcast_to(given, (_TRIES, *given.shape)), points[:, : len(named)]], axis=1)
            unnamed[:] = _stretch(unnamed, others, _UTMOST_ENDS if attempt else _GENTLE_ENDS, random)
        moved = np.abs(points - drawn)[..., 0].sum(axis=1)
        srgb = np.concatenate([np.broadcast_to(locked, (_TRIES, *locked.shape)), codes_inside(points, wish.gamut)], 1)
        shortfall = _measure_shortfall(srgb, len(locked), wish)
        costs = _measure_flaws(points_of_srgb(srgb), weights) + weights.stretching * moved
        costs += np.where(shortfall > 0, _FAULT * (1 + shortfall), 0) - _LUCK * random.gumbel(size=_TRIES)
        best = costs.argmin()
        found.append((costs[best], srgb[best, len(locked) :]))
        if not shortfall[best]:
            break
    return min(found, key=lambda result: result[0])[1]


def _put_in_order(srgb: Array) -> list[Colour]:
    """Start with the lightest colour and end with the darkest, and between them go on to the most alike."""
    points = points_of_srgb(srgb)
    left = np.argsort(-points[:, 0]).tolist()
    order = [left.pop(0)]
    while len(left) > 1:
        distances = np.linalg.norm((points[left[:-1]] - points[order[-1]]) * (1, 2, 2), axis=1)
        order.append(left.pop(distances.argmin()))
    return [Colour(triple(srgb[index])) for index in order + left]


def _list_shortcomings(colours: Sequence[Colour], wish: Wish) -> list[str]:
    srgb = as_drawn(colours, None)
    warnings = [
        f"{to_hex(colour)} was kept, but is outside {wish.gamut.name}"
        for colour in wish.places
        if colour and not in_gamut(colour, wish.gamut)
    ]
    if wish.readable and best_ratios(srgb) < TEXT_RATIO:
        warnings.append(f"no two of these colours have the {TEXT_RATIO}:1 contrast that text needs")
    if wish.apart and (closest := closest_pair(srgb)).difference < APART:
        warnings.append(
            f"{to_hex(colours[closest.first])} and {to_hex(colours[closest.second])} differ by only "
            f"{difference_text(closest.difference)} in {vision_words(closest.vision)}; the aim is {APART:.0f}"
        )
    return warnings


def suggest(wish: Wish, random: np.random.Generator) -> Idea:
    """Fill the places that are not locked. Whatever could not be granted is named in the warnings."""
    locked = [colour for colour in wish.places if colour]
    room = len(wish.places) - len(locked)
    exact = [colour for colour in wish.words.exact if colour not in locked]
    named = _named_pools(wish.words, points_of(locked))
    warnings = []
    if len(exact) + len(named) > room:
        warnings.append(f"the words name {len(exact) + len(named)} colours, but there is room for only {room}")
    fresh = exact[:room]
    if count := room - len(fresh):
        fresh += _put_in_order(_search(wish, as_drawn(locked + fresh, None), named[:count], count, random))
    filling = iter(fresh)
    colours = tuple(colour or next(filling) for colour in wish.places)
    return Idea(colours, (*warnings, *_list_shortcomings(colours, wish)))
