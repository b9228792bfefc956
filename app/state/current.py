"""The selection that every control shares."""

from PySide6.QtCore import Signal

from app.state.selection import Selection
from app.state.undoable import Undoable
from colourmodels.core.arrays import Triple
from colourmodels.core.colour import Colour
from colourmodels.spaces.base import Model


class CurrentColour(Undoable[Selection]):
    committing = Signal()
    """A gesture is about to end, so whatever has fallen behind it must catch up."""
    replacing = Signal()
    """A colour is about to be taken from elsewhere, which is no edit of whatever the current one is bound to."""

    def commit(self) -> None:
        self.committing.emit()
        super().commit()

    def edit(self, model: Model, coordinates: Triple, wanted_chroma: float | None = None) -> None:
        # A press that moves nothing must not make another model the source.
        if coordinates != self.value.in_model(model):
            self.show(self.value.with_coordinates(model, coordinates, wanted_chroma))

    def choose_colour(self, colour: Colour) -> None:
        """Take a new colour. Any editing of a swatch or a stop ends first, so nothing is overwritten."""
        self.replacing.emit()
        self.revise_colour(colour)

    def revise_colour(self, colour: Colour) -> None:
        """Change the colour, and with it any swatch or stop that is being edited."""
        if colour != self.value.colour:
            self.choose(self.value.with_colour(colour))
