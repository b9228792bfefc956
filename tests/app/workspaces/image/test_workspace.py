"""The Image workspace: the picture, over one of several pages of controls."""

import threading

import pytest
from PySide6.QtGui import QGuiApplication, QImage

from tests.driving import keys, settle
from tests.picture_files import flat, png
from tests.pictures import noise, saved, stripes


def test_paste_opens_a_picture_and_a_bad_file_leaves_it_open(window, qtbot, tmp_path):
    QGuiApplication.clipboard().setImage(QImage(str(saved(tmp_path / "a.png", noise(7, 9)))))
    keys(window, "Ctrl+V")
    qtbot.waitUntil(lambda: window.document.loaded is not None)
    QGuiApplication.clipboard().clear()
    (tmp_path / "b.png").write_text("not a picture")
    window.opener.open([tmp_path / "b.png"])
    qtbot.waitUntil(lambda: "b.png is not a PNG" in window.notices.text.text())
    assert window.document.loaded.picture.whole == (0, 0, 9, 7)


def test_closing_during_work_stops_it(window, tmp_path):
    before = set(threading.enumerate())
    window.opener.open([saved(tmp_path / "a.bmp", noise(2000, 2000))])
    window.close()
    settle()
    assert set(threading.enumerate()) == before
    assert window.document.loaded is None


def test_warnings_are_shown_in_full_and_go_with_their_picture(window, rest, open_picture, tmp_path):
    workspace = open_picture(stripes([(1, 2, 3)], [9]))
    assert workspace.warnings.isHidden()
    window.resize(1024, 640)
    (tmp_path / "a.png").write_bytes(png(flat([255, 0, 0]), cICP=bytes([9, 16, 0, 1])))
    window.opener.open([tmp_path / "a.png"])
    rest(workspace)
    shown = workspace.warnings
    assert all(words in shown.text() for words in ("HDR", "outside sRGB"))
    assert shown.visibleRegion().boundingRect().height() >= shown.heightForWidth(shown.width()) > 0
    workspace.document.show(None)
    assert shown.isHidden()


@pytest.mark.parametrize(
    ("names", "opened", "told"),
    [
        ("bad a", "a.png", ["Passed over", "bad.png"]),
        ("a b", "a.png", ["only a.png was opened"]),
        ("bad b a", "b.png", ["bad.png", "only b.png was opened"]),
        ("bad worse", None, ["Nothing was opened", "bad.png", "worse.png"]),
    ],
)
def test_of_several_pictures_the_first_readable_one_opens(window, rest, tmp_path, names, opened, told):
    paths = [tmp_path / f"{name}.png" for name in names.split()]
    for path in paths:
        path.write_text("junk") if path.stem[1:] else saved(path, stripes([(200, 40, 40)], [4]))
    window.opener.open(paths)
    rest(window.workspace("image"))
    assert (window.document.loaded and window.document.loaded.name) == opened
    notice = window.notices.text.text()
    assert [warning for warning in told if warning in notice] == told
    assert ("only" in notice) == ("only" in told[-1])
