"""What can be done to a whole palette, from the menu bar or from the palette's own menu."""

from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from app.state.app_state import AppState
from app.ui import dialogs
from colourmodels.core.progress import Progress
from colourmodels.palettes import ordering
from colourmodels.palettes.palette import LastExport, Palette, Swatch

if TYPE_CHECKING:
    from app.files.palettes import ExportOptions
    from app.panels.palettes.board_dialog import BoardDialog
    from app.panels.palettes.export_dialog import ExportDialog
    from app.panels.palettes.saving import Saver

_ELSEWHERE = "Export elsewhere…"
_REPLACE = "Replace the file"


class PaletteActions(QObject):
    created = Signal()

    def __init__(self, state: AppState, window: QWidget) -> None:
        super().__init__(window)
        self._state = state
        self._window = window
        self.worker = state.new_exporter()

    def new(self) -> None:
        self._state.library.add_palette(Palette("Palette"))
        self._state.reveal_palette()
        self.created.emit()

    def add_current(self) -> None:
        self._state.add_to_palette([Swatch(self._state.selection.colour)])

    def sort(self, channel: int | None) -> None:
        """Sort the palette on show by a channel of the active model, or by name if `channel` is None."""
        swatches = self._state.library.palette.swatches
        ordered = (
            ordering.by_name(swatches)
            if channel is None
            else ordering.by_channel(swatches, self._state.settings.active, channel)
        )
        self._state.library.set_swatches("sort palette", ordered)

    @cached_property
    def saver(self) -> "Saver":
        from app.panels.palettes.saving import Saver

        return Saver(self._state, self._window)

    @cached_property
    def export_dialog(self) -> "ExportDialog":
        from app.panels.palettes.export_dialog import ExportDialog

        dialog = ExportDialog(self._state, self._window)
        dialog.chosen.connect(self.export_to)
        return dialog

    def save(self) -> None:
        """Save the palette to its own file, or repeat its last export, or else ask where to export it."""
        if (focused := self._window.focusWidget()) is not None and focused.inherits("QLineEdit"):
            # A name that is still being typed counts.
            self._window.setFocus()
        palette = self._state.library.palette
        if palette.link:
            self.saver.save(palette)
        elif palette.last_export:
            self._export_again(palette.last_export)
        else:
            self.export()

    def _export_again(self, last: LastExport) -> None:
        from app.files.palette_recipes import obstacle_to_recipe
        from app.files.palettes import ExportOptions, carries_recipe, has_changed

        path = Path(last.path)
        recipe_by_default = self._state.settings.export_recipe

        def look(_: Progress) -> tuple[bool, bool]:
            if not path.exists():
                return False, recipe_by_default
            return has_changed(path, last.digest), carries_recipe(path)

        def replace_if_allowed(found: tuple[bool, bool]) -> None:
            changed, recipe = found
            recipe = recipe and not obstacle_to_recipe(
                self._state.library.palette, last.format, last.notation, last.mode
            )
            question = f"{path.name} has been changed since it was exported."
            details = ["Replacing it would lose any rules, comments and colours that this palette does not have."]
            answer = dialogs.choose(self._window, question, details, [_ELSEWHERE, _REPLACE]) if changed else _REPLACE
            if answer == _ELSEWHERE:
                self.export()
            elif answer == _REPLACE:
                self.export_to(
                    path, ExportOptions(format=last.format, notation=last.notation, mode=last.mode, recipe=recipe)
                )

        self.worker.start(look, replace_if_allowed)

    def reload(self) -> None:
        self.saver.reload(self._state.library.palette)

    @cached_property
    def board_dialog(self) -> "BoardDialog":
        from app.panels.palettes.board_dialog import BoardDialog

        return BoardDialog(self._state, self._window)

    def export_board(self) -> None:
        self._state.current.commit()
        self.board_dialog.start()

    def export(self) -> None:
        self.export_dialog.start()

    def export_to(self, path: Path, options: "ExportOptions | None" = None) -> None:
        """Export the palette on show, asking first if that would lose something from a file that the user opened."""
        from app.files.palettes import export_record, losses_of_replacing, save

        library = self._state.library
        palette = library.palette
        owner = library.find_opened_from(path) or library.find_project_containing(path)

        def job(_: Progress) -> tuple[list[str], LastExport]:
            return save(palette, path, options), export_record(path, options)

        def done(result: tuple[list[str], LastExport]) -> None:
            self._state.library.note_saved(palette, replace(palette, last_export=result[1]))
            self._state.notify_of_export(path.name, result[0])

        def write() -> None:
            self.worker.start(job, done)

        def ask(losses: list[str]) -> None:
            if not losses:
                write()
                return
            save_changes = "Save only my changes"
            answers = [save_changes, _REPLACE] if owner is palette else [_REPLACE]
            question = f"{path.name} is a file that you opened, and an export would take its place."
            answer = dialogs.choose(self._window, question, [f"{loss}." for loss in losses[:5]], answers)
            if answer == _REPLACE:
                write()
            elif answer is not None:
                self.saver.save(palette)

        if owner is None or path.is_dir():
            write()
        else:
            self.worker.start(lambda _: losses_of_replacing(path), ask)
