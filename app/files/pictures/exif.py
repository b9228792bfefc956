"""The two things in EXIF that bear on a picture's colours and where they are."""

import warnings
from contextlib import suppress
from typing import NamedTuple

_ORIENTATION = 0x0112
_EXIF_FOLDER = 0x8769
_COLOUR_SPACE = 0xA001
_INTEROPERABILITY = 0xA005


class Exif(NamedTuple):
    orientation: int = 1
    space: str = "sRGB"
    """One of "sRGB", "Adobe RGB" and "uncalibrated"."""


def read_exif(data: bytes) -> Exif:
    """Return the orientation and colour space in an EXIF block, with defaults for whatever cannot be read."""
    if not data:
        return Exif()
    from PIL import Image

    found = Exif()
    exif = Image.Exif()
    # Damage to the rest of the metadata is no reason to refuse a picture.
    with suppress(Exception), warnings.catch_warnings(action="ignore"):
        exif.load(data)
        if exif.get(_ORIENTATION) in range(1, 9):
            found = Exif(int(exif[_ORIENTATION]))
        space = exif.get_ifd(_EXIF_FOLDER).get(_COLOUR_SPACE)
        if space in (2, 0xFFFF):
            found = found._replace(space="uncalibrated")
            # Cameras mark Adobe RGB by the DCF's index "R03"; a few use the number 2.
            if space == 2 or exif.get_ifd(_INTEROPERABILITY).get(1) == "R03":
                found = found._replace(space="Adobe RGB")
    return found
