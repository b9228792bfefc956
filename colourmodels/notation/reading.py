"""Colour text in: CSS, and the other things that people paste."""

import re

from colourmodels.core.colour import Colour, InkColour
from colourmodels.notation import css, css_colour, pasted
from colourmodels.notation.alternatives import LABELS, Reading, worth_offering
from colourmodels.notation.surroundings import tidied, trimmed
from colourmodels.spaces import models

LONGEST = 2000
_EMPTY = "the text is empty: enter a colour such as #3a7bd5"
# The notations that are written under one name and read under another.
_SAME_AS = {
    **dict.fromkeys(("hex-upper", "hex-bare", "hex-bare-upper"), "hex"),
    "rgb-commas": "rgb",
    "android": "argb",
    "swiftui": "floats",
    "hsb": "hsv",
}


def parse(text: str, strict: bool = False) -> Colour:
    """Read a colour, in its likeliest reading. With `strict`, only CSS is accepted. A ValueError names the fault."""
    colour = parse_with_inks(text, strict)
    return Colour(colour.srgb, colour.alpha) if isinstance(colour, InkColour) else colour


def parse_with_inks(text: str, strict: bool = False) -> Colour:
    """As `parse`, but CMYK is an `InkColour`."""
    if not strict:
        return readings_of(text)[0].colour
    _check_size(text)
    tidy = (re.sub(r"/\*.*?\*/", " ", text, flags=re.DOTALL) if "/*" in text else text).strip(" \t\r\n\f")
    if not tidy:
        raise ValueError(_EMPTY)
    try:
        if not tidy.isascii():
            raise ValueError("it has a character that is not ASCII")
        return css_colour.read(tidy.lower())
    except ValueError as error:
        raise _refusal(text, error) from None


def readings_of(text: str, notation: str = "") -> list[Reading]:
    """The plausible readings, likeliest first; or only the one in `notation`, which is among `source_notations`."""
    _check_size(text)
    if re.fullmatch(r"#[0-9a-fA-F]{6}", text) and not notation:
        return [Reading("hex", css.read_hex(text[1:].lower()))]
    if not trimmed(tidy := tidied(text)):
        raise ValueError(_EMPTY)
    wanted = _SAME_AS.get(notation, notation)
    try:
        readings = pasted.read(tidy, wanted)
        if chosen := [each for each in readings if each.key == wanted]:
            return chosen[:1]
        offered = worth_offering(readings)
        if wanted and len(offered) != 1 and re.fullmatch(r"-?[0-9]+", trimmed(tidy)):
            raise ValueError(f"it has no reading as {notation}, only as {', '.join(each.key for each in readings)}")
        if offered:
            return offered
        raise ValueError("one small number is not a colour; a hex colour has 3, 4, 6 or 8 digits")
    except ValueError as error:
        raise _refusal(text, error) from None


def source_notations() -> list[str]:
    """Every key that a reading can have, and the other names for some of them."""
    return list(dict.fromkeys([*LABELS, *css.SPACES, *(each.key for each in models()), "name", *_SAME_AS]))


def _check_size(text: str) -> None:
    if not isinstance(text, str):
        raise TypeError(f"a colour is read from a str, not {type(text).__name__}")
    if len(text) > LONGEST:
        raise ValueError(f"the text has {len(text):,} characters; a colour has at most {LONGEST:,}")


def _refusal(text: str, cause: ValueError) -> ValueError:
    shown = text.strip() if len(text) <= 60 else text[:57].strip() + "…"
    return ValueError(f"cannot read {shown!r}: {cause}")
