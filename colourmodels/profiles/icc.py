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
# How far the sum of the primaries may be from white: to count as white, and before the profile counts as damaged.
_WHITE_TOLERANCE = 0.003
_WORST_WHITE_ERROR = 0.5
_LEAST_DETERMINANT = 1e-3
_LIGHTEST_BLACK = 0.5
_LARGEST_GAMMA = 20


class Profile:
    """A parsed ICC profile. Raises ValueError if the data is damaged."""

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
        """The reason why the profile describes no gamut, or an empty string if it does describe one."""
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
        """Return the profile's curves and matrix, or None if it is of another kind.

        They are relative colorimetric, with black-point compensation. Raises ValueError if they are damaged.
        """
        if b"A2B0" in self._tags or b"A2B1" in self._tags or self.model not in ("RGB", "grey"):
            return None
        try:
            with np.errstate(all="ignore"):
                return self._read_grey_encoding() if self.model == "grey" else self._read_rgb_encoding()
        except (KeyError, IndexError, ValueError, struct.error):
            raise ValueError("is damaged") from None

    def _read_grey_encoding(self) -> RgbEncoding:
        stored = _parse_curve(self._tags[b"kTRC"])
        curve = (lambda values: _luminance(stored(values))) if self.data[20:24] == b"Lab " else stored
        return RgbEncoding([_compensate_black(curve, float(curve(np.zeros(1))[0]))])

    def _read_rgb_encoding(self) -> RgbEncoding | None:
        curves = [_parse_curve(self._tags[name]) for name in (b"rTRC", b"gTRC", b"bTRC")]
        columns = np.array([struct.unpack_from(">3i", self._tags[name], 8) for name in (b"rXYZ", b"gXYZ", b"bXYZ")]).T
        to_srgb = from_xyz(D50) @ columns / 65536
        white = to_srgb.sum(axis=1, keepdims=True)
        if np.abs(white - 1).max() > _WORST_WHITE_ERROR or abs(np.linalg.det(to_srgb)) < _LEAST_DETERMINANT:
            raise ValueError
        if np.abs(white - 1).max() > _WHITE_TOLERANCE:
            return None
        to_srgb /= white
        black = float(LUMINANCE_WEIGHTS @ to_srgb @ [curve(np.zeros(1))[0] for curve in curves])
        return RgbEncoding([_compensate_black(curve, black) for curve in curves], to_srgb)


def _luminance(lightness: Array) -> Array:
    return np.where(lightness > 0.08, ((lightness + 0.16) / 1.16) ** 3, lightness * (2700 / 24389))


def _compensate_black(curve: Curve, black: float) -> Curve:
    if not (black < _LIGHTEST_BLACK and curve(np.ones(1))[0] > black):
        raise ValueError
    return lambda values: (curve(values) - black) / (1 - black)


def _parse_curve(view: memoryview) -> Curve:
    tag = bytes(view)
    if tag[:4] == b"curv":
        table = np.frombuffer(tag, ">u2", int.from_bytes(tag[8:12]), 12)
        if len(table) > 1:
            return lambda values: np.interp(values, np.linspace(0, 1, len(table)), table / 65535)
        return _make_parametric_curve(0, [table[0] / 256 if len(table) else 1])
    if tag[:4] != b"para":
        raise ValueError
    kind = int.from_bytes(tag[8:10])
    return _make_parametric_curve(kind, (np.frombuffer(tag, ">i4", (1, 3, 4, 5, 7)[kind], 12) / 65536).tolist())


def _make_parametric_curve(kind: int, given: list[float]) -> Curve:
    """Make one of ICC.1's five curves, each a case of the last: (ax + b)^gamma + e from d up, and cx + f below."""
    gamma, a, b, c, d, e, f = given + [1.0, 1.0, 0, 0, 0, 0, 0][len(given) :]
    if not (0 < gamma < _LARGEST_GAMMA and a > 0):
        raise ValueError
    if kind in (1, 2):
        # These kinds give only an offset, in the place of c, which both parts share.
        e = f = c
        c = 0
        d = -b / a
    return lambda values: np.where(values >= d, np.maximum(a * values + b, 0) ** gamma + e, c * values + f)
