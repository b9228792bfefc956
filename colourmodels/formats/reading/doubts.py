"""Colours that a file spells in a way that has more than one reading. They are warned of, and not saved unasked."""

import re

from colourmodels.formats.reading.input_file import InputFile
from colourmodels.notation.css import read_hex
from colourmodels.notation.reading import readings_of

_ALPHA_ORDER = "Eight hex digits were read as RRGGBBAA, but every such code starts with FF and may be AARRGGBB"
_SAMPLE = 200_000


def doubt_about(text: str) -> str:
    """A caveat for text that has been read as a colour, or nothing. It serves as `Entry.guess` too."""
    if re.fullmatch(r"#[0-9a-fA-F]+|[0-9a-fA-F]{6}(?:[0-9a-fA-F]{2})?|rgba?\(\d+[, ].*", text):
        return ""
    taken, *others = readings_of(text)
    return f"These were read as {taken.label}, but could be {others[0].label}" if others else ""


def check_alpha_order(file: InputFile, text: str | None = None) -> None:
    """Android and Windows put alpha first, which shows when every long code starts with FF.

    Call it once the colours have been read. `text` is that of one of a project's files.
    """
    text = file.text if text is None else text
    codes = set(re.findall(r"#([0-9a-f]{8})\b", text[:_SAMPLE].lower()))
    if codes and all(code.startswith("ff") for code in codes) and not all(code.endswith("ff") for code in codes):
        file.warnings.add(_ALPHA_ORDER)
        doubtful = {read_hex(code) for code in re.findall(r"#([0-9a-f]{8})\b", text.lower())}
        for swatch, entry in zip(file.swatches, file.entries, strict=True):
            if swatch.colour in doubtful:
                entry.guess = entry.guess or _ALPHA_ORDER
