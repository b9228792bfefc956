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


def tags_of(kind: str, data: Data) -> Tags:
    """Also refuses a file whose missing end Qt would fill in."""
    try:
        return {"PNG": _png, "JPEG": _jpeg, "WebP": _webp, "GIF": _gif, "BMP": _bmp}[kind](data)
    except (IndexError, struct.error):
        raise cut_short(kind) from None


def is_grey_png(data: Data) -> bool:
    """Qt gives RGB for one that has transparency, or few bits."""
    return data[12:16] == b"IHDR" and data[25:26] in (b"\0", b"\4")


def _chunks(data: Data, png: bool) -> Iterator[tuple[bytes, bytes]]:
    """The name and content of each chunk of a PNG or WebP, but for the pixels."""
    at = 8 if png else 12
    for _ in range(_MOST_PARTS):
        name, length = (data[at + 4 : at + 8], data[at : at + 4]) if png else (data[at : at + 4], data[at + 4 : at + 8])
        if name == b"IEND" or not name.strip().isalnum():
            return
        end = at + 8 + int.from_bytes(length, "big" if png else "little")
        if name not in (b"IDAT", b"fdAT", b"VP8 ", b"VP8L", b"ALPH", b"ANMF"):
            yield name, data[at + 8 : end]
        at = end + (4 if png else end % 2)


def _png(data: Data) -> Tags:
    tags = Tags()
    chunks = dict(_chunks(data, png=True))
    check_size(*struct.unpack_from(">II", chunks.get(b"IHDR", b"")))
    if (points := chunks.get(b"cICP")) is not None:
        if len(points) == 4 and points[2] == 0:
            tags.code_points = CodePoints(points[0], points[1], bool(points[3]))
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
        tags.chromaticities = [each / 100_000 for each in struct.unpack(">8I", chunks[b"cHRM"])]
    if (frames := int.from_bytes(chunks.get(b"acTL", b"")[:4])) > 1:
        tags.notes.append(f"only the first of its {frames} frames is used")
    if b"gmAP" in chunks:
        tags.notes.append(GAIN_MAP)
    return tags


def _webp(data: Data) -> Tags:
    chunks = dict(_chunks(data, png=False))
    return Tags(profile=chunks.get(b"ICCP"), exif=chunks.get(b"EXIF", b""))


def _segments(data: Data) -> Iterator[tuple[int, int, int]]:
    """The marker, start and end of each segment of a JPEG, up to its first scan. Decoders skip bytes between them."""
    at = 2
    while (at := data.find(b"\xff", at)) >= 0:
        marker = data[at + 1]
        end = at + 1 if marker in (0, 0xFF) else at + 2 + int.from_bytes(data[at + 2 : at + 4])
        yield marker, at + 4, end
        if marker == 0xDA:
            return
        at = end
    raise IndexError


def _jpeg(data: Data) -> Tags:
    tags = Tags()
    pieces = {}
    end = 0
    for marker, start, end in islice(_segments(data), _MOST_PARTS):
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


def _gif(data: Data) -> Tags:
    def table(flags: int) -> int:
        return 6 << (flags & 7) if flags & 0x80 else 0

    tags = Tags()
    at = 13 + table(data[10])
    is_frame = False
    while not is_frame:
        is_frame = data[at] == 0x2C
        is_profile = data[at : at + 14] == b"\x21\xff\x0bICCRGBG1012"
        at += 11 + table(data[at + 9]) if is_frame else 2
        blocks = []
        while data[at]:
            if is_profile:
                blocks.append(data[at + 1 : at + 1 + data[at]])
            at += data[at] + 1
        at += 1
        if is_profile:
            tags.profile = b"".join(blocks[1:])
    return tags


def _bmp(data: Data) -> Tags:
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
