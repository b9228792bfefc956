"""Making a file's scales and roles live again. No colour changes: whatever a recipe does not explain is a hand edit."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.colour import Colour, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.oklab import oklab
from colourmodels.design.scales import Recipe, generate, neutral_key
from colourmodels.formats.spelling.values import on_steps
from colourmodels.palettes.modes import is_default
from colourmodels.palettes.palette import Palette, Swatch, ThemeRecipe
from colourmodels.systems.themes import following
from colourmodels.systems.themes.following import key_of

# How far writing a colour to a few decimal places may move it, in Oklab and in alpha.
_ROUNDING = 0.002


def is_written_as(made: Colour, read: Colour) -> bool:
    """Whether a colour in a file is the one that was made, but for the rounding of its notation."""
    if abs(made.alpha - read.alpha) > _ROUNDING and to_byte(made.alpha) != to_byte(read.alpha):
        return False
    if on_steps(read.srgb):
        return to_bytes(made) == to_bytes(read)
    both = np.array(oklab(*transfer.decode(np.array([made.srgb, read.srgb]).T)))
    return bool(np.linalg.norm(both[:, 0] - both[:, 1]) < _ROUNDING)


def _steps_of(recipe: Recipe, swatches: Sequence[Swatch]) -> dict[str, Colour]:
    in_row = (swatch for swatch in swatches if swatch.group == recipe.group and is_default(swatch.mode))
    return {swatch.step: swatch.colour for swatch in in_row if swatch.step in recipe.steps}


def _with_keys_of(recipe: Recipe, steps: dict[str, Colour]) -> Recipe | None:
    """Give a recipe the keys that the file has. Return None if the file has lost the scale or a key."""
    if not steps or not all(step in steps and steps[step].alpha == 1 for step in recipe.key_steps):
        return None
    keys = list(recipe.keys)
    for step, place in recipe.key_steps.items():
        if not is_written_as(keys[place], steps[step]):
            keys[place] = steps[step]
    keyed = replace(recipe, keys=tuple(keys))
    # A much lighter or darker key belongs at another step, whose colour it would replace.
    return keyed if keyed.key_steps == recipe.key_steps else None


def _revive_scales(recipes: Sequence[Recipe], swatches: Sequence[Swatch]) -> tuple[Recipe, ...]:
    rows = {recipe.group: _steps_of(recipe, swatches) for recipe in recipes}
    keyed = {recipe.group: kept for recipe in recipes if (kept := _with_keys_of(recipe, rows[recipe.group]))}
    revived = []
    for group, recipe in keyed.items():
        if recipe.tint_of in keyed:
            recipe = replace(recipe, keys=(neutral_key(keyed[recipe.tint_of].keys[0], recipe.natural),))
        made = dict(zip(recipe.steps, generate(recipe), strict=True))
        changed = {step for step, colour in rows[group].items() if not is_written_as(made[step], colour)}
        revived.append(replace(recipe, edited=(recipe.edited | changed).intersection(recipe.steps)))
    return tuple(revived)


def _unrounded(palette: Palette) -> Palette:
    """Give the live steps their exact colours, from which the roles were worked out."""
    exact = {
        (recipe.group, step): colour
        for recipe in palette.recipes
        for step, colour in zip(recipe.steps, generate(recipe), strict=True)
        if step not in recipe.edited
    }
    swatches = (
        replace(swatch, colour=exact.get((swatch.group, swatch.step), swatch.colour))
        if is_default(swatch.mode)
        else swatch
        for swatch in palette.swatches
    )
    return replace(palette, swatches=tuple(swatches))


def revive_theme(palette: Palette, theme: ThemeRecipe) -> Palette:
    """Give a theme to a palette that has its live scales. Each role that is not what the theme makes is a hand edit."""
    if not palette.recipes:
        return palette
    trial = replace(palette, theme=theme)
    chosen = following.choose_statuses(trial, trial).recipes
    automatic = theme.automatic.intersection(recipe.group for recipe in chosen if recipe in palette.recipes)
    ours = following.made_by_theme(trial)
    theme = replace(theme, automatic=automatic, edited=theme.edited & ours)
    exact = _unrounded(palette)
    # Roles are worked out from each other, so holding one may move others away from what the file has.
    while True:
        trial = replace(exact, theme=theme)
        made = {
            key_of(swatch): swatch.colour for swatch in following.update_roles(trial, trial, choosing=True).swatches
        }
        changed = ours - set(map(key_of, palette.swatches))
        changed |= {
            key_of(swatch)
            for swatch in palette.swatches
            if key_of(swatch) in ours and not is_written_as(made[key_of(swatch)], swatch.colour)
        }
        if changed <= theme.edited:
            return replace(palette, theme=theme)
        theme = replace(theme, edited=theme.edited | changed)


def _count_edits(recipes: Sequence[Recipe], theme: ThemeRecipe | None) -> int:
    return sum(len(recipe.edited) for recipe in recipes) + (len(theme.edited) if theme else 0)


def revive(palette: Palette, recipes: Sequence[Recipe], theme: ThemeRecipe | None) -> tuple[Palette, list[str]]:
    """Give recipes to a palette that was read from a file. Return it, and what its owner should know."""
    palette = replace(palette, recipes=_revive_scales(recipes, palette.swatches))
    if theme:
        palette = revive_theme(palette, theme)
    warnings = []
    live = {recipe.group for recipe in palette.recipes}
    if lost := [recipe.group for recipe in recipes if recipe.group not in live]:
        warnings.append(f"These scales are not live, as their key colours have gone or moved: {', '.join(lost[:8])}")
    if (count := _count_edits(palette.recipes, palette.theme) - _count_edits(recipes, theme)) > 0:
        warnings.append(f"Colours that differ from its recipe were kept as hand edits: {count:,}")
    return palette, warnings
