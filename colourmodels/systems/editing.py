"""Edits to the rows and swatches of a palette. Pass the result of each to `apply_consequences`."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from colourmodels.core.angles import turn
from colourmodels.core.arrays import Array, triple
from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import css_fit
from colourmodels.core.gamuts import Gamut
from colourmodels.design.fitting import reduce_chroma_of
from colourmodels.design.scales import MOST_STEPS, Recipe, step_names, usual_model
from colourmodels.palettes.palette import Palette, Swatch, ThemeRecipe, new_id
from colourmodels.spaces.base import Model
from colourmodels.systems.building import free_group, make_rising
from colourmodels.systems.roles import role_name
from colourmodels.systems.rows import ratios_of
from colourmodels.systems.themes.following import key_of
from colourmodels.systems.themes.names import ROW_ROLES, check_row_name

_fallback = lru_cache(maxsize=256)(css_fit)
# A chroma or a change of coordinate below this is rounding error.
_NOISE = 1e-9


def recipe_of(palette: Palette, group: str) -> Recipe | None:
    return next((recipe for recipe in palette.recipes if recipe.group == group), None)


def is_key(palette: Palette, swatch: Swatch) -> bool:
    recipe = recipe_of(palette, swatch.group)
    return recipe is not None and swatch.step in recipe.key_steps and not swatch.mode


def change_swatches(palette: Palette, ids: Collection[str], **fields: Any) -> Palette:
    """Set these fields on the swatches with these ids."""
    return replace(
        palette,
        swatches=tuple(replace(swatch, **fields) if swatch.id in ids else swatch for swatch in palette.swatches),
    )


def recolour_swatches(palette: Palette, colours: Mapping[str, Colour]) -> Palette:
    """Give swatches new colours, which are keyed by their ids."""
    swatches = (
        replace(swatch, colour=colours[swatch.id]) if swatch.id in colours else swatch for swatch in palette.swatches
    )
    return replace(palette, swatches=tuple(swatches))


def remove_swatches(palette: Palette, ids: Collection[str]) -> Palette:
    return replace(palette, swatches=tuple(swatch for swatch in palette.swatches if swatch.id not in ids))


def with_recipe(palette: Palette, group: str, **fields: Any) -> Palette:
    return replace(
        palette,
        recipes=tuple(replace(recipe, **fields) if recipe.group == group else recipe for recipe in palette.recipes),
    )


def with_contrasts(palette: Palette, like: Recipe, contrasts: Sequence[float]) -> Palette:
    """Set the contrasts of every scale that has the same steps as `like`, so that a step still means one contrast."""
    steps = like.steps if len(contrasts) == len(like.steps) else step_names(len(contrasts))
    recipes = (
        replace(recipe, contrasts=tuple(contrasts), steps=steps) if recipe.steps == like.steps else recipe
        for recipe in palette.recipes
    )
    return replace(palette, recipes=tuple(recipes))


def reset(palette: Palette, swatches: Sequence[Swatch]) -> Palette:
    """Drop the hand edits of these steps or roles, so that they go back to what their recipes give."""
    steps = {(swatch.group, swatch.step) for swatch in swatches}
    recipes = (
        replace(recipe, edited=frozenset(step for step in recipe.edited if (recipe.group, step) not in steps))
        for recipe in palette.recipes
    )
    theme = palette.theme
    if theme is not None:
        theme = replace(theme, edited=theme.edited - set(map(key_of, swatches)))
    return replace(palette, recipes=tuple(recipes), theme=theme)


def with_key(palette: Palette, swatch: Swatch, wanted: bool) -> Palette:
    """Make a step one of its scale's key colours, or stop it being one."""
    recipe = recipe_of(palette, swatch.group)
    assert recipe
    keys = [
        key
        for place, key in enumerate(recipe.keys)
        if place != recipe.key_steps.get(swatch.step) and not recipe.tint_of
    ]
    if wanted:
        keys.append(Colour(swatch.colour.srgb))
    return with_recipe(palette, recipe.group, keys=tuple(keys), tint_of="")


def make_row_live(palette: Palette, row: Sequence[Swatch], key: Swatch, gamut: str) -> Palette:
    """Give a row a recipe with its own steps and contrasts. Raises ValueError if the row cannot be a scale."""
    if not 2 <= len(row) <= MOST_STEPS or len({swatch.step for swatch in row} - {""}) < len(row):
        raise ValueError(f"a live scale needs 2 to {MOST_STEPS} colours with step numbers, as in red-500")
    ratios = ratios_of(row).tolist()
    if ratios[0] > ratios[-1]:
        raise ValueError("a live scale runs from light to dark, and this row runs the other way")
    recipe = Recipe(
        group=key.group,
        keys=(Colour(key.colour.srgb),),
        model=usual_model(gamut),
        gamut=gamut,
        contrasts=make_rising(ratios),
        steps=tuple(swatch.step for swatch in row),
    )
    return replace(palette, recipes=(*palette.recipes, recipe))


def _move_to_group(swatch: Swatch, group: str) -> Swatch:
    """Put a swatch in another group, and change the last mention of the old one in its name."""
    name = re.sub(rf"(?s)(.*){re.escape(swatch.group)}", lambda found: found[1] + group, swatch.name, count=1)
    return replace(swatch, group=group, name=name if swatch.group else swatch.name)


def _with_row_renamed_in(theme: ThemeRecipe, old: str, new: str, roles: Mapping[str, str]) -> ThemeRecipe:
    def rename(rows: frozenset[str]) -> frozenset[str]:
        return frozenset(new if row == old else row for row in rows)

    return replace(
        theme,
        white_labels=rename(theme.white_labels),
        white_in_dark=rename(theme.white_in_dark),
        translucent=rename(theme.translucent),
        edited=frozenset((roles.get(name, name), mode) for name, mode in theme.edited),
    )


def with_row_renamed(palette: Palette, old: str, new: str) -> Palette:
    """Rename a row with its swatches, recipe and roles. Raises ValueError if the name is empty or taken."""
    if not re.search(r"\w", new):
        raise ValueError("a row needs a name")
    if new != old and any(swatch.group == new for swatch in palette.swatches):
        raise ValueError("another row has that name")
    if palette.theme:
        check_row_name(new)
    roles = {role_name(old, role): role_name(new, role) for role in ROW_ROLES}
    swatches = (
        _move_to_group(swatch, new)
        if swatch.group == old
        else replace(swatch, name=roles.get(swatch.name, swatch.name))
        for swatch in palette.swatches
    )
    recipes = (
        replace(
            recipe,
            group=new if recipe.group == old else recipe.group,
            tint_of=new if old and recipe.tint_of == old else recipe.tint_of,
        )
        for recipe in palette.recipes
    )
    theme = palette.theme and _with_row_renamed_in(palette.theme, old, new, roles)
    return replace(palette, swatches=tuple(swatches), recipes=tuple(recipes), theme=theme)


def duplicate_swatches(palette: Palette, swatches: Sequence[Swatch]) -> Palette:
    """Copy swatches: a whole row becomes a new row, and anything less becomes loose colours."""
    group = swatches[0].group
    ids = {swatch.id for swatch in swatches}
    row = [swatch for swatch in palette.swatches if swatch.group == group]
    if (
        not group
        or not ids >= {swatch.id for swatch in row if swatch.mode == swatches[0].mode}
        or any(swatch.group != group for swatch in swatches)
    ):
        copies = [Swatch(swatch.colour, swatch.name and f"{swatch.name}-copy") for swatch in swatches]
        return replace(palette, swatches=(*palette.swatches, *copies))
    new = free_group(palette, group)
    end = max(at for at, swatch in enumerate(palette.swatches) if swatch.group == group) + 1
    copies = [replace(_move_to_group(swatch, new), id=new_id()) for swatch in row]
    recipes = [replace(recipe, group=new) for recipe in palette.recipes if recipe.group == group]
    return replace(
        palette,
        swatches=(*palette.swatches[:end], *copies, *palette.swatches[end:]),
        recipes=(*palette.recipes, *recipes),
    )


def coordinates_of(model: Model, swatches: Sequence[Swatch]) -> Array:
    """Return the swatches' coordinates, with hues that run on without a jump. A grey takes its neighbours' hue."""
    # A model that ends with sRGB gives a wider colour's fallback, as the sliders do.
    colours = (_fallback(swatch.colour) if len(model.gamuts) == 1 else swatch.colour for swatch in swatches)
    coordinates = model.from_rgb([colour.srgb for colour in colours])
    if (hued := np.flatnonzero(coordinates[:, 1] > _NOISE)).size:
        hues = coordinates[hued, 2]
        coordinates[:, 2] = np.interp(
            np.arange(len(swatches)), hued, hues[0] + np.cumsum([0, *map(turn, hues, hues[1:])])
        )
    return coordinates


def _move_to_coordinates(
    palette: Palette, swatches: Sequence[Swatch], model: Model, gamut: Gamut, coordinates: Array
) -> Palette:
    """Recolour swatches to these coordinates, within the gamut. Key colours stay, as does what would barely move."""
    rgb = model.to_rgb(reduce_chroma_of(model, coordinates, gamut))
    moving = np.abs(coordinates - coordinates_of(model, swatches)).max(axis=1) > _NOISE
    pairs = ((swatch, new) for swatch, new, moves in zip(swatches, rgb, moving, strict=True) if moves)
    return recolour_swatches(
        palette,
        {swatch.id: Colour(triple(new), swatch.colour.alpha) for swatch, new in pairs if not is_key(palette, swatch)},
    )


def even_out(palette: Palette, row: Sequence[Swatch], model: Model, gamut: Gamut, channel: int) -> Palette:
    """Put one channel in even steps between the ends of a run, and through any key colour."""
    coordinates = coordinates_of(model, row)
    fixed = [at for at, swatch in enumerate(row) if at in (0, len(row) - 1) or is_key(palette, swatch)]
    coordinates[:, channel] = np.interp(np.arange(len(row)), fixed, coordinates[fixed, channel])
    return _move_to_coordinates(palette, row, model, gamut, coordinates)


def with_value(
    palette: Palette, swatches: Sequence[Swatch], like: Swatch, model: Model, gamut: Gamut, channel: int
) -> Palette:
    """Give the lightness, chroma or hue of `like` to other swatches."""
    coordinates = coordinates_of(model, swatches)
    coordinates[:, channel] = coordinates_of(model, [like])[0, channel]
    return _move_to_coordinates(palette, swatches, model, gamut, coordinates)
