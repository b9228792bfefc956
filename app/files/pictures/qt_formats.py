"""The pictures that Qt decodes: PNG, JPEG, WebP, GIF and BMP, and those on the clipboard."""

import numpy as np
from PySide6.QtCore import QIODevice
from PySide6.QtGui import QImage, QImageReader

from app.files.pictures.stored import Refusal, Stored, Tags, check_size
from colourmodels.core.arrays import Array, tiles

_Format = QImage.Format


def read(device: QIODevice, kind: str, tags: Tags, grey: bool = False) -> Stored:
    reader = QImageReader(device, kind.lower().encode())
    if reader.size().isValid():
        check_size(reader.size().width(), reader.size().height())
    # Qt's own limit is lower than ours.
    QImageReader.setAllocationLimit(2048)
    if (frames := reader.imageCount()) > 1:
        tags.notes.append(f"only the first of its {frames} frames is used")
    image = reader.read()
    if image.isNull():
        raise Refusal(f"is damaged or cut short ({reader.errorString().lower()})")
    if not grey and image.format() in (_Format.Format_RGBA64, _Format.Format_RGBX64):
        # A copy of 16-bit pixels would take 8 MB more for each megapixel.
        check_size(image.width(), image.height())
        return Stored(np.asarray(_Pixels(image)), "RGB", tags)
    return to_stored(image, tags, grey)


class _Pixels:
    """Lends a 16-bit image's memory to numpy. An array made from it keeps the image alive."""

    def __init__(self, image: QImage) -> None:
        self._image = image
        view = np.frombuffer(image.bits(), np.uint16).reshape(image.height(), image.width(), 4)
        self.__array_interface__ = view.__array_interface__


def to_stored(image: QImage, tags: Tags, grey: bool = False) -> Stored:
    check_size(image.width(), image.height())
    if image.format() == _Format.Format_CMYK8888:
        return Stored(_copy_samples(image, _Format.Format_CMYK8888), "CMYK", tags)
    deep = image.depth() > 32 or image.format() == _Format.Format_Grayscale16
    samples = _copy_samples(image, _Format.Format_RGBA64 if deep else _Format.Format_RGBA8888)
    if grey or image.format() in (_Format.Format_Grayscale8, _Format.Format_Grayscale16):
        return Stored(samples[..., 2:], "grey", tags)
    return Stored(samples, "RGB", tags)


def _copy_samples(image: QImage, layout: QImage.Format) -> Array:
    """Return a copy of the image's pixels in `layout`, which must have four channels."""
    width = image.width()
    height = image.height()
    samples = np.empty((height, width, 4), np.uint16 if layout == _Format.Format_RGBA64 else np.uint8)
    # In bands, because Qt holds Python's lock while it converts.
    for rows in tiles(height, max(1, 2**20 // width)):
        band = image.copy(0, rows.start, width, rows.stop - rows.start).convertToFormat(layout)
        if band.isNull():
            raise MemoryError
        samples[rows] = np.frombuffer(band.constBits(), samples.dtype).reshape(-1, width, 4)
    return samples
