"""Picture files and profiles for tests, put together as their specifications say."""

import io
import struct
import zlib
from pathlib import Path

import numpy as np
import tifffile
from coloraide import Color
from PIL import Image
from PySide6.QtGui import QColorSpace

from app.files.pictures import load
from colourmodels.images.picture import Region, average

FIXTURES = Path(__file__).parent / "fixtures" / "pictures"
BLUE = (58, 123, 213)
ORANGE = (200, 100, 50)


def opened(folder, content, name="picture"):
    (folder / name).write_bytes(content)
    return load(folder / name)


def taken(loaded, x=1, y=1):
    """A pixel's unclipped sRGB and its alpha, on 0..255."""
    colour = average(loaded.picture.part(Region(x, y, 1, 1)))
    return [channel * 255 for channel in (*colour.srgb, colour.alpha)]


def by_coloraide(space, coordinates, alpha=255):
    return [channel * 255 for channel in Color(space, list(coordinates)).convert("srgb").coords()] + [alpha]


def flat(values, dtype=np.uint8):
    return np.tile(np.array(values, dtype), (4, 6, 1))


def by_pillow(pixels, kind, mode=None, **options):
    file = io.BytesIO()
    image = Image.frombytes(mode, pixels.shape[1::-1], pixels.tobytes()) if mode else Image.fromarray(pixels)
    image.save(file, kind, **options)
    return file.getvalue()


def tiff(samples, **options):
    file = io.BytesIO()
    tifffile.imwrite(file, samples, **options)
    return file.getvalue()


def png(samples, **chunks):
    """With these chunks before its pixels, which may have 16 bits."""
    height, width, count = samples.shape
    header = struct.pack(">IIBB3x", width, height, samples.itemsize * 8, (0, 4, 2, 6)[count - 1])
    rows = b"".join(b"\0" + row.astype(samples.dtype.newbyteorder(">")).tobytes() for row in samples)
    parts = {"IHDR": header, **chunks, "IDAT": zlib.compress(rows), "IEND": b""}
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(body)) + name.encode() + body + struct.pack(">I", zlib.crc32(name.encode() + body))
        for name, body in parts.items()
    )


def iccp(profile):
    return b"name\0\0" + zlib.compress(profile)


def qt_profile(name):
    return bytes(QColorSpace(getattr(QColorSpace.NamedColorSpace, name)).iccProfile().data())


def fixed(*numbers):
    return b"".join(struct.pack(">i", round(number * 65536)) for number in numbers)


def profile(space, **tags):
    header = bytes(4) + b"\2\x10\0\0" + b"mntr" + space + b"XYZ " + bytes(12) + b"acsp" + bytes(28)
    table = struct.pack(">I", len(tags))
    body = b""
    for name, tag in tags.items():
        table += struct.pack(">4sII", name.encode(), 132 + 12 * len(tags) + len(body), len(tag))
        body += tag + bytes(-len(tag) % 4)
    rest = (header + fixed(0.9642, 1, 0.8249)).ljust(124, b"\0") + table + body
    return struct.pack(">I", len(rest) + 4) + rest


def parametric(kind, *numbers):
    return b"para" + struct.pack(">4xH2x", kind) + fixed(*numbers)


def lookup_profile(space):
    """A profile made of tables, for "srgb" or "srgb-linear"."""
    corners = [
        Color(space, corner).convert("xyz-d50").coords() for corner in np.indices((2, 2, 2)).reshape(3, -1).T.tolist()
    ]
    curve = [Color(space, [code / 51, 0, 0]).convert("srgb-linear")[0] for code in range(52)]
    tables = np.rint(np.r_[np.tile(curve, 3) * 65535, np.ravel(corners) * 32768, [0, 65535] * 3]).astype(">u2")
    header = b"mft2" + bytes(4) + bytes([3, 3, 2, 0]) + fixed(*np.eye(3).ravel()) + struct.pack(">HH", 52, 2)
    return profile(b"RGB ", A2B0=header + tables.tobytes())


def psd(samples, mode=3, resources=None, layers=0, compression=0, large=False, palette=b""):
    """Only the count of the layers is there; below zero, it marks the first spare channel as transparency."""
    height, width, count = samples.shape
    size = 8 if large else 4
    planes = np.moveaxis(samples, 2, 0)
    planes = np.diff(planes, prepend=planes.dtype.type(0)) if compression == 3 else planes
    rows = [row.astype(samples.dtype.newbyteorder(">")).tobytes() for plane in planes for row in plane]
    if compression == 1:
        rows = [bytes([len(row) - 1]) + row for row in rows]
        rows.insert(0, b"".join(len(row).to_bytes(size // 2) for row in rows))
    blocks = b"".join(
        b"8BIM" + struct.pack(">H2xI", key, len(body)) + body + bytes(len(body) % 2)
        for key, body in (resources or {}).items()
    )
    section = (4).to_bytes(size) + struct.pack(">h2x", layers) if layers else b""
    if layers and samples.dtype == np.uint16:
        section = bytes(size + 4) + b"8BIMLr16" + section
    return b"".join(
        [
            struct.pack(">4sH6xHIIHH", b"8BPS", 1 + large, count, height, width, samples.itemsize * 8, mode),
            len(palette).to_bytes(4) + palette + len(blocks).to_bytes(4) + blocks,
            len(section).to_bytes(size) + section + compression.to_bytes(2),
            zlib.compress(b"".join(rows)) if compression > 1 else b"".join(rows),
        ]
    )


def svg(body, size='width="10" height="10"'):
    spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return f"<svg {spaces} {size}>{body}</svg>".encode()
