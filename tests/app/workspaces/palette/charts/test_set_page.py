"""Choosing colours for a chart, which stay apart with any colour vision."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QWidget

from app.panels.palettes.chart_dialog import ChartSetDialog
from app.state.app_state import AppState
from tests.chart_references import as_seen
from tests.driving import click, enter


@pytest.fixture
def state():
    made = AppState()
    yield made
    made.close()


@pytest.fixture
def dialog(qtbot, state):
    parent = QWidget()
    qtbot.addWidget(parent)
    made = ChartSetDialog(state, parent)
    made.count.setValue(4)
    made.start()
    made.rest = lambda: qtbot.waitUntil(lambda: not made.worker.busy, timeout=30000)
    made.rest()
    yield made
    made.reject()


def test_another_changes_all_but_the_locked_which_keep_their_places(dialog):
    before = list(dialog.colours)
    click(dialog.view.buttons[1])
    QTest.keyClick(dialog.view.buttons[3], Qt.Key.Key_Space)
    QTest.keyClick(dialog, Qt.Key.Key_N)
    dialog.rest()
    assert [a == b for a, b in zip(before, dialog.colours, strict=True)] == [False, True, False, True]
    dialog.count.setValue(2)
    dialog.rest()
    assert set(dialog.colours) == {before[1], before[3]}
    assert not dialog.another.isEnabled()


def test_the_rows_show_each_vision(dialog):
    normal, *others = dialog.view.buttons[0].seen
    for vision, shown in zip(("protan", "deutan", "tritan"), others, strict=True):
        assert shown.name() == as_seen(normal.name(), vision).convert("srgb").to_string(hex=True)


def test_a_locked_colour_on_its_own_background_is_warned_of(dialog, state):
    click(dialog.lock_current)
    enter(dialog.background.field, state.colour_text())
    dialog.rest()
    assert dialog.colours[0] == state.selection.colour == state.settings.background_colour
    assert "Colour 1 is hard to tell from the background" in dialog.detail.text()


def test_each_set_is_added_under_a_new_group(dialog, state):
    for _ in range(2):
        dialog.start()
        dialog.rest()
        click(dialog.add)
    swatches = state.library.palette.swatches
    assert [swatch.name for swatch in swatches] == [
        f"{group}-{step}" for group in ("chart", "chart2") for step in "1234"
    ]
    assert [swatch.colour for swatch in swatches[4:]] == dialog.colours
