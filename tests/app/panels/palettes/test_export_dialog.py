"""Exporting a palette: a format and a notation, with the result in view to copy or save."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication

from app.ui import dialogs
from tests.driving import click, keys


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
