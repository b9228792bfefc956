"""Paint.NET's .txt: AARRGGBB, one to a line."""

import re

from colourmodels.colour import from_bytes, to_byte
from colourmodels.fitting import to_bytes
from colourmodels.palettes.formats.base import Format, Match
from colourmodels.palettes.names import one_line
from colourmodels.palettes.palette import Palette
from colourmodels.palettes.source import At, Source
from colourmodels.palettes.target import Holds
from colourmodels.text import quoted

_ENTRY = re.compile(r"([0-9a-fA-F]{2})?([0-9a-fA-F]{6})\s*+(?:;.*)?")
_TITLE = re.compile(r"; ?palette name:(.*)", re.IGNORECASE)


def _signed(source: Source) -> bool:
    return bool(re.match(r";\s*paint\.net", source.first_line(), re.IGNORECASE))


def _recognise(source: Source) -> Match:
    if _signed(source) and not source.first_line((";",)).startswith("#"):
        return Match.SURE
    # Without the comment, only the suffix or the style of other comments tells AARRGGBB from RRGGBBAA.
    hinted = source.suffix == "txt" or source.first_line().startswith(";")
    return Match.LIKELY if hinted and re.fullmatch(r"[0-9a-fA-F]{8}", source.first_line((";",))) else Match.NO


def _read(source: Source) -> None:
    if not _signed(source) and not source.first_line((";",)):
        raise ValueError("line 1: there are no colours in it")
    for place, line in source.lines():
        if title := _TITLE.match(line):
            source.title = title[1].strip()
        elif not line.startswith(";"):
            with At(place):
                entry = _ENTRY.fullmatch(line)
                # Six digits at the very end are more likely what is left of eight.
                if not entry or not (entry[1] or source.text.endswith("\n")):
                    raise ValueError(f"a Paint.NET colour is 8 hex digits, AARRGGBB, not {quoted(line)}")
                source.add(from_bytes(*bytes.fromhex(entry[2] + (entry[1] or "ff"))))
    if not _signed(source) and any(swatch.colour.alpha < 1 for swatch in source.swatches):
        source.notes.add("Eight hex digits were read as Paint.NET's AARRGGBB; for RRGGBBAA, name the file .hex")


def _write(palette: Palette) -> bytes:
    entries = [bytes([to_byte(each.colour.alpha), *to_bytes(each.colour)]).hex().upper() for each in palette.swatches]
    header = ["; paint.net Palette File", f"; Palette Name: {one_line(palette.name)}"]
    return "\r\n".join([*header, *entries, ""]).encode()


FORMAT = Format(("txt",), "Paint.NET palette", Holds(alpha=True, usual_most=96), _write, _read, _recognise)
