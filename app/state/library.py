"""The palettes that a window edits, with undo."""

import os
from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from app.state.alias_words import describe_edit
from app.state.library_contents import MOST_RECENT, LibraryContents, merge
from app.state.settings import CurrentSettings
from colourmodels.core.colour import Colour
from colourmodels.palettes.alias_edits import Redirection, recolour
from colourmodels.palettes.aliases import shown_in
from colourmodels.palettes.changes import Changes
from colourmodels.palettes.groups import by_group
from colourmodels.palettes.modes import LIGHT, is_default, modes_of
from colourmodels.palettes.palette import MOST_COLOURS, Palette, Swatch, new_id

EDIT_SWATCH = "edit swatch"


class PaletteLibrary(QObject):
    changed = Signal()
    refused = Signal(str)
    redirected = Signal(str, bool)
    """Words for an edit that went to the sources of aliases, and whether it added a swatch."""
    added = Signal(list)
    """The ids of the swatches that this window has just added."""

    def __init__(self, history: QUndoStack, current_settings: CurrentSettings) -> None:
        super().__init__()
        self.contents = LibraryContents()
        self._gesture_start: Palette | None = None
        self._gesture_end = self.contents.palettes[0]
        self._gesture_redirections: Sequence[Redirection] = ()
        self._last: tuple[object, str, tuple[str, tuple[Swatch, ...]]] = None, "", ("", ())
        self._history = history
        self._current_settings = current_settings

    @property
    def palette(self) -> Palette:
        """The palette on show."""
        palettes = self.contents.palettes
        return next((each for each in palettes if each.id == self._current_settings.now.palette), palettes[0])

    @property
    def mode(self) -> str:
        """The mode on show: the chosen one, if the palette has it."""
        return self._arranged()[0]

    @property
    def shown(self) -> tuple[Swatch, ...]:
        """The swatches that hold in that mode, with each group's together."""
        return self._arranged()[1]

    def _arranged(self) -> tuple[str, tuple[Swatch, ...]]:
        swatches = self.palette.swatches
        wanted = self._current_settings.now.palette_mode
        if self._last[0] is not swatches or self._last[1] != wanted:
            others = modes_of(swatches)
            only_others = others and not any(is_default(each.mode) for each in swatches)
            mode = wanted if wanted in others else others[0] if only_others else LIGHT
            groups = by_group(shown_in(swatches, mode))
            self._last = swatches, wanted, (mode, tuple(each for group in groups.values() for each in group))
        return self._last[2]

    def replace_without_undo(self, contents: LibraryContents, shown: str | None = None) -> None:
        """Without an undo step."""
        if contents is not self.contents:
            self.contents = contents
            self.changed.emit()
        if shown is not None:
            self._current_settings.change(palette=shown)

    def _change(self, what: str, palettes: Sequence[Palette], shown: str) -> None:
        after = replace(self.contents, palettes=tuple(palettes) or (Palette("My palette"),))
        self._history.push(_Change(what, self, (self.contents, self.palette.id), (after, shown)))

    def _with(self, palette: Palette) -> tuple[Palette, ...]:
        return tuple(palette if each.id == palette.id else each for each in self.contents.palettes)

    def _replace_palette_without_undo(self, palette: Palette) -> None:
        """Replace a palette without an undo step."""
        self.replace_without_undo(replace(self.contents, palettes=self._with(palette)))

    def _apply_consequences(self, before: Palette, after: Palette, choosing: bool = True) -> Palette:
        # Not needed for the first paint.
        from colourmodels.systems.live import apply_consequences, overruled

        try:
            result = apply_consequences(before, after, choosing)
        except ValueError as error:
            # A scale may be held to a profile whose file has gone.
            self.refused.emit(f"Nothing was changed: {error}.")
            return before
        if choosing:
            self.refused.emit(" ".join(f"{each}." for each in overruled(after, result)))
        return result

    def edit(self, what: str, palette: Palette) -> None:
        """Replace the palette on show, with all that follows for its aliases, scales and roles."""
        self.commit()
        if len(palette.swatches) > MOST_COLOURS:
            self.refused.emit(f"Nothing was added: a palette holds up to {MOST_COLOURS:,} colours.")
        elif palette != self.palette:
            self.record_finished_edit(what, self._apply_consequences(self.palette, palette))

    def record_finished_edit(self, what: str, palette: Palette) -> None:
        """As `edit`, for a palette in which all that follows has been worked out."""
        if palette != self.palette:
            self._change(what, self._with(palette), palette.id)

    def recolour(self, what: str, ids: Collection[str], colour: Colour) -> None:
        """In the mode on show. An alias passes the colour on to its source."""
        self.commit()
        result = recolour(self.palette.swatches, ids, colour, self.mode)
        self.set_swatches(what, result.swatches)
        self._tell_of(result.redirections)

    def preview_colour(self, swatch_id: str, colour: Colour) -> None:
        """As `recolour`, as part of a gesture."""

        def edit(palette: Palette) -> Palette:
            result = recolour(palette.swatches, {swatch_id}, colour, self.mode)
            self._gesture_redirections = result.redirections
            return replace(palette, swatches=result.swatches)

        self.preview_edit(edit)

    def _tell_of(self, redirections: Sequence[Redirection]) -> None:
        if redirections:
            words = describe_edit(redirections, self.palette.swatches, self.mode)
            self.redirected.emit(words, any(redirection.adds_version for redirection in redirections))

    @property
    def in_gesture(self) -> bool:
        return self._gesture_start is not None

    def preview_edit(self, edit: Callable[[Palette], Palette]) -> None:
        """Show an edit of the palette as it was when the gesture began. `commit` makes it one undo step."""
        start = self._gesture_start = self._gesture_start or self.palette
        self._gesture_end = edit(start)
        # Choosing roles is too slow for every frame, so it waits for the end.
        self._replace_palette_without_undo(self._apply_consequences(start, self._gesture_end, choosing=False))

    def commit(self) -> bool:
        """Whether there was a gesture to end."""
        start = self._gesture_start
        self._gesture_start = None
        redirections = self._gesture_redirections
        self._gesture_redirections = ()
        if start is not None and start not in self.contents.palettes:
            ends = start, self._apply_consequences(start, self._gesture_end)
            before, after = (replace(self.contents, palettes=self._with(each)) for each in ends)
            self.contents = before
            self._history.push(_Change(EDIT_SWATCH, self, (before, start.id), (after, start.id)))
            self._tell_of(redirections)
        return start is not None

    def set_swatches(self, what: str, swatches: Sequence[Swatch]) -> None:
        self.edit(what, replace(self.palette, swatches=tuple(swatches)))

    def add(self, swatches: Sequence[Swatch], before: int | None = None) -> None:
        held = self.palette.swatches
        before = len(held) if before is None else before
        # New ids, as the same swatches may be added again.
        fresh = [replace(each, id=new_id()) for each in swatches]
        self.set_swatches("add to palette", (*held[:before], *fresh, *held[before:]))
        self.added.emit([each.id for each in fresh])

    def add_palette(self, palette: Palette) -> None:
        names = {each.name for each in self.contents.palettes}
        wanted = palette.name or "Palette"
        name = next(each for n in range(1, len(names) + 2) if (each := wanted + f" {n}" * (n > 1)) not in names)
        self._change("new palette", [*self.contents.palettes, replace(palette, name=name)], palette.id)

    def opened_from(self, path: Path) -> Palette | None:
        real = os.path.realpath(path)
        return next(
            (each for each in self.contents.palettes if each.link and os.path.realpath(each.link.path) == real), None
        )

    def project_with(self, path: Path) -> Palette | None:
        """The palette that was opened from a folder in which this file lies."""
        folders = {str(folder) for folder in Path(os.path.realpath(path)).parents}
        linked = ((palette, palette.link.path) for palette in self.contents.palettes if palette.link)
        return next((palette for palette, opened in linked if os.path.realpath(opened) in folders), None)

    def open(self, palette: Palette) -> None:
        """A file that is already here is shown again, and brought up to date unless it has unsaved changes."""
        held = self.opened_from(Path(palette.link.path)) if palette.link else None
        if held is None:
            self.add_palette(palette)
            return
        self._current_settings.change(palette=held.id)
        if not Changes.of(held).count and held.link and palette.link and held.link.digest != palette.link.digest:
            self.reload(held, palette)

    def reload(self, held: Palette, read: Palette) -> None:
        from colourmodels.systems.live import recipes_that_hold

        fresh = replace(read, name=held.name, id=held.id, recipes=recipes_that_hold(held.recipes, read.swatches))
        if fresh != held:
            self._change("reload palette", self._with(fresh), held.id)

    def note_saved(self, planned: Palette, saved: Palette) -> None:
        """Saving is no step to undo: going back past it leaves changes to save again."""
        self.replace_without_undo(merge(LibraryContents((planned,)), self.contents, LibraryContents((saved,))))

    def delete_palette(self) -> None:
        self._change("delete palette", [each for each in self.contents.palettes if each is not self.palette], "")

    def note_recent(self, colour: Colour) -> None:
        recent = self.contents.recent
        if not recent or recent[0].colour != colour:
            others = (each for each in recent if each.colour != colour)
            self.replace_without_undo(replace(self.contents, recent=(Swatch(colour), *others)[:MOST_RECENT]))


class _Change(QUndoCommand):
    """It undoes only itself: what another window has added since stays."""

    def __init__(
        self,
        what: str,
        library: PaletteLibrary,
        before: tuple[LibraryContents, str],
        after: tuple[LibraryContents, str],
    ) -> None:
        super().__init__(what)
        self._library = library
        self._before = before
        self._after = after

    def undo(self) -> None:
        self._library.replace_without_undo(
            merge(self._after[0], self._before[0], self._library.contents), self._before[1]
        )

    def redo(self) -> None:
        self._library.replace_without_undo(
            merge(self._before[0], self._after[0], self._library.contents), self._after[1]
        )
