"""What the window does with the eyedropper's colours."""

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from colourmodels import parse
from colourmodels.core.gamut_mapping import to_hex
from tests.driving import LEFT
from tests.gestures import PLAIN
from widgets.eyedropper.loupe import Loupe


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
    assert (
        copied == [to_hex(swatch.colour) for swatch in window.state.library.shown] == ["#ff0000", "#00ff00", "#0000ff"]
    )
    assert window.screen_picks.eyedropper.loupes == []
