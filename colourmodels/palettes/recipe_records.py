"""The recipes of scales and themes as plain data. A bad record raises KeyError, TypeError or ValueError."""

from dataclasses import asdict
from typing import Any

from colourmodels.core.colour import Colour
from colourmodels.design.scales import Recipe
from colourmodels.palettes.palette import ThemeRecipe

Record = dict[str, Any]
_SETS_OF_ROWS = ("automatic", "white_labels", "white_in_dark", "translucent")


def checked_text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{value!r:.30} is not text")
    return value


def recipe_record(recipe: Recipe) -> Record:
    return asdict(recipe) | {"keys": [key.srgb for key in recipe.keys], "edited": sorted(recipe.edited)}


def recipe_from_record(record: Record) -> Recipe:
    return Recipe(
        **{key: checked_text(record[key]) for key in ("group", "model", "gamut", "tint_of")},
        keys=tuple(map(Colour, record["keys"])),
        contrasts=tuple(map(float, record["contrasts"])),
        steps=tuple(map(checked_text, record["steps"])),
        hue_drift=float(record["hue_drift"]),
        vividness=float(record["vividness"]),
        edited=frozenset(map(checked_text, record["edited"])),
        natural=bool(record.get("natural")),
    )


def theme_record(theme: ThemeRecipe) -> Record:
    record: Record = {key: sorted(getattr(theme, key)) for key in (*_SETS_OF_ROWS, "edited")}
    return record | {"high_contrast": theme.high_contrast}


def theme_from_record(record: Record) -> ThemeRecipe:
    return ThemeRecipe(
        **{key: frozenset(map(checked_text, record[key])) for key in _SETS_OF_ROWS},
        high_contrast=bool(record["high_contrast"]),
        edited=frozenset((checked_text(name), checked_text(mode)) for name, mode in record["edited"]),
    )
