"""Paint Shop Pro's JASC .pal."""

from functools import partial

from colourmodels.core.colour import Colour, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.text import quoted
from colourmodels.formats.common import limits
from colourmodels.formats.common.errors import CutShortError, ErrorsAt
from colourmodels.formats.declaration import Format, Match, sure_if
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.lines import check_length, line_entry
from colourmodels.formats.spelling import values
from colourmodels.formats.writing.capacity import Capacity
from colourmodels.palettes.palette import Palette

_COMMENTS = ("#", ";")


def _recognise(file: InputFile) -> Match:
    return sure_if(file.first_line(_COMMENTS).upper() == "JASC-PAL")


def _format_line(channels: int, colour: Colour) -> str:
    return " ".join(map(str, [*to_bytes(colour), to_byte(colour.alpha)][:channels]))


def _read(file: InputFile) -> None:
    if not _recognise(file):
        raise ValueError("line 1: a JASC palette starts with 'JASC-PAL'; other kinds of .pal cannot be read")
    check_length(file, r"\d++[ \t]++\d")
    lines = list(file.lines(_COMMENTS))
    if len(lines) < 3:
        raise CutShortError(f"{lines[-1].place}: the file is cut short before the number of colours")
    if lines[1].text != "0100":
        raise ValueError(f"{lines[1].place}: the version should be 0100, not {quoted(lines[1].text)}")
    with ErrorsAt(lines[2].place):
        count = int(values.number(lines[2].text, "the number of colours", 0, 1e18))
        limits.check_count(count)
    for line in lines[3:]:
        with ErrorsAt(line.place):
            # Aseprite adds alpha.
            if len(words := line.text.split(None, 4)) not in (3, 4):
                raise ValueError(f"a colour is 3 numbers, not {quoted(line.text)}")
            entry = line_entry(file, line, (0, len(line.text)), partial(_format_line, len(words)), removable=False)
            file.add(values.codes(words), entry=entry)
    found = len(file.swatches)
    if found < count:
        raise CutShortError(f"{lines[-1].place}: the file is cut short after {found:,} of its {count:,} colours")
    if found > count:
        file.warnings.add(f"The header counts {count:,} colours, but there are {found:,}; all were read")


def _write(palette: Palette) -> bytes:
    entries = [_format_line(3, swatch.colour) for swatch in palette.swatches]
    return "\r\n".join(["JASC-PAL", "0100", str(len(entries)), *entries, ""]).encode()


FORMAT = Format(
    suffixes=("pal",),
    description="JASC palette",
    read=_read,
    recognise=_recognise,
    capacity=Capacity(usual_most=256),
    write=_write,
    is_binary=False,
)
