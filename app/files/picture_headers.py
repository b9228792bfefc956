"""What a picture file says of itself that Qt does not pass on."""

import struct
from collections.abc import Iterator
from mmap import mmap


def _chunks(kind: str, data: mmap) -> Iterator[tuple[bytes, int, int]]:
    """The name, start and length of each chunk of a PNG or WebP."""
    at = {"png": 8, "webp": 12}.get(kind, len(data))
    while at + 8 <= len(data):
        if kind == "png":
            length, name = struct.unpack_from(">I4s", data, at)
        else:
            name, length = struct.unpack_from("<4sI", data, at)
        if not name.strip().isalnum():
            return
        yield name, at + 8, length
        at += 8 + length + (4 if kind == "png" else length % 2)


def png_size(data: mmap) -> tuple[int, int]:
    width, height = struct.unpack_from(">II", data, 16) if data[12:16] == b"IHDR" and len(data) >= 24 else (0, 0)
    return width, height


def png_has_profile(data: mmap) -> bool:
    return any(name in (b"iCCP", b"cICP") for name, _, _ in _chunks("png", data))


def chunked_orientation(kind: str, data: mmap) -> int:
    """The EXIF orientation, 1 to 8, of a PNG or WebP; Qt reads it only from JPEG and TIFF."""
    for name, start, length in _chunks(kind, data):
        if name in (b"eXIf", b"EXIF"):
            exif = data[start : start + length].removeprefix(b"Exif\0\0")
            order = "<" if exif[:2] == b"II" else ">"
            try:
                (first,) = struct.unpack_from(order + "I", exif, 4)
                (count,) = struct.unpack_from(order + "H", exif, first)
                entries = (struct.unpack_from(order + "H6xH", exif, first + 2 + 12 * each) for each in range(count))
                return next((int(value) for tag, value in entries if tag == 0x0112 and 1 <= value <= 8), 1)
            except struct.error:
                return 1
    return 1


def is_cut_short(kind: str, data: mmap) -> bool:
    """For the formats whose missing end Qt would fill in without a word."""
    try:
        if kind == "jpeg":
            at = 2
            while data[at] == 0xFF and data[at + 1] != 0xDA:
                at += 1 if data[at + 1] == 0xFF else 2 + int.from_bytes(data[at + 2 : at + 4])
            return data.find(b"\xff\xd9", at) < 0
        if kind == "gif":
            _skip_first_frame(data)
    except IndexError:
        return True
    return kind == "bmp" and len(data) + 2 < int.from_bytes(data[2:6], "little")


def _skip_first_frame(data: mmap) -> None:
    def table(flags: int) -> int:
        return 6 << (flags & 7) if flags & 0x80 else 0

    at, is_frame = 13 + table(data[10]), False
    while not is_frame:
        is_frame = data[at] == 0x2C
        at += 11 + table(data[at + 9]) if is_frame else 2
        while data[at]:
            at += data[at] + 1
        at += 1
