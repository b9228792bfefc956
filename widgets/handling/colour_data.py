"""Colours on the clipboard and in drags."""

import json
from collections.abc import Sequence
from dataclasses import astuple
from typing import Protocol, runtime_checkable

from PySide6.QtCore import QEvent, QMimeData, QObject, QPoint, Qt
from PySide6.QtGui import QColor, QDrag, QMouseEvent, QPixmap
from PySide6.QtWidgets import QAbstractButton, QApplication, QWidget

from colourmodels.core.arrays import Triple
from colourmodels.core.colour import Colour, InkColour, in_gamut
from colourmodels.core.colour_rows import Colours
from colourmodels.design.printing import ink_text
from colourmodels.notation.writing.notations import write, write_all
from colourmodels.palettes.palette import Swatch
from widgets.drawing.display import for_a_file
from widgets.drawing.painting import qcolour

# The standard type holds one sRGB colour; this one keeps names, precision and wide gamuts between our windows.
_OWN = "application/x-huewright-swatches-2"
_GRABBED = "application/x-huewright-grabbed"


@runtime_checkable
class ShowsColours(Protocol):
    """A widget whose colours have the usual menu."""

    def swatches_at(self, point: QPoint) -> Sequence[Swatch]: ...


def faithful_text(colour: Colour) -> str:
    """Write a colour as its inks if it has any, as hex if it is in sRGB, and otherwise as Oklch."""
    if isinstance(colour, InkColour):
        return ink_text(colour.inks)
    return write(colour, "hex" if in_gamut(colour) else "oklch")


def _faithful_texts(colours: Sequence[Colour]) -> list[str]:
    """Return each colour's `faithful_text`. Most are plain hex, which is far quicker to write all at once."""
    rows = Colours.of(colours)
    written = zip(colours, write_all(rows, "hex"), rows.in_gamut() & ~rows.inked, strict=True)
    return [code if plain else faithful_text(colour) for colour, code, plain in written]


def colour_data(swatches: Sequence[Swatch], grabbed: int = 0) -> QMimeData:
    """Pack swatches for the clipboard or a drag. A receiver that takes only one gets that at index `grabbed`."""
    data = QMimeData()
    with for_a_file():
        data.setColorData(qcolour(swatches[grabbed].colour))
    data.setData(_GRABBED, str(grabbed).encode())
    data.setText("\n".join(_faithful_texts([swatch.colour for swatch in swatches])))
    data.setData(_OWN, json.dumps([(astuple(swatch.colour), swatch.name) for swatch in swatches]).encode())
    return data


def may_hold_colours(data: QMimeData) -> bool:
    # A web address may spell out a palette; a file's address does not.
    return data.hasColor() or (data.hasText() and not any(url.isLocalFile() for url in data.urls()))


def is_only_text(data: QMimeData) -> bool:
    return not data.hasFormat(_OWN) and not data.hasColor() and bool(data.text().strip())


def _colour_of(srgb: Triple, alpha: float, inks: Sequence[float] = (), press: str = "") -> Colour:
    return InkColour(srgb, alpha, tuple(inks), press) if inks else Colour(srgb, alpha)


def swatches_in(data: QMimeData) -> list[Swatch]:
    """Return the swatches in pasted or dropped data. Raise ValueError, with the reason, if there are none."""
    if data.hasFormat(_OWN):
        records = json.loads(bytes(data.data(_OWN).data()))
        return [Swatch(_colour_of(*fields), name) for fields, name in records]
    if data.hasColor() and (colour := QColor(data.colorData())).isValid():
        wide = colour.rgba64()
        return [Swatch(Colour((wide.red() / 65535, wide.green() / 65535, wide.blue() / 65535), wide.alpha() / 65535))]
    text = data.text()
    if not text.strip():
        raise ValueError("there is no colour or text in it")
    from colourmodels.notation.several import colours_in

    return [Swatch(colour) for colour in colours_in(text)]


def grabbed_in(data: QMimeData) -> Colour:
    return swatches_in(data)[int(bytes(data.data(_GRABBED).data()) or 0)].colour


def drag_out(source: QWidget, swatches: Sequence[Swatch], grabbed: int = 0) -> None:
    drag = QDrag(source)
    chip = QPixmap(24, 24)
    chip.fill(qcolour(swatches[grabbed].colour, opaque=True))
    drag.setMimeData(colour_data(swatches, grabbed))
    drag.setPixmap(chip)
    drag.exec(Qt.DropAction.CopyAction)


class DragsOut(QObject):
    """Lets the colours of a button be dragged from it."""

    def __init__(self, button: QAbstractButton) -> None:
        super().__init__(button)
        self._pressed_at = QPoint()
        button.installEventFilter(self)

    def eventFilter(self, button: QObject, event: QEvent) -> bool:
        if not (isinstance(event, QMouseEvent) and isinstance(button, QAbstractButton)):
            return False
        point = event.position().toPoint()
        if event.type() == QEvent.Type.MouseButtonPress:
            self._pressed_at = point
        moved = (point - self._pressed_at).manhattanLength() > QApplication.startDragDistance()
        if event.type() != QEvent.Type.MouseMove or not (
            moved and button.isDown() and isinstance(button, ShowsColours)
        ):
            return False
        button.setDown(False)
        if swatches := button.swatches_at(self._pressed_at):
            drag_out(button, swatches)
        return True
