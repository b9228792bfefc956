"""A palette that is a heat-map scale: its swatches follow its recipe, but what was done to them by hand stays."""

from collections.abc import Sequence
from dataclasses import replace

from colourmodels.design.ramps.recipe import Ramp
from colourmodels.palettes.numbering import number_swatches, renumber
from colourmodels.palettes.palette import Palette, Swatch

_GROUP = "ramp"


def new_ramp_palette(ramp: Ramp) -> Palette:
    return Palette("Heat-map scale", number_swatches(ramp.colours, _GROUP), ramp=ramp)


def _find_steps(swatches: Sequence[Swatch], ramp: Ramp) -> dict[str, int]:
    """Return which step each swatch is, from 0 and by its id. Of several that claim one step, the first has it."""
    places = {str(place + 1): place for place in range(len(ramp.colours))}
    return {swatch.id: places.pop(swatch.step) for swatch in swatches if swatch.step in places and not swatch.mode}


def is_edited(palette: Palette) -> bool:
    """Return whether any step was recoloured, moved or deleted by hand, or any swatch added."""
    return palette.ramp is not None and tuple(swatch.colour for swatch in palette.swatches) != palette.ramp.colours


def reset_steps(palette: Palette) -> Palette:
    """Return the scale just as it was made, but for its swatches' names."""
    if (ramp := palette.ramp) is None:
        return palette
    steps = _find_steps(palette.swatches, ramp)
    held = {steps[swatch.id]: swatch for swatch in palette.swatches if swatch.id in steps}
    fresh = enumerate(number_swatches(ramp.colours, _GROUP))
    swatches = (replace(held.get(place, swatch), colour=swatch.colour, alias="") for place, swatch in fresh)
    return replace(palette, swatches=tuple(swatches))


def _move_steps(swatches: Sequence[Swatch], old: Ramp, new: Ramp, ids: dict[int, str]) -> list[Swatch]:
    """Lay out another number or order of steps. One that was changed by hand goes to the same part of the scale.

    If that place is taken, it stays in the palette as a loose colour.
    """
    steps = _find_steps(swatches, old)
    fresh = number_swatches(new.colours, _GROUP)
    laid = [replace(swatch, id=ids.get(place, swatch.id)) for place, swatch in enumerate(fresh)]
    as_made = number_swatches(old.colours, _GROUP)
    taken = set()
    for swatch in swatches:
        if swatch.id not in steps:
            laid.append(swatch)
        elif swatch != (made := as_made[steps[swatch.id]]):
            share = steps[swatch.id] / (len(as_made) - 1)
            place = round((share if old.recipe.reverse == new.recipe.reverse else 1 - share) * (len(fresh) - 1))
            if place in taken:
                laid.append(Swatch(swatch.colour, "" if swatch.name == made.name else swatch.name))
            else:
                colour = fresh[place].colour if swatch.colour == made.colour else swatch.colour
                laid[place] = replace(renumber(swatch, place + 1), colour=colour, id=laid[place].id)
                taken.add(place)
    return laid


def with_ramp(palette: Palette, new: Ramp, like: Palette | None = None) -> Palette:
    """Give a scale's palette new steps. They take their ids from the steps of `like`, which is by default itself."""
    old = palette.ramp
    if old is None or old == new:
        return palette
    like = like or palette
    ids = {place: key for key, place in _find_steps(like.swatches, like.ramp or old).items()}
    if (len(old.colours), old.recipe.reverse) != (len(new.colours), new.recipe.reverse):
        return replace(palette, ramp=new, swatches=tuple(_move_steps(palette.swatches, old, new, ids)))
    steps = _find_steps(palette.swatches, old)
    swatches = []
    for swatch in palette.swatches:
        if (place := steps.get(swatch.id)) is not None:
            colour = new.colours[place] if swatch.colour == old.colours[place] else swatch.colour
            swatch = replace(swatch, colour=colour, id=ids.get(place, swatch.id))
        swatches.append(swatch)
    return replace(palette, ramp=new, swatches=tuple(swatches))


def on_one_recipe(base: Palette, ours: Palette, theirs: Palette) -> tuple[Palette, Palette, Palette]:
    """Give three versions of a scale the steps of the one that a merge will take, so that they differ only by hand."""
    winner = theirs if ours.ramp == base.ramp else ours
    if winner.ramp is None:
        return base, ours, theirs
    base, ours, theirs = (with_ramp(version, winner.ramp, winner) for version in (base, ours, theirs))
    return base, ours, theirs
