"""A profile made of tables, through Pillow's Little CMS: relative colorimetric, with black-point compensation.

Pillow works in 8 bits. A colour of sRGB goes in as its code, and any other as the eight CIELAB codes around it.
"""

import io
from itertools import product

import numpy as np
from PIL import Image, ImageCms

from colourmodels.core import transfer
from colourmodels.core.arrays import Array, Planes, clamp
from colourmodels.core.gamuts import ADOBE_RGB
from colourmodels.profiles.connection import from_lab, to_lab
from colourmodels.profiles.icc import Profile

# Without NOOPTIMIZE, inks are up to 3 points out.
_FLAGS = ImageCms.Flags.BLACKPOINTCOMPENSATION | ImageCms.Flags.NOOPTIMIZE
_SCALE = np.array([2.55, 1, 1], np.float32)
_OFFSET = np.array([0, 128, 128], np.float32)
# A value this near to a whole 8-bit code is that code.
_CODE_TOLERANCE = 1e-3
# CIELAB's rounding alone can put a channel of sRGB this far outside 0..1.
_ROUNDED_LOW = -0.03
_ROUNDED_HIGH = 1.01
_CORNERS = np.array(list(product((0, 1), repeat=3)))


def lab_codes(lab: Array) -> Array:
    """Scale rows of L*, a* and b* to 8-bit codes, without rounding them."""
    codes: Array = np.clip(lab * _SCALE + _OFFSET, 0, 255)
    return codes


def lab_of_codes(codes: Array) -> Array:
    lab: Array = (codes - _OFFSET) / _SCALE
    return lab


class _Transform:
    def __init__(self, source: object, target: object, modes: tuple[str, str]) -> None:
        self._mode = modes[0]
        self._transform = ImageCms.buildTransform(source, target, *modes, ImageCms.Intent.RELATIVE_COLORIMETRIC, _FLAGS)  # type: ignore[arg-type]
        # Pillow writes out this profile to tag every result, which for a press takes 3 ms. No tag is used.
        self._transform.output_profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("LAB"))

    def __call__(self, codes: Array) -> Array:
        """Convert rows of 8-bit codes. Pillow's bytes hold a* and b* signed, so their top bits are flipped."""
        codes = np.rint(codes).astype(np.uint8) if codes.dtype != np.uint8 else codes
        signs = _OFFSET.astype(np.uint8)
        data = (codes ^ signs if self._mode == "LAB" else codes).tobytes()
        result = self._transform.apply(Image.frombytes(self._mode, (len(codes), 1), data))
        rows = np.frombuffer(result.tobytes(), np.uint8).reshape(len(codes), len(result.getbands()))
        return rows ^ signs if result.mode == "LAB" else rows


class Device:
    """Conversions to and from a device's own numbers. Raises ValueError if Little CMS cannot convert both ways."""

    def __init__(self, profile: Profile) -> None:
        self.has_inks = profile.model == "CMYK"
        try:
            own = ImageCms.ImageCmsProfile(io.BytesIO(profile.data))
            lab = ImageCms.createProfile("LAB")
            srgb = ImageCms.createProfile("sRGB")
            mode = profile.model
            self._from_lab = _Transform(lab, own, ("LAB", mode))
            self._to_lab = _Transform(own, lab, (mode, "LAB"))
            self._from_srgb = _Transform(srgb, own, ("RGB", mode))
            self._to_srgb = _Transform(own, srgb, (mode, "RGB"))
        except (OSError, ValueError, ImageCms.PyCMSError):
            raise ValueError("is damaged, or cannot convert colours both ways") from None

    def round_trip(self, codes: Array) -> Array:
        """Convert rows of CIELAB codes to the device's numbers and back."""
        return self._to_lab(self._from_lab(codes))

    def lab_of(self, codes: Array) -> Array:
        """Convert rows of the device's codes to rows of L*, a* and b*."""
        return lab_of_codes(self._to_lab(codes))

    def values_for(self, srgb: Array, quickly: bool = False) -> Array:
        """Convert rows of unclamped sRGB to the device's numbers on 0..1.

        With `quickly`, the nearest CIELAB code is used instead of a blend of the eight around it.
        """
        codes = srgb * 255
        exact = (np.abs(codes - np.rint(codes).clip(0, 255)) < _CODE_TOLERANCE).all(axis=1)
        values: Array = np.empty((len(srgb), 4 if self.has_inks else 3))
        if exact.any():
            values[exact] = self._from_srgb(codes[exact])
        if not exact.all():
            lab = lab_codes(np.stack(to_lab(*transfer.decode(srgb[~exact].T)), axis=-1))
            if quickly:
                values[~exact] = self._from_lab(lab)
                return values / 255
            low = np.minimum(np.floor(lab), 254)
            weights = np.abs(1 - _CORNERS[:, None] - (lab - low)).prod(axis=-1, keepdims=True)
            around = self._from_lab((low + _CORNERS[:, None]).reshape(-1, 3)).reshape(8, len(lab), -1)
            values[~exact] = (weights * around).sum(axis=0)
        return clamp(values / 255, 0, 1)

    def colours_of(self, values: Array) -> Array:
        """Convert rows of the device's numbers on 0..1 to unclamped sRGB."""
        srgb = self._to_srgb(values * 255) / 255 if len(values) else np.empty((0, 3))
        if (edge := np.flatnonzero(((srgb == 0) | (srgb == 1)).any(axis=1))).size:
            lab = self.lab_of(values[edge] * 255).astype(np.float64)
            free = transfer.encode(np.stack(from_lab(*lab.T), axis=-1))
            outside = ((free < _ROUNDED_LOW) & (srgb[edge] == 0)) | ((free > _ROUNDED_HIGH) & (srgb[edge] == 1))
            srgb[edge] = np.where(outside, free, srgb[edge])
        return srgb


class InkEncoding:
    """What a CMYK picture's numbers mean."""

    gamut = ADOBE_RGB
    """The gamut that the picture is edited and saved in, which holds nearly all that a press can make."""

    def __init__(self, profile: Profile) -> None:
        self._device = Device(profile)

    def linear(self, samples: Array, kind: type = np.float32) -> Planes:
        r, g, b = transfer.decode(self._device.colours_of(samples.reshape(-1, 4) / 255).T.astype(kind))
        return r, g, b
