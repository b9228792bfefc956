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


def share_text(share: float) -> str:
    return f"{share:.0%}" if share >= 0.0095 else f"{share:.1%}" if share >= 0.00095 else "<0.1%" if share else "0%"


class ShareRow(QWidget):
    chosen = Signal(int)

    def __init__(self, most: int) -> None:
        super().__init__()
        self.patches = [ColourButton(str(number)) for number in range(1, most + 1)]
        self._shares = [SteadyLabel("muted", Qt.AlignmentFlag.AlignHCenter) for _ in self.patches]
        self._cells = [holder(column(*each, gap=2)) for each in zip(self.patches, self._shares, strict=True)]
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
        for patch, share, each in zip(self.patches, self._shares, palette, strict=False):
            patch.show_colour(each.colour)
            name = to_hex(each.colour) if in_gamut(each.colour) else f"Outside sRGB, shown as {to_hex(each.colour)}"
            unprintable = press is not None and not in_gamut(each.colour, press)
            remarks = "; locked" * each.locked + "; will not print" * unprintable
            facts = f"{share_text(each.share).replace('<', 'under ')} of the picture{remarks}"
            patch.setToolTip(f"{name}, {facts}")
            patch.setAccessibleDescription(facts)
            share.show_text(share_text(each.share) + " ⚠" * unprintable + " · locked" * each.locked)
