"""What a theme's owner should know: where a button is not the brand colour, and what could be done otherwise."""

from dataclasses import replace
from typing import NamedTuple

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.design.scales import Recipe
from colourmodels.design.shades import contrast_of, oklch_of
from colourmodels.measures.contrast import TEXT_RATIO
from colourmodels.palettes.modes import DARK, LIGHT, slug
from colourmodels.palettes.palette import Palette, ThemeRecipe
from colourmodels.profiles.catalogue import find_gamut
from colourmodels.systems.rows import NEUTRAL
from colourmodels.systems.themes.buttons import GREY_CHROMA, WHITE, difference_of, shade_for_white_text
from colourmodels.systems.themes.following import key_of
from colourmodels.systems.themes.names import PLAIN_MODES, STATUS_ROWS
from colourmodels.systems.themes.statuses import LEAST_DIFFERENCE

# With less contrast on white than this, a colour is no mid-tone, and the shade that takes white is another colour.
_LIGHTEST_MID_TONE = 2.6
_Roles = dict[tuple[str, str], Colour]


class Remark(NamedTuple):
    words: str
    """A sentence, without its full stop."""
    offer: str = ""
    """The label of a button that gives the palette the theme below, if there is another way."""
    theme: ThemeRecipe | None = None


def _remark_on_label(recipe: Recipe, theme: ThemeRecipe) -> Remark | None:
    row = recipe.group
    key = recipe.keys[0]
    shade = shade_for_white_text(key, find_gamut(recipe.gamut))
    if shade == key:
        return None
    if row in theme.white_labels:
        words = f"{row}-solid is {to_hex(shade)}, the nearest shade of {to_hex(key)} that takes white text"
        return Remark(words, "Use the exact colour", replace(theme, white_labels=theme.white_labels - {row}))
    if _LIGHTEST_MID_TONE <= contrast_of(key, WHITE) < TEXT_RATIO:
        words = f"Only dark text passes on {row}, {to_hex(key)}. The nearest shade that takes white is {to_hex(shade)}"
        return Remark(words, "Use white text", replace(theme, white_labels=theme.white_labels | {row}))
    return None


def _remark_on_dark(recipe: Recipe, theme: ThemeRecipe, solid: Colour) -> Remark:
    row = recipe.group
    key = recipe.keys[0]
    if row in theme.white_in_dark:
        words = f"In the dark theme, {row}-solid is near white, {to_hex(solid)}"
        return Remark(words, "Use the nearest colour", replace(theme, white_in_dark=theme.white_in_dark - {row}))
    words = f"In the dark theme, {row}-solid is {to_hex(solid)}: the nearest colour to {to_hex(key)} that has 3:1 there"
    if oklch_of(key)[1] < 2 * GREY_CHROMA:
        return Remark(words, "Make it white", replace(theme, white_in_dark=theme.white_in_dark | {row}))
    return Remark(words)


def _remarks_on_row(recipe: Recipe, theme: ThemeRecipe, roles: _Roles) -> list[Remark]:
    name = f"{slug(recipe.group)}-solid"
    key = recipe.keys[0]
    if recipe.group in theme.white_labels:
        key = shade_for_white_text(key, find_gamut(recipe.gamut))
    light, dark = (None if (name, mode) in theme.edited else roles.get((name, mode)) for mode in PLAIN_MODES)
    remarks = []
    if by_hand := {(name, mode) for mode in PLAIN_MODES if (name, mode) in roles} & theme.edited:
        modes = " and the ".join(mode for mode in PLAIN_MODES if (name, mode) in by_hand)
        words = f"{name} was set by hand in the {modes} theme, so it does not follow {recipe.group} there"
        remarks.append(Remark(words, "Let it follow", replace(theme, edited=theme.edited - by_hand)))
    if light is not None and light != key:
        remarks.append(Remark(f"{to_hex(key)} would vanish on the light page, so {name} is {to_hex(light)} there"))
    if light is not None and (remark := _remark_on_label(recipe, theme)):
        remarks.append(remark)
    if dark is not None and dark != key:
        remarks.append(_remark_on_dark(recipe, theme, dark))
    return remarks


def _remarks_on_statuses(brands: list[str], roles: _Roles) -> list[Remark]:
    remarks = []
    for brand in brands:
        for status in STATUS_ROWS:
            pairs = [
                (roles.get((f"{slug(brand)}-solid", mode)), roles.get((f"{status}-solid", mode)))
                for mode in (LIGHT, DARK)
            ]
            if any(ours and theirs and difference_of(ours, theirs) < LEAST_DIFFERENCE for ours, theirs in pairs):
                remarks.append(Remark(f"{status} and {brand} look alike, so give {status} an icon or a word too"))
    return remarks


def remarks_on(palette: Palette) -> list[Remark]:
    if (theme := palette.theme) is None:
        return []
    roles = {key_of(swatch): swatch.colour for swatch in palette.swatches}
    chosen = [recipe for recipe in palette.recipes if recipe.group != NEUTRAL and recipe.group not in theme.automatic]
    remarks = [remark for recipe in chosen for remark in _remarks_on_row(recipe, theme, roles)]
    return remarks + _remarks_on_statuses([recipe.group for recipe in chosen if recipe.group not in STATUS_ROWS], roles)
