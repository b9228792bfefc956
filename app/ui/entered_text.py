"""Text that is typed, pasted or dropped: one colour, with its other readings on offer, or a palette."""

import re
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, Signal

from app.state.app_state import AppState
from colourmodels.core.colour import InkColour
from colourmodels.core.text import quoted
from colourmodels.notation.pasted.alternatives import Reading, describe
from colourmodels.palettes.palette import Swatch
from colourmodels.profiles.press import Press, on_press

if TYPE_CHECKING:
    from colourmodels.notation.several import Item

# Longer text could keep the window waiting, so a worker reads it.
_QUICK = 5000


class _Found(NamedTuple):
    swatches: list[Swatch]
    readings: list[Reading]
    """Of the colour, if the text is just one."""
    warnings: list[str]


class EnteredText(QObject):
    taken = Signal()
    changed = Signal()
    """The readings on offer have changed."""

    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self._state = state
        self.readings: tuple[Reading, ...] = ()
        """Of the text that gave the current colour, with that colour first. Empty once it has changed."""
        self.worker = state.new_worker()
        self.worker.failed.connect(lambda cause: state.notify(f"Nothing was taken: {cause}", "pasting"))
        state.current.changed.connect(self._withdraw)

    @staticmethod
    def of(state: AppState) -> "EnteredText":
        """A window has one, so that the full and the compact picker offer the same readings."""
        return state.findChild(EnteredText) or EnteredText(state)

    def take(self, text: str) -> None:
        """A ValueError says why there is no colour in it."""
        if len(text) > _QUICK:
            self.worker.start(lambda _: _find(text), self._use)
        else:
            self.worker.cancel()
            self._use(_find(text))

    def choose(self, reading: Reading) -> None:
        """It changes places with the one that was taken, which stays on offer."""
        taken, *others = self.readings
        self._offer([reading, *(taken if each == reading else each for each in others)])

    def _use(self, found: _Found) -> None:
        found = _on_press(found, self._state.settings.inking_press)
        if len(found.swatches) > 1:
            self._state.take_colours(found.swatches)
        else:
            self._offer(found.readings or [Reading("", found.swatches[0].colour)])
        self._state.notify("; ".join(found.warnings), "pasting")
        self.taken.emit()

    def _offer(self, readings: list[Reading]) -> None:
        # Before the colour changes, or the swatches would vanish for a moment and lose the focus.
        self.readings = tuple(readings) if readings[1:] else ()
        self._state.current.choose_colour(readings[0].colour)
        self._state.note_recent()
        self.changed.emit()

    def _withdraw(self) -> None:
        if self.readings and self.readings[0].colour != self._state.selection.colour:
            self.readings = ()
            self.changed.emit()


def _on_press(found: _Found, press: Press | None) -> _Found:
    if not any(isinstance(each.colour, InkColour) for listed in (found.swatches, found.readings) for each in listed):
        return found
    from colourmodels.formats.saving.inks import swatches_on, warnings_on

    readings = [each._replace(colour=on_press(each.colour, press)) for each in found.readings]
    return _Found(list(swatches_on(tuple(found.swatches), press)), readings, warnings_on(found.warnings, press))


def _find(text: str) -> _Found:
    from colourmodels.notation.several import items_in

    try:
        items = items_in(text)
    except ValueError:
        if re.search(r"[{}\n\r]|;.*:", text.strip()) and (found := _as_palette(text)):
            return found
        raise
    if len(items) == 1:
        return _Found([Swatch(items[0].readings[0].colour)], items[0].readings, [])
    # Declarations have names, which only the palette readers keep.
    named = re.search("[:=]", items[0].text) and _as_palette(text)
    warnings = _doubts(items)
    if named and len(named.swatches) == len(items):
        return named._replace(warnings=named.warnings + warnings)
    return _Found([Swatch(item.readings[0].colour) for item in items], [], warnings)


def _as_palette(text: str) -> _Found | None:
    from colourmodels.formats.read_write import read_palette

    try:
        palette, warnings = read_palette(text.encode(errors="replace"))
    except ValueError:
        return None
    return _Found(list(palette.swatches), [], warnings) if palette.swatches else None


def _doubts(items: list["Item"]) -> list[str]:
    if not (doubtful := [item for item in items if item.readings[1:]]):
        return []
    more = f". {len(doubtful) - 1:,} more can also be read in other ways" if doubtful[1:] else ""
    return [f"{quoted(doubtful[0].text)} was read as {describe(doubtful[0].readings)}{more}"]
