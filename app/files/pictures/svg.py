"""An SVG, drawn by Qt at the size that it gives itself."""

import math
import re
import zlib
from xml.etree.ElementTree import Element, ParseError, fromstring, tostring

import numpy as np
from PySide6.QtCore import QBuffer, QByteArray
from PySide6.QtGui import QGuiApplication, QImage, QImageReader, QPainter
from PySide6.QtSvg import QSvgRenderer

from app.files.pictures.kinds import GZIP
from app.files.pictures.qt_formats import samples_of
from app.files.pictures.stored import Data, Refusal, Stored, Tags, check_size
from app.files.pictures.svg_colours import Findings
from app.files.pictures.svg_document import prepare
from app.qt_start import without_display
from colourmodels.core.arrays import Array
from colourmodels.images.picture import eight_bits

_MOST_BYTES = 32_000_000
_FEW_PARTS, _FEW_BYTES, _FEW_PIXELS = 1000, 500_000, 4_000_000
_NOT_DRAWN = "is an SVG with nothing in it that Qt can draw"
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
    parts, size = prepare(root, findings), _settle_size(root)
    if QGuiApplication.instance() is None:
        # Text needs fonts.
        without_display()
    document, notes = QByteArray(tostring(root)), findings.notes()
    is_simple = parts <= _FEW_PARTS and document.size() <= _FEW_BYTES and root.find(".//filter") is None
    if size and is_simple and size[0] * size[1] <= _FEW_PIXELS:
        return Stored(eight_bits(_draw_in_16_bits(document, size)), "RGB", Tags(notes=notes))
    samples = _draw_in_8_bits(document, size)
    if np.count_nonzero((samples[..., 3] > 0) & (samples[..., 3] < 128)) > 0.05 * np.count_nonzero(samples[..., 3]):
        notes.append("the colours of its faintest parts may be a few steps out")
    return Stored(samples, "RGB", Tags(notes=notes))


def _draw_in_16_bits(document: QByteArray, size: tuple[int, int]) -> Array:
    """Faint colours survive premultiplying, but Qt holds Python's lock meanwhile, which would freeze the window."""
    renderer = QSvgRenderer(document)
    if not renderer.isValid():
        raise Refusal(_NOT_DRAWN)
    image = QImage(*size, QImage.Format.Format_RGBA64_Premultiplied)
    image.fill(0)
    with QPainter(image) as painter:
        renderer.render(painter)
    return samples_of(image, QImage.Format.Format_RGBA64)


def _draw_in_8_bits(document: QByteArray, size: tuple[int, int] | None) -> Array:
    buffer = QBuffer()
    buffer.setData(document)
    QImageReader.setAllocationLimit(2048)
    reader = QImageReader(buffer, b"svg")
    if size is None and not reader.size().isEmpty():
        check_size(reader.size().width(), reader.size().height())
    image = reader.read()
    if image.isNull():
        raise Refusal(_NOT_DRAWN)
    return samples_of(image, QImage.Format.Format_RGBA8888)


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


def _view_box(root: Element) -> tuple[float, float, float, float] | None:
    try:
        left, top, across, down = map(float, root.get("viewBox", "").replace(",", " ").split())
    except ValueError:
        return None
    return (left, top, across, down) if 1e-9 < across < 1e12 and 1e-9 < down < 1e12 else None


def _settle_size(root: Element) -> tuple[int, int] | None:
    """The size in pixels, if the file gives one, which is then written so that Qt agrees."""
    width, height = _length(root.get("width", "")), _length(root.get("height", ""))
    if box := _view_box(root):
        left, top, across, down = box
        width = width or (height * across / down if height else across)
        height = height or width * down / across
        if root.get("preserveAspectRatio") != "none":
            # Qt would stretch the drawing to its size, and not leave margins.
            scale = max(across / width, down / height)
            box = left + (across - width * scale) / 2, top + (down - height * scale) / 2, width * scale, height * scale
            root.set("viewBox", " ".join(map(str, box)))
    if not (width and height):
        return None
    size = math.ceil(min(width, 1e12) - 1e-6), math.ceil(min(height, 1e12) - 1e-6)
    check_size(*size)
    root.attrib |= {"width": str(size[0]), "height": str(size[1])}
    return size
