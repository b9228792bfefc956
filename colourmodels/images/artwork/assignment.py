"""Choosing a swatch for each area of a piece of artwork. Nothing is left to chance.

A few areas, the leads, take a swatch each, from dark to light. Every other area takes a shade of the lead that it is
most like. A later variant deals the swatches to the same leads in another order.
"""

import math
from collections.abc import Mapping, Sequence
from itertools import permutations

import numpy as np

from colourmodels.core import cie
from colourmodels.core.arrays import Array
from colourmodels.core.colour import Colour
from colourmodels.images.artwork.areas import Areas, spread_out
from colourmodels.images.artwork.shades import UNCHANGED, Assignment, fitted, place_shades
from colourmodels.measures.difference import lab_of

MOST_SWATCHES = 12
"""Of a larger palette, only this many of the most different colours are used."""
_MOST_CANDIDATES = 16
_MOST_AREAS_JUDGED = 64
_MOST_DEALS = 240
_MOST_VARIANTS = 48
_FEWEST_VARIANTS = 12
# A small area matters nearly as much as a large one.
_SHARE_POWER = 0.3
# What each fault costs, against a shade that is one unit of CIELAB less like its lead.
_LIGHTNESS_COST = 0.25
_CHROMA_COST = 0.3
_SHADED_COST = 5
_FAINT_TEXT_COST = 25
_LOST_BORDER_COST = 12
_GOOD_CONTRAST = 4.5
_CLEAR_BORDER = 20
# A variant may cost this much more than the best.
_TOLERATED_COST = 5


def keep_colours(areas: Areas, fixed: Mapping[int, int]) -> Assignment:
    """Return the assignment in which the fixed areas take their swatches, and no other changes."""
    swatches = np.array([fixed.get(area, UNCHANGED) for area in range(len(areas))], np.intp)
    return Assignment(swatches, np.arange(len(areas)), frozenset(fixed))


def assign(areas: Areas, swatches: Sequence[Colour], variant: int, fixed: Mapping[int, int]) -> Assignment:
    """Give every area a swatch. `fixed` holds the number of the swatch that some areas must have.

    Variant 0 keeps the order of light and dark. The others differ from it and each other, until they start again.
    """
    if not swatches or not len(areas) or len(fixed) == len(areas):
        return keep_colours(areas, fixed)
    dealer = _Dealer(areas, swatches, fixed)
    leads = dealer.choose_leads()
    deal = dealer.deal_in_order(leads)
    if variant:
        deals = dealer.list_deals(leads, deal)
        deal = deals[variant % len(deals)]
    lead_of, swatch_of = dealer.share_out(leads, deal, np.arange(len(areas)))
    return Assignment(swatch_of, lead_of, frozenset(fixed), dealer.is_short and not areas.is_photograph)


class _Dealer:
    def __init__(self, areas: Areas, swatches: Sequence[Colour], fixed: Mapping[int, int]) -> None:
        self._areas = areas
        self._fixed = fixed
        self._lab = np.stack(lab_of(fitted(swatches)), axis=-1)
        lightness = self._lab[:, 0]
        usable = spread_out(self._lab, MOST_SWATCHES, [int(lightness.argmin()), int(lightness.argmax())])
        usable = [at for at in usable if at == usable[0] or (self._lab[at] != self._lab[usable[0]]).any()]
        spare = [at for at in usable if at not in fixed.values()] or usable
        self._pool = sorted(spare, key=lambda at: (lightness[at], at))
        by_size = np.argsort(-areas.shares, kind="stable").tolist()
        free = [area for area in by_size if area not in fixed]
        seen = [area for area in free if areas.shares[area] > 0] or free
        self._candidates = seen[:_MOST_CANDIDATES]
        self.is_short = len(seen) > len(self._pool)
        self._judged = np.array(sorted({*by_size[:_MOST_AREAS_JUDGED], *fixed, *self._candidates}))
        self._weights = areas.shares[self._judged] ** _SHARE_POWER
        self._weights /= self._weights.sum() or 1
        heads = [*fixed, *self._candidates]
        self._distances = dict(zip(heads, areas.distances_to(np.array(heads)).T, strict=True))
        self._text = self._places_of(areas.lettering)
        self._borders = self._places_of(areas.touching)
        old = areas.lab[self._judged]
        self._wanted_contrast = np.minimum(_log_contrasts(old[:, 0], self._text), math.log(_GOOD_CONTRAST))
        self._wanted_borders = np.minimum(_differences(old, self._borders), _CLEAR_BORDER)

    def _places_of(self, pairs: Sequence[tuple[int, int]]) -> Array:
        """Return the pairs of areas that are judged, as two rows of places among those."""
        known = [pair for pair in pairs if np.isin(pair, self._judged).all()]
        return self._judged.searchsorted(np.array(known, np.intp).reshape(-1, 2).T)

    def share_out(self, leads: Sequence[int], deal: Sequence[int], areas: Array) -> tuple[Array, Array]:
        """Return the lead and the swatch of each of some areas, which are in order and include the leads."""
        heads = np.array([*self._fixed, *leads])
        nearest = np.array([self._distances[head][areas] for head in heads.tolist()]).argmin(axis=0)
        nearest[areas.searchsorted(heads)] = np.arange(len(heads))
        return heads[nearest], np.array([*self._fixed.values(), *deal])[nearest]

    def _cost_of_faults(self, leads: Sequence[int], deal: Sequence[int]) -> float:
        """Return the cost of the text that would fade, and of the borders that would vanish."""
        lead_of, swatch_of = self.share_out(leads, deal, self._judged)
        new = self._lab[swatch_of]
        new[:, 0] = place_shades(self._areas.lightness[self._judged], self._judged.searchsorted(lead_of), new[:, 0])
        faint = (self._wanted_contrast - _log_contrasts(new[:, 0], self._text)).clip(0)
        lost = (self._wanted_borders - _differences(new, self._borders)).clip(0) / _CLEAR_BORDER
        return float(_FAINT_TEXT_COST * (faint**2).sum() + _LOST_BORDER_COST * (lost**2).sum())

    def _cost_of_leads(self, leads: Sequence[int]) -> float:
        deal = self.deal_in_order(leads)
        unlike = np.array([self._distances[head][self._judged] for head in (*self._fixed, *leads)]).min(axis=0)
        moved = np.abs(self._areas.lightness[list(leads)] - self._lab[deal, 0]).mean()
        # A large area should show a swatch as it is, and no shade should be much darker or lighter than them all.
        shaded = 1 - self._areas.shares[list(leads)].sum()
        lightness = self._areas.lightness
        beyond = np.ptp(lightness[self._candidates]) - np.ptp(lightness[list(leads)])
        cost = self._weights @ unlike + _LIGHTNESS_COST * (moved + beyond) + _SHADED_COST * shaded
        return float(cost) + self._cost_of_faults(leads, deal)

    def choose_leads(self) -> list[int]:
        """Start from the largest areas, and exchange one at a time for as long as that is better."""
        leads = self._candidates[: len(self._pool)]
        cost = self._cost_of_leads(leads)
        while others := [area for area in self._candidates if area not in leads]:
            trials = [[*leads[:at], other, *leads[at + 1 :]] for at in range(len(leads)) for other in others]
            least, best = min((self._cost_of_leads(trial), trial) for trial in trials)
            if least >= cost:
                break
            cost = least
            leads = best
        return leads

    def deal_in_order(self, leads: Sequence[int]) -> list[int]:
        """Return a swatch for each lead, so that a darker lead never has a lighter swatch."""
        order = np.argsort(self._areas.lightness[list(leads)], kind="stable")
        chosen = self._pool
        if len(chosen) > len(leads):
            old = self._areas.lab[np.array(leads)[order]]
            new = self._lab[self._pool]
            costs = np.abs(old[:, :1] - new[:, 0])
            costs += _CHROMA_COST * np.abs(np.hypot(old[:, 1], old[:, 2])[:, None] - np.hypot(new[:, 1], new[:, 2]))
            chosen = [self._pool[at] for at in _match_in_order(costs**2)]
        return [chosen[rank] for rank in np.argsort(order)]

    def list_deals(self, leads: Sequence[int], first: list[int]) -> list[list[int]]:
        """Return the deals that spoil the artwork least, each as unlike those before it as can be."""
        if math.perm(len(self._pool), len(leads)) <= _MOST_DEALS:
            others = list(permutations(self._pool, len(leads)))
        else:
            generator = np.random.default_rng(0)
            others = [tuple(generator.permutation(self._pool)[: len(leads)].tolist()) for _ in range(_MOST_DEALS)]
            ranked = sorted(first, key=self._pool.index)
            others.append(tuple(ranked[-1 - ranked.index(swatch)] for swatch in first))
        costs = {deal: self._cost_of_faults(leads, deal) for deal in others if list(deal) != first}
        ranking = sorted(costs, key=costs.__getitem__)
        good = [deal for deal in ranking if costs[deal] <= costs[ranking[0]] + _TOLERATED_COST]
        deals = [first, *map(list, good)]
        weights = np.sqrt(self._areas.shares[list(leads)] + 1e-3)
        looks = (self._lab[deals] * weights[:, None]).reshape(len(deals), -1)
        deals = [deals[at] for at in spread_out(looks, _MOST_VARIANTS, [0])]
        return deals + [list(deal) for deal in ranking[len(good) : _FEWEST_VARIANTS]]


def _log_contrasts(lightness: Array, pairs: Array) -> Array:
    level = np.log(cie.luminance_of(lightness) + 0.05)
    contrasts: Array = np.abs(level[pairs[0]] - level[pairs[1]])
    return contrasts


def _differences(lab: Array, pairs: Array) -> Array:
    differences: Array = np.linalg.norm(lab[pairs[0]] - lab[pairs[1]], axis=-1)
    return differences


def _match_in_order(costs: Array) -> list[int]:
    """Return a column for each row, each further right than the last, at the least cost in all."""
    totals = costs.copy()
    for row in range(1, len(costs)):
        totals[row] += np.concatenate([[np.inf], np.minimum.accumulate(totals[row - 1])[:-1]])
    columns = [costs.shape[1]]
    for total in totals[::-1]:
        columns.append(int(total[: columns[-1]].argmin()))
    return columns[:0:-1]
