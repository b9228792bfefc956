"""`huewright pick` against another program's window, and against a portal on a private bus."""

import shutil
import subprocess
import sys
import threading
import time

import pytest

from colourmodels import parse
from tests.driving import running, virtual_screen, wait_for
from tests.pictures import saved, stripes

pytestmark = pytest.mark.slow
PICK = [sys.executable, "-m", "app", "pick"]
# Every pixel of every screen has a colour that says where it is.
PAINTER = """
import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPixmap
from PySide6.QtWidgets import QApplication, QLabel

application, labels = QApplication(), []
for number, screen in enumerate(application.screens()):
    y, x = np.mgrid[: screen.size().height(), : screen.size().width()].astype(np.uint32)
    pixels = (x * 37 % 256) << 16 | (y * 59 % 256) << 8 | (40 + number * 100) | 0xFF000000
    label = QLabel(None, Qt.WindowType.X11BypassWindowManagerHint)
    label.setScreen(screen)
    label.setGeometry(screen.geometry())
    label.setPixmap(QPixmap.fromImage(QImage(pixels.data, *pixels.shape[::-1], QImage.Format.Format_RGB32).copy()))
    label.show()
    labels.append(label)
while not all(label.windowHandle().isExposed() for label in labels):
    application.processEvents()
for label in labels:
    label.repaint()
application.sync()
print(flush=True)
application.exec()
"""


def painted(x, y, screen=0):
    return x * 37 % 256, y * 59 % 256, 40 + screen * 100


@pytest.fixture(scope="module")
def desktop():
    if not (shutil.which("Xvfb") and shutil.which("xdotool")):
        pytest.skip("needs Xvfb and xdotool")
    with (
        virtual_screen("803x602", "640x481") as environment,
        running([sys.executable, "-c", PAINTER], env=environment, stdout=subprocess.PIPE) as painter,
    ):
        painter.stdout.readline()
        yield environment


def pick(desktop, actions, *words, scale=1):
    def xdotool(line):
        return subprocess.run(
            ["xdotool", *line.split()], env=desktop, capture_output=True, text=True, check=False
        ).stdout

    xdotool("mousemove --screen 0 400 300")
    command = [*PICK, "--to", "rgb", *words]
    environment = desktop | {"QT_SCALE_FACTOR": str(scale)}
    with running(command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as picker:
        wait_for(lambda: len(xdotool("search --onlyvisible --name eyedropper").split()) == 2)
        time.sleep(0.2)
        xdotool(actions)
        out, err = picker.communicate(timeout=20)
    return tuple(map(int, out.strip("rgb()\n").split())) if picker.returncode == 0 else (picker.returncode, out, err)


@pytest.mark.parametrize("scale", [1, 1.5, 2])
@pytest.mark.parametrize(("x", "y", "screen"), [(101, 203, 0), (802, 601, 0), (7, 480, 1)])
def test_the_pixel_under_the_pointer(desktop, scale, x, y, screen):
    assert pick(desktop, f"mousemove --screen {screen} {x} {y} sleep 0.2 click 1", scale=scale) == painted(x, y, screen)


@pytest.mark.parametrize(("scale", "ending"), [(1.5, "key Return"), (2, "sleep 0.1 click 1")])
def test_arrow_keys_move_by_one_device_pixel(desktop, scale, ending):
    actions = f"mousemove 100 100 sleep 0.2 key Right key Up key Up key shift+Left {ending}"
    assert pick(desktop, actions, scale=scale) == painted(91, 98)


@pytest.mark.parametrize(("size", "x", "y"), [(3, 50, 60), (11, 2, 0)])
def test_averaging_is_in_linear_light_and_stops_at_the_edge(desktop, size, x, y):
    from coloraide import Color

    square = [(u, v) for u in range(x - size // 2, x + size // 2 + 1) for v in range(y - size // 2, y + size // 2 + 1)]
    colours = [Color("srgb", [channel / 255 for channel in painted(*place)]) for place in square if min(place) >= 0]
    expected = tuple(
        round(channel * 255) for channel in Color.average(colours, space="srgb-linear").convert("srgb").coords()
    )
    assert pick(desktop, f"mousemove {x} {y} sleep 0.2 click 1", "--sample", str(size)) == expected


def test_escape_cancels(desktop):
    assert pick(desktop, "key Escape") == (1, "", "huewright: cancelled\n")


@pytest.fixture
def bus(tmp_path, monkeypatch):
    """A private bus that can start no service, on what looks like Wayland."""
    if not shutil.which("dbus-daemon"):
        pytest.skip("needs dbus-daemon")
    rules = '<allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/>'
    config = tmp_path / "bus.conf"
    config.write_text(
        f'<busconfig><listen>unix:dir={tmp_path}</listen><policy context="default">{rules}</policy></busconfig>'
    )
    with running(
        ["dbus-daemon", f"--config-file={config}", "--print-address"], stdout=subprocess.PIPE, text=True
    ) as daemon:
        monkeypatch.setenv("DBUS_SESSION_BUS_ADDRESS", daemon.stdout.readline().strip())
        monkeypatch.setenv("XDG_SESSION_TYPE", "wayland")
        yield


@pytest.fixture
def portal(bus):
    """Serve one call. An answer of "leave" quits without one, and None waits to be closed."""
    from jeepney import DBusAddress, HeaderFields, MessageType, message_bus, new_method_return, new_signal
    from jeepney.io.blocking import open_dbus_connection

    connection = open_dbus_connection()
    calls = []
    threads = []
    connection.send_and_get_reply(message_bus.RequestName("org.freedesktop.portal.Desktop"))

    def next_call():
        while (message := connection.receive(timeout=20)).header.message_type != MessageType.method_call:
            pass
        calls.append(message.header.fields[HeaderFields.member])
        return message

    def serve(answer):
        call = next_call()
        sender = call.header.fields[HeaderFields.sender][1:].replace(".", "_")
        handle = f"/org/freedesktop/portal/desktop/request/{sender}/{call.body[1]['handle_token'][1]}"
        if isinstance(answer, tuple):
            # Before the reply, which a client that subscribes late would miss.
            connection.send(
                new_signal(
                    DBusAddress(handle, interface="org.freedesktop.portal.Request"), "Response", "ua{sv}", answer
                )
            )
        connection.send(new_method_return(call, "o", (handle,)))
        if answer is None:
            next_call()
        elif answer == "leave":
            connection.close()

    def answer_with(answer):
        threads.append(threading.Thread(target=serve, args=(answer,)))
        threads[-1].start()
        return calls

    yield answer_with
    for thread in threads:
        thread.join()
    connection.close()


@pytest.mark.parametrize(
    ("answer", "status", "text"),
    [
        ((0, {"color": ("(ddd)", (1.0, 0.4, 0.0))}), 0, "#ff6600"),
        ((1, {}), 1, "cancelled"),
        ((2, {}), 1, "before it began"),
        ((0, {}), 1, "no colour"),
        ("leave", 1, "stopped"),
    ],
)
def test_the_portals_answers(portal, huewright, answer, status, text):
    portal(answer)
    got, out, err = huewright("pick")
    assert got == status
    assert text in out + err


def test_no_portal(bus, window, qtbot):
    window.pick_from_screen()
    qtbot.waitUntil(lambda: "install xdg-desktop-portal" in window.notices.text.text())


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere there is no portal, and the loupe opens")
def test_no_bus(huewright, monkeypatch):
    monkeypatch.setenv("XDG_SESSION_TYPE", "wayland")
    assert "no D-Bus session" in huewright("pick")[2]


def test_the_window_takes_the_portals_colour(portal, window, qtbot):
    portal((0, {"color": ("(ddd)", (0.0, 0.2, 1.0))}))
    window.pick_from_screen()
    qtbot.waitUntil(lambda: window.state.colour_text() == "#0033ff")


def test_the_window_stays_live_while_it_waits_and_closes_the_request(portal, window, qtbot):
    calls = portal(None)
    window.pick_from_screen()
    qtbot.waitUntil(lambda: calls == ["PickColor"])
    window.close()
    wait_for(lambda: calls == ["PickColor", "Close"])


@pytest.fixture
def asked(monkeypatch):
    """A portal whose first pick goes as the test says, and whose later ones give teal."""
    picks = []
    monkeypatch.setattr("app.desktop.portal.is_needed", lambda: True)
    monkeypatch.setattr("app.desktop.portal.pick", lambda progress: picks.pop()(progress) if picks else parse("teal"))
    return picks


def test_the_eyedropper_outlives_an_unexpected_error(asked, window, qtbot):
    asked.append(lambda _: 1 / 0)
    with qtbot.captureExceptions() as caught:
        window.pick_from_screen()
        qtbot.waitUntil(lambda: bool(caught))
    window.pick_from_screen()
    qtbot.waitUntil(lambda: window.state.colour_text() == "#008080")


def test_a_pick_is_not_repeated_at_once_but_a_silent_one_can_be(asked, window, qtbot, monkeypatch):
    asked.append(lambda progress: wait_for(lambda: progress(0)))
    monkeypatch.setattr("app.desktop.eyedropper._SECONDS_TO_PICK", 600)
    window.pick_from_screen()
    qtbot.waitUntil(lambda: not asked)
    window.pick_from_screen()
    qtbot.wait(400)
    assert window.state.colour_text() != "#008080"
    monkeypatch.setattr("app.desktop.eyedropper._SECONDS_TO_PICK", 0)
    window.pick_from_screen()
    qtbot.waitUntil(lambda: window.state.colour_text() == "#008080")


def test_the_portals_screenshot_is_opened_and_left_where_it_is(portal, window, qtbot, tmp_path):
    path = saved(tmp_path / "my shot é.png", stripes([(1, 2, 3)], [7]))
    calls = portal((0, {"uri": ("s", path.as_uri())}))
    window.workspace("image").capture.click()
    qtbot.waitUntil(lambda: window.document.loaded is not None)
    assert calls == ["Screenshot"]
    assert window.document.loaded.picture.pixels[0, 6].tolist() == [1, 2, 3, 255]
    assert path.exists()
