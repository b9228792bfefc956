"""The numbers that make a screen show a colour, and the colour that it shows for its numbers."""

import io
from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, Planes, clamp, mix, triple
from colourmodels.core.colour import Colour, linear_planes
from colourmodels.core.gamut_mapping import css_fit, to_bytes
from colourmodels.core.gamuts import DISPLAY_P3, SRGB, RgbGamut

if TYPE_CHECKING:
    from colourmodels.profiles.encodings import Curve
    from colourmodels.profiles.icc import Profile

# The tables are spaced by the square root of light, which keeps dark codes exact.
_LEVELS = 4095


class Display:
    """A screen that is described by three curves and a matrix."""

    def __init__(self, gamut: RgbGamut, curves: Sequence["Curve"] = (transfer.decode,) * 3) -> None:
        self.gamut = gamut
        self._curves = curves

    @cached_property
    def _tables(self) -> list[Array]:
        values = np.linspace(0, 1, 4081)
        roots = np.linspace(0, 1, _LEVELS + 1)
        lights = (np.maximum.accumulate(curve(values).clip(0, 1)) for curve in self._curves)
        return [np.interp(roots, np.sqrt(light), values).astype(np.float32) for light in lights]

    def values(self, r: Array, g: Array, b: Array) -> Planes:
        """Convert linear sRGB to the screen's numbers on 0..1, clipping what it cannot show."""
        r, g, b = (
            table.take((np.sqrt(clamp(plane, 0, 1)) * _LEVELS + 0.5).astype(np.intp), mode="clip")
            for table, plane in zip(self._tables, self.gamut.channels(r, g, b), strict=True)
        )
        return r, g, b

    def light(self, values: Array) -> Planes:
        """Convert one row of the screen's three numbers, or many, to linear sRGB."""
        planes = values.reshape(-1, 3).T
        return mix(self.gamut.to_srgb, *(curve(plane) for curve, plane in zip(self._curves, planes, strict=True)))

    def codes(self, colour: Colour) -> tuple[int, int, int]:
        """Return the screen's 8-bit codes for a colour, which is fitted as in CSS if the screen cannot show it."""
        if self is SRGB_DISPLAY:
            return to_bytes(colour)
        r, g, b = (int(plane[0] * 255 + 0.5) for plane in self.values(*linear_planes(css_fit(colour, self.gamut))))
        return r, g, b

    def colour_of(self, numbers: Colour) -> Colour:
        """Return the colour that the screen shows for these numbers, as 8-bit sRGB if such a colour is drawn so."""
        if self is SRGB_DISPLAY:
            return numbers
        srgb = transfer.encode(np.concatenate(self.light(np.array(numbers.srgb))))
        plain = Colour(triple(np.rint(srgb.clip(0, 1) * 255) / 255))
        return plain if self.codes(plain) == to_bytes(numbers) else Colour(triple(srgb))


class _TabledDisplay(Display):
    """A screen whose profile is made of tables. It is fed 8-bit Display P3, so it shows no more than that."""

    def __init__(self, profile: "Profile") -> None:
        from PIL import ImageCms

        from colourmodels.profiles.writing import profile_for

        super().__init__(DISPLAY_P3)
        how = ImageCms.Intent.RELATIVE_COLORIMETRIC, ImageCms.Flags.BLACKPOINTCOMPENSATION
        try:
            p3, own = (ImageCms.ImageCmsProfile(io.BytesIO(data)) for data in (profile_for(DISPLAY_P3), profile.data))
            self._from_p3 = ImageCms.buildTransform(p3, own, "RGB", "RGB", *how)
            self._to_p3 = ImageCms.buildTransform(own, p3, "RGB", "RGB", *how)
        except (OSError, ValueError, ImageCms.PyCMSError):
            raise ValueError("is damaged, or cannot convert colours both ways") from None

    def _convert(self, values: Array, back: bool) -> Array:
        from PIL import Image

        codes = np.rint(values * 255).astype(np.uint8).reshape(1, -1, 3)
        transform = self._to_p3 if back else self._from_p3
        converted: Array = np.asarray(transform.apply(Image.fromarray(codes)), np.float32) / 255
        return converted.reshape(values.shape)

    def values(self, r: Array, g: Array, b: Array) -> Planes:
        r, g, b = np.moveaxis(self._convert(np.stack(super().values(r, g, b), axis=-1), back=False), -1, 0)
        return r, g, b

    def light(self, values: Array) -> Planes:
        return super().light(self._convert(values, back=True))


SRGB_DISPLAY = Display(SRGB)
BUILT_IN_DISPLAYS = {SRGB.key: SRGB_DISPLAY, DISPLAY_P3.key: Display(DISPLAY_P3)}


def display_of(profile: "Profile") -> Display:
    """Return the screen that a profile describes.

    Raises ValueError if it describes none, with a message that is worded to follow the profile's name.
    """
    if profile.model != "RGB" or profile.unsuitability:
        raise ValueError("is not an RGB profile, as a screen's must be")
    if (encoding := profile.encoding()) is None:
        return _TabledDisplay(profile)
    return SRGB_DISPLAY if encoding.is_srgb else Display(encoding.gamut, encoding.curves)
