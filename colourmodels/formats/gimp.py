"""GIMP's .gpl, which Inkscape, Krita and Aseprite also use."""

import re
from functools import partial

from colourmodels.core.colour import Colour, to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.text import quoted
from colourmodels.formats.common.edits import Edit, Entry, Named
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.declaration import Format, Match, sure_if
from colourmodels.formats.reading.input_file import InputFile, Line
from colourmodels.formats.reading.lines import check_length, line_entry, new_line
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.names import one_line
from colourmodels.formats.writing.capacity import Capacity
from colourmodels.palettes.palette import Palette, Swatch

# The last is how Lospec gives the name.
_HEADER = re.compile(r"(name|columns|channels|# ?palette name) ?:(.*)", re.IGNORECASE)


def _recognise(file: InputFile) -> Match:
    return sure_if(file.first_line(("#",)).lower().split()[:2] == ["gimp", "palette"])


def _read(file: InputFile) -> None:
    if not _recognise(file):
        raise ValueError("line 1: a GIMP palette starts with 'GIMP Palette'")
    check_length(file, r"\d")
    channels = 3
    for line in file.lines():
        if header := _HEADER.match(line.text):
            key = header[1].lower()
            value = header[2].strip()
            if key == "channels":
                channels = 4 if value.upper() == "RGBA" else 3
            elif key != "columns":
                file.title = file.title or value
        elif not line.text.lower().startswith(("#", "gimp")):
            words = line.text.split(None, channels)
            with ErrorsAt(line.place):
                if len(words) < channels:
                    raise ValueError(f"a colour is {channels} numbers and an optional name, not {quoted(line.text)}")
                name = "".join(words[channels:])
                file.add(values.codes(words[:channels]), name, entry=_entry(file, line, name))
    file.adder = partial(_add, file, channels)


def _entry(file: InputFile, line: Line, name: str) -> Entry:
    end = line.start + len(line.text.removesuffix(name).rstrip())
    numbers = file.text[line.whole[0] : end]

    def recolour(new: Colour) -> str:
        codes = [*to_bytes(new), to_byte(new.alpha)]
        # Columns that were lined up stay so.
        padded = numbers.startswith(" ") or "  " in numbers or bool(re.search(r"\n *\d+  +\d|\n +\d", file.text[:9999]))

        def respell(old: re.Match[str]) -> str:
            gap = old[1][:1] if old.start() else ""
            return f"{gap}{codes.pop(0)}".rjust(len(old[0]) if padded else 0)

        return re.sub(r"( *)(\S+)", respell, numbers)

    def rename(new: str) -> Named:
        gap = file.text[end : line.start + len(line.text) - len(name)] or "\t"
        return one_line(new), [Edit(end, line.start + len(line.text), (gap + one_line(new)).rstrip())]

    entry = line_entry(file, line, (line.whole[0] - line.start, end - line.start), recolour)
    entry.rename = rename
    return entry


def _format_line(swatch: Swatch, channels: int = 3) -> str:
    codes = [*to_bytes(swatch.colour), to_byte(swatch.colour.alpha)][:channels]
    return f"{' '.join(f'{code:3}' for code in codes)}\t{one_line(swatch.name)}".rstrip()


def _add(file: InputFile, channels: int, swatch: Swatch) -> Named:
    return one_line(swatch.name), new_line(file, _format_line(swatch, channels))


def _write(palette: Palette) -> bytes:
    lines = ["GIMP Palette", f"Name: {one_line(palette.name)}", "Columns: 0", "#"]
    return "\n".join([*lines, *map(_format_line, palette.swatches), ""]).encode()


FORMAT = Format(
    suffixes=("gpl",),
    description="GIMP palette",
    read=_read,
    recognise=_recognise,
    capacity=Capacity(name=one_line),
    write=_write,
    is_binary=False,
)
