"""Opening a picture of any kind."""

import mmap
import os
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from PySide6.QtCore import QFile, QIODevice
from PySide6.QtGui import QImage

from app.files.pictures import headers, qt_formats
from app.files.pictures.conversion import convert
from app.files.pictures.drawing import Drawing
from app.files.pictures.kinds import HEAD, KIND_NAMES, kind_of
from app.files.pictures.quiet import mute_standard_error
from app.files.pictures.stored import Data, Refusal, Stored, Tags
from colourmodels.core.progress import Progress, part, unwatched
from colourmodels.images.picture import Picture


@dataclass(frozen=True)
class Loaded:
    picture: Picture
    name: str
    """The file's name, made fit to show even if it is not UTF-8."""
    warnings: tuple[str, ...] = ()
    """What was assumed or lost on the way to sRGB."""
    path: Path | None = None
    drawing: Drawing | None = None
    """The vector original, if the file is one."""


def load(path: Path, progress: Progress = unwatched) -> Loaded:
    """Open a picture file of any kind. Raises ValueError or OSError, naming the file and the cause."""
    name = os.fsencode(path.name).decode(errors="replace")
    if not path.is_file():
        raise OSError(f"{path} is not a file" if path.exists() else f"there is no file {path}")
    if not path.stat().st_size:
        raise ValueError(f"{name} is empty")
    try:
        with (
            path.open("rb") as file,
            mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data,
            mute_standard_error(),
        ):
            stored = _read(file, data, path.suffix.lower(), part(progress, 0, 0.5))
    except Refusal as refusal:
        raise ValueError(f"{name} {refusal}") from None
    picture, notes = convert(stored, part(progress, 0.5, 1))
    return Loaded(picture=picture, name=name, warnings=tuple(notes), path=path, drawing=stored.drawing)


def _read(file: BinaryIO, data: Data, suffix: str, progress: Progress) -> Stored:
    """Decode a file with the reader for its kind. Each reader, with its libraries, is imported on first use."""
    kind = kind_of(data[:HEAD])
    if kind == "SVG" or (kind is None and suffix in (".svg", ".svgz")):
        from app.files.pictures import svg

        return svg.read(data, progress)
    if kind is None:
        raise Refusal(f"is not a {KIND_NAMES} picture")
    if kind in ("HEIC", "AVIF"):
        from app.files.pictures import heif

        return heif.read(kind, data)
    if kind == "PSD":
        from app.files.pictures import psd

        return psd.read(file, progress)
    if kind == "TIFF":
        from app.files.pictures import tiff

        return tiff.read(file, progress)
    # By descriptor, since Qt cannot name a file whose name is not UTF-8.
    device = QFile()
    device.open(file.fileno(), QIODevice.OpenModeFlag.ReadOnly)
    try:
        return qt_formats.read(device, kind, headers.read_tags(kind, data), headers.is_grey_png(data))
    finally:
        device.close()


def from_image(image: QImage, name: str, progress: Progress = unwatched) -> Loaded:
    """Make a picture from a QImage, such as the clipboard's. Raises ValueError if it is empty or too large."""
    if image.isNull():
        raise ValueError("there is no picture in it")
    space = image.colorSpace()
    tags = Tags(profile=bytes(space.iccProfile().data()) if space.isValid() else None)
    try:
        stored = qt_formats.to_stored(image, tags)
    except Refusal as refusal:
        raise ValueError(f"{name} {refusal}") from None
    if stored.model == "grey" and space.colorModel() == space.ColorModel.Rgb:
        # Qt lets a grey image have an RGB colour space.
        stored = Stored(stored.samples[..., [0, 0, 0, 1]], "RGB", tags)
    picture, notes = convert(stored, progress)
    return Loaded(picture=picture, name=name, warnings=tuple(notes))
