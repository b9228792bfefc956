"""Adobe colour books for tests, packed as Ates Goral's specification says."""

import struct

RGB = 0
CMYK = 2
LAB = 7


def _string(text):
    encoded = text.encode("utf-16-be")
    return struct.pack(">I", len(encoded) // 2) + encoded


def colour_book(space, chips, title="Mill", prefix="MILL ", suffix=" C", ending=b"", version=1):
    """`chips` holds each colour's name and its bytes."""
    header = b"8BCB" + struct.pack(">HH", version, 3000) + b"".join(map(_string, (title, prefix, suffix, "")))
    records = b"".join(_string(name) + b"CODE  " + bytes(codes) for name, codes in chips)
    return header + struct.pack(">4H", len(chips), 7, 3, space) + records + ending
