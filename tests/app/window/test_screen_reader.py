"""What a screen reader is told of every window, asked through Qt. tests/desktops asks through AT-SPI."""

import re

import numpy as np
import pytest
from coloraide import Color
from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import QAbstractButton, QDialog, QTableView, QWidget

from app.state.settings import PALETTE_PAGES
from app.window.shortcuts import ShortcutSheet
from app.workspaces.compare.blind_test import BlindTest
from app.workspaces.compare.export import ExportDialog
from app.workspaces.compare.paper_test import PaperTest
from colourmodels.core.colour import from_bytes
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.spaces import models
from tests.driving import enter, settle
from tests.screen_reader import ORANGE, Event, ask, children, description, figures, name
from widgets.controls.amount import Amount
from widgets.controls.buttons import Segments, button
from widgets.controls.channels import ChannelRow
from widgets.palette.grid import SwatchGrid

Role = QAccessible.Role
TYPED = "<b>R&D</b> &amp; co"
CONTROLS = {
    *(Role.Button, Role.ButtonMenu, Role.CheckBox, Role.RadioButton, Role.ComboBox),
    *(Role.Slider, Role.SpinBox, Role.EditableText, Role.List, Role.Table, Role.Chart),
}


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
        texts = [text(part) for part in (face, *items) for text in (name, description)]
        if marked := [text for text in texts if re.search(r"</?[a-z]+[ >]|&\w+;|&&", text.replace(TYPED, ""))]:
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
            radios = {key: ask(button) for key, button in widget.buttons.items()}
            wanted = {key: (Role.RadioButton, key == widget.current) for key in radios}
            if {key: (radio.role(), bool(radio.state().checked)) for key, radio in radios.items()} != wanted:
                faults.append(f"{label} is not a group of radio buttons")
        if isinstance(widget, SwatchGrid):
            codes = [
                Color("srgb", swatch.colour.srgb).to_string(hex=True, fit="oklch-chroma") for swatch in widget.swatches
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
    for section in ("contrast", "harmony", *(model.key for model in models() if view == "wheel")):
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


def test_a_gradient(orange):
    workspace = orange.workspace("palette")
    workspace.start_gradient()
    rail = workspace.page("gradient").rail
    rail.select([0])
    assert faults_in(orange) == []
    assert name(ask(rail).child(1)).endswith(", at 100%")


@pytest.mark.parametrize("page", PALETTE_PAGES)
def test_palette(orange, qtbot, page):
    orange.state.current_settings.change(workspace="palette")
    assert faults_in(orange) == []
    workspace = orange.workspace("palette")
    workspace.commands.new_theme()
    workspace.page_choice.choose(page)
    if page == "preview":
        workspace.page(page).show_roles.click()
    if page == "contrast":
        qtbot.waitUntil(lambda: bool(workspace.page(page).summary.text()), timeout=30000)
    assert faults_in(orange) == []
    for table in (child for child in workspace.findChildren(QTableView) if child.isVisible()):
        cells = [name(child) + description(child) for child in children(ask(table)) if child.role() == Role.Cell]
        assert cells
        assert all(re.search("[a-z], #[0-9a-f]{6}", cell) for cell in cells)


def test_editing_a_swatch_and_the_palette_menu(orange, hear):
    orange.state.library.add_palette(Palette(TYPED, (Swatch(ORANGE, TYPED),)))
    orange.state.selected.select(orange.state.library.shown)
    orange.state.selected.edit()
    hear(Event.Announcement, f"Editing {TYPED}")
    assert faults_in(orange) == []
    menu = orange.palette_column.palettes.title.menu
    menu.popup(orange.pos())
    assert faults_in(menu) == []
    menu.close()


def test_image(orange, open_picture, rest):
    orange.state.current_settings.change(workspace="image")
    assert faults_in(orange) == []
    image = open_picture(np.random.default_rng(0).integers(0, 256, (12, 16, 3), np.uint8))
    for page in ("colours", "channels", "statistics", "text", "vision", "print", "recolour", "isolate", "lighting"):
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
        [dialog] = [dialog for dialog in orange.findChildren(QDialog) if dialog.isVisible()]
        qtbot.waitUntil(lambda dialog=dialog: not dialog.worker.busy, timeout=30000)
        assert faults_in(dialog) == []
        dialog.close()


def test_chart_colours_and_heat_maps(orange, hear):
    workspace = orange.workspace("palette")
    orange.state.current_settings.change(workspace="palette")
    workspace.chart_search.start()
    hear(Event.Announcement, "pair|confused")
    assert faults_in(orange) == []
    workspace.start_heat_map()
    hear(Event.Announcement, "steps are even")
    assert faults_in(orange) == []
