"""What is written on a swatch: its value, or its contrast."""

from functools import lru_cache

from colourmodels.core.colour import Colour, InkColour, in_gamut
from colourmodels.core.gamuts import DISPLAY_P3
from colourmodels.measures.contrast import TEXT_RATIO, Contrast, short_ratio
from widgets.handling.colour_data import faithful_text

HEX = "hex"
# APCA's own level for body text, beside WCAG's AA.
_ENOUGH_LC = 60


@lru_cache(maxsize=8192)
def value_figures(colour: Colour) -> tuple[str, ...]:
    """Return ways to write a colour, longest first.

    None is a hex code that stands for another colour, so a short one may only say why there is no code.
    """
    text = faithful_text(colour)
    if isinstance(colour, InkColour):
        return text, "CMYK"
    if not in_gamut(colour):
        return text, "P3" if in_gamut(colour, DISPLAY_P3) else "Wide"
    if colour.alpha < 1:
        return text, text.removeprefix("#"), f"{min(colour.alpha, 0.99):.0%}"
    return text, text.removeprefix("#")


def short_value(colour: Colour) -> str:
    return next(text for text in value_figures(colour) if len(text) <= len("#rrggbbaa"))


@lru_cache(maxsize=8192)
def contrast_figure(text: Colour, background: Colour, kind: str) -> tuple[str, bool]:
    """Return the contrast as it is written, by APCA or WCAG, and whether it is enough for body text."""
    contrast = Contrast.between(text, background)
    if kind == "apca":
        return str(int(contrast.apca)), abs(contrast.apca) >= _ENOUGH_LC
    return short_ratio(contrast.ratio), contrast.ratio >= TEXT_RATIO


def contrast_words(text: Colour, background: Colour, kind: str) -> str:
    figure, enough = contrast_figure(text, background, kind)
    return f"{'Lc' if kind == 'apca' else 'contrast'} {figure}, {'enough' if enough else 'not enough'} for body text"
