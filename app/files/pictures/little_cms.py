"""Profiles made of tables, as a press's are, through Pillow's Little CMS."""

import io
from collections.abc import Callable

import numpy as np
from PIL import Image, ImageCms

from colourmodels.core.arrays import Array
from colourmodels.images.picture import eight_bits
from colourmodels.profiles.icc import Profile


def make_converter(profile: Profile) -> Callable[[Array], Array]:
    """Return a function from the profile's samples to clipped 8-bit sRGB. Raises ValueError if it is damaged.

    The conversion is relative colorimetric, with black-point compensation.
    """
    mode = {"grey": "L", "RGB": "RGB", "CMYK": "CMYK"}[profile.model]
    try:
        transform = ImageCms.buildTransform(
            ImageCms.ImageCmsProfile(io.BytesIO(profile.data)),
            ImageCms.createProfile("sRGB"),
            mode,
            "RGB",
            ImageCms.Intent.RELATIVE_COLORIMETRIC,
            # Its optimised table is six times as fast, but up to 16 steps out near the edge of sRGB.
            ImageCms.Flags.BLACKPOINTCOMPENSATION | ImageCms.Flags.NOOPTIMIZE,
        )
    except (OSError, ValueError, ImageCms.PyCMSError):
        raise ValueError("is damaged") from None

    def convert(samples: Array) -> Array:
        image = Image.frombytes(mode, samples.shape[1::-1], eight_bits(samples).tobytes())
        return np.asarray(transform.apply(image))

    return convert
