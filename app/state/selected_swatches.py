"""The swatches selected in the Palette workspace. The current colour is the one in hand, so any control edits it."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoStack

from app.state.current import CurrentColour
from app.state.library import EDIT_SWATCH, PaletteLibrary
from app.state.settings import CurrentSettings
from colourmodels.palettes.modes import identity
from colourmodels.palettes.palette import Swatch


class SelectedSwatches(QObject):
    changed = Signal()

    def __init__(
        self, library: PaletteLibrary, current: CurrentColour, settings: CurrentSettings, history: QUndoStack
    ) -> None:
        super().__init__()
        self._library = library
        self._current = current
        self._settings = settings
        self.ids: frozenset[str] = frozenset()
        self.in_hand: Swatch | None = None
        """The one selected swatch that a change of the current colour edits."""
        self._edited_id = ""
        self._edited_at = -1
        self._history = history
        self._key: tuple[str, int] | None = None
        """The group and key number of the swatch in hand, if it is a key colour, which may move to another step."""
        self._palette_id = ""
        current.edited.connect(self._edit)
        current.recorded_elsewhere = library.commit
        for signal in (library.changed, settings.changed, history.indexChanged):
            signal.connect(self._follow)

    @property
    def all(self) -> list[Swatch]:
        return [swatch for swatch in self._library.shown if swatch.id in self.ids]

    @property
    def was_just_edited(self) -> bool:
        """Whether the last step to undo gave the swatch in hand its colour."""
        return self._edited_at == self._history.index() and self._history.undoText() == EDIT_SWATCH

    def select(self, swatches: Sequence[Swatch], in_hand: Swatch | None = None) -> None:
        self._current.commit()
        self.ids = frozenset(swatch.id for swatch in swatches)
        self.in_hand = in_hand or next(iter(swatches), None)
        self._palette_id = self._library.palette.id
        self._key = None
        self._edited_at = -1
        for recipe in self._library.palette.recipes:
            if self.in_hand and self.in_hand.group == recipe.group and self.in_hand.step in recipe.key_steps:
                self._key = recipe.group, recipe.key_steps[self.in_hand.step]
        self._follow()
        self.changed.emit()

    def _edit(self) -> None:
        if self.in_hand is None:
            return
        if not self._library.in_gesture:
            self._edited_id = self.in_hand.id
            self._edited_at = self._history.index() + 1
        self._library.preview_colour(self._edited_id, self._current.value.colour)

    def _find(self, old: Swatch) -> Swatch | None:
        """Find what `old` has become: the same key colour, the same swatch, or its version in the mode on show."""
        palette = self._library.palette
        shown = self._library.shown
        if self._settings.now.workspace != "palette" or palette.id != self._palette_id:
            return None
        keys = {(recipe.group, key): step for recipe in palette.recipes for step, key in recipe.key_steps.items()}
        if self._key in keys:
            return next(
                (swatch for swatch in shown if (swatch.group, swatch.step) == (self._key[0], keys[self._key])), None
            )
        twins = (
            swatch for swatch in shown if old.name and swatch.mode != old.mode and identity(swatch) == identity(old)
        )
        return next((swatch for swatch in shown if swatch.id == old.id), None) or next(twins, None)

    def _follow(self) -> None:
        if (old := self.in_hand) is None:
            return
        new = self.in_hand = self._find(old)
        if new is None or new.id != old.id:
            self.ids = frozenset([new.id] if new else [])
        if new is not None and not self._library.in_gesture and new.colour != self._current.value.colour:
            selection = self._current.value.with_colour(new.colour)
            self._current.restore(selection, selection)
        if new is not old:
            self.changed.emit()
