"""Exporting a palette: a format and a notation, with the result in view to copy or save."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QDialog, QWidget

from app.files.palette_recipes import obstacle_to_recipe
from app.files.palettes import INKS, SUFFIX_OF, WRITABLE, ExportOptions, has_notation, holds_inks
from app.panels.palettes.export_preview import Preview, PreviewPane, build_preview
from app.state.app_state import AppState
from app.state.settings import EXPORT_NOTATIONS
from app.ui import dialogs
from colourmodels.frameworks.drop_ins import DROP_INS
from colourmodels.palettes.modes import LIGHT, mode_label, modes_of
from widgets.controls.buttons import Choice, Segments, button, toggle
from widgets.controls.labels import Message, menu_text
from widgets.controls.layouts import PAD, column, row

_FOR_CODE = ("css", "tailwind", "scss", "json", "android", "xcode")
# Android allows few characters in the names of its files.
_DROP_IN_STEMS = {"xml": "brand_theme", "kt": "BrandTheme"}
_TIPS = {
    "hex": "8-bit sRGB, which everything reads",
    "oklch": "Keeps colours outside sRGB",
    "display-p3": "Display P3 where the screen has it, and hex elsewhere",
    "exact": "Nothing is rounded, and every name is kept, so that it reads back as it is",
}
_RECIPE_TIP = "Whoever opens the file in Huewright gets the live scales and the theme"


class ExportDialog(QDialog):
    chosen = Signal(Path, ExportOptions)

    def __init__(self, state: AppState, parent: QWidget) -> None:
        super().__init__(parent)
        self._state = state
        self._text = ""
        self.setWindowTitle("Export palette")
        change = state.current_settings.change
        self.format = Choice("Format", {})
        self.format.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        self._list_formats()
        self.notation = Segments("Notation", EXPORT_NOTATIONS, _TIPS)
        self.mode = Choice("Mode", {})
        self.mode.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        self.format.chosen.connect(lambda key: change(export_format=key))
        self.notation.chosen.connect(lambda key: change(export_notation=key))
        self.mode.chosen.connect(lambda key: change(export_mode=key))
        for control in (self.format, self.notation, self.mode):
            control.chosen.connect(self._refresh)
        self.inks = toggle("", self._choose_inks, "Write every colour as CMYK")
        self.recipe = toggle("Include the recipe", self._choose_recipe, _RECIPE_TIP)
        self.preview = PreviewPane()
        self.message = Message()
        self.copy = button("Copy", self._copy, "Copy the whole text")
        self.save = button("Save…", self._save)
        self.worker = state.new_worker()
        self.worker.failed.connect(self._show_failure)
        choices = row(self.format, self.notation, self.inks, None, self.mode)
        buttons = row(self.recipe, None, button("Close", self.reject), self.copy, self.save)
        layout = column(choices, self.preview, self.message, buttons, gap=12, pad=PAD)
        layout.setStretchFactor(self.preview, 1)
        self.setLayout(layout)
        self.resize(720, 540)

    def _list_formats(self) -> None:
        """List the formats, with the frameworks first if the palette is a theme."""
        frameworks = DROP_INS.values() if self._state.library.palette.theme else ()
        choices = {drop_in.key: drop_in.description for drop_in in frameworks}
        self.format.set_choices(choices | {key: WRITABLE[SUFFIX_OF[key]] for key in (*_FOR_CODE, *SUFFIX_OF)})
        self.format.insertSeparator(len(choices) + len(_FOR_CODE))
        if choices:
            self.format.insertSeparator(len(choices))

    def start(self) -> None:
        if (last := self._state.library.palette.last_export) and last.format in DROP_INS:
            self._state.current_settings.change(export_format=last.format)
        self._list_formats()
        others = modes_of(self._state.library.palette.swatches)
        self.mode.set_choices({"": "All modes"} | {mode: f"{mode_label(mode)} only" for mode in (LIGHT, *others)})
        self._refresh()
        self.open()
        self.save.setFocus()

    @property
    def options(self) -> ExportOptions:
        settings = self._state.settings
        palette = self._state.library.palette
        key = settings.export_format
        if key not in SUFFIX_OF and not (key in DROP_INS and palette.theme):
            key = _FOR_CODE[0]
        others = [] if key in DROP_INS else modes_of(palette.swatches)
        notation = settings.export_notation if has_notation(key) and settings.export_notation != "exact" else ""
        if settings.export_inks and settings.inking_press and holds_inks(key):
            notation = INKS + settings.gamut
        has_mode = bool(others) and settings.export_mode in (LIGHT, *others)
        options = ExportOptions(format=key, notation=notation, mode=settings.export_mode if has_mode else "")
        return replace(options, recipe=settings.export_recipe and self._can_carry_recipe(options))

    def _can_carry_recipe(self, options: ExportOptions) -> bool:
        return not obstacle_to_recipe(self._state.library.palette, options.format, options.notation, options.mode)

    def _choose_recipe(self, on: bool) -> None:
        self._state.current_settings.change(export_recipe=on)
        self._refresh()

    def _choose_inks(self, on: bool) -> None:
        self._state.current_settings.change(export_inks=on)
        self._refresh()

    def _refresh(self) -> None:
        palette = self._state.library.palette
        options = self.options
        self.format.show_choice(options.format)
        self.notation.show_choice(self._state.settings.export_notation)
        self.notation.setVisible(has_notation(options.format))
        self.mode.show_choice(options.mode)
        self.mode.setVisible(bool(modes_of(palette.swatches)) and options.format not in DROP_INS)
        self.recipe.setChecked(options.recipe)
        self.recipe.setVisible(self._can_carry_recipe(options))
        self.inks.setText(f"As inks for {menu_text(self._state.settings.chosen_gamut.name)}")
        self.inks.setAccessibleName(f"As inks for {self._state.settings.chosen_gamut.name}")
        self.inks.setChecked(options.notation.startswith(INKS))
        self.inks.setVisible(self._state.settings.inking_press is not None and holds_inks(options.format))
        self.copy.setEnabled(False)
        press = self._state.settings.inking_press
        self.worker.start(lambda _: build_preview(palette, options, press), self._show)

    def _show(self, preview: Preview) -> None:
        self._text = preview.text
        self.preview.show_preview(preview)
        self.message.say("\n".join(f"{warning}." for warning in preview.warnings[:5]), "muted")
        self.copy.setEnabled(bool(preview.text))
        self.save.setEnabled(True)

    def _show_failure(self, cause: str) -> None:
        self.preview.show_preview(Preview())
        self.message.say(f"It cannot be exported like this: {cause}.")
        self.save.setEnabled(False)

    def _copy(self) -> None:
        QGuiApplication.clipboard().setText(self._text)
        self.copy.flash("Copied")

    def _ask_where(self, options: ExportOptions) -> Path | None:
        name = self._state.library.palette.name
        folder = self._state.settings.export_folder
        if drop_in := DROP_INS.get(options.format):
            stem = _DROP_IN_STEMS.get(drop_in.suffix, name)
            return dialogs.ask_to_save(self, "Export palette", stem, {drop_in.suffix: drop_in.description}, folder)
        suffix = SUFFIX_OF[options.format]
        if options.format != "xcode":
            stem = "colors" if options.format == "android" else name
            return dialogs.ask_to_save(
                self, "Export palette", stem, {suffix.rpartition(".")[2]: WRITABLE[suffix]}, folder
            )
        path = dialogs.ask_for_folder(self, "Choose an asset catalogue, or a folder to make one in", folder)
        if path is None:
            return None
        path = path if path.suffix == ".xcassets" else path / f"{dialogs.file_stem(name)}.xcassets"
        question = f"Colour sets of the same names in {path.name} will be replaced. The rest of it stays as it is."
        return path if not path.exists() or dialogs.confirm(self, question, "Export") else None

    def _save(self) -> None:
        if path := self._ask_where(self.options):
            self._state.current_settings.change(export_folder=str(path.parent))
            self.accept()
            if (window := self.parentWidget()) is not None:
                # Two dialogs have closed at once, and a window manager may be giving the keys to the second.
                window.activateWindow()
            self.chosen.emit(path, self.options)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy.click()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.save.click()
        else:
            super().keyPressEvent(event)
