"""Paint Shop Pro's JASC .pal."""

from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.text import quoted
from colourmodels.palettes import limits, values
from colourmodels.palettes.capacity import Capacity
from colourmodels.palettes.formats.base import Format, Match, sure_if
from colourmodels.palettes.input_file import ErrorsAt, InputFile
from colourmodels.palettes.palette import Palette

_COMMENTS = ("#", ";")


def _recognise(file: InputFile) -> Match:
    return sure_if(file.first_line(_COMMENTS).upper() == "JASC-PAL")


def _read(file: InputFile) -> None:
    if not _recognise(file):
        raise ValueError("line 1: a JASC palette starts with 'JASC-PAL'; other kinds of .pal cannot be read")
    lines = list(file.lines(_COMMENTS))
    if len(lines) < 3:
        raise ValueError(f"{lines[-1][0]}: the file is cut short before the number of colours")
    if lines[1][1] != "0100":
        raise ValueError(f"{lines[1][0]}: the version should be 0100, not {quoted(lines[1][1])}")
    with ErrorsAt(lines[2][0]):
        count = int(values.number(lines[2][1], "the number of colours", 0, 1e18))
        limits.check_count(count)
    for place, line in lines[3:]:
        with ErrorsAt(place):
            # Aseprite adds alpha.
            if len(words := line.split(None, 4)) not in (3, 4):
                raise ValueError(f"a colour is 3 numbers, not {quoted(line)}")
            file.add(values.codes(words))
    found = len(file.swatches)
    if found < count:
        raise ValueError(f"{lines[-1][0]}: the file is cut short after {found:,} of its {count:,} colours")
    if found > count:
        file.warnings.add(f"The header counts {count:,} colours, but there are {found:,}; all were read")


def _write(palette: Palette) -> bytes:
    entries = [" ".join(map(str, to_bytes(swatch.colour))) for swatch in palette.swatches]
    return "\r\n".join(["JASC-PAL", "0100", str(len(entries)), *entries, ""]).encode()


FORMAT = Format(("pal",), "JASC palette", Capacity(usual_most=256), _write, _read, _recognise)
