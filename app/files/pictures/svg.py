"""An SVG, drawn by resvg at the size that it gives itself."""

import math
import re
import zlib
from xml.etree.ElementTree import Element, ParseError, fromstring, tostring

from PySide6.QtCore import QByteArray
from PySide6.QtGui import QGuiApplication
from PySide6.QtSvg import QSvgRenderer

from app.files.pictures.kinds import GZIP
from app.files.pictures.stored import Data, Refusal, Stored, Tags, check_size
from app.files.pictures.svg_document import prepare
from app.files.pictures.svg_drawing import NOT_DRAWN, draw, options_for
from app.files.pictures.svg_findings import Findings
from app.files.pictures.svg_parts import SvgDrawing
from app.qt_start import start_without_display
from colourmodels.core.progress import Progress

_MOST_BYTES = 32_000_000
# In CSS's pixels.
_UNITS = {"": 1, "px": 1, "in": 96, "cm": 96 / 2.54, "mm": 96 / 25.4, "pt": 96 / 72, "pc": 16, "em": 16, "rem": 16}
_LENGTH = re.compile(
    r"""
    \+?
    ( \d++ \.? \d*+ (?: e[-+]?\d{1,2} )? | \.\d++ )  # the number
    ( [a-z]*+ )                                      # its unit
    """,
    re.VERBOSE,
)
_SHORTEST_SIDE = 1e-9
_LONGEST_SIDE = 1e12
# A side that is over a whole number of pixels by no more than this is not rounded up.
_PIXEL_TOLERANCE = 1e-6


def read(data: Data, progress: Progress, longest_side: int | None = None) -> Stored:
    """Draw an SVG at its own size, or scaled to `longest_side`."""
    text = unpack(data).lstrip()
    findings = Findings()
    try:
        root = fromstring(text)
    except (ParseError, ValueError, LookupError) as error:
        raise Refusal(f"is damaged or cut short: its XML cannot be read ({error})") from None
    if b"<?xml-stylesheet" in text:
        findings.outside.add("a style sheet")
    prepare(root, findings)
    if QGuiApplication.instance() is None:
        # Qt knows the system's fonts.
        start_without_display()
    _set_pixel_size(root, longest_side)
    document = tostring(root, encoding="unicode")
    options = options_for(root)
    samples, is_faint = draw(document, options, progress)
    notes = findings.notes()
    if is_faint:
        notes.append("the colours of its faintest parts may be a few steps out")
    return Stored(samples, "RGB", Tags(notes=notes), SvgDrawing(document, options, root.get("style", "")))


def unpack(data: Data) -> bytes:
    """Return the document's XML, decompressed if need be. Raises Refusal if it is damaged or too large."""
    text = data[: _MOST_BYTES + 1]
    if text.startswith(GZIP):
        try:
            text = zlib.decompressobj(31).decompress(text, _MOST_BYTES + 1)
        except zlib.error:
            raise Refusal("is damaged: its compressed data cannot be read") from None
    if len(text) > _MOST_BYTES:
        raise Refusal(f"is too large: the limit for SVG is {_MOST_BYTES // 10**6} MB")
    return text


def _parse_length(text: str) -> float | None:
    """Return a length in pixels, or None if it is not a number with a known unit."""
    found = _LENGTH.fullmatch(text.strip().lower()[:40])
    return float(found[1]) * _UNITS[found[2]] if found and found[2] in _UNITS else None


def _parse_view_box(root: Element) -> tuple[float, float, float, float] | None:
    try:
        left, top, across, down = map(float, root.get("viewBox", "").replace(",", " ").split())
    except ValueError:
        return None
    is_usable = all(_SHORTEST_SIDE < side < _LONGEST_SIDE for side in (across, down))
    return (left, top, across, down) if is_usable else None


def _set_pixel_size(root: Element, longest_side: int | None) -> None:
    """Give the root a width and height in whole pixels. Raises Refusal if that size is over the limit."""
    width = _parse_length(root.get("width", ""))
    height = _parse_length(root.get("height", ""))
    if box := _parse_view_box(root):
        across, down = box[2:]
        width = width or (height * across / down if height else across)
        height = height or width * down / across
    if not (width and height):
        # resvg can tell a drawing's extent only by drawing it, however large it is.
        left, top, width, height = _measure(root)
        root.set("viewBox", f"{left} {top} {width} {height}")
    if longest_side:
        if _parse_view_box(root) is None:
            root.set("viewBox", f"0 0 {width} {height}")
        scale = longest_side / max(width, height)
        width = max(1, round(width * scale))
        height = max(1, round(height * scale))
    size = (
        math.ceil(min(width, _LONGEST_SIDE) - _PIXEL_TOLERANCE),
        math.ceil(min(height, _LONGEST_SIDE) - _PIXEL_TOLERANCE),
    )
    check_size(*size)
    root.attrib |= {"width": str(size[0]), "height": str(size[1])}


def _measure(root: Element) -> tuple[float, float, float, float]:
    box = QSvgRenderer(QByteArray(tostring(root))).viewBoxF()
    if box.isEmpty():
        raise Refusal(NOT_DRAWN)
    return box.left(), box.top(), box.width(), box.height()
