"""Thousands of seeded random clicks, drags, keys and undos. pytest-qt fails the test on any exception in a slot."""

import os
import random

import numpy as np
import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QAbstractScrollArea, QComboBox, QDialog, QLineEdit, QMenu

from app.panels.sliders import ModelSliders
from app.ui import dialogs
from colourmodels.core.colour import in_gamut
from colourmodels.palettes.chart_rows import find_own_row
from colourmodels.profiles.press import Press
from tests.driving import drag, enter, menu_item, settle
from tests.pictures import noise
from widgets.charts.plot import Plot
from widgets.controls.fields import ColourField, NumberField
from widgets.controls.slider import GradientSlider
from widgets.drawing.channel_text import channel_text
from widgets.gradient.preview import GradientPreview
from widgets.gradient.rail import StopRail
from widgets.ideas.handle_view import HandleView
from widgets.image.canvas import Canvas
from widgets.palette.curve import ChannelCurve
from widgets.palette.grid import SwatchGrid
from widgets.views.view import ColourView

KEYS = [
    "Left",
    "Right",
    "Up",
    "Down",
    "PageUp",
    "PageDown",
    "Home",
    "End",
    "Return",
    "Escape",
    "Delete",
    "Tab",
    "Plus",
    "Minus",
    "0",
]
TEXTS = [
    "red",
    "#000",
    "#fff",
    "#7778",
    "transparent",
    "oklch(0.7 0.35 150)",
    "color(rec2020 0 0 1)",
    "color(srgb -9 40 0.5)",
    "lab(0 80 80)",
    "0",
    "1",
    "0,5",
    "360",
    "100%",
    "-3",
    "",
    "<b>x",
    "1e99",
]
# These end the program, take over the screen or wait for an answer.
SKIPPED = ("Quit", "About", "screen", "Eyedropper", "Close")
SEEDS = range(int(os.environ.get("HUEWRIGHT_MONKEY_SEEDS", 3)))


def dismiss_dialogs(monkeypatch):
    monkeypatch.setattr(dialogs, "ask_to_open", lambda *_: [])
    monkeypatch.setattr(dialogs, "ask_for_folder", lambda *_: None)
    monkeypatch.setattr(dialogs, "ask_to_save", lambda *_: None)
    monkeypatch.setattr(dialogs, "choose", lambda *given: given[-1][0])


def usable(window, kinds):
    # Qt filters by class far faster than Python can wrap every widget.
    found = (
        widget for kind in (kinds if isinstance(kinds, tuple) else (kinds,)) for widget in window.findChildren(kind)
    )
    return [widget for widget in found if widget.isVisible() and widget.isEnabled()]


class Monkey:
    def __init__(self, window, seed):
        self.window = window
        self.chance = random.Random(seed)

    def point(self, widget):
        x, y = (self.chance.choice([self.chance.uniform(-0.1, 1.1), self.chance.random(), 0.5, 0, 1]) for _ in "xy")
        return QPointF(x * widget.width(), y * widget.height())

    def drag(self):
        kinds = ColourView, GradientSlider, Canvas, Plot, ChannelCurve, StopRail, GradientPreview
        widget = self.chance.choice(usable(self.window, kinds))
        widget = widget.viewport() if isinstance(widget, QAbstractScrollArea) else widget
        drag(widget, *(self.point(widget) for _ in range(self.chance.randint(1, 3))))

    def click(self):
        widget = self.chance.choice(usable(self.window, (QAbstractButton, QComboBox, SwatchGrid)))
        if isinstance(widget, SwatchGrid):
            QTest.mouseClick(
                widget.viewport(), Qt.MouseButton.LeftButton, pos=QPointF(self.chance.uniform(2, 80), 9).toPoint()
            )
            widget.setFocus()
        elif isinstance(widget, QComboBox):
            QTest.keyClick(widget, self.chance.choice([Qt.Key.Key_Up, Qt.Key.Key_Down]))
        elif getattr(widget, "menu", lambda: None)():
            self.choose_from(widget.menu())
        elif not {widget.text(), widget.accessibleName()} & {*SKIPPED, "Capture the screen"}:
            widget.click()

    def choose_from(self, menu):
        menu.aboutToShow.emit()
        action = self.chance.choice([action for action in menu.actions() if not action.isSeparator()])
        # Not action.menu(), after which PySide6 6.8 forgets the menu's actions.
        if submenu := QMenu.menuInAction(action):
            self.choose_from(submenu)
        elif action.isEnabled() and not any(word in action.text() for word in SKIPPED):
            action.trigger()

    def menu(self):
        self.choose_from(self.chance.choice(self.window.menus.menus))

    def key(self):
        modifier = self.chance.choice([Qt.KeyboardModifier.NoModifier] * 2 + [Qt.KeyboardModifier.ShiftModifier])
        widget = self.chance.choice(
            [self.window.focusWidget(), *usable(self.window, (ColourView, Canvas, SwatchGrid))[:1]]
        )
        if widget is not None and not isinstance(widget, QAbstractButton):
            QTest.keyClick(widget, getattr(Qt.Key, f"Key_{self.chance.choice(KEYS)}"), modifier)

    def type(self):
        field = self.chance.choice(usable(self.window, QLineEdit))
        enter(field, self.chance.choice(TEXTS))
        QTest.keyClick(field, Qt.Key.Key_Escape)

    def history(self):
        self.chance.choice([self.window.state.undo] * 2 + [self.window.state.redo])()

    def wander(self):
        self.window.state.current_settings.change(workspace=self.chance.choice(["pick", "palette", "compare", "image"]))

    def act(self):
        acts = self.drag, self.click, self.menu, self.key, self.type, self.history, self.wander
        self.chance.choices(acts, (8, 10, 4, 5, 3, 3, 1))[0]()
        for dialog in usable(self.window, QDialog):
            dialog.close()
        settle()


def check_handle(view, palette):
    """An idea's view shows one of the palette's colours, and not the current one."""
    model = view.spec.shading.model
    if all(in_gamut(swatch.colour) for swatch in palette.swatches) and not isinstance(model.relative_to, Press):
        srgb = np.array([swatch.colour.srgb for swatch in palette.swatches])
        assert np.abs(model.to_rgb(view.coordinates) - srgb).max(axis=1).min() < 1 / 255, model


def check_agreement(window):
    """Every view and slider on show, turned back into RGB, is the colour or its fallback."""
    state = window.state
    colour = state.selection.colour
    shown = state.selection.shown
    places = []
    for view in usable(window, ColourView):
        if isinstance(view, HandleView):
            check_handle(view, state.library.palette)
        else:
            places.append((view.spec.shading.model, view.coordinates))
    for sliders in usable(window, ModelSliders):
        rows = sliders.group.rows
        places.append((sliders.model, [row.slider.real_value for row in rows]))
        assert [row.field.shown for row in rows] == list(map(channel_text, places[-1][1], sliders.model.channels))
    assert places
    for model, coordinates in places:
        assert tuple(coordinates) == state.selection.in_model(model)
        if in_gamut(colour) and not isinstance(model.relative_to, Press):
            assert np.abs(model.to_rgb(coordinates) - colour.srgb).max() < 1 / 255, model
    assert state.editing.target is None or state.editing.target.in_gesture or state.editing.target.colour == colour
    assert window.readout.new.colour in (shown, colour)
    assert window.readout.field.shown == state.colour_text()
    # A field may hold typing that has not been entered yet.
    assert all(
        field.text() == field.shown or field.isModified() for field in usable(window, (ColourField, NumberField))
    )


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_random_use_raises_nothing_and_every_control_agrees(window, open_picture, monkeypatch, seed):
    dismiss_dialogs(monkeypatch)
    QGuiApplication.clipboard().setText("teal")
    open_picture(noise(24, 32, 4))
    monkey = Monkey(window, seed)
    for _ in range(1000):
        monkey.act()
        check_agreement(window)


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_random_work_on_a_system_can_all_be_undone(window, monkeypatch, seed):
    dismiss_dialogs(monkeypatch)
    state = window.state
    monkey = Monkey(window, seed)
    state.current_settings.change(workspace="palette")
    window.workspace("palette").commands.new_theme()
    start = state.library.contents.palettes
    steps = state.history.index()
    for _ in range(250):
        state.current_settings.change(workspace="palette", palette=start[-1].id)
        if state.selected.in_hand is None or monkey.chance.random() < 0.2:
            state.selected.select(monkey.chance.sample(state.library.shown, bool(state.library.shown)))
            state.selected.edit()
        monkey.act()
        check_agreement(window)
        if state.history.index() < steps:
            state.history.setIndex(steps)
    state.current.commit()
    state.history.setIndex(steps)
    assert state.library.contents.palettes == start


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
def test_random_work_on_a_gradient_is_shown_and_can_all_be_undone(window, monkeypatch, seed):
    dismiss_dialogs(monkeypatch)
    state = window.state
    monkey = Monkey(window, seed)
    window.workspace("palette").start_gradient()
    page = window.workspace("palette").page("gradient")
    start = state.library.palette
    steps = state.history.index()
    for _ in range(100):
        state.current_settings.change(workspace="palette", palette_page="colours", palette=start.id)
        settle()
        if page.isVisible() and monkey.chance.random() < 0.2:
            drag(page.rail.viewport(), *(page.rail.point_of(monkey.chance.random()) for _ in range(2)))
            state.selected.edit()
        monkey.act()
        while state.history.index() < steps:
            state.redo()
        if page.isVisible():
            assert page.preview.design == page.rail.design == page.commands.design
    state.current.commit()
    while state.history.index() > steps:
        state.undo()
    assert start in state.library.contents.palettes


@pytest.mark.slow
@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("entry", ["Heat-map scale", "Chart colours"])
def test_random_work_on_a_charts_colours_can_all_be_undone(window, qtbot, monkeypatch, entry, seed):
    dismiss_dialogs(monkeypatch)
    state = window.state
    workspace = window.workspace("palette")
    monkey = Monkey(window, seed)
    menu_item(workspace.new.menu(), entry).trigger()
    qtbot.waitUntil(lambda: state.library.palette.name == entry, timeout=30000)
    start = state.library.palette
    steps = state.history.index()
    for _ in range(100):
        state.current_settings.change(workspace="palette", palette_page="colours", palette=start.id)
        settle()
        monkey.act()
        while state.history.index() < steps:
            state.redo()
        assert state.library.palette.ramp is None or find_own_row(state.library.palette)
    qtbot.waitUntil(lambda: not workspace.chart_search.worker.busy, timeout=30000)
    state.current.commit()
    while state.history.index() > steps:
        state.undo()
    assert start in state.library.contents.palettes
