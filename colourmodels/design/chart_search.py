"""The search for a chart's colours: many rough sets from one random pool, then small moves to the best of them."""

from dataclasses import dataclass

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, mix, tiles
from colourmodels.core.gamuts import SRGB, Gamut
from colourmodels.core.progress import Progress
from colourmodels.design.chart_looks import appearance, distaste, is_allowed, kinship, ugliness
from colourmodels.design.separation import CHART_VISIONS, least_differences, seen
from colourmodels.measures.contrast import LARGE_TEXT_RATIO, contrast_ratios
from colourmodels.measures.vision import DEFICIENCIES
from colourmodels.spaces.cielab import lab

FROM_BACKGROUND = 12
"""The least CIEDE2000 between a colour and the background."""
# The search aims this much too high, since its costs give a little, and other programs round differently.
_SPARE = 0.8
_POOL = 340
_ROUGH_SETS = 80
_ROUGH_ROUNDS = 14
_FINE_SETS = 5
_FINE_ROUNDS = 16
_MOVES = 16
# Clear of the allowance that a press's edge has in it.
_INSIDE_BY = 0.01
# A colour with no more Oklch chroma than this has no hue to resemble.
_GREY_CHROMA = 0.03
# The cost of a colour that must not be chosen.
_FORBIDDEN = 1e6


def _seen_both_ways(srgb: Array) -> Array:
    """Return what `seen` does, followed by the deficiencies without clipping to sRGB, as some checkers have them."""
    linear = transfer.decode(np.moveaxis(srgb, -1, 0))
    unclipped = np.stack([lab(*mix(deficiency, *linear)) for deficiency in DEFICIENCIES.values()], axis=1)
    return np.concatenate([seen(srgb), unclipped], axis=1)


@dataclass(frozen=True)
class Search:
    """A search for `count` colours, including the kept ones. Colours are rows of 8-bit sRGB on 0..1."""

    count: int
    target: float
    kept: Array
    background: Array | None
    taste: float
    whim: float
    """How much the taste counts."""
    gamut: Gamut = SRGB

    def _outside(self, srgb: Array) -> Array:
        if self.gamut is SRGB:
            return np.zeros(srgb.shape[:-1], bool)
        return self.gamut.excess(*transfer.decode(np.moveaxis(srgb, -1, 0))) > -_INSIDE_BY

    def best(self, random: np.random.Generator, progress: Progress) -> Array:
        """Run the search, and return the colours to add to the kept ones."""
        sets = self._rough_sets(self._pool(random), random)
        for turn in range(_FINE_ROUNDS):
            done = turn / (_FINE_ROUNDS - 1)
            progress(done)
            # Bold moves and a soft target at first; at last, the target outweighs looks.
            self._improve(sets, reach=22 * 0.12**done, firmness=0.5 * 40**done, random=random)
        best: Array = sets[self._set_costs(sets, firmness=20).argmin()]
        return best

    def _own_costs(self, srgb: Array, labs: Array, firmness: float) -> Array:
        """Return the part of each colour's cost that does not depend on which others are chosen."""
        lightness, chroma, hue = appearance(srgb)
        cost: Array = (
            ugliness(srgb) + self.whim * distaste(srgb, self.taste) + _FORBIDDEN * ~is_allowed(lightness, chroma)
        )
        cost += _FORBIDDEN * self._outside(srgb)
        spread = (1,) * (srgb.ndim - 1)
        labs = labs[:, : len(CHART_VISIONS)]
        if len(self.kept):
            apart = least_differences(labs[..., None], seen(self.kept.reshape(*spread, -1, 3)))
            _, kept_chroma, kept_hue = appearance(self.kept)
            alike = kinship(hue[..., None], kept_hue, self.count) * (kept_chroma > _GREY_CHROMA)
            cost += self._pair_costs(apart, alike, firmness).sum(axis=-1)
        if self.background is not None:
            apart = least_differences(labs, seen(self.background.reshape(*spread, 3)))
            cost += firmness * np.maximum(FROM_BACKGROUND + _SPARE - apart, 0) ** 2
            lacking = np.maximum(np.log(LARGE_TEXT_RATIO / contrast_ratios(srgb, self.background)), 0)
            cost += (2.5 + self.whim / 2) * (lacking > 0) + 2 * lacking
        return cost

    def _pair_costs(self, apart: Array, alike: Array, firmness: float) -> Array:
        cost: Array = firmness * np.maximum(self.target + _SPARE - apart, 0) ** 2 + 2.5 * alike
        return cost

    def _set_costs(self, sets: Array, firmness: float) -> Array:
        labs = _seen_both_ways(sets)
        hue = appearance(sets)[2]
        (first, second) = np.triu_indices(sets.shape[1], 1)
        apart = least_differences(labs[..., first], labs[..., second])
        pairs = self._pair_costs(apart, kinship(hue[:, first], hue[:, second], self.count), firmness)
        cost: Array = self._own_costs(sets, labs, firmness).sum(axis=1) + pairs.sum(axis=1)
        return cost

    def _pool(self, random: np.random.Generator) -> Array:
        srgb = (random.integers(0, 256, (30 * _POOL, 3)) / 255).astype(np.float32)
        srgb = srgb[is_allowed(*appearance(srgb)[:2]) & ~self._outside(srgb)]
        # The handsome ones are likelier, but a crowded set needs some of the others too.
        chosen: Array = srgb[np.argsort(ugliness(srgb) - random.gumbel(size=len(srgb)))[:_POOL]]
        return chosen

    def _rough_sets(self, pool: Array, random: np.random.Generator) -> Array:
        """Anneal many sets at once and return the best. This is cheap, as each pair's cost is worked out only once."""
        labs = _seen_both_ways(pool)
        hue = appearance(pool)[2]
        (first, second) = np.triu_indices(len(pool))
        firmness = 0.15
        free = self.count - len(self.kept)
        pairs = np.empty((len(pool), len(pool)), np.float32)
        apart = np.concatenate(
            [least_differences(labs[..., first[part]], labs[..., second[part]]) for part in tiles(len(first), 2048)]
        )
        pairs[first, second] = pairs[second, first] = self._pair_costs(
            apart, kinship(hue[first], hue[second], self.count), firmness
        )
        own = self._own_costs(pool, labs, firmness).astype(np.float32)
        members = random.integers(0, len(pool), (free, _ROUGH_SETS))
        costs = own + pairs[members].sum(axis=0)
        noise = random.gumbel(size=(4 * _ROUGH_SETS, len(pool))).astype(np.float32)
        for heat in np.geomspace(2.5, 0.1, _ROUGH_ROUNDS).tolist():
            for place in range(free):
                costs -= pairs[members[place]]
                start = random.integers(3 * _ROUGH_SETS)
                members[place] = (costs - heat * noise[start : start + _ROUGH_SETS]).argmin(axis=1)
                costs += pairs[members[place]]
        sets = pool[members.T]
        best: Array = sets[np.argsort(self._set_costs(sets, firmness), kind="stable")[:_FINE_SETS]]
        return best

    def _improve(self, sets: Array, reach: float, firmness: float, random: np.random.Generator) -> None:
        """Move each colour of each set to the best of a few places about `reach` codes away, or leave it."""
        steps = np.rint(random.normal(0, reach, (*sets.shape[:2], _MOVES, 3)))
        steps[:, :, 0] = 0
        moved = (np.clip(np.rint(sets[:, :, None] * 255) + steps, 0, 255) / 255).astype(np.float32)
        moved_labs = _seen_both_ways(moved)
        moved_hue = appearance(moved)[2]
        own = self._own_costs(moved, moved_labs, firmness)
        every_set = np.arange(len(sets))
        labs = moved_labs[..., 0].copy()
        hue = moved_hue[..., 0].copy()
        for place in range(sets.shape[1]):
            others = np.arange(sets.shape[1]) != place
            apart = least_differences(moved_labs[..., place, :, None], labs[..., None, others])
            alike = kinship(moved_hue[:, place, :, None], hue[:, None, others], self.count)
            best = (own[:, place] + self._pair_costs(apart, alike, firmness).sum(axis=-1)).argmin(axis=1)
            sets[:, place] = moved[every_set, place, best]
            hue[:, place] = moved_hue[every_set, place, best]
            labs[..., place] = moved_labs[:, :, every_set, place, best]
