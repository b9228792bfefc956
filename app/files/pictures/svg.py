"""An SVG, drawn by Qt at the size that it gives itself."""

import math
import re
import zlib
from xml.etree.ElementTree import Element, ParseError, fromstring, tostring

import numpy as np
from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QGuiApplication, QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from app.files.pictures.kinds import GZIP
from app.files.pictures.qt_formats import samples_of
from app.files.pictures.stored import Data, Refusal, Stored, Tags, check_size
from app.files.pictures.svg_colours import Findings
from app.files.pictures.svg_document import prepare
from app.qt_start import without_display
from colourmodels.core.arrays import tiles
from colourmodels.images.picture import eight_bits

_MOST_BYTES = 32_000_000
# CSS's pixels; Qt has 90 to the inch.
_UNITS = {"": 1, "px": 1, "in": 96, "cm": 96 / 2.54, "mm": 96 / 25.4, "pt": 96 / 72, "pc": 16, "em": 16, "rem": 16}


def read(data: Data) -> Stored:
    text, findings = _text(data), Findings()
    try:
        root = fromstring(text)
    except (ParseError, ValueError, LookupError) as error:
        raise Refusal(f"is damaged or cut short: its XML cannot be read ({error})") from None
    if b"<?xml-stylesheet" in text:
        findings.outside.add("a style sheet")
    prepare(root, findings)
    size = _settle_size(root)
    if QGuiApplication.instance() is None:
        # Text needs fonts.
        without_display()
    renderer = QSvgRenderer(QByteArray(tostring(root)))
    if not renderer.isValid():
        raise Refusal("is an SVG that Qt cannot draw")
    width, height = size or (renderer.defaultSize().width(), renderer.defaultSize().height())
    if min(width, height) < 1:
        raise Refusal("has no size, and nothing in it to draw")
    check_size(width, height)
    if root.get("preserveAspectRatio") != "none":
        renderer.setAspectRatioMode(Qt.AspectRatioMode.KeepAspectRatio)
    # In 8 bits, premultiplying would shift a faint colour by several steps.
    image = QImage(width, height, QImage.Format.Format_RGBA64_Premultiplied)
    if image.isNull():
        raise MemoryError
    image.fill(0)
    with QPainter(image) as painter:
        renderer.render(painter)
    samples = np.empty((height, width, 4), np.uint8)
    for rows in tiles(height, max(1, 2**20 // width)):
        band = image.copy(0, rows.start, width, rows.stop - rows.start)
        samples[rows] = eight_bits(samples_of(band, QImage.Format.Format_RGBA64))
    return Stored(samples, "RGB", Tags(notes=findings.notes()))


def _text(data: Data) -> bytes:
    text = data[: _MOST_BYTES + 1]
    if text.startswith(GZIP):
        try:
            text = zlib.decompressobj(31).decompress(text, _MOST_BYTES + 1)
        except zlib.error:
            raise Refusal("is damaged: its compressed data cannot be read") from None
    if len(text) > _MOST_BYTES:
        raise Refusal(f"is too large: the limit for SVG is {_MOST_BYTES // 10**6} MB")
    return text.lstrip()


def _length(text: str) -> float | None:
    found = re.fullmatch(r"\+?(\d++\.?\d*+(?:e[-+]?\d{1,2})?|\.\d++)([a-z]*+)", text.strip().lower()[:40])
    return float(found[1]) * _UNITS[found[2]] if found and found[2] in _UNITS else None


def _settle_size(root: Element) -> tuple[int, int] | None:
    """The size in pixels, if the file gives one, which is then written so that Qt agrees."""
    width, height = _length(root.get("width", "")), _length(root.get("height", ""))
    box = [_length(each) for each in root.get("viewBox", "").replace(",", " ").split()[2:]]
    if len(box) == 2 and box[0] and box[1]:
        width = width or (height * box[0] / box[1] if height else box[0])
        height = height or width * box[1] / box[0]
    if not (width and height):
        return None
    size = math.ceil(min(width, 1e12) - 1e-6), math.ceil(min(height, 1e12) - 1e-6)
    check_size(*size)
    root.attrib |= {"width": str(size[0]), "height": str(size[1])}
    return size
