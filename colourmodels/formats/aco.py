"""Photoshop's colour swatches, .aco."""

import struct
from functools import partial

from colourmodels.core.colour import Colour, InkColour, in_gamut
from colourmodels.core.gamut_mapping import css_fit
from colourmodels.formats.common.edits import Edit, Entry
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.declaration import Format, Match, sure_if
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.names import mention
from colourmodels.formats.syntax.binary import Cursor, pack_name
from colourmodels.formats.writing.capacity import Capacity
from colourmodels.notation import css
from colourmodels.palettes.palette import Palette

_RGB = 0
_HSB = 1
_CMYK = 2
_LAB = 7
_GREY = 8
_FULL = 65535
# A colour's offset, the ten bytes of its space and four values, and its name.
_Entry = tuple[int, bytes, str]


def _recognise(file: InputFile) -> Match:
    # There is no magic, but every space's number is below 256, and no text starts this way.
    return sure_if(file.data[:2] in (b"\0\1", b"\0\2") and file.data[4:5] in (b"", b"\0"))


def _read_section(cursor: Cursor, versions: tuple[int, ...]) -> tuple[int, list[_Entry]]:
    with ErrorsAt(f"byte {cursor.offset}"):
        version, count = cursor.fields("HH", "a section's header")
        if version not in versions:
            raise ValueError(f"a section of version {' or '.join(map(str, versions))} should start here, not {version}")
    entries = []
    for index in range(count):
        offset = cursor.offset
        with ErrorsAt(f"byte {offset}"):
            colour = cursor.take(10, f"colour {index + 1} of {count}")
            entries.append((offset, colour, cursor.name("I") if version == 2 else ""))
    return version, entries


def _read(file: InputFile) -> None:
    cursor = Cursor(file.data)
    version, entries = _read_section(cursor, (1, 2))
    unnamed: list[_Entry] = []
    if version == 1 and cursor.left and not file.data.startswith((b"8BIM", b"\0\0"), cursor.offset):
        start = cursor.offset
        unnamed = entries
        _, entries = _read_section(cursor, (2,))
        if len(entries) < len(unnamed):
            raise ValueError(f"byte {start}: the two sections count {len(unnamed)} and {len(entries)} colours")
    rest = file.data[cursor.offset :]
    if rest.startswith(b"8BIMphry"):
        file.warnings.add("Photoshop's grouping of the swatches was left out")
    elif rest.strip(b"\0"):
        file.warnings.add("What follows the last counted colour was skipped", f"byte {cursor.offset}")
    for index, (offset, data, name) in enumerate(entries):
        with ErrorsAt(f"byte {offset}"):
            colour, caveat = _unpack_colour(data)
        if colour:
            offsets = [offset, *(twin[0] for twin in unnamed[index : index + 1])]
            file.add(colour, name, caveat, Entry(partial(_recolour, offsets, data[1])))
        else:
            file.warnings.lose("it is from an ink book, or in a space that is not known", mention(name, index))


def _unpack_colour(data: bytes) -> tuple[Colour | None, str]:
    space, *codes = struct.unpack(">5H", data)
    shares = [code / _FULL for code in codes]
    if space == _RGB:
        return values.rgb(shares[:3]), ""
    if space == _HSB:
        return values.hsb(*shares[:3]), ""
    if space == _CMYK:
        return values.cmyk([1 - share for share in shares]), values.FROM_CMYK
    if space == _LAB:
        values.number(codes[0] / 100, "the lightness", 0, 100)
        return values.in_space("lab", [code / 100 for code in struct.unpack_from(">Hhh", data, 2)]), ""
    if space == _GREY:
        return values.rgb([1 - values.number(codes[0], "the grey", 0, 10000) / 10000] * 3), ""
    return None, ""


def _lab_codes(colour: Colour) -> tuple[int, int, int] | None:
    """Return Lab in hundredths, or None if the colour is outside the range that the format holds."""
    l, a, b = (round(value * 100) for value in css.from_srgb("lab", colour.srgb))
    return (l, a, b) if 0 <= l <= 10000 and min(a, b) >= -12800 and max(a, b) <= 12700 else None


def _pack_inks(colour: Colour) -> bytes:
    return struct.pack(">5H", _CMYK, *(round((1 - ink) * _FULL) for ink in values.inks(colour)))


def _pack_colour(colour: Colour) -> bytes:
    if isinstance(colour, InkColour):
        return _pack_inks(colour)
    if not values.within_unit(colour.srgb) and (lab := _lab_codes(colour)):
        return struct.pack(">HHhhH", _LAB, *lab, 0)
    return struct.pack(">5H", _RGB, *(round(channel * _FULL) for channel in colour.srgb), 0)


def _recolour(offsets: list[int], space: int, new: Colour) -> list[Edit]:
    if space == _CMYK or isinstance(new, InkColour):
        packed = _pack_inks(new)
    elif lab := _lab_codes(new) if space == _LAB else None:
        packed = struct.pack(">HHhhH", _LAB, *lab, 0)
    else:
        packed = _pack_colour(new if _lab_codes(new) and not in_gamut(new) else css_fit(new))
    return [Edit(offset, offset + 10, packed) for offset in offsets]


def _write(palette: Palette) -> bytes:
    colours = [_pack_colour(swatch.colour) for swatch in palette.swatches]
    named = [colour + pack_name(swatch.name, "I") for colour, swatch in zip(colours, palette.swatches, strict=True)]
    return b"".join([struct.pack(">HH", 1, len(colours)), *colours, struct.pack(">HH", 2, len(colours)), *named])


_AS_LAB = "Colours outside sRGB were written as Lab, which Krita 5.1 reads wrongly and GIMP 2.10 drops"
_CAPACITY = Capacity(
    wide_warning=_AS_LAB, name=str, wide=lambda colour: _lab_codes(colour) is not None, bits=16, inks=True
)
FORMAT = Format(
    suffixes=("aco",),
    description="Photoshop swatches",
    read=_read,
    recognise=_recognise,
    capacity=_CAPACITY,
    write=_write,
    is_binary=True,
)
