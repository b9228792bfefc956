"""The pixels of an SVG that has been prepared for resvg."""

import re
from xml.etree.ElementTree import Element

import numpy as np
from PySide6.QtCore import QBuffer, QIODevice
from PySide6.QtGui import QFont, QFontInfo

from app.files.pictures import qt_formats
from app.files.pictures.resvg_process import draw_png
from app.files.pictures.stored import Refusal, Tags, bands
from colourmodels.core.arrays import Array
from colourmodels.core.progress import Progress

NOT_DRAWN = "is an SVG with nothing in it that can be drawn"
_CSS_DPI = 96
_GENERIC_FONTS = {
    "serif": QFont.StyleHint.Serif,
    "sans-serif": QFont.StyleHint.SansSerif,
    "monospace": QFont.StyleHint.Monospace,
    "cursive": QFont.StyleHint.Cursive,
    "fantasy": QFont.StyleHint.Fantasy,
}
# Below this alpha, premultiplying in 8 bits can move a colour by more than one step.
_FAINT = 128
# Faint pixels get a note when they are more than this share of those that are drawn.
_NOTICEABLE_SHARE = 0.05
# The most that resvg's rounding, of the alpha and then the colour, moves a premultiplied value.
_ROUNDING = 1.5
# The alpha of a colour, in the one spelling that `svg_colours` gives a translucent one.
_ALPHA = re.compile(r"(?<=rgba\()(\d+,\d+,\d+),[\d.]+")
_NO_OPACITY = """* {
    opacity: 1 !important; fill-opacity: 1 !important; stroke-opacity: 1 !important; stop-opacity: 1 !important
}"""


def options_for(root: Element) -> dict[str, object]:
    return {"dpi": _CSS_DPI, "languages": ["en"], **_font_options(root)}


def draw(document: str, options: dict[str, object], progress: Progress) -> tuple[Array, bool]:
    """Return the drawing's RGBA samples, and whether many are too faint for their colours to be exact."""
    samples = _draw_document(document, options, progress)
    alpha = samples[..., 3]
    doubtful = (alpha > 0) & (alpha < _FAINT)
    if ("opacity" in document or _ALPHA.search(document)) and _count_inner(doubtful):
        opaque = _draw_document(_ALPHA.sub(r"\1,1", document), options | {"style_sheet": _NO_OPACITY}, progress)
        _restore_faint_colours(samples, opaque, doubtful)
    return samples, _count_inner(doubtful) > _NOTICEABLE_SHARE * int(np.count_nonzero(alpha))


def _count_inner(marked: Array) -> int:
    """Count the marked pixels whose neighbours are marked too, which leaves out smoothed edges."""
    around = np.pad(marked, 1, mode="edge")
    return int(np.count_nonzero(marked & around[:-2, 1:-1] & around[2:, 1:-1] & around[1:-1, :-2] & around[1:-1, 2:]))


def _font_options(root: Element) -> dict[str, object]:
    """Return resvg's font options, naming an installed font for each generic family.

    resvg's own names for them are fixed, and it draws no text where those fonts are missing.
    """
    if root.find(".//text") is None:
        return {"skip_system_fonts": True}
    options: dict[str, object] = {}
    for family, hint in _GENERIC_FONTS.items():
        font = QFont(family)
        font.setStyleHint(hint)
        # Qt adds the foundry in brackets when two make a family of one name.
        options[f"{family.replace('-', '_')}_family"] = QFontInfo(font).family().partition(" [")[0]
    return options | {"font_family": options["serif_family"]}


def _draw_document(document: str, options: dict[str, object], progress: Progress) -> Array:
    picture = draw_png(document, options, lambda: progress(0))
    if picture is None:
        raise Refusal(NOT_DRAWN)
    buffer = QBuffer()
    buffer.setData(picture)
    buffer.open(QIODevice.OpenModeFlag.ReadOnly)
    return qt_formats.read(buffer, "PNG", Tags()).samples


def _restore_faint_colours(samples: Array, opaque: Array, doubtful: Array) -> None:
    """Take a faint pixel's colour from a drawing with no transparency, wherever that would have given the same pixel.

    resvg premultiplies in 8 bits, which at 5% leaves a colour 13 levels. Pixels that are mended leave `doubtful`.
    """
    for rows in bands(samples):
        faint = samples[rows]
        solid = opaque[rows]
        error = np.abs(faint[..., :3].astype(np.float32) - solid[..., :3]).max(axis=-1) * faint[..., 3] / 255
        mended = doubtful[rows] & (solid[..., 3] >= _FAINT) & (error <= _ROUNDING)
        faint[mended, :3] = solid[mended, :3]
        doubtful[rows] &= ~mended
