"""The spaces of CSS Color 4 on planes, in coloraide's units, for writing many colours at once."""

from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple, TypeAlias

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.angles import hexagonal, polar, unit
from colourmodels.core.arrays import Array, Conversion, Planes, Triple, clamp, lowest, ratio
from colourmodels.core.gamuts import ADOBE_RGB, DISPLAY_P3, REC2020, SRGB_TO_XYZ
from colourmodels.core.oklab import from_oklab, oklab
from colourmodels.notation import css
from colourmodels.notation.writing.digits import on_a_tie
from colourmodels.profiles.connection import Cielab
from colourmodels.profiles.encodings import from_primaries, from_xyz, xyz_of

_Curve: TypeAlias = Callable[[Array], Array]

# CSS's own, which is not quite that of ICC profiles.
_D50 = (0.3457, 0.3585)
_PROPHOTO = (*_D50, 0.7347, 0.2653, 0.1596, 0.8404, 0.0366, 0.0001)
# Within these of grey, a hue is only noise, and is written as 0.
_LCH_GREY = 1e-4
_OKLCH_GREY = 1e-6
_HSL_GREY = 1e-6
_HWB_GREY = 1e-7


class Space(NamedTuple):
    from_srgb: Conversion
    to_srgb: Conversion


def _apply_curve(curve: _Curve, planes: Planes) -> Planes:
    first, second, third = curve(np.array(planes))
    return first, second, third


def _via_linear_light(forward: Conversion, back: Conversion) -> Space:
    return Space(
        lambda r, g, b: forward(*_apply_curve(transfer.decode, (r, g, b))),
        lambda x, y, z: _apply_curve(transfer.encode, back(x, y, z)),
    )


def _multiply(rows: Array, planes: Planes) -> Planes:
    x, y, z = (row[0] * planes[0] + row[1] * planes[1] + row[2] * planes[2] for row in rows.tolist())
    return x, y, z


def _by_matrix(rows: Array, encode: _Curve = np.asarray, decode: _Curve = np.asarray) -> Space:
    inverse = np.linalg.inv(rows)
    return _via_linear_light(
        lambda r, g, b: _apply_curve(encode, _multiply(rows, (r, g, b))),
        lambda x, y, z: _multiply(inverse, _apply_curve(decode, (x, y, z))),
    )


def _power(exponent: float, values: Array) -> Array:
    signed: Array = np.copysign(np.abs(values) ** exponent, values)
    return signed


def _by_gamma(rows: Array, gamma: float) -> Space:
    return _by_matrix(rows, partial(_power, 1 / gamma), partial(_power, gamma))


def _polar(space: Space, grey: float) -> Space:
    """Make the polar form of a space with two axes. Below a chroma of `grey`, the hue is 0."""

    def forward(r: Array, g: Array, b: Array) -> Planes:
        l, x, y = space.from_srgb(r, g, b)
        chroma, hue = polar(x, y)
        return l, chroma, hue * (chroma >= grey)

    def back(l: Array, chroma: Array, hue: Array) -> Planes:
        x, y = unit(hue)
        return space.to_srgb(l, chroma * x, chroma * y)

    return Space(forward, back)


def _hsl(r: Array, g: Array, b: Array) -> Planes:
    top, _, hue = hexagonal(r, g, b)
    l = (top + lowest(r, g, b)) / 2
    s = ratio(top - l, np.minimum(l, 1 - l))
    return hue * ((s >= _HSL_GREY) & (l <= 1 - _HSL_GREY)), s, l


# These two follow CSS's formulas step by step, since their results are often round numbers on the edge of a code.
def _from_hsl(hue: Array, s: Array, l: Array) -> Planes:
    k = (np.array([[0], [8], [4]]) + hue % 360 / 30) % 12
    r, g, b = l - s * np.minimum(l, 1 - l) * clamp(np.minimum(k - 3, 9 - k), -1, 1)
    return r, g, b


def _from_hwb(hue: Array, white: Array, black: Array) -> Planes:
    grey = white + black >= 1
    value = np.where(grey, ratio(white, white + black), 1 - black)
    k = (np.array([[5], [3], [1]]) + hue % 360 / 60) % 6
    r, g, b = value - value * np.where(grey, 0, 1 - white / value) * clamp(np.minimum(k, 4 - k), 0, 1)
    return r, g, b


def _hwb(r: Array, g: Array, b: Array) -> Planes:
    top, spread, hue = hexagonal(r, g, b)
    return hue * (spread > _HWB_GREY), lowest(r, g, b), 1 - top


def _prophoto() -> Space:
    return _by_matrix(
        np.linalg.inv(from_primaries(_PROPHOTO)),
        lambda light: np.where(np.abs(light) < 1 / 512, 16 * light, _power(1 / 1.8, light)),
        lambda code: np.where(np.abs(code) < 16 / 512, code / 16, _power(1.8, code)),
    )


@cache
def spaces() -> dict[str, Space]:
    """Return the conversions of each space, by its CSS name. HSL and HWB take only colours of sRGB."""
    cielab = Cielab(xyz_of(*_D50))
    p3 = np.array(DISPLAY_P3.from_srgb)
    lab = _via_linear_light(cielab.to_lab, cielab.from_lab)
    ok = _via_linear_light(oklab, from_oklab)
    return {
        "hsl": Space(_hsl, _from_hsl),
        "hwb": Space(_hwb, _from_hwb),
        "lab": lab,
        "lch": _polar(lab, _LCH_GREY),
        "oklab": ok,
        "oklch": _polar(ok, _OKLCH_GREY),
        "srgb": Space(lambda r, g, b: (r, g, b), lambda r, g, b: (r, g, b)),
        "srgb-linear": _by_matrix(np.eye(3)),
        "display-p3": _by_matrix(p3, transfer.encode, transfer.decode),
        "display-p3-linear": _by_matrix(p3),
        "a98-rgb": _by_gamma(np.array(ADOBE_RGB.from_srgb), 563 / 256),
        "prophoto-rgb": _prophoto(),
        "rec2020": _by_gamma(np.array(REC2020.from_srgb), 2.4),
        "xyz-d50": _by_matrix(np.linalg.inv(from_xyz(xyz_of(*_D50)))),
        "xyz-d65": _by_matrix(SRGB_TO_XYZ),
    }


def components_of(space: str, srgb: Array, scales: Triple = (1, 1, 1)) -> Array:
    """Convert rows of sRGB to rows of a space's components, times `scales`, ready to be rounded."""
    with np.errstate(all="ignore"):
        values: Array = np.transpose(spaces()[space].from_srgb(*srgb.T)) * scales
        # numpy's last bits differ between processors, so they must not decide whether 250.5 is written 250 or 251.
        tied = np.flatnonzero(on_a_tie(values)) if space != "srgb" else ()
    if len(tied):
        values[tied] = np.multiply([css.from_srgb(space, row) for row in srgb[tied].tolist()], scales)
    return values
