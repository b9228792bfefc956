"""How a reader tells where each colour stands in its file, so that it can be changed there and nowhere else."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from colourmodels.core.colour import Colour
from colourmodels.palettes.palette import Swatch

Span: TypeAlias = tuple[int, int]


class Edit(NamedTuple):
    """A replacement for part of a file. Offsets are into the decoded text if `new` is text, or else into the bytes."""

    start: int
    end: int
    new: str | bytes
    member: str = ""
    """The file that is changed, within an archive or folder. It is empty for a file that stands alone."""


class NotInPlaceError(Exception):
    """A change that cannot be made where the colour stands. Its message follows "because"."""


Named: TypeAlias = tuple[str, list[Edit]]
"""The name that a swatch will be read with, and the edits that give it that name."""


Use: TypeAlias = tuple[str, int]
"""A member of an archive or folder, and an offset in it."""


@dataclass(slots=True)
class Entry:
    """What can be done to one colour in its file. Each function may raise NotInPlaceError."""

    recolour: Callable[[Colour], list[Edit]] | None = None
    rename: Callable[[str], Named] | None = None
    remove: Callable[[], list[Edit]] | None = None
    point_at: Callable[[str], list[Edit]] | None = None
    """Make it an alias of the colour of this name."""
    keep: Callable[[], list[Edit]] | None = None
    """Write out a colour that only follows from its version in another mode, so that it outlasts that version."""
    line: Span | None = None
    """In a file that is a plain list, the whole of its line, which can be moved."""
    computed: bool = False
    """Whether it is worked out from other colours, and so may change with them."""
    uses: Callable[[], Iterable[Use]] | None = None
    """Where else the file refers to it."""
    spelling: str = ""
    """How files of other kinds would refer to it, such as `--brand` or `R.color.brand`."""
    possible_uses: Callable[[], list[str]] | None = None
    """The places that may refer to it, and that a rename cannot change."""
    risk: Callable[[Colour], str] | None = None
    """What else a new colour could harm, if anything. The user must agree to it."""
    guess: str = ""
    """Why its reading is not certain, if it is not. A new colour is then saved only if the user agrees."""
    copies_left: Callable[[], list[str]] | None = None
    """Whatever else in the file holds the same colour, and will not change with it."""
    differs_by_way: bool = False
    """Whether it has another colour when its mode is reached another way, as by a class and not the system."""


Adder: TypeAlias = Callable[[Swatch], Named]


def widen_to_line(text: str, start: int, end: int) -> Span:
    """Widen a span to take in its indent and line end, if nothing else is on its lines."""
    first = text.rfind("\n", 0, start) + 1
    last = text.find("\n", end)
    last = len(text) if last < 0 else last
    if text[first:start].strip() or text[end:last].strip():
        return start, end
    return (first, last + 1) if last < len(text) else (max(first - 1, 0), last)


def separator_before(text: str, start: int) -> str:
    """Return what should part a new neighbour from the item at `start`: an indented line, a space or nothing."""
    before = text[text.rfind("\n", 0, start) + 1 : start]
    if not before.strip():
        return "\n" + before
    return " " if before.endswith(" ") else ""
