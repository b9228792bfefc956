"""Choosing, from all that a file says, what its numbers mean. What is passed over gets a note."""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from app.files.pictures.stored import CHANNELS, Stored, Tags
from colourmodels.core.arrays import Array
from colourmodels.profiles.code_points import HDR_CURVES, CodePoints
from colourmodels.profiles.encodings import (
    D50,
    D65,
    SRGB_CHROMATICITIES,
    Encoding,
    LabEncoding,
    RgbEncoding,
    from_primaries,
)
from colourmodels.profiles.icc import Profile

_ADOBE_RGB = (*D65, 0.64, 0.33, 0.21, 0.71, 0.15, 0.06)
_ADOBE_RGB_GAMMA = 563 / 256
# A file's gamma and chromaticities count as sRGB's within these tolerances.
_SRGB_GAMMA = 2.2
_GAMMA_TOLERANCE = 0.03
_CHROMATICITY_TOLERANCE = 0.002


class Meaning(NamedTuple):
    """How to turn a file's numbers into colours. With neither an encoding nor a converter, they are sRGB."""

    name: str = ""
    encoding: Encoding | None = None
    converter: Callable[[Array], Array] | None = None
    """Converts the numbers straight to clipped sRGB."""
    inks: Encoding | None = None
    """For CMYK, a slower alternative to the converter that clips nothing."""


def interpret(stored: Stored, exif_space: str) -> Meaning:
    """Decide what a picture's numbers mean, and add a note to its tags for whatever is passed over.

    The order of precedence is PNG's: code points, a profile, a mark of sRGB, and then bare gamma and primaries.
    """
    tags = stored.tags
    notes = stored.tags.notes
    if stored.model == "Lab":
        return Meaning("Lab", LabEncoding(D50 if tags.white is None else tags.white))
    if tags.code_points:
        try:
            return _interpret_code_points(tags.code_points, stored)
        except ValueError as error:
            notes.append(f"its colour tag {error}, and was not applied, so its colours may be wrong")
    if tags.profile is not None:
        try:
            return _interpret_profile(Profile(tags.profile), stored)
        except ValueError as error:
            notes.append(f"its colour profile {error}, and was not applied, so its colours may be wrong")
    if stored.model == "CMYK":
        missing = "usable profile" if tags.profile else "profile"
        notes.append(f"it is CMYK with no {missing}, so its colours are approximate")
        return Meaning(converter=_approximate_cmyk)
    if tags.says_srgb:
        return Meaning()
    if exif_space == "Adobe RGB" and stored.model == "RGB":
        encoding = RgbEncoding([lambda values: values**_ADOBE_RGB_GAMMA] * 3, from_primaries(_ADOBE_RGB))
        return Meaning("Adobe RGB (which its EXIF names)", encoding)
    if ignored := _list_ignored_tags(tags, exif_space):
        notes.append(f"it has no profile and is taken as sRGB, though it gives {' and '.join(ignored)}")
    return Meaning()


def _list_ignored_tags(tags: Tags, exif_space: str) -> list[str]:
    """Describe the tags that differ from sRGB but are not applied.

    Design tools ignore them too, so the stored numbers are the ones that a designer expects.
    """
    found = []
    if tags.gamma is not None and abs(tags.gamma - _SRGB_GAMMA) > _GAMMA_TOLERANCE:
        found.append(f"a gamma of {tags.gamma:.3g}")
    if tags.chromaticities and not np.allclose(tags.chromaticities, SRGB_CHROMATICITIES, atol=_CHROMATICITY_TOLERANCE):
        found.append("other primaries or another white")
    if exif_space != "sRGB":
        found.append(f"its colour space in EXIF as {exif_space}")
    return found


def _interpret_code_points(points: CodePoints, stored: Stored) -> Meaning:
    name, encoding = points.encoding(CHANNELS[stored.model])
    if curve := HDR_CURVES.get(points.curve):
        stored.tags.notes.append(f"it is HDR ({curve}): its reference white is taken as white, and the rest is clipped")
    return Meaning() if encoding.is_srgb else Meaning(name, encoding)


def _interpret_profile(profile: Profile, stored: Stored) -> Meaning:
    if profile.model != stored.model:
        raise ValueError(f"({profile.name}) is for {profile.model} pictures, not {stored.model} ones")
    if encoding := profile.encoding():
        meaning = Meaning() if encoding.is_srgb else Meaning(profile.name, encoding)
    else:
        from app.files.pictures.little_cms import make_converter
        from colourmodels.profiles.device import InkEncoding

        meaning = Meaning(profile.name, converter=make_converter(profile))
        if profile.model == "CMYK":
            # A picture's profile may lack the tables that this needs, and then the converter is used alone.
            with suppress(ValueError):
                meaning = meaning._replace(inks=InkEncoding(profile))
    if profile.hdr_curve:
        stored.tags.notes.append(f"it is HDR ({profile.hdr_curve}), and has the colours that its profile gives for SDR")
    return meaning


def _approximate_cmyk(inks: Array) -> Array:
    """Convert CMYK to sRGB by the simple formula, for a picture with no profile."""
    top = np.iinfo(inks.dtype).max
    left = top - inks.astype(np.uint32)
    srgb: Array = ((left[..., :3] * left[..., 3:] + top // 2) // top).astype(inks.dtype)
    return srgb
