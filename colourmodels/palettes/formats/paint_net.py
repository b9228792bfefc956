"""Paint.NET's .txt: AARRGGBB, one to a line."""

import re

from colourmodels.core.colour import from_bytes, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.text import quoted
from colourmodels.palettes.capacity import Capacity
from colourmodels.palettes.formats.base import Format, Match
from colourmodels.palettes.input_file import ErrorsAt, InputFile
from colourmodels.palettes.names import one_line
from colourmodels.palettes.palette import Palette

_ENTRY = re.compile(r"([0-9a-fA-F]{2})?([0-9a-fA-F]{6})\s*+(?:;.*)?")
_TITLE = re.compile(r"; ?palette name:(.*)", re.IGNORECASE)


def _signed(file: InputFile) -> bool:
    return bool(re.match(r";\s*paint\.net", file.first_line(), re.IGNORECASE))


def _recognise(file: InputFile) -> Match:
    if _signed(file) and not file.first_line((";",)).startswith("#"):
        return Match.SURE
    # Without the comment, only the suffix or the style of other comments tells AARRGGBB from RRGGBBAA.
    hinted = file.suffix == "txt" or file.first_line().startswith(";")
    return Match.LIKELY if hinted and re.fullmatch(r"[0-9a-fA-F]{8}", file.first_line((";",))) else Match.NO


def _read(file: InputFile) -> None:
    if not _signed(file) and not file.first_line((";",)):
        raise ValueError("line 1: there are no colours in it")
    for place, line in file.lines():
        if title := _TITLE.match(line):
            file.title = title[1].strip()
        elif not line.startswith(";"):
            with ErrorsAt(place):
                entry = _ENTRY.fullmatch(line)
                # Six digits at the very end are more likely what is left of eight.
                if not entry or not (entry[1] or file.text.endswith("\n")):
                    raise ValueError(f"a Paint.NET colour is 8 hex digits, AARRGGBB, not {quoted(line)}")
                file.add(from_bytes(*bytes.fromhex(entry[2] + (entry[1] or "ff"))))
    if not _signed(file) and any(swatch.colour.alpha < 1 for swatch in file.swatches):
        file.warnings.add("Eight hex digits were read as Paint.NET's AARRGGBB; for RRGGBBAA, name the file .hex")


def _write(palette: Palette) -> bytes:
    entries = [bytes([to_byte(each.colour.alpha), *to_bytes(each.colour)]).hex().upper() for each in palette.swatches]
    header = ["; paint.net Palette File", f"; Palette Name: {one_line(palette.name)}"]
    return "\r\n".join([*header, *entries, ""]).encode()


FORMAT = Format(("txt",), "Paint.NET palette", Capacity(alpha=True, usual_most=96), _write, _read, _recognise)
