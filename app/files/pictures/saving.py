"""Writing a picture."""

from pathlib import Path

import numpy as np
from PySide6.QtCore import QBuffer, QIODevice
from PySide6.QtGui import QColorSpace, QImage, QImageWriter

from app.files.writing import check_folder, replacing
from colourmodels.core.gamuts import SRGB, RgbGamut
from colourmodels.core.progress import Progress, unwatched
from colourmodels.images.picture import Picture
from colourmodels.profiles.writing import profile_for

WRITABLE = {"png": "PNG", "tif": "TIFF", "webp": "Lossless WebP", "jpg": "JPEG"}
# libpng, which Qt writes with, stops at a million.
_LONGEST_SIDES = {"webp": ("WebP", 16383), "jpg": ("JPEG", 65500), "png": ("PNG", 1_000_000)}
_Format = QImage.Format
_BYTES_AT_A_TIME = 1 << 22


def check_output(path: Path, picture: Picture | None = None) -> str:
    """Return the format that `path`'s suffix names. Raises ValueError or OSError if the picture cannot go there."""
    suffix = path.suffix.lower().lstrip(".")
    kind = {"tiff": "tif", "jpeg": "jpg"}.get(suffix, suffix)
    if kind not in WRITABLE:
        raise ValueError(f"{path.name} should end in {', '.join('.' + ending for ending in WRITABLE)}")
    check_folder(path)
    if kind == "jpg" and picture is not None and not picture.opaque:
        raise ValueError("JPEG cannot keep this picture's transparency; choose PNG, TIFF or WebP")
    if picture is not None and kind in _LONGEST_SIDES:
        name, longest = _LONGEST_SIDES[kind]
        _, _, width, height = picture.whole
        if max(width, height) > longest:
            others = "TIFF" if max(width, height) > _LONGEST_SIDES["png"][1] else "PNG or TIFF"
            raise ValueError(
                f"{name} holds at most {longest:,} pixels a side, and this picture is {width:,} x {height:,}; "
                f"choose {others}"
            )
    return kind


def save(picture: Picture, path: Path, progress: Progress = unwatched, gamut: RgbGamut = SRGB) -> None:
    """Write a picture atomically, tagged with the gamut that its pixels are in. PNG and TIFF keep 16 bits."""
    kind = check_output(path, picture)
    pixels = np.ascontiguousarray(picture.pixels)
    if pixels.dtype == np.uint16:
        layout = _Format.Format_RGBX64 if picture.opaque else _Format.Format_RGBA64
    else:
        layout = _Format.Format_RGBX8888 if picture.opaque else _Format.Format_RGBA8888
    _, _, width, height = picture.whole
    image = QImage(pixels.data, width, height, pixels.strides[0], layout)
    plain = QColorSpace(QColorSpace.NamedColorSpace.SRgb)
    image.setColorSpace(plain if gamut is SRGB else QColorSpace.fromIccProfile(profile_for(gamut)))
    # In memory, since Qt's encoders do not notice when a disk takes only part of a write.
    encoded = QBuffer()
    encoded.open(QIODevice.OpenModeFlag.ReadWrite)
    writer = QImageWriter(encoded, kind.encode())
    # For PNG, quality is the speed of the compression; for WebP, 100 is lossless.
    writer.setQuality({"png": 70, "jpg": 95}.get(kind, 100))
    if kind == "tif":
        writer.setCompression(1)
    if not writer.write(image):
        raise OSError(f"cannot write {path}: {writer.errorString()}")
    encoded.seek(0)
    with replacing(path) as file:
        while not encoded.atEnd():
            file.write(encoded.read(_BYTES_AT_A_TIME).data())
        progress(1)
