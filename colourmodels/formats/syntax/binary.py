"""Big-endian fields and UTF-16 names, as Adobe's formats have them."""

import struct
from typing import Any

from colourmodels.formats.common.errors import CutShortError


class Cursor:
    def __init__(self, data: bytes, whole: str = "file") -> None:
        self._data = data
        self._whole = whole
        self.offset = 0

    @property
    def left(self) -> int:
        return len(self._data) - self.offset

    def take(self, size: int, what: str) -> bytes:
        if size > self.left:
            raise CutShortError(f"the {self._whole} is cut short: {what} needs {size:,} bytes and has {self.left:,}")
        self.offset += size
        return self._data[self.offset - size : self.offset]

    def fields(self, layout: str, what: str) -> tuple[Any, ...]:
        return struct.unpack(">" + layout, self.take(struct.calcsize(">" + layout), what))

    def name(self, count_layout: str) -> str:
        (units,) = self.fields(count_layout, "a name's length")
        return self.take(2 * units, "a name").decode("utf-16-be", "surrogatepass").rstrip("\0")


def pack_name(name: str, count_layout: str) -> bytes:
    """Encode a name after its length, which is counted in code units and includes the closing zero."""
    encoded = (name + "\0").encode("utf-16-be")
    return struct.pack(">" + count_layout, len(encoded) // 2) + encoded
