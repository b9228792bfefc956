"""Colours that a file spells in a way that has more than one reading. They are warned of, and not saved unasked."""

import re

from colourmodels.formats.reading.input_file import InputFile
from colourmodels.notation.css import read_hex
from colourmodels.notation.reading import readings_of

_ALPHA_ORDER = "Eight hex digits were read as RRGGBBAA, but every such code starts with FF and may be AARRGGBB"
_CHARACTERS_SAMPLED = 200_000
_HAS_ONE_READING = re.compile(
    r"""
      \# [0-9a-fA-F]+
    | [0-9a-fA-F]{6} (?:[0-9a-fA-F]{2})?    # a hex code without its sign
    | rgba?\( \d+ [, ] .*                   # a function whose first channel is a whole number
    """,
    re.VERBOSE,
)
_EIGHT_DIGITS = re.compile(r"#([0-9a-f]{8})\b")


def doubt_about(text: str) -> str:
    """Return a caveat if a colour's text has a second reading, or else "". It serves as `Entry.guess` too."""
    if _HAS_ONE_READING.fullmatch(text):
        return ""
    taken, *others = readings_of(text)
    return f"These were read as {taken.label}, but could be {others[0].label}" if others else ""


def check_alpha_order(file: InputFile, text: str | None = None) -> None:
    """Warn, and mark the colours as guesses, if every long code starts with FF, as Android's and Windows' do.

    Call it once the colours have been read. `text` is that of one of a project's files.
    """
    text = file.text if text is None else text
    codes = set(_EIGHT_DIGITS.findall(text[:_CHARACTERS_SAMPLED].lower()))
    if codes and all(code.startswith("ff") for code in codes) and not all(code.endswith("ff") for code in codes):
        file.warnings.add(_ALPHA_ORDER)
        doubtful = {read_hex(code) for code in _EIGHT_DIGITS.findall(text.lower())}
        for swatch, entry in zip(file.swatches, file.entries, strict=True):
            if swatch.colour in doubtful:
                entry.guess = entry.guess or _ALPHA_ORDER
