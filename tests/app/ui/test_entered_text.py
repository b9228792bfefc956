"""Text that is typed, pasted or dropped into the window."""

from PySide6.QtCore import QMimeData, QPoint, Qt, QUrl
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from app.state.settings import COMPACT
from app.ui.entered_text import EnteredText
from colourmodels.core.gamut_mapping import to_hex
from tests.driving import click, enter, keys, settle, slide
from widgets.controls.colour_entry import ColourEntry


def paste(window, text):
    QGuiApplication.clipboard().setText(text)
    keys(window, "Ctrl+V")


def offered(window):
    return [button.text() for button in window.readout.others.buttons if button.isVisible()]


def palette(window):
    return [(to_hex(swatch.colour), swatch.name) for swatch in window.state.library.palette.swatches]


def test_a_click_takes_another_reading_and_keeps_the_first_on_offer(window):
    enter(window.readout.field, "1 0 0")
    assert (window.readout.field.text(), offered(window)) == ("#ff0000", ["Oklch", "RGB 0–255"])
    click(window.readout.others.buttons[0])
    assert (window.readout.field.text(), offered(window)) == ("#ffffff", ["RGB 0–1", "RGB 0–255"])
    assert "Oklch" in window.readout.others.caption.text


def test_the_readings_are_reached_from_the_keyboard(window):
    paste(window, "light-dark(red, blue)")
    window.focus_text()
    for _ in range(3):
        keys(window, "Tab")
    for key, expected in ((Qt.Key.Key_Space, "#0000ff"), (Qt.Key.Key_Return, "#ff0000")):
        QTest.keyClick(window.focusWidget(), key)
        assert window.readout.field.text() == expected


def test_the_readings_follow_to_the_compact_window_and_go_with_the_colour(window):
    paste(window, "0, 50, 100, 0")
    window.state.current_settings.change(workspace=COMPACT)
    settle()
    assert offered(window) == ["CMYK"]
    window.state.current_settings.change(workspace="pick")
    settle()
    slide(window.inspector.sliders.group.rows[0].slider, 0.6)
    assert offered(window) == []


def test_no_slider_moves_during_the_drag_that_withdraws_the_readings(window):
    paste(window, "1 0 0")
    slider = window.inspector.sliders.group.rows[0].slider
    place = slider.mapTo(window, QPoint())
    point = slider.position_of(0.6).toPoint()
    QTest.mousePress(window.windowHandle(), Qt.MouseButton.LeftButton, pos=place + point)
    settle()
    assert (offered(window), slider.mapTo(window, QPoint())) == ([], place)
    QTest.mouseRelease(window.windowHandle(), Qt.MouseButton.LeftButton, pos=place + point)
    settle()
    assert slider.mapTo(window, QPoint()).y() < place.y()


def test_plain_text_for_the_same_colour_withdraws_the_readings(window):
    paste(window, "1 0 0")
    paste(window, "red")
    assert offered(window) == []


def test_several_colours_become_a_palette(window):
    enter(window.readout.field, "red, 1 0 0.0, blue")
    assert [code for code, _ in palette(window)] == ["#ff0000", "#ff0000", "#0000ff"]
    assert "Oklch" in window.state.notices["pasting"]
    assert window.readout.field.text() == window.state.colour_text()


def test_a_dropped_address_becomes_a_palette(window):
    data = QMimeData()
    data.setUrls([QUrl("https://coolors.co/264653-2a9d8f")])
    assert window.opener.accepts(data)
    window.opener.take(data)
    assert [code for code, _ in palette(window)] == ["#264653", "#2a9d8f"]


def test_pasted_variables_keep_their_names(window):
    paste(window, "--ink: #112233;\n--paper: #ffffff;")
    assert palette(window)[-2:] == [("#112233", "ink"), ("#ffffff", "paper")]
    window.focus_text()
    paste(window, ":root {\n  --sea: #2a9d8f; /* ours */\n  --link: var(--sea);\n}")
    keys(window, "Return")
    assert palette(window)[-2:] == [("#2a9d8f", "sea"), ("#2a9d8f", "link")]


def test_a_long_style_sheet_is_read_whole_by_a_worker(window, qtbot):
    window.focus_text()
    paste(window, ":root {\n" + "".join(f"  --colour-{number}x: #{number:06x};\n" for number in range(1500)) + "}")
    keys(window, "Return")
    qtbot.waitUntil(lambda: not EnteredText.of(window.state).worker.busy)
    assert len(palette(window)) == 1500


def test_lines_with_no_colours_are_refused_as_a_colour_is(window):
    paste(window, "eggs\nflour")
    assert "cannot read" in window.readout.message.text()
    assert palette(window) == []


def test_a_second_colours_field_names_the_other_readings(qtbot):
    entry = ColourEntry("On")
    qtbot.addWidget(entry)
    qtbot.addWidget(entry.message)
    entry.entered.connect(entry.show_colour)
    enter(entry.field, "0, 50, 100, 0")
    assert "CMYK (#ff8000)" in entry.message.text()


def test_a_css_name_that_people_mean_otherwise_offers_their_colour_too(window):
    enter(window.readout.field, "chocolate")
    assert (window.state.colour_text(), offered(window)) == ("#d2691e", ["Everyday chocolate"])
    window.readout.others.buttons[0].click()
    assert window.state.colour_text() == "#3d1c02"
    enter(window.readout.field, "red")
    assert offered(window) == []
