"""Painting a board's pages. They are for other people's screens and printers, so they are always in sRGB."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QImage, QPainter, QPen

from colourmodels.core.colour import Colour, InkColour, in_gamut
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.design.printing import proofs_of
from colourmodels.design.readable_pairs import readable_pairs
from colourmodels.measures.contrast import ENHANCED_TEXT_RATIO, TEXT_RATIO, opaque_background, short_ratio
from colourmodels.notation.writing.notations import in_full, write
from colourmodels.palettes.palette import Swatch
from colourmodels.profiles.press import Press
from widgets.board.contents import Board, Colourway, Details, Overview
from widgets.drawing.painting import steady_figures
from widgets.drawing.theme import grey
from widgets.palette.naming import shown_name

PAGE = QSizeF(1188, 840)
"""A4 on its side, in quarters of a millimetre."""
_MARGIN = 64
_BODY = QRectF(_MARGIN, 136, PAGE.width() - 2 * _MARGIN, 632)
_GAP = 36
_INK = 28
_MUTED = 108
_HAIRLINE = 218
_ARTWORK_WIDTH = 474
_PAIRS_HEIGHT = 124
_MOST_PAIRS = 4
_SHADE_WIDTH = 84
_TALLEST_ROW = 160
# A lower row than this has smaller type.
_TALL_ROW = 64
_VALUES_WIDTH = 320
_MOST_NAMED_IN_A_STRIP = 6
_NEARLY_WHITE = 245
_LEFT = Qt.AlignmentFlag.AlignLeft
_RIGHT = Qt.AlignmentFlag.AlignRight


def _fill_of(colour: Colour) -> QColor:
    """A translucent colour is shown as it looks on the white page."""
    return QColor(*to_bytes(Colour(opaque_background(colour))))


def _describe_values(swatches: Sequence[Swatch], press: Press | None) -> list[tuple[str, str]]:
    """Return two lines for each swatch: its hex and RGB, and its inks or what else the reader must know."""
    colours = [swatch.colour for swatch in swatches]
    proofs = proofs_of(colours, press) if press else [None] * len(colours)
    lines = []
    for swatch, proof in zip(swatches, proofs, strict=True):
        colour = swatch.colour
        first = f"{write(colour, 'hex-upper')}    RGB {' '.join(map(str, to_bytes(colour)))}"
        if colour.alpha < 1:
            first += f"    {min(colour.alpha, 0.99):.0%} opaque"
        notes = []
        own_inks = colour.inks if isinstance(colour, InkColour) else ()
        if inks := proof.inks if proof else own_inks:
            notes.append(f"CMYK {' '.join(f'{100 * ink:.0f}' for ink in inks)}")
        if proof and not proof.prints:
            notes.append(f"in print: {proof.words}")
        if swatch.spot:
            notes.append("spot colour")
        if not in_gamut(colour) and not own_inks:
            first = f"{write(colour, 'hex-upper')} for {in_full(colour)}"
        lines.append((first, "    ".join(notes)))
    return lines


class PagePainter:
    def __init__(self, painter: QPainter, board: Board) -> None:
        """`painter` must be scaled so that a page is of the size `PAGE`."""
        self._painter = painter
        self._board = board
        self._font = steady_figures(QFont(painter.font()))
        self._font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        # A ligature would keep a word from being found or copied in the PDF.
        self._font.setFeature(QFont.Tag("liga"), 0)
        hints = QPainter.RenderHint
        painter.setRenderHints(hints.Antialiasing | hints.SmoothPixmapTransform | hints.LosslessImageRendering)

    def _write(
        self, box: QRectF, text: str, size: int, ink: QColor, bold: bool = False, side: Qt.AlignmentFlag = _LEFT
    ) -> None:
        self._font.setPixelSize(size)
        self._font.setBold(bold)
        self._painter.setFont(self._font)
        self._painter.setPen(ink)
        line = self._painter.fontMetrics().elidedText(
            " ".join(text.splitlines()), Qt.TextElideMode.ElideRight, int(box.width())
        )
        self._painter.drawText(box, side | Qt.AlignmentFlag.AlignVCenter, line)

    def _fill(self, box: QRectF, colour: Colour) -> None:
        fill = _fill_of(colour)
        self._painter.fillRect(box, fill)
        if min(fill.red(), fill.green(), fill.blue()) > _NEARLY_WHITE:
            self._painter.setPen(QPen(grey(_HAIRLINE), 1))
            self._painter.drawRect(box.adjusted(0.5, 0.5, -0.5, -0.5))

    def _place_artwork(self, box: QRectF, artwork: QImage) -> QRectF:
        """Paint artwork as large as it fits, at the top left of a box, and return where it lies."""
        place = QRectF(box.topLeft(), artwork.size().toSizeF().scaled(box.size(), Qt.AspectRatioMode.KeepAspectRatio))
        self._painter.drawImage(place, artwork)
        self._painter.setPen(QPen(grey(_HAIRLINE), 0.5))
        self._painter.drawRect(place)
        return place

    def paint(self, page: Overview | Details, number: int, count: int) -> None:
        board = self._board
        self._painter.fillRect(QRectF(0, 0, PAGE.width(), PAGE.height()), grey(255))
        heading = board.title if isinstance(page, Overview) else page.colourway.name
        self._write(QRectF(_MARGIN, 56, _BODY.width(), 52), heading, 34, grey(_INK), bold=True)
        foot = QRectF(_MARGIN, 784, _BODY.width(), 20)
        facts = [board.title] if heading != board.title else []
        if isinstance(page, Details):
            facts.append(
                f"Colours are in sRGB, and inks for {board.press.name}" if board.press else "Colours are in sRGB"
            )
        self._write(foot.adjusted(0, 0, -80, 0), "  ·  ".join(facts), 11, grey(_MUTED))
        if count > 1:
            self._write(foot, f"{number} / {count}", 11, grey(_MUTED), side=_RIGHT)
        if isinstance(page, Overview):
            self._paint_overview(page.colourways)
        else:
            self._paint_details(page)

    def _paint_overview(self, colourways: Sequence[Colourway]) -> None:
        width = (_BODY.width() + _GAP) / len(colourways) - _GAP
        for place, colourway in enumerate(colourways):
            box = QRectF(_BODY.left() + place * (width + _GAP), _BODY.top(), width, _BODY.height())
            self._write(QRectF(box.left(), box.top(), width, 28), colourway.name, 17, grey(_INK), bold=True)
            box.setTop(box.top() + 40)
            if colourway.artwork is not None:
                artwork = self._place_artwork(box.adjusted(0, 0, 0, -120), colourway.artwork)
                box = QRectF(box.left(), artwork.bottom() + 16, max(artwork.width(), width * 0.6), 120)
            self._paint_strip(box, colourway.swatches)

    def _paint_strip(self, box: QRectF, swatches: Sequence[Swatch]) -> None:
        width = box.width() / len(swatches)
        for place, swatch in enumerate(swatches):
            # Each runs on under the next, so that no viewer shows a seam between them.
            overlap = 1 if place < len(swatches) - 1 else 0
            cell = QRectF(box.left() + place * width, box.top(), width + overlap, box.height() - 28)
            self._fill(cell, swatch.colour)
            if len(swatches) <= _MOST_NAMED_IN_A_STRIP and in_gamut(swatch.colour):
                label = QRectF(cell.left(), cell.bottom() + 4, width, 18)
                self._write(label, write(swatch.colour, "hex-bare-upper"), 9 if width < 56 else 11, grey(_MUTED))

    def _paint_details(self, page: Details) -> None:
        box = QRectF(_BODY)
        if page.colourway.artwork is not None:
            room = QRectF(box.left(), box.top(), _ARTWORK_WIDTH, box.height())
            box.setLeft(self._place_artwork(room, page.colourway.artwork).right() + _GAP)
        box.setBottom(box.bottom() - self._paint_shades(box, page.colourway))
        rows = box.adjusted(0, 0, 0, -_PAIRS_HEIGHT - _GAP / 2)
        height = min(rows.height() / len(page.swatches), _TALLEST_ROW)
        values = _describe_values(page.swatches, self._board.press)
        for place, (swatch, lines) in enumerate(zip(page.swatches, values, strict=True)):
            self._paint_row(QRectF(rows.left(), rows.top() + place * height, rows.width(), height), swatch, lines)
        box.setTop(box.bottom() - _PAIRS_HEIGHT)
        self._paint_pairs(box, page.swatches)

    def _paint_shades(self, box: QRectF, colourway: Colourway) -> float:
        """List the artwork's colours that are no swatch along the foot of a box, and return the height taken."""
        own = {to_bytes(swatch.colour) for swatch in colourway.swatches}
        shades = list(
            {to_bytes(colour): colour for colour in colourway.in_artwork if to_bytes(colour) not in own}.values()
        )
        if not shades:
            return 0
        line = QRectF(box.left(), box.bottom() - 18, _SHADE_WIDTH, 18)
        self._write(line.adjusted(0, 0, 40, 0), "Also in the artwork", 10, grey(_INK), bold=True)
        line.translate(40, 0)
        room = int((box.right() - line.right()) // _SHADE_WIDTH)
        listed = shades if len(shades) <= room else shades[: room - 1]
        for shade in listed:
            line.translate(_SHADE_WIDTH, 0)
            self._fill(QRectF(line.left(), line.top(), 18, 18), shade)
            self._write(line.adjusted(24, 0, 0, 0), write(shade, "hex-upper"), 10, grey(_MUTED))
        if len(listed) < len(shades):
            self._write(line.translated(_SHADE_WIDTH, 0), f"and {len(shades) - len(listed):,} more", 10, grey(_MUTED))
        return 34

    def _paint_row(self, box: QRectF, swatch: Swatch, lines: tuple[str, str]) -> None:
        self._fill(box.adjusted(0, 0, -_VALUES_WIDTH, -4), swatch.colour)
        name = shown_name(swatch) if swatch.name else shown_name(swatch).capitalize()
        is_tall = box.height() > _TALL_ROW
        size = 12 if is_tall else 10
        step = size * 1.45 if is_tall else size * 1.3
        line = QRectF(box.right() - _VALUES_WIDTH + 18, 0, _VALUES_WIDTH - 18, step + 3)
        texts = [text for text in lines if text]
        line.moveTop(box.center().y() - 3 - (line.height() + step * len(texts)) / 2)
        self._write(line, name, size + 4 if is_tall else size + 2, grey(_INK), bold=True)
        for text in texts:
            line.translate(0, step + (2 if text is texts[0] else 0))
            self._write(line, text, size, grey(_MUTED))

    def _paint_pairs(self, box: QRectF, swatches: Sequence[Swatch]) -> None:
        pairs = readable_pairs([swatch.colour for swatch in swatches])[:_MOST_PAIRS]
        heading = "Readable pairs" if pairs else "No two of these have enough contrast for text"
        self._write(QRectF(box.left(), box.top(), box.width(), 24), heading, 12, grey(_INK), bold=bool(pairs))
        width = (box.width() + 10) / _MOST_PAIRS - 10
        for place, pair in enumerate(pairs):
            card = QRectF(box.left() + place * (width + 10), box.top() + 30, width, box.height() - 66)
            text = swatches[pair.text]
            ground = swatches[pair.ground]
            self._fill(card, ground.colour)
            ink = _fill_of(text.colour)
            self._write(card.adjusted(12, 0, 0, 0), "Aa", 28, ink, bold=True)
            figures = card.adjusted(0, 0, -10, -14)
            self._write(figures, f"{short_ratio(pair.ratio)}:1", 11, ink, bold=True, side=_RIGHT)
            self._write(figures.translated(0, 14), _describe_level(pair.ratio), 10, ink, side=_RIGHT)
            line = QRectF(card.left(), card.bottom() + 5, width, 15)
            self._write(line, shown_name(text), 10, grey(_MUTED))
            self._write(line.translated(0, 14), f"on {shown_name(ground)}", 10, grey(_MUTED))


def _describe_level(ratio: float) -> str:
    if ratio >= ENHANCED_TEXT_RATIO:
        return "AAA"
    return "AA" if ratio >= TEXT_RATIO else "large text"
