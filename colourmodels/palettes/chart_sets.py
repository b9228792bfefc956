"""A palette of chart colours: locked ones keep their places, and each search fills the rest."""

from collections.abc import Sequence
from dataclasses import replace

from colourmodels.core.colour import Colour
from colourmodels.palettes.chart_rows import CHART_GROUP, find_others, find_own_row
from colourmodels.palettes.looseness import is_chart_set
from colourmodels.palettes.numbering import number_swatches, renumber
from colourmodels.palettes.palette import Palette, Swatch


def _name_group(palette: Palette) -> str:
    return next((swatch.group for swatch in find_own_row(palette)), CHART_GROUP)


def locked_places(palette: Palette) -> dict[int, Swatch]:
    unlocked = palette.chart.unlocked if palette.chart else frozenset()
    return {place: swatch for place, swatch in enumerate(find_own_row(palette)) if swatch.colour not in unlocked}


def flip_lock(palette: Palette, colour: Colour) -> Palette:
    if (chart := palette.chart) is None:
        return palette
    return replace(palette, chart=replace(chart, unlocked=chart.unlocked ^ {colour}))


def lock_in(palette: Palette, colour: Colour) -> Palette:
    """Put a colour in the first place that is not locked, or else in a new one, and lock it."""
    if (chart := palette.chart) is None:
        return palette
    swatches = list(find_own_row(palette))
    locked = locked_places(palette)
    place = next(place for place in range(len(swatches) + 1) if place not in locked)
    swatches[place : place + 1] = number_swatches([colour] * (place + 1), _name_group(palette))[-1:]
    return replace(
        palette, swatches=(*swatches, *find_others(palette)), chart=replace(chart, unlocked=chart.unlocked - {colour})
    )


def with_found(palette: Palette, found: Sequence[Colour]) -> Palette:
    """Return the palette with its locked colours and these. A lock beyond the new end takes the last free place."""
    if (chart := palette.chart) is None:
        return palette
    locked = locked_places(palette)
    count = len(locked) + len(found)
    free = {place: swatch for place, swatch in enumerate(find_own_row(palette)) if place not in locked}
    for place in sorted((place for place in locked if place >= count), reverse=True):
        locked[max(set(range(count)) - set(locked))] = locked.pop(place)
    others = iter(found)
    colours = [locked[place].colour if place in locked else next(others) for place in range(count)]
    held = free | locked
    swatches = (
        renumber(replace(held.get(place, new), colour=new.colour), place + 1)
        for place, new in enumerate(number_swatches(colours, _name_group(palette)))
    )
    unlocked = frozenset(found) - {swatch.colour for swatch in locked.values()}
    return replace(palette, swatches=(*swatches, *find_others(palette)), chart=replace(chart, unlocked=unlocked))


def keep_set_whole(before: Palette, after: Palette) -> Palette:
    """Return an edited chart's palette, as a plain one if the edit has left it no set of chart colours."""
    if not is_chart_set(before):
        return after
    left = {swatch.id for swatch in find_own_row(after)}
    is_same_row = any(swatch.id in left for swatch in find_own_row(before))
    return after if is_chart_set(after) and is_same_row else replace(after, chart=None)


def on_one_search(base: Palette, ours: Palette, theirs: Palette) -> tuple[Palette, Palette, Palette]:
    """Prepare a chart's palette for a merge, so that a colour which they chose by hand beats one that we found."""
    if ours.chart is None:
        return base, ours, theirs
    was = {swatch.id: swatch.colour for swatch in base.swatches}
    chosen = {swatch.id for swatch in locked_places(theirs).values() if was.get(swatch.id) != swatch.colour}
    swatches = (
        replace(swatch, colour=was.get(swatch.id, swatch.colour))
        if swatch.id in chosen and swatch.colour in ours.chart.unlocked
        else swatch
        for swatch in ours.swatches
    )
    return base, replace(ours, swatches=tuple(swatches)), theirs
