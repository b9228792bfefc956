"""The numbered primaries and transfer curves of ITU-T H.273, which PNG's cICP and HEIF's nclx use."""

from typing import NamedTuple

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array
from colourmodels.profiles.encodings import D65, SRGB_CHROMATICITIES, Chromaticities, Curve, RgbEncoding, from_primaries

HDR_CURVES = {16: "PQ", 18: "HLG"}
_UNSPECIFIED = 2
_SRGB_PRIMARIES = 1
_SRGB_CURVE = 13
# BT.709 and the curves that repeat it: BT.601, xvYCC, and BT.2020 at 10 and 12 bits.
_TELEVISION_CURVES = (1, 6, 11, 14, 15)
_ILLUMINANT_C = (0.310, 0.316)
_P3 = (0.680, 0.320, 0.265, 0.690, 0.150, 0.060)
_PRIMARIES: dict[int, tuple[str, Chromaticities]] = {
    1: ("sRGB", SRGB_CHROMATICITIES),
    4: ("NTSC 1953", (*_ILLUMINANT_C, 0.67, 0.33, 0.21, 0.71, 0.14, 0.08)),
    5: ("PAL", (*D65, 0.64, 0.33, 0.29, 0.60, 0.15, 0.06)),
    **dict.fromkeys((6, 7), ("SMPTE C", (*D65, 0.630, 0.340, 0.310, 0.595, 0.155, 0.070))),
    8: ("generic film", (*_ILLUMINANT_C, 0.681, 0.319, 0.243, 0.692, 0.145, 0.049)),
    9: ("Rec. 2020", (*D65, 0.708, 0.292, 0.170, 0.797, 0.131, 0.046)),
    11: ("DCI-P3", (0.314, 0.351, *_P3)),
    12: ("Display P3", (*D65, *_P3)),
    22: ("EBU 3213", (*D65, 0.630, 0.340, 0.295, 0.605, 0.155, 0.077)),
}


def _camera_curve(gain: float, knee: float, slope: float) -> Curve:
    return lambda v: np.where(v < knee * slope, v / slope, ((v + gain - 1) / gain) ** (1 / 0.45))


def _pq(values: Array) -> Array:
    """Decode PQ to linear light, with 1 at BT.2408's reference white, 203 cd/m²."""
    root = values ** (32 / 2523)
    light: Array = (np.maximum(root - 107 / 128, 0) / (2413 / 128 - 2392 / 128 * root)) ** (8192 / 1305)
    return light * (10000 / 203)


def _hlg(values: Array) -> Array:
    """Decode HLG to linear light, with 1 at the reference white, a signal of 75%."""
    scene = np.where(values <= 0.5, values**2 / 3, (np.exp((values - 0.55991073) / 0.17883277) + 0.28466892) / 12)
    return scene / 0.26496256


_CURVES: dict[int, tuple[str, Curve]] = {
    # BT.709 defines only a camera's curve. The display that goes with it is BT.1886's.
    **dict.fromkeys(_TELEVISION_CURVES, ("BT.1886", lambda values: values**2.4)),
    4: ("gamma 2.2", lambda values: values**2.2),
    5: ("gamma 2.8", lambda values: values**2.8),
    7: ("SMPTE 240", _camera_curve(1.1115722, 0.022821585, 4)),
    8: ("linear", lambda values: values),
    13: ("sRGB", transfer.decode),
    16: ("PQ", _pq),
    17: ("SMPTE 428", lambda values: values**2.6 * (52.37 / 48)),
    18: ("HLG", _hlg),
}


class CodePoints(NamedTuple):
    primaries: int
    curve: int
    full_range: bool = True

    def as_in_video(self) -> "CodePoints":
        """Put sRGB's curve in place of television's, as Chromium does for a frame of video such as an AVIF."""
        return self._replace(curve=_SRGB_CURVE) if self.curve in _TELEVISION_CURVES else self

    def encoding(self, channels: int) -> tuple[str, RgbEncoding]:
        """Return the encoding that the numbers stand for, after its name. What is unspecified is as in sRGB.

        Raises ValueError for an unknown number.
        """
        primaries = _SRGB_PRIMARIES if self.primaries == _UNSPECIFIED else self.primaries
        curve = _SRGB_CURVE if self.curve == _UNSPECIFIED else self.curve
        if primaries not in _PRIMARIES:
            raise ValueError(f"names unknown primaries (number {primaries})")
        if curve not in _CURVES:
            raise ValueError(f"names an unknown transfer curve (number {curve})")
        (name, chromaticities) = _PRIMARIES[primaries]
        (curve_name, decode) = _CURVES[curve]
        if curve != _SRGB_CURVE:
            name += f" with the {curve_name} curve"
        if self.full_range:
            return name, RgbEncoding([decode] * channels, from_primaries(chromaticities))

        def decode_narrow_range(values: Array) -> Array:
            # `values` is a table of every code, and the video range is 16..235, shifted up to its depth.
            return decode(((np.arange(len(values)) * 256 / len(values) - 16) / 219).clip(0, 1))

        return f"narrow-range {name}", RgbEncoding([decode_narrow_range] * channels, from_primaries(chromaticities))
