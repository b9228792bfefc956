"""New systems and new scales."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from colourmodels.core.colour import Colour, from_bytes
from colourmodels.design.scales import MOST_STEPS, USUAL_CONTRASTS, Recipe, neutral_key, step_names, usual_model
from colourmodels.palettes.identifiers import hue_word
from colourmodels.palettes.numbering import unused_name
from colourmodels.palettes.palette import Palette
from colourmodels.systems.live import apply_consequences, with_roles
from colourmodels.systems.rows import NEUTRAL, ratios_of, scales_of

# They differ in lightness as well as in hue, so that no deficiency confuses them.
FIRST_STATUSES = {
    "success": from_bytes(35, 122, 90),
    "warning": from_bytes(185, 116, 10),
    "danger": from_bytes(178, 10, 16),
}
_HIGHEST_RATIO = 21
_LEAST_RISE = 0.01


def build_system(
    name: str,
    keys: Mapping[str, Sequence[Colour]],
    model: str = "",
    gamut: str = "srgb",
    contrasts: Sequence[float] = USUAL_CONTRASTS,
) -> Palette:
    """Build a scale for each name, a neutral tinted with the first if none is given, and their roles."""
    recipes = [
        Recipe(
            group=group,
            keys=tuple(colours),
            model=model or usual_model(gamut),
            gamut=gamut,
            contrasts=tuple(contrasts),
            steps=step_names(len(contrasts)),
        )
        for group, colours in keys.items()
    ]
    if NEUTRAL not in keys:
        first = recipes[0]
        recipes.insert(1, replace(first, group=NEUTRAL, keys=(neutral_key(first.keys[0]),), tint_of=first.group))
    return with_roles(apply_consequences(Palette(name), Palette(name, recipes=tuple(recipes))))


def free_group(palette: Palette, wanted: str) -> str:
    return unused_name(wanted, {swatch.group for swatch in palette.swatches})


def make_rising(ratios: Sequence[float]) -> tuple[float, ...]:
    """Round contrast ratios to two places, and raise any that is no higher than the one before it."""
    result: list[float] = []
    for left, ratio in zip(range(len(ratios) - 1, -1, -1), ratios, strict=True):
        lowest = result[-1] + _LEAST_RISE if result else 1
        highest = _HIGHEST_RATIO - _LEAST_RISE * left
        result.append(round(min(max(ratio, lowest), highest), 2))
    return tuple(result)


def with_new_scale(palette: Palette, key: Colour, gamut: str) -> Palette:
    """Add a scale round `key`, with the steps and contrasts of the other scales so that their columns line up."""
    recipe = Recipe(
        group=free_group(palette, hue_word([key])), keys=(Colour(key.srgb),), model=usual_model(gamut), gamut=gamut
    )
    row = next(iter(scales_of(palette).values()), [])
    if palette.recipes:
        like = palette.recipes[0]
        recipe = replace(recipe, contrasts=like.contrasts, steps=like.steps, model=like.model, gamut=like.gamut)
    elif 2 < len(row) <= MOST_STEPS and ratios_of(row)[0] < ratios_of(row)[-1]:
        recipe = replace(
            recipe, contrasts=make_rising(ratios_of(row).tolist()), steps=tuple(swatch.step for swatch in row)
        )
    return replace(palette, recipes=(*palette.recipes, recipe))
