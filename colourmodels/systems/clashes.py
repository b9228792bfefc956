"""The colours of a palette that a colour-vision deficiency confuses, and the least change that parts them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import islice, product
from typing import NamedTuple

import numpy as np

from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour
from colourmodels.design.shades import oklch_of
from colourmodels.measures.confusion import CLOSE, as_seen, confusions
from colourmodels.measures.contrast import TEXT_RATIO
from colourmodels.measures.vision import DEFICIENCIES
from colourmodels.palettes.modes import is_default
from colourmodels.palettes.ordering import srgb_of
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.spaces import model
from colourmodels.systems import editing
from colourmodels.systems.live import apply_consequences
from colourmodels.systems.mode_views import shown_by_mode
from colourmodels.systems.pairs import Pair, pairs_in, pairs_of
from colourmodels.systems.roles import ON_SOLID, SOLID
from colourmodels.systems.rows import ratios_of, scales_of
from colourmodels.systems.signals import signal_sets
from colourmodels.systems.themes.statuses import looks_like
from colourmodels.systems.uses import words_of
from colourmodels.systems.vocabulary import STATUS_OF

MOST_COMPARED = 256
# A fix goes a little further than it must, so that the next small edit does not undo it.
_MARGIN = 1.25
_TURNS = np.outer(np.arange(5, 181, 5), (1, -1)).ravel()
_NEAR_TURNS = np.count_nonzero(np.abs(_TURNS) <= 30)
# In hundredths of Oklch's lightness.
_MOST_LIGHTNESS_STEPS = 40
_DARKEST_FIX = 0.1
_LIGHTEST_FIX = 0.97
# In Oklch lightness, for a status that does not have its usual look to keep.
_FURTHEST_FOR_A_STATUS = 0.15
# Each trial measures the whole palette again.
_MOST_TRIALS = 6


class Clash(NamedTuple):
    first: Swatch
    second: Swatch
    mode: str
    differences: dict[str, float]
    """CIEDE2000 for each deficiency that confuses them."""
    among: Sequence[Swatch]
    """The set that both belong to."""


def sets_to_compare(palette: Palette, shown: Sequence[Swatch], pairs: Sequence[Pair]) -> list[list[Swatch]]:
    """Return the sets that a reader must tell apart, from the swatches and the pairs of one mode."""
    return signal_sets(palette, shown, {swatch.id for pair in pairs for swatch in (pair.text, pair.on)})


def clashes_in(sets: Sequence[Sequence[Swatch]], mode: str) -> Iterator[Clash]:
    """Yield each two colours that a deficiency confuses, among the first `MOST_COMPARED` of each set."""
    for members in sets:
        swatches = members[:MOST_COMPARED]
        seen = as_seen(srgb_of(swatches))
        differences = confusions(seen, seen)
        for a, b in zip(*np.nonzero(np.triu(np.isfinite(differences).any(axis=0))), strict=True):
            kinds = {
                kind: float(difference)
                for kind, difference in zip(DEFICIENCIES, differences[:, a, b], strict=True)
                if np.isfinite(difference)
            }
            yield Clash(first=swatches[a], second=swatches[b], mode=mode, differences=kinds, among=swatches)


def closest_first(clashes: Iterable[Clash]) -> list[Clash]:
    """Sort clashes from the closest. Two colours come once, however many names and modes they have."""
    found: dict[frozenset[Colour], Clash] = {}
    for clash in clashes:
        found.setdefault(frozenset((clash.first.colour, clash.second.colour)), clash)
    return sorted(found.values(), key=lambda clash: min(clash.differences.values()))


def clashes_of(palette: Palette) -> list[Clash]:
    return closest_first(
        clash
        for mode, shown in shown_by_mode(palette.swatches)
        for clash in clashes_in(sets_to_compare(palette, shown, pairs_in(shown, mode)), mode)
    )


class Fix(NamedTuple):
    before: Swatch
    swatch: Swatch
    """What `before` would become."""
    palette: Palette
    turns_row: bool


def _other_lightnesses(swatch: Swatch) -> list[Swatch]:
    """Return the swatch at other lightnesses, nearest first, with the same hue and share of the valid chroma."""
    relative = model("oklch").relative()
    lightness, share, hue = relative.from_rgb(np.clip(swatch.colour.srgb, 0, 1))
    others = [
        other
        for step in range(1, _MOST_LIGHTNESS_STEPS + 1)
        for other in (lightness + step / 100, lightness - step / 100)
        if _DARKEST_FIX < other < _LIGHTEST_FIX
    ]
    rgb = np.rint(relative.to_rgb([(other, min(share, 1), hue) for other in others]) * 255) / 255
    return [replace(swatch, colour=Colour(triple(srgb))) for srgb in rgb]


def _turn_hues(swatches: Sequence[Swatch], degrees: Array) -> list[Colour]:
    """Turn hues in CIELUV, which holds luminance, so that each colour keeps its contrast."""
    relative = model("cieluv").relative()
    coordinates = relative.from_rgb(np.clip(srgb_of(swatches), 0, 1)) + np.outer(degrees, (0, 0, 1))
    return [Colour(triple(srgb)) for srgb in np.rint(relative.to_rgb(coordinates) * 255) / 255]


def _options(palette: Palette, swatch: Swatch) -> tuple[list[Swatch], Callable[[int], Palette], bool]:
    """Return what a swatch could become, a function that applies one by its index, and whether that turns its row.

    A scale turns as a whole, since another lightness would put one step out of line.
    """
    row = scales_of(palette).get(swatch.group) if not swatch.alias and is_default(swatch.mode) else None
    if row is None:
        others = _other_steps(palette, swatch) if swatch.alias else _other_lightnesses(swatch)
        return others, lambda at: _apply_change(palette, others[at]), False
    moving = [step for step in row if editing.is_key(palette, step)] or row

    def turn_row(at: int) -> Palette:
        colours = _turn_hues(moving, _TURNS[at : at + 1])
        return apply_consequences(
            palette,
            editing.recolour_swatches(palette, {step.id: colour for step, colour in zip(moving, colours, strict=True)}),
        )

    return [replace(swatch, colour=colour) for colour in _turn_hues([swatch], _TURNS)], turn_row, True


def _other_steps(palette: Palette, role: Swatch) -> list[Swatch]:
    row = next((row for row in scales_of(palette).values() if any(step.name == role.alias for step in row)), [])
    order = np.argsort(np.abs(np.log(ratios_of(row) / ratios_of([role])))).tolist()
    return [replace(role, alias=row[at].name, colour=row[at].colour) for at in order if row[at].name != role.alias]


def _apply_change(palette: Palette, swatch: Swatch) -> Palette:
    """Put a changed swatch in the palette.

    A solid that moves to another step takes the text that now reads best on it.
    """
    edited = editing.change_swatches(palette, [swatch.id], colour=swatch.colour, alias=swatch.alias)
    if (
        swatch.alias
        and palette.theme is None
        and any(
            not pair.passes and pair.on.id == swatch.id
            for pair in pairs_of(apply_consequences(palette, edited).swatches)
        )
    ):
        ink = "white" if ratios_of([swatch])[0] >= TEXT_RATIO else "black"
        name = swatch.name.removesuffix(SOLID) + ON_SOLID
        edited = editing.change_swatches(
            edited, [role.id for role in palette.swatches if (role.name, role.mode) == (name, swatch.mode)], alias=ink
        )
    return apply_consequences(palette, edited)


def _adds_a_failure(before: Palette, after: Palette) -> bool:
    """Whether a pair fails after an edit that passed before. Only the modes that show a change are measured."""
    unchanged = {(swatch.id, swatch.colour) for swatch in before.swatches}
    modes = {swatch.mode for swatch in after.swatches if (swatch.id, swatch.colour) not in unchanged}
    showing = modes.pop() if len(modes) == 1 else ""
    return not _failures(after, showing) <= _failures(before, showing)


def _failures(palette: Palette, showing: str) -> set[tuple[str, str, str]]:
    return {
        (pair.text.id, pair.on.id, mode)
        for mode, shown in shown_by_mode(palette.swatches, showing)
        for pair in pairs_in(shown, mode)
        if not pair.passes
    }


def _keeps_its_meaning(palette: Palette, swatch: Swatch, changed: Swatch) -> bool:
    """Whether a status still looks like itself after a change. A theme's brand colours are never changed."""
    meaning = next((STATUS_OF[word] for word in words_of(swatch.name) if word in STATUS_OF), None)
    if meaning is None:
        return palette.theme is None
    if looks_like(meaning, swatch.colour):
        return looks_like(meaning, changed.colour)
    return abs(oklch_of(changed.colour)[0] - oklch_of(swatch.colour)[0]) <= _FURTHEST_FOR_A_STATUS


def fix_for(palette: Palette, clash: Clash) -> Fix | None:
    """Find a small change that parts the two colours and makes no pair of text fail, or return None.

    The later of the two moves if it can, since a brand's colour comes first.
    """
    sides = (clash.second, clash.first), (clash.first, clash.second)
    # To clash with nothing is best; in a crowded palette, to be rid of this clash has to do. A far hue comes last.
    for far, (swatch, partner), everything in product((False, True), sides, (True, False)):
        options, apply_option, turns_row = _options(palette, swatch)
        if not options or (far and (everything or not turns_row)):
            continue
        rest = [other for other in clash.among if other.id != swatch.id] if everything else [partner]
        tried = options[:_NEAR_TURNS] if turns_row and not far else options
        near = confusions(as_seen(srgb_of(tried)), as_seen(srgb_of(rest)), CLOSE * (1 if swatch.alias else _MARGIN))
        parted = np.flatnonzero(~np.isfinite(near).any(axis=(0, 2))).tolist()
        for at in islice((at for at in parted if _keeps_its_meaning(palette, swatch, options[at])), _MOST_TRIALS):
            if not _adds_a_failure(palette, fixed := apply_option(at)):
                return Fix(before=swatch, swatch=options[at], palette=fixed, turns_row=turns_row)
    return None
