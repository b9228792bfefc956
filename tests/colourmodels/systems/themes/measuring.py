"""Themes, and measurements of their hex codes by coloraide."""

from functools import cache

from coloraide import Color

from colourmodels import parse
from colourmodels.notation.writing.notations import write
from colourmodels.palettes.palette import ThemeRecipe
from colourmodels.systems.theme_edits import build_theme

AWKWARD = """
    #ffd400 #ffff00 #a3e635 #ff69b4 #ffc0cb #001f3f #000080 #0000ff #ff0000 #d92d33 #8b0000 #000000 #ffffff #fffff0
    #777777 #635bff #e4572e #ff9900 #ffb224 #00ffff #12805c #1b6fdb #808000
""".split()  # noqa: SIM905


@cache
def theme_of(brand, **choices):
    return build_theme("Theme", {"primary": [parse(brand)]}, theme=ThemeRecipe(**choices))


def codes(palette, mode="light"):
    """The hex code of each step, and of each role in a mode."""
    return {swatch.name: write(swatch.colour) for swatch in palette.swatches if swatch.mode in ("", mode)}


@cache
def _luminance(code):
    return Color(code).luminance() + 0.05


def contrast(first, second):
    low, high = sorted(map(_luminance, (first, second)))
    return high / low


def difference(first, second):
    return Color(first).delta_e(second, method="2000")


def oklch(code):
    return Color(code).convert("oklch").coords(nans=False)
