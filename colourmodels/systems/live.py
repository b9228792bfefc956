"""Keeping a system whole through any edit: scales follow their keys, and roles follow their scales."""

from collections.abc import Sequence
from dataclasses import replace

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.design.scales import Recipe, generate, neutral_key
from colourmodels.palettes.aliases import after_edit, with_aliases_followed
from colourmodels.palettes.modes import DARK, LIGHT, is_default
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.systems.roles import BACKGROUND, PLAIN, SOLID, choose_roles


def _row(swatches: Sequence[Swatch], group: str) -> dict[str, Swatch]:
    return {each.step: each for each in swatches if each.group == group and each.step and is_default(each.mode)}


def _after_hand_edits(recipe: Recipe, was: dict[str, Colour], row: dict[str, Swatch]) -> Recipe:
    """A key's new colour becomes the key. Any other step's is marked, and kept."""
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


def _regenerated(swatches: list[Swatch], recipe: Recipe, old: Recipe | None) -> list[Swatch]:
    """A step that was deleted stays so, unless it is a key or the steps have changed."""
    row = _row(swatches, recipe.group)
    resized = old is None or old.steps != recipe.steps
    stem = next(
        (each.name.removesuffix(step) for step, each in row.items() if each.name.endswith(step)), f"{recipe.group}-"
    )
    fresh = []
    for step, colour in zip(recipe.steps, generate(recipe), strict=True):
        if step in row:
            fresh.append(row[step] if step in recipe.edited else replace(row[step], colour=colour, alias=""))
        elif resized or step in recipe.key_steps:
            fresh.append(Swatch(colour, stem + step, group=recipe.group, step=step))
    replaced = {row[step].id for step in (*recipe.steps, *(old.steps if old else ())) if step in row}
    places = [at for at, each in enumerate(swatches) if each.id in replaced]
    start = places[0] if places else max((at + 1 for at, each in enumerate(swatches) if each.step), default=0)
    return [*swatches[:start], *fresh, *(each for each in swatches[start:] if each.id not in replaced)]


def _with_scales(before: Palette, after: Palette) -> Palette:
    old = {each.group: each for each in before.recipes}
    was = {each.id: each.colour for each in before.swatches}
    swatches = list(after.swatches)
    recipes = {}
    for recipe in after.recipes:
        row = _row(swatches, recipe.group)
        if row or recipe.group not in old:
            recipes[recipe.group] = _after_hand_edits(recipe, was, row) if recipe == old.get(recipe.group) else recipe
    for group, recipe in recipes.items():
        if recipe.tint_of in recipes:
            recipe = replace(recipe, keys=(neutral_key(recipes[recipe.tint_of].keys[0]),))
        recipes[group] = recipe = replace(
            recipe, edited=recipe.edited.intersection(recipe.steps).difference(recipe.key_steps)
        )
        if recipe != old.get(group) or any(each.colour.alpha < 1 for each in _row(swatches, group).values()):
            swatches = _regenerated(swatches, recipe, old.get(group))
    return replace(after, swatches=tuple(swatches), recipes=tuple(recipes.values()))


def recipes_that_hold(recipes: Sequence[Recipe], swatches: Sequence[Swatch]) -> tuple[Recipe, ...]:
    """For swatches that were read again from a file: a scale stays live if its keys are still there.

    A step that is no longer what the recipe gives counts as edited by hand.
    """
    kept = []
    for recipe in recipes:
        row = _row(swatches, recipe.group)
        made = zip(recipe.steps, generate(recipe), strict=True)
        other = frozenset(step for step, each in made if step in row and to_hex(row[step].colour) != to_hex(each))
        if row and all(step in row and step not in other for step in recipe.key_steps):
            kept.append(replace(recipe, edited=other))
    return tuple(kept)


def overruled(wanted: Palette, result: Palette) -> list[str]:
    """What an edit asked for or left alone, and `apply_consequences` had to change."""
    now = {each.group: each for each in result.recipes}
    said = []
    for recipe in (each for each in wanted.recipes if each.group in now):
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
    """Of the kind that `with_roles` makes."""
    names = {each.name for each in swatches if each.alias and each.mode == DARK}
    return BACKGROUND in names and any(name.endswith(f"-{SOLID}") for name in names)


def with_roles(palette: Palette, earlier: dict[tuple[str, str], str] | None = None) -> Palette:
    """`earlier` is what was chosen before an edit. A role that differs from that was reassigned by hand, and stays.

    Without it, roles are added, or chosen afresh.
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
    wanted = {chosen[key] for key in added} | {each.alias for each in swatches}
    names = {each.name for each in swatches}
    swatches += [
        Swatch(colour, name) for name, colour in PLAIN.items() if name not in names and (name in wanted or not earlier)
    ]
    swatches += [Swatch(PLAIN["black"], name, mode=mode, alias=chosen[name, mode]) for name, mode in added]
    return replace(palette, swatches=tuple(with_aliases_followed(swatches)))


def apply_consequences(before: Palette, after: Palette, choosing: bool = True) -> Palette:
    """`after`, with all that follows from the edit that made it. Without `choosing`, roles keep their steps."""
    keeps_roles = choosing and has_roles(before.swatches)
    aliases = {each.id: each.alias for each in after.swatches}
    after = replace(after, swatches=tuple(after_edit(before.swatches, after.swatches)))
    if after.recipes:
        after = _with_scales(before, after)
    if not keeps_roles:
        return replace(after, swatches=tuple(with_aliases_followed(after.swatches))) if after.recipes else after
    earlier = choose_roles(before)
    names = {each.name for each in after.swatches}
    for swatch in after.swatches:
        # Its step was deleted or renamed, which is no choice of the user's about the role.
        key = swatch.name, swatch.mode
        if key in earlier and aliases.get(swatch.id) == earlier[key] and earlier[key] not in names:
            earlier[key] = swatch.alias
    return with_roles(after, earlier)
