"""Warnings for colours that a file spells in a way that has more than one reading."""

import re

from colourmodels.notation.reading import readings_of
from colourmodels.palettes.input_file import InputFile


def doubt_about(text: str) -> str:
    """A caveat for text that has been read as a colour, or nothing."""
    if re.fullmatch(r"#[0-9a-fA-F]+|[0-9a-fA-F]{6}(?:[0-9a-fA-F]{2})?|rgba?\(\d+[, ].*", text):
        return ""
    taken, *others = readings_of(text)
    return f"These were read as {taken.label}, but could be {others[0].label}" if others else ""


def check_alpha_order(file: InputFile) -> None:
    """Android and Windows put alpha first, which shows when every long code starts with FF."""
    codes = re.findall(r"#([0-9a-fA-F]{8})\b", file.text[:200_000].lower())
    if codes and all(code.startswith("ff") for code in codes) and not all(code.endswith("ff") for code in codes):
        file.warnings.add(
            "Eight hex digits were read as RRGGBBAA, but every such code starts with FF and may be AARRGGBB"
        )
