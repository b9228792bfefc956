"""A labelled sheet in SVG. It is only written."""

import unicodedata
from xml.sax.saxutils import escape

from colourmodels.core.gamut_mapping import to_hex
from colourmodels.formats.declaration import Format
from colourmodels.formats.spelling.names import one_line
from colourmodels.formats.writing import sheet
from colourmodels.notation.writing.digits import number
from colourmodels.palettes.palette import Palette

# The viewer's font is not known, so a letter is taken for this share of the font's size.
_LETTER = 0.58
_WIDE_LETTER = 1.75
_CAPITAL = 1.2


def _relative_width(letter: str) -> float:
    if unicodedata.east_asian_width(letter) in "WF":
        return _WIDE_LETTER
    return _CAPITAL if letter.isupper() else 1


def _text(x: int, baseline: int, text: str, ink: str, size: int, room: int) -> str:
    """Return the element for a line of text, which is cut where it would run into its neighbour."""
    left = room / (size * _LETTER)
    for index, letter in enumerate(text):
        left -= _relative_width(letter)
        if left < 0:
            text = text[: index - 1] + "…"
            break
    return f'<text x="{x}" y="{baseline}" font-size="{size}" fill="{ink}">{escape(text)}</text>'


def _write(palette: Palette) -> bytes:
    layout = sheet.Sheet(palette)
    title = one_line(palette.name)
    width, height = layout.size
    across, down = layout.chip
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}"'
        ' font-family="sans-serif">',
        f"<title>{escape(title)}</title>",
        f'<rect width="{width}" height="{height}" fill="{sheet.PAPER}"/>',
        _text(sheet.MARGIN, sheet.TITLE_BASELINE, title, sheet.INK, sheet.TITLE_SIZE, width - 2 * sheet.MARGIN),
    ]
    for x, y, swatch in layout.cells():
        code = to_hex(swatch.colour)
        alpha = swatch.colour.alpha
        opacity = f' fill-opacity="{number(alpha, 6)}"' if alpha < 1 else ""
        labels = "".join(_text(x, *label, sheet.LABEL_SIZE, across) for label in layout.labels(y, swatch))
        lines.append(
            f"<g><title>{escape(swatch.name or code)}</title>"
            f'<rect x="{x}" y="{y}" width="{across}" height="{down}" fill="{code}"{opacity} stroke="{sheet.EDGE}"/>'
            f"{labels}</g>"
        )
    return "\n".join([*lines, "</svg>", ""]).encode()


FORMAT = Format(
    suffixes=("svg",),
    description="SVG sheet",
    capacity=sheet.CAPACITY,
    write=_write,
    is_binary=False,
)
