"""The Image workspace: the picture, over one of several pages of controls."""

import threading

import pytest
from PySide6.QtGui import QGuiApplication, QImage

from tests.driving import click, keys, settle, wait_for
from tests.picture_files import flat, png
from tests.pictures import noise, saved, stripes
from widgets.controls.empty_page import EmptyPage
from widgets.controls.layouts import PAD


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
        ("bad a", "a.png", ["Not opened", "bad.png"]),
        ("a b", "a.png", ["only a.png was opened"]),
        ("bad b a", "b.png", ["bad.png", "only b.png was opened"]),
        ("bad worse", None, ["Not opened", "bad.png", "worse.png"]),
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


PAGES = ("colours", "recolour", "text", "vision", "print", "channels", "statistics", "isolate", "lighting")


def test_every_page_says_what_it_is_for_before_there_is_a_picture(window):
    window.state.current_settings.change(workspace="image")
    workspace = window.workspace("image")
    headings = set()
    for page in PAGES:
        workspace.tabs.choose(page)
        assert workspace.empty.isVisible()
        headings.add(workspace.empty.heading.text())
    assert len(headings) == len(PAGES)


def test_the_paste_button_takes_only_a_picture(window, rest, tmp_path):
    window.state.current_settings.change(workspace="image")
    workspace = window.workspace("image")
    QGuiApplication.clipboard().setText("red")
    click(workspace.paste)
    assert "no picture" in window.notices.text.text()
    QGuiApplication.clipboard().setImage(QImage(str(saved(tmp_path / "a.png", noise(7, 9)))))
    click(workspace.paste)
    rest(workspace)
    QGuiApplication.clipboard().clear()
    assert workspace.empty.isHidden()
    click(workspace.shut)
    assert workspace.empty.isVisible()


def test_analyse_holds_the_instruments_and_names_the_one_on_show(image):
    analyse = image.tabs.menus["Analyse"]
    assert [tab.text() for tab in image.tabs.buttons.values()] == ["Colours", "Recolour"]
    analyse.menu().actions()[1].trigger()
    assert (image.tabs.current, analyse.text(), analyse.isChecked()) == ("statistics", "Statistics", True)
    assert analyse.accessibleName() == "Analyse: Statistics"
    click(image.tabs.buttons["recolour"])
    assert (analyse.text(), analyse.isChecked()) == ("Analyse", False)


def test_a_page_that_waits_says_so_beside_the_picture(image, rest):
    image.tabs.choose("print")
    request = image.page.request
    assert request.isVisible()
    image.page.choose.menu().actions()[0].trigger()
    wait_for(lambda: settle() or request.isHidden())
    image.tabs.choose("lighting")
    assert image.page.request.isVisible()
    image.tabs.choose("recolour")
    for method, waits in (("move", True), ("swap", True), ("adjust", False)):
        image.page.change(method=method)
        assert sum(page.isVisible() for page in image.findChildren(EmptyPage)) == waits


def test_every_page_fits_in_512_pixels(image, rest):
    for page in PAGES:
        image.tabs.choose(page)
        if page == "recolour":
            image.page.change(ranged=True, models=("ysch", "hsl"))
        if page == "statistics":
            image.page.current.trigger()
        rest(image)
        assert image.minimumSizeHint().width() <= 512, page
        assert image.page.layout().minimumSize().width() <= 512 - 2 * PAD, page
