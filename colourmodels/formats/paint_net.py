"""Paint.NET's .txt: AARRGGBB, one to a line."""

import re
from functools import partial

from colourmodels.core.colour import Colour, from_bytes, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.text import quoted
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.declaration import Format, Match
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.lines import check_length, line_entry, new_line
from colourmodels.formats.spelling.names import one_line
from colourmodels.formats.spelling.respelling import prefers_upper, respell_hex_digits
from colourmodels.formats.writing.capacity import Capacity
from colourmodels.palettes.palette import Palette

_ENTRY = re.compile(r"([0-9a-fA-F]{2})?([0-9a-fA-F]{6})\s*+(?:;.*)?")
_TITLE = re.compile(r"; ?palette name:(.*)", re.IGNORECASE)


def _has_signature(file: InputFile) -> bool:
    return bool(re.match(r";\s*paint\.net", file.first_line(), re.IGNORECASE))


def _recognise(file: InputFile) -> Match:
    if _has_signature(file) and not file.first_line((";",)).startswith("#"):
        return Match.SURE
    # Without the comment, only the suffix or the style of other comments tells AARRGGBB from RRGGBBAA.
    hinted = file.suffix == "txt" or file.first_line().startswith(";")
    return Match.LIKELY if hinted and re.fullmatch(r"[0-9a-fA-F]{8}", file.first_line((";",))) else Match.NO


def _format_code(colour: Colour) -> str:
    return bytes([to_byte(colour.alpha), *to_bytes(colour)]).hex().upper()


def _read(file: InputFile) -> None:
    if not _has_signature(file) and not file.first_line((";",)):
        raise ValueError("line 1: there are no colours in it")
    check_length(file, "[0-9a-fA-F]")
    upper = prefers_upper(file.text)
    for line in file.lines():
        if title := _TITLE.match(line.text):
            file.title = title[1].strip()
        elif not line.text.startswith(";"):
            with ErrorsAt(line.place):
                code = _ENTRY.fullmatch(line.text)
                # Six digits at the very end are more likely what is left of eight.
                if not code or not (code[1] or file.text.endswith("\n")):
                    raise ValueError(f"a Paint.NET colour is 8 hex digits, AARRGGBB, not {quoted(line.text)}")
                colour = from_bytes(*bytes.fromhex(code[2] + (code[1] or "ff")))
                spell = partial(respell_hex_digits, line.text[: code.end(2)], colour, upper=upper, alpha_first=True)
                file.add(colour, entry=line_entry(file, line, (0, code.end(2)), spell))
    file.adder = lambda swatch: ("", new_line(file, _format_code(swatch.colour)))
    if not _has_signature(file) and any(swatch.colour.alpha < 1 for swatch in file.swatches):
        file.warnings.add("Eight hex digits were read as Paint.NET's AARRGGBB; for RRGGBBAA, name the file .hex")


def _write(palette: Palette) -> bytes:
    entries = [_format_code(swatch.colour) for swatch in palette.swatches]
    header = ["; paint.net Palette File", f"; Palette Name: {one_line(palette.name)}"]
    return "\r\n".join([*header, *entries, ""]).encode()


FORMAT = Format(
    suffixes=("txt",),
    description="Paint.NET palette",
    read=_read,
    recognise=_recognise,
    capacity=Capacity(alpha=True, usual_most=96),
    write=_write,
    is_binary=False,
)
