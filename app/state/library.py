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
from colourmodels.design.gradients.design import MOST_STOPS
from colourmodels.palettes.alias_edits import Redirection, recolour
from colourmodels.palettes.arrangement import Arrangement, arrange
from colourmodels.palettes.changes import Changes
from colourmodels.palettes.gradients import is_gradient
from colourmodels.palettes.palette import MOST_COLOURS, Palette, Swatch, new_id


class PaletteLibrary(QObject):
    """Holds the user's palettes and recent colours. Methods that take `what` use it to name their undo step."""

    changed = Signal()
    refused = Signal(str)
    redirected = Signal(str, bool)
    """An edit went to the sources of aliases. It carries a description, and whether a swatch was added."""
    added = Signal(list)
    """This window has added swatches. It carries their ids."""

    def __init__(self, history: QUndoStack, current_settings: CurrentSettings) -> None:
        super().__init__()
        self.contents = LibraryContents()
        self._gesture_start: Palette | None = None
        self._gesture_end = self.contents.palettes[0]
        self._gesture_redirections: Sequence[Redirection] = ()
        self._arrangement = arrange((), "")
        self._history = history
        self._current_settings = current_settings

    @property
    def palette(self) -> Palette:
        """The palette on show."""
        palettes = self.contents.palettes
        return next((palette for palette in palettes if palette.id == self._current_settings.now.palette), palettes[0])

    @property
    def mode(self) -> str:
        """The mode on show: the chosen one, if the palette has it."""
        return self._arrange().mode

    @property
    def shown(self) -> tuple[Swatch, ...]:
        """The swatches that apply in the mode on show, with each group's together."""
        return self._arrange().shown

    def _arrange(self) -> Arrangement:
        swatches = self.palette.swatches
        wanted = self._current_settings.now.palette_mode
        if self._arrangement.swatches is not swatches or self._arrangement.wanted != wanted:
            self._arrangement = arrange(swatches, wanted, self._arrangement)
        return self._arrangement

    def replace_without_undo(self, contents: LibraryContents, shown: str | None = None) -> None:
        """Replace all the contents, and show the palette whose id is `shown` if that is given."""
        if contents is not self.contents:
            self.contents = contents
            self.changed.emit()
        if shown is not None:
            self._current_settings.change(palette=shown)

    def _push_change(self, what: str, palettes: Sequence[Palette], shown: str) -> None:
        after = replace(self.contents, palettes=tuple(palettes) or (Palette("My palette"),))
        self._history.push(_Change(what, self, (self.contents, self.palette.id), (after, shown)))

    def _palettes_with(self, palette: Palette) -> tuple[Palette, ...]:
        return tuple(palette if held.id == palette.id else held for held in self.contents.palettes)

    def replace_palette_without_undo(self, palette: Palette) -> None:
        """Put `palette` in the place of the one that has its id."""
        self.replace_without_undo(replace(self.contents, palettes=self._palettes_with(palette)))

    def _apply_consequences(self, before: Palette, after: Palette, choosing: bool = True) -> Palette:
        """Return `after` with its aliases, scales and roles updated, or emit `refused` and return `before`."""
        # Not needed for the first paint.
        from colourmodels.systems.live import apply_consequences, describe_overrides

        try:
            result = apply_consequences(before, after, choosing)
        except ValueError as error:
            # A scale may be held to a profile whose file has gone.
            self.refused.emit(f"Nothing was changed: {error}.")
            return before
        if choosing:
            self.refused.emit(" ".join(f"{reason}." for reason in describe_overrides(after, result)))
        return result

    def edit(self, what: str, palette: Palette) -> None:
        """Replace the palette on show, with all that follows for its aliases, scales and roles."""
        self.commit()
        if len(palette.swatches) > MOST_COLOURS:
            self.refused.emit(f"Nothing was added: a palette holds up to {MOST_COLOURS:,} colours.")
        elif palette != self.palette:
            self.record_finished_edit(what, self._apply_consequences(self.palette, palette))

    def record_finished_edit(self, what: str, palette: Palette) -> None:
        """Replace the palette on show with one whose aliases, scales and roles are already up to date."""
        if palette != self.palette:
            self._push_change(what, self._palettes_with(palette), palette.id)

    def recolour(self, what: str, ids: Collection[str], colour: Colour) -> None:
        """Give the swatches with these ids a colour in the mode on show. An alias passes it on to its source."""
        self.commit()
        result = recolour(self.palette.swatches, ids, colour, self.mode)
        self.set_swatches(what, result.swatches)
        self._report_redirections(result.redirections)

    def preview_colour(self, swatch_id: str, colour: Colour) -> None:
        """Recolour one swatch as part of a gesture, which `commit` ends."""

        def edit(palette: Palette) -> Palette:
            result = recolour(palette.swatches, {swatch_id}, colour, self.mode)
            self._gesture_redirections = result.redirections
            return replace(palette, swatches=result.swatches)

        self.preview_edit(edit)

    def _report_redirections(self, redirections: Sequence[Redirection]) -> None:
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
        self.replace_palette_without_undo(self._apply_consequences(start, self._gesture_end, choosing=False))

    def commit(self) -> bool:
        """End the gesture under way as one undo step, and return whether there was one."""
        start = self._gesture_start
        self._gesture_start = None
        redirections = self._gesture_redirections
        self._gesture_redirections = ()
        if start is not None and start not in self.contents.palettes:
            ends = start, self._apply_consequences(start, self._gesture_end)
            before, after = (replace(self.contents, palettes=self._palettes_with(end)) for end in ends)
            self.contents = before
            self._history.push(_Change("edit swatch", self, (before, start.id), (after, start.id)))
            self._report_redirections(redirections)
        elif start is not None and self._gesture_end != start:
            # Nothing came of the edit, and this says why.
            self._apply_consequences(start, self._gesture_end)
        return start is not None

    def set_swatches(self, what: str, swatches: Sequence[Swatch]) -> None:
        self.edit(what, replace(self.palette, swatches=tuple(swatches)))

    def add(self, swatches: Sequence[Swatch], before: int | None = None) -> None:
        held = self.palette.swatches
        before = len(held) if before is None else before
        # New ids, as the same swatches may be added again.
        fresh = [replace(swatch, id=new_id()) for swatch in swatches]
        if is_gradient(self.palette):
            if len(held) + len(fresh) > MOST_STOPS:
                self.refused.emit(f"Nothing was added: a gradient has up to {MOST_STOPS} stops.")
                return
            # A group or a mode would make it a plain palette.
            fresh = [Swatch(swatch.colour, swatch.name) for swatch in swatches]
        self.set_swatches("add to palette", (*held[:before], *fresh, *held[before:]))
        self.added.emit([swatch.id for swatch in fresh])

    def add_palette(self, palette: Palette) -> None:
        names = {held.name for held in self.contents.palettes}
        wanted = palette.name or "Palette"
        name = wanted
        number = 1
        while name in names:
            number += 1
            name = f"{wanted} {number}"
        self._push_change("new palette", [*self.contents.palettes, replace(palette, name=name)], palette.id)

    def duplicate_palette(self) -> None:
        """Add a copy of the palette on show. It belongs to no file, so saving it cannot overwrite the original's."""
        self.commit()
        original = self.palette
        swatches = tuple(replace(swatch, id=new_id()) for swatch in original.swatches)
        copy = replace(
            original, name=f"{original.name} copy", swatches=swatches, id=new_id(), link=None, last_export=None
        )
        ids = {old.id: new.id for old, new in zip(original.swatches, swatches, strict=True)}
        if original.brief:
            locked = frozenset(ids[key] for key in original.brief.locked if key in ids)
            copy = replace(copy, brief=replace(original.brief, locked=locked))
        if artwork := original.artwork:
            fixed = tuple((code, ids[key]) for code, key in artwork.fixed if key in ids)
            copy = replace(copy, artwork=replace(artwork, fixed=fixed))
        if gradient := original.gradient:
            places = tuple((ids[key], place) for key, place in gradient.places if key in ids)
            copy = replace(copy, gradient=replace(gradient, places=places))
        self.add_palette(copy)

    def find_opened_from(self, path: Path) -> Palette | None:
        real = os.path.realpath(path)
        return next(
            (
                palette
                for palette in self.contents.palettes
                if palette.link and os.path.realpath(palette.link.path) == real
            ),
            None,
        )

    def find_project_containing(self, path: Path) -> Palette | None:
        """Return the palette that was opened from a folder in which this file lies, if there is one."""
        folders = {str(folder) for folder in Path(os.path.realpath(path)).parents}
        linked = ((palette, palette.link.path) for palette in self.contents.palettes if palette.link)
        return next((palette for palette, opened in linked if os.path.realpath(opened) in folders), None)

    def open(self, palette: Palette) -> None:
        """Add a palette that was read from a file.

        If that file is already open, its palette is shown again, and brought up to date unless it has unsaved changes.
        """
        held = self.find_opened_from(Path(palette.link.path)) if palette.link else None
        if held is None:
            self.add_palette(palette)
            return
        self._current_settings.change(palette=held.id)
        if not Changes.of(held).count and held.link and palette.link and held.link.digest != palette.link.digest:
            self.reload(held, palette)

    def reload(self, held: Palette, read: Palette) -> None:
        """Show a file as it is now. Its scales and theme stay live, by its own recipe if it carries one."""
        from colourmodels.carrying.reviving import revive_theme
        from colourmodels.systems.live import recipes_that_hold

        fresh = replace(read, name=held.name, id=held.id, artwork=held.artwork)
        if not read.recipes:
            fresh = replace(fresh, recipes=recipes_that_hold(held.recipes, read.swatches))
            fresh = revive_theme(fresh, held.theme) if held.theme else fresh
        if fresh != held:
            self._push_change("reload palette", self._palettes_with(fresh), held.id)

    def note_saved(self, planned: Palette, saved: Palette) -> None:
        """Record that `planned` was written as `saved`, keeping any edits made meanwhile.

        Saving is not an undo step: going back past it leaves changes to save again.
        """
        self.replace_without_undo(merge(LibraryContents((planned,)), self.contents, LibraryContents((saved,))))

    def rename_palette(self, name: str) -> None:
        self.edit("rename palette", replace(self.palette, name=name or "Palette"))

    def delete_palette(self) -> None:
        self._push_change(
            "delete palette", [palette for palette in self.contents.palettes if palette is not self.palette], ""
        )

    def note_recent(self, colour: Colour) -> None:
        recent = self.contents.recent
        if not recent or recent[0].colour != colour:
            others = (swatch for swatch in recent if swatch.colour != colour)
            self.replace_without_undo(replace(self.contents, recent=(Swatch(colour), *others)[:MOST_RECENT]))


class _Change(QUndoCommand):
    """An undo step that reverses only its own change, so what another window has added since stays."""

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
