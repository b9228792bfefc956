"""Colour text in: CSS, and the other things that people paste."""

import re

from colourmodels.core.colour import Colour, InkColour, from_bytes
from colourmodels.notation import css
from colourmodels.notation.pasted.alternatives import LABELS, Reading, worth_offering
from colourmodels.spaces import models

LONGEST = 2000
_EMPTY = "the text is empty: enter a colour such as #3a7bd5"
_PLAIN_HEX = re.compile(r"#[0-9a-fA-F]{6}")
_PLAIN_RGB = re.compile(
    r"""
    rgb\( ([0-9]{1,3})
    (,[ ]|,|[ ]) ([0-9]{1,3})  # a separator
    \2 ([0-9]{1,3}) \)         # and the same one again
    """,
    re.VERBOSE,
)
# A function of CSS's with only numbers in it, which needs no tidying.
_PLAIN_CALL = re.compile(
    rf"""
    ( rgba? | hsla? | hwb | (?:ok)?l(?:ab|ch) | color(?=\([a-z]) )
    \((
        (?: (?<=color\() (?:{"|".join(css.SPACES)}) [ ] )?  # the space of color()
        (?: -?[0-9.]++%? (?:,[ ]?|[ ]/[ ]|[ ]) ){{2,3}}     # numbers, each with its separator
        -?[0-9.]++%?                                        # the last number
    )\)
    """,
    re.VERBOSE,
)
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
    from colourmodels.notation.css import colour as css_colour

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


def plain_code(text: str, notation: str = "") -> str:
    """Return the six hex digits of #3a7bd5 or rgb(58, 123, 213), which have one reading; for other text, nothing."""
    if _PLAIN_HEX.fullmatch(text):
        return text[1:] if notation in ("", "hex") else ""
    if notation in ("", "rgb") and (rgb := _PLAIN_RGB.fullmatch(text)):
        codes = int(rgb[1]), int(rgb[3]), int(rgb[4])
        # rgb(1, 0, 0) may be on 0..1.
        return bytes(codes).hex() if 1 < max(codes) < 256 else ""
    return ""


def readings_of(text: str, notation: str = "") -> list[Reading]:
    """Return a text's plausible readings, likeliest first. A ValueError says why it has none.

    If it has a reading in `notation`, which is among `source_notations`, only that is returned.
    """
    _check_size(text)
    if code := plain_code(text, notation):
        return [Reading("hex" if text[0] == "#" else "rgb", from_bytes(*bytes.fromhex(code)))]
    # The readers of everything else take longer to load than thousands of plain codes take to convert.
    from colourmodels.notation.pasted import kinds as pasted
    from colourmodels.notation.pasted import loose_css
    from colourmodels.notation.pasted.surroundings import normalise_text, trim

    call = _PLAIN_CALL.fullmatch(text)
    tidy = text if call else normalise_text(text)
    if not call and not trim(tidy):
        raise ValueError(_EMPTY)
    wanted = _SAME_AS.get(notation, notation)
    try:
        readings = loose_css.read(call[1], call[2]) if call else pasted.read(tidy, wanted)
        if chosen := [reading for reading in readings if reading.key == wanted]:
            return chosen[:1]
        offered = worth_offering(readings)
        if wanted and len(offered) != 1 and re.fullmatch(r"-?[0-9]+", trim(tidy)):
            raise ValueError(
                f"it has no reading as {notation}, only as {', '.join(reading.key for reading in readings)}"
            )
        if offered:
            return offered
        raise ValueError("one small number is not a colour; a hex colour has 3, 4, 6 or 8 digits")
    except ValueError as error:
        raise _refusal(text, error) from None


def source_notations() -> list[str]:
    """Every key that a reading can have, and the other names for some of them."""
    return list(dict.fromkeys([*LABELS, *css.SPACES, *(model.key for model in models()), "name", *_SAME_AS]))


def _check_size(text: str) -> None:
    if not isinstance(text, str):
        raise TypeError(f"a colour is read from a str, not {type(text).__name__}")
    if len(text) > LONGEST:
        raise ValueError(f"the text has {len(text):,} characters; a colour has at most {LONGEST:,}")


def _refusal(text: str, cause: ValueError) -> ValueError:
    shown = text.strip() if len(text) <= 60 else text[:57].strip() + "…"
    return ValueError(f"cannot read {shown!r}: {cause}")
