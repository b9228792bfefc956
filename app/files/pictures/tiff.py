"""TIFF: its pages, and what the first one's samples mean."""

import os
import warnings
from typing import Any, BinaryIO

import numpy as np
from PIL.TiffImagePlugin import ImageFileDirectory_v2, TiffImageFile

from app.files.pictures import tiff_samples
from app.files.pictures.pillow_images import to_stored
from app.files.pictures.stored import (
    CHANNELS,
    Refusal,
    Stored,
    Tags,
    check_size,
    cut_short,
    decoding,
    describe_left_out,
    straighten,
)
from app.files.pictures.tiff_samples import Fields, first_value
from colourmodels.core.progress import Progress
from colourmodels.profiles.encodings import SRGB_CHROMATICITIES, xyz_of

_MOST_PAGES = 1000
_WHITE_IS_ZERO = 0
_SEPARATED = 5
_SIGNED_LAB = 8
_ICC_LAB = 9
_CAMERA_RAW = (32803, 34892)
_MODELS = {_WHITE_IS_ZERO: "grey", 1: "grey", 2: "RGB", _SEPARATED: "CMYK", _SIGNED_LAB: "Lab", _ICC_LAB: "Lab"}
_PREMULTIPLIED = 1
_STRAIGHT = 2
_NEW_SUBFILE_TYPE = 254
_THUMBNAIL_OR_MASK = 0b101
# A white point is believed only if its x and y are both between these.
_LOWEST_WHITE = 0.2
_HIGHEST_WHITE = 0.48


def read(file: BinaryIO, progress: Progress) -> Stored:
    with decoding("TIFF"), warnings.catch_warnings(action="ignore"):
        fields, pages = _read_pages(file)
        check_size(first_value(fields, "ImageWidth"), first_value(fields, "ImageLength"))
        tags = _read_tags(fields, pages)
        photometric = first_value(fields, "PhotometricInterpretation", 1)
        if photometric in _CAMERA_RAW or "DNGVersion" in fields:
            raise Refusal("is a camera's raw file, which has no colours until it is developed")
        if photometric == _SEPARATED and (
            first_value(fields, "InkSet", 1) != 1 or first_value(fields, "SamplesPerPixel", 1) < 4
        ):
            raise Refusal("is separated into inks other than CMYK, which cannot be read")
        if photometric not in _MODELS or not tiff_samples.can_read(fields):
            return _read_with_pillow(file, tags)
        model = _MODELS[photometric]
        count = CHANNELS[model]
        spare = first_value(fields, "SamplesPerPixel", 1) - CHANNELS[model]
        if spare < 0 and model == "Lab":
            raise Refusal("is Lab with lightness alone, which cannot be read")
        # A spare sample that is not described is alpha by custom; one described as unspecified is not.
        extras = fields.get("ExtraSamples", (_STRAIGHT,))[:spare]
        alpha = next((at for at, extra in enumerate(extras) if extra in (_PREMULTIPLIED, _STRAIGHT)), None)
        wanted = list(range(count))
        if alpha is not None:
            wanted.append(count + alpha)
        if left_out := count + spare - len(wanted):
            tags.notes.append(describe_left_out(left_out))
        layout = tiff_samples.Layout(fields, wanted)
    samples = layout.read(file, tags, progress)
    if alpha is not None and extras[alpha] == _PREMULTIPLIED and model != "Lab":
        straighten(samples)
    if photometric == _WHITE_IS_ZERO:
        np.invert(samples[..., 0], out=samples[..., 0])
    elif photometric == _SIGNED_LAB:
        samples[..., 1:3] ^= np.iinfo(samples.dtype).max // 2 + 1
    elif photometric == _ICC_LAB and samples.dtype == np.uint16:
        # Its white is 0xFF00.
        lightness = samples[..., 0]
        np.minimum(lightness, 0xFF00, out=lightness)
        lightness += lightness >> 8
    return Stored(samples, model, tags)


def _read_pages(file: BinaryIO) -> tuple[Fields, int]:
    """Return the first page's fields, and the number of pages, leaving out thumbnails and masks."""
    length = file.seek(0, os.SEEK_END)
    file.seek(0)
    header = file.read(16)
    big = b"+" in header[2:4]
    order = header[:2]
    # Pillow knows a BigTIFF only by the little-endian header.
    folder = ImageFileDirectory_v2(b"II+\0" + header[4:] if big else header[:8], order)
    fields: dict[str, Any] = {}
    seen: set[int] = set()
    pages = 1
    while folder.next and folder.next not in seen and len(seen) < _MOST_PAGES:
        if folder.next >= length:
            if seen:
                break
            raise cut_short("TIFF")
        seen.add(folder.next)
        file.seek(folder.next)
        folder.load(file)
        if len(seen) == 1:
            fields = {name: value if isinstance(value, tuple) else (value,) for name, value in folder.named().items()}
            # Pillow stops at a field that the file is too short for, and a profile is often the last.
            if folder.next in seen:
                raise cut_short("TIFF")
        elif not folder.get(_NEW_SUBFILE_TYPE, 0) & _THUMBNAIL_OR_MASK:
            pages += 1
    return fields, pages


def _read_tags(fields: Fields, pages: int) -> Tags:
    orientation = first_value(fields, "Orientation", 1)
    tags = Tags(orientation=orientation if 1 <= orientation <= 8 else 1)
    if "ICCProfile" in fields:
        profile = fields["ICCProfile"][0]
        tags.profile = profile if isinstance(profile, bytes) else b""
    white = [float(value) for value in fields.get("WhitePoint", ())]
    primaries = [float(value) for value in fields.get("PrimaryChromaticities", ())]
    if has_white := len(white) == 2 and all(_LOWEST_WHITE < value < _HIGHEST_WHITE for value in white):
        tags.white = xyz_of(*white)
    tags.chromaticities = [
        *(white if has_white else SRGB_CHROMATICITIES[:2]),
        *(primaries if len(primaries) == 6 else SRGB_CHROMATICITIES[2:]),
    ]
    if "TransferFunction" in fields and tags.profile is None:
        tags.notes.append("it has no profile and is taken as sRGB, though it gives a transfer curve of its own")
    if pages > 1:
        or_more = " or more" if pages >= _MOST_PAGES else ""
        tags.notes.append(f"only the first of its {pages:,}{or_more} pages is used")
    if first_value(fields, "NewSubfileType", 0) & 1:
        tags.notes.append("only its first picture is used, and that is a preview")
    return tags


def _read_with_pillow(file: BinaryIO, tags: Tags) -> Stored:
    """Read the kinds that `tiff_samples` cannot: indexed, black and white, and JPEG inside TIFF."""
    file.seek(0)
    try:
        image = TiffImageFile(file)
    except SyntaxError:
        image = None
    if image is None or image.mode[0] in "IF":
        raise Refusal("is damaged, or is a kind of TIFF that cannot be read")
    # Pillow turns it upright.
    tags.orientation = 1
    return to_stored(image, tags)
