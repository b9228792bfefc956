"""Picture files in and out. It needs no display, and may run on a worker."""

import mmap
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from PySide6.QtGui import QColorSpace, QImage, QImageIOHandler, QImageReader, QImageWriter

from app.files import picture_headers
from app.files.writing import check_folder, replacing
from colourmodels.core.arrays import tiles
from colourmodels.core.progress import Progress, part, unwatched
from colourmodels.images.picture import Picture, full_scale

MOST_PIXELS = 128_000_000
PICTURE_PATTERNS = "*.png *.jpg *.jpeg *.webp *.tif *.tiff *.bmp *.gif"
WRITABLE = {"png": "PNG", "tif": "TIFF", "webp": "Lossless WebP", "jpg": "JPEG"}
_FORMATS = ("png", "jpeg", "webp", "tiff", "bmp", "gif")
_Format = QImage.Format


@dataclass(frozen=True)
class Loaded:
    picture: Picture
    name: str
    warnings: tuple[str, ...] = ()
    """What was assumed or lost on the way to sRGB."""
    path: Path | None = None


def _srgb() -> QColorSpace:
    return QColorSpace(QColorSpace.NamedColorSpace.SRgb)


def _reader(path: Path) -> tuple[QImageReader, str]:
    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    return reader, bytes(reader.format().data()).decode()


def is_picture(path: Path) -> bool:
    """By its content, or by its name so that a broken picture gets a picture's message."""
    return f"*{path.suffix.lower()}" in PICTURE_PATTERNS.split() or (path.is_file() and _reader(path)[1] in _FORMATS)


def load(path: Path, progress: Progress = unwatched) -> Loaded:
    """Raises ValueError or OSError, naming the file and the cause."""
    if not path.is_file():
        raise OSError(f"{path} is not a file" if path.exists() else f"there is no file {path}")
    if not path.stat().st_size:
        raise ValueError(f"{path.name} is empty")
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        reader, kind = _reader(path)
        if kind not in _FORMATS:
            raise ValueError(f"{path.name} is not a PNG, JPEG, WebP, TIFF, BMP or GIF picture")
        width, height = (
            picture_headers.png_size(data) if kind == "png" else (reader.size().width(), reader.size().height())
        )
        _check_size(path.name, width, height)
        if picture_headers.is_cut_short(kind, data):
            raise ValueError(f"{path.name} is cut short: its {kind.upper()} data stops before the end of the picture")
        # Qt also makes a colour space of a PNG's bare gAMA chunk, which design tools ignore.
        profiled = kind != "png" or picture_headers.png_has_profile(data)
        orientation = picture_headers.chunked_orientation(kind, data)
    # Qt's own limit is lower than ours.
    QImageReader.setAllocationLimit(2048)
    reader.setAutoTransform(True)
    frames = reader.imageCount()
    image = reader.read()
    if image.isNull():
        raise ValueError(f"{path.name} is damaged or cut short ({reader.errorString().lower()})")
    if not profiled:
        image.setColorSpace(QColorSpace())
    loaded = from_image(image, path.name, part(progress, 0.5, 1))
    del image
    warnings = loaded.warnings + (f"only the first of its {frames} frames is used",) * (frames > 1)
    turned_by_qt = reader.transformation() != QImageIOHandler.Transformation.TransformationNone
    return Loaded(_upright(loaded.picture, 1 if turned_by_qt else orientation), path.name, warnings, path)


def _upright(picture: Picture, orientation: int) -> Picture:
    pixels = picture.pixels.swapaxes(0, 1) if orientation > 4 else picture.pixels
    pixels = pixels[:: -1 if orientation in (3, 4, 7, 8) else 1, :: -1 if orientation in (2, 3, 6, 7) else 1]
    return Picture(np.ascontiguousarray(pixels), picture.opaque)


def _check_size(name: str, width: int, height: int) -> None:
    if width * height > MOST_PIXELS:
        raise ValueError(f"{name} is {width:,} x {height:,} pixels; the limit is {MOST_PIXELS // 10**6} megapixels")


def from_image(image: QImage, name: str, progress: Progress = unwatched) -> Loaded:
    if image.isNull():
        raise ValueError("there is no picture in it")
    width, height, space = image.width(), image.height(), image.colorSpace()
    _check_size(name, width, height)
    cmyk = image.format() == _Format.Format_CMYK8888
    deep = image.depth() > 32 or image.format() == _Format.Format_Grayscale16
    target = _Format.Format_RGBA64 if deep else _Format.Format_RGBA8888
    warnings = ["it is CMYK with no profile, so its colours are approximate"] * (cmyk and not space.isValid())
    convert = space.isValid() and space != _srgb()
    if convert and "srgb" not in space.description().lower():
        warnings.append(
            f"converted from {space.description() or 'its profile'} to sRGB, and clipped where that is narrower"
        )

    pixels, opaque = np.empty((height, width, 4), np.uint16 if deep else np.uint8), True
    # In bands, because Qt holds Python's lock while it converts.
    for rows in tiles(height, max(1, 2**20 // width)):
        progress(rows.start / height)
        band = image.copy(0, rows.start, width, rows.stop - rows.start)
        if convert:
            if space.colorModel() == QColorSpace.ColorModel.Rgb:
                band = band.convertToFormat(target)
            band = band.convertedToColorSpace(_srgb(), target)
        band = band.convertToFormat(target)
        if band.isNull():
            raise ValueError(f"{name} has a colour profile that cannot be applied")
        pixels[rows] = np.frombuffer(band.constBits(), pixels.dtype).reshape(-1, width, 4)
        opaque = opaque and (not image.hasAlphaChannel() or bool(pixels[rows, :, 3].min() == full_scale(pixels)))
    return Loaded(Picture(pixels, opaque), name, tuple(warnings))


def check_output(path: Path, picture: Picture | None = None) -> str:
    """The format to write, if `path` can hold the picture."""
    suffix = path.suffix.lower().lstrip(".")
    kind = {"tiff": "tif", "jpeg": "jpg"}.get(suffix, suffix)
    if kind not in WRITABLE:
        raise ValueError(f"{path.name} should end in {', '.join('.' + each for each in WRITABLE)}")
    check_folder(path)
    if kind == "jpg" and picture is not None and not picture.opaque:
        raise ValueError("JPEG cannot keep this picture's transparency; choose PNG, TIFF or WebP")
    return kind


def save(picture: Picture, path: Path, progress: Progress = unwatched) -> None:
    """Atomically, tagged sRGB. PNG and TIFF keep 16 bits."""
    kind, pixels = check_output(path, picture), np.ascontiguousarray(picture.pixels)
    formats = (_Format.Format_RGBA8888, _Format.Format_RGBX8888), (_Format.Format_RGBA64, _Format.Format_RGBX64)
    _, _, width, height = picture.whole
    image = QImage(pixels.data, width, height, pixels.strides[0], formats[pixels.dtype == np.uint16][picture.opaque])
    image.setColorSpace(_srgb())
    with replacing(path) as file:
        writer = QImageWriter(file, kind.encode())
        # For PNG, quality is the speed of the compression; for WebP, 100 is lossless.
        writer.setQuality({"png": 70, "jpg": 95}.get(kind, 100))
        if kind == "tif":
            writer.setCompression(1)
        if not writer.write(image):
            raise OSError(f"cannot write {path}: {writer.errorString()}")
        progress(1)
