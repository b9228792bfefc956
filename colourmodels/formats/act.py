"""Photoshop's colour tables, .act: 256 triples, and perhaps a count and the index of a transparent one."""

import re
import struct

from colourmodels.core.colour import from_bytes
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.text import marked_encoding
from colourmodels.formats.common.edits import Edit, Entry
from colourmodels.formats.declaration import Format, Match, sure_if
from colourmodels.formats.reading.input_file import InputFile

_TABLE = 768
_BINARY_BYTE = re.compile(rb"[\0-\x08\x0e-\x19\xff]")


def _recognise(file: InputFile) -> Match:
    # There is no magic, so a text of just this length must not be taken for one.
    data = file.data
    has_text_mark = marked_encoding(data[:4]) in ("utf-8-sig", "utf-16", "utf-32")
    is_text = has_text_mark or not _BINARY_BYTE.search(data[: _TABLE + 4])
    return sure_if(len(data) in (_TABLE, _TABLE + 4) and (file.suffix == "act" or not is_text))


def _entry(start: int) -> Entry:
    return Entry(lambda new: [Edit(start, start + 3, bytes(to_bytes(new)))])


def _read(file: InputFile) -> None:
    data = file.data
    if len(data) not in (_TABLE, _TABLE + 4):
        raise ValueError(f"byte {len(data)}: a colour table has 768 or 772 bytes")
    count, transparent = struct.unpack(">HH", data[_TABLE:] or b"\1\0\xff\xff")
    for index in range(count if 0 < count < 256 else 256):
        r, g, b = data[3 * index : 3 * index + 3]
        file.add(from_bytes(r, g, b, 0 if index == transparent else 255), entry=_entry(3 * index))


FORMAT = Format(
    suffixes=("act",),
    description="Photoshop colour table",
    read=_read,
    recognise=_recognise,
    is_binary=True,
)
