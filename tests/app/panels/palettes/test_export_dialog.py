"""Exporting a palette: a format and a notation, with the result in view to copy or save."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from app.files.palettes import load, load_for_editing, save
from app.ui import dialogs
from colourmodels.frameworks.drop_ins import DROP_INS
from colourmodels.palettes.palette import Palette
from tests.driving import click, keys
from tests.themes import edited, theme_of


def test_the_export_dialog_previews_copies_saves_and_remembers(window, panel, qtbot, tmp_path, monkeypatch):
    keys(window, "Ctrl+E")
    dialog = window.palette_actions.export_dialog
    qtbot.waitUntil(lambda: "--red-500: #ef4444;" in dialog.preview.text.toPlainText())
    click(dialog.notation.buttons["oklch"])
    qtbot.keyClick(dialog.format, Qt.Key.Key_Down)
    qtbot.waitUntil(lambda: "--color-red-500: oklch(" in dialog.preview.text.toPlainText())
    click(dialog.copy)
    monkeypatch.setattr(dialogs, "ask_to_save", lambda *_: tmp_path / "out.css")
    click(dialog.save)
    qtbot.waitUntil((tmp_path / "out.css").exists)
    assert (tmp_path / "out.css").read_text() == QGuiApplication.clipboard().text() == dialog.preview.text.toPlainText()
    settings = window.state.settings
    assert (settings.export_format, settings.export_notation, settings.export_folder) == (
        "tailwind",
        "oklch",
        str(tmp_path),
    )


def test_every_format_has_a_preview(window, panel, qtbot):
    window.palette_actions.export()
    dialog = window.palette_actions.export_dialog
    for key in filter(None, map(dialog.format.itemData, range(dialog.format.count()))):
        dialog.format.chosen.emit(key)
        qtbot.waitUntil(lambda: not dialog.worker.busy)
        pane = dialog.preview
        assert dialog.save.isEnabled()
        assert pane.text.toPlainText() or pane.grid.swatches or pane.currentIndex() == 2, key


def test_a_theme_offers_frameworks_first_and_saving_repeats_the_export(window, qtbot, tmp_path, monkeypatch):
    library = window.state.library
    library.add_palette(theme_of("e4572e"))
    keys(window, "Ctrl+E")
    dialog = window.palette_actions.export_dialog
    assert [dialog.format.itemData(place) for place in range(len(DROP_INS))] == list(DROP_INS)
    for key in reversed(DROP_INS):
        dialog.format.chosen.emit(key)
        qtbot.waitUntil(lambda: not dialog.worker.busy)
        assert "e4572e" in dialog.preview.text.toPlainText().lower()
    dialog.recipe.click()
    path = tmp_path / "theme.css"
    monkeypatch.setattr(dialogs, "ask_to_save", lambda *_: path)
    click(dialog.save)
    qtbot.waitUntil(lambda: library.palette.last_export is not None)
    library.record_finished_edit("edit", edited(library.palette, "background", "fffdf5"))
    window.palette_actions.save()
    qtbot.waitUntil(lambda: "--background: #fffdf5;" in path.read_text())
    assert load_for_editing(path)[0].theme == library.palette.theme
    library.add_palette(Palette("Loose"))
    assert dialog.options.format == "css"


def test_duplicating_and_reloading_keep_a_theme(window, tmp_path):
    library = window.state.library
    theme = theme_of("e4572e")
    library.add_palette(theme)
    library.duplicate_palette()
    assert library.palette.theme == theme.theme
    path = tmp_path / "theme.css"
    save(edited(theme, "text-disabled", "999999"), path)
    library.reload(library.palette, load(path)[0])
    assert library.palette.theme.edited == {("text-disabled", "light")}
