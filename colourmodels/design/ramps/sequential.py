"""A scale from light to dark through some key colours."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from colourmodels.core.angles import turn
from colourmodels.core.arrays import Array
from colourmodels.core.gamuts import Gamut
from colourmodels.design.ramps.measuring import MOST_EVEN_STEPS, is_even, step_sizes
from colourmodels.design.ramps.paths import GREY, MOST_IN_BLENDS, choose_turn, trace
from colourmodels.design.ramps.stepping import colours_at, even_out, find_rises, round_downhill, running_total
from colourmodels.design.ramps.tones import Tone, hold_chroma, to_srgb


class _End(NamedTuple):
    """The lightnesses at which a scale may end, if no key is its end."""

    inner: float
    best: float
    outer: float


_LIGHT_END = _End(inner=91, best=96.5, outer=98.5)
_DARK_END = _End(inner=34, best=22, outer=11)
# Keys that span this much L* are the scale's ends. Otherwise it goes on into their tints and shades.
_ENOUGH_SPAN = 45
# Neighbouring keys are this far apart in L*, and further for each unit of the way between their hues and chromas.
_LEAST_GAP = 5
_GAP_FOR_COLOUR = 55
# Keys that are moved apart stay within these, where there is room for some colour.
_LIGHTEST_MOVED = 92
_DARKEST_MOVED = 16
# Among many steps, one that is larger than usual by this much CIEDE2000 shows as an edge.
_JUMP = 1.8
_SAMPLES_IN_A_UNIT = 1.25
# To put a key on a step, the steps on one side of it may be this many times those on the other.
_MOST_STRETCH = 1.09
# With each attempt, the least gaps widen by this share, and a key that is at fault loses this much more of its chroma.
_SPREADING = 0.08
_SOFTENING = 0.035
_MOST_SOFTENING = 0.2
_STRAIGHTENING = 0.5
_ATTEMPTS = 20
# Over these attempts, even a stretch between distant hues may become straight.
_LAST_RESORT = (5, 9)
# After this attempt a key is left out, unless there are so few.
_LAST_WITH_ALL_KEYS = 8
_FEWEST_KEPT = 3
# A smooth scale may be nearly level for a short way, in one kind of vision, without a step being lost.
_LEAST_SMOOTH_FALL = 0.05


def _spread(keys: Sequence[Tone], factor: float, gamut: Gamut) -> list[Tone]:
    """Move keys apart in lightness, as little as will give each change of colour room."""
    gaps = []
    for light, dark in pairwise(keys):
        # A turn of hue shows even between dull colours, so their chroma counts by its square root.
        strength = min(np.sqrt(light.chroma * dark.chroma) / MOST_IN_BLENDS, 1) ** 0.5
        arc = np.radians(choose_turn(light, dark, len(keys))[0]) * MOST_IN_BLENDS * strength
        gaps.append(factor * max(_LEAST_GAP, _GAP_FOR_COLOUR * np.hypot(arc, (light.chroma - dark.chroma) / 2)))
    top = max(keys[0].lightness, _LIGHTEST_MOVED)
    bottom = min(keys[-1].lightness, _DARKEST_MOVED)
    drops = running_total(np.array(gaps))
    drops *= min(1, (top - bottom) / max(drops[-1], 1))
    # With the gaps taken out, the levels only have to be in order. Each goes half way to those that it is behind.
    levels = np.array([key.lightness for key in keys]) + drops
    levels = (np.minimum.accumulate(levels) + np.maximum.accumulate(levels[::-1])[::-1]) / 2
    levels = levels.clip(bottom + drops[-1], top) - drops
    _, chromas, hues = np.transpose(keys)
    return [Tone(*row) for row in zip(levels, hold_chroma(levels, chromas, hues, gamut), hues, strict=True)]


def _most_straightness(keys: Sequence[Tone]) -> Array:
    """Return how straight each stretch may be made. Between distant hues, a straight one would be grey."""
    turns = [
        abs(turn(light.hue, dark.hue)) if min(light.chroma, dark.chroma) > GREY else 0 for light, dark in pairwise(keys)
    ]
    return np.interp([0, *turns, 0], (50, 130), (1, 0))


class _Path:
    """The colours from the lightest that the scale might have to the darkest."""

    def __init__(self, keys: Sequence[Tone], gamut: Gamut, straightness: Array) -> None:
        levels = [key.lightness for key in keys]
        is_short = levels[0] - levels[-1] < _ENOUGH_SPAN
        self.has_tints = is_short and levels[0] < _LIGHT_END.inner
        self.has_shades = is_short and levels[-1] > _DARK_END.best
        knots = [_LIGHT_END.outer, *levels] if self.has_tints else levels
        knots = [*knots, _DARK_END.outer] if self.has_shades else knots
        pieces = [np.linspace(a, b, 3 + int((a - b) * _SAMPLES_IN_A_UNIT))[:-1] for a, b in pairwise(knots)]
        self.lightness = np.concatenate([*pieces, knots[-1:]])
        self.srgb = to_srgb(self.lightness, *trace(keys, self.lightness, gamut, straightness))
        self.rows = np.array([np.abs(self.lightness - level).argmin() for level in levels])

    def _ends(self) -> tuple[Array, Array, Array]:
        """Return pairs of rows at which the scale might start and end, and how far each pair is from the best."""
        light = np.linspace(_LIGHT_END.inner, _LIGHT_END.outer, 16) if self.has_tints else self.lightness[:1]
        dark = np.linspace(_DARK_END.inner, _DARK_END.outer, 24) if self.has_shades else self.lightness[-1:]
        light = np.maximum(light, self.lightness[self.rows[0]])
        dark = np.minimum(dark, self.lightness[self.rows[-1]])
        light, dark = (grid.ravel() for grid in np.meshgrid(light, dark))
        rows = np.arange(len(self.lightness))
        faults = ((light - _LIGHT_END.best) / 3) ** 2 + ((dark - _DARK_END.best) / 9) ** 2
        return np.interp(-light, -self.lightness, rows), np.interp(-dark, -self.lightness, rows), faults

    def plans(self, count: int) -> Iterator[tuple[Array, list[int]]]:
        """Yield rough places for the steps, and which are pinned. The first has keys on steps, where that is even."""
        rows = np.arange(len(self.srgb))
        way = running_total(step_sizes(self.srgb))
        starts, ends, faults = self._ends()
        start = np.interp(starts, rows, way)[:, None]
        end = np.interp(ends, rows, way)[:, None]
        size = (end - start) / (count - 1)
        exact = (way[self.rows] - start) / size
        steps = np.rint(exact)
        # Moving a key on to its step stretches the steps on its shorter side the most.
        room = np.minimum(steps, count - 1 - steps) / len(self.rows[1:-1].tolist() or [0])
        stretch = np.abs(exact - steps) / np.maximum(room, 1e-3)
        fits = stretch < (_MOST_STRETCH - 1) / 1.5
        best = int((faults - 100 * fits.sum(axis=1) + 20 * (stretch * fits).sum(axis=1)).argmin())
        pins = {0: starts[best], count - 1: ends[best]}
        pins |= {int(step): row for step, row in zip(steps[best][fits[best]], self.rows[fits[best]], strict=True)}
        plainest = int(faults.argmin())
        for chosen in (pins, {0: starts[plainest], count - 1: ends[plainest]}):
            pinned = sorted(chosen)
            marks = np.interp([chosen[step] for step in pinned], rows, way)
            yield np.interp(np.interp(np.arange(count), pinned, marks), way, rows), pinned


def _take_steps(path: _Path, count: int, most_jump: float) -> tuple[Array, Array]:
    """Return the steps, and the rows of the path about which they are uneven or fail to get darker for everyone."""
    for rough, pinned in path.plans(count):
        places = even_out(path.srgb, rough, pinned)
        steps = round_downhill(colours_at(path.srgb, places))
        middles = (places[:-1] + places[1:]) / 2
        if count > MOST_EVEN_STEPS:
            # Rounding hides a rise among many steps, but leaves a band and then a jump in its place.
            rises = find_rises(path.srgb, _LEAST_SMOOTH_FALL)
            sizes = step_sizes(steps)
            jumps = places[:-1][sizes > np.median(sizes) + most_jump]
            return steps, np.concatenate([rises[(rises + 1 > places[0]) & (rises < places[-1])], jumps])
        if is_even(steps):
            return steps, middles[find_rises(steps)]
    sizes = step_sizes(steps)
    return steps, middles[[np.abs(sizes - np.median(sizes)).argmax()]]


def _fit_keys(keys: Sequence[Tone], count: int, gamut: Gamut, draft: bool) -> tuple[Array, list[Tone], int | None]:
    """Return the steps, where the keys ended up, and which key must go if no sound scale has room for them all."""
    vividness = np.ones(len(keys))
    straightness = np.zeros(len(keys) + 1)
    for attempt in range(_ATTEMPTS + 1):
        if attempt == _ATTEMPTS:
            # Greys always succeed.
            vividness[:] = 0
        softened = [key._replace(chroma=key.chroma * share) for key, share in zip(keys, vividness, strict=True)]
        moved = _spread(softened, 1 + _SPREADING * max(attempt - 1, 0), gamut)
        path = _Path(moved, gamut, straightness)
        steps, faults = _take_steps(path, count, _JUMP if attempt < _LAST_RESORT[1] else np.inf)
        if draft or not faults.size:
            break
        at_fault = np.abs(faults[:, None] - path.rows).argmin(axis=1)
        if len(keys) > _FEWEST_KEPT and attempt == _LAST_WITH_ALL_KEYS:
            return steps, moved, int(at_fault[vividness[at_fault].argmin()])
        # The way between the keys gives first, and the keys themselves only when it can give no more.
        stretches = np.searchsorted(path.rows, faults, side="right")
        most = np.maximum(_most_straightness(moved), np.interp(attempt, _LAST_RESORT, (0, 1)))
        if (straightness[stretches] < most[stretches]).any():
            straightness[stretches] = np.minimum(straightness + _STRAIGHTENING, most)[stretches]
        else:
            vividness[at_fault] *= 1 - min(_SOFTENING * (attempt + 1), _MOST_SOFTENING)
    return steps, moved, None


def make_sequential(
    keys: Sequence[Tone], count: int, gamut: Gamut, draft: bool = False
) -> tuple[Array, dict[Tone, Tone]]:
    """Return the steps as rows of sRGB, and where each key ended up. The keys are given from light to dark.

    Of many keys that clash, some are left out, since keeping them all would take the colour out of every one.
    A draft is quick, but may be uneven or rise in lightness for some readers.
    """
    kept = list(keys)
    while True:
        steps, moved, clashing = _fit_keys(kept, count, gamut, draft)
        if clashing is None:
            return steps, dict(zip(kept, moved, strict=True))
        del kept[clashing]
