"""Keeping in gamut, and the habits that people bring from other programs."""

import numpy as np
import pytest
from coloraide import Color
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QContextMenuEvent, QDragEnterEvent, QDropEvent, QGuiApplication, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMenu

from colourmodels import parse
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.palettes.palette import Swatch
from tests.driving import LEFT, NONE, click, drag, enter, keys, pixel, settle, slide
from widgets.eyedropper.loupe import Loupe
from widgets.handling.colour_data import colour_data

PLAIN = Qt.KeyboardModifier.NoModifier


@pytest.fixture
def blue(window):
    enter(window.readout.field, "#0b5fff")
    window.state.current_settings.change(model="oklch")
    settle()
    return window.inspector.sliders.group.rows


def oklch(window):
    return Color("srgb", window.state.selection.colour.srgb).convert("oklch").coords()


def turn_wheel(widget, notches):
    centre = QPointF(widget.rect().center())
    event = QWheelEvent(
        centre,
        widget.mapToGlobal(centre),
        QPoint(),
        QPoint(0, 120 * notches),
        NONE,
        PLAIN,
        Qt.ScrollPhase.NoScrollPhase,
        False,
    )
    while widget is not None:
        event.accept()
        QApplication.sendEvent(widget, event)
        widget = None if event.isAccepted() else widget.parentWidget()
    settle()


def is_at_the_edge(window):
    srgb = np.array(window.state.selection.colour.srgb)
    return np.abs(srgb - 0.5).max() == pytest.approx(0.5, abs=1e-6)


@pytest.mark.parametrize("control", ["lightness", "hue", "number", "ring", "wheel"])
def test_chroma_is_given_up_and_comes_back_in_a_later_gesture(window, blue, control):
    start = oklch(window)
    view = window.pick.view

    def go(lightness, hue, notches):
        if control == "ring":
            drag(view, view.marker_positions((*start[:2], hue))[0])
        elif control == "number":
            enter(blue[2].field, str(hue))
        elif control == "wheel":
            turn_wheel(view, notches)
        else:
            slide(*((blue[0].slider, lightness) if control == "lightness" else (blue[2].slider, hue / 360)))

    go(0.9, 110, -90)
    assert oklch(window)[1] < 0.15
    assert is_at_the_edge(window)
    go(start[0] - 0.005, 275, 100)
    assert oklch(window)[1] == pytest.approx(start[1], abs=1e-9)


def test_the_ring_and_tracks_show_what_a_click_gives(window, blue):
    view = window.pick.view
    slider = blue[0].slider
    for widget, point in ((view, view.marker_positions((0.5, 0.1, 140))[0]), (slider, slider.position_of(0.85))):
        shown = pixel(widget.grab().toImage(), point)
        drag(widget, point)
        assert shown == pytest.approx(np.array(window.state.selection.colour.srgb) * 255, abs=6)


def test_with_the_option_off_nothing_is_given_up(window, blue):
    window.state.current_settings.change(keep_inside=False)
    start = oklch(window)
    slide(blue[2].slider, 0.3)
    assert oklch(window)[:2] == pytest.approx(start[:2], abs=1e-9)
    assert len(set(pixel(blue[2].slider.grab().toImage(), blue[2].slider.position_of(0.5)))) == 1


@pytest.mark.parametrize(("key", "letters"), [("hsl", "HSL"), ("hsv", "HSV"), ("oklch", "LCH"), ("hct", "HCT")])
def test_channels_stand_and_are_tabbed_through_as_people_write_them(window, key, letters):
    for each in ("ihls", key):
        window.state.current_settings.change(model=each)
        settle()
    rows = sorted(window.inspector.sliders.group.rows, key=lambda each: each.y())
    assert "".join(each.letter.text() for each in rows) == letters
    window.readout.notations.setFocus()
    for wanted in (
        *(control for each in rows for control in (each.slider, each.field)),
        window.inspector.alpha.row.slider,
    ):
        keys(window, "Tab")
        assert window.focusWidget() is wanted


def test_the_wheel_and_a_letter_change_a_value_in_one_undo_step(window, blue, qtbot):
    start = oklch(window)[2]
    steps = window.state.history.index()
    for widget in (blue[2].slider, blue[2].field):
        turn_wheel(widget, 2)
    assert oklch(window)[2] == pytest.approx(start + 4)
    qtbot.waitUntil(lambda: window.state.history.index() == steps + 1)
    drag(blue[2].letter, QPointF(5, 5), QPointF(15, 5), QPointF(25, 5))
    assert (oklch(window)[2], window.state.history.index()) == (pytest.approx(start + 14), steps + 2)


def test_a_dot_shows_only_near_its_own_hue(window, blue):
    texts = "oklch(0.7 0.1 262.2)", "oklch(0.5 0.1 275)", "oklch(0.9 0.18 110)", "gray"
    window.state.library.add([Swatch(parse(each)) for each in texts])
    settle()
    view = window.pick.view
    opacities = {index: opacity for index, _, opacity in view.scatters[0].shown(view.diagram, view.coordinates)}
    assert (opacities.pop(0), opacities.pop(3), 0 < opacities.pop(1) < 0.5, opacities) == (1, 1, True, {})


def test_a_notice_moves_nothing_and_goes_when_the_next_attempt_works(window, qtbot, tmp_path):
    before = window.pick.geometry(), window.inspector.geometry()
    window.opener.open([tmp_path / "a.gpl"])
    qtbot.waitUntil(window.notices.isVisible)
    assert (window.pick.geometry(), window.inspector.geometry()) == before
    assert window.rect().contains(window.notices.geometry())
    (tmp_path / "a.gpl").write_text("GIMP Palette\n1 2 3 a\n")
    window.opener.open([tmp_path / "a.gpl"])
    qtbot.waitUntil(lambda: bool(window.state.library.shown))
    assert not window.notices.isVisible()


@pytest.mark.parametrize("place", ["readout", "recent", "palette", "view"])
def test_every_colour_has_the_same_menu(window, blue, place):
    window.palette_actions.add_current()
    settle()
    panel = window.palette_column.palettes
    view = window.pick.view
    widget, point = {
        "readout": (window.readout.new, QPoint(9, 9)),
        "recent": (panel.recent.viewport(), QPoint(9, 9)),
        "palette": (panel.grid.viewport(), QPoint(9, 9)),
        "view": (view, view.marker_positions()[0].toPoint()),
    }[place]
    QApplication.sendEvent(widget, QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, widget.mapToGlobal(point)))
    (menu,) = (each for each in window.findChildren(QMenu) if each.isVisible())
    copy, *others = menu.actions()
    assert [each.text() for each in others[:3]] == ["Copy as", "Add to palette", "Use as background"]
    copy.trigger()
    others[2].trigger()
    menu.close()
    assert QGuiApplication.clipboard().text() == to_hex(window.state.settings.background_colour)
    assert Color(QGuiApplication.clipboard().text()).delta_e("#0b5fff", method="2000") < 0.5


def test_the_background_takes_a_click_and_a_drop_and_its_verdicts_are_in_view(window, blue):
    window.state.library.add([Swatch(parse("teal"), group=f"g{n // 5}") for n in range(60)])
    window.state.current_settings.open_section("contrast", True)
    window.resize(1024, 640)
    settle()
    tool = window.palette_column.folds["contrast"].body
    assert all(each.visibleRegion().boundingRect().height() == each.height() for each in tool.verdicts.values())
    click(tool.background.swatch)
    tool.background.menu.actions()[2].trigger()
    tool.background.menu.close()
    assert window.state.settings.background_colour == parse("black")
    data = colour_data([Swatch(parse("teal")), Swatch(parse("gold"))], 1)
    for kind, point in ((QDragEnterEvent, QPoint(5, 5)), (QDropEvent, QPointF(5, 5))):
        QApplication.sendEvent(tool.background, kind(point, Qt.DropAction.CopyAction, data, LEFT, PLAIN))
    assert (window.state.settings.background_colour, window.state.colour_text()) == (parse("gold"), "#0b5fff")


def test_copy_takes_all_the_selected_swatches_and_the_compact_window_adds(window):
    window.state.library.add([Swatch(parse(each)) for each in ("red", "lime", "blue")])
    grid = window.palette_column.palettes.grid
    grid.setFocus()
    grid.select([0, 2])
    keys(window, "Ctrl+C")
    assert QGuiApplication.clipboard().text() == "#ff0000\n#0000ff"
    keys(window, "Ctrl+T")
    click(window.workspace("compact").add)
    assert len(window.state.library.shown) == 4


def test_the_eyedropper_takes_several_with_shift_and_copies_each(window, monkeypatch):
    window.state.current_settings.change(copy_picks=True)
    colours = list(map(parse, ("red", "lime", "blue")))
    copied = []
    monkeypatch.setattr(Loupe, "_colour", lambda _: colours[min(len(copied), 2)])
    window.screen_picks.eyedropper.start(1)
    loupe = window.screen_picks.eyedropper.loupes[0]
    for modifier in (Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.ShiftModifier, PLAIN):
        QTest.mouseClick(loupe, LEFT, modifier, QPoint(9, 9))
        copied.append(QGuiApplication.clipboard().text())
    assert copied == [to_hex(each.colour) for each in window.state.library.shown] == ["#ff0000", "#00ff00", "#0000ff"]
    assert window.screen_picks.eyedropper.loupes == []


def test_a_dragged_pin_changes_only_its_own_colour_and_stays(window, open_picture, rest):
    pixels = np.zeros((40, 90, 3), np.uint8)
    pixels[:, :40] = (200, 0, 0)
    pixels[:, 40:70] = (0, 0, 200)
    pixels[:, 70:] = (0, 160, 0)
    pixels[:6, :6] = (210, 20, 0)
    window.state.current_settings.change(extracted=3)
    workspace = open_picture(pixels)
    page = workspace.page
    canvas = workspace.panes.canvases[0]
    assert window.state.scatters == ()
    x, y = page.extracted[2].place
    drag(
        canvas.viewport(), canvas.position_of(x + 0.5, y + 0.5), canvas.position_of(50, 9), canvas.position_of(2.5, 2.5)
    )
    assert [to_hex(each.colour) for each in page.extracted] == ["#c80000", "#0000c8", "#d21400"]
    assert (workspace.document.region, window.state.colour_text()) == (None, "#d21400")
    page.count.setValue(2)
    rest(workspace)
    assert (len(page.extracted), [to_hex(each.colour) for each in page.extracted if each.locked]) == (2, ["#d21400"])


def test_on_a_disk_the_wheel_and_the_keys_give_up_only_chroma(window, blue):
    window.state.current_settings.change(view="disk")
    view = window.pick.view
    start = oklch(window)
    turn_wheel(view, 30)
    assert oklch(window) == pytest.approx(start, abs=1e-6)
    for key, lightness in ((Qt.Key.Key_Up, start[0] + 0.1), (Qt.Key.Key_Down, start[0])):
        QTest.keyClick(view, key, Qt.KeyboardModifier.ShiftModifier)
        assert oklch(window)[::2] == pytest.approx([lightness, start[2]], abs=1e-6)
    assert window.state.colour_text() == "#0b5fff"


def test_a_fields_error_moves_nothing(window, blue):
    before = blue[2].mapTo(window, QPoint())
    for field, message in ((blue[1].field, blue[1].message), (window.readout.field, window.readout.message)):
        enter(field, "nonsense")
        assert message.visibleRegion().boundingRect() == message.rect()
        assert blue[2].mapTo(window, QPoint()) == before


def test_hcts_ring_is_black_at_tone_0_on_a_press(window, blue):
    window.state.current_settings.change(model="hct", gamut="fogra39")
    enter(blue[0].field, "0")
    view = window.pick.view
    image = view.grab().toImage()
    assert {pixel(image, view.marker_positions((0, 0, hue))[0]) for hue in (90, 200, 240, 310)} == {(0, 0, 0)}


def test_a_pins_lock_can_be_undone(window, open_picture):
    page = open_picture(np.full((9, 9, 3), 90, np.uint8)).page
    click(page.lock)
    assert page.extracted[0].locked
    window.state.undo()
    assert not page.extracted[0].locked


@pytest.mark.parametrize("control", ["copy_button", "new"])
def test_a_click_takes_what_was_typed_but_not_entered(window, control):
    red = window.inspector.folds["rgb"].body.group.rows[0].field
    for field, typed, copied in ((window.readout.field, "#ff0000", "#ff0000"), (red, "16", "#100000")):
        type_only(field, typed)
        click(getattr(window.readout, control))
        assert QGuiApplication.clipboard().text() == copied


def type_only(field, text):
    field.setFocus()
    field.selectAll()
    QTest.keyClicks(field, text)


def test_previous_gives_the_colour_that_it_shows(window):
    for text in ("#ff0000", "#00ff00"):
        enter(window.readout.field, text)
    type_only(window.readout.field, "#0000ff")
    click(window.readout.previous)
    assert window.state.colour_text() == window.readout.field.text() == "#ff0000"


@pytest.mark.parametrize("control", ["copy_button", "new"])
def test_a_click_stops_once_at_text_that_is_no_colour(window, control):
    enter(window.readout.field, "#ff0000")
    QGuiApplication.clipboard().setText("before")
    type_only(window.readout.field, "#12345")
    click(getattr(window.readout, control))
    assert (QGuiApplication.clipboard().text(), window.readout.message.isVisible()) == ("before", True)
    click(getattr(window.readout, control))
    assert QGuiApplication.clipboard().text() == "#ff0000"


@pytest.mark.parametrize("control", ["add", "keep"])
def test_a_click_waits_for_the_number_of_colours_that_was_typed(window, open_picture, qtbot, control):
    page = open_picture(np.random.default_rng(0).integers(0, 256, (40, 40, 3), np.uint8)).page
    assert len(page.extracted) == 6
    type_only(page.count, "3")
    click(getattr(page, control))
    qtbot.waitUntil(lambda: bool(window.state.library.shown))
    assert [each.colour for each in window.state.library.shown] == [each.colour for each in page.extracted]
    assert len(page.extracted) == 3
