"""A palette that is a heat-map scale: its swatches follow its recipe, but what was done to them by hand stays."""

from collections.abc import Sequence
from dataclasses import replace

from colourmodels.design.ramps.recipe import Ramp
from colourmodels.palettes.chart_rows import find_others, find_own_row
from colourmodels.palettes.numbering import number_swatches
from colourmodels.palettes.palette import Palette, StepEdit, Swatch

GROUP = "heat-map"


def new_ramp_palette(ramp: Ramp) -> Palette:
    return Palette("Heat-map scale", number_swatches(ramp.colours, GROUP), ramp=ramp)


def _place_edits(edits: Sequence[StepEdit], count: int) -> dict[int, StepEdit]:
    """Return the edits by their steps, from 0. Of several that come to one step, the first has it."""
    return {round(edit.share * (count - 1)): edit for edit in reversed(edits)}


def _list_edits(palette: Palette) -> list[StepEdit]:
    """Return the edits that the steps show, and then those that wait for a step of their own."""
    steps = find_own_row(palette)
    if palette.ramp is None or not steps:
        return []
    placed = _place_edits(palette.step_edits, len(steps))
    edits = []
    for place, (swatch, made) in enumerate(zip(steps, palette.ramp.colours, strict=True)):
        colour = None if swatch.colour == made else swatch.colour
        name = None if swatch.name == f"{swatch.group}-{swatch.step}" else swatch.name
        if colour is not None or name is not None:
            share = placed[place].share if place in placed else place / (len(steps) - 1)
            edits.append(StepEdit(share, colour, name))
    return [*edits, *find_waiting_edits(palette)]


def find_waiting_edits(palette: Palette) -> list[StepEdit]:
    """Return the hand edits that do not show, since among so few steps another has their place."""
    if palette.ramp is None:
        return []
    placed = _place_edits(palette.step_edits, len(palette.ramp.colours)).values()
    return [edit for edit in palette.step_edits if not any(edit is other for other in placed)]


def is_edited(palette: Palette) -> bool:
    """Return whether any step was recoloured by hand."""
    return any(edit.colour is not None for edit in _list_edits(palette))


def _with_steps(palette: Palette, steps: Sequence[Swatch]) -> Palette:
    """Put new steps where the old ones stand among the palette's other swatches."""
    first = find_own_row(palette)[0]
    start = [swatch.id for swatch in palette.swatches].index(first.id)
    others = find_others(palette)
    return replace(palette, swatches=(*others[:start], *steps, *others[start:]))


def reset_steps(palette: Palette) -> Palette:
    """Give every step the colour that it was made with. Names stay, as do the palette's other colours."""
    steps = find_own_row(palette)
    if palette.ramp is None or not steps:
        return palette
    pairs = zip(steps, palette.ramp.colours, strict=True)
    names = (replace(edit, colour=None) for edit in _list_edits(palette) if edit.name is not None)
    reset = _with_steps(palette, [replace(swatch, colour=colour, alias="") for swatch, colour in pairs])
    return replace(reset, step_edits=tuple(names))


def _lay_out(palette: Palette, ramp: Ramp, is_reversed: bool) -> tuple[list[Swatch], list[StepEdit]]:
    """Return another number or order of steps, and the hand edits, each of which keeps its part of the scale."""
    edits = _list_edits(palette)
    if is_reversed:
        edits = [replace(edit, share=1 - edit.share) for edit in edits]
    steps = list(number_swatches(ramp.colours, find_own_row(palette)[0].group))
    for place, edit in _place_edits(edits, len(steps)).items():
        name = steps[place].name if edit.name is None else edit.name
        steps[place] = replace(steps[place], colour=edit.colour or steps[place].colour, name=name)
    return steps, edits


def with_ramp(palette: Palette, new: Ramp, like: Palette | None = None) -> Palette:
    """Give a scale's palette new steps. They take their ids from the steps of `like`, which is by default itself."""
    old = palette.ramp
    held = find_own_row(palette)
    if old is None or old == new or not held:
        return palette
    is_reversed = old.recipe.reverse != new.recipe.reverse
    if is_reversed or len(held) != len(new.colours):
        steps, edits = _lay_out(palette, new, is_reversed)
    else:
        edits = list(palette.step_edits)
        steps = [
            replace(swatch, colour=colour) if swatch.colour == made else swatch
            for swatch, made, colour in zip(held, old.colours, new.colours, strict=True)
        ]
    for place, model in enumerate(find_own_row(like or palette)[: len(steps)]):
        steps[place] = replace(steps[place], id=model.id)
    return replace(_with_steps(palette, steps), ramp=new, step_edits=tuple(edits))


def keep_scale_whole(before: Palette, after: Palette) -> Palette:
    """Return an edited scale with any new swatch outside its steps, or as a plain palette if they were broken up."""
    steps = find_own_row(before)
    if before.ramp is None or after.ramp != before.ramp or not steps:
        return after
    known = {swatch.id for swatch in before.swatches}
    swatches = tuple(
        replace(swatch, group="", step="") if swatch.group == steps[0].group and swatch.id not in known else swatch
        for swatch in after.swatches
    )
    after = replace(after, swatches=swatches)
    ids = [swatch.id for swatch in steps]
    if [swatch.id for swatch in find_own_row(after)] == ids:
        return after
    return replace(after, ramp=None, step_edits=())


def on_one_recipe(base: Palette, ours: Palette, theirs: Palette) -> tuple[Palette, Palette, Palette]:
    """Give three versions of a scale the steps of the one that a merge will take, so that they differ only by hand."""
    winner = theirs if ours.ramp == base.ramp else ours
    if winner.ramp is None:
        return base, ours, theirs
    base, ours, theirs = (with_ramp(version, winner.ramp, winner) for version in (base, ours, theirs))
    return base, ours, theirs
