"""The list of names under a colour field."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon
from PySide6.QtTest import QTest

from colourmodels.core.gamut_mapping import to_hex
from widgets.controls.colour_entry import ColourEntry


@pytest.fixture
def entry(qtbot):
    made = ColourEntry("On")
    made.taken = []
    made.wait_until = qtbot.waitUntil
    made.entered.connect(lambda colour: made.taken.append(to_hex(colour)))
    qtbot.addWidget(made)
    with qtbot.waitActive(made):
        made.show()
        made.activateWindow()
    made.field.setFocus()
    return made


def offered(entry, text):
    QTest.keyClicks(entry.field, text)
    entry.wait_until(lambda: not entry.field._pause.isActive())
    return entry.field.names.list


def test_the_keys_choose_a_name(entry):
    names = offered(entry, "dusty ro")
    icon = names.model().index(0, 0).data(Qt.ItemDataRole.DecorationRole)
    assert icon.pixmap(18, QIcon.Mode.Selected).toImage().pixelColor(9, 9).name() == "#c0737a"
    QTest.keyClick(names, Qt.Key.Key_Down)
    assert (entry.field.text(), entry.taken) == ("dusty rose", [])
    QTest.keyClick(names, Qt.Key.Key_Return)
    assert (entry.taken, names.isVisible()) == (["#c0737a"], False)


def test_a_click_takes_a_name(entry):
    names = offered(entry, "sag")
    QTest.mouseClick(
        names.viewport(), Qt.MouseButton.LeftButton, pos=names.visualRect(names.model().index(0, 0)).center()
    )
    assert (entry.taken, names.isVisible(), entry.field.isModified()) == (["#87ae73"], False, False)


def test_enter_takes_a_hex_code_that_starts_like_a_name(entry):
    names = offered(entry, "fad")
    assert names.isVisible()
    QTest.keyClick(names, Qt.Key.Key_Return)
    assert entry.taken == ["#ffaadd"]


def test_escape_takes_nothing_and_other_text_closes_the_list(entry):
    names = offered(entry, "sage")
    QTest.keyClick(names, Qt.Key.Key_Escape)
    assert (entry.taken, names.isVisible()) == ([], False)
    entry.field.setFocus()
    assert not offered(entry, "ca1").isVisible()
