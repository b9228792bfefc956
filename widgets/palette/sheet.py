"""A palette as a labelled picture. It uses no widget, so any thread may draw it."""

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QColor, QFont, QImage, QPainter

from colourmodels.core.gamut_mapping import fit_together
from colourmodels.core.text import quoted
from colourmodels.formats.spelling.names import one_line
from colourmodels.formats.writing import sheet
from colourmodels.formats.writing.capacity import fit
from colourmodels.palettes.palette import Palette
from colourmodels.palettes.warnings import Warnings
from widgets.drawing.painting import chequerboard, qcolour

# Past these counts the picture would be too large for most viewers.
MOST_LABELLED = 2000
_MOST_DOUBLED = 300


def _draw_text(painter: QPainter, x: int, baseline: int, text: str, ink: str, room: int, warnings: Warnings) -> None:
    shown = painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, room)
    if shown != text:
        warnings.add("Names were shortened to fit the sheet", quoted(text))
    painter.setPen(QColor(ink))
    painter.drawText(x, baseline, shown)


def _font(size: int, weight: QFont.Weight) -> QFont:
    font = QFont()
    font.setPixelSize(size)
    font.setWeight(weight)
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    return font


def sheet_picture(palette: Palette) -> tuple[QImage, list[str]]:
    """Return the picture, and warnings of what it does not show. Fonts need a QGuiApplication."""
    warnings = Warnings()
    count = len(palette.swatches)
    layout = sheet.Sheet(fit(palette, sheet.CAPACITY, warnings), labelled=count <= MOST_LABELLED)
    if not layout.labelled:
        warnings.add(f"A PNG sheet of more than {MOST_LABELLED:,} colours has no labels; an SVG sheet has")
    (width, height) = layout.size
    scale = 2 if count <= _MOST_DOUBLED else 1
    image = QImage(width * scale, height * scale, QImage.Format.Format_RGB32)
    image.fill(QColor(sheet.PAPER))
    with QPainter(image) as painter, fit_together(swatch.colour for swatch in layout.palette.swatches):
        painter.scale(scale, scale)
        painter.setFont(_font(sheet.TITLE_SIZE, QFont.Weight.DemiBold))
        title = one_line(layout.palette.name)
        _draw_text(painter, sheet.MARGIN, sheet.TITLE_BASELINE, title, sheet.INK, width - 2 * sheet.MARGIN, warnings)
        painter.setFont(_font(sheet.LABEL_SIZE, QFont.Weight.Normal))
        for x, y, swatch in layout.cells():
            chip = QRect(x, y, *layout.chip)
            if layout.labelled:
                painter.fillRect(chip.adjusted(-1, -1, 1, 1), QColor(sheet.EDGE))
                for label in layout.labels(y, swatch):
                    _draw_text(painter, x, *label, chip.width(), warnings)
            if swatch.colour.alpha < 1:
                painter.setBrushOrigin(x, y)
                painter.fillRect(chip, chequerboard())
            painter.fillRect(chip, qcolour(swatch.colour))
    return image, warnings.lines()
