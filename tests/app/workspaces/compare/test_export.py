"""Saving the comparison as a picture."""

from PySide6.QtGui import QImage

from app.workspaces.compare.export import ExportDialog


def test_export(window, compare, qtbot, tmp_path):
    dialog = ExportDialog(window.state, compare)
    dialog.show()
    dialog.across.setValue(900)
    dialog.down.setValue(300)
    dialog.write(tmp_path / "missing" / "a.png")
    qtbot.waitUntil(lambda: "does not exist" in dialog.message.text())
    with qtbot.waitSignal(dialog.accepted):
        dialog.write(tmp_path / "a.png")
    assert QImage(str(tmp_path / "a.png")).size().toTuple() == (900, 300)
