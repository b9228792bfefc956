"""One quiet line that says what a colour is."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QPaintEvent

from colourmodels.core.colour import Colour
from colourmodels.measures.descriptions import describe_colour
from widgets.controls.labels import SteadyLabel

# Within this CIEDE2000, a colour is called by an everyday name and not only said to be near it.
_IS_NAMED_WITHIN = 1.5


def name_phrases(colour: Colour) -> list[str]:
    """Return the colour's description and, unless it would only repeat that, its nearest everyday name."""
    from colourmodels.names.everyday import nearest_everyday

    description = describe_colour(colour)
    swatch, difference = nearest_everyday(colour)
    if not colour.alpha or f" {description}".endswith(f" {swatch.name}"):
        return [description.capitalize()]
    return [description.capitalize(), swatch.name if difference < _IS_NAMED_WITHIN else f"near {swatch.name}"]


class NameLine(SteadyLabel):
    """It stays empty until it has been painted once, so that reading the names does not delay the window."""

    def __init__(self) -> None:
        super().__init__("muted")
        self._colour: Colour | None = None
        self._has_painted = False

    def show_colour(self, colour: Colour) -> None:
        self._colour = colour
        if self._has_painted:
            self._show_words()

    def _show_words(self) -> None:
        if self._colour is not None:
            self.show_text(" · ".join(name_phrases(self._colour)))

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._has_painted:
            self._has_painted = True
            QTimer.singleShot(0, self, self._show_words)
        super().paintEvent(event)
