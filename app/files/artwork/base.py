"""What every kind of artwork can do."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from colourmodels.core.arrays import Array
from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.progress import Progress, unwatched
from colourmodels.images.artwork.areas import Areas
from colourmodels.images.artwork.drafts import Draft

Move = tuple[Colour, Colour]


def stamp_of(path: Path) -> tuple[int, int] | None:
    """Return what changes when a file does, or None if it cannot be found."""
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


class Outcome(NamedTuple):
    """What a save did."""

    moves: list[Move]
    warnings: list[str]


class Artwork(ABC):
    """A drawing or a picture that has been studied. Methods that take `colours` take one for each of its areas."""

    path: Path
    name: str
    areas: Areas
    draft: Draft
    warnings: tuple[str, ...]
    """What was assumed or lost in opening it."""
    kinds: dict[str, str]
    """The suffixes that it can be saved with, and their descriptions. The most fitting is first."""

    @abstractmethod
    def draw(self, colours: Sequence[Colour], longest_side: int, progress: Progress = unwatched) -> Array:
        """Return it exactly, as 8-bit sRGB with straight alpha."""

    @abstractmethod
    def recolour_draft(self, colours: Sequence[Colour]) -> Array:
        """Return the sRGB of each kind of pixel in its draft. This is quick enough for a drag."""

    @abstractmethod
    def save(self, colours: Sequence[Colour], target: Path, progress: Progress = unwatched) -> list[str]:
        """Write it in these colours, and return any warnings. Raises ValueError or OSError, and then writes nothing."""

    @abstractmethod
    def save_moved(self, moves: Sequence[Move], target: Path, progress: Progress = unwatched) -> Outcome:
        """Write it with some colours changed, and all others as they are."""

    def _describe_missing(self, wanted: Sequence[Move], made: Sequence[Move]) -> list[str]:
        return [f"{self.name} has no {to_hex(source)}" for source, new in wanted if (source, new) not in made]
