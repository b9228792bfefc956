"""A palette as a small picture, by which it can be recognised in a list."""

from collections.abc import Sequence
from typing import TypeVar

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QImage, QPainter, QPen

from colourmodels.palettes.groups import by_group
from colourmodels.palettes.modes import is_default
from colourmodels.palettes.palette import Swatch
from widgets.drawing.painting import chequerboard, qcolour
from widgets.drawing.theme import grey

THUMBNAIL = QSize(72, 24)
_MOST_ROWS = 6
_MOST_COLUMNS = 12
_FEWEST_IN_A_SCALE = 4
_RADIUS = 4
_BRAND_SHARE = 0.45
_Item = TypeVar("_Item")


def _spread(items: Sequence[_Item], most: int) -> Sequence[_Item]:
    """Return up to `most` of the items, evenly spaced from the first to the last."""
    if len(items) <= most:
        return items
    return [items[place * (len(items) - 1) // (most - 1)] for place in range(most)]


def thumbnail_rows(swatches: Sequence[Swatch]) -> list[Sequence[Swatch]]:
    """Choose the swatches that stand for a palette: its scales if it has any, and otherwise one row of its colours."""
    own = [swatch for swatch in swatches if not swatch.alias and is_default(swatch.mode)] or swatches
    scales = [row for group, row in by_group(own).items() if group and len(row) >= _FEWEST_IN_A_SCALE]
    return [_spread(row, _MOST_COLUMNS) for row in _spread(scales or [list(own)], _MOST_ROWS) if row]


def draw_thumbnail(swatches: Sequence[Swatch], scale: float) -> QImage:
    size = THUMBNAIL * scale
    rows = thumbnail_rows(swatches)
    colours = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)
    colours.fill(0)
    # Themes have much the same status colours, so it is the brand that tells them apart.
    brand = next((swatch for swatch in swatches if swatch.name == "primary-solid" and is_default(swatch.mode)), None)
    start = round(size.width() * _BRAND_SHARE) if brand else 0
    with QPainter(colours) as painter:
        if brand:
            painter.fillRect(colours.rect(), qcolour(brand.colour))
        for line, row in enumerate(rows):
            top = line * size.height() // len(rows)
            for place, swatch in enumerate(row):
                left = start + place * (size.width() - start) // len(row)
                # Each covers the rest of the picture until the next is painted, so there are no seams.
                for fill in (chequerboard(), qcolour(swatch.colour)):
                    painter.fillRect(left, top, size.width(), size.height(), fill)
    return frame_thumbnail(colours, scale, is_empty=not rows)


def frame_thumbnail(colours: QImage, scale: float, is_empty: bool = False) -> QImage:
    """Give a picture round corners and an outline."""
    picture = QImage(colours.size(), QImage.Format.Format_ARGB32_Premultiplied)
    picture.fill(0)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setBrush(colours)
        painter.setPen(QPen(grey(128, 90), scale, Qt.PenStyle.DashLine if is_empty else Qt.PenStyle.SolidLine))
        edge = scale / 2
        radius = _RADIUS * scale
        painter.drawRoundedRect(QRectF(picture.rect()).adjusted(edge, edge, -edge, -edge), radius, radius)
    picture.setDevicePixelRatio(scale)
    return picture
