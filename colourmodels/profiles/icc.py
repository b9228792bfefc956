"""The plain kind of ICC profile: curves and a matrix.

Pillow offers Little CMS only in 8 bits and clipped, so these are read here, to keep 16 bits and wide colours.
"""

import struct
from contextlib import suppress

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.core.gamuts import LUMINANCE_WEIGHTS
from colourmodels.profiles.code_points import HDR_CURVES
from colourmodels.profiles.encodings import D50, Curve, RgbEncoding, from_xyz

_MOST_TAGS = 100
_LONGEST_NAME = 80


class Profile:
    """Raises ValueError if it is damaged, as does `encoding`."""

    def __init__(self, data: bytes) -> None:
        count = int.from_bytes(data[128:132])
        if data[36:40] != b"acsp" or count > _MOST_TAGS or len(data) < 132 + 12 * count:
            raise ValueError("is damaged")
        places = list(struct.iter_unpack(">4sII", data[132 : 132 + 12 * count]))
        if any(start + length > len(data) for _, start, length in places):
            raise ValueError("is damaged")
        self.data = data
        self.model = {b"RGB ": "RGB", b"GRAY": "grey", b"CMYK": "CMYK", b"Lab ": "Lab"}.get(data[16:20], "other")
        self._tags = {name: memoryview(data)[start : start + length] for name, start, length in places}

    @property
    def name(self) -> str:
        return self.description or "an unnamed profile"

    @property
    def unsuitability(self) -> str:
        """Why it describes no gamut, if so."""
        kinds = {b"link": "a link between two devices", b"abst": "an effect", b"nmcl": "a list of named colours"}
        if kind := kinds.get(self.data[12:16]):
            return f"is {kind}, so it has no gamut"
        if self.model not in ("RGB", "CMYK"):
            return f"is for {self.model.replace('other', 'some other kind of')} colour; an RGB or CMYK one is needed"
        return ""

    @property
    def description(self) -> str:
        tag = bytes(self._tags.get(b"desc", b""))
        text = ""
        if tag[:4] == b"desc":
            text = tag[12:].partition(b"\0")[0].decode("latin-1")
        elif tag[:4] == b"mluc":
            records = [tag[at : at + 12] for at in range(16, 16 + 12 * min(64, int.from_bytes(tag[8:12])), 12)]
            with suppress(struct.error, ValueError):
                length, start = struct.unpack(">4xII", min(records, key=lambda record: record[:2] != b"en"))
                text = tag[start : start + length].decode("utf-16-be", "replace")
        return "".join(filter(str.isprintable, text[:_LONGEST_NAME])).strip()

    @property
    def hdr_curve(self) -> str | None:
        return HDR_CURVES.get(int.from_bytes(self._tags.get(b"cicp", b"")[9:10]))

    def encoding(self) -> RgbEncoding | None:
        """Relative colorimetric, with black-point compensation. None if it is of another kind."""
        if b"A2B0" in self._tags or b"A2B1" in self._tags or self.model not in ("RGB", "grey"):
            return None
        try:
            with np.errstate(all="ignore"):
                return self._grey() if self.model == "grey" else self._rgb()
        except (KeyError, IndexError, ValueError, struct.error):
            raise ValueError("is damaged") from None

    def _grey(self) -> RgbEncoding:
        stored = _curve(self._tags[b"kTRC"])
        curve = (lambda values: _luminance(stored(values))) if self.data[20:24] == b"Lab " else stored
        return RgbEncoding([_compensated(curve, float(curve(np.zeros(1))[0]))])

    def _rgb(self) -> RgbEncoding | None:
        curves = [_curve(self._tags[name]) for name in (b"rTRC", b"gTRC", b"bTRC")]
        columns = np.array([struct.unpack_from(">3i", self._tags[name], 8) for name in (b"rXYZ", b"gXYZ", b"bXYZ")]).T
        to_srgb = from_xyz(D50) @ columns / 65536
        white = to_srgb.sum(axis=1, keepdims=True)
        if np.abs(white - 1).max() > 0.5 or abs(np.linalg.det(to_srgb)) < 1e-3:
            raise ValueError
        if np.abs(white - 1).max() > 0.003:
            return None
        to_srgb /= white
        black = float(LUMINANCE_WEIGHTS @ to_srgb @ [curve(np.zeros(1))[0] for curve in curves])
        return RgbEncoding([_compensated(curve, black) for curve in curves], to_srgb)


def _luminance(lightness: Array) -> Array:
    return np.where(lightness > 0.08, ((lightness + 0.16) / 1.16) ** 3, lightness * (2700 / 24389))


def _compensated(curve: Curve, black: float) -> Curve:
    if not (black < 0.5 and curve(np.ones(1))[0] > black):
        raise ValueError
    return lambda values: (curve(values) - black) / (1 - black)


def _curve(view: memoryview) -> Curve:
    tag = bytes(view)
    if tag[:4] == b"curv":
        table = np.frombuffer(tag, ">u2", int.from_bytes(tag[8:12]), 12)
        if len(table) > 1:
            return lambda values: np.interp(values, np.linspace(0, 1, len(table)), table / 65535)
        return _parametric(0, [table[0] / 256 if len(table) else 1])
    if tag[:4] != b"para":
        raise ValueError
    kind = int.from_bytes(tag[8:10])
    return _parametric(kind, (np.frombuffer(tag, ">i4", (1, 3, 4, 5, 7)[kind], 12) / 65536).tolist())


def _parametric(kind: int, given: list[float]) -> Curve:
    """ICC.1's five functions, each a case of the last: (ax + b)^gamma + e from d upwards, and cx + f below."""
    gamma, a, b, c, d, e, f = given + [1.0, 1.0, 0, 0, 0, 0, 0][len(given) :]
    if not (0 < gamma < 20 and a > 0):
        raise ValueError
    if kind in (1, 2):
        c, d, e, f = 0, -b / a, c, c
    return lambda values: np.where(values >= d, np.maximum(a * values + b, 0) ** gamma + e, c * values + f)
