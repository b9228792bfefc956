"""Adobe Swatch Exchange.

The format has no title, so if a file holds just one group, the palette takes that group's name.
"""

import struct
from dataclasses import replace
from itertools import groupby

from colourmodels.core.colour import Colour, InkColour
from colourmodels.formats.common import limits
from colourmodels.formats.common.edits import Edit, Entry
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.declaration import Format, Match, sure_if
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.names import mention
from colourmodels.formats.syntax.binary import Cursor, pack_name
from colourmodels.formats.writing.capacity import Capacity
from colourmodels.notation import css
from colourmodels.palettes.groups import worth_storing
from colourmodels.palettes.palette import Palette, Swatch

_COLOUR = 0x0001
_GROUP_START = 0xC001
_GROUP_END = 0xC002
_SPOT = 1
_NORMAL = 2


def _recognise(file: InputFile) -> Match:
    return sure_if(file.data.startswith(b"ASEF"))


def _read(file: InputFile) -> None:
    if not _recognise(file):
        if file.data[4:6] == b"\xe0\xa5":
            raise ValueError("byte 4: it is an Aseprite sprite, not an Adobe Swatch Exchange file")
        raise ValueError("byte 0: an Adobe Swatch Exchange file starts with 'ASEF'")
    cursor = Cursor(file.data)
    with ErrorsAt("byte 0"):
        _, version, _, count = cursor.fields("4sHHI", "the header")
        if version != 1:
            raise ValueError(f"the version is {version}; only 1 can be read")
        # A colour may come with a group of its own.
        limits.check_count((count - 2) / 3)
    groups: list[str] = []
    is_in_group = False
    has_loose_colours = False
    for _ in range(count):
        with ErrorsAt(place := f"byte {cursor.offset}"):
            kind, length = cursor.fields("HI", "a block's header")
            start = cursor.offset
            block = Cursor(cursor.take(length, "a block"), "block")
            if kind == _COLOUR:
                _read_colour(block, start, file, groups[-1] if is_in_group else "")
                has_loose_colours |= not is_in_group
            elif kind == _GROUP_START:
                groups.append(block.name("H") if length else "")
                is_in_group = True
            elif kind == _GROUP_END:
                is_in_group = False
            else:
                file.warnings.add("Blocks of an unknown kind were skipped", place)
    if file.data[cursor.offset :].strip(b"\0\xc0\x02"):
        file.warnings.add("What follows the last counted block was skipped", f"byte {cursor.offset}")
    if len(groups) == 1 and not has_loose_colours:
        file.title = groups[0]
        file.swatches = [replace(swatch, group="") for swatch in file.swatches]


def _read_colour(block: Cursor, start: int, file: InputFile, group: str) -> None:
    name = block.name("H")
    label = mention(name, len(file.swatches))
    name_end = block.offset
    model = block.take(4, "a colour model").upper()
    if model == b"RGB ":
        colour = values.rgb(block.fields("3f", "a colour"))
    elif model == b"GRAY":
        colour = values.rgb(block.fields("f", "a grey") * 3)
    elif model == b"CMYK":
        colour = values.cmyk(block.fields("4f", "a colour"))
    elif model == b"LAB ":
        l, a, b = block.fields("3f", "a colour")
        colour = values.in_space("lab", (l * 100, a, b))
    else:
        file.warnings.lose("it is in a colour model that is not known", label)
        return
    span = (start + name_end, start + block.offset)
    size = block.offset + block.left

    def recolour(new: Colour) -> list[Edit]:
        packed = _pack_colour(new, model)
        return [Edit(start - 4, start, struct.pack(">I", size + len(packed) - span[1] + span[0])), Edit(*span, packed)]

    is_spot = block.left >= 2 and block.fields("H", "a colour's kind") == (_SPOT,)
    file.add(colour, name, entry=Entry(recolour), group=group, spot=is_spot)


def _pack_block(kind: int, payload: bytes = b"") -> bytes:
    return struct.pack(">HI", kind, len(payload)) + payload


def _pack_colour(colour: Colour, like: bytes = b"RGB ") -> bytes:
    if like == b"CMYK" or isinstance(colour, InkColour):
        return struct.pack(">4s4f", b"CMYK", *values.inks(colour))
    if like == b"LAB " or not values.within_unit(colour.srgb):
        lightness, a, b = css.from_srgb("lab", colour.srgb)
        return struct.pack(">4s3f", b"LAB ", lightness / 100, a, b)
    return struct.pack(">4s3f", b"RGB ", *colour.srgb)


def _pack_swatch(swatch: Swatch) -> bytes:
    kind = struct.pack(">H", _SPOT if swatch.spot else _NORMAL)
    return _pack_block(_COLOUR, pack_name(swatch.name, "H") + _pack_colour(swatch.colour) + kind)


def _write(palette: Palette) -> bytes:
    """The format has no title, so a palette without groups is one group of its name."""
    stored = worth_storing(palette.swatches)
    blocks = []
    by_group = groupby(palette.swatches, lambda swatch: swatch.group if swatch.group in stored else "")
    runs = [(group, list(run)) for group, run in by_group]
    for group, swatches in runs if stored else [(palette.name, list(palette.swatches))]:
        colours = list(map(_pack_swatch, swatches))
        if group or not stored:
            blocks += [_pack_block(_GROUP_START, pack_name(group, "H")), *colours, _pack_block(_GROUP_END)]
        else:
            blocks += colours
    return struct.pack(">4sHHI", b"ASEF", 1, 0, len(blocks)) + b"".join(blocks)


_CAPACITY = Capacity(name=str, wide=lambda _: True, bits=None, groups=True, inks=True, spots=True)
FORMAT = Format(
    suffixes=("ase",),
    description="Adobe Swatch Exchange",
    read=_read,
    recognise=_recognise,
    capacity=_CAPACITY,
    write=_write,
    is_binary=True,
)
