"""What a vector picture can do beyond its pixels."""

from typing import Protocol

from colourmodels.core.progress import Progress
from colourmodels.images.picture import Picture


class Drawing(Protocol):
    def redraw(
        self, picture: Picture, box: tuple[float, float, float, float], width: int, height: int, progress: Progress
    ) -> Picture:
        """Draw a part at any size. `box` is its left, top, right and bottom in `picture`, the whole at its own size.

        Raises ValueError or OSError if the part cannot be drawn faithfully.
        """
