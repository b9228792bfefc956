"""New systems and new scales."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import count

from colourmodels.core.colour import Colour, from_bytes
from colourmodels.design.scales import MOST_STEPS, USUAL_CONTRASTS, Recipe, neutral_key, step_names, usual_model
from colourmodels.palettes.identifiers import hue_word
from colourmodels.palettes.palette import Palette
from colourmodels.systems.live import apply_consequences, with_roles
from colourmodels.systems.rows import NEUTRAL, ratios_of, scales_of

# They differ in lightness as well as in hue, so that no deficiency confuses them.
_STATUS = {"success": from_bytes(35, 122, 90), "warning": from_bytes(185, 116, 10), "danger": from_bytes(178, 10, 16)}


def build_system(
    name: str,
    keys: Mapping[str, Sequence[Colour]],
    model: str = "",
    gamut: str = "srgb",
    contrasts: Sequence[float] = USUAL_CONTRASTS,
) -> Palette:
    """A scale for each name, a neutral tinted with the first if none is given, and their roles."""
    recipes = [
        Recipe(group, tuple(colours), model or usual_model(gamut), gamut, tuple(contrasts), step_names(len(contrasts)))
        for group, colours in keys.items()
    ]
    if NEUTRAL not in keys:
        first = recipes[0]
        recipes.insert(1, replace(first, group=NEUTRAL, keys=(neutral_key(first.keys[0]),), tint_of=first.group))
    return with_roles(apply_consequences(Palette(name), Palette(name, recipes=tuple(recipes))))


def proposed_system(brand: Colour, gamut: str) -> Palette:
    keys = {"primary": Colour(brand.srgb), **_STATUS}
    return build_system("Colour system", {group: [colour] for group, colour in keys.items()}, gamut=gamut)


def free_group(palette: Palette, wanted: str) -> str:
    taken = {each.group for each in palette.swatches}
    return next(each for number in count(1) if (each := wanted + str(number) * (number > 1)) not in taken)


def rising(ratios: Sequence[float]) -> tuple[float, ...]:
    """Rounded, and parted where two are equal."""
    result: list[float] = []
    for left, ratio in zip(range(len(ratios) - 1, -1, -1), ratios, strict=True):
        result.append(round(min(max(ratio, result[-1] + 0.01 if result else 1), 21 - 0.01 * left), 2))
    return tuple(result)


def with_new_scale(palette: Palette, key: Colour, gamut: str) -> Palette:
    """It takes the steps and contrasts of the scales that are there, so that its columns line up with theirs."""
    recipe = Recipe(free_group(palette, hue_word([key])), (Colour(key.srgb),), usual_model(gamut), gamut)
    row = next(iter(scales_of(palette).values()), [])
    if palette.recipes:
        like = palette.recipes[0]
        recipe = replace(recipe, contrasts=like.contrasts, steps=like.steps, model=like.model, gamut=like.gamut)
    elif 2 < len(row) <= MOST_STEPS and ratios_of(row)[0] < ratios_of(row)[-1]:
        recipe = replace(recipe, contrasts=rising(ratios_of(row).tolist()), steps=tuple(each.step for each in row))
    return replace(palette, recipes=(*palette.recipes, recipe))
