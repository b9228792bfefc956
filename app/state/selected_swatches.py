"""The selected swatches, which the sidebar and the Palette workspace share."""

from collections.abc import Sequence

from PySide6.QtCore import QObject, Signal

from app.state.current import CurrentColour
from app.state.editing import Editing
from app.state.library import PaletteLibrary
from app.state.settings import CurrentSettings
from colourmodels.core.colour import Colour
from colourmodels.palettes.modes import identity
from colourmodels.palettes.palette import Swatch
from widgets.palette.naming import shown_name


class SelectedSwatches(QObject):
    """Selecting binds nothing. The swatch in hand is `Editable`, and follows the sliders only after `edit`."""

    changed = Signal()

    def __init__(
        self, library: PaletteLibrary, current: CurrentColour, settings: CurrentSettings, editing: Editing
    ) -> None:
        super().__init__()
        self._library = library
        self._current = current
        self._settings = settings
        self._editing = editing
        self.ids: frozenset[str] = frozenset()
        self.in_hand: Swatch | None = None
        """The one selected swatch whose name and row are on show."""
        self._edited_id = ""
        self._key: tuple[str, int] | None = None
        """The group and key number of the swatch in hand, if it is a key colour, which may move to another step."""
        self._palette_id = ""
        for signal in (library.changed, settings.changed):
            signal.connect(self._follow)
        library.added.connect(self._select_added)

    @property
    def all(self) -> list[Swatch]:
        return [swatch for swatch in self._library.shown if swatch.id in self.ids]

    @property
    def being_edited(self) -> bool:
        return self._editing.target is self

    def select(self, swatches: Sequence[Swatch], in_hand: Swatch | None = None) -> None:
        """Select swatches. If one was being edited, the editing moves to a single swatch, and otherwise ends."""
        self._current.commit()
        if self.being_edited and len(swatches) != 1:
            self._editing.stop()
        self.ids = frozenset(swatch.id for swatch in swatches)
        self.in_hand = in_hand or next(iter(swatches), None)
        self._palette_id = self._library.palette.id
        self._key = None
        for recipe in self._library.palette.recipes:
            if self.in_hand and self.in_hand.group == recipe.group and self.in_hand.step in recipe.key_steps:
                self._key = recipe.group, recipe.key_steps[self.in_hand.step]
        self._follow()
        self.changed.emit()

    def take_colour(self) -> None:
        """Make the colour of the swatch in hand the current one."""
        if self.in_hand is None or self.being_edited:
            return
        if self._settings.now.workspace != "palette":
            self._current.choose_colour(self.in_hand.colour)
        elif self.in_hand.colour != self._current.value.colour:
            # Here undo is for the palette, and a look at a swatch should not stand in its way.
            self._current.commit()
            self._current.restore(self._current.value.with_colour(self.in_hand.colour), self._current.value)

    def edit(self) -> None:
        """Bind the current colour to the swatch in hand."""
        if self.in_hand is not None and not self.being_edited:
            self.select([self.in_hand])
            self._editing.start(self)

    @property
    def label(self) -> str:
        return shown_name(self.in_hand) if self.in_hand else ""

    @property
    def colour(self) -> Colour | None:
        return self.in_hand.colour if self.in_hand else None

    @property
    def in_gesture(self) -> bool:
        return self._library.in_gesture

    def preview(self, colour: Colour) -> None:
        if self.in_hand is not None and not self.in_gesture:
            self._edited_id = self.in_hand.id
        self._library.preview_colour(self._edited_id, colour)

    def commit(self) -> bool:
        return self._library.commit()

    def _select_added(self, ids: list[str]) -> None:
        """Select a swatch that was added alone, so that it is ready to be named."""
        if self.being_edited:
            self._editing.stop()
        self.select([swatch for swatch in self._library.shown if [swatch.id] == ids])

    def _find(self, old: Swatch) -> Swatch | None:
        """Find what `old` has become: the same key colour, the same swatch, or its version in the mode on show."""
        palette = self._library.palette
        shown = self._library.shown
        if palette.id != self._palette_id:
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
        if self.being_edited:
            self._editing.follow()
        elif new is not None and new.colour != old.colour == self._current.value.colour:
            # The inspector was showing this swatch, which undo or a menu has now changed.
            self._current.restore(self._current.value.with_colour(new.colour), self._current.previous)
        if new is not old:
            self.changed.emit()
