"""An extracted palette as a row of numbered patches, each over its share."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QSizePolicy, QWidget

from colourmodels.core.colour import in_gamut
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.gamuts import Gamut
from colourmodels.images.extraction import Extracted
from widgets.controls.colour_button import ColourButton
from widgets.controls.labels import SteadyLabel
from widgets.controls.layouts import column, holder, row

_ROUNDS_TO_A_PERCENT = 0.0095
_ROUNDS_TO_A_TENTH = 0.00095


def share_text(share: float) -> str:
    """Write a share as a percentage, with a decimal if it is under 1%, so that only nothing reads as 0%."""
    if share >= _ROUNDS_TO_A_PERCENT:
        return f"{share:.0%}"
    if share >= _ROUNDS_TO_A_TENTH:
        return f"{share:.1%}"
    return "<0.1%" if share else "0%"


class ShareRow(QWidget):
    chosen = Signal(int)

    def __init__(self, most: int) -> None:
        super().__init__()
        self.patches = [ColourButton(str(number)) for number in range(1, most + 1)]
        self._shares = [SteadyLabel("muted", Qt.AlignmentFlag.AlignHCenter) for _ in self.patches]
        self._cells = [holder(column(*parts, gap=2)) for parts in zip(self.patches, self._shares, strict=True)]
        for index, (patch, cell) in enumerate(zip(self.patches, self._cells, strict=True)):
            patch.setFixedHeight(40)
            patch.setAccessibleName(f"Colour {index + 1}")
            patch.captioned = True
            patch.clicked.connect(lambda _=False, index=index: self.chosen.emit(index))
            cell.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setLayout(row(*self._cells, gap=4))
        self.setFixedHeight(self.fontMetrics().height() + 44)

    def show_palette(self, palette: Sequence[Extracted], press: Gamut | None) -> None:
        for index, cell in enumerate(self._cells):
            cell.setVisible(index < len(palette))
        for patch, share, extracted in zip(self.patches, self._shares, palette, strict=False):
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
            share.show_text(f"{caption} · locked" if extracted.locked else caption)
