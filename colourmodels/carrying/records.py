"""A palette's recipes as a short record. One from a file is a stranger's, so every part of it is checked."""

from dataclasses import dataclass, replace

from colourmodels.core.colour import Colour, from_bytes, to_byte
from colourmodels.core.gamuts import GAMUTS, SRGB
from colourmodels.design.scales import Recipe, generate
from colourmodels.formats.spelling import names
from colourmodels.formats.spelling.values import on_steps
from colourmodels.palettes.modes import is_default, slug
from colourmodels.palettes.palette import Palette, Swatch, ThemeRecipe
from colourmodels.palettes.recipe_records import (
    Record,
    checked_text,
    recipe_from_record,
    recipe_record,
    theme_from_record,
    theme_record,
)
from colourmodels.profiles.catalogue import PRESSES
from colourmodels.systems.themes.following import key_of

VERSION = 1
MOST_SCALES = 200
# No gamut that can be chosen reaches beyond these, and no control beyond the others.
_FURTHEST_CHANNEL = 4
_MOST_DRIFT = 360
_MOST_VIVIDNESS = 10
_USUAL_SCALE = recipe_record(Recipe(group="", keys=(Colour((0, 0, 0)),), natural=True))
_USUAL_THEME = theme_record(ThemeRecipe())


class NewerRecipeError(ValueError):
    pass


@dataclass(frozen=True)
class Carried:
    recipes: tuple[Recipe, ...]
    theme: ThemeRecipe | None
    drop_in: str = ""
    """The key of the framework's file that carries it. Such a file has neither the steps nor the roles."""
    by_hand: tuple[Swatch, ...] = ()
    """For a framework's file, the steps and roles that were changed by hand."""


def is_built_in(gamut: str) -> bool:
    """Whether a gamut's key means the same on every computer, and so is no path."""
    return gamut in (*GAMUTS, *PRESSES)


def carried_by(palette: Palette, drop_in: str = "") -> Carried:
    recipes = tuple(
        recipe if is_built_in(recipe.gamut) else replace(recipe, gamut=SRGB.key) for recipe in palette.recipes
    )
    if not drop_in or palette.theme is None:
        return Carried(recipes, palette.theme)
    steps = {(recipe.group, step) for recipe in recipes for step in recipe.edited}
    by_hand = []
    for swatch in palette.swatches:
        if key_of(swatch) in palette.theme.edited:
            by_hand.append(swatch)
        elif (swatch.group, swatch.step) in steps and is_default(swatch.mode):
            by_hand.append(Swatch(swatch.colour, f"{swatch.group}-{swatch.step}"))
    return Carried(recipes, palette.theme, drop_in, tuple(by_hand))


def _colour_text(colour: Colour) -> str:
    """Write a colour so that no program, ours included, takes it for one of the file's own."""
    channels = (*colour.srgb, colour.alpha)
    if on_steps(channels):
        return "x" + bytes(map(to_byte, channels)).hex()[: 6 if colour.alpha == 1 else 8]
    return "_".join(repr(float(channel)) for channel in channels)


def _colour_of(text: object) -> Colour:
    text = checked_text(text)
    if text.startswith("x") and len(text) in (7, 9):
        return from_bytes(*bytes.fromhex(text[1:]))
    red, green, blue, alpha = map(float, text.split("_"))
    if not (all(abs(channel) <= _FURTHEST_CHANNEL for channel in (red, green, blue)) and 0 <= alpha <= 1):
        raise ValueError("a colour is out of range")
    return Colour((red, green, blue), alpha)


def _unusual(record: Record, usual: Record) -> Record:
    return {key: value for key, value in record.items() if value != usual[key]}


def record_of(carried: Carried) -> Record:
    scales = [
        _unusual(recipe_record(recipe), _USUAL_SCALE) | {"keys": list(map(_colour_text, recipe.keys))}
        for recipe in carried.recipes
    ]
    record: Record = {"version": VERSION, "scales": scales}
    if carried.theme:
        record["theme"] = _unusual(theme_record(carried.theme), _USUAL_THEME)
    if carried.drop_in:
        record["for"] = carried.drop_in
    if carried.by_hand:
        record["by_hand"] = [[swatch.name, swatch.mode, _colour_text(swatch.colour)] for swatch in carried.by_hand]
    return record


def _recipe_of(record: Record) -> Recipe:
    recipe = recipe_from_record(_USUAL_SCALE | record | {"keys": [_colour_of(key).srgb for key in record["keys"]]})
    # Any other gamut would be a file on this computer, which a stranger's recipe must not make us open.
    if not is_built_in(recipe.gamut):
        raise ValueError("its gamut is unknown")
    if not (abs(recipe.hue_drift) <= _MOST_DRIFT and 0 <= recipe.vividness <= _MOST_VIVIDNESS):
        raise ValueError("a number is out of range")
    words = (recipe.group, *recipe.steps)
    if len(set(recipe.steps)) < len(recipe.steps) or not all(
        slug(word) and names.clean(word) == word for word in words
    ):
        raise ValueError("a name cannot be used")
    generate(recipe)
    return recipe


def carried_in(record: Record) -> Carried:
    """Read a record. Raises NewerRecipeError, or for a damaged one KeyError, TypeError, ValueError or OverflowError."""
    if record["version"] > VERSION:
        raise NewerRecipeError
    if record["version"] != VERSION or len(record["scales"]) > MOST_SCALES:
        raise ValueError("it is not a recipe of ours")
    recipes = tuple(map(_recipe_of, record["scales"]))
    if len({slug(recipe.group) for recipe in recipes}) < len(recipes):
        raise ValueError("two scales have one name")
    return Carried(
        recipes=recipes,
        theme=theme_from_record(_USUAL_THEME | record["theme"]) if "theme" in record else None,
        drop_in=checked_text(record.get("for", "")),
        by_hand=tuple(
            Swatch(_colour_of(colour), checked_text(name), mode=checked_text(mode))
            for name, mode, colour in record.get("by_hand", ())
        ),
    )
