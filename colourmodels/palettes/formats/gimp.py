"""GIMP's .gpl, which Inkscape, Krita and Aseprite also use."""

import re

from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.text import quoted
from colourmodels.palettes import values
from colourmodels.palettes.capacity import Capacity
from colourmodels.palettes.formats.base import Format, Match, sure_if
from colourmodels.palettes.input_file import ErrorsAt, InputFile
from colourmodels.palettes.names import one_line
from colourmodels.palettes.palette import Palette

# The last is how Lospec gives the name.
_HEADER = re.compile(r"(name|columns|channels|# ?palette name) ?:(.*)", re.IGNORECASE)


def _recognise(file: InputFile) -> Match:
    return sure_if(file.first_line(("#",)).lower().split()[:2] == ["gimp", "palette"])


def _read(file: InputFile) -> None:
    if not _recognise(file):
        raise ValueError("line 1: a GIMP palette starts with 'GIMP Palette'")
    channels = 3
    for place, line in file.lines():
        if header := _HEADER.match(line):
            key, value = header[1].lower(), header[2].strip()
            if key == "channels":
                channels = 4 if value.upper() == "RGBA" else 3
            elif key != "columns":
                file.title = file.title or value
        elif not line.lower().startswith(("#", "gimp")):
            words = line.split(None, channels)
            with ErrorsAt(place):
                if len(words) < channels:
                    raise ValueError(f"a colour is {channels} numbers and an optional name, not {quoted(line)}")
                file.add(values.codes(words[:channels]), "".join(words[channels:]))


def _write(palette: Palette) -> bytes:
    lines = ["GIMP Palette", f"Name: {one_line(palette.name)}", "Columns: 0", "#"]
    for swatch in palette.swatches:
        r, g, b = to_bytes(swatch.colour)
        lines.append(f"{r:3} {g:3} {b:3}\t{swatch.name}".rstrip())
    return "\n".join([*lines, ""]).encode()


FORMAT = Format(("gpl",), "GIMP palette", Capacity(name=one_line), _write, _read, _recognise)
