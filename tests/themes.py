"""Themes of awkward brands, for the tests of what is made from them."""

from dataclasses import replace
from functools import cache

from colourmodels.core.colour import from_bytes
from colourmodels.palettes.palette import ThemeRecipe
from colourmodels.systems.live import apply_consequences
from colourmodels.systems.theme_edits import build_theme

AWKWARD = {"yellow": "ffd400", "orange": "e4572e", "navy": "0a1f44", "black": "000000", "white": "ffffff"}


def colour(code):
    return from_bytes(*bytes.fromhex(code))


@cache
def theme_of(code, **choices):
    return build_theme("Brand", {"primary": [colour(code)]}, theme=ThemeRecipe(**choices))


def colours_of(palette):
    return {(swatch.name, swatch.mode or "light"): swatch.colour for swatch in palette.swatches}


def edited(palette, name, code, mode="light"):
    swatches = (
        replace(swatch, colour=colour(code), alias="")
        if (swatch.name, swatch.mode or "light") == (name, mode)
        else swatch
        for swatch in palette.swatches
    )
    return apply_consequences(palette, replace(palette, swatches=tuple(swatches)))
