"""What a PNG, JPEG, WebP, GIF or BMP says of its colours, which Qt drops or misjudges without a word."""

import struct
import zlib
from collections.abc import Iterator
from itertools import islice

from app.files.pictures.stored import GAIN_MAP, Data, Tags, check_size, cut_short
from colourmodels.profiles.code_points import CodePoints

_LARGEST_PROFILE = 1 << 25
_MOST_PARTS = 500_000
_GAIN_MAP_SIGNS = (b"hdr-gain-map", b"urn:iso:std:iso:ts:21496", b"HDRGainMap", b"hdrgainmap")


def read_tags(kind: str, data: Data) -> Tags:
    """Return what a file says of its colours. Raises Refusal if it is cut short, where Qt would fill in the end."""
    readers = {"PNG": _read_png, "JPEG": _read_jpeg, "WebP": _read_webp, "GIF": _read_gif, "BMP": _read_bmp}
    try:
        return readers[kind](data)
    except (IndexError, struct.error):
        raise cut_short(kind) from None


def is_grey_png(data: Data) -> bool:
    """Return whether the file is a grey PNG. Qt decodes one that has transparency, or few bits, as RGB."""
    return data[12:16] == b"IHDR" and data[25:26] in (b"\0", b"\4")


def _read_chunks(data: Data, png: bool) -> Iterator[tuple[bytes, bytes]]:
    """Yield the name and content of each chunk of a PNG or WebP, except those that hold pixels."""
    at = 8 if png else 12
    for _ in range(_MOST_PARTS):
        name = data[at + 4 : at + 8] if png else data[at : at + 4]
        length = data[at : at + 4] if png else data[at + 4 : at + 8]
        if name == b"IEND" or not name.strip().isalnum():
            return
        end = at + 8 + int.from_bytes(length, "big" if png else "little")
        if name not in (b"IDAT", b"fdAT", b"VP8 ", b"VP8L", b"ALPH", b"ANMF"):
            yield name, data[at + 8 : end]
        at = end + (4 if png else end % 2)


def _read_png(data: Data) -> Tags:
    tags = Tags()
    chunks = dict(_read_chunks(data, png=True))
    check_size(*struct.unpack_from(">II", chunks.get(b"IHDR", b"")))
    if (points := chunks.get(b"cICP")) is not None:
        if len(points) == 4 and points[2] == 0:
            tags.code_points = CodePoints(primaries=points[0], curve=points[1], full_range=bool(points[3]))
        else:
            tags.notes.append("its cICP colour tag is damaged, and was not applied")
    if b"iCCP" in chunks:
        try:
            tags.profile = zlib.decompressobj().decompress(chunks[b"iCCP"].partition(b"\0")[2][1:], _LARGEST_PROFILE)
        except zlib.error:
            tags.profile = b""
    tags.says_srgb = b"sRGB" in chunks
    tags.exif = chunks.get(b"eXIf", b"")
    if inverse := int.from_bytes(chunks.get(b"gAMA", b"")[:4]):
        tags.gamma = 100_000 / inverse
    if len(chunks.get(b"cHRM", b"")) == 32:
        tags.chromaticities = [value / 100_000 for value in struct.unpack(">8I", chunks[b"cHRM"])]
    if (frames := int.from_bytes(chunks.get(b"acTL", b"")[:4])) > 1:
        tags.notes.append(f"only the first of its {frames} frames is used")
    if b"gmAP" in chunks:
        tags.notes.append(GAIN_MAP)
    return tags


def _read_webp(data: Data) -> Tags:
    chunks = dict(_read_chunks(data, png=False))
    return Tags(profile=chunks.get(b"ICCP"), exif=chunks.get(b"EXIF", b""))


def _find_segments(data: Data) -> Iterator[tuple[int, int, int]]:
    """Yield the marker, start and end of each segment of a JPEG, up to its first scan.

    Bytes between segments are skipped, as decoders skip them. Raises IndexError if there is no scan.
    """
    at = 2
    while (at := data.find(b"\xff", at)) >= 0:
        marker = data[at + 1]
        end = at + 1 if marker in (0, 0xFF) else at + 2 + int.from_bytes(data[at + 2 : at + 4])
        yield marker, at + 4, end
        if marker == 0xDA:
            return
        at = end
    raise IndexError


def _read_jpeg(data: Data) -> Tags:
    tags = Tags()
    pieces = {}
    end = 0
    for marker, start, end in islice(_find_segments(data), _MOST_PARTS):
        if marker == 0xE1 and data[start : start + 6] == b"Exif\0\0":
            tags.exif = tags.exif or data[start:end]
        elif marker == 0xE2 and data[start : start + 12] == b"ICC_PROFILE\0":
            pieces[data[start + 12]] = data[start + 14 : end]
    if (finish := data.find(b"\xff\xd9", end)) < 0:
        raise IndexError
    if pieces:
        tags.profile = b"".join(piece for _, piece in sorted(pieces.items()))
    # A gain map is a second JPEG after the first, and either may be the one to say so.
    if any(data.find(sign, 0, end) >= 0 or data.find(sign, finish) >= 0 for sign in _GAIN_MAP_SIGNS):
        tags.notes.append(GAIN_MAP)
    return tags


def _read_gif(data: Data) -> Tags:
    def colour_table_size(flags: int) -> int:
        return 6 << (flags & 7) if flags & 0x80 else 0

    tags = Tags()
    at = 13 + colour_table_size(data[10])
    is_frame = False
    while not is_frame:
        is_frame = data[at] == 0x2C
        is_profile = data[at : at + 14] == b"\x21\xff\x0bICCRGBG1012"
        at += 11 + colour_table_size(data[at + 9]) if is_frame else 2
        blocks = []
        while data[at]:
            if is_profile:
                blocks.append(data[at + 1 : at + 1 + data[at]])
            at += data[at] + 1
        at += 1
        if is_profile:
            tags.profile = b"".join(blocks[1:])
    return tags


def _read_bmp(data: Data) -> Tags:
    length, header = struct.unpack_from("<I8xI", data, 2)
    if len(data) + 2 < length:
        raise IndexError
    tags = Tags()
    space = data[70:74][::-1] if header >= 108 else b""
    if space == b"MBED" and header >= 124:
        start, size = struct.unpack_from("<II", data, 126)
        tags.profile = data[14 + start : 14 + start + size]
    elif space == b"LINK":
        tags.notes.append("its colour profile is in another file, and was not applied")
    elif space == bytes(4) and any(data[74:110]):
        tags.notes.append("it gives primaries of its own with no profile, which were not applied")
    return tags
