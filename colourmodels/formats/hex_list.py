"""Lospec's .hex, one RRGGBB to a line, and the looser lists of colours that people type."""

import re
from collections.abc import Iterator
from functools import partial

from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.formats.common.errors import CutShortError, ErrorsAt
from colourmodels.formats.common.limits import check_matches
from colourmodels.formats.declaration import Format, Match
from colourmodels.formats.reading.doubts import check_alpha_order, doubt_about
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.lines import check_length, line_entry, new_line
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.respelling import prefers_upper, respell, text_entry
from colourmodels.formats.writing.capacity import Capacity
from colourmodels.palettes.palette import Palette

_COMMENTS = (";", "//", "# ")
_CODE = r"(?:(?:#|0x)[0-9a-f]{3,8}+|[0-9a-f]{6}(?:[0-9a-f]{2})?)"
_SEVERAL = re.compile(rf"{_CODE}(?:[\s,;]++{_CODE})*+[\s,;]*+", re.IGNORECASE)
# A name with a delimiter in it would make the line a row of a table.
_NAMED = re.compile(r"(#[0-9a-f]{3,8}+) ++([^,;\t]+)", re.IGNORECASE)
_LATER_CODE = re.compile(rf"(?<=[ \t,;]){_CODE}(?![^\s,;])", re.IGNORECASE)
_COMMENT_LINE = re.compile(rf"^[ \t]*+(?:{'|'.join(_COMMENTS)}).*", re.MULTILINE)
_ALONE = re.compile(r"[0-9a-f]{3}|[a-z]++\([^()]*+\)", re.IGNORECASE)


def _recognise(file: InputFile) -> Match:
    line = file.first_line(_COMMENTS)
    return Match.LIKELY if any(form.fullmatch(line) for form in (_SEVERAL, _NAMED, _ALONE)) else Match.NO


def _find_codes(line: str) -> Iterator[tuple[tuple[int, int], str]]:
    """Yield the span of each colour in a line, with its name."""
    if _SEVERAL.fullmatch(line):
        yield from ((code.span(), "") for code in re.finditer(r"[^\s,;]+", line))
    elif named := _NAMED.fullmatch(line):
        yield named.span(1), named[2]
    else:
        yield (0, len(line)), ""


def _respell_code(file: InputFile, like: str, old: Colour, new: Colour) -> str:
    return respell(like, old, new, upper=prefers_upper(file.text))


def _read(file: InputFile) -> None:
    check_length(file, r"#?\w")
    check_matches(_LATER_CODE, _COMMENT_LINE.sub("", file.text))
    code = ""
    previous = ""
    place = ""
    for line in file.lines(_COMMENTS):
        with ErrorsAt(place := line.place):
            for (start, end), name in (codes := list(_find_codes(line.text))):
                previous = code
                code = line.text[start:end]
                colour = values.from_text(code)
                if len(codes) == 1:
                    entry = line_entry(file, line, (start, end), partial(_respell_code, file, code, colour))
                else:
                    entry = text_entry(file.text, (line.start + start, line.start + end), colour)
                file.add(colour, name, doubt_about(code), entry)
                if file.suffix != "hex" and re.fullmatch(r"[0-9a-fA-F]{8}", code):
                    file.warnings.add("Eight hex digits were read as RRGGBBAA; for AARRGGBB, name the file .txt")
    file.adder = lambda swatch: ("", new_line(file, _respell_code(file, code, colour, swatch.colour)))
    check_alpha_order(file)
    if not code:
        raise ValueError("line 1: there are no colours in it")
    if file.text.endswith(code) and len(previous) >= 6 and re.fullmatch(r"[0-9a-fA-F]{3,4}", code):
        raise CutShortError(f"{place}: the file is cut short in the middle of a colour, {code!r}")


def _write(palette: Palette) -> bytes:
    if not palette.swatches:
        raise ValueError("the palette has no colours, so a hex list of it would be an empty file")
    return "".join(to_hex(swatch.colour)[1:] + "\r\n" for swatch in palette.swatches).encode()


FORMAT = Format(
    suffixes=("hex",),
    description="Hex list",
    read=_read,
    recognise=_recognise,
    capacity=Capacity(),
    write=_write,
    is_binary=False,
)
