"""On sway, with the real desktop portal."""

import subprocess
import time

import pytest

from tests.desktops.session import HUEWRIGHT
from tests.desktops.wayland import WALLPAPER, WaylandSession

PACKAGES = """sway swaybg xdg-desktop-portal xdg-desktop-portal-wlr xdg-desktop-portal-gtk pipewire dbus grim slurp
    wtype wl-clipboard procps"""
ORANGE = "#e8590c"
CTRL_C = "-M", "ctrl", "-k", "c", "-m", "ctrl"
OTHER_PROGRAM = """
from PySide6.QtWidgets import QApplication, QLabel
application, window = QApplication(), QLabel()
window.setWindowTitle("Other")
window.show()
application.exec()
"""


@pytest.fixture
def sway():
    with WaylandSession() as session:
        yield session.open()


def start_pick(sway):
    return sway.start(*HUEWRIGHT, "pick", stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True)


def outcome(process):
    return *process.communicate(timeout=60), process.returncode


def open_window(sway, *words):
    process = sway.start(*HUEWRIGHT, *words)
    sway.wait_for(lambda: sway.focused() == "Huewright")
    return process


def put_on_clipboard(sway, text):
    sway.start("wl-copy", "--foreground", text)
    sway.wait_for(lambda: sway.clipboard() == text)


def go_to_another_program(sway):
    sway.start(HUEWRIGHT[0], "-c", OTHER_PROGRAM)
    sway.wait_for(lambda: sway.focused() == "Other")


def test_the_pick_command(sway):
    process = start_pick(sway)
    sway.pick()
    assert outcome(process) == (f"{WALLPAPER}\n", "", 0)


def test_escape_is_a_cancel_and_no_error(sway):
    process = start_pick(sway)
    sway.cancel_pick()
    assert outcome(process) == ("", "huewright: cancelled\n", 1)


def test_without_the_gtk_back_end_the_advice_names_it():
    with WaylandSession() as sway:
        _, message, status = outcome(start_pick(sway.open(back_ends=["wlr"])))
    assert status == 1
    assert "xdg-desktop-portal-gtk" in message


def test_without_slurp_the_advice_names_it():
    with WaylandSession() as sway:
        no_tools = {"PATH": str(sway.home)}
        sway.open(portal_environment=no_tools)
        ended = sway.run(*HUEWRIGHT, "pick", environment=no_tools)
    assert ended.returncode == 1
    assert "slurp and grim" in ended.stderr


def test_the_window_is_native_and_pastes_and_copies(sway):
    open_window(sway, ORANGE)
    assert [(window["app_id"], window["shell"]) for window in sway.windows()] == [("huewright", "xdg_shell")]
    put_on_clipboard(sway, "tomato")
    sway.keys("-M", "ctrl", "-k", "v", "-s", "500", "-k", "c", "-m", "ctrl")
    sway.wait_for(lambda: sway.clipboard() == "#ff6347")


def test_the_windows_eyedropper(sway):
    open_window(sway, ORANGE)
    sway.keys("i")
    sway.pick()
    sway.wait_for(lambda: sway.keys(*CTRL_C) or time.sleep(1) or sway.clipboard() == WALLPAPER)


def test_a_region_of_the_screen_is_captured_by_the_desktop(sway):
    open_window(sway, ORANGE)
    sway.keys("-M", "shift", "-k", "i", "-m", "shift")
    sway.answer_picker(lambda: sway.mouse.drag((5, 5), (40, 40)))
    sway.wait_for(
        lambda: sway.keys("-k", "Return", "-s", "300", *CTRL_C) or time.sleep(1) or sway.clipboard() == WALLPAPER
    )


def test_a_start_with_the_eyedropper_copies(sway):
    put_on_clipboard(sway, "before")
    go_to_another_program(sway)
    sway.start(*HUEWRIGHT, "red", "--eyedropper")
    sway.pick()
    sway.wait_for(lambda: sway.clipboard() == WALLPAPER)
    sway.wait_for(lambda: sorted(window["name"] for window in sway.windows()) == ["Huewright", "Other"])


def test_a_shortcut_copies_while_another_program_has_the_focus(sway):
    open_window(sway, ORANGE)
    put_on_clipboard(sway, "before")
    go_to_another_program(sway)
    assert sway.run(*HUEWRIGHT, "--eyedropper").returncode == 0
    sway.pick()
    sway.wait_for(lambda: sway.clipboard() == WALLPAPER)
    sway.wait_for(lambda: sorted(window["name"] for window in sway.windows()) == ["Huewright", "Other"])
    assert sway.clipboard() == WALLPAPER


def test_without_wl_copy_one_key_copies(sway):
    put_on_clipboard(sway, "before")
    sway.start(*HUEWRIGHT, "--eyedropper", environment={"PATH": str(sway.home)})
    sway.pick()
    sway.wait_for(lambda: sway.focused() == "Picked colour")
    sway.keys("-k", "Return")
    sway.wait_for(lambda: sway.clipboard() == WALLPAPER and sway.focused() == "Huewright")


def test_a_cancelled_start_ends(sway):
    process = sway.start(*HUEWRIGHT, "--eyedropper")
    sway.cancel_pick()
    assert process.wait(60) == 0


def test_a_cancelled_shortcut_leaves_the_clipboard_and_the_focus(sway):
    open_window(sway, ORANGE)
    put_on_clipboard(sway, "before")
    go_to_another_program(sway)
    sway.run(*HUEWRIGHT, "--eyedropper")
    sway.cancel_pick()
    assert (sway.clipboard(), sway.focused()) == ("before", "Other")


@pytest.mark.parametrize("scale", [1, 1.5, 2])
def test_the_swatch_reaches_the_screen_unchanged(sway, scale):
    sway.run("swaymsg", "output", "HEADLESS-1", "scale", str(scale))
    open_window(sway, ORANGE)
    sway.run("swaymsg", "move", "absolute", "position", "0", "0")

    def oranges():
        sway.run("grim", "-t", "ppm", "screen.ppm")
        return (sway.home / "screen.ppm").read_bytes().count(bytes.fromhex(ORANGE[1:]) * 50)

    # In runs of 50 pixels, of which only the swatch has many.
    sway.wait_for(lambda: oranges() > 100 * scale**2)
