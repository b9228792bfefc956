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
from colourmodels.design.chart_search import FROM_BACKGROUND, Search, contrast_ratios
from colourmodels.design.separation import (
    CHART_VISIONS,
    ClosestPair,
    as_drawn,
    closest_pair,
    differences,
    least_differences,
    seen,
)
from colourmodels.measures.contrast import LARGE_AA

CHART_SIZES = range(2, 13)


def target_difference(count: int) -> float:
    """The CIEDE2000 that every pair of a set should have in every vision."""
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
    """`count` colours, starting with the kept ones. Each seed gives its own set, and always the same one."""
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
        colours += tuple(Colour(triple(each)) for each in _in_order(fixed, found, behind))
    return assess(colours, range(len(kept)), background)


def _find(count: int, kept: Array, background: Array | None, seed: int, progress: Progress, gamut: Gamut) -> Array:
    """A search that falls short is repeated without regard for the seed's own taste."""
    random = np.random.default_rng(seed)
    target = target_difference(count)
    tried = []
    # Steps of the golden ratio keep each seed's taste far from the last few.
    taste = seed % 10**6 * 0.618034 % 1
    for whim in (3, 0):
        found = Search(count, target, kept, background, taste, whim, gamut).best(random, progress)
        found = np.rint(found.astype(np.float64) * 255) / 255
        apart = least_differences(seen(found)[..., None], seen(np.concatenate([found, kept]))[..., None, :])
        np.fill_diagonal(apart, np.inf)
        tried.append((float(apart.min()), found))
        if apart.min() >= target + 0.3:
            break
    return max(tried, key=lambda each: each[0])[1]


def assess(
    colours: Sequence[Colour], kept: Container[int], background: Colour | None, names: Sequence[str] = ()
) -> ChartSet:
    """Measure a set in which the colours at the places `kept` were given. Warnings use hex codes, or `names`."""
    srgb = as_drawn(colours, background)
    names = names or [to_hex(each) for each in colours]
    closest = closest_pair(srgb)
    target = target_difference(len(colours))
    warnings = []
    if closest.difference < target:
        both_kept = closest.first in kept and closest.second in kept
        warnings.append(
            f"{'The kept colours' if both_kept else 'Colours'} {names[closest.first]} and {names[closest.second]} "
            f"differ by only {difference_text(closest.difference)} in {vision_words(closest.vision)}; "
            f"the aim for {len(colours)} colours is {difference_text(target).removesuffix('.0')}"
        )
    if background:
        warnings += _background_warnings(srgb, names, as_drawn([background], None))
    return ChartSet(tuple(colours), closest, tuple(warnings))


def difference_text(difference: float) -> str:
    """Rounded down, so that a near miss does not read as the target."""
    return f"{np.floor(difference * 10 + 1e-9) / 10:.1f}"


def closest_text(closest: ClosestPair) -> str:
    return (
        f"The closest colours are {closest.first + 1} and {closest.second + 1} in {vision_words(closest.vision)}, "
        f"{difference_text(closest.difference)} apart in CIEDE2000."
    )


def _background_warnings(srgb: Array, names: Sequence[str], background: Array) -> list[str]:
    apart = differences(seen(srgb), seen(background))
    warnings = [
        f"Colour {name} is hard to tell from the background in {vision_words(CHART_VISIONS[each.argmin()])}"
        for name, each in zip(names, apart.T, strict=True)
        if each.min() < FROM_BACKGROUND
    ]
    ratios = contrast_ratios(srgb, background)
    if faint := [name for name, ratio in zip(names, ratios, strict=True) if ratio < LARGE_AA]:
        listed = " and ".join(filter(None, (", ".join(faint[:-1]), faint[-1])))
        warnings.append(
            f"{f'Colours {listed} have' if faint[1:] else f'Colour {listed} has'} less than 3:1 contrast with the "
            "background, and may need an outline or a label"
        )
    return warnings


def _in_order(kept: Array, found: Array, background: Array | None) -> Array:
    """Strong colours first, each far from all before it and above all from its neighbour."""
    srgb = np.concatenate([kept, found])
    labs = seen(srgb)
    (lightness, chroma, hue) = appearance(srgb)
    apart = np.minimum(least_differences(labs[..., None], labs[..., None, :]), 40)
    alike = kinship(hue[:, None], hue, 2)
    strength = 100 * chroma - 0.3 * np.abs(lightness - 55) - 3 * ugliness(srgb)
    if background is not None:
        strength -= 8 * (contrast_ratios(srgb, background) < LARGE_AA)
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
