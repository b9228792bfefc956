"""What the container of a HEIC or AVIF says of its main picture. The decoders pass on only part of it."""

import struct
from collections.abc import Iterator
from itertools import islice

from app.files.pictures.stored import GAIN_MAP, Data, Tags, check_size, cut_short
from colourmodels.profiles.code_points import CodePoints

_MOST_BOXES = 100_000
_Box = tuple[bytes, bytes]


def _locate_boxes(data: Data, at: int = 0) -> Iterator[tuple[bytes, int, int]]:
    """Yield the name of each box from `at` onwards, with the start and end of its content."""
    for _ in range(_MOST_BOXES):
        if at + 8 > len(data):
            return
        size, name = struct.unpack_from(">I4s", data, at)
        header = 8
        if size == 1:
            size = int.from_bytes(data[at + 8 : at + 16])
            header = 16
        size = size or len(data) - at
        if size < header:
            return
        yield name, at + header, at + size
        at += size


def _read_boxes(data: bytes, at: int = 0) -> list[_Box]:
    return [(name, data[start:end]) for name, start, end in _locate_boxes(data, at)]


def _read_properties(meta: dict[bytes, bytes]) -> tuple[list[_Box], list[_Box]]:
    """Return the property boxes of the main picture, and then those of every picture in the file."""
    boxes = dict(_read_boxes(meta.get(b"iprp", b"")))
    every = _read_boxes(boxes.get(b"ipco", b""))
    links = boxes.get(b"ipma", bytes(8))
    main = int.from_bytes(meta.get(b"pitm", b"")[4:])
    at = 8
    item_size = 4 if links[0] else 2
    link_size = 1 + (links[3] & 1)
    for _ in islice(range(int.from_bytes(links[4:8])), _MOST_BOXES):
        item = int.from_bytes(links[at : at + item_size])
        start = at + item_size + 1
        at = start + links[start - 1] * link_size
        if item == main:
            # The top bit of each says whether it is essential.
            numbers = (int.from_bytes(links[i : i + link_size]) for i in range(start, at, link_size))
            return [every[index - 1] for number in numbers if (index := number % 2 ** (8 * link_size - 1))], every
    return [], every


def _check_text(meta: dict[bytes, bytes], properties: list[_Box]) -> None:
    """Raises UnicodeDecodeError for an item's type that is not text, on which pi-heif would crash the program."""
    items = meta.get(b"iinf", bytes(6))
    for _, item in _read_boxes(items, 8 if items[0] else 6):
        at = 10 if item[0] > 2 else 8
        item[at : at + 4].decode("ascii")
        item[at + 4 :].decode()
    for name, body in properties:
        if name == b"auxC":
            body[4:].partition(b"\0")[0].decode()


def read_tags(kind: str, data: Data) -> Tags:
    """Return what the container says of the main picture's colours. Raises Refusal if it is cut short or too large."""
    top = {}
    for name, start, end in _locate_boxes(data):
        if name in (b"meta", b"moov", b"mdat") and end > len(data):
            raise cut_short(kind)
        if name in (b"meta", b"moov"):
            top[name] = data[start:end]
    meta = dict(_read_boxes(top.get(b"meta", b""), 4))
    own, every = _read_properties(meta)
    _check_text(meta, every)
    for name, body in every:
        if name == b"ispe":
            check_size(*struct.unpack_from(">II", body, 4))
    # A grid may leave its colours to its tiles, and a film to its track.
    tiled = b"dimg" in meta.get(b"iref", b"")
    colours = [body for name, body in own if name == b"colr"]
    colours = colours or [body for name, body in every if name == b"colr" and tiled][:1]
    if not own and (at := (track := top.get(b"moov", b"")).find(b"colr")) >= 4:
        colours = [track[at + 4 : at - 4 + int.from_bytes(track[at - 4 : at])]]

    tags = Tags(profile=next((body[4:] for body in colours if body[:4] in (b"prof", b"rICC")), None))
    if not colours:
        tags.notes.append("it has no colour tag outside its compressed data, and is taken as sRGB")
    elif tags.profile is None:
        # Here a profile comes first, and the decoder has seen to the range.
        points = CodePoints(*struct.unpack_from(">HH", colours[0], 4))
        tags.code_points = None if points[:2] == (2, 2) else points.as_in_video()
    if b"tmap" in meta.get(b"iinf", b"") or any(name == b"auxC" and b"gainmap" in body for name, body in every):
        tags.notes.append(GAIN_MAP)
    if any(name == b"av1C" and body[2] & 0x40 for name, body in (every if tiled else own)):
        tags.notes.append("it has more than 8 bits a channel, and was read to 8")
    return tags
