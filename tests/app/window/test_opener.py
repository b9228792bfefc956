"""Everything that comes into the window: files, drops and the clipboard."""

from pathlib import Path

from PySide6.QtCore import QMimeData, QUrl

import colourmodels as cm
from colourmodels.profiles import catalogue
from tests.pictures import noise, saved


def test_an_svg_opens_as_a_palette_and_as_a_picture(window, qtbot, tmp_path):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="teal"/></svg>'
    (tmp_path / "logo.svg").write_text(svg)
    window.opener.open([tmp_path / "logo.svg"])
    qtbot.waitUntil(lambda: window.document.loaded is not None and window.state.library.palette.name == "logo")
    assert [swatch.colour for swatch in window.state.library.palette.swatches] == [cm.parse("teal")]


def test_a_file_with_no_colours_of_its_own_offers_its_folder(window, qtbot, project, answers):
    answers.append("Open the folder")
    window.opener.open([project / "main.scss"])
    qtbot.waitUntil(lambda: window.state.library.palette.name == "shop")
    assert "'_colours.scss'" in answers.asked


def test_whatever_cannot_be_opened_is_named_and_the_rest_opens(window, qtbot, tmp_path):
    (tmp_path / "sea.css").write_text(":root { --sea: #006994; }")
    for name in ("junk.ase", "junk.icc"):
        (tmp_path / name).write_bytes(b"\0\1junk")
    (tmp_path / "press.icc").write_bytes((Path(catalogue.__file__).parent / "presses/fogra39.icc").read_bytes())
    saved(tmp_path / "good.png", noise(4, 4))
    bad = ["gone.css", "junk.ase", "gone.png", "junk.icc"]
    names = ["press.icc", *bad, "sea.css", "good.png"]
    data = QMimeData()
    data.setUrls([QUrl("mailto:far"), *(QUrl.fromLocalFile(tmp_path / name) for name in names)])
    window.opener.take(data)
    state = window.state
    qtbot.waitUntil(lambda: all((state.library.shown, window.document.loaded, state.settings.press)), timeout=30000)
    notice = window.notices.text.text()
    assert [name for name in (*bad, "mailto:far") if name not in notice] == []
    assert "Nothing" not in notice
