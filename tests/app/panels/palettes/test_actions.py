"""What can be done to a whole palette, from the menu bar or from the palette's own menu."""

from PySide6.QtCore import QMimeData, QUrl

from tests.app.panels.palette_column import drop, fill, names


def test_files_open_by_drop_and_a_bad_one_changes_nothing(window, qtbot, tmp_path):
    (tmp_path / "bad.ase").write_bytes(b"ASEF\0\1\0\0\0\0\0\5\0")
    (tmp_path / "good.gpl").write_text("GIMP Palette\nName: Sea\n0 128 128 Teal\n")
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(tmp_path / name) for name in ("bad.ase", "good.gpl")])
    drop(window, data)
    qtbot.waitUntil(lambda: names(window) == ["Teal"])
    assert [palette.name for palette in window.state.library.contents.palettes] == ["My palette", "Sea"]
    assert "bad.ase" in window.notices.text.text()


def test_export_reports_what_the_format_cannot_hold(window, qtbot, tmp_path):
    fill(window, "#ff000080")
    window.palette_actions.export_to(tmp_path / "a.gpl")
    qtbot.waitUntil(window.notices.isVisible)
    assert "Exported a.gpl.\nThe format holds no alpha" in window.notices.text.text()
    assert "255" in (tmp_path / "a.gpl").read_text()
