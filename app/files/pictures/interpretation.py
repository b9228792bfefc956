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


class Meaning(NamedTuple):
    """With neither an encoding nor a converter, the numbers are sRGB."""

    name: str = ""
    encoding: Encoding | None = None
    converter: Callable[[Array], Array] | None = None
    """Straight to clipped sRGB."""
    inks: Encoding | None = None
    """Beside a converter: the slower way, which clips nothing."""


def interpret(stored: Stored, exif_space: str) -> Meaning:
    """In PNG's order of precedence: code points, a profile, a mark of sRGB, and then bare gamma and primaries."""
    tags = stored.tags
    notes = stored.tags.notes
    if stored.model == "Lab":
        return Meaning("Lab", LabEncoding(D50 if tags.white is None else tags.white))
    if tags.code_points:
        try:
            return _of_code_points(tags.code_points, stored)
        except ValueError as error:
            notes.append(f"its colour tag {error}, and was not applied, so its colours may be wrong")
    if tags.profile is not None:
        try:
            return _of_profile(Profile(tags.profile), stored)
        except ValueError as error:
            notes.append(f"its colour profile {error}, and was not applied, so its colours may be wrong")
    if stored.model == "CMYK":
        notes.append(f"it is CMYK with no {'usable ' * bool(tags.profile)}profile, so its colours are approximate")
        return Meaning(converter=_without_ink)
    if tags.says_srgb:
        return Meaning()
    if exif_space == "Adobe RGB" and stored.model == "RGB":
        encoding = RgbEncoding([lambda values: values ** (563 / 256)] * 3, from_primaries(_ADOBE_RGB))
        return Meaning("Adobe RGB (which its EXIF names)", encoding)
    if passed_over := _passed_over(tags, exif_space):
        notes.append(f"it has no profile and is taken as sRGB, though it gives {' and '.join(passed_over)}")
    return Meaning()


def _passed_over(tags: Tags, exif_space: str) -> list[str]:
    """Design tools ignore these, so the stored numbers are the ones that a designer expects."""
    found = []
    if tags.gamma is not None and abs(tags.gamma - 2.2) > 0.03:
        found.append(f"a gamma of {tags.gamma:.3g}")
    if tags.chromaticities and not np.allclose(tags.chromaticities, SRGB_CHROMATICITIES, atol=0.002):
        found.append("other primaries or another white")
    if exif_space != "sRGB":
        found.append(f"its colour space in EXIF as {exif_space}")
    return found


def _of_code_points(points: CodePoints, stored: Stored) -> Meaning:
    name, encoding = points.encoding(CHANNELS[stored.model])
    if curve := HDR_CURVES.get(points.curve):
        stored.tags.notes.append(f"it is HDR ({curve}): its reference white is taken as white, and the rest is clipped")
    return Meaning() if encoding.is_srgb else Meaning(name, encoding)


def _of_profile(profile: Profile, stored: Stored) -> Meaning:
    if profile.model != stored.model:
        raise ValueError(f"({profile.name}) is for {profile.model} pictures, not {stored.model} ones")
    if encoding := profile.encoding():
        meaning = Meaning() if encoding.is_srgb else Meaning(profile.name, encoding)
    else:
        from app.files.pictures.little_cms import converter
        from colourmodels.profiles.device import InkEncoding

        meaning = Meaning(profile.name, converter=converter(profile))
        if profile.model == "CMYK":
            # Its profile need only go one way.
            with suppress(ValueError):
                meaning = meaning._replace(inks=InkEncoding(profile))
    if profile.hdr_curve:
        stored.tags.notes.append(f"it is HDR ({profile.hdr_curve}), and has the colours that its profile gives for SDR")
    return meaning


def _without_ink(inks: Array) -> Array:
    top = np.iinfo(inks.dtype).max
    left = top - inks.astype(np.uint32)
    srgb: Array = ((left[..., :3] * left[..., 3:] + top // 2) // top).astype(inks.dtype)
    return srgb
