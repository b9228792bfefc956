"""Binding the current colour to a swatch or a stop, so that every control edits it. Only the user starts this."""

from typing import Protocol

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoStack

from app.state.current import CurrentColour
from app.state.settings import CurrentSettings, Settings
from colourmodels.core.colour import Colour
from widgets.handling.pacing import Pacer


class Editable(Protocol):
    """Something whose colour the sliders can be bound to."""

    @property
    def label(self) -> str:
        """What the window calls it, after the word "Editing"."""

    @property
    def colour(self) -> Colour | None:
        """Its colour, or None once it has gone."""

    @property
    def in_gesture(self) -> bool: ...

    def preview(self, colour: Colour) -> None:
        """Take a colour as part of a gesture."""

    def commit(self) -> bool:
        """End the gesture as one undo step, and return whether there was one."""


def _page_of(settings: Settings) -> tuple[str, ...]:
    return settings.workspace, settings.palette_page, settings.compare_view, settings.compare_job


class Editing(QObject):
    """Holds the one thing that is being edited. It lets go when the page changes or another colour is taken."""

    changed = Signal()

    def __init__(self, current: CurrentColour, settings: CurrentSettings, history: QUndoStack, pacer: Pacer) -> None:
        super().__init__()
        self._current = current
        self._settings = settings
        self._pacer = pacer
        self._is_behind = False
        """Whether the target is still waiting its turn to take the current colour."""
        self._page = _page_of(settings.now)
        self.target: Editable | None = None
        self.label = ""
        current.edited.connect(self._pass_on)
        current.replacing.connect(self.stop)
        settings.changed.connect(self._stop_on_another_page)
        history.indexChanged.connect(self.follow)

    def start(self, target: Editable) -> None:
        """Give the current colour the target's, and from then on give the target every change of it."""
        if target is not self.target:
            self._current.commit()
            self.target = target
            self.label = ""
            self._page = _page_of(self._settings.now)
            # Or going back to the previous colour would give the target one that it never had.
            self._current.restore(self._current.value, self._current.value)
            self.follow()

    def stop(self) -> None:
        if self.target is not None:
            self._current.commit()
            self._let_go()

    def commit(self) -> bool:
        was_edited = self.target is not None and self.target.commit()
        if was_edited:
            # The target may have refused the colour, as a key colour does any transparency.
            self.follow()
        return was_edited

    def follow(self) -> None:
        """Catch up with a target that has changed by other means, such as undo."""
        if self.target is None or self.target.in_gesture or self._is_behind:
            return
        if (colour := self.target.colour) is None:
            self._let_go()
            return
        if colour != self._current.value.colour:
            selection = self._current.value.with_colour(colour)
            self._current.restore(selection, selection)
        if self.target.label != self.label:
            self.label = self.target.label
            self.changed.emit()

    def _let_go(self) -> None:
        self.target = None
        self.label = ""
        self.changed.emit()

    def _pass_on(self) -> None:
        """Have the target follow the current colour. Rebuilding a scale is too slow for every move of a drag."""
        if self.target is not None:
            self._is_behind = True
            self._pacer.follow(self._catch_up)

    def _catch_up(self) -> None:
        self._is_behind = False
        if self.target is not None:
            self.target.preview(self._current.value.colour)

    def _stop_on_another_page(self) -> None:
        if _page_of(self._settings.now) != self._page:
            self.stop()
