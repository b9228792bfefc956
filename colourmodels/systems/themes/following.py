"""Keeping a theme's roles, translucent twins and status colours in step with its scales."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from colourmodels.design.scales import Recipe
from colourmodels.design.translucent import translucent_twin
from colourmodels.palettes.modes import LIGHT, is_default, slug
from colourmodels.palettes.palette import Palette, Swatch, ThemeRecipe, new_id
from colourmodels.profiles.catalogue import find_gamut
from colourmodels.systems.rows import NEUTRAL
from colourmodels.systems.themes.choosing import Row, choose_colours
from colourmodels.systems.themes.names import (
    HIGH_CONTRAST_MODES,
    PAGE_ROLES,
    PLAIN_MODES,
    ROW_ROLES,
    STATUS_ROWS,
    twin_group,
)
from colourmodels.systems.themes.statuses import choose_status

_Key = tuple[str, str]
# The more it matters that a status looks as people expect, the earlier it chooses.
_FIRST_TO_CHOOSE = ("danger", "warning", "success", "info")


def key_of(swatch: Swatch) -> _Key:
    return swatch.name, swatch.mode or LIGHT


def modes_in(theme: ThemeRecipe) -> tuple[str, ...]:
    return (*PLAIN_MODES, *HIGH_CONTRAST_MODES) if theme.high_contrast else PLAIN_MODES


def made_by_theme(palette: Palette) -> set[_Key]:
    """Return the name and mode of each role and translucent twin that the palette's theme makes."""
    if (theme := palette.theme) is None:
        return set()
    roles = [*PAGE_ROLES, *(f"{slug(recipe.group)}-{role}" for recipe in palette.recipes for role in ROW_ROLES)]
    twins = [
        f"{twin_group(recipe.group)}-{step}"
        for recipe in palette.recipes
        if recipe.group in theme.translucent
        for step in recipe.steps
    ]
    keys = {(name, mode) for name in roles for mode in modes_in(theme)}
    return keys | {(name, mode) for name in twins for mode in PLAIN_MODES}


def pass_solids_to_keys(before: Palette, after: Palette) -> Palette:
    """Take a new colour for a row's light solid as its new key, even where the solid is only a shade of the key.

    Otherwise the brand would change on the light buttons alone.
    """
    if before.theme is None:
        return after
    solids = {f"{slug(recipe.group)}-solid": recipe for recipe in before.recipes if recipe.group != NEUTRAL}
    was = {swatch.id: swatch for swatch in before.swatches if swatch.name in solids and swatch.mode == LIGHT}
    changes: dict[str, Swatch] = {}
    for new in (swatch for swatch in after.swatches if swatch.id in was):
        old = was[new.id]
        recipe = solids[old.name]
        if new.colour != old.colour and not (old.alias or new.alias) and key_of(old) not in before.theme.edited:
            steps = {(recipe.group, step) for step, place in recipe.key_steps.items() if place == 0}
            keys = [
                swatch for swatch in after.swatches if (swatch.group, swatch.step) in steps and is_default(swatch.mode)
            ]
            if keys:
                changes |= {new.id: old, keys[0].id: replace(keys[0], colour=new.colour)}
    return (
        replace(after, swatches=tuple(changes.get(swatch.id, swatch) for swatch in after.swatches))
        if changes
        else after
    )


def note_hand_edits(before: Palette, after: Palette) -> Palette:
    """Record the roles that an edit changed, renamed or deleted, so that they are not made again."""
    if before.theme is None or after.theme is None:
        return after
    ours = made_by_theme(before) & made_by_theme(after)
    now = {key_of(swatch): swatch for swatch in after.swatches}
    edited = set()
    for old in before.swatches:
        new = now.get(key := key_of(old))
        if key in ours and new is not old and (new is None or (new.alias, new.colour) != (old.alias, old.colour)):
            edited.add(key)
    return replace(after, theme=replace(after.theme, edited=after.theme.edited | edited)) if edited else after


def choose_statuses(before: Palette, after: Palette) -> Palette:
    """Give each automatic status row the key that suits the brand. One whose key was just changed is the user's."""
    if (theme := after.theme) is None:
        return after
    old_keys = {recipe.group: recipe.keys for recipe in before.recipes}
    was_automatic = before.theme.automatic if before.theme else frozenset()
    automatic = frozenset(
        recipe.group
        for recipe in after.recipes
        if recipe.group in theme.automatic.intersection(STATUS_ROWS)
        and (recipe.group not in was_automatic or old_keys.get(recipe.group) == recipe.keys)
    )
    recipes = {recipe.group: recipe for recipe in after.recipes}
    brands = tuple(recipe.keys[0] for row, recipe in recipes.items() if row not in (NEUTRAL, *STATUS_ROWS))
    statuses = [recipes[row].keys[0] for row in STATUS_ROWS if row in recipes and row not in automatic]
    for row in (row for row in _FIRST_TO_CHOOSE if row in automatic):
        statuses.append(choose_status(row, brands, tuple(statuses), find_gamut(recipes[row].gamut)))
        recipes[row] = replace(recipes[row], keys=(statuses[-1],))
    return replace(after, recipes=tuple(recipes.values()), theme=replace(theme, automatic=automatic))


def _make_swatches(palette: Palette, theme: ThemeRecipe, recipes: Sequence[Recipe]) -> Iterator[Swatch]:
    """Yield every role and twin as the theme would have it. In the light, a solid that is a step is its alias."""
    steps: dict[str, list[Swatch]] = {recipe.group: [] for recipe in recipes}
    for swatch in palette.swatches:
        if swatch.step and swatch.group in steps and is_default(swatch.mode):
            steps[swatch.group].append(swatch)
    rows = [Row(recipe, [step.colour for step in steps[recipe.group]]) for recipe in recipes]
    by_hand = [swatch for swatch in palette.swatches if key_of(swatch) in theme.edited] if theme.edited else []
    aliases = {(f"{slug(group)}-solid", step.colour): step.name for group, row in steps.items() for step in row}
    for mode in modes_in(theme):
        fixed = {swatch.name: replace(swatch.colour, alpha=1.0) for swatch in by_hand if key_of(swatch)[1] == mode}
        colours = choose_colours(rows, theme, mode, fixed)
        for name, colour in colours.items():
            yield Swatch(colour, name, id="", mode=mode, alias=aliases.get((name, colour), "") if mode == LIGHT else "")
        for group in (group for group in steps if group in theme.translucent and mode in PLAIN_MODES):
            for step in steps[group]:
                twin = translucent_twin(step.colour, colours["background"])
                yield Swatch(
                    twin, f"{twin_group(group)}-{step.step}", id="", group=twin_group(group), step=step.step, mode=mode
                )


def _insert(swatches: list[Swatch], added: Sequence[Swatch], order: Sequence[_Key]) -> list[Swatch]:
    """Put new twins after the scales, and each new role in front of the first that comes later in `order`."""
    fresh = [replace(swatch, id=new_id()) for swatch in added]
    end = max((place + 1 for place, swatch in enumerate(swatches) if swatch.step), default=0)
    result = [*swatches[:end], *(swatch for swatch in fresh if swatch.step), *swatches[end:]]
    rank = {key: place for place, key in enumerate(order)}
    ranks = [-1 if swatch.step else rank.get(key_of(swatch), -1) for swatch in result]
    for role in (swatch for swatch in fresh if not swatch.step):
        own = rank[key_of(role)]
        place = next((place for place, other in enumerate(ranks) if other > own), len(result))
        result.insert(place, role)
        ranks.insert(place, own)
    return result


def update_roles(before: Palette, after: Palette, choosing: bool) -> Palette:
    """Return `after` with its roles and twins up to date. Those of a row or a mode that has gone go too.

    Without `choosing`, the automatic statuses keep theirs, which halves the work of each move of a drag.
    """
    if (theme := after.theme) is None:
        return after
    resting = {recipe for recipe in before.recipes if recipe.group in theme.automatic and not choosing}
    recipes = [recipe for recipe in after.recipes if recipe not in resting]
    made = {key_of(swatch): swatch for swatch in _make_swatches(after, theme, recipes)}
    order = list(made)
    stale = made_by_theme(before) - made.keys() if choosing else set()
    swatches = []
    for swatch in after.swatches:
        key = key_of(swatch)
        wanted = made.pop(key, None)
        if wanted is None or key in theme.edited:
            if key not in stale or key in theme.edited:
                swatches.append(swatch)
        elif (swatch.colour, swatch.alias) == (wanted.colour, wanted.alias):
            swatches.append(swatch)
        else:
            swatches.append(replace(swatch, colour=wanted.colour, alias=wanted.alias))
    if added := [swatch for key, swatch in made.items() if key not in theme.edited]:
        swatches = _insert(swatches, added, order)
    return replace(after, swatches=tuple(swatches))
