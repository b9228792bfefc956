"""Keeping a system whole through any edit: scales follow their keys, and roles follow their scales."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.design.scales import Recipe, generate, neutral_key
from colourmodels.palettes.aliases import after_edit, with_aliases_followed
from colourmodels.palettes.chart_rows import keep_groups
from colourmodels.palettes.chart_sets import keep_set_whole
from colourmodels.palettes.modes import DARK, LIGHT, is_default
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.palettes.ramps import keep_scale_whole, with_ramp
from colourmodels.systems.roles import BACKGROUND, PLAIN, SOLID, choose_roles
from colourmodels.systems.themes import following


def _row(swatches: Sequence[Swatch], group: str) -> dict[str, Swatch]:
    return {
        swatch.step: swatch for swatch in swatches if swatch.group == group and swatch.step and is_default(swatch.mode)
    }


def _record_hand_edits(recipe: Recipe, was: dict[str, Colour], row: dict[str, Swatch]) -> Recipe:
    """Update a recipe for its recoloured steps: a key takes its new colour, and any other step is marked as edited."""
    keys = list(recipe.keys)
    edited = set(recipe.edited)
    key_steps = recipe.key_steps
    for step, swatch in row.items():
        if was.get(swatch.id, swatch.colour) != swatch.colour:
            if step in key_steps:
                keys[key_steps[step]] = Colour(swatch.colour.srgb)
            else:
                edited.add(step)
    return replace(recipe, keys=tuple(keys), edited=frozenset(edited))


def _regenerate(swatches: list[Swatch], recipe: Recipe, old: Recipe | None, followers: Collection[str]) -> list[Swatch]:
    """Make a scale's swatches again from its recipe.

    A deleted step stays so, unless it is a key or the steps changed.
    """
    row = _row(swatches, recipe.group)
    resized = old is None or old.steps != recipe.steps
    stem = next(
        (swatch.name.removesuffix(step) for step, swatch in row.items() if swatch.name.endswith(step)),
        f"{recipe.group}-",
    )
    fresh = []
    for step, colour in zip(recipe.steps, generate(recipe), strict=True):
        if step in row:
            fresh.append(row[step] if step in recipe.edited else replace(row[step], colour=colour, alias=""))
        elif resized or step in recipe.key_steps:
            fresh.append(Swatch(colour, stem + step, group=recipe.group, step=step))
    replaced = {row[step].id for step in (*recipe.steps, *(old.steps if old else ())) if step in row}
    places = [at for at, swatch in enumerate(swatches) if swatch.id in replaced]
    # A new row goes in front of the rows that are to follow it.
    later = [at for at, swatch in enumerate(swatches) if swatch.step and swatch.group in followers]
    end = max((at + 1 for at, swatch in enumerate(swatches) if swatch.step), default=0)
    start = next(iter(places or later), end)
    return [*swatches[:start], *fresh, *(swatch for swatch in swatches[start:] if swatch.id not in replaced)]


def _update_scales(before: Palette, after: Palette, choosing: bool) -> Palette:
    old = {recipe.group: recipe for recipe in before.recipes}
    was = {swatch.id: swatch.colour for swatch in before.swatches if swatch.group in old}
    swatches = list(after.swatches)
    groups = {recipe.group for recipe in after.recipes}
    live = [swatch for swatch in swatches if swatch.group in groups]
    recipes = {}
    for recipe in after.recipes:
        row = _row(live, recipe.group)
        if row or recipe.group not in old:
            recipes[recipe.group] = _record_hand_edits(recipe, was, row) if recipe == old.get(recipe.group) else recipe
    if after.theme and choosing:
        after = following.choose_statuses(before, replace(after, recipes=tuple(recipes.values())))
        recipes = {recipe.group: recipe for recipe in after.recipes}
    for group, recipe in recipes.items():
        # The tint of a theme's greys is too faint to be worth repainting the whole page for at each move of a drag.
        if recipe.tint_of in recipes and (choosing or not after.theme):
            recipe = replace(recipe, keys=(neutral_key(recipes[recipe.tint_of].keys[0], recipe.natural),))
        recipe = replace(recipe, edited=recipe.edited.intersection(recipe.steps).difference(recipe.key_steps))
        recipes[group] = recipe
        if recipe != old.get(group) or any(swatch.colour.alpha < 1 for swatch in _row(live, group).values()):
            swatches = _regenerate(swatches, recipe, old.get(group), list(recipes)[list(recipes).index(group) + 1 :])
    return replace(after, swatches=tuple(swatches), recipes=tuple(recipes.values()))


def recipes_that_hold(recipes: Sequence[Recipe], swatches: Sequence[Swatch]) -> tuple[Recipe, ...]:
    """Return the recipes whose keys are still among swatches that were read again from a file.

    A step that is no longer what the recipe gives counts as edited by hand.
    """
    kept = []
    for recipe in recipes:
        row = _row(swatches, recipe.group)
        made = zip(recipe.steps, generate(recipe), strict=True)
        other = frozenset(step for step, colour in made if step in row and to_hex(row[step].colour) != to_hex(colour))
        if row and all(step in row and step not in other for step in recipe.key_steps):
            kept.append(replace(recipe, edited=other))
    return tuple(kept)


def describe_overrides(wanted: Palette, result: Palette) -> list[str]:
    """Return a sentence for each thing in the `wanted` palette that `apply_consequences` had to change."""
    now = {recipe.group: recipe for recipe in result.recipes}
    said = []
    if wanted.ramp and not result.ramp:
        said.append("Deleting or moving a step makes the scale a plain palette. Undo brings the scale back")
    if wanted.chart and not result.chart:
        said.append("Chart colours are one row of 2 to 12, so this became a plain palette. Undo brings them back")
    for recipe in wanted.recipes:
        if recipe.group not in now:
            continue
        row = _row(wanted.swatches, recipe.group)
        new = now[recipe.group]
        for step in sorted(recipe.edited & set(row)):
            if step not in new.edited:
                cause = "a key colour now has its step" if step in new.steps else "its step is gone"
                said.append(f"The hand edit of {row[step].name} was dropped, because {cause}. Undo brings it back")
        if any(step in row and row[step].colour.alpha < 1 for step in recipe.key_steps):
            said.append("A key colour needs a contrast of its own, so it was made opaque")
    return said


def has_roles(swatches: Sequence[Swatch]) -> bool:
    """Whether the swatches include roles of the kind that `with_roles` makes."""
    names = {swatch.name for swatch in swatches if swatch.alias and swatch.mode == DARK}
    return BACKGROUND in names and any(name.endswith(f"-{SOLID}") for name in names)


def with_roles(palette: Palette, earlier: dict[tuple[str, str], str] | None = None) -> Palette:
    """Point each role at the step that suits it, and add the roles that are missing.

    `earlier` is what was chosen before an edit. A role that differs from that was reassigned by hand, and stays.
    Without `earlier`, every role is chosen afresh.
    """
    chosen = choose_roles(palette)
    swatches = []
    seen = set()
    for swatch in palette.swatches:
        key = swatch.name, swatch.mode or LIGHT
        seen.add(key)
        by_hand = earlier is not None and key in earlier and swatch.alias != earlier[key]
        if key in chosen and not by_hand and (swatch.alias or (earlier is not None and key in earlier)):
            swatch = swatch if swatch.alias == chosen[key] else replace(swatch, alias=chosen[key])
        if earlier is None or key not in earlier or key in chosen:
            swatches.append(swatch)
    # A role that was deleted stays so.
    added = [key for key in chosen if key not in seen and key not in (earlier or ())]
    wanted = {chosen[key] for key in added} | {swatch.alias for swatch in swatches}
    names = {swatch.name for swatch in swatches}
    swatches += [
        Swatch(colour, name) for name, colour in PLAIN.items() if name not in names and (name in wanted or not earlier)
    ]
    swatches += [Swatch(PLAIN["black"], name, mode=mode, alias=chosen[name, mode]) for name, mode in added]
    return replace(palette, swatches=tuple(with_aliases_followed(swatches)))


def _update_theme(before: Palette, after: Palette, choosing: bool) -> Palette:
    after = following.note_hand_edits(before, following.pass_solids_to_keys(before, after))
    after = _update_scales(
        before, replace(after, swatches=tuple(after_edit(before.swatches, after.swatches))), choosing
    )
    # A role that was pointed at a step by hand must have that step's new colour before others are worked out from it.
    if after.theme and after.theme.edited:
        after = replace(after, swatches=tuple(with_aliases_followed(after.swatches)))
    after = following.update_roles(before, after, choosing)
    return replace(after, swatches=tuple(with_aliases_followed(after.swatches)))


def apply_consequences(before: Palette, after: Palette, choosing: bool = True) -> Palette:
    """Return `after` with all that follows from the edit that made it.

    Without `choosing`, as during a drag, the roles of a system keep their steps, and a theme keeps its status colours.
    A heat-map scale is then only a draft.
    """
    after = keep_set_whole(before, keep_scale_whole(before, after))
    if before.ramp and after.ramp and before.ramp.recipe != after.ramp.recipe:
        from colourmodels.design.ramps.making import make_ramp

        after = with_ramp(replace(after, ramp=before.ramp), make_ramp(after.ramp.recipe, draft=not choosing))
    if after.theme:
        return _update_theme(before, after, choosing)
    keeps_roles = choosing and has_roles(before.swatches)
    aliases = {swatch.id: swatch.alias for swatch in after.swatches if swatch.alias}
    after = keep_groups(after, replace(after, swatches=tuple(after_edit(before.swatches, after.swatches))))
    if after.recipes:
        after = _update_scales(before, after, choosing)
    if not keeps_roles:
        return replace(after, swatches=tuple(with_aliases_followed(after.swatches))) if after.recipes else after
    earlier = choose_roles(before)
    names = {swatch.name for swatch in after.swatches}
    for swatch in after.swatches:
        # Its step was deleted or renamed, which is no choice of the user's about the role.
        key = swatch.name, swatch.mode
        if key in earlier and aliases.get(swatch.id) == earlier[key] and earlier[key] not in names:
            earlier[key] = swatch.alias
    return with_roles(after, earlier)
