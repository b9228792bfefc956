"""A TIFF's samples as they are stored, in any layout.

Qt and Pillow each know only some layouts, and cut others to 8 bits. So here libtiff only decompresses.

tifffile 2026.3.3 takes 1 MB and about 30 ms to import, but it cannot read LZW, which we export, JPEG or the
floating-point predictor without imagecodecs, which adds 78 MB. It would replace about 170 lines that unpack pages and
strips with the libtiff that is already in Pillow. The code that interprets the samples would stay.
"""

import io
import os
import struct
from collections.abc import Mapping
from itertools import product
from typing import Any, BinaryIO

import numpy as np
from PIL.TiffImagePlugin import TiffImageFile

from app.files.pictures.stored import MOST_PIXELS, Tags, bands, cut_short, decoding
from colourmodels.core.arrays import Array
from colourmodels.core.progress import Progress

Fields = Mapping[str, tuple[Any, ...]]
_UNCOMPRESSED = 1
_PACKBITS = 32773
# LZW, Deflate under both its numbers, LZMA and Zstandard.
_WITH_PREDICTOR = (5, 8, 32946, 34925, 50000)
# By sample format and bits.
_TYPES = {(1, 8): "u1", (1, 16): "u2", (1, 32): "u4", (3, 16): "f2", (3, 32): "f4", (3, 64): "f8"}
_MOST_SAMPLES = 64
# A floating-point value may be this far beyond black or white before its clipping gets a note.
_CLIPPING_TOLERANCE = 1e-3


def first_value(fields: Fields, name: str, default: int | None = None) -> int:
    """Return a field's first value, or `default` if it is missing. Raises KeyError if there is neither."""
    return int(fields[name][0] if name in fields or default is None else default)


def _type(fields: Fields) -> str | None:
    return _TYPES.get((first_value(fields, "SampleFormat", 1), first_value(fields, "BitsPerSample", 1)))


def can_read(fields: Fields) -> bool:
    return (
        first_value(fields, "Compression", 1) in (_UNCOMPRESSED, _PACKBITS, *_WITH_PREDICTOR)
        and _type(fields) is not None
        and len(set(fields["BitsPerSample"])) == 1
        and first_value(fields, "FillOrder", 1) == 1
    )


class Layout:
    """The strips or tiles of a page, of which the `wanted` channels are read."""

    def __init__(self, fields: Fields, wanted: list[int]) -> None:
        self._wanted = wanted
        self._type = str(_type(fields))
        self._width = first_value(fields, "ImageWidth")
        self._height = first_value(fields, "ImageLength")
        self._compression = first_value(fields, "Compression", 1)
        self._predictor = first_value(fields, "Predictor", 1) if self._compression in _WITH_PREDICTOR else 1
        count = first_value(fields, "SamplesPerPixel", 1)
        piece = "Tile" if "TileWidth" in fields else "Strip"
        self._planar = first_value(fields, "PlanarConfiguration", 1) == 2
        self._interleaved = 1 if self._planar else count
        self._across = first_value(fields, "TileWidth", self._width)
        self._down = first_value(
            fields, "TileLength", min(first_value(fields, "RowsPerStrip", 0) or self._height, self._height)
        )
        starts = range(0, self._height, self._down), range(0, self._width, self._across)
        offsets = [int(offset) for offset in fields[f"{piece}Offsets"]]
        lengths = [int(length) for length in fields.get(f"{piece}ByteCounts", [0] * len(offsets))]
        planes = range(count // self._interleaved)
        if (
            not max(wanted) < count <= _MOST_SAMPLES
            or not 0 < self._across * min(self._down, self._height) <= MOST_PIXELS
            or not 0 < len(planes) * len(starts[0]) * len(starts[1]) <= min(len(offsets), len(lengths))
            or self._predictor not in (1, 2, 3)
        ):
            raise ValueError
        self._pieces = list(zip(product(planes, *starts), offsets, lengths, strict=False))

    def read(self, file: BinaryIO, tags: Tags, progress: Progress) -> Array:
        file.seek(0)
        kind = np.dtype(("<" if file.read(2) == b"II" else ">") + self._type)
        length = file.seek(0, os.SEEK_END)
        samples = np.empty(
            (self._height, self._width, len(self._wanted)), np.uint8 if kind.itemsize == 1 else np.uint16
        )
        clipped = False
        for number, ((plane, top, left), offset, stored_size) in enumerate(self._pieces):
            progress(number / len(self._pieces))
            if self._planar and plane not in self._wanted:
                continue
            target = samples[top : top + self._down, left : left + self._across]
            row = self._across * self._interleaved * kind.itemsize
            if offset + (row * len(target) if self._compression == _UNCOMPRESSED else stored_size) > length:
                raise cut_short("TIFF")
            with decoding("TIFF"), np.errstate(all="ignore"):
                file.seek(offset)
                if self._compression != _UNCOMPRESSED:
                    strip = _wrap_as_grey_picture(file.read(stored_size), self._compression, row, len(target))
                for rows in bands(target):
                    if self._compression == _UNCOMPRESSED:
                        raw = file.read(row * (rows.stop - rows.start))
                    else:
                        raw = strip.crop((0, rows.start, row, rows.stop)).tobytes()
                    values = self._decode_values(raw, kind)[:, : target.shape[1]]
                    if not self._planar and len(self._wanted) != self._interleaved:
                        values = values[..., self._wanted]
                    if kind.kind == "f":
                        clipped = clipped or not _is_in_range(values)
                        values = np.rint(np.nan_to_num(values).clip(0, 1).astype(np.float32) * 65535)
                    elif kind.itemsize == 4:
                        values = values >> 16
                    target[rows, :, [self._wanted.index(plane)] if self._planar else slice(None)] = values
        if clipped:
            tags.notes.append("it has values beyond black or white, which were clipped")
        if kind.kind == "f" and tags.profile is None:
            tags.notes.append("it has no profile and is taken as sRGB, though floating-point pictures are often linear")
        return samples

    def _decode_values(self, raw: bytes, kind: np.dtype[Any]) -> Array:
        """Return the bytes as an array of shape (rows, columns, channels), with the predictor undone."""
        shape = -1, self._across, self._interleaved
        if self._predictor == 3:
            # Each row holds all its values' top bytes, then the next bytes, and so on, as differences.
            rows = np.frombuffer(raw, np.uint8).reshape(-1, self._across * kind.itemsize, self._interleaved)
            planes = rows.cumsum(axis=1, dtype=np.uint8).reshape(len(rows), kind.itemsize, -1)
            return np.ascontiguousarray(planes.swapaxes(1, 2)).view(kind.newbyteorder(">")).reshape(shape)
        if self._predictor == 2:
            steps = np.frombuffer(raw, kind.str.replace("f", "u")).reshape(shape)
            values: Array = steps.cumsum(axis=1, dtype=steps.dtype.type).view(kind.type)
            return values
        return np.frombuffer(raw, kind).reshape(shape)


def _is_in_range(values: Array) -> bool:
    return bool(values.min() > -_CLIPPING_TOLERANCE and values.max() < 1 + _CLIPPING_TOLERANCE)


def _wrap_as_grey_picture(compressed: bytes, compression: int, row: int, rows: int) -> TiffImageFile:
    """Wrap a strip as a TIFF of its own, with a pixel for each byte, so that Pillow's libtiff will decompress it."""
    start = 8 + 2 + 8 * 12 + 4
    fields = {256: row, 257: rows, 258: 8, 259: compression, 262: 1, 273: start, 278: rows, 279: len(compressed)}
    entries = b"".join(struct.pack("<HHII", number, 4, 1, value) for number, value in fields.items())
    return TiffImageFile(io.BytesIO(b"II*\0" + struct.pack("<IH", 8, len(fields)) + entries + bytes(4) + compressed))
