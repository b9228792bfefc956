"""An extracted palette as a row of numbered patches, each over its share."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from colourmodels.core.colour import in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.gamuts import Gamut
from colourmodels.images.extraction import Extracted
from widgets.controls.colour_button import ColourButton
from widgets.controls.labels import SteadyLabel
from widgets.controls.layouts import column, holder, row
from widgets.drawing.icons import paint_icon
from widgets.drawing.painting import ink_on, qcolour

_ROUNDS_TO_A_PERCENT = 0.0095
_ROUNDS_TO_A_TENTH = 0.00095
_PATCH_HEIGHT = 40
_GAP = 4
_LEAST_WIDTH_FOR_A_LOCK = 52


def share_text(share: float) -> str:
    """Write a share as a percentage, with a decimal if it is under 1%, so that only nothing reads as 0%."""
    if share >= _ROUNDS_TO_A_PERCENT:
        return f"{share:.0%}"
    if share >= _ROUNDS_TO_A_TENTH:
        return f"{share:.1%}"
    return "<0.1%" if share else "0%"


class _Patch(ColourButton):
    """A numbered colour, which shows if it is locked, and has a line under its number if it is the one in hand."""

    is_locked = False
    is_in_hand = False

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        ink = ink_on(qcolour(self.colour, opaque=True))
        middle = self.width() / 2
        with QPainter(self) as painter:
            if self.is_in_hand:
                painter.fillRect(QRectF(round(middle) - 6, self.height() - 9, 12, 2), ink)
            if self.is_locked and self.width() >= _LEAST_WIDTH_FOR_A_LOCK:
                paint_icon(painter, "lock", QRectF(self.width() - 20, 4, 16, 16), ink.lightness(), 14)
            elif self.is_locked:
                paint_icon(painter, "lock", QRectF(middle - 6, 2, 12, 12), ink.lightness(), 11)


class ShareRow(QWidget):
    chosen = Signal(int)

    def __init__(self, most: int) -> None:
        super().__init__()
        self.patches = [_Patch(str(number)) for number in range(1, most + 1)]
        self._captions: list[tuple[str, str]] = []
        """Each colour's hex code and its share."""
        self._shares = [SteadyLabel("muted", Qt.AlignmentFlag.AlignHCenter) for _ in self.patches]
        self._cells = [holder(column(*parts, gap=2)) for parts in zip(self.patches, self._shares, strict=True)]
        for index, (patch, cell) in enumerate(zip(self.patches, self._cells, strict=True)):
            patch.setFixedHeight(_PATCH_HEIGHT)
            patch.setAccessibleName(f"Colour {index + 1}")
            patch.captioned = True
            patch.clicked.connect(lambda _=False, index=index: self.chosen.emit(index))
            cell.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setLayout(row(*self._cells, gap=_GAP))
        self.setFixedHeight(self.fontMetrics().height() + _PATCH_HEIGHT + _GAP)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._show_captions()

    def _show_captions(self) -> None:
        """Show the fullest captions that fit under every colour. The tips always have everything."""
        room = (self.width() + _GAP) / max(1, len(self._captions)) - _GAP
        full = [f"{code}  {share}".strip() for code, share in self._captions]
        short = [share for _, share in self._captions]
        metrics = self._shares[0].fontMetrics()
        fitting = (texts for texts in (full, short) if all(metrics.horizontalAdvance(text) < room for text in texts))
        for line, text in zip(self._shares, next(fitting, [""] * len(full)), strict=False):
            line.show_text(text)

    def show_palette(self, palette: Sequence[Extracted], press: Gamut | None, in_hand: int) -> None:
        self._captions = []
        for index, cell in enumerate(self._cells):
            cell.setVisible(index < len(palette))
        for patch, extracted in zip(self.patches, palette, strict=False):
            patch.is_locked = extracted.locked
            patch.is_in_hand = patch is self.patches[in_hand]
            patch.update()
            patch.show_colour(extracted.colour)
            name = (
                to_hex(extracted.colour)
                if in_gamut(extracted.colour)
                else f"Outside sRGB, shown as {to_hex(extracted.colour)}"
            )
            unprintable = press is not None and not in_gamut(extracted.colour, press)
            caption = share_text(extracted.share)
            facts = f"{caption.replace('<', 'under ')} of the picture"
            if extracted.locked:
                facts += "; locked"
            if unprintable:
                facts += "; will not print"
                caption += " ⚠"
            patch.setToolTip(f"{name}, {facts}")
            patch.setAccessibleDescription(facts)
            self._captions.append((name if in_gamut(extracted.colour) else "", caption))
        self._show_captions()
