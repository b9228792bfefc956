"""Colour text in: CSS, and the other things that people paste."""

import re
import unicodedata

from colourmodels.core.arrays import triple
from colourmodels.core.colour import Colour
from colourmodels.notation import coordinates, css

LONGEST = 500
_QUOTES = "\"'`‘’“”„«»"
_SWIFT = re.compile(
    r"(?:ui|ns)?color\(\s*(?:\.(srgb|displayp3)\s*,\s*)?red:([^,]+),\s*green:([^,]+),\s*blue:([^,]+)"
    r"(?:,\s*(?:opacity|alpha):([^,]+))?\)"
)


def parse(text: str, strict: bool = False) -> Colour:
    """Read a colour. With `strict`, only CSS Color 4 is accepted. A ValueError names what is wrong."""
    if not isinstance(text, str):
        raise TypeError(f"a colour is read from a str, not {type(text).__name__}")
    if len(text) > LONGEST:
        raise ValueError(f"the text has {len(text):,} characters; a colour has at most {LONGEST}")
    tidy = re.sub(r"/\*.*?\*/", " ", text, flags=re.DOTALL)
    tidy = tidy.strip(" \t\r\n\f") if strict else _unwrap(tidy)
    if not tidy:
        raise ValueError("the text is empty: enter a colour such as #3a7bd5")
    try:
        if strict and not tidy.isascii():
            raise ValueError("it has a character that is not ASCII")
        return css.read(tidy.lower()) if strict else _read_lenient(tidy.lower())
    except ValueError as error:
        shown = text.strip() if len(text) <= 60 else text[:57].strip() + "…"
        raise ValueError(f"cannot read {shown!r}: {error}") from None


def _unwrap(text: str) -> str:
    """Drop what surrounds a colour in a style sheet, a program or a document."""
    text = unicodedata.normalize("NFKC", re.sub(r"\s*[°º˚]", "deg", text)).replace("−", "-")
    text = "".join(" " if c.isspace() else c for c in text if unicodedata.category(c) != "Cf")
    text = re.sub(r"!\s*important", "", text, flags=re.IGNORECASE).strip(" ;,")
    text = re.sub(r"""^["']?[-$@\w.]+["']?\s*[:=]""", "", text)
    return text.strip(" ;," + _QUOTES)


def _read_lenient(text: str) -> Colour:
    text = re.sub(r"^#\s+", "#", re.sub(r"(?<=\w)\s+(?=[(%])", "", text))
    if re.fullmatch(r"[0-9a-f]+", text) and (len(text) in (3, 4, 6, 8) or not text.isalpha()):
        return css.read_hex(text)
    if match := re.fullmatch(r"0x(\w+)", text):
        return _read_integer(match[1])
    if match := re.fullmatch(r"color\(\s*0x([0-9a-f]{2})([0-9a-f]{6})\s*\)", text):
        return css.read_hex(match[2] + match[1])
    if match := _SWIFT.fullmatch(text):
        values = coordinates.values_of(" ".join(filter(None, match.groups()[1:])))
        space = "display-p3" if match[1] == "displayp3" else "srgb"
        return Colour(css.to_srgb(space, [number for number, _ in values[:3]]), coordinates.alpha_of(values))
    if re.fullmatch(r"[(\[{]?\s*[-+.0-9][-+.0-9ef%,;/ ]*[)\]}]?", text):
        return _read_numbers(text.strip("()[]{}"))
    if call := css.CALL.fullmatch(text):
        return _read_call(call[1], call[2])
    return css.read(text.replace(" ", "") if re.fullmatch(r"[a-z ]+", text) else text)


def _read_call(name: str, arguments: str) -> Colour:
    if name not in css.FUNCTIONS and (model := coordinates.named_model(name)):
        return coordinates.read(model, arguments)
    try:
        return css.read(f"{name}({arguments})")
    except ValueError:
        # Commas where CSS wants spaces, as in oklch(0.7, 0.1, 250) or hsl(210, 65, 53).
        words = [word.strip() for word in arguments.split(",")]
        if len(words) not in (3, 4) or not all(re.fullmatch(r"\S+", word) for word in words):
            raise
        return css.read(f"{name}({' '.join(words[:3])}{' / '.join(['', *words[3:]])})")


def _read_integer(digits: str) -> Colour:
    if len(digits) == 8:
        css.read_hex(digits)
        raise ValueError(
            f"it could be RRGGBBAA, #{digits}, or Android's AARRGGBB, #{digits[2:]}{digits[:2]}; write one of those"
        )
    if len(digits) != 6:
        raise ValueError(f"0x is followed by 6 hex digits, not {len(digits)}")
    return css.read_hex(digits)


def _read_numbers(text: str) -> Colour:
    """Bare RGB: 0 to 255, percentages, or decimals on 0 to 1."""
    if re.fullmatch(r"\s*(\d+(,\d+)?[; ]+){2,3}\d+(,\d+)?\s*", text):
        text = text.replace(",", ".")
    values = coordinates.values_of(text)
    if len(values) not in (3, 4):
        raise ValueError(f"red, green and blue are 3 numbers, not {len(values)}")
    numbers = [number for number, _ in values[:3]]
    percentages = [unit == "%" for _, unit in values[:3]]
    if any(percentages) and not all(percentages):
        raise ValueError("red, green and blue must be all numbers or all percentages")
    has_point = any("." in word for word in re.findall(r"[^\s,/;]+", text)[:3])
    full = 100 if all(percentages) else 1 if has_point and max(numbers) <= 1 else 255
    if full == 255 and max(numbers) < 2 and any(numbers):
        spaced = " ".join(f"{number:g}" for number in numbers)
        raise ValueError(
            f"it could be on 0 to 255, rgb({spaced}), or on 0 to 1, color(srgb {spaced}); write one of those"
        )
    for number in numbers:
        if not 0 <= number <= full:
            raise ValueError(f"red, green and blue run from 0 to {full} here, so one cannot be {number:g}")
    return Colour(triple([number / full for number in numbers]), coordinates.alpha_of(values))
