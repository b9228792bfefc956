"""Everything that comes into the window: files, drops and the clipboard."""

import colourmodels as cm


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
