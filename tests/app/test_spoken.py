"""What a screen reader is told, asked for through Qt. tests/desktops asks through AT-SPI."""

import colorsys
import gc
import re
import weakref

import numpy as np
import pytest
from coloraide import Color
from PySide6.QtCore import QEvent, QPoint, Qt
from PySide6.QtGui import QAccessible, QAccessibleActionInterface, QColor, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QDialog, QTableView, QWidget

from app.state.settings import PALETTE_PAGES
from app.window.shortcuts import ShortcutSheet
from app.workspaces.compare.blind_test import BlindTest
from app.workspaces.compare.export import ExportDialog
from app.workspaces.compare.paper_test import PaperTest
from colourmodels.core.colour import from_bytes
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.spaces import models
from tests.driving import enter, keys, settle
from widgets.controls.amount import Amount
from widgets.controls.buttons import Segments, button
from widgets.controls.channels import ChannelRow
from widgets.eyedropper.loupe import Loupe
from widgets.palette.curve import ChannelCurve
from widgets.palette.grid import SwatchGrid
from widgets.reader import spoken

Role = QAccessible.Role
Event = QAccessible.Event
Action = QAccessibleActionInterface
ask = QAccessible.queryAccessibleInterface
ORANGE = from_bytes(232, 89, 12)
TYPED = "<b>R&D</b> &amp; co"
CONTROLS = {
    *(Role.Button, Role.ButtonMenu, Role.CheckBox, Role.RadioButton, Role.ComboBox),
    *(Role.Slider, Role.SpinBox, Role.EditableText, Role.List, Role.Table, Role.Chart),
}


def name(face):
    return face.text(QAccessible.Text.Name)


def description(face):
    return face.text(QAccessible.Text.Description)


def figures(widget):
    value = ask(widget).valueInterface()
    return value.currentValue(), value.minimumValue(), value.maximumValue()


def children(face):
    return [face.child(each) for each in range(face.childCount())]


@pytest.fixture
def heard(monkeypatch):
    """Each event that we send, with what a screen reader would then say."""
    events = []

    def note(event):
        face = ask(event.object())
        said = event.message() if event.type() == Event.Announcement else name(face)
        events.append((event.type(), face.text(QAccessible.Text.Value) if event.type() == Event.ValueChanged else said))

    monkeypatch.setattr(spoken, "listening", lambda: True)
    monkeypatch.setattr(spoken, "send", note)
    return events


@pytest.fixture
def hear(qtbot, heard):
    def wait(kind, pattern):
        qtbot.waitUntil(lambda: any(each == kind and re.search(pattern, said) for each, said in heard), timeout=20000)
        so_far = list(heard)
        heard[:] = []
        return so_far

    return wait


@pytest.fixture
def orange(window):
    window.state.current.choose_colour(ORANGE)
    settle()
    return window


def faults_in(top):
    """All that is wrong with what a window says. Users' text, `TYPED`, may look like markup."""
    settle()
    faults = []
    controls = 0
    for widget in top.findChildren(QWidget):
        if not widget.isVisible() or widget.window() is not top or (face := ask(widget)) is None:
            continue
        label = f"{type(widget).__name__} {name(face)!r}"
        items = children(face) if isinstance(widget, SwatchGrid | QTableView) else []
        texts = [text(each) for each in (face, *items) for text in (name, description)]
        if marked := [each for each in texts if re.search(r"</?[a-z]+[ >]|&\w+;|&&", each.replace(TYPED, ""))]:
            faults.append(f"{label} has markup: {marked[0]}")
        if widget.focusPolicy() & Qt.FocusPolicy.TabFocus and widget.focusProxy() is None:
            controls += 1
            # On Linux a combo box's name is its choice, so its description has to say what it is.
            called = description(face) if face.role() == Role.ComboBox else name(face)
            if not re.search(r"\w", called) or face.role() not in CONTROLS:
                faults.append(f"{label} is a {face.role()}")
        if isinstance(widget, QAbstractButton) and widget.isEnabled() and not face.actionInterface().actionNames():
            faults.append(f"{label} cannot be pressed")
        if face.role() == Role.Slider and not figures(widget)[1] <= figures(widget)[0] <= figures(widget)[2]:
            faults.append(f"{label} is at {figures(widget)}")
        if isinstance(widget, ChannelRow | Amount):
            shown = widget.field.text()
            said = ask(widget.slider).text(QAccessible.Text.Value)
            if said != shown or figures(widget.slider)[0] != float(re.match(r"-?[\d.]+", shown)[0]):
                faults.append(f"{name(ask(widget.slider))} says {said} beside {shown}")
        if isinstance(widget, Segments):
            radios = {key: ask(each) for key, each in widget.buttons.items()}
            wanted = {key: (Role.RadioButton, key == widget.current) for key in radios}
            if {key: (each.role(), bool(each.state().checked)) for key, each in radios.items()} != wanted:
                faults.append(f"{label} is not a group of radio buttons")
        if isinstance(widget, SwatchGrid):
            codes = [
                Color("srgb", each.colour.srgb).to_string(hex=True, fit="oklch-chroma") for each in widget.swatches
            ]
            if len(items) != len(codes) or not all(map(str.__contains__, map(name, items), codes)):
                faults.append(f"{label} does not list its colours")
    assert controls
    return faults


def test_the_walk_finds_faults(qtbot):
    qtbot.addWidget(top := QWidget())
    made = button("+")
    made.setAccessibleDescription("<p>Add</p>")
    made.setParent(top)
    top.show()
    assert len(faults_in(top)) == 2


@pytest.mark.parametrize("view", ["wheel", "disk", "slice", "solid"])
def test_pick_with_every_tool(orange, view):
    state = orange.state
    state.library.add_palette(Palette(TYPED, (Swatch(ORANGE, TYPED), Swatch(from_bytes(0, 0, 255)))))
    state.show_palette_column(True)
    state.current_settings.change(view=view)
    for section in ("contrast", "harmony", *(each.key for each in models() if view == "wheel")):
        state.current_settings.open_section(section, True)
    enter(orange.readout.field, "color(display-p3 0 1 0)" if view == "disk" else "10, 20, 30")
    assert faults_in(orange) == []


def test_a_press_and_the_compact_window(orange, qtbot):
    orange.state.profiles.choose_gamut("fogra39")
    qtbot.waitUntil(lambda: orange.inspector.printing is not None, timeout=30000)
    orange.state.add_to_palette([Swatch(from_bytes(0, 0, 255))])
    assert faults_in(orange) == []
    assert description(ask(orange.inspector.printing.fields[0])) == "From 0 to 100%"
    orange.state.current_settings.change(workspace="compact")
    assert faults_in(orange) == []
    assert name(ask(orange.workspace("compact").swatches).child(0)).endswith("blue, #0000ff, will not print")


@pytest.mark.parametrize("view", ["wheel", "solid", "blend", "advice"])
def test_compare(orange, view, heard, hear):
    orange.state.current_settings.change(workspace="compare")
    orange.workspace("compare").options.views.choose(view)
    if view == "advice":
        hear(Event.Announcement, r"\w")
    assert faults_in(orange) == []


@pytest.mark.parametrize("page", PALETTE_PAGES)
def test_palette(orange, qtbot, page):
    orange.state.current_settings.change(workspace="palette")
    assert faults_in(orange) == []
    workspace = orange.workspace("palette")
    workspace.commands.new_system()
    workspace.page_choice.choose(page)
    if page == "contrast":
        qtbot.waitUntil(lambda: bool(workspace.page(page).summary.text()), timeout=30000)
    assert faults_in(orange) == []
    for table in (each for each in workspace.findChildren(QTableView) if each.isVisible()):
        cells = [name(each) + description(each) for each in children(ask(table)) if each.role() == Role.Cell]
        assert cells
        assert all(re.search("[a-z], #[0-9a-f]{6}", each) for each in cells)


def test_image(orange, open_picture, rest):
    orange.state.current_settings.change(workspace="image")
    assert faults_in(orange) == []
    image = open_picture(np.random.default_rng(0).integers(0, 256, (12, 16, 3), np.uint8))
    for page in ("colours", "channels", "statistics", "print", "recolour", "isolate", "lighting"):
        image.tabs.choose(page)
        rest(image)
        assert faults_in(orange) == [], page


def test_dialogs(orange, qtbot, hear):
    state = orange.state
    state.library.add_palette(Palette(TYPED, (Swatch(ORANGE, TYPED),)))
    for dialog in (kind(state, orange) for kind in (BlindTest, PaperTest, ExportDialog)):
        dialog.open()
        assert faults_in(dialog) == []
        dialog.close()
    (sheet := ShortcutSheet(orange, orange.menus.menus)).open()
    assert faults_in(sheet) == []
    sheet.close()
    for kind in ("css", "ase", "png"):
        state.current_settings.change(export_format=kind)
        orange.palette_actions.export()
        [dialog] = [each for each in orange.findChildren(QDialog) if each.isVisible()]
        qtbot.waitUntil(lambda dialog=dialog: not dialog.worker.busy, timeout=30000)
        assert faults_in(dialog) == []
        dialog.close()
    (chart := orange.workspace("palette").chart_dialog).start()
    hear(Event.Announcement, "pair|confused")
    assert faults_in(chart) == []
    assert re.fullmatch("Lock colour 1: [a-z -]+, #[0-9a-f]{6}", name(ask(chart.view.buttons[0])))
    chart.close()


def test_sliders_give_true_values(orange):
    orange.state.current_settings.change(model="hsv")
    red = orange.inspector.folds["rgb"].body.group.rows[0]
    hue = orange.inspector.sliders.group.rows[2]
    assert figures(red.slider) == (232, 0, 255)
    assert figures(hue.slider) == (round(colorsys.rgb_to_hsv(232, 89, 12)[0] * 360, 1), 0, 360)
    assert ask(hue.slider).text(QAccessible.Text.Value) == "21.0°"
    assert description(ask(hue.slider)) == description(ask(hue.field)) == "From 0 to 360°"
    assert figures(orange.inspector.alpha.row.slider) == (100, 0, 100)


def test_a_reader_can_set_a_slider(orange, hear):
    red = orange.inspector.folds["rgb"].body.group.rows[0].slider
    for value, code in ((100, "#64590c"), (float("nan"), "#64590c"), ("red", "#64590c"), (1e9, "#ff590c")):
        ask(red).valueInterface().setCurrentValue(value)
        assert orange.readout.field.text() == code
    ask(red).actionInterface().doAction(Action.decreaseAction())
    hear(Event.ValueChanged, "^254$")
    assert orange.readout.field.text() == "#fe590c"


def test_an_amount_that_starts_below_nought_in_steps(qtbot):
    qtbot.addWidget(amount := Amount("Turn", range(-15, 16, 2), "°"))
    amount.edited.connect(amount.show_value)
    amount.show_value(-3)
    assert figures(amount.slider) == (-3, -15, 15)
    ask(amount.slider).valueInterface().setCurrentValue(7)
    assert amount.field.text() == "7°"


def test_a_view_says_its_keys_and_the_colour_after_each(orange, hear):
    orange.state.current_settings.change(model="hsv", view="wheel")
    face = ask(orange.pick.view)
    assert name(face) == "HSV wheel: vivid orange, #e8590c; hue 21.0°, saturation 94.8%, value 91.0%"
    assert description(face).startswith(
        "Left and Right change saturation, Up and Down value, and Page Up and Page Down hue"
    )
    for _ in range(10):
        QTest.keyClick(orange.pick.view, Qt.Key.Key_PageUp, Qt.KeyboardModifier.ShiftModifier)
    code = bytes(round(each) for each in colorsys.hsv_to_rgb(121 / 360, 220 / 232, 232)).hex()
    hear(Event.NameChanged, f"vivid green, #{code}; hue 121.0°")


@pytest.mark.parametrize("view", ["wheel", "solid"])
@pytest.mark.parametrize(
    ("model", "gamut", "words"),
    [("hsl", "srgb", "outside the gamut"), ("oklch", "srgb", "outside sRGB"), ("oklch", "fogra39", "outside")],
)
def test_a_view_never_passes_a_stand_in_off_as_the_colour(window, qtbot, view, model, gamut, words):
    window.state.current_settings.change(model=model, view=view, gamut=gamut)
    (shown,) = (each for each in window.pick.findChildren(QWidget) if each.property("main") and each.isVisible())
    enter(window.readout.field, "#0000ff" if gamut == "fogra39" else "oklch(0.7 0.3 150)")
    assert words in name(ask(shown))
    enter(window.readout.field, "#887766")
    assert "outside" not in name(ask(shown))


def test_a_reader_can_press_what_a_pointer_can(orange, qtbot):
    bar = orange.top_bar
    heading = orange.inspector.folds["hsl"].heading
    before = orange.state.settings.keep_inside
    assert ask(heading).state().collapsed
    for control in (bar.keep_inside, heading, bar.workspaces.buttons["palette"]):
        actions = ask(control).actionInterface()
        actions.doAction(actions.actionNames()[0])
    qtbot.waitUntil(lambda: orange.state.settings.workspace == "palette")
    assert orange.state.settings.keep_inside is not before
    assert "hsl" in orange.state.settings.open_sections
    assert ask(heading).state().expanded


def test_a_choice_from_the_overflow_is_named(window):
    window.pick.model_bar.choose("hct")
    assert name(ask(window.pick.model_bar.more)) == "More: HCT is chosen"


def test_swatches_are_items(window, hear):
    swatches = Swatch(ORANGE, TYPED), Swatch(from_bytes(0, 0, 128, 51)), Swatch(from_bytes(255, 255, 255), "paper")
    window.state.library.add_palette(Palette("Brand", swatches))
    window.state.show_palette_column(True)
    settle()
    grid = window.palette_column.palettes.grid
    face = ask(grid)
    assert name(face) == "Palette"
    items = children(face)
    assert [name(each) for each in items] == [
        f"{TYPED}, vivid orange, #e8590c",
        "dark vivid blue, #000080, 20% opaque",
        "paper, white, #ffffff",
    ]
    assert [face.indexOfChild(face.childAt(*each.rect().center().toTuple())) for each in items] == [0, 1, 2]
    grid.setFocus(Qt.FocusReason.TabFocusReason)
    hear(Event.Focus, "orange")
    keys(window, "Right")
    hear(Event.Focus, "blue")
    keys(window, "Shift+Right")
    hear(Event.Focus, "paper")
    assert [(each.state().selected, each.state().focused) for each in items] == [(0, 0), (1, 0), (1, 1)]
    assert face.selectionInterface().selectedItemCount() == 2
    keys(window, "Delete")
    hear(Event.Focus, "orange")
    keys(window, "Esc")
    hear(Event.SelectionRemove, "orange")
    assert face.childCount() == 1
    assert face.child(1) is None
    window.state.current.choose_colour(from_bytes(1, 2, 3))
    face.child(0).actionInterface().doAction(Action.pressAction())
    assert window.readout.field.text() == "#e8590c"


def test_a_long_list_is_given_a_part_at_a_time(qtbot):
    qtbot.addWidget(grid := SwatchGrid("Colours", editable=True))
    grid.show_swatches([Swatch(ORANGE, str(number)) for number in range(1, 1001)])
    face = ask(grid)
    first = face.child(0)
    assert (name(face), face.childCount()) == ("Colours, 1 to 300 of 1,000", 300)
    grid.select([5, 950, 999])
    assert (name(face), face.childCount()) == ("Colours, 901 to 1,000 of 1,000", 100)
    chosen = face.selectionInterface().selectedItems()
    assert [(name(each).split(",")[0], face.indexOfChild(each)) for each in chosen] == [("951", 50), ("1000", 99)]
    assert face.indexOfChild(first) == -1


def test_the_table_and_its_curves(orange, hear):
    orange.state.current_settings.change(workspace="palette", model="oklch")
    workspace = orange.workspace("palette")
    workspace.commands.new_system()
    settle()
    table = workspace.findChild(SwatchGrid)
    colour = Color("#e8590c")
    assert table.hasFocus()
    [key] = [said for each in children(ask(table)) if (said := name(each)) and each.state().selected]
    ratio = round(colour.contrast("white"), 1)
    assert re.fullmatch(
        rf"primary-\d+, vivid orange, #e8590c, key colour, contrast {ratio}, not enough for body text", key
    )
    curves = workspace.findChildren(ChannelCurve)
    assert [figures(each)[0] for each in curves] == list(map(round, colour.convert("oklch")[:3], (3, 3, 1)))
    assert name(ask(curves[0])).startswith(f"Lightness curve: {key.split(', key')[0]}, point ")
    QTest.keyClick(curves[0], Qt.Key.Key_Up)
    hear(Event.ValueChanged, f"{colour.get('oklch.l') + 0.01:.3f}")
    curves[0].setFocus()
    QTest.keyClick(curves[0], Qt.Key.Key_Right)
    # Orca would leave the curve for the table, were it told that the selection there had moved.
    kinds = {kind for kind, _ in hear(Event.StateChanged, "^primary-600")}
    assert not kinds & {Event.Focus, Event.SelectionAdd, Event.SelectionRemove}


def test_the_picture_says_the_colour_at_its_cursor(window, open_picture, hear):
    pixels = np.zeros((2, 4, 3), np.uint8)
    pixels[1, 3] = 232, 89, 12
    canvas = open_picture(pixels).panes.canvases[0]
    assert name(ask(canvas)) == "Picture: black, #000000; x 2, y 1"
    keys(window, "Right")
    hear(Event.NameChanged, "^Picture: vivid orange, #e8590c; x 3, y 1$")
    keys(window, "Shift+Left")
    hear(Event.NameChanged, "region 2 by 1, from x 2, y 1$")


def test_the_loupe_says_the_colour_under_it(qtbot, hear):
    image = QImage(8, 8, QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    image.setPixelColor(3, 2, QColor("#e8590c"))
    qtbot.addWidget(loupe := Loupe(QApplication.primaryScreen(), image, 1))
    loupe.show()
    settle()
    loupe.aim(QPoint(2, 2))
    assert name(ask(loupe)) == "Eyedropper: white, #ffffff"
    QTest.keyClick(loupe, Qt.Key.Key_Right)
    hear(Event.NameChanged, "^Eyedropper: vivid orange, #e8590c$")


def test_notices_and_errors_are_announced_once(window, heard):
    window.state.notify(TYPED, "first")
    window.state.notify("And another.", "second")
    enter(window.inspector.folds["rgb"].body.group.rows[0].field, "300")
    window.readout.copy()
    window.palette_actions.add_current()
    announced = [said for kind, said in heard if kind == Event.Announcement]
    assert announced == [TYPED, "And another.", "Red runs from 0 to 255", "Copied", "Added to the palette"]


def test_nothing_is_worked_out_until_a_reader_asks(window, monkeypatch, qtbot):
    asked = []
    for kind in {type(each) for each in window.findChildren(QWidget) if hasattr(each, "spoken")}:
        monkeypatch.setattr(kind, "spoken", asked.append)
    monkeypatch.setattr(spoken, "send", asked.append)
    keys(window, "Right")
    window.readout.copy()
    qtbot.wait(150)
    assert asked == []


def test_a_widget_that_was_asked_about_can_still_go(qapp):
    grid = SwatchGrid("Colours")
    grid.show_swatches([Swatch(ORANGE)])
    faces = ask(grid), ask(grid).child(0)
    assert all(map(name, faces))
    ids = list(map(QAccessible.uniqueId, faces))
    gone = weakref.ref(grid)
    grid.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    del grid
    gc.collect()
    assert gone() is None
    assert list(map(QAccessible.accessibleInterface, ids)) == [None, None]
