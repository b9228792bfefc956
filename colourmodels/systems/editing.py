"""Edits to the rows and swatches of a palette. Each gives a palette that has still to be `apply_consequences`."""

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
from colourmodels.palettes.palette import Palette, Swatch, new_id
from colourmodels.spaces.base import Model
from colourmodels.systems.building import free_group, rising
from colourmodels.systems.roles import ROW_ROLES, role_name
from colourmodels.systems.rows import ratios_of

_fallback = lru_cache(maxsize=256)(css_fit)


def recipe_of(palette: Palette, group: str) -> Recipe | None:
    return next((each for each in palette.recipes if each.group == group), None)


def is_key(palette: Palette, swatch: Swatch) -> bool:
    recipe = recipe_of(palette, swatch.group)
    return recipe is not None and swatch.step in recipe.key_steps and not swatch.mode


def changed(palette: Palette, ids: Collection[str], **fields: Any) -> Palette:
    return replace(
        palette, swatches=tuple(replace(each, **fields) if each.id in ids else each for each in palette.swatches)
    )


def recoloured(palette: Palette, colours: Mapping[str, Colour]) -> Palette:
    swatches = (replace(each, colour=colours[each.id]) if each.id in colours else each for each in palette.swatches)
    return replace(palette, swatches=tuple(swatches))


def without(palette: Palette, ids: Collection[str]) -> Palette:
    return replace(palette, swatches=tuple(each for each in palette.swatches if each.id not in ids))


def with_recipe(palette: Palette, group: str, **fields: Any) -> Palette:
    return replace(
        palette, recipes=tuple(replace(each, **fields) if each.group == group else each for each in palette.recipes)
    )


def with_contrasts(palette: Palette, like: Recipe, contrasts: Sequence[float]) -> Palette:
    """For every scale with the same steps, so that a step still means one contrast."""
    steps = like.steps if len(contrasts) == len(like.steps) else step_names(len(contrasts))
    recipes = (
        replace(each, contrasts=tuple(contrasts), steps=steps) if each.steps == like.steps else each
        for each in palette.recipes
    )
    return replace(palette, recipes=tuple(recipes))


def reset(palette: Palette, swatches: Sequence[Swatch]) -> Palette:
    """Back to what their recipes give."""
    steps = {(each.group, each.step) for each in swatches}
    recipes = (
        replace(each, edited=frozenset(step for step in each.edited if (each.group, step) not in steps))
        for each in palette.recipes
    )
    return replace(palette, recipes=tuple(recipes))


def with_key(palette: Palette, swatch: Swatch, wanted: bool) -> Palette:
    """Make a step one of its scale's key colours, or stop it being one."""
    recipe = recipe_of(palette, swatch.group)
    assert recipe
    keys = [
        key
        for place, key in enumerate(recipe.keys)
        if place != recipe.key_steps.get(swatch.step) and not recipe.tint_of
    ]
    return with_recipe(palette, recipe.group, keys=(*keys, *[Colour(swatch.colour.srgb)] * wanted), tint_of="")


def made_live(palette: Palette, row: Sequence[Swatch], key: Swatch, gamut: str) -> Palette:
    """A recipe with the row's own steps and contrasts."""
    if not 2 <= len(row) <= MOST_STEPS or len({each.step for each in row} - {""}) < len(row):
        raise ValueError(f"a live scale needs 2 to {MOST_STEPS} colours with step numbers, as in red-500")
    ratios = ratios_of(row).tolist()
    if ratios[0] > ratios[-1]:
        raise ValueError("a live scale runs from light to dark, and this row runs the other way")
    recipe = Recipe(
        key.group,
        (Colour(key.colour.srgb),),
        usual_model(gamut),
        gamut,
        rising(ratios),
        tuple(each.step for each in row),
    )
    return replace(palette, recipes=(*palette.recipes, recipe))


def _renamed(swatch: Swatch, group: str) -> Swatch:
    """The last mention of its group in its name changes too."""
    name = re.sub(rf"(?s)(.*){re.escape(swatch.group)}", lambda found: found[1] + group, swatch.name, count=1)
    return replace(swatch, group=group, name=name if swatch.group else swatch.name)


def with_row_renamed(palette: Palette, old: str, new: str) -> Palette:
    """With its swatches, its recipe and its roles."""
    if not re.search(r"\w", new):
        raise ValueError("a row needs a name")
    if new != old and any(each.group == new for each in palette.swatches):
        raise ValueError("another row has that name")
    roles = {role_name(old, role): role_name(new, role) for role in ROW_ROLES}
    swatches = (
        _renamed(each, new) if each.group == old else replace(each, name=roles.get(each.name, each.name))
        for each in palette.swatches
    )
    recipes = (
        replace(
            each,
            group=new if each.group == old else each.group,
            tint_of=new if old and each.tint_of == old else each.tint_of,
        )
        for each in palette.recipes
    )
    return replace(palette, swatches=tuple(swatches), recipes=tuple(recipes))


def duplicated(palette: Palette, swatches: Sequence[Swatch]) -> Palette:
    """A whole row becomes a new row, and anything less becomes loose colours."""
    group = swatches[0].group
    ids = {each.id for each in swatches}
    row = [each for each in palette.swatches if each.group == group]
    if (
        not group
        or not ids >= {each.id for each in row if each.mode == swatches[0].mode}
        or any(each.group != group for each in swatches)
    ):
        copies = [Swatch(each.colour, each.name and f"{each.name}-copy") for each in swatches]
        return replace(palette, swatches=(*palette.swatches, *copies))
    new = free_group(palette, group)
    end = max(at for at, each in enumerate(palette.swatches) if each.group == group) + 1
    copies = [replace(_renamed(each, new), id=new_id()) for each in row]
    recipes = [replace(each, group=new) for each in palette.recipes if each.group == group]
    return replace(
        palette,
        swatches=(*palette.swatches[:end], *copies, *palette.swatches[end:]),
        recipes=(*palette.recipes, *recipes),
    )


def coordinates_of(model: Model, swatches: Sequence[Swatch]) -> Array:
    """With hues that run on without a jump. A grey takes its neighbours' hue."""
    # A model that ends with sRGB gives a wider colour's fallback, as the sliders do.
    colours = (_fallback(each.colour) if len(model.gamuts) == 1 else each.colour for each in swatches)
    coordinates = model.from_rgb([each.srgb for each in colours])
    if (hued := np.flatnonzero(coordinates[:, 1] > 1e-9)).size:
        hues = coordinates[hued, 2]
        coordinates[:, 2] = np.interp(
            np.arange(len(swatches)), hued, hues[0] + np.cumsum([0, *map(turn, hues, hues[1:])])
        )
    return coordinates


def _moved(palette: Palette, swatches: Sequence[Swatch], model: Model, gamut: Gamut, coordinates: Array) -> Palette:
    """Key colours stay, and so does whatever would not visibly move."""
    rgb = model.to_rgb(reduce_chroma_of(model, coordinates, gamut))
    moving = np.abs(coordinates - coordinates_of(model, swatches)).max(axis=1) > 1e-9
    pairs = ((each, new) for each, new, moves in zip(swatches, rgb, moving, strict=True) if moves)
    return recoloured(
        palette, {each.id: Colour(triple(new), each.colour.alpha) for each, new in pairs if not is_key(palette, each)}
    )


def evened(palette: Palette, row: Sequence[Swatch], model: Model, gamut: Gamut, channel: int) -> Palette:
    """One channel in even steps between the ends of a run, and through any key colour."""
    coordinates = coordinates_of(model, row)
    fixed = [at for at, each in enumerate(row) if at in (0, len(row) - 1) or is_key(palette, each)]
    coordinates[:, channel] = np.interp(np.arange(len(row)), fixed, coordinates[fixed, channel])
    return _moved(palette, row, model, gamut, coordinates)


def with_value(
    palette: Palette, swatches: Sequence[Swatch], like: Swatch, model: Model, gamut: Gamut, channel: int
) -> Palette:
    """One swatch's lightness, chroma or hue, given to others."""
    coordinates = coordinates_of(model, swatches)
    coordinates[:, channel] = coordinates_of(model, [like])[0, channel]
    return _moved(palette, swatches, model, gamut, coordinates)
