"""A small ICC profile for an RGB gamut with the sRGB curve, as ICC.1:2010 lays out a display's."""

import struct

import numpy as np
from numpy.typing import ArrayLike

from colourmodels.core.gamuts import WHITE, RgbGamut
from colourmodels.profiles.encodings import D50, adaptation, from_xyz

_SRGB_CURVE = (2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045)


def _pack_fixed_point(numbers: ArrayLike) -> bytes:
    return bytes(np.rint(np.ravel(numbers) * 65536).astype(">i4"))


def _pack_text(text: str) -> bytes:
    words = text.encode("utf-16-be")
    return struct.pack(">4s4xII4sII", b"mluc", 1, 12, b"enUS", len(words), 28) + words


def profile_for(gamut: RgbGamut) -> bytes:
    columns = np.linalg.solve(from_xyz(D50), gamut.to_srgb).T
    tags = {
        b"desc": _pack_text(gamut.name if gamut.key == "display-p3" else f"{gamut.name}, with the sRGB curve"),
        b"cprt": _pack_text("No copyright"),
        b"wtpt": b"XYZ \0\0\0\0" + _pack_fixed_point(D50),
        b"chad": b"sf32\0\0\0\0" + _pack_fixed_point(adaptation(WHITE, D50)),
        **{
            name: b"XYZ \0\0\0\0" + _pack_fixed_point(column)
            for name, column in zip((b"rXYZ", b"gXYZ", b"bXYZ"), columns, strict=True)
        },
        **dict.fromkeys(
            (b"rTRC", b"gTRC", b"bTRC"), struct.pack(">4s4xH2x", b"para", 3) + _pack_fixed_point(_SRGB_CURVE)
        ),
    }
    start = 132 + 12 * len(tags)
    table = b""
    body = b""
    for name, data in tags.items():
        table += struct.pack(">4sII", name, start + len(body), len(data))
        body += data + bytes(-len(data) % 4)
    kind = b"\4\x30\0\0mntrRGB XYZ "
    header = struct.pack(">I4x16s6H4s28x", start + len(body), kind, 2026, 1, 1, 0, 0, 0, b"acsp") + _pack_fixed_point(
        D50
    )
    return header.ljust(128, b"\0") + struct.pack(">I", len(tags)) + table + body
