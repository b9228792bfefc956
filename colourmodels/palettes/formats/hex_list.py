"""Lospec's .hex, one RRGGBB to a line, and the looser lists of colours that people type."""

import re
from collections.abc import Iterator

from colourmodels.core.gamut_mapping import to_hex
from colourmodels.palettes import values
from colourmodels.palettes.capacity import Capacity
from colourmodels.palettes.formats.base import Format, Match
from colourmodels.palettes.input_file import ErrorsAt, InputFile
from colourmodels.palettes.palette import Palette

_COMMENTS = (";", "//", "# ")
_CODE = r"(?:(?:#|0x)[0-9a-f]{3,8}+|[0-9a-f]{6}(?:[0-9a-f]{2})?)"
_SEVERAL = re.compile(rf"{_CODE}(?:[\s,;]++{_CODE})*+[\s,;]*+", re.IGNORECASE)
# A name with a delimiter in it would make the line a row of a table.
_NAMED = re.compile(r"(#[0-9a-f]{3,8}+) ++([^,;\t]+)", re.IGNORECASE)
_ALONE = re.compile(r"[0-9a-f]{3}|[a-z]++\([^()]*+\)", re.IGNORECASE)


def _recognise(file: InputFile) -> Match:
    line = file.first_line(_COMMENTS)
    return Match.LIKELY if any(form.fullmatch(line) for form in (_SEVERAL, _NAMED, _ALONE)) else Match.NO


def _entries(line: str) -> Iterator[tuple[str, str]]:
    if _SEVERAL.fullmatch(line):
        yield from ((code[0], "") for code in re.finditer(r"[^\s,;]+", line))
    elif named := _NAMED.fullmatch(line):
        yield named[1], named[2]
    else:
        yield line, ""


def _read(file: InputFile) -> None:
    code = previous = place = ""
    for place, line in file.lines(_COMMENTS):
        with ErrorsAt(place):
            for text, name in _entries(line):
                previous, code = code, text
                file.add(values.from_text(code), name)
                if file.suffix != "hex" and re.fullmatch(r"[0-9a-fA-F]{8}", code):
                    file.warnings.add("Eight hex digits were read as RRGGBBAA; for AARRGGBB, name the file .txt")
    if not code:
        raise ValueError("line 1: there are no colours in it")
    if file.text.endswith(code) and len(previous) >= 6 and re.fullmatch(r"[0-9a-fA-F]{3,4}", code):
        raise ValueError(f"{place}: the file is cut short in the middle of a colour, {code!r}")


def _write(palette: Palette) -> bytes:
    if not palette.swatches:
        raise ValueError("the palette has no colours, so a hex list of it would be an empty file")
    return "".join(to_hex(swatch.colour)[1:] + "\r\n" for swatch in palette.swatches).encode()


FORMAT = Format(("hex",), "Hex list", Capacity(), _write, _read, _recognise)
