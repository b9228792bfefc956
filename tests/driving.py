"""Real mouse and key events, and real screens."""

import contextlib
import os
import subprocess
import time

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QImage, QMouseEvent, QPainter
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

LEFT = Qt.MouseButton.LeftButton
NONE = Qt.MouseButton.NoButton


def settle():
    for _ in range(3):
        QApplication.processEvents()


def mouse(widget, kind, point, button=LEFT, held=LEFT):
    point = QPointF(point)
    event = QMouseEvent(kind, point, widget.mapToGlobal(point), button, held, Qt.KeyboardModifier.NoModifier)
    QApplication.sendEvent(widget, event)


def press(widget, point):
    mouse(widget, QEvent.Type.MouseButtonPress, point)


def move(widget, point, held=LEFT):
    mouse(widget, QEvent.Type.MouseMove, point, NONE, held)


def release(widget, point):
    mouse(widget, QEvent.Type.MouseButtonRelease, point, LEFT, NONE)


def drag(widget, *points):
    press(widget, points[0])
    for point in points[1:]:
        move(widget, point)
        settle()
    release(widget, points[-1])
    settle()


def slide(slider, *fractions):
    drag(slider, *map(slider.position_of, fractions))


def click(button):
    assert button.isVisible()
    assert button.isEnabled()
    QTest.mouseClick(button, LEFT, pos=QPointF(8, button.height() / 2).toPoint())
    settle()


def enter(field, text):
    field.setFocus()
    field.selectAll()
    QTest.keyClicks(field, text)
    QTest.keyClick(field, Qt.Key.Key_Return)
    settle()


def keys(window, sequence):
    QTest.keySequence(window.windowHandle(), sequence)
    settle()


def pixel(image, point):
    scale = image.devicePixelRatio()
    return image.pixelColor(int(point.x() * scale), int(point.y() * scale)).getRgb()[:3]


def wait_for(condition, seconds=20):
    """The first true value of `condition`, for things that other processes do."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "timed out"
        time.sleep(0.05)
    return value


@contextlib.contextmanager
def running(command, **options):
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


@contextlib.contextmanager
def virtual_screen(*sizes):
    """Start Xvfb with a screen of each size, and yield an environment that uses it."""
    screens = [word for number, size in enumerate(sizes) for word in ("-screen", str(number), f"{size}x24")]
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", *screens]
    with running(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        environment = os.environ | {
            "DISPLAY": f":{server.stdout.readline().strip()}",
            "QT_QPA_PLATFORM": "xcb",
        }
        for name in ("WAYLAND_DISPLAY", "XDG_SESSION_TYPE"):
            environment.pop(name, None)
        yield environment


def unmarked(view):
    """A view's picture without its markers, which are filled with the colour and so would prove nothing."""
    diagram = view.diagram
    image = QImage(diagram.box.size(), QImage.Format.Format_RGB32)
    image.fill(0)
    with QPainter(image) as painter:
        diagram.paint(painter, view.coordinates)
    image.setDevicePixelRatio(diagram.scale)
    return image


def sliders_of(window, key):
    """Open a model's line in the inspector, and return its rows of sliders."""
    window.state.current_settings.open_section(key, True)
    settle()
    return window.inspector.others.folds[key].body.group.rows


def menu_item(menu, text):
    """The item that starts with this text, in a menu as it is once it has opened."""
    menu.aboutToShow.emit()
    return next(action for action in menu.actions() if action.text().replace("&", "").split("\t")[0] == text)
