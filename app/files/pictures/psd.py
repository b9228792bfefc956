"""The composite of a Photoshop document, after Adobe's "Photoshop File Formats Specification".

Pillow's reader has no 16 bits, takes a saved selection for transparency, and leaves the white in soft edges.

psd-tools 1.26 takes 4 MB, and about 160 ms to import against this file's 4 ms. It would replace about 100 lines of
parsing, but not the rules for transparency, since it gives a saved selection as a fourth channel. It also parses every
layer, where this reader skips them, and so refuses the tests' layered files, which hold only a count of layers.
"""

import os
import struct
import zlib
from collections.abc import Iterator
from typing import BinaryIO

import numpy as np
from PIL import Image

from app.files.pictures.stored import (
    CHANNELS,
    Refusal,
    Stored,
    Tags,
    bands,
    check_size,
    cut_short,
    decoding,
    describe_left_out,
    straighten,
)
from colourmodels.core.arrays import Array
from colourmodels.core.progress import Progress

_BITMAP = 0
_INDEXED = 2
_MULTICHANNEL = 7
_DUOTONE = 8
_MODELS = {_BITMAP: "grey", 1: "grey", _INDEXED: "grey", 3: "RGB", 4: "CMYK", _DUOTONE: "grey", 9: "Lab"}
_CHANNEL_NAMES = 1006
_PROFILE = 1039
_CLEAR_INDEX = 1047
_CHANNEL_NUMBERS = 1053
_VERSION = 1057
_MOST_BLOCKS = 10_000
# Kinds of compression.
_RAW = 0
_PACKBITS = 1
_ZIP = 2
_ZIP_WITH_PREDICTION = 3
# A composite counts as blended with white while less than this share of its translucent pixels are too dark for that.
_TOO_DARK_SHARE = 0.02
# The blocks whose length takes eight bytes in a large document.
_LONG_BLOCKS = b"LMsk Lr16 Lr32 Layr Mt16 Mt32 Mtrn Alph FMsk lnk2 FEid FXid PxSD".split()


class _Document:
    """A Photoshop file whose header has been read, leaving the file at the composite's pixels."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._length = file.seek(0, os.SEEK_END)
        file.seek(0)
        version, self.channels, self.height, self.width, self.depth, self.mode = struct.unpack(
            ">4xH6xHIIHH", self._take(26)
        )
        check_size(self.width, self.height)
        self._large = version == 2
        self.palette = self._take(self._read_number(4))
        self.resources = self._read_resources()
        self.layers, self.marked_transparent = self._read_layers()

    def _take(self, count: int) -> bytes:
        if self._file.tell() + count > self._length:
            raise cut_short("PSD")
        return self._file.read(count)

    def _read_number(self, size: int) -> int:
        return int.from_bytes(self._take(size))

    def _read_resources(self) -> dict[int, bytes]:
        end = self._read_number(4) + self._file.tell()
        found = {}
        for _ in range(_MOST_BLOCKS):
            if self._file.tell() + 12 > end:
                break
            key, name_length = struct.unpack(">4xHB", self._take(7))
            self._take(name_length | 1)
            length = self._read_number(4)
            found[key] = self._take(length + length % 2)[:length]
        self._file.seek(end)
        return found

    def _read_layers(self) -> tuple[int, bool]:
        """Return the number of layers, and whether the first spare channel is marked as transparency."""
        size = 8 if self._large else 4
        end = self._read_number(size) + self._file.tell()
        count = 0
        marked = False
        if self._file.tell() + size <= end:
            count = self._read_layer_count(self._read_number(size))
        if self._file.tell() + 4 <= end:
            self._file.seek(self._read_number(4), os.SEEK_CUR)
        for _ in range(_MOST_BLOCKS):
            if self._file.tell() + 12 > end or self._take(4) not in (b"8BIM", b"8B64"):
                break
            key = self._take(4)
            length = self._read_number(size if key in _LONG_BLOCKS else 4)
            found = self._read_layer_count(length + -length % 4)
            # A 16-bit document keeps its layers here.
            count = found if key in (b"Lr16", b"Layr") else count
            marked = marked or key in (b"Mtrn", b"Mt16")
        self._file.seek(end)
        return abs(count), marked or count < 0

    def _read_layer_count(self, length: int) -> int:
        """Return the signed count at the start of a block of this length, and skip the rest of the block."""
        end = self._file.tell() + length
        count = int.from_bytes(self._take(min(2, length)), signed=True)
        self._file.seek(end)
        return count

    def read_planes(self, count: int) -> Iterator[Array]:
        """Yield the composite's first `count` channels, each of shape (height, width)."""
        compression = self._read_number(2)
        row = -(-self.width * self.depth // 8)
        size = row * self.height
        raw: Iterator[bytes]
        if compression == _RAW:
            raw = (self._take(size) for _ in range(count))
        elif compression == _PACKBITS:
            kind = np.dtype(">u4" if self._large else ">u2")
            lengths = np.frombuffer(self._take(self.channels * self.height * kind.itemsize), kind)
            packed = map(self._take, lengths.reshape(self.channels, -1)[:count].sum(axis=1).tolist())
            raw = (Image.frombytes("L", (row, self.height), runs, "packbits", "L").tobytes() for runs in packed)
        elif compression in (_ZIP, _ZIP_WITH_PREDICTION):
            raw = _inflate_planes(self._file.read(), size, count)
        else:
            raise ValueError
        for data in raw:
            plane = np.frombuffer(data, ">u2" if self.depth == 16 else np.uint8).reshape(self.height, -1)
            if compression == _ZIP_WITH_PREDICTION:
                plane = plane.cumsum(axis=1, dtype=plane.dtype.type)
            yield np.unpackbits(~plane, axis=1)[:, : self.width] * 255 if self.depth == 1 else plane


def _inflate_planes(data: bytes, size: int, count: int) -> Iterator[bytes]:
    stream = zlib.decompressobj()
    for _ in range(count):
        if len(plane := stream.decompress(data, size)) < size:
            raise cut_short("PSD")
        data = stream.unconsumed_tail
        yield plane


def _check_readable(document: _Document) -> None:
    if document.resources.get(_VERSION, b"")[4:5] == b"\0":
        raise Refusal("was saved without a composite picture; save it again with Maximize Compatibility on")
    if document.mode == _MULTICHANNEL or document.depth == 32:
        kind = "multichannel" if document.mode == _MULTICHANNEL else "32-bit"
        raise Refusal(f"is a {kind} Photoshop document, which cannot be read; save a copy as 8-bit or 16-bit RGB")
    depths = {_BITMAP: (1,), _INDEXED: (8,)}.get(document.mode, (8, 16))
    if document.depth not in depths or document.channels < CHANNELS[_MODELS[document.mode]]:
        raise ValueError


def _is_transparent(document: _Document) -> bool:
    """Return whether the first spare channel is transparency, and not a saved selection or a spot colour."""
    if document.marked_transparent or document.resources.get(_CHANNEL_NUMBERS, b"")[:4] == bytes(4):
        return True
    # This is how other programs write a flat picture with transparency.
    return not document.layers and _CHANNEL_NAMES not in document.resources


def read(file: BinaryIO, progress: Progress) -> Stored:
    with decoding("PSD"):
        document = _Document(file)
        _check_readable(document)
    model = _MODELS[document.mode]
    tags = Tags(profile=document.resources.get(_PROFILE))
    count = CHANNELS[model]
    transparent = document.channels > count and _is_transparent(document)
    if transparent:
        count += 1
    shape = document.height, document.width, count
    samples = np.empty(shape, np.uint16 if document.depth == 16 else np.uint8)
    planes = document.read_planes(count)
    for channel in range(count):
        progress(channel / count)
        with decoding("PSD"):
            samples[..., channel] = next(planes)
    if spare := document.channels - count:
        tags.notes.append(describe_left_out(spare))
    if document.mode == _DUOTONE:
        tags.notes.append("it is a duotone, and is read as grey, without its inks")
    if document.mode == _INDEXED:
        with decoding("PSD"):
            return Stored(_look_up_colours(document, samples[..., 0]), "RGB", tags)
    if transparent:
        top = 2**document.depth - 1
        white = np.array([top, top // 2 + 1, top // 2 + 1] if model == "Lab" else [top])
        if _is_blended(samples, white):
            straighten(samples, white)
            if _VERSION not in document.resources:
                tags.notes.append("its translucent parts are taken to be blended with white, as Photoshop's are")
    if model == "CMYK":
        np.invert(samples[..., :4], out=samples[..., :4])
    return Stored(samples, model, tags)


def _is_blended(samples: Array, white: Array) -> bool:
    """Return whether the composite was blended with white, as Photoshop's is.

    Some programs do not blend it, which leaves colours that are too dark to have been blended.
    """
    top = int(white[0])
    translucent = 0
    too_dark = 0
    for rows in bands(samples):
        band = samples[rows]
        pixels = band[(band[..., -1] > 0) & (band[..., -1] < top)].astype(np.int32)
        translucent += len(pixels)
        too_dark += int(np.count_nonzero(np.abs(pixels[:, :-1] - white).max(axis=1) > pixels[:, -1] + top // 64))
    return too_dark < _TOO_DARK_SHARE * translucent


def _look_up_colours(document: _Document, indices: Array) -> Array:
    table = np.full((256, 4), 255, np.uint8)
    table[:, :3] = np.frombuffer(document.palette, np.uint8).reshape(3, 256).T
    if _CLEAR_INDEX in document.resources and (clear := int.from_bytes(document.resources[_CLEAR_INDEX])) < 256:
        table[clear, 3] = 0
    colours: Array = table[indices]
    return colours
