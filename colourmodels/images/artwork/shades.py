"""The colours that areas get, once each has a swatch: the swatch itself, or a lighter or darker shade of it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from colourmodels.core import cie, transfer
from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import css_fit
from colourmodels.core.gamuts import luminance
from colourmodels.images.artwork.areas import READABLE, Areas
from colourmodels.measures.contrast import contrast_ratios, short_ratio

UNCHANGED = -1
"""In place of a swatch's number, for an area that keeps its own colour."""
# WCAG's 4.5 for body text, and enough to tell two shades apart. A goal is overshot, to outlast rounding to 8 bits.
_COMFORTABLE = 4.5
_DISTINCT = 1.2
_OVERSHOOT = 1.03
_FLARE = 0.05
_ROUNDS = 3
# How much of its difference in L* from its lead a shade keeps, where the order of light and dark is given up.
_KEPT_DIFFERENCE = 0.7
_USABLE_LIGHTNESS = (8, 97)
# The least and the most that a photograph's differences of lightness are multiplied by. More would show as bands.
_SLOPES = (0.6, 1.5)
# How far apart in hue and chroma two of its colours may be moved, for each unit that they were apart.
_MOST_STRAIN = 0.75
_TINT_STEPS = np.linspace(0, 1, 33)
_MOST_PAIRS_NAMED = 3


@dataclass(frozen=True, eq=False)
class Assignment:
    """Which swatch each area follows. It holds no colours, so it can outlast an edit of them."""

    swatches: Array
    """The number of each area's swatch, or UNCHANGED."""
    leads: Array
    """The area that each is a shade of. One that is its own lead takes its swatch as it is."""
    fixed: frozenset[int] = frozenset()
    may_adjust: bool = False
    """Whether a lead may give way to keep text readable, as it may when there are too few swatches."""


def fitted(colours: Sequence[Colour]) -> Array:
    return np.array([css_fit(colour).srgb for colour in colours]).reshape(-1, 3)


def lightness_of(srgb: Array) -> Array:
    return cie.lightness(luminance(*transfer.decode(np.moveaxis(srgb, -1, 0))))


def shade_of(srgb: Array, lightness: float) -> Colour:
    """Return a colour of sRGB at another L*, as it would be in less light or mixed with white."""
    linear = transfer.decode(srgb)
    own = float(luminance(*linear))
    wanted = float(cie.luminance_of(np.array(lightness)))
    if wanted < own:
        shade = transfer.encode(linear * wanted / own)
    else:
        tints = srgb + _TINT_STEPS[:, None] * (1 - srgb)
        shade = srgb + np.interp(lightness, lightness_of(tints), _TINT_STEPS) * (1 - srgb)
    return Colour(triple(np.rint(shade.clip(0, 1) * 255) / 255))


def _keeps_order(old: Array, new: Array) -> bool:
    return bool((np.diff(new[np.lexsort((new, old))]) >= 0).all())


def place_shades(old: Array, leads: Array, of_swatches: Array) -> Array:
    """Return each area's new L*, from its old one, its lead and the L* of its swatch."""
    heads = np.flatnonzero(leads == np.arange(len(leads)))
    heads = heads[np.lexsort((of_swatches[heads], old[heads]))]
    if _keeps_order(old[heads], of_swatches[heads]):
        new: Array = np.interp(old, [-1e-6, *old[heads], 100 + 1e-6], [0, *of_swatches[heads], 100])
    else:
        is_inverted = (old[heads] - old[heads].mean()) @ of_swatches[heads] < 0
        step = (old - old[leads]) * (-_KEPT_DIFFERENCE if is_inverted else _KEPT_DIFFERENCE)
        darkest, lightest = _USABLE_LIGHTNESS
        has_room = (of_swatches + step > darkest) & (of_swatches + step < lightest)
        new = np.where(has_room, of_swatches + step, of_swatches - step).clip(0, 100)
    new[heads] = of_swatches[heads]
    return new


def _place_in_photograph(old: Array, of_swatches: Array) -> Array:
    """Return lightnesses near the swatches' own, in the photograph's order, with no flat or steep stretch."""
    order = np.argsort(old)
    knots = np.array([0, *old[order], 100])
    new = np.array([0, *np.sort(of_swatches), 100])
    least, most = (slope * np.diff(knots) for slope in _SLOPES)
    for _ in range(_ROUNDS):
        steps = np.diff(new).clip(least, most)
        new = np.concatenate([[0], np.cumsum(steps)]) * 100 / steps.sum()
    placed = np.empty(len(old))
    placed[order] = new[1:-1]
    return placed


def _colour_photograph(areas: Areas, assignment: Assignment, swatches: Array) -> list[Colour]:
    """Return shades of the swatches. Where like colours would go far apart, the rarer gives way to the commoner.

    Otherwise a soft shadow would get a rim of another hue.
    """
    lightness = _place_in_photograph(areas.lightness, lightness_of(swatches))
    old = areas.srgb.clip(0, 1)
    shifts = np.array([shade_of(*pair).srgb for pair in zip(swatches, lightness, strict=True)]) - old
    settled = list(assignment.fixed)
    for area in [area for area in np.argsort(-areas.shares).tolist() if area not in settled]:
        for other in settled:
            apart = shifts[area] - shifts[other]
            apart -= apart.mean()
            allowed = _MOST_STRAIN * np.linalg.norm(old[area] - old[other])
            if (length := np.linalg.norm(apart)) > allowed:
                shifts[area] -= apart * (1 - allowed / length)
        settled.append(area)
    return [shade_of(*pair) for pair in zip((old + shifts).clip(0, 1), lightness, strict=True)]


class _Separation:
    """Moves the lightnesses of neighbouring areas apart, until text can be read and shades can be told apart."""

    def __init__(self, areas: Areas, assignment: Assignment, lightness: Array) -> None:
        self._areas = areas
        self._assignment = assignment
        self._is_ordered = _keeps_order(areas.lightness, lightness)
        self._is_free = assignment.swatches != UNCHANGED
        self._is_free[list(assignment.fixed)] = False
        self._light = cie.luminance_of(lightness) + _FLARE

    def run(self) -> Array:
        areas = self._areas
        swatches = self._assignment.swatches
        twins = [(first, second) for first, second in areas.touching if swatches[first] == swatches[second]]
        for _ in range(_ROUNDS):
            before = self._light.copy()
            for first, second in twins:
                goal = min(areas.contrast(first, second), _DISTINCT)
                self._part(first, second, goal, goal, 0)
                self._part(second, first, goal, goal, 0)
            for text, ground in areas.lettering:
                goal = min(areas.contrast(text, ground), _COMFORTABLE)
                self._part(text, ground, goal, goal, 0)
                self._part(ground, text, goal, goal, 0)
                self._part(text, ground, goal, 0, READABLE)
                self._part(ground, text, READABLE, 0, READABLE)
            if (before == self._light).all():
                break
        return cie.lightness(self._light - _FLARE)

    def _part(self, mover: int, other: int, goal: float, least_for_shade: float, least_for_lead: float) -> None:
        """Move an area away from another to a contrast of `goal`, if theirs is under the least for its kind."""
        light = self._light
        old = self._areas.lightness
        least = least_for_lead if self._assignment.leads[mover] == mover else least_for_shade
        if not self._is_free[mover] or max(light[mover] / light[other], light[other] / light[mover]) >= least:
            return
        if self._is_ordered:
            goes_up = old[mover] > old[other]
        else:
            has_room = {True: light[other] * goal <= 1 + _FLARE, False: light[other] / goal >= _FLARE}
            goes_up = bool(light[mover] > light[other])
            goes_up = goes_up if has_room[goes_up] or not has_room[not goes_up] else not goes_up
        wanted = light[other] * goal * _OVERSHOOT if goes_up else light[other] / goal / _OVERSHOOT
        wanted = min(max(wanted, _FLARE), 1 + _FLARE)
        if self._is_ordered:
            beyond = self._is_free & (old > old[mover] if goes_up else old < old[mover])
            leads = beyond & (self._assignment.leads == np.arange(len(old)))
            # A shade stops at the next lead. Only text that cannot be read at all is worth moving a lead for.
            if leads.any() and not least_for_lead:
                wanted = min(wanted, light[leads].min()) if goes_up else max(wanted, light[leads].max())
            light[beyond] = np.maximum(light[beyond], wanted) if goes_up else np.minimum(light[beyond], wanted)
        light[mover] = wanted


def colour_areas(areas: Areas, assignment: Assignment, swatches: Sequence[Colour]) -> list[Colour]:
    """Return the new colour of each area. It is opaque, since the artwork keeps its own transparency."""
    taken = [
        own if number == UNCHANGED else Colour(swatches[number].srgb)
        for own, number in zip(areas.colours, assignment.swatches.tolist(), strict=True)
    ]
    is_plain = (assignment.leads == np.arange(len(areas))).all() and not assignment.may_adjust
    if is_plain and not areas.is_photograph:
        return taken
    srgb = fitted(taken)
    if areas.is_photograph:
        return _colour_photograph(areas, assignment, srgb)
    of_swatches = lightness_of(srgb)
    lightness = place_shades(areas.lightness, assignment.leads, of_swatches)
    if assignment.may_adjust:
        lightness = _Separation(areas, assignment, lightness).run()
    same = np.isclose(lightness, of_swatches) | (assignment.swatches == UNCHANGED)
    return [colour if same[at] else shade_of(srgb[at], lightness[at]) for at, colour in enumerate(taken)]


def describe_faint_text(areas: Areas, colours: Sequence[Colour]) -> list[str]:
    """Return a warning for each pair of areas that could be read as text, and in their new colours cannot."""
    lines = []
    for text, ground in areas.lettering:
        ratio = float(contrast_ratios(*fitted([colours[text], colours[ground]])))
        if ratio < READABLE:
            lines.append(
                f"Text or thin lines that were {areas.codes[text]} and {areas.codes[ground]} may be hard to see: "
                f"their new contrast is {short_ratio(ratio)}"
            )
    return lines[:_MOST_PAIRS_NAMED]
