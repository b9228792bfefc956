"""Text that is typed, pasted or dropped: one colour, with its other readings on offer, or a palette."""

import re
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, Signal

from app.state.app_state import AppState
from colourmodels.core.colour import InkColour
from colourmodels.core.text import quoted
from colourmodels.names.typed import typed_items, with_everyday_meaning
from colourmodels.notation.pasted.alternatives import Reading, describe, worth_offering
from colourmodels.notation.reading import readings_of
from colourmodels.notation.writing.notations import is_template
from colourmodels.palettes.palette import Swatch
from colourmodels.profiles.press import Press, on_press

if TYPE_CHECKING:
    from colourmodels.notation.several import Item

# Longer text could keep the window waiting, so a worker reads it.
_LONGEST_READ_AT_ONCE = 5000
_LOOKS_LIKE_A_FILE = re.compile(
    r"""
    [{}\n\r]    # a block, or several lines
    | ; .* :    # one declaration after another
    """,
    re.VERBOSE,
)


class _Found(NamedTuple):
    swatches: list[Swatch]
    readings: list[Reading]
    """The ways to read the text, if it is a single colour."""
    warnings: list[str]


class EnteredText(QObject):
    taken = Signal()
    changed = Signal()
    """The readings on offer have changed."""

    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self._state = state
        self.readings: tuple[Reading, ...] = ()
        """The ways to read the entered text, the one in use first. It is emptied when the colour changes."""
        self.worker = state.new_worker()
        self.worker.failed.connect(lambda cause: state.notify(f"Nothing was taken: {cause}", "pasting"))
        state.current.changed.connect(self._withdraw)

    @staticmethod
    def of(state: AppState) -> "EnteredText":
        """Return the window's one instance, so that the full and the compact picker offer the same readings."""
        return state.findChild(EnteredText) or EnteredText(state)

    def take(self, text: str) -> None:
        """Make the text the current colour, or a palette if it holds several or is a gradient.

        Short text with no colour raises ValueError. Long text is read on a worker, whose failure becomes a notice.
        """
        if "-gradient(" in text.lower() and self._take_gradient(text):
            return
        if len(text) > _LONGEST_READ_AT_ONCE:
            self.worker.start(lambda _: _read_colours(text), self._use)
        else:
            self.worker.cancel()
            self._use(self._read_in_own_format(text) or _read_colours(text))

    def _take_gradient(self, text: str) -> bool:
        from app.ui.gradients import take_pasted_gradient

        if is_taken := take_pasted_gradient(self._state, text):
            self.worker.cancel()
            self.taken.emit()
        return is_taken

    def _read_in_own_format(self, text: str) -> _Found | None:
        """Read text in the user's own notation, if the field shows one, so that its numbers can be edited there."""
        settings = self._state.settings
        if not is_template(settings.notation):
            return None
        from colourmodels.notation.writing.templates import parse_template

        if (colour := parse_template(settings.notation).read(text)) is None:
            return None
        readings = [Reading("your format", colour)]
        with suppress(ValueError):
            readings += readings_of(text)
        return _Found([Swatch(colour)], worth_offering(readings), [])

    def choose(self, reading: Reading) -> None:
        """Use another reading. It changes places with the one in use, which stays on offer."""
        taken, *others = self.readings
        self._offer([reading, *(taken if other == reading else other for other in others)])

    def _use(self, found: _Found) -> None:
        found = _print_inks(found, self._state.settings.inking_press)
        if len(found.swatches) > 1:
            self._state.take_colours(found.swatches)
        else:
            self._offer(found.readings or [Reading("", found.swatches[0].colour)])
        self._state.notify("; ".join(found.warnings), "pasting")
        self.taken.emit()

    def _offer(self, readings: list[Reading]) -> None:
        # Before the colour changes, or the swatches would vanish for a moment and lose the focus.
        self.readings = tuple(readings) if readings[1:] else ()
        self._state.current.revise_colour(readings[0].colour)
        self._state.note_recent()
        self.changed.emit()

    def _withdraw(self) -> None:
        if self.readings and self.readings[0].colour != self._state.selection.colour:
            self.readings = ()
            self.changed.emit()


def _print_inks(found: _Found, press: Press | None) -> _Found:
    if not any(isinstance(entry.colour, InkColour) for listed in (found.swatches, found.readings) for entry in listed):
        return found
    from colourmodels.formats.saving.inks import swatches_on, warnings_on

    readings = [reading._replace(colour=on_press(reading.colour, press)) for reading in found.readings]
    return _Found(list(swatches_on(tuple(found.swatches), press)), readings, warnings_on(found.warnings, press))


def _read_colours(text: str) -> _Found:
    try:
        items = typed_items(text)
    except ValueError:
        if _LOOKS_LIKE_A_FILE.search(text.strip()) and (found := _read_as_palette(text)):
            return found
        raise
    if len(items) == 1:
        return _Found([Swatch(items[0].readings[0].colour)], with_everyday_meaning(text, items[0].readings), [])
    # Declarations have names, which only the palette readers keep.
    named = re.search("[:=]", items[0].text) and _read_as_palette(text)
    warnings = _describe_doubts(items)
    if named and len(named.swatches) == len(items):
        return named._replace(warnings=named.warnings + warnings)
    return _Found([Swatch(item.readings[0].colour) for item in items], [], warnings)


def _read_as_palette(text: str) -> _Found | None:
    from colourmodels.formats.read_write import read_palette

    try:
        palette, warnings = read_palette(text.encode(errors="replace"))
    except ValueError:
        return None
    return _Found(list(palette.swatches), [], warnings) if palette.swatches else None


def _describe_doubts(items: list["Item"]) -> list[str]:
    if not (doubtful := [item for item in items if item.readings[1:]]):
        return []
    more = f". {len(doubtful) - 1:,} more can also be read in other ways" if doubtful[1:] else ""
    return [f"{quoted(doubtful[0].text)} was read as {describe(doubtful[0].readings)}{more}"]
