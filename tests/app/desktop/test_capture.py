import pytest
from coloraide import Color
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QGuiApplication, QImage
from PySide6.QtWidgets import QWidget

from app.desktop import capture
from tests.driving import drag


@pytest.fixture
def workspace(window):
    window.state.current_settings.change(workspace="image")
    return window.workspace("image")


@pytest.fixture
def start_cutter(workspace, qtbot, monkeypatch):
    """The screen is orange, with one blue pixel."""
    screen = QGuiApplication.primaryScreen()
    image = QImage(screen.size(), QImage.Format.Format_RGB32)
    image.fill(QColor(200, 100, 50))
    image.setPixelColor(30, 20, QColor(0, 0, 255))
    monkeypatch.setattr(capture, "grab_screens", lambda: [(screen, image)])
    monkeypatch.setattr(capture.portal, "is_needed", lambda: False)

    def start():
        workspace.capture.click()
        qtbot.waitUntil(lambda: bool(workspace.screen_capture.cutters))
        return workspace.screen_capture.cutters[0]

    return start


def test_a_region_dragged_either_way_keeps_its_own_pixels(start_cutter, workspace, window, rest):
    drag(start_cutter(), QPointF(130, 70), QPointF(30, 20))
    rest(workspace)
    pixels = workspace.document.loaded.picture.pixels
    assert pixels.shape == (50, 100, 4)
    assert pixels[0, :2, :3].tolist() == [[0, 0, 255], [200, 100, 50]]
    assert not window.isMinimized()


def test_escape_takes_nothing_and_brings_the_window_back(start_cutter, workspace, window, rest, qtbot):
    cutter = start_cutter()
    assert window.isMinimized()
    qtbot.keyClick(cutter, Qt.Key.Key_Escape)
    rest(workspace)
    assert workspace.document.loaded is None
    assert not window.isMinimized()


def test_closing_the_window_gives_the_screen_and_the_keyboard_back(start_cutter, window):
    cutter = start_cutter()
    assert QWidget.keyboardGrabber() is cutter
    window.close()
    assert (QWidget.keyboardGrabber(), cutter.isVisible()) == (None, False)


def test_a_wide_screens_numbers_are_converted(start_cutter, workspace, window, rest, qtbot):
    window.state.profiles.choose_display("display-p3")
    qtbot.keyClick(start_cutter(), Qt.Key.Key_Return)
    rest(workspace)
    expected = Color("display-p3", [200 / 255, 100 / 255, 50 / 255]).convert("srgb").coords()
    assert workspace.document.loaded.picture.pixels[0, 0, :3] / 255 == pytest.approx(expected, abs=0.003)
    assert "display's profile" in workspace.warnings.text()


def test_a_screen_that_cannot_be_read_is_explained(workspace, window, qtbot, monkeypatch):
    monkeypatch.setattr(capture.portal, "is_needed", lambda: False)
    monkeypatch.setattr("app.desktop.screen_access.check_permission", lambda: "it is not allowed")
    workspace.capture.click()
    qtbot.waitUntil(lambda: "not captured: it is not allowed" in window.notices.text.text())
    assert not window.isMinimized()
