"""Sets of colours for charts, which stay apart for full colour vision and each kind of dichromacy."""

from collections.abc import Container, Sequence
from dataclasses import dataclass

import numpy as np

from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.gamuts import SRGB, Gamut
from colourmodels.core.progress import Progress, unwatched
from colourmodels.design.chart_looks import appearance, kinship, ugliness
from colourmodels.design.chart_search import FROM_BACKGROUND, Search
from colourmodels.design.separation import (
    CHART_VISIONS,
    ClosestPair,
    as_drawn,
    closest_pair,
    differences,
    least_differences,
    seen,
)
from colourmodels.measures.contrast import LARGE_TEXT_RATIO, contrast_ratios

CHART_SIZES = range(2, 13)
# A set that beats its target by this much CIEDE2000 needs no second search.
_CLEAR_MARGIN = 0.3


def target_difference(count: int) -> float:
    """Return the CIEDE2000 that every pair in a set of `count` should have in every vision."""
    return float(np.interp(count, (2, 4, 7, 10, 12), (25, 21, 18, 14, 12)))


def vision_words(vision: str) -> str:
    return f"{'full colour' if vision == 'normal' else vision} vision"


@dataclass(frozen=True)
class ChartSet:
    colours: tuple[Colour, ...]
    closest: ClosestPair
    warnings: tuple[str, ...]

    @property
    def is_apart(self) -> bool:
        return self.closest.difference >= target_difference(len(self.colours))


def chart_set(
    count: int,
    kept: Sequence[Colour] = (),
    background: Colour | None = None,
    seed: int = 0,
    progress: Progress = unwatched,
    gamut: Gamut = SRGB,
) -> ChartSet:
    """Make a set of `count` colours, starting with the kept ones. Each seed always gives the same set of its own.

    Raises ValueError if the count is out of range, more than that are kept, or the seed is negative.
    """
    if count not in CHART_SIZES:
        raise ValueError(f"a chart set has {CHART_SIZES[0]} to {CHART_SIZES[-1]} colours, not {count}")
    if len(kept) > count:
        raise ValueError(f"{len(kept)} colours cannot be kept in a set of {count}")
    if seed < 0:
        raise ValueError(f"the seed is a whole number from 0 up, not {seed}")
    colours = tuple(kept)
    if len(kept) < count:
        fixed = as_drawn(kept, background)
        behind = as_drawn([background], None)[0] if background else None
        found = _find(count, fixed, behind, seed, progress, gamut)
        colours += tuple(Colour(triple(row)) for row in _order_by_merit(fixed, found, behind))
    return assess(colours, range(len(kept)), background)


def _find(count: int, kept: Array, background: Array | None, seed: int, progress: Progress, gamut: Gamut) -> Array:
    """Search for the colours to add. A search that falls short is repeated without the seed's own taste."""
    random = np.random.default_rng(seed)
    target = target_difference(count)
    tried = []
    # Steps of the golden ratio keep each seed's taste far from the last few.
    taste = seed % 10**6 * 0.618034 % 1
    for whim in (3, 0):
        search = Search(
            count=count, target=target, kept=kept, background=background, taste=taste, whim=whim, gamut=gamut
        )
        found = search.best(random, progress)
        found = np.rint(found.astype(np.float64) * 255) / 255
        apart = least_differences(seen(found)[..., None], seen(np.concatenate([found, kept]))[..., None, :])
        np.fill_diagonal(apart, np.inf)
        tried.append((float(apart.min()), found))
        if apart.min() >= target + _CLEAR_MARGIN:
            break
    return max(tried, key=lambda attempt: attempt[0])[1]


def assess(
    colours: Sequence[Colour],
    kept: Container[int],
    background: Colour | None,
    names: Sequence[str] = (),
    kept_word: str = "kept",
) -> ChartSet:
    """Measure a set in which the colours at the places `kept` were given. Warnings use hex codes, or `names`."""
    srgb = as_drawn(colours, background)
    names = names or [to_hex(colour) for colour in colours]
    closest = closest_pair(srgb)
    target = target_difference(len(colours))
    warnings = []
    if closest.difference < target:
        both_kept = closest.first in kept and closest.second in kept
        subject = f"The {kept_word} colours" if both_kept else "Colours"
        warnings.append(
            f"{subject} {names[closest.first]} and {names[closest.second]} "
            f"differ by only {difference_text(closest.difference)} in {vision_words(closest.vision)}; "
            f"the aim for {len(colours)} colours is {difference_text(target).removesuffix('.0')}"
        )
    if background:
        warnings += _background_warnings(srgb, names, as_drawn([background], None))
    return ChartSet(tuple(colours), closest, tuple(warnings))


def difference_text(difference: float) -> str:
    """Write a difference to one decimal place, rounded down so that a near miss does not read as the target."""
    return f"{np.floor(difference * 10 + 1e-9) / 10:.1f}"


def closest_text(closest: ClosestPair) -> str:
    return (
        f"The closest colours are {closest.first + 1} and {closest.second + 1} in {vision_words(closest.vision)}, "
        f"{difference_text(closest.difference)} apart in CIEDE2000."
    )


def _background_warnings(srgb: Array, names: Sequence[str], background: Array) -> list[str]:
    apart = differences(seen(srgb), seen(background))
    warnings = [
        f"Colour {name} is hard to tell from the background in {vision_words(CHART_VISIONS[by_vision.argmin()])}"
        for name, by_vision in zip(names, apart.T, strict=True)
        if by_vision.min() < FROM_BACKGROUND
    ]
    ratios = contrast_ratios(srgb, background)
    if faint := [name for name, ratio in zip(names, ratios, strict=True) if ratio < LARGE_TEXT_RATIO]:
        listed = " and ".join(filter(None, (", ".join(faint[:-1]), faint[-1])))
        subject = f"Colours {listed} have" if len(faint) > 1 else f"Colour {listed} has"
        warnings.append(f"{subject} less than 3:1 contrast with the background, and may need an outline or a label")
    return warnings


def _order_by_merit(kept: Array, found: Array, background: Array | None) -> Array:
    """Order the found colours: strong ones first, each far from all before it and above all from its neighbour."""
    srgb = np.concatenate([kept, found])
    labs = seen(srgb)
    (lightness, chroma, hue) = appearance(srgb)
    apart = np.minimum(least_differences(labs[..., None], labs[..., None, :]), 40)
    alike = kinship(hue[:, None], hue, 2)
    strength = 100 * chroma - 0.3 * np.abs(lightness - 55) - 3 * ugliness(srgb)
    if background is not None:
        strength -= 8 * (contrast_ratios(srgb, background) < LARGE_TEXT_RATIO)
    order = list(range(len(kept)))
    left = list(range(len(kept), len(srgb)))
    while left:
        merit = strength
        if order:
            merit = merit + 0.4 * apart[order].min(axis=0) - 12 * alike[order].max(axis=0)
            merit += 0.4 * apart[order[-1]] - 20 * alike[order[-1]]
        order.append(left.pop(int(merit[left].argmax())))
    ordered: Array = srgb[order[len(kept) :]]
    return ordered
