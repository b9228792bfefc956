"""Adobe Swatch Exchange."""

import struct

from colourmodels.core.text import quoted
from colourmodels.notation import css
from colourmodels.palettes import limits, values
from colourmodels.palettes.binary import Cursor, packed_name
from colourmodels.palettes.capacity import Capacity
from colourmodels.palettes.formats.base import Format, Match, sure_if
from colourmodels.palettes.input_file import ErrorsAt, InputFile
from colourmodels.palettes.names import mention
from colourmodels.palettes.palette import Palette, Swatch

_COLOUR, _GROUP_START, _GROUP_END = 0x0001, 0xC001, 0xC002
_SPOT, _NORMAL = 1, 2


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
    groups = []
    grouped = loose = False
    for _ in range(count):
        with ErrorsAt(place := f"byte {cursor.offset}"):
            kind, length = cursor.fields("HI", "a block's header")
            block = Cursor(cursor.take(length, "a block"), "block")
            if kind == _COLOUR:
                _read_colour(block, file)
                loose |= not grouped
            elif kind == _GROUP_START:
                groups.append(block.name("H") if length else "")
                grouped = True
            elif kind == _GROUP_END:
                grouped = False
            else:
                file.warnings.add("Blocks of an unknown kind were skipped", place)
    if file.data[cursor.offset :].strip(b"\0\xc0\x02"):
        file.warnings.add("What follows the last counted block was skipped", f"byte {cursor.offset}")
    if len(groups) == 1 and not loose:
        file.title = groups[0]
    else:
        for group in filter(None, groups):
            file.warnings.add("Groups were flattened into one list", quoted(group))


def _read_colour(block: Cursor, file: InputFile) -> None:
    name = block.name("H")
    label = mention(name, len(file.swatches))
    model = block.take(4, "a colour model").upper()
    if model == b"RGB ":
        file.add(values.rgb(block.fields("3f", "a colour")), name)
    elif model == b"GRAY":
        file.add(values.rgb(block.fields("f", "a grey") * 3), name)
    elif model == b"CMYK":
        file.add(values.cmyk(block.fields("4f", "a colour")), name, values.FROM_CMYK)
    elif model == b"LAB ":
        l, a, b = block.fields("3f", "a colour")
        file.add(values.in_space("lab", (l * 100, a, b)), name)
    else:
        file.warnings.add("Colours in an unknown model were skipped", label)
        return
    if block.left >= 2 and block.fields("H", "a colour's kind") == (_SPOT,):
        file.warnings.add(values.FROM_SPOT, label)


def _block(kind: int, payload: bytes = b"") -> bytes:
    return struct.pack(">HI", kind, len(payload)) + payload


def _colour_block(swatch: Swatch) -> bytes:
    model, (first, second, third) = b"RGB ", swatch.colour.srgb
    if not values.within_unit(swatch.colour.srgb):
        lightness, second, third = css.from_srgb("lab", swatch.colour.srgb)
        model, first = b"LAB ", lightness / 100
    return _block(_COLOUR, packed_name(swatch.name, "H") + struct.pack(">4s3fH", model, first, second, third, _NORMAL))


def _write(palette: Palette) -> bytes:
    blocks = [
        _block(_GROUP_START, packed_name(palette.name, "H")),
        *map(_colour_block, palette.swatches),
        _block(_GROUP_END),
    ]
    return struct.pack(">4sHHI", b"ASEF", 1, 0, len(blocks)) + b"".join(blocks)


_CAPACITY = Capacity(name=str, wide=lambda _: True, bits=None)
FORMAT = Format(("ase",), "Adobe Swatch Exchange", _CAPACITY, _write, _read, _recognise)
